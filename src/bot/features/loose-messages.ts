import { Composer } from "grammy";
import { mayAppraise } from "../../division/guards.js";
import { refuse } from "../../division/refusal.js";
import { dmInvitation } from "../../views/guidance.js";
import type { BotContext } from "../context.js";
import { GROUP, inputOf, isDm } from "../context.js";
import { isCommandIn } from "../menu.js";
import { inDivision } from "../routing.js";
import { appraisingSeats, chooseSeat, refOf, seatsOf } from "../seats.js";
import { readTypedBids } from "./bidding/typed.js";
import { showHelp } from "./guidance.js";
import { looksLikeList, receive } from "./uploads/reading.js";

/** Whatever no other feature took. Nothing that was meant for the bot is met with silence. */
export const looseMessages = new Composer<BotContext>();

looseMessages.filter(
  (ctx) => ctx.command !== undefined,
  (ctx) => {
    if (!isCommandIn(isDm(ctx) ? "group" : "dm", ctx.command?.name ?? "")) refuse("refusal-unknown-command");
    if (isDm(ctx)) refuse("refusal-group-only");
    ctx.answer.send(dmInvitation(ctx.words, "refusal-dm-only", `https://t.me/${ctx.botUsername}?start=seat`));
  },
);

/** A bidder's change, an appraiser's list, or else a call for help. */
looseMessages.chatType("private").on("message", async (ctx) => {
  const input = inputOf(ctx);
  const seats = await seatsOf(ctx);
  const appraising = looksLikeList(input) ? appraisingSeats(ctx, seats) : [];
  const fitting = seats.filter(
    (seat) => (seat.holding && seat.division.phase.name === "bidding") || appraising.includes(seat),
  );
  if (fitting.length === 0) return showHelp(ctx, input.file ? "loose-file" : "loose-text");
  const seat = await chooseSeat(ctx, fitting, "editing");
  if (!seat) return;
  const { division, holding } = seat;
  if (division.phase.name === "setup" || !holding) return receive(ctx, division, "appraisal", input);
  await readTypedBids(ctx, refOf({ division, holding }), input);
});

/** A reply to the bot that nothing asked for. A file, or the appraiser's own lines, are meant as the appraisal. */
looseMessages.chatType(GROUP).on(
  "message",
  inDivision((ctx, division, input) => {
    const isList = input.text.trim().includes("\n") && looksLikeList(input) && mayAppraise(division, ctx.actor.id);
    return (input.file || isList) && receive(ctx, division, "appraisal", input, !input.file);
  }),
);

looseMessages.on("callback_query", () => refuse("refusal-old-button"));
