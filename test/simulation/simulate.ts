import assert from "node:assert/strict";
import { recordKey } from "../../src/store/keys.js";
import { BALLOTS, ballotId } from "../../src/store/records.js";
import { Words } from "../../src/views/words.js";
import { Bidder } from "./bidder.js";
import { Custody } from "./checks/custody.js";
import { checkDelivery } from "./checks/delivery.js";
import { checkDecidedOnce, checkGroupResult, checkOwnResult, checkReceipts } from "./checks/figures.js";
import { Privacy } from "./checks/privacy.js";
import { Deployment } from "./deployment.js";
import { Dice } from "./dice.js";
import { Driver } from "./driver.js";
import { Family, TITLE } from "./family.js";
import { Model } from "./model.js";
import { Outages } from "./outages.js";
import { drawEstate } from "./plan.js";
import { playAftermath, playDivision } from "./script.js";

/** A poll of a dropped bot can reach Telegram after its successor's. */
const HARMLESS_ERROR = /Another process polls/;

function cast(api, driver, dice, note) {
  const words = new Words(dice.chance(0.75) ? "he" : "en");
  const estate = drawEstate(dice, words.text("cash-name"));
  const names = estate.owners.map(({ name }) => name);
  const hasStandIn = names.length > 2 && dice.chance(0.25);
  if (hasStandIn) note("one account, two holdings");
  const family = new Family(api, driver, dice, note, {
    names: hasStandIn ? names.slice(0, -1) : names,
    language: words.language,
  });
  const people = names.map((_, owner) => family.people[owner] ?? dice.pick(family.people));
  return { words, family, model: new Model(estate, people, note) };
}

async function finish(run) {
  const { family, driver } = run;
  await driver.drain([...family.groupIds, ...[...family.people, family.stranger].map(({ id }) => id)]);
  await driver.follow();
}

function checkFigures({ words, family, model }) {
  checkGroupResult(words, family.group, model.decided);
  for (const { owner, person } of model.holdings) checkOwnResult(words, person.dm, TITLE, owner, model.decided);
}

async function play(seed, deployment, note) {
  const { api, redis, logs } = deployment;
  const dice = new Dice(`${seed}:people`);
  const outages = new Outages(deployment, new Dice(`${seed}:outages`), new Dice(`${seed}:calls`), note);
  const driver = new Driver(deployment, outages, dice, note);
  const run = { dice, driver, note, deployment, ...cast(api, driver, dice, note), bidder: undefined };
  run.bidder = new Bidder(run);
  const privacy = new Privacy(run);
  const custody = new Custody(run);
  run.model.onSeatLost = (person) => run.bidder.loseSeat(person);
  driver.onWrite = (write) => {
    custody.checkWrite(write);
    privacy.checkWrite(write);
  };
  run.handoverId = (handover) => custody.idOf(handover);
  try {
    await playDivision(run);
    // The result must arrive unasked, so it is checked before anybody asks for it.
    await finish(run);
    checkFigures(run);
    await playAftermath(run);
    await finish(run);
  } finally {
    await outages.end();
  }

  const { family, model } = run;
  const ballots = await redis.client.mget(
    model.holdings.map(({ id }) => recordKey(BALLOTS.name, ballotId(family.divisionId, id))),
  );
  const salts = ballots.map((ballot) => JSON.parse(ballot).value.salt);
  checkFigures(run);
  checkReceipts(run, salts);
  checkDecidedOnce(run);
  checkDelivery(run, api.calls);
  privacy.checkCalls(api.calls, salts);
  privacy.checkLogs(logs, api.updates);
  const errors = logs.filter((line) => JSON.parse(line).level >= 50 && !HARMLESS_ERROR.test(line));
  assert.deepEqual(errors, [], "The bot logged errors");
  const hasRecord = family.group.botMessages.some(({ file }) => file?.name === run.words.text("file-record.name"));
  assert.equal(hasRecord, model.released, "Whether the record was released");
  if (hasRecord) note("record released");
}

/** Plays one seed's division, and throws if a check fails. `note` hears of each act and fault as it happens. */
export async function simulate(seed, note: (event: string, detail?: string) => void) {
  const deployment = new Deployment(new Dice(`${seed}:deployment`).chance(0.2));
  if (deployment.byWebhook) note("two replicas");
  try {
    await deployment.start();
    await play(seed, deployment, note);
  } catch (error) {
    note("log", deployment.logs.slice(-10).join(""));
    throw new Error(`Seed ${seed} failed. Replay it with: npm run soak -- --seed ${seed}\n${error.message}`, {
      cause: error,
    });
  } finally {
    await deployment.close();
  }
}
