import type { Context } from "grammy";
import { Composer } from "grammy";
import type { Message } from "grammy/types";
import { divisionAt } from "../../actions/divisions.js";
import { personOf } from "../../actions/people.js";
import { appraiserOf } from "../../division/guards.js";
import { HOUR_MS } from "../../division/limits.js";
import { refuse } from "../../division/refusal.js";
import type { Account, Division } from "../../division/state.js";
import type { Prompt } from "../../store/records.js";
import { BUTTONS } from "../../views/buttons.js";
import type { BotContext } from "../context.js";
import { GROUP, inputOf, remember } from "../context.js";
import { askWhoItIs } from "./anonymous.js";

const LIST_PROMPTS = new Set(["appraisal", "roster", "more"]);

/** Takes this person's next reply to the bot in the group as an answer. */
export function expectReply(
  ctx: BotContext,
  { id }: Division,
  about: Prompt["about"],
  subject: Pick<Prompt, "holdingId" | "property"> = {},
) {
  return remember(ctx, { prompt: { divisionId: id, about, ...subject, askedAtMs: ctx.nowMs } });
}

/** In a forum every message "replies" to its topic's opening, which does not count. */
export function repliesToBot({ msg, me }: Context): boolean {
  const replied = msg?.reply_to_message;
  return replied?.from?.id === me.id && !replied.forum_topic_created;
}

/** A prompt is answered soon, and not by a reply to the board, under which the family may simply be talking. */
function answers(message: Message, { about, askedAtMs }: Prompt, nowMs: number): boolean {
  const buttons = message.reply_to_message?.reply_markup?.inline_keyboard.flat() ?? [];
  const isBoard = buttons.some(
    (button) => "callback_data" in button && BUTTONS.join.pattern.test(button.callback_data),
  );
  const isFile = message.document !== undefined || message.photo !== undefined;
  const lastsMs = (LIST_PROMPTS.has(about) ? 48 : 1) * HOUR_MS;
  return !isBoard && nowMs < askedAtMs + lastsMs && (!isFile || about === "roster");
}

/** Of the group's talk, lets through only replies to the bot, and says which question each one answers. */
export const prompts = new Composer<BotContext>();

prompts.chatType(GROUP).on("message", async (ctx, next) => {
  if (ctx.command) return next();
  const { tx, actor, message } = ctx;
  const division = await divisionAt(ctx, ctx.place);
  if (!division || !repliesToBot(ctx)) return;
  const promptOf = async ({ id }: Account) => {
    const { prompt } = await personOf(tx, id);
    return prompt?.divisionId === division.id && answers(message, prompt, ctx.nowMs) ? prompt : undefined;
  };
  if (message.sender_chat) {
    const asked = await Promise.all([division.organiser, appraiserOf(division)].map(promptOf));
    return (inputOf(ctx).file || asked.some(Boolean)) && askWhoItIs(ctx);
  }
  ctx.prompt = await promptOf(actor);
  // A tap by somebody who was asked nothing must leave an anonymous answer for the one who was.
  if (ctx.callbackQuery && !ctx.prompt && !inputOf(ctx).file) refuse("refusal-not-yours");
  await next();
  if (ctx.prompt && (await personOf(tx, actor.id)).prompt === ctx.prompt) await remember(ctx, { prompt: undefined });
});
