import { extname } from "node:path";
import type { Chat, ChatMember, Message, User } from "grammy/types";
import { pictureOf } from "./picture.js";
import type { BotStatus, ChatMessage, ChatRecord, MemberStatus, StoredFile } from "./records.js";

// Our records in the JSON shapes of the Bot API.

export const ANONYMOUS_ADMIN: User = {
  id: 1087968824,
  is_bot: true,
  first_name: "Group",
  username: "GroupAnonymousBot",
};

const MIME_TYPES: Record<string, string> = {
  ".csv": "text/csv",
  ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
  ".json": "application/json",
  ".ods": "application/vnd.oasis.opendocument.spreadsheet",
  ".pdf": "application/pdf",
  ".png": "image/png",
  ".txt": "text/plain",
  ".xls": "application/vnd.ms-excel",
  ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

export const seconds = (ms: number) => Math.floor(ms / 1000);

export function wireChat(chat: ChatRecord): Chat {
  if (chat.type === "private") {
    const { first_name, last_name, username } = chat.user;
    return { id: chat.id, type: "private", first_name, last_name, username };
  }
  if (chat.type === "group") return { id: chat.id, type: "group", title: chat.title };
  return { id: chat.id, type: "supergroup", title: chat.title, is_forum: chat.forum || undefined };
}

export function wireMember(user: User, status: MemberStatus | BotStatus): ChatMember {
  if (status === "kicked") return { status, user, until_date: 0 };
  if (status === "creator") return { status, user, is_anonymous: false };
  if (status !== "administrator") return { status, user };
  return { status, user, is_anonymous: false, can_manage_chat: true, can_delete_messages: true } as ChatMember;
}

export function wireFile({ id, bytes }: StoredFile) {
  return { file_id: id, file_unique_id: id.slice(0, 16), file_size: bytes.length };
}

function wireAttachment(file: StoredFile): Partial<Message> {
  if (file.kind === "document") {
    const mime_type = MIME_TYPES[extname(file.name).toLowerCase()] ?? "application/octet-stream";
    return { document: { ...wireFile(file), file_name: file.name, mime_type } };
  }
  const { width = 512, height = 512 } = pictureOf(file.bytes) ?? {};
  const picture = { ...wireFile(file), width, height };
  if (file.kind === "photo") return { photo: [picture] };
  return { sticker: { ...picture, type: "regular", is_animated: false, is_video: false, emoji: file.name } };
}

function wireContent({ text, entities, file, service }: ChatMessage): Partial<Message> {
  const marked = entities.length > 0 ? entities : undefined;
  if (service) return service;
  if (file) return { ...wireAttachment(file), caption: text || undefined, caption_entities: marked };
  return { text, entities: marked };
}

export function wireMessage(chat: ChatRecord, message: ChatMessage, nested = false): Message {
  // A message in a topic counts as a reply to the topic's first, and a reply in a plain supergroup has a thread id.
  const answered = nested ? undefined : chat.messages.get(message.replyTo ?? message.topic ?? 0);
  return {
    message_id: message.id,
    from: message.from,
    sender_chat: message.from.id === ANONYMOUS_ADMIN.id ? wireChat(chat) : undefined,
    chat: wireChat(chat),
    date: seconds(message.sentAtMs),
    edit_date: message.editedAtMs && seconds(message.editedAtMs),
    message_thread_id: message.topic ?? (chat.type === "supergroup" ? message.replyTo : undefined),
    is_topic_message: message.topic ? true : undefined,
    media_group_id: message.album,
    reply_to_message: answered && wireMessage(chat, answered, true),
    reply_markup: message.buttons.length > 0 ? { inline_keyboard: message.buttons } : undefined,
    ...wireContent(message),
  } as Message;
}
