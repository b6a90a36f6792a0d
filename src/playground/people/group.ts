import type { User } from "grammy/types";
import type { Backend } from "../api/backend.js";
import type { ChatMessage, GroupChat, MemberStatus, Permission, ServiceEvent } from "../api/records.js";
import { announceBotStatus, announceMessage } from "./announce.js";
import { Chat } from "./chat.js";

interface Member {
  user: User;
}

export interface GroupOptions {
  /** The first one is the group's creator. */
  members: Member[];
  admins?: Member[];
  /** A supergroup unless given. */
  kind?: "basic" | "supergroup" | "forum";
  /** Whether `getChatMember` refuses a bot that is not an admin. */
  hiddenMembers?: boolean;
  id?: number;
}

export class Group extends Chat {
  static create(backend: Backend, title: string, options: GroupOptions): Group {
    const { members, admins = [], kind = "supergroup", hiddenMembers = false } = options;
    const type = kind === "basic" ? "group" : "supergroup";
    const statuses = new Map<number, MemberStatus>(members.map(({ user }) => [user.id, "member"]));
    for (const { user } of admins) statuses.set(user.id, "administrator");
    if (members[0]) statuses.set(members[0].user.id, "creator");
    const chat = backend.world.add<GroupChat>({
      id: options.id ?? backend.world.freshId(type),
      type,
      title,
      forum: kind === "forum",
      hiddenMembers,
      members: statuses,
      bot: "left",
      anotherBotSpokeLast: false,
      // Message 1 is the group's creation, which makes 1 the id of a forum's General topic.
      lastMessageId: 1,
      topics: new Set(),
      messages: new Map(),
    });
    return new Group(backend, chat.id);
  }

  get title(): string {
    return this.record.title;
  }

  /** Adds the bot, or changes its rights if it is already in. */
  addBot({ by, admin = false }: { by?: Member; admin?: boolean } = {}): this {
    const chat = this.record;
    const actor = by?.user ?? this.creator;
    const was = chat.bot;
    chat.bot = admin ? "administrator" : "member";
    announceBotStatus(this.backend, chat, actor, was, chat.bot);
    if (was === "left" || was === "kicked") this.notify(actor, { new_chat_members: [this.backend.world.settings.bot] });
    return this;
  }

  removeBot({ by }: { by?: Member } = {}): void {
    const chat = this.record;
    const actor = by?.user ?? this.creator;
    announceBotStatus(this.backend, chat, actor, chat.bot, "kicked");
    this.notify(actor, { left_chat_member: this.backend.world.settings.bot });
    chat.bot = "kicked";
  }

  /** Adds a person, or changes the rights of one who is already in. */
  add({ user }: Member, { admin = false } = {}): void {
    const was = this.record.members.get(user.id) ?? "left";
    this.record.members.set(user.id, admin ? "administrator" : "member");
    if (was === "left") this.notify(user, { new_chat_members: [user] });
  }

  remove({ user }: Member): void {
    this.record.members.set(user.id, "left");
    this.notify(user, { left_chat_member: user });
  }

  /** Returns the topic's id. */
  createTopic(name: string): number {
    const chat = this.record;
    if (!chat.forum) throw new Error(`"${chat.title}" is not a forum`);
    const topic = chat.lastMessageId + 1;
    chat.topics.add(topic);
    const service = { forum_topic_created: { name, icon_color: 0x6fb9f0 } };
    announceMessage(this.backend, this.backend.world.post(chat, { from: this.creator, service, topic }));
    return topic;
  }

  deleteTopic(topic: number): void {
    const chat = this.record;
    chat.topics.delete(topic);
    for (const message of chat.messages.values()) {
      if (message.topic === topic) this.backend.world.delete(chat, message.id);
    }
  }

  /** 1 is General. */
  setTopicClosed(topic: number, closed: boolean): void {
    const chat = this.record;
    chat.closedTopics ??= new Set();
    chat.closedTopics[closed ? "add" : "delete"](topic);
  }

  turnTopicsOff(): void {
    const chat = this.record;
    Object.assign(chat, { forum: false, topics: new Set(), closedTopics: undefined });
    for (const message of chat.messages.values()) this.backend.world.put(chat, { ...message, topic: undefined });
  }

  /** Sets all that the group's default permissions deny. The bot is not told. */
  forbid(...permissions: Permission[]): void {
    this.record.forbidden = permissions;
  }

  /** From now until our bot speaks again, privacy mode keeps bare commands from it. */
  anotherBotSpeaks(): void {
    this.record.anotherBotSpokeLast = true;
  }

  /** Becomes a supergroup with a new id. With `lateNotice`, the bot is told only when `sendNotice` is called. */
  upgrade({ lateNotice = false, by }: { lateNotice?: boolean; by?: Member } = {}): {
    oldId: number;
    sendNotice: () => void;
  } {
    const { world } = this.backend;
    const old = this.record;
    if (old.type !== "group") throw new Error(`"${old.title}" is already a supergroup`);
    const id = world.freshId("supergroup");
    const next = world.add<GroupChat>({ ...old, id, type: "supergroup", upgradedFrom: old.id, messages: new Map() });
    old.upgradedTo = id;
    this.currentId = id;
    const notices = [
      world.post(old, { from: this.creator, service: { migrate_to_chat_id: id } }),
      world.post(next, { from: this.creator, service: { migrate_from_chat_id: old.id } }),
    ];
    const sendNotice = () => {
      for (const notice of notices.splice(0)) announceMessage(this.backend, notice);
    };
    // The bot is also reported as joining the new chat.
    if (next.bot === "member" || next.bot === "administrator")
      announceBotStatus(this.backend, next, by?.user ?? this.creator, "left", next.bot);
    if (!lateNotice) sendNotice();
    return { oldId: old.id, sendNotice };
  }

  delete(): void {
    this.record.deleted = true;
  }

  private get record(): GroupChat {
    return this.backend.world.groupChat(this.id);
  }

  private get creator(): User {
    const [id] = this.record.members.keys();
    if (id === undefined) throw new Error(`"${this.title}" has no members`);
    return this.backend.world.directChat(id).user;
  }

  private notify(from: User, service: ServiceEvent): ChatMessage {
    return announceMessage(this.backend, this.backend.world.post(this.record, { from, service }));
  }
}
