import type { MessageEntity, User } from "grammy/types";

export interface Button {
  text: string;
  style?: "primary" | "success" | "danger";
  callback_data?: string;
  url?: string;
  web_app?: { url: string };
  copy_text?: { text: string };
}

export interface StoredFile {
  id: string;
  kind: "document" | "photo" | "sticker";
  name: string;
  bytes: Buffer;
}

export type ServiceEvent =
  | { new_chat_members: User[] }
  | { left_chat_member: User }
  | { migrate_to_chat_id: number }
  | { migrate_from_chat_id: number }
  | { forum_topic_created: { name: string; icon_color: number } };

/** A message as it stood at one moment. An edit makes a new record, so an old one still holds the old buttons. */
export interface ChatMessage {
  readonly id: number;
  readonly chatId: number;
  readonly from: User;
  readonly fromBot: boolean;
  readonly sentAtMs: number;
  readonly editedAtMs?: number;
  /** The text or the caption, with its markup parsed away. */
  readonly text: string;
  readonly entities: MessageEntity[];
  readonly buttons: Button[][];
  readonly forceReply?: { placeholder: string };
  readonly file?: StoredFile;
  readonly album?: string;
  /** The id of the message that this one answers. */
  readonly replyTo?: number;
  readonly topic?: number;
  readonly reaction?: string;
  readonly service?: ServiceEvent;
}

interface History {
  id: number;
  messages: Map<number, ChatMessage>;
}

export interface DirectChat extends History {
  type: "private";
  user: User;
  status: "unstarted" | "open" | "blocked" | "deactivated";
}

export type MemberStatus = "creator" | "administrator" | "member" | "left";
export type BotStatus = "administrator" | "member" | "left" | "kicked";

export type Permission = "text" | "photos" | "documents" | "reactions";

export interface GroupChat extends History {
  type: "group" | "supergroup";
  title: string;
  forum: boolean;
  hiddenMembers: boolean;
  members: Map<number, MemberStatus>;
  bot: BotStatus;
  anotherBotSpokeLast: boolean;
  lastMessageId: number;
  topics: Set<number>;
  closedTopics?: Set<number>;
  /** What the group's default permissions deny to a bot that is no admin. */
  forbidden?: Permission[];
  deleted?: boolean;
  upgradedTo?: number;
  upgradedFrom?: number;
}

export type ChatRecord = DirectChat | GroupChat;
