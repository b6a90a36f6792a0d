import { Composer } from "grammy";
import { admittedDivision } from "../../actions/people.js";
import { standingOf } from "../../division/guards.js";
import { refuse } from "../../division/refusal.js";
import { leftoverTip } from "../../division/setup/leftover-advice.js";
import type { Division } from "../../division/state.js";
import { boardScreen } from "../../views/board.js";
import type { Errand } from "../../views/buttons.js";
import { BUTTONS, PUBLIC_FILES } from "../../views/buttons.js";
import { waitingRoom, welcome } from "../../views/guidance.js";
import { titled, titleLine } from "../../views/phrases.js";
import { screen } from "../../views/screen.js";
import type { Seat, SeatButton } from "../../views/seats.js";
import { seatChoice, toMyScreen } from "../../views/seats.js";
import { voteScreen } from "../../views/vote.js";
import type { BotContext } from "../context.js";
import { remember, speakOf } from "../context.js";
import { slots } from "../messages/chats.js";
import { sendOwnResult } from "../messages/results.js";
import { onTap } from "../routing.js";
import { focusOn, likelySeat, refOf, requireSeat, seatsIn, seatsOf } from "../seats.js";
import { showDraft } from "./bidding/draft-message.js";
import { findLine } from "./claims.js";
import { endPractice } from "./practice.js";
import { sendLottery } from "./results.js";
import { askAppraisal, askRoster, sendOriginals } from "./uploads/index.js";

export const start = new Composer<BotContext>();
const dm = start.chatType("private");

export function showStatus({ words, answer }: BotContext, seat: Seat): void {
  const { text } = boardScreen(words, seat.division, leftoverTip(seat.division));
  answer.send({ text, buttons: seat.holding && [[toMyScreen(words, seat)]] });
}

/** Whatever this seat has to do or to see now. */
async function showSeat(ctx: BotContext, seat: Seat): Promise<void> {
  const { division, holding } = seat;
  await focusOn(ctx, seat);
  const { words, answer } = ctx;
  if (!holding) return showStatus(ctx, seat);
  switch (division.phase.name) {
    case "setup":
      return answer.show(slots.seat(division, holding.id), waitingRoom(words, division, holding), "anew");
    case "bidding":
      return showDraft(ctx, refOf({ division, holding }));
    case "computing":
      return answer.send(screen(words, [[titleLine(words, division), words.remark(standingOf(division))]]));
    case "voting":
      return answer.send(voteScreen(words, division, ctx.actor.id));
    case "settled":
      return sendOwnResult(ctx, words, { division, holding });
    case "cancelled":
      return answer.send(titled(words, division, "cancelled-private"));
  }
}

export async function showHome(ctx: BotContext): Promise<void> {
  const seat = await likelySeat(ctx);
  if (seat) await showSeat(ctx, seat);
  else ctx.answer.send(welcome(ctx.words, ctx.botUsername));
}

/** Reads a start link of this errand. The link names a division and proves nothing. */
export function onLink<C extends BotContext>(
  composer: Composer<C>,
  errand: Errand,
  handle: (ctx: BotContext, division: Division) => unknown,
): void {
  composer.command("start", async (ctx, next) => {
    const [, asked, divisionId = ""] = /^([a-z]+)-([\w-]+)$/.exec(ctx.match.trim()) ?? [];
    if (asked !== errand) return next();
    const division = (await admittedDivision(ctx, divisionId)) ?? refuse("refusal-stranger");
    await endPractice(ctx);
    await speakOf(ctx, division);
    await handle(ctx, division);
  });
}

/** Goes to the person's one seat in a division, asks which of several, or has him find his line. */
async function enter(ctx: BotContext, division: Division, kind: SeatButton, show: typeof showSeat): Promise<void> {
  const seats = seatsIn(division, ctx.actor.id);
  const [seat, another] = seats;
  if (!seat) return findLine.enter(ctx, { divisionId: division.id });
  if (!another) return show(ctx, seat);
  await remember(ctx, { focus: undefined });
  ctx.answer.send(seatChoice(ctx.words, seats, kind));
}

onLink(dm, "seat", (ctx, division) => enter(ctx, division, BUTTONS.seat, showSeat));
onLink(dm, "lottery", (ctx, division) => enter(ctx, division, BUTTONS.lottery, sendLottery));
onLink(dm, "originals", sendOriginals);
onLink(dm, "claim", (ctx, { id }) => findLine.enter(ctx, { divisionId: id }));
onLink(dm, "appraisal", (ctx, { id }) => askAppraisal.enter(ctx, { divisionId: id }));
onLink(dm, "roster", (ctx, { id }) => askRoster.enter(ctx, { divisionId: id }));
for (const file of PUBLIC_FILES) onLink(dm, file, (ctx, division) => ctx.answer.attach(file, division));
dm.command(["start", "language"], showHome);

dm.command("status", async (ctx) => {
  const seat = await likelySeat(ctx);
  if (seat) showStatus(ctx, seat);
  else ctx.answer.send(welcome(ctx.words, ctx.botUsername));
});

dm.command("switch", async (ctx) => {
  const seats = await seatsOf(ctx);
  if (seats.length === 0) refuse("refusal-no-seat");
  ctx.answer.send(seatChoice(ctx.words, seats, BUTTONS.seat));
});

onTap(dm, BUTTONS.seat, (ctx, division, { holdingId }) => showSeat(ctx, requireSeat(ctx, division, holdingId)));
