import assert from "node:assert/strict";
import { tapping, typing } from "./driver.js";
import { TITLE } from "./family.js";
import { changeHands, returning } from "./organiser.js";
import { canOpen, drawShares } from "./plan.js";
import { digits, hashesIn } from "./reading.js";

// What a family does, phase by phase. Every choice comes from the dice and the model.

function termsOf({ properties, owners, budget, rule, tolerancePercent, fallback, floor, maxPayment }) {
  return [
    ...properties.map(
      ({ name, appraisal, leftover, cash }) => leftover && (cash ? `cash ${appraisal}` : `leftover ${name}`),
    ),
    ...owners.map(({ name, count }) => count && `count ${name} ${count.join("-")}`),
    ...properties.flatMap(({ name, debt, keptBy }) => [
      debt && `debt ${name} ${debt}`,
      keptBy && `keep ${name}: ${keptBy}`,
    ]),
    !floor && "floor off",
    maxPayment !== undefined && `maxpay ${maxPayment}`,
    !budget && "budget off",
    rule === "price" && "rule price",
    tolerancePercent > 0 && `tolerance ${tolerancePercent}`,
    fallback === "price" && "fallback price",
  ].filter(Boolean);
}

async function setUp({ family, model, dice, words, driver }) {
  const { organiser } = family;
  const { estate, holdings } = model;
  const listed = estate.properties.filter(({ cash }) => !cash);
  await driver.follow();
  if (words.language === "en") await family.say(organiser, "/language en");
  await family.begin(`/new ${TITLE}`, ({ messages: [board] }) => {
    family.divisionId = board.slot.split(":")[1];
  });
  await family.say(
    organiser,
    `/appraise\n${listed.map(({ name, appraisal }) => `${name} ${digits(appraisal)}`).join("\n")}`,
  );
  for (const { person, name, moneyOnly } of holdings) {
    if (person.name === name && dice.chance(0.3)) await family.click(person, "join");
    else await family.say(person, `/join ${name}`);
    if (moneyOnly) await family.say(person, `/money ${name}`);
    if (dice.chance(0.7)) await family.openDm(person);
  }
  await family.say(organiser, `/shares ${estate.owners.map(({ share }) => share).join(" ")}`);
  for (const term of termsOf(estate)) await family.say(organiser, `/terms ${term}`);
}

async function open({ family, model, dice }) {
  const shares = drawShares(dice, model.holdings.length);
  const owners = model.estate.owners.map((owner, index) => ({ ...owner, share: shares[index] }));
  if (model.opening > 0 && dice.chance(0.5) && canOpen({ ...model.estate, owners })) {
    await family.say(family.organiser, `/shares ${shares.join(" ")}`, () => {
      model.estate = { ...model.estate, owners };
    });
  }
  const expect = ({ messages, nowMs }) => {
    const [fingerprint] = messages.flatMap(({ text = "" }) => hashesIn(text));
    assert.equal(fingerprint !== undefined, model.open(nowMs), "Whether bidding opened");
    model.fingerprint = fingerprint ?? model.fingerprint;
  };
  await (dice.chance(0.3)
    ? family.click(family.organiser, "open", expect)
    : family.say(family.organiser, "/open", expect));
}

/** What reaches the bot together with a seal that may be the last. */
async function rivalOf(run, holding) {
  const { model, dice, bidder, note } = run;
  const others = model.holdings.filter(({ person }) => person !== holding.person);
  const waiting = others.find(({ sealed }) => !sealed);
  if (model.unsealed.length === 2 && waiting && dice.chance(0.5)) {
    note("simultaneous last seals");
    await bidder.draft(waiting);
    return bidder.sealing(waiting);
  }
  if (model.unsealed.length > 1) return undefined;
  if (others.length > 0 && dice.chance(0.3)) {
    note("unseal races the last seal");
    return bidder.unsealing(dice.pick(others));
  }
  return model.attempt === 1 && dice.chance(0.06) ? returning(run) : undefined;
}

async function bid(run) {
  const { model, dice, driver, bidder, family } = run;
  const sealed = model.holdings.filter((holding) => holding.sealed);
  if (sealed.length > 0 && dice.chance(0.08)) {
    run.note("unseal");
    return driver.play(await bidder.unsealing(dice.pick(sealed)));
  }
  if (model.attempt === 1 && model.opening < 3 && dice.chance(0.025)) return driver.play(await returning(run));

  const holding = dice.pick(model.unsealed);
  await bidder.draft(holding);
  if (dice.chance(0.1)) return;
  const rival = await rivalOf(run, holding);
  const seal = await bidder.sealing(holding);
  if (rival) return driver.race(...(dice.chance(0.5) ? [seal, rival] : [rival, seal]));
  const absent = family.people.filter((person) => person !== holding.person);
  if (model.unsealed.length === 1 && absent.length > 0 && dice.chance(0.3)) await family.block(dice.pick(absent));
  await driver.play(seal);
}

async function vote(run) {
  const { model, dice, driver, family } = run;
  const options = ["tolerance", model.priceAvailable && "price", model.attempt < 3 && "again"].filter(Boolean);
  const favourite = model.holdings[0].vote ?? dice.pick(options);
  const { person } = model.holdings[0].vote
    ? dice.pick(model.holdings.filter(({ vote }) => vote !== favourite))
    : model.holdings[0];
  const choice = dice.chance(0.85) ? favourite : dice.pick(options);
  const { attempt } = model;
  const expect = ({ messages }) => {
    const counted = messages.some(({ slot }) => slot?.startsWith("vote:"));
    assert.equal(
      counted,
      model.attempt === attempt && model.vote(person, choice),
      `Whether ${person.name}'s vote counted`,
    );
  };
  const button = `vote:${attempt}:${choice}`;
  if (dice.chance(0.4)) return family.say(person, `/vote ${choice}`, expect);
  if (dice.chance(0.5)) return family.click(person, button, expect);
  await family.openDm(person);
  // Somebody who was given the vote midway has no such button in his DM.
  await driver.play(
    tapping(person, (await driver.find(person.dm, button)) ?? (await family.groupButton(button)), expect),
  );
}

async function release({ family, model, dice }) {
  family.group.forbid();
  await family.say(family.organiser, "/release");
  for (const person of new Set(model.holdings.map((holding) => holding.person))) {
    const consents = dice.chance(0.9);
    await family.click(person, `consent:${consents ? "yes" : "no"}`, () => {
      for (const holding of model.heldBy(person)) holding.consents = consents;
    });
  }
}

async function askAgain({ family, model, dice, driver }) {
  const command = dice.pick(["/result", "/report", "/lottery"]);
  const { person } = dice.pick(model.holdings);
  await family.say(person, command);
  await driver.play(typing(person, person.dm, command));
}

export async function playDivision(run) {
  const { model, dice, family } = run;
  await setUp(run);
  while (model.phase !== "settled") {
    if (dice.chance(0.35)) await family.mishap(model);
    if (await changeHands(run)) continue;
    await { setup: open, bidding: bid, voting: vote }[model.phase](run);
  }
  await family.recover();
}

export async function playAftermath(run) {
  if (run.dice.chance(0.4)) await askAgain(run);
  if (run.dice.chance(0.15)) await release(run);
}
