import { Composer } from "grammy";
import { mayAppraise } from "../../division/guards.js";
import { refuse } from "../../division/refusal.js";
import { intentOf } from "../../intake/speech/intents.js";
import { commandButton } from "../../views/buttons.js";
import { dmInvitation } from "../../views/guidance.js";
import { screen } from "../../views/screen.js";
import { toMyScreen } from "../../views/seats.js";
import type { BotContext } from "../context.js";
import { GROUP, inputOf, isDm } from "../context.js";
import { isCommandIn } from "../menu.js";
import { inDivision } from "../routing.js";
import { appraisingSeats, chooseSeat, likelySeat, refOf, seatsOf } from "../seats.js";
import { hearOwner } from "./bidding/speech.js";
import { showHelp } from "./guidance.js";
import { showHome, showStatus } from "./start.js";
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

/** Outside bidding, a question is answered by the screen that has its answer. */
async function answerUnseated(ctx: BotContext, text: string): Promise<void> {
  const intent = intentOf(text, []);
  const topic = intent?.kind === "question" ? intent.topic : undefined;
  const seat = await likelySeat(ctx);
  if (topic === "privacy") return ctx.answer.say("privacy");
  if (!seat || (topic === "meaning" && seat.division.phase.name !== "voting")) return showHelp(ctx);
  if (topic === "missing" || topic === "mortgage" || (topic === "pay" && seat.division.phase.name === "setup"))
    return showStatus(ctx, seat);
  if (intent?.kind === "limit" && seat.division.phase.name === "setup") return ctx.answer.say("limit-later");
  if (intent) return showHome(ctx);
  const { words } = ctx;
  ctx.answer.send(
    screen(
      words,
      [words.html("loose-text")],
      [[toMyScreen(words, seat)], [commandButton(words.text("menu-help"), "help")]],
    ),
  );
}

/** A bidder's change, an appraiser's list, or else a call for help. */
looseMessages.chatType("private").on("message", async (ctx) => {
  const input = inputOf(ctx);
  const seats = await seatsOf(ctx);
  const appraising = looksLikeList(input) ? appraisingSeats(ctx, seats) : [];
  const fitting = seats.filter(
    (seat) => (seat.holding && seat.division.phase.name === "bidding") || appraising.includes(seat),
  );
  if (fitting.length === 0) return input.file ? showHelp(ctx, "loose-file") : answerUnseated(ctx, input.text);
  const seat = await chooseSeat(ctx, fitting, "editing");
  if (!seat) return;
  const { division, holding } = seat;
  if (division.phase.name === "setup" || !holding) return receive(ctx, division, "appraisal", input);
  await hearOwner(ctx, refOf({ division, holding }), input);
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
