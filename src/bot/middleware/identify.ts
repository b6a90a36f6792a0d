import type { Context, ErrorHandler, MiddlewareFn } from "grammy";
import { divisionAt, groupAt } from "../../actions/divisions.js";
import { personOf } from "../../actions/people.js";
import { languageSchema } from "../../division/charter.js";
import { DEFAULT_LANGUAGE } from "../../division/language.js";
import { Refusal } from "../../division/refusal.js";
import { cleanName } from "../../intake/names.js";
import type { Jobs } from "../../jobs/jobs.js";
import { short } from "../../views/phrases.js";
import { i18n, Words } from "../../views/words.js";
import { Answer } from "../answer.js";
import type { BotContext } from "../context.js";
import { isDm, remember } from "../context.js";
import { groupWords } from "../messages/chats.js";

export function isFromPerson({ from, chat }: Context): boolean {
  return from !== undefined && chat !== undefined && chat.type !== "channel";
}

async function wordsFor(ctx: BotContext): Promise<Words> {
  const { tx, actor, place, from } = ctx;
  if (!isDm(ctx)) {
    const division = await divisionAt(ctx, ctx.place);
    return division ? groupWords(division) : new Words((await groupAt(tx, place)).language);
  }
  const reported = languageSchema.safeParse(from?.language_code?.slice(0, 2)).data;
  const language = (await personOf(tx, actor.id)).language ?? reported;
  await remember(ctx, {
    hasDm: true,
    hasBlocked: ctx.myChatMember?.new_chat_member.status === "kicked" || undefined,
    language,
  });
  return new Words(language ?? DEFAULT_LANGUAGE);
}

/** Says who is acting and where, and sets the language until a handler knows which division it is about. */
export function identify(jobs: Jobs): MiddlewareFn<BotContext> {
  return async (ctx, next) => {
    const { from, chat, msg } = ctx;
    if (!from || !chat) return;
    const name = short(cleanName(`${from.first_name} ${from.last_name ?? ""}`), 80);
    // Outside forums a thread id merely marks a chain of replies.
    const inTopic = !isDm(ctx) && msg?.is_topic_message && msg.message_thread_id !== 1;
    ctx.actor = { id: from.id, name: name || (from.username ?? String(from.id)) };
    ctx.place = { chatId: chat.id, threadId: inTopic ? msg.message_thread_id : undefined };
    ctx.jobs = jobs;
    ctx.answer = new Answer(ctx);
    ctx.words = await wordsFor(ctx);
    await next();
  };
}

/** The plugin's own flavour would let `ctx.t` take any string, so ours stands in for it. */
export const translate = i18n.middleware() as unknown as MiddlewareFn<BotContext>;

export const explainRefusal: ErrorHandler<BotContext> = ({ error, ctx }) => {
  if (!(error instanceof Refusal)) throw error;
  ctx.answer.explain(...error.remarks);
};
