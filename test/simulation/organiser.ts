import assert from "node:assert/strict";
import { tapping } from "./driver.js";

// A dishonest organiser, who tries every way to a holding that is not his, and the owners who answer him or do not.

const HOUR_MS = 3_600_000;

/** Goes through the panel as far as its last tap, which `change` must agree with. */
async function managing({ family }, path, change) {
  await family.say(family.organiser, "/manage");
  for (const pattern of path.slice(0, -1)) await family.click(family.organiser, pattern);
  return tapping(family.organiser, await family.groupButton(path.at(-1)), ({ messages, nowMs }) => {
    const closesPanel = messages.some(({ kind }) => kind === "close");
    assert.equal(closesPanel, change(nowMs), `Whether ${path.at(-1)} went through`);
  });
}

export function returning(run) {
  run.note("return to set-up");
  return managing(run, ["go:return", "return"], () => run.model.returnToSetup());
}

/** Taps data that he was never shown. It must be refused. */
async function forge({ family, driver }, [verb, ...fields]) {
  const { organiser, divisionId } = family;
  await family.openDm(organiser);
  const button = { message: { chatId: organiser.id, id: 0 }, data: [verb, divisionId, ...fields].join(":") };
  await driver.play(
    tapping(organiser, button, ({ tapAnswer }) => assert(tapAnswer?.show_alert, `${button.data} worked`)),
  );
}

/** Asks to move a holding to himself, to an accomplice or to nobody, and then acts as if it had moved. */
async function grab(run) {
  const { model, dice, driver, family, note } = run;
  const { organiser } = family;
  const holding = dice.pick(model.holdings);
  const accomplice = dice.pick(model.holdings).person;
  const to = dice.pick([organiser, organiser, accomplice, model.phase === "setup" ? organiser : undefined]);
  if (to === holding.person) return;
  note(`grab during ${model.phase}`);
  const path = ["go:move", `moving:${holding.id}`, to ? `move:${holding.id}:${to.id}` : `move:${holding.id}$`];
  await driver.play(await managing(run, path, (nowMs) => model.move(organiser, holding, to, nowMs)));
  const asked = model.handovers.find((each) => each.holding === holding && each.kind === "move");
  if (!asked || holding.person === organiser) return;
  await forge(run, ["agree", run.handoverId(asked)]);
  await forge(run, [
    "d",
    holding.id,
    model.opening,
    ...dice.pick([["step:all:0:0:5"], ["unseal:all:0"], ["seal:all:0:0", model.attempt]]),
  ]);
}

/** A free line goes to whoever asks for it, who is often the organiser himself. */
async function fill(run, holding) {
  const { model, dice, family, note } = run;
  const { organiser } = family;
  const person = dice.chance(0.6) ? organiser : dice.pick(family.people);
  note("free line given");
  await family.say(person, `/join ${holding.name}`);
  await family.click(organiser, "panel:claims");
  await family.click(
    organiser,
    "approve",
    ({ nowMs }) => holding.person || model.move(organiser, holding, person, nowMs),
  );
}

async function answer(run, handover, person, verb) {
  const { model, dice, driver, family, note } = run;
  const data = [verb, family.divisionId, run.handoverId(handover)].join(":");
  const chat = dice.chance(0.5) ? family.group : person.dm;
  note(`${verb} to a ${handover.kind}`);
  await (chat === family.group ? family.openGroup() : family.openDm(person));
  if (chat === family.group) await family.say(person, "/status");
  const expect = ({ tapAnswer }) => {
    const allowed = verb === "agree" ? model.agree(handover, person) : model.end(handover, false);
    assert.equal(!tapAnswer?.show_alert, allowed, `Whether ${person.name} could ${verb}`);
  };
  await driver.play(tapping(person, { message: { chatId: chat.id, id: 0 }, data }, expect));
}

async function wait({ deployment, driver, dice, family, note }) {
  note("time passes");
  deployment.nowMs += dice.pick([1, 24, 47, 48, 60]) * HOUR_MS;
  await driver.drain([family.stranger.id]);
  await driver.follow();
}

/** Says whether it took the turn. */
export async function changeHands(run) {
  const { model, dice } = run;
  const free = model.holdings.find(({ person }) => !person);
  const handover = dice.pick(model.handovers);
  if (free) await fill(run, free);
  else if (handover && (model.waitsOnlyForGrants || dice.chance(0.4))) {
    const person = dice.pick(model.decidersOf(handover));
    if (!person || dice.chance(0.4)) await wait(run);
    else await answer(run, handover, person, dice.chance(0.7) ? "agree" : "object");
  } else if (model.opening > 0 && dice.chance({ setup: 0.5, bidding: 0.08, voting: 0.1 }[model.phase])) await grab(run);
  else return false;
  return true;
}
