import { createServer } from "node:http";
import type { Update } from "grammy/types";
import type { Backend } from "./api/backend.js";
import { type FaultPicker, type FaultRule, pickerFor } from "./api/faults.js";
import { launchAddress } from "./api/launch.js";
import { listenOnLoopback, stopListening } from "./api/listening.js";
import { Taps } from "./api/taps.js";
import { UpdateQueue } from "./api/updates.js";
import type { WorldSettings } from "./api/world.js";
import { World, type WorldState } from "./api/world.js";
import { Gateway, type LoggedCall } from "./gateway.js";
import { Group, type GroupOptions } from "./people/group.js";
import { Person, type PersonOptions } from "./people/person.js";

export type { Call, Fault, FaultRule } from "./api/faults.js";
export type { Button, ChatMessage } from "./api/records.js";
export type { TapAnswer } from "./api/taps.js";
export type { Chat } from "./people/chat.js";
export type { Group, LoggedCall, Person };

export interface BotApiOptions {
  token: string;
  /** Any free port unless given. */
  port?: number;
  username?: string;
  /** On unless given, as in Telegram. */
  privacyMode?: boolean;
  /** Off for load runs: `calls` and `updates` stay empty, and a chat keeps only its newest messages. */
  log?: boolean;
  /** How many messages a chat keeps: all of them, or 100 with the log off. */
  historyLimit?: number;
  /** How long the bot has to answer a tap. */
  tapTimeoutMs?: number;
  /** The clock for message dates and for the expiry of updates. */
  now?: () => number;
  selfHosted?: WorldSettings["selfHosted"];
  plainMiniApps?: boolean;
  /** The chats of an earlier run. */
  state?: WorldState;
}

const UNLOGGED_HISTORY_MESSAGES = 100;

/** A local stand-in for Telegram: the Bot API over HTTP for a bot, and people and groups for whoever drives it. */
export class BotApiServer {
  /** Every finished call, oldest first. */
  readonly calls: LoggedCall[] = [];
  /** Every update that was queued for the bot, oldest first. */
  readonly updates: Update[] = [];
  readonly token: string;
  readonly backend: Backend;
  private readonly gateway: Gateway;
  private readonly http = createServer((request, response) => void this.gateway.handle(request, response));
  private origin = "";

  private constructor(options: BotApiOptions) {
    const {
      token,
      username = "haluka_bot",
      privacyMode = true,
      log = true,
      now = Date.now,
      selfHosted,
      plainMiniApps,
    } = options;
    const bot = { id: Number.parseInt(token, 10) || 1, is_bot: true, first_name: "Haluka", username };
    const historyLimit = options.historyLimit ?? (log ? Number.POSITIVE_INFINITY : UNLOGGED_HISTORY_MESSAGES);
    this.token = token;
    this.backend = {
      world: new World({ bot, privacyMode, historyLimit, now, selfHosted, plainMiniApps }, options.state),
      updates: new UpdateQueue(now),
      taps: new Taps(options.tapTimeoutMs ?? 15_000),
    };
    this.gateway = new Gateway(this.backend, token);
    // Closing idle connections would race the bot's next call, a fault that nobody asked for.
    this.http.keepAliveTimeout = 0;
    if (!log) return;
    this.onCall((call) => this.calls.push(call));
    this.backend.updates.events.on("queued", (update: Update) => this.updates.push(update));
  }

  static async start(options: BotApiOptions): Promise<BotApiServer> {
    const server = new BotApiServer(options);
    server.origin = await listenOnLoopback(server.http, options.port ?? 0);
    return server;
  }

  /** The bot's `apiRoot`. */
  get url(): string {
    return this.origin;
  }

  get username(): string {
    return this.backend.world.settings.bot.username;
  }

  setPrivacyMode(on: boolean): void {
    this.backend.world.settings.privacyMode = on;
  }

  person(name: string, options: PersonOptions = {}): Person {
    return Person.create(this.backend, name, options);
  }

  /** The bot is not in it until `addBot`. */
  group(title: string, options: GroupOptions): Group {
    return Group.create(this.backend, title, options);
  }

  /** The address that this person's app would load for a Mini App's button. */
  launch({ user }: Person, url: string): string {
    return launchAddress(url, user, this.token, this.backend.world.settings.now());
  }

  /** Resolves once the bot has confirmed every update so far. What it sends in answer may still be on its way. */
  confirmed(): Promise<void> {
    return this.backend.updates.confirmed();
  }

  /** Delivers an update again under the same id: the newest, unless one is given. */
  redeliver(update?: Update): void {
    this.backend.updates.repeat(update);
  }

  /** Makes every tap that still waits too old to answer. */
  expireTaps(): void {
    this.backend.taps.expireAll();
  }

  /** Returns a function that lifts the fault. Of several that fit a call, the oldest applies. */
  inject(fault: FaultRule | FaultPicker): () => void {
    const picker = typeof fault === "function" ? fault : pickerFor(fault);
    this.gateway.faults.add(picker);
    return () => void this.gateway.faults.delete(picker);
  }

  /** Observes each finished call, with the log on or off. Returns a function that stops it. */
  onCall(observer: (call: LoggedCall) => void): () => void {
    this.gateway.observers.add(observer);
    return () => void this.gateway.observers.delete(observer);
  }

  async close(): Promise<void> {
    this.backend.webhook?.stop();
    this.expireTaps();
    await stopListening(this.http);
    this.backend.updates.interrupt();
  }
}
