import { Composer } from "grammy";
import type { HoldingRef } from "../actions/bidding.js";
import { divisionsOf, personOf } from "../actions/people.js";
import { appraiserOf, mayAppraise, refuseForPhase } from "../division/guards.js";
import { refuse } from "../division/refusal.js";
import type { Division, Phase } from "../division/state.js";
import { hasEnded, holdingsOf } from "../division/state.js";
import { HELD_INPUTS } from "../store/records.js";
import { BUTTONS } from "../views/buttons.js";
import type { Seat } from "../views/seats.js";
import { seatQuestion } from "../views/seats.js";
import type { BotContext } from "./context.js";
import { inputOf, remember, speakOf, tokenOf } from "./context.js";
import { treatAsSent } from "./middleware/commands.js";
import { tappedDivision } from "./routing.js";

// A DM may be about any of a person's holdings and roles, his "seats". This finds which one he means.

const SEAT_QUESTION_SLOT = "which-seat";

/** The holdings that an account acts for in a division, or else its part as organiser, appraiser or voter. */
export function seatsIn(division: Division, accountId: number): Seat[] {
  const holdings = holdingsOf(division, accountId);
  if (holdings.length > 0) return holdings.map((holding) => ({ division, holding }));
  const { phase, organiser } = division;
  const voters = phase.name === "settled" ? phase.result.owners.map(({ votedBy }) => votedBy) : [];
  return [organiser, appraiserOf(division), ...voters].some((each) => each?.id === accountId) ? [{ division }] : [];
}

export function requireSeat({ actor }: BotContext, division: Division, holdingId: number | undefined): Seat {
  const seats = seatsIn(division, actor.id);
  const seat = holdingId === undefined ? seats[0] : seats.find(({ holding }) => holding?.id === holdingId);
  return seat ?? refuse("refusal-not-yours");
}

/** Oldest first. */
export async function seatsOf({ tx, actor }: BotContext): Promise<Seat[]> {
  return (await divisionsOf(tx, actor.id)).flatMap((division) => seatsIn(division, actor.id));
}

/** One seat in each division whose appraisal the person may upload now. */
export function appraisingSeats({ actor }: BotContext, seats: Seat[]): Seat[] {
  return seats.filter(
    ({ division }, index) => seats[index - 1]?.division !== division && mayAppraise(division, actor.id),
  );
}

async function inFocus<S extends Seat>({ tx, actor }: BotContext, seats: S[]): Promise<S | undefined> {
  const { focus } = await personOf(tx, actor.id);
  return seats.find(({ division, holding }) => division.id === focus?.divisionId && holding?.id === focus.holdingId);
}

export async function focusOn(ctx: BotContext, { division, holding }: Seat): Promise<void> {
  await remember(ctx, { focus: { divisionId: division.id, holdingId: holding?.id } });
  await speakOf(ctx, division);
}

/** The seat that a DM is most likely about, for answers that change nothing. */
export async function likelySeat(ctx: BotContext): Promise<Seat | undefined> {
  const seats = await seatsOf(ctx);
  const live = seats.filter(({ division }) => !hasEnded(division));
  const candidates = live.length > 0 ? live : seats.filter(({ division }) => !division.practice);
  const seat = (await inFocus(ctx, candidates)) ?? candidates.at(-1);
  if (seat) await speakOf(ctx, seat.division);
  return seat;
}

/** What a mistaken guess of the seat would cost: a wrong page shown, a step to undo, or a seal that may be final. */
export type Stakes = "reading" | "editing" | "sealing";

/** Whether the person's mind may still be on another seat, so that even a single fitting one must be confirmed. */
async function wasElsewhere(ctx: BotContext, stakes: Stakes): Promise<boolean> {
  if (stakes === "sealing") return (await personOf(ctx.tx, ctx.actor.id)).focus !== undefined;
  return stakes === "editing" && (await inFocus(ctx, await seatsOf(ctx)))?.division.practice === false;
}

/** Finds which of `fitting` the person means. Where that is not certain he is asked, and what he sent waits. */
export async function chooseSeat<S extends Seat>(
  ctx: BotContext,
  fitting: S[],
  stakes: Stakes,
): Promise<S | undefined> {
  const { tx, actor, words } = ctx;
  const isOnly = fitting.length === 1 && !(await wasElsewhere(ctx, stakes));
  const chosen = (await inFocus(ctx, fitting)) ?? (isOnly ? fitting[0] : undefined);
  if (chosen) {
    await speakOf(ctx, chosen.division);
    return chosen;
  }
  // A seal must not push aside the bids that it was meant to seal.
  const earlier = stakes === "sealing" ? await tx.read(HELD_INPUTS, String(actor.id)) : undefined;
  const keepsEarlier = earlier !== undefined && (earlier.file !== undefined || /\d/.test(earlier.text));
  const { text, file } = inputOf(ctx);
  const sent = { text: ctx.command ? `/${ctx.command.name} ${text}`.trim() : text, file };
  const held = { ...(keepsEarlier ? earlier : sent), token: tokenOf(ctx) };
  tx.write(HELD_INPUTS, String(actor.id), held);
  ctx.answer.show(SEAT_QUESTION_SLOT, seatQuestion(words, fitting, held, keepsEarlier), "anew");
  return undefined;
}

/** Once the person has said which seat he meant, what he had sent is read again. */
export const heldInputs = new Composer<BotContext>();

heldInputs.chatType("private").callbackQuery(BUTTONS.chooseSeat.pattern, async (ctx, next) => {
  const { divisionId, fields } = BUTTONS.chooseSeat.read(ctx.callbackQuery.data);
  const seat = requireSeat(ctx, await tappedDivision(ctx, divisionId), fields.holdingId);
  const held = await ctx.tx.read(HELD_INPUTS, String(ctx.actor.id));
  if (held?.token !== fields.token) refuse("refusal-old-button");
  ctx.tx.erase(HELD_INPUTS, String(ctx.actor.id));
  ctx.answer.close(SEAT_QUESTION_SLOT);
  ctx.answer.tapped = undefined;
  await focusOn(ctx, seat);
  treatAsSent(ctx, held);
  await next();
});

/** Nothing fits, so the person hears where his division stands. */
export async function refuseUnseated(ctx: BotContext): Promise<never> {
  const seat = (await inFocus(ctx, await seatsOf(ctx))) ?? (await likelySeat(ctx)) ?? refuse("refusal-no-seat");
  return seat.holding || seat.division.phase.name === "setup"
    ? refuseForPhase(seat.division)
    : refuse("refusal-not-owner");
}

export type OwnerSeat = Required<Seat>;

export function refOf({ division, holding }: OwnerSeat): HoldingRef {
  return { divisionId: division.id, holdingId: holding.id };
}

export async function ownerSeats(ctx: BotContext): Promise<OwnerSeat[]> {
  return (await seatsOf(ctx)).flatMap(({ division, holding }) => (holding ? [{ division, holding }] : []));
}

/** Wraps the handler of a DM command that an owner gives in this phase. */
export function asOwner(phase: Phase["name"], stakes: Stakes, handle: (ctx: BotContext, seat: OwnerSeat) => unknown) {
  return async (ctx: BotContext): Promise<void> => {
    const fitting = (await ownerSeats(ctx)).filter(({ division }) => division.phase.name === phase);
    if (fitting.length === 0) await refuseUnseated(ctx);
    const seat = await chooseSeat(ctx, fitting, stakes);
    if (seat) await handle(ctx, seat);
  };
}
