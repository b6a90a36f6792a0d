import type { ConversationFlavor } from "@grammyjs/conversations";
import type { I18nFlavor } from "@grammyjs/i18n";
import type { Context } from "grammy";
import { personOf, updatePerson } from "../actions/people.js";
import type { KeyTaking } from "../division/remark.js";
import type { Account, Division, Place } from "../division/state.js";
import type { Jobs } from "../jobs/jobs.js";
import type { Input, Person, Prompt } from "../store/records.js";
import type { UpdateContext } from "../telegram/application.js";
import type { Words } from "../views/words.js";
import type { Answer } from "./answer.js";
import { groupWords, privateWords } from "./messages/chats.js";

export const GROUP: ("group" | "supergroup")[] = ["group", "supergroup"];

interface ChatFlavor {
  actor: Account;
  place: Place;
  jobs: Jobs;
  /** This chat's language, with the currency of the division in hand. For whatever holds users' text or amounts. */
  words: Words;
  i18n: I18nFlavor["i18n"];
  /** For fixed words. Fluent would put a variable in unescaped, so this takes none. */
  t(key: KeyTaking): string;
  answer: Answer;
  /** What was typed, captioned or tapped as a command of this bot. */
  command?: { name: string; argument: string; isAddressed: boolean };
  /** In a group, the bot's question that this message replies to. */
  prompt?: Prompt;
}

/** It is also the `Caller` of every action, and the `Work` of every message. */
export type BotContext = ConversationFlavor<UpdateContext & ChatFlavor>;

export function speak(ctx: BotContext, words: Words): void {
  ctx.words = words;
  ctx.i18n.useLocale(words.language);
}

export function isDm(ctx: Context): boolean {
  return ctx.chat?.type === "private";
}

/** Answers from here on use this division's currency, and the language that this chat reads. */
export async function speakOf(ctx: BotContext, division: Division): Promise<void> {
  speak(ctx, isDm(ctx) ? privateWords(await personOf(ctx.tx, ctx.actor.id), division) : groupWords(division));
}

export function remember({ tx, actor }: BotContext, patch: Partial<Person>): Promise<void> {
  return updatePerson(tx, actor.id, patch);
}

/** Tells this update's buttons from those of any other. */
export function tokenOf({ update }: Context): number {
  return update.update_id % 1_000_000_000;
}

/** What was sent, less any command. A photo counts as a file, so that its sender hears why it cannot be read. */
export function inputOf(ctx: BotContext): Input {
  const { text, caption, document, photo } = ctx.message ?? ctx.editedMessage ?? {};
  const sent = document ?? photo?.at(-1);
  const file = sent && { id: sent.file_id, name: document?.file_name, bytes: sent.file_size };
  return { text: ctx.command?.argument ?? text ?? caption ?? "", file };
}

export function hasContent({ file, text }: Input): boolean {
  return file !== undefined || text.trim() !== "";
}
