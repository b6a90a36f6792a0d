import { Composer } from "grammy";
import { vote } from "../../actions/deciding.js";
import { requirePhase } from "../../division/guards.js";
import { refuse } from "../../division/refusal.js";
import type { Division, Vote } from "../../division/state.js";
import { VOTES } from "../../division/state.js";
import { cleanName } from "../../intake/names.js";
import { BUTTONS } from "../../views/buttons.js";
import type { BotContext } from "../context.js";
import { GROUP, inputOf, isDm } from "../context.js";
import { publish } from "../messages/publish.js";
import { inDivision, onTap } from "../routing.js";
import { asOwner } from "../seats.js";

/** A vote counts from the DM too, for an owner who has left the group. */
export const voting = new Composer<BotContext>();

async function cast(ctx: BotContext, { id }: Division, choice: Vote, attempt?: number): Promise<void> {
  const change = await vote(ctx, id, choice, attempt);
  if (isDm(ctx) && ctx.answer.tapped === undefined) ctx.answer.say("toast-voted");
  else ctx.answer.confirm("toast-voted");
  await publish(ctx, change);
}

function castTyped(ctx: BotContext, division: Division): Promise<void> {
  const typed = cleanName(inputOf(ctx).text).toLowerCase();
  requirePhase(division, "voting");
  return cast(ctx, division, VOTES.find((choice) => choice === typed) ?? refuse("refusal-bad-vote"));
}

voting.chatType(GROUP).command("vote", inDivision(castTyped));
voting.chatType("private").command(
  "vote",
  asOwner("voting", "editing", (ctx, { division }) => castTyped(ctx, division)),
);
onTap(voting, BUTTONS.vote, (ctx, division, { choice, attempt }) => cast(ctx, division, choice, attempt));
