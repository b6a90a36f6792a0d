import { Composer, GrammyError } from "grammy";
import { divisionAt, groupAt, latestDivision, liveDivisionsInChat, updateGroup } from "../../actions/divisions.js";
import { noteBotRemoved, relocateGroup } from "../../actions/groups.js";
import { divisionsOf } from "../../actions/people.js";
import type { Division } from "../../division/state.js";
import { hasEnded, holdingsOf } from "../../division/state.js";
import type { Work } from "../../telegram/application.js";
import { greeting } from "../../views/guidance.js";
import { nameList } from "../../views/phrases.js";
import { screen } from "../../views/screen.js";
import type { BotContext } from "../context.js";
import { GROUP, isDm, speakOf } from "../context.js";
import { closeInGroup, slots, tellGroup } from "../messages/chats.js";
import { publish, showBoard } from "../messages/publish.js";

/** Adding the bot by a link brings both a membership update and a /start. */
const GREETING_GAP_MS = 60_000;
/** Supergroups have ids below this. */
const LOWEST_BASIC_GROUP_ID = -1_000_000_000_000;

export async function greet(ctx: BotContext): Promise<void> {
  const { tx, place, nowMs } = ctx;
  const { greetedAtMs } = await groupAt(tx, place);
  if (greetedAtMs !== undefined && nowMs < greetedAtMs + GREETING_GAP_MS) return ctx.answer.confirm();
  await updateGroup(tx, place, { greetedAtMs: nowMs });
  ctx.answer.show(slots.greeting(nowMs), greeting(ctx.words), "anew");
}

/** A group that becomes a supergroup gets a new id, and its divisions follow it. */
export async function followGroup(work: Work, fromChatId: number, toChatId: number): Promise<void> {
  const { tx, nowMs } = work;
  const [from, to] = [{ chatId: fromChatId }, { chatId: toChatId }];
  const { greetedAtMs } = await groupAt(tx, to);
  tx.redirect(fromChatId, toChatId);
  const moved = await relocateGroup(work, from, to);
  // An upgrade also reports the bot as joining the new chat, before its notice or after. That calls for no greeting.
  await updateGroup(tx, to, { greetedAtMs: nowMs });
  if (moved && greetedAtMs !== undefined) closeInGroup(work, to, slots.greeting(greetedAtMs));
  if (!moved) return;
  for (const change of moved.cancelled) await publish(work, change);
  showBoard(work, moved.live, true);
}

/** Only a refused call tells what a group has become. */
function newIdOf({ api }: BotContext, chatId: number): Promise<number | undefined> {
  return api.sendChatAction(chatId, "typing").then(
    () => undefined,
    (error: unknown) => {
      // A passing failure says nothing about the group, so the update is tried again.
      if (!(error instanceof GrammyError) || error.error_code >= 429) throw error;
      return error.parameters.migrate_to_chat_id;
    },
  );
}

/** A supergroup's messages can come before the notice of its birth, so the sender's other groups are asked after. */
export async function followUnannouncedMigration(ctx: BotContext): Promise<void> {
  const { tx, place, actor } = ctx;
  if (ctx.chat?.type !== "supergroup" || place.threadId !== undefined || (await latestDivision(tx, place))) return;
  const isInBasicGroup = ({ chatId }: Division) => chatId < 0 && chatId > LOWEST_BASIC_GROUP_ID;
  const divisions = await divisionsOf(tx, actor.id);
  for (const { chatId } of divisions.filter((division) => !hasEnded(division) && isInBasicGroup(division))) {
    const movedTo = await newIdOf(ctx, chatId);
    if (movedTo === place.chatId) await followGroup(ctx, chatId, movedTo);
  }
  const division = await latestDivision(tx, place);
  if (division) await speakOf(ctx, division);
}

export const membership = new Composer<BotContext>();

/** The bot was added, removed, blocked or unblocked. While it is out, its messages wait. */
membership.on("my_chat_member", async (ctx) => {
  const { old_chat_member, new_chat_member } = ctx.myChatMember;
  const isOut = (status: string) => status === "left" || status === "kicked";
  if (isOut(new_chat_member.status)) return isDm(ctx) || noteBotRemoved(ctx, ctx.chatId);
  ctx.tx.resume(ctx.chatId);
  if (isDm(ctx) || !isOut(old_chat_member.status)) return;
  await followUnannouncedMigration(ctx);
  const live = await liveDivisionsInChat(ctx, ctx.chatId);
  for (const division of live) showBoard(ctx, division, true);
  if (live.length === 0) await greet(ctx);
});

// Anything else that comes from a chat shows that it can be reached.
membership.use((ctx, next) => {
  ctx.tx.resume(ctx.place.chatId);
  return next();
});

const group = membership.chatType(GROUP);

/** The messages from before an upgrade keep their buttons, and a tap on one counts in the supergroup. */
group.chatType("group").on("callback_query", async (ctx, next) => {
  const chatId = (await latestDivision(ctx.tx, ctx.place)) ? undefined : await newIdOf(ctx, ctx.chatId);
  if (chatId !== undefined) {
    ctx.place = { chatId };
    ctx.answer.tapped = undefined;
    const division = await latestDivision(ctx.tx, ctx.place);
    if (division) await speakOf(ctx, division);
  }
  await next();
});

group.on("message:migrate_to_chat_id", (ctx) => followGroup(ctx, ctx.chatId, ctx.message.migrate_to_chat_id));
group.on("message:migrate_from_chat_id", (ctx) => followGroup(ctx, ctx.message.migrate_from_chat_id, ctx.chatId));

group.on("message:left_chat_member", async (ctx) => {
  const { words, message } = ctx;
  const division = await divisionAt(ctx, ctx.place);
  if (!division || hasEnded(division)) return;
  const { organiser } = division;
  const own = holdingsOf(division, message.left_chat_member.id);
  const lines = [
    own.length > 0 && words.html("announce-owner-left", { names: nameList(words, own) }),
    organiser.id === message.left_chat_member.id && words.html("announce-organiser-left", { name: organiser.name }),
  ];
  if (lines.some(Boolean)) tellGroup(ctx, division, screen(words, lines));
});
