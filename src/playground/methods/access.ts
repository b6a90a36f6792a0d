import { badRequest, forbidden } from "../api/api-error.js";
import { integerOf, type Parameters } from "../api/parameters.js";
import type { ChatRecord, Permission } from "../api/records.js";
import type { World } from "../api/world.js";

const GENERAL_TOPIC = 1;

const DM_REFUSALS = {
  unstarted: "bot can't initiate conversation with a user",
  blocked: "bot was blocked by the user",
  deactivated: "user is deactivated",
};

/** The chat that a call names, if the bot may look at it. */
export function visibleChat(world: World, { chat_id }: Parameters): ChatRecord {
  if (chat_id === undefined || chat_id === "") throw badRequest("chat_id is empty");
  const chat = world.state.chats.get(integerOf(chat_id) ?? 0);
  if (!chat) throw badRequest("chat not found");
  if (chat.type === "private") return chat;
  if (chat.upgradedTo) {
    throw badRequest("group chat was upgraded to a supergroup chat", { migrate_to_chat_id: chat.upgradedTo });
  }
  if (chat.deleted) throw forbidden("the group chat was deleted");
  if (chat.bot === "kicked") throw forbidden(`bot was kicked from the ${chat.type} chat`);
  if (chat.bot === "left") throw forbidden(`bot is not a member of the ${chat.type} chat`);
  return chat;
}

/** The chat that a call names, if the bot may write in it. */
export function writableChat(world: World, params: Parameters): ChatRecord {
  const chat = visibleChat(world, params);
  if (chat.type === "private" && chat.status !== "open") throw forbidden(DM_REFUSALS[chat.status]);
  return chat;
}

export function requirePermission(chat: ChatRecord, permission: Permission): void {
  if (chat.type === "private" || chat.bot === "administrator" || !chat.forbidden?.includes(permission)) return;
  if (permission === "reactions") throw badRequest("REACTION_INVALID");
  throw badRequest(
    permission === "text" ? "CHAT_SEND_PLAIN_FORBIDDEN" : `not enough rights to send ${permission} to the chat`,
  );
}

/** The id of a topic that was deleted, or of any once topics are off, is ignored without a word. */
export function topicOf(chat: ChatRecord, params: Parameters): number | undefined {
  const topic = integerOf(params.message_thread_id);
  if (!topic) return undefined;
  if (chat.type === "private" || topic === GENERAL_TOPIC) throw badRequest("message thread not found");
  return chat.topics.has(topic) ? topic : undefined;
}

export function requireOpenTopic(chat: ChatRecord, topic = GENERAL_TOPIC): void {
  if (chat.type !== "private" && chat.bot !== "administrator" && chat.closedTopics?.has(topic))
    throw badRequest("TOPIC_CLOSED");
}
