import { Composer } from "grammy";
import { claimHolding } from "../../actions/acting.js";
import type { HoldingRef } from "../../actions/bidding.js";
import { addOwnHolding, join, leave, rename, setMoneyOnly } from "../../actions/setup.js";
import { unclaimed } from "../../division/acting/claims.js";
import type { Change } from "../../division/change.js";
import { requireHolding, requireOwner, requireOwnHolding, requireSetup } from "../../division/guards.js";
import { refuse } from "../../division/refusal.js";
import { remark } from "../../division/remark.js";
import { holdingNamed } from "../../division/setup/roster.js";
import type { Division, Holding } from "../../division/state.js";
import { holdingsOf } from "../../division/state.js";
import { at } from "../../engine/lists.js";
import { cleanName } from "../../intake/names.js";
import type { Input } from "../../store/records.js";
import { BUTTONS } from "../../views/buttons.js";
import { waitingRoom } from "../../views/guidance.js";
import { paragraph } from "../../views/screen.js";
import type { Placing } from "../answer.js";
import type { BotContext } from "../context.js";
import { GROUP } from "../context.js";
import type { Subject } from "../dialogues.js";
import { askUntilAccepted, dialogue } from "../dialogues.js";
import { slots } from "../messages/chats.js";
import { publish } from "../messages/publish.js";
import { inDivision, onTap } from "../routing.js";
import type { OwnerSeat } from "../seats.js";
import { asOwner, focusOn, refOf } from "../seats.js";
import { findLine } from "./claims.js";

export const roster = new Composer<BotContext>();
const group = roster.chatType(GROUP);
const dm = roster.chatType("private");

/** Under a listed roster, joining means claiming a line. */
async function joinAs(ctx: BotContext, division: Division, name: string | undefined): Promise<void> {
  const lines = unclaimed(division);
  const line = holdingNamed(lines, name ?? ctx.actor.name);
  if (lines.length > 0 && !line) return ctx.answer.leadToDm(division, "claim");
  await publish(ctx, await (line ? claimHolding(ctx, division.id, line.id) : join(ctx, division.id, name)));
  ctx.answer.confirm();
}

/** The holding that a group command means: the one named, or the account's only one. */
function meantHolding({ actor }: BotContext, division: Division, text: string): Holding {
  requireSetup(division);
  const own = requireOwner(division, actor);
  const name = cleanName(text);
  const meant = name === "" && own.length === 1 ? own[0] : holdingNamed(own, name);
  return meant ?? refuse("refusal-which-holding", { name: own[0].name });
}

async function toggleMoneyOnly(ctx: BotContext, { division, holding }: OwnerSeat): Promise<void> {
  await publish(ctx, await setMoneyOnly(ctx, division.id, holding.id, !holding.moneyOnly));
  ctx.answer.explain(remark(holding.moneyOnly ? "money-only-off" : "money-only-on"));
}

async function joinForMoney(ctx: BotContext, division: Division, name?: string): Promise<void> {
  requireSetup(division);
  if (unclaimed(division).length > 0) return ctx.answer.leadToDm(division, "claim");
  const joined = (await join(ctx, division.id, name)).division;
  await toggleMoneyOnly(ctx, { division: joined, holding: at(holdingsOf(joined, ctx.actor.id), 0) });
}

async function showWaitingRoom(ctx: BotContext, change: Change, holdingId: number, placing: Placing): Promise<void> {
  const { division } = change;
  const holding = requireHolding(division, holdingId);
  await publish(ctx, change);
  await focusOn(ctx, { division, holding });
  ctx.answer.show(slots.seat(division, holdingId), waitingRoom(ctx.words, division, holding), placing);
}

/** A name goes onto the group's board, so a bid must never pass for one. */
function nameIn({ text }: Input): string {
  return /\d[\d,.]{5}|[+-]\d|\d ?(%|מיליון|אלף)/.test(text) ? refuse("refusal-name-amount") : cleanName(text);
}

const askNewName = dialogue<Subject & HoldingRef>("name", (conversation, subject) =>
  askUntilAccepted(conversation, subject, {
    during: "setup",
    ask: (ctx) => ctx.answer.say("ask-name"),
    accept: async (ctx, { id }, answer) =>
      showWaitingRoom(ctx, await rename(ctx, id, subject.holdingId, nameIn(answer)), subject.holdingId, "anew"),
  }),
);

const askOtherOwner = dialogue("act-for", (conversation, subject) =>
  askUntilAccepted(conversation, subject, {
    during: "setup",
    ask: (ctx) => ctx.answer.say("ask-act-for"),
    accept: async (ctx, { id, nextId }, answer) =>
      showWaitingRoom(ctx, await addOwnHolding(ctx, id, nameIn(answer)), nextId, "anew"),
  }),
);
dm.use(askNewName, askOtherOwner);

group.command(
  "join",
  inDivision((ctx, division, { text }) => joinAs(ctx, division, cleanName(text) || undefined)),
);
group.command(
  "leave",
  inDivision(async (ctx, division, { text }) => {
    await publish(ctx, await leave(ctx, division.id, meantHolding(ctx, division, text).id));
    ctx.answer.confirm();
  }),
);
group.command(
  "money",
  inDivision((ctx, division, { text }) =>
    holdingsOf(division, ctx.actor.id).length === 0
      ? joinForMoney(ctx, division, cleanName(text) || undefined)
      : toggleMoneyOnly(ctx, { division, holding: meantHolding(ctx, division, text) }),
  ),
);

onTap(group, BUTTONS.join, async (ctx, division) => {
  if (holdingsOf(division, ctx.actor.id).length > 0) return ctx.answer.leadToDm(division, "seat");
  if (unclaimed(division).length > 0) return ctx.answer.leadToDm(division, "claim");
  if (division.phase.name !== "setup") refuse("refusal-not-owner");
  await publish(ctx, await join(ctx, division.id));
  await ctx.answer.leadToDm(division, "seat");
});

onTap(group, BUTTONS.moneyOnlyOnBoard, (ctx, division) => {
  requireSetup(division);
  const [holding, another] = holdingsOf(division, ctx.actor.id);
  if (!holding) return joinForMoney(ctx, division);
  return another ? ctx.answer.leadToDm(division, "seat") : toggleMoneyOnly(ctx, { division, holding });
});

dm.command("money", asOwner("setup", "editing", toggleMoneyOnly));

onTap(dm, BUTTONS.moneyOnly, async (ctx, { id }, { holdingId, wanted }) =>
  showWaitingRoom(ctx, await setMoneyOnly(ctx, id, holdingId, wanted), holdingId, "in-place"),
);

onTap(dm, BUTTONS.rename, (ctx, division, { holdingId }) => {
  requireSetup(division);
  return askNewName.enter(ctx, refOf({ division, holding: requireOwnHolding(division, ctx.actor, holdingId) }));
});

onTap(dm, BUTTONS.actFor, (ctx, division) => {
  if (unclaimed(division).length > 0) return findLine.enter(ctx, { divisionId: division.id });
  requireSetup(division);
  return askOtherOwner.enter(ctx, { divisionId: division.id });
});

onTap(dm, BUTTONS.leave, async (ctx, division, { holdingId }) => {
  await publish(ctx, await leave(ctx, division.id, holdingId));
  ctx.answer.show(
    slots.seat(division, holdingId),
    paragraph(ctx.words, "left-roster", { title: division.title }),
    "in-place",
  );
});
