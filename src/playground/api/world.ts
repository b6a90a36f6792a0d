import { randomBytes, randomInt } from "node:crypto";
import { EventEmitter } from "node:events";
import type { BotCommand, User } from "grammy/types";
import type { ChatMessage, ChatRecord, DirectChat, GroupChat, StoredFile } from "./records.js";

export type Draft = Partial<Omit<ChatMessage, "id" | "chatId" | "fromBot" | "sentAtMs">> & { from: User };

export interface WorldState {
  chats: Map<number, ChatRecord>;
  lastMessageId: number;
  /** Command menus by `scope/language`, and descriptions by language; the default language is "". */
  commands: Map<string, BotCommand[]>;
  descriptions: Map<string, string>;
  shortDescriptions: Map<string, string>;
}

export interface WorldSettings {
  bot: User & { username: string };
  privacyMode: boolean;
  historyLimit: number;
  /** A self-hosted server serves no files. With `--local` it names them by their paths in this folder. */
  selfHosted?: { localFolder?: string };
  /** Telegram opens a Mini App only over HTTPS. The playground has no certificate. */
  plainMiniApps?: boolean;
  now: () => number;
}

/** Everything that Telegram would remember: chats, their messages and files, and the bot's profile. */
export class World {
  /** Emits `change` with a chat's id. */
  readonly events = new EventEmitter().setMaxListeners(0);
  readonly files = new Map<string, StoredFile>();

  constructor(
    readonly settings: WorldSettings,
    readonly state: WorldState = {
      chats: new Map(),
      lastMessageId: 0,
      commands: new Map(),
      descriptions: new Map(),
      shortDescriptions: new Map(),
    },
  ) {
    for (const chat of state.chats.values()) {
      for (const { file } of chat.messages.values()) if (file) this.files.set(file.id, file);
    }
  }

  /** Ids are random and pass 32 bits, as real ones do. */
  freshId(type: ChatRecord["type"]): number {
    const serial = randomInt(5_000_000_000, 8_000_000_000);
    const id = { private: serial, group: -serial, supergroup: -1_000_000_000_000 - serial }[type];
    return this.state.chats.has(id) ? this.freshId(type) : id;
  }

  add<Chat extends ChatRecord>(chat: Chat): Chat {
    if (this.state.chats.has(chat.id)) throw new Error(`There is already a chat with the id ${chat.id}`);
    this.state.chats.set(chat.id, chat);
    this.events.emit("change", chat.id);
    return chat;
  }

  chat(id: number): ChatRecord {
    const chat = this.state.chats.get(id);
    if (!chat) throw new Error(`There is no chat with the id ${id}`);
    return chat;
  }

  directChat(id: number): DirectChat {
    const chat = this.chat(id);
    if (chat.type !== "private") throw new Error(`Chat ${id} is a group`);
    return chat;
  }

  groupChat(id: number): GroupChat {
    const chat = this.chat(id);
    if (chat.type === "private") throw new Error(`Chat ${id} is a DM`);
    return chat;
  }

  post(chat: ChatRecord, draft: Draft): ChatMessage {
    // A supergroup numbers its own messages; all other chats share the bot's one sequence.
    const id = chat.type === "supergroup" ? ++chat.lastMessageId : ++this.state.lastMessageId;
    const fromBot = draft.from.id === this.settings.bot.id;
    if (fromBot && chat.type !== "private") chat.anotherBotSpokeLast = false;
    if (draft.file) this.files.set(draft.file.id, draft.file);
    const [oldest] = chat.messages.keys();
    if (oldest !== undefined && chat.messages.size >= this.settings.historyLimit) this.delete(chat, oldest);
    const sentAtMs = this.settings.now();
    return this.put(chat, { text: "", entities: [], buttons: [], ...draft, id, chatId: chat.id, fromBot, sentAtMs });
  }

  put(chat: ChatRecord, message: ChatMessage): ChatMessage {
    chat.messages.set(message.id, message);
    this.events.emit("change", chat.id);
    return message;
  }

  delete(chat: ChatRecord, messageId: number): void {
    const file = chat.messages.get(messageId)?.file;
    if (file) this.files.delete(file.id);
    chat.messages.delete(messageId);
    this.events.emit("change", chat.id);
  }
}

export function newFile(kind: StoredFile["kind"], name: string, bytes: Buffer): StoredFile {
  return { id: randomBytes(24).toString("base64url"), kind, name, bytes };
}
