import { Composer } from "grammy";
import { answerRelease, askRelease, forget } from "../../actions/deciding.js";
import { requireOwnHolding } from "../../division/guards.js";
import { refuse } from "../../division/refusal.js";
import { hasEnded } from "../../division/state.js";
import { HELD_INPUTS } from "../../store/records.js";
import { BUTTONS } from "../../views/buttons.js";
import { forgetQuestion } from "../../views/guidance.js";
import { paragraph } from "../../views/screen.js";
import { seatChoice } from "../../views/seats.js";
import type { BotContext } from "../context.js";
import { GROUP, speakOf } from "../context.js";
import { slots } from "../messages/chats.js";
import { publish } from "../messages/publish.js";
import { onTap } from "../routing.js";
import { ownerSeats } from "../seats.js";
import { endPractice } from "./practice.js";
import { onLatestResult } from "./results.js";

/** What becomes of the bids after the end: released by all the owners together, or forgotten by each alone. */
export const release = new Composer<BotContext>();
const dm = release.chatType("private");

release.chatType(GROUP).command(
  "release",
  onLatestResult(async (ctx, { id }) => publish(ctx, await askRelease(ctx, id))),
);

onTap(release, BUTTONS.consent, async (ctx, { id }, { answer }) => {
  await publish(ctx, await answerRelease(ctx, id, answer === "yes"));
  ctx.answer.confirm(answer === "yes" ? "toast-agreed" : "toast-declined");
});

dm.command("forget", async (ctx) => {
  const kept = (await ownerSeats(ctx)).filter(
    ({ division, holding }) => !division.practice && !division.forgotten.includes(holding.id),
  );
  const [seat, ...others] = kept.filter(({ division }) => hasEnded(division));
  if (!seat) refuse(kept.length > 0 ? "refusal-forget-early" : "refusal-nothing-to-forget");
  await speakOf(ctx, seat.division);
  const { words, answer } = ctx;
  answer.send(
    others.length > 0
      ? seatChoice(words, [seat, ...others], BUTTONS.askForget)
      : forgetQuestion(words, seat.division, seat.holding),
  );
});

onTap(dm, BUTTONS.askForget, (ctx, division, { holdingId = -1 }) =>
  ctx.answer.replace(forgetQuestion(ctx.words, division, requireOwnHolding(division, ctx.actor, holdingId))),
);

onTap(dm, BUTTONS.forget, async (ctx, division, { holdingId }) => {
  await publish(ctx, await forget(ctx, division.id, holdingId));
  // Any tap has ended his dialogue and erased its log. These two may hold amounts as well.
  ctx.tx.erase(HELD_INPUTS, String(ctx.actor.id));
  await endPractice(ctx);
  ctx.answer.close(slots.seat(division, holdingId));
  ctx.answer.replace(paragraph(ctx.words, "forget-done", { title: division.title }));
});
