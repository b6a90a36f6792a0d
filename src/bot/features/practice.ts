import { Composer } from "grammy";
import type { Caller } from "../../actions/action.js";
import { erasePractice, startPractice } from "../../actions/practice.js";
import { refuse } from "../../division/refusal.js";
import { at } from "../../engine/lists.js";
import type { Work } from "../../telegram/application.js";
import { BUTTONS } from "../../views/buttons.js";
import { practiceEnded } from "../../views/guidance.js";
import type { BotContext } from "../context.js";
import { closeForAccount, mailboxOf, slots } from "../messages/chats.js";
import { onTap } from "../routing.js";
import { showDraft } from "./bidding/draft-message.js";

export const practice = new Composer<BotContext>();
const dm = practice.chatType("private");

/** Says whether the person had a rehearsal to end. */
export async function endPractice(caller: Caller & Work, lapsed = false): Promise<boolean> {
  const division = await erasePractice(caller, lapsed);
  if (!division) return false;
  const mailbox = await mailboxOf(caller, division, caller.actor.id);
  closeForAccount(caller, mailbox, slots.seat(division, at(division.holdings, 0).id));
  return true;
}

dm.command("practice", async (ctx) => {
  await endPractice(ctx);
  const ref = await startPractice(ctx, ctx.words.language, {
    title: ctx.t("practice-title"),
    player: ctx.t("practice-player"),
    siblings: [ctx.t("practice-sister"), ctx.t("practice-brother")],
    properties: [ctx.t("practice-sea"), ctx.t("practice-garden"), ctx.t("practice-city")],
  });
  ctx.answer.say("practice-intro");
  await showDraft(ctx, ref);
});

onTap(dm, BUTTONS.endPractice, async (ctx, division) => {
  if (!division.practice) refuse("refusal-old-button");
  await endPractice(ctx);
  ctx.answer.send(practiceEnded(ctx.words));
});
