import { Composer } from "grammy";
import { readOwnResult } from "../../actions/deciding.js";
import { divisionsInChat, divisionsNamed, groupAt } from "../../actions/divisions.js";
import { publicViewOf } from "../../division/deciding/outcome-views.js";
import { refuseForPhase, requirePhase } from "../../division/guards.js";
import { refuse } from "../../division/refusal.js";
import type { Division } from "../../division/state.js";
import { BUTTONS } from "../../views/buttons.js";
import { earlierResults, groupLottery, groupResult } from "../../views/group-result.js";
import { ownerLottery } from "../../views/owner-result.js";
import type { Seat } from "../../views/seats.js";
import type { BotContext } from "../context.js";
import { GROUP, speakOf } from "../context.js";
import { attachForHolder, tellHolder } from "../messages/chats.js";
import { sendEnvyRow, sendGroupResult, sendOwnResult } from "../messages/results.js";
import { onTap } from "../routing.js";
import type { OwnerSeat } from "../seats.js";
import { chooseSeat, refOf, refuseUnseated, requireSeat, seatsOf } from "../seats.js";

export const results = new Composer<BotContext>();
const group = results.chatType(GROUP);
const dm = results.chatType("private");

const isSettled = ({ phase }: Division) => phase.name === "settled";

/** Wraps the handler of a group command about the latest result. Results stay readable while a later division runs. */
export function onLatestResult(handle: (ctx: BotContext, division: Division, earlier: Division[]) => unknown) {
  return async (ctx: BotContext): Promise<void> => {
    const { tx, place } = ctx;
    const own = await divisionsNamed(tx, (await groupAt(tx, place)).divisionIds);
    const looksInTopics = place.threadId === undefined && !own.some(isSettled);
    const divisions = looksInTopics ? await divisionsInChat(ctx, place.chatId) : own;
    const settled = divisions.filter(isSettled);
    const latest = settled.pop() ?? refuseForPhase(own.at(-1) ?? divisions.at(-1) ?? refuse("refusal-no-division"));
    await speakOf(ctx, latest);
    await handle(ctx, latest, settled);
  };
}

function inSettledSeat(handle: (ctx: BotContext, seat: Seat) => unknown) {
  return async (ctx: BotContext): Promise<void> => {
    const settled = (await seatsOf(ctx)).filter(({ division }) => isSettled(division));
    const real = settled.filter(({ division }) => !division.practice);
    if (settled.length === 0) await refuseUnseated(ctx);
    const seat = await chooseSeat(ctx, real.length > 0 ? real : settled, "reading");
    if (seat) await handle(ctx, seat);
  };
}

/** An organiser who owns nothing, and an owner whose bids were forgotten, still have the public result. */
function privateSeat({ division, holding }: Seat): OwnerSeat | undefined {
  return holding && !division.forgotten.includes(holding.id) ? { division, holding } : undefined;
}

function sendReport(ctx: BotContext, seat: Seat): void {
  const own = privateSeat(seat);
  requirePhase(seat.division, "settled");
  ctx.answer.confirm("toast-preparing");
  if (own) attachForHolder(ctx, own, "statement", ctx.words.language);
  else for (const kind of ["report", "workbook", "word"] as const) ctx.answer.attach(kind, seat.division);
}

export async function sendLottery(ctx: BotContext, seat: Seat): Promise<void> {
  const own = privateSeat(seat);
  if (own) tellHolder(ctx, ownerLottery(ctx.words, await readOwnResult(ctx, refOf(own)), own.holding));
  else ctx.answer.send(groupLottery(ctx.words, publicViewOf(seat.division), ctx.botUsername));
}

/** The public result's buttons name no holding, and ask for the public documents. */
function seatTapped(ctx: BotContext, division: Division, holdingId: number | undefined): Seat {
  const seat = requireSeat(ctx, division, holdingId);
  return holdingId === undefined ? { division } : seat;
}

onTap(results, BUTTONS.resultPage, (ctx, division, { page }) =>
  ctx.answer.replace(groupResult(ctx.words, publicViewOf(division), ctx.botUsername, page).shown),
);

group.command(
  "result",
  onLatestResult((ctx, division, earlier) => {
    sendGroupResult(ctx, { ...division, ...ctx.place });
    if (earlier.length > 0) ctx.answer.send(earlierResults(ctx.words, earlier));
  }),
);
group.command(
  "report",
  onLatestResult((ctx, division) => sendReport(ctx, { division })),
);
group.command(
  "lottery",
  onLatestResult((ctx, division) => sendLottery(ctx, { division })),
);
onTap(group, BUTTONS.fileInDm, (ctx, division, { file }) => ctx.answer.leadToDm(division, file));
onTap(group, BUTTONS.result, sendGroupResult);
onTap(group, BUTTONS.report, (ctx, division) => sendReport(ctx, { division }));
onTap(group, BUTTONS.lottery, (ctx, division) => sendLottery(ctx, { division }));

dm.command(
  "result",
  inSettledSeat(async (ctx, seat) => {
    const own = privateSeat(seat);
    ctx.answer.send(groupResult(ctx.words, publicViewOf(seat.division), ctx.botUsername).shown);
    if (own) await sendOwnResult(ctx, ctx.words, own);
  }),
);
dm.command(
  "envy",
  inSettledSeat(async (ctx, { division, holding }) => {
    const seat = { division, holding: holding ?? refuse("refusal-not-owner") };
    sendEnvyRow(ctx, ctx.words, seat, await readOwnResult(ctx, refOf(seat)));
  }),
);
dm.command("report", inSettledSeat(sendReport));
dm.command("lottery", inSettledSeat(sendLottery));
onTap(dm, BUTTONS.report, (ctx, division, { holdingId }) => sendReport(ctx, seatTapped(ctx, division, holdingId)));
onTap(dm, BUTTONS.lottery, (ctx, division, { holdingId }) => sendLottery(ctx, seatTapped(ctx, division, holdingId)));
