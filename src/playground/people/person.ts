import type { User } from "grammy/types";
import type { Backend } from "../api/backend.js";
import { START_PAYLOAD, startPayload } from "../api/keyboard.js";
import { LIMITS, longerThan } from "../api/limits.js";
import type { Button, ChatMessage, ChatRecord, DirectChat, StoredFile } from "../api/records.js";
import type { TapAnswer } from "../api/taps.js";
import { cutPaste, plain } from "../api/text.js";
import { ANONYMOUS_ADMIN, wireChat, wireMessage } from "../api/wire.js";
import { newFile } from "../api/world.js";
import { announceBotStatus, announceMessage } from "./announce.js";
import { Chat, matches } from "./chat.js";
import type { Group } from "./group.js";

const QUIET_REACTIONS_MS = 30 * 60_000;

export interface PersonOptions {
  lastName?: string;
  username?: string;
  /** The `language_code` of his Telegram app, which Telegram does not always give. */
  language?: string;
  id?: number;
}

export interface SendOptions {
  replyTo?: Pick<ChatMessage, "id">;
  topic?: number;
  /** Speak as the group itself, which only its admins can. */
  anonymous?: boolean;
}

export interface FileOptions extends SendOptions {
  caption?: string;
  /** Files that were chosen together share this id. */
  album?: string;
}

/** Somebody with a Telegram app. An act that the app would not allow throws. */
export class Person {
  readonly dm: Chat;

  constructor(
    private readonly backend: Backend,
    readonly id: number,
  ) {
    this.dm = new Chat(backend, id);
  }

  static create(backend: Backend, name: string, { lastName, username, language, id: given }: PersonOptions): Person {
    const id = given ?? backend.world.freshId("private");
    const user = { id, is_bot: false, first_name: name, last_name: lastName, username, language_code: language };
    backend.world.add<DirectChat>({ id, type: "private", user, status: "unstarted", messages: new Map() });
    return new Person(backend, id);
  }

  get user(): User {
    return this.record.user;
  }

  get name(): string {
    return this.user.first_name;
  }

  /** A long paste goes as several messages, and the last is returned. */
  say(chat: Chat, text: string, options: SendOptions = {}): ChatMessage {
    const last = cutPaste(text)
      .map((part) => this.send(chat, part, options))
      .at(-1);
    if (!last) throw new Error("An empty message cannot be sent");
    return last;
  }

  sendFile(chat: Chat, { name, bytes }: { name: string; bytes: Uint8Array | string }, options: FileOptions = {}) {
    return this.send(chat, options.caption ?? "", options, newFile("document", name, Buffer.from(bytes)));
  }

  sendPhoto(chat: Chat, bytes: Uint8Array, options: FileOptions = {}): ChatMessage {
    return this.send(chat, options.caption ?? "", options, newFile("photo", "photo.jpg", Buffer.from(bytes)));
  }

  sendSticker(chat: Chat, emoji = "👍", options: SendOptions = {}): ChatMessage {
    return this.send(chat, "", options, newFile("sticker", emoji, Buffer.from(emoji)));
  }

  edit({ chatId, id }: ChatMessage, text: string): ChatMessage {
    const { world } = this.backend;
    const chat = this.enter(chatId);
    const message = chat.messages.get(id);
    if (message?.from.id !== this.id) throw new Error(`${this.name} has no message ${id} to edit`);
    const edited = world.put(chat, { ...message, ...plain(text), editedAtMs: world.settings.now() });
    return announceMessage(this.backend, edited);
  }

  /** A reaction to an older message reaches the bot as an edit of it, with nothing changed. */
  react({ chatId, id }: ChatMessage): void {
    const { now } = this.backend.world.settings;
    const message = this.enter(chatId).messages.get(id);
    if (!message) throw new Error(`There is no message ${id} to react to`);
    if (!message.fromBot && now() - message.sentAtMs > QUIET_REACTIONS_MS)
      announceMessage(this.backend, { ...message, editedAtMs: now() });
  }

  /** The bot is never told. Others' messages in a group take an admin. */
  delete({ chatId, id, from }: ChatMessage): void {
    const chat = this.enter(chatId);
    if (from.id !== this.id && chat.type !== "private") this.mustAdminister(chat);
    this.backend.world.delete(chat, id);
  }

  /**
   * Taps a button, by its label or a part of it, on the message as given: an old record has the old buttons.
   * Resolves with the bot's answer, or with undefined if none came in time. A link is returned, not opened.
   */
  async tap(message: ChatMessage, which: string | RegExp | Button): Promise<TapAnswer | undefined> {
    const button = typeof which === "string" || which instanceof RegExp ? findButton(message, which) : which;
    if (button.callback_data === undefined) return { text: "", alert: false, url: button.url };
    return this.tapData(message, button.callback_data);
  }

  /** Sends any data as if a button of this message held it, as a forged client can. */
  tapData(message: ChatMessage, data: string): Promise<TapAnswer | undefined> {
    const chat = this.enter(message.chatId);
    if (Buffer.byteLength(data) > LIMITS.callbackDataBytes) throw new Error("No button can hold that much data");
    const current = chat.messages.get(message.id);
    const { id, answer } = this.backend.taps.open();
    const source = current ? wireMessage(chat, current) : { chat: wireChat(chat), message_id: message.id, date: 0 };
    this.backend.updates.push(chat.id, {
      callback_query: { id, from: this.user, message: source, chat_instance: String(chat.id), data },
    });
    return answer;
  }

  /** Opens the DM and presses Start. Takes a start link, a bare payload or nothing. */
  start(link = ""): ChatMessage {
    const isBare = link === "" || START_PAYLOAD.test(link);
    const payload = isBare ? link : startPayload(link, this.backend.world.settings.bot.username);
    if (payload === undefined) throw new Error(`${link} is not a start link of this bot`);
    this.unblock();
    return this.say(this.dm, `/start ${payload}`);
  }

  block(): void {
    if (this.record.status === "blocked") return;
    this.record.status = "blocked";
    announceBotStatus(this.backend, this.record, this.user, "member", "kicked");
  }

  unblock(): void {
    if (this.record.status !== "blocked") return;
    this.record.status = "open";
    announceBotStatus(this.backend, this.record, this.user, "kicked", "member");
  }

  deleteAccount(): void {
    this.record.status = "deactivated";
  }

  leave(group: Group): void {
    group.remove(this);
  }

  private get record(): DirectChat {
    return this.backend.world.directChat(this.id);
  }

  private enter(chatId: number): ChatRecord {
    const chat = this.backend.world.chat(chatId);
    const isIn = chat.type === "private" ? chat.id === this.id : (chat.members.get(this.id) ?? "left") !== "left";
    if (!isIn) throw new Error(`${this.name} is not in chat ${chatId}`);
    return chat;
  }

  private mustAdminister(chat: ChatRecord): void {
    if (chat.type === "private" || chat.members.get(this.id) === "member") {
      throw new Error(`${this.name} is not an admin of chat ${chat.id}`);
    }
  }

  private send({ id }: Chat, text: string, options: FileOptions, file?: StoredFile): ChatMessage {
    const chat = this.enter(id);
    if (file && longerThan(text, LIMITS.captionCharacters)) throw new Error("The caption is too long");
    if (options.anonymous) this.mustAdminister(chat);
    const replyTo = options.replyTo?.id;
    const topic = options.topic ?? chat.messages.get(replyTo ?? 0)?.topic;
    if (topic && (chat.type === "private" || !chat.topics.has(topic))) throw new Error(`There is no topic ${topic}`);
    if (chat.type === "private") {
      if (chat.status === "unstarted") chat.status = "open";
      if (chat.status !== "open") throw new Error(`${this.name} cannot write: the DM is ${chat.status}`);
    }
    const from = options.anonymous ? ANONYMOUS_ADMIN : this.user;
    const content = { from, ...plain(text), file, album: options.album, replyTo, topic };
    return announceMessage(this.backend, this.backend.world.post(chat, content));
  }
}

function findButton(message: ChatMessage, label: string | RegExp): Button {
  const buttons = message.buttons.flat();
  const button = buttons.find(({ text }) => text === label) ?? buttons.find(({ text }) => matches(text, label));
  if (!button) throw new Error(`No button matches ${label} among: ${buttons.map(({ text }) => text).join(" | ")}`);
  return button;
}
