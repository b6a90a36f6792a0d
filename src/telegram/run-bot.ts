import { setMaxListeners } from "node:events";
import type { Update, UserFromGetMe } from "grammy/types";
import type { Logger } from "pino";
import { durabilityWarnings } from "../store/durability.js";
import { Inbox } from "../store/inbox.js";
import { Outbox } from "../store/outbox/outbox.js";
import { RedisLink } from "../store/redis-link.js";
import { Store } from "../store/store.js";
import { Timers } from "../store/timers.js";
import type { RecordKind } from "../store/transaction.js";
import type { Application } from "./application.js";
import { Attendance } from "./attendance.js";
import { download } from "./download.js";
import { tuneHeap } from "./heap.js";
import { answering, type Listening, serve } from "./http.js";
import { describeError } from "./logging.js";
import { createMetrics } from "./metrics.js";
import { serveMonitoring } from "./monitoring.js";
import type { PageSettings } from "./pages.js";
import { pageListener } from "./pages.js";
import { Sender } from "./sender/sender.js";
import type { Services } from "./services.js";
import type { Route } from "./telegram.js";
import { Telegram } from "./telegram.js";
import { TimerRunner } from "./timer-runner.js";
import { DEFAULT_TUNING, type Tuning } from "./tuning.js";
import { Dispatcher } from "./updates/dispatcher.js";
import { Poller } from "./updates/poller.js";
import type { UpdateSource } from "./updates/source.js";
import { Webhook, type WebhookSettings } from "./updates/webhook.js";
import { pause, within } from "./waiting.js";

export interface BotOptions extends Route {
  /** A redis:// or rediss:// URL, or the path of a socket. */
  redisUrl: string;
  application: Application;
  logger: Logger;
  /** The bot refuses to start if any of these is stored in a newer format. */
  recordKinds?: readonly RecordKind<unknown>[];
  /** Feeds `work.nowMs` and decides which timers are due. Leases and pauses keep to real time. */
  clock?: () => number;
  /** Long polling unless given. */
  webhook?: WebhookSettings;
  /** Where /healthz and /metrics are served, if anywhere. */
  monitoring?: Listening;
  pages?: PageSettings;
  tuning?: Partial<Tuning>;
  /** Stops the bot, also while it still waits for Telegram or Redis to answer. */
  signal?: AbortSignal;
}

const REGISTRATION_TRIES = 3;
const IDLE_CHECK_MS = 3;

export class RunningBot {
  /** Resolves when the bot has stopped: with the reason, if it could not go on. */
  readonly stopped: Promise<Error | undefined>;
  me: UserFromGetMe | undefined;
  monitoringPort: number | undefined;
  pagesPort: number | undefined;
  private readonly halt = new AbortController();
  private readonly link: RedisLink;
  private readonly services: Services;
  private readonly sender: Sender;
  private timers: TimerRunner | undefined;
  private attendance: Attendance | undefined;
  private readonly servers: { close(): void }[] = [];
  private dispatcher: Dispatcher | undefined;
  private source: UpdateSource | undefined;
  private registering: Promise<void> | undefined;
  private stopping: Promise<void> | undefined;
  private onStopped: (reason: Error | undefined) => void = () => {};

  constructor(private readonly options: BotOptions) {
    const { application, logger, clock = Date.now } = options;
    const tuning = { ...DEFAULT_TUNING, ...options.tuning };
    const halted = this.halt.signal;
    setMaxListeners(0, halted);
    this.stopped = new Promise((resolve) => {
      this.onStopped = resolve;
    });
    this.link = new RedisLink(options.redisUrl, { logger, retryMs: tuning.retryMs, silenceMs: tuning.redisSilenceMs });

    const store = new Store(this.link);
    const outbox = new Outbox(this.link);
    const telegram = new Telegram(options, tuning, halted);
    const metrics = createMetrics(this.link, outbox, telegram);
    this.services = {
      application,
      store,
      telegram,
      logger,
      metrics,
      tuning,
      clock,
      halted,
      lend: (tx) => ({
        tx,
        nowMs: clock(),
        botUsername: this.me?.username ?? "",
        site: options.pages?.site,
        download: (fileId, mostBytes) => download(this.services, fileId, mostBytes),
      }),
      fail: (reason) => void this.end(tuning.stopGraceMs, reason),
    };
    this.sender = new Sender(this.services, outbox);
    store.listener = {
      offer: () => ({ room: this.sender.room, leaseMs: tuning.leaseMs }),
      onWritten: (claims, setTimers) => {
        this.sender.serve(claims);
        if (setTimers) void this.timers?.nudge();
      },
      onConflict: () => metrics.conflicts.inc(),
    };
  }

  async start(): Promise<void> {
    const { webhook, monitoring, pages, token, recordKinds = [], application, logger } = this.options;
    const { telegram, store, metrics, tuning, halted } = this.services;
    const isHealthy = () => this.link.available && !this.stopping;

    this.me = await telegram.identify(logger);
    await this.link.connect(tuning.redisPatienceMs);
    await store.refuseNewerData(recordKinds);
    for (const warning of await durabilityWarnings(this.link.client)) logger.warn(warning);
    if (monitoring) this.monitoringPort = this.own(await serveMonitoring(monitoring, metrics.registry, isHealthy)).port;

    const dispatcher = new Dispatcher(this.services, this.me);
    this.dispatcher = dispatcher;
    const inbox = new Inbox<Update>(this.link, this.me.id);
    for (const update of await inbox.list()) void dispatcher.handle(update, true);
    const page = pages && pageListener(this.services, pages, token, isHealthy);
    if (page && pages.listening) this.pagesPort = this.own(await serve(pages.listening, page)).port;
    if (webhook) {
      const source = new Webhook(this.services, dispatcher, webhook, isHealthy);
      const updates = answering((request) => source.answer(request));
      const others = (!pages?.listening && page) || updates;
      this.own(
        await serve(webhook, (request, response) => (source.takes(request) ? updates : others)(request, response)),
      );
      this.source = source;
    } else {
      this.source = new Poller(this.services, dispatcher, inbox);
    }
    this.attendance = new Attendance(this.services, this.link, this.source);
    this.timers = new TimerRunner(this.services, new Timers(this.link), this.attendance);
    void this.attendance.nudge();
    void this.sender.nudge();
    void this.timers.nudge();
    this.registering = telegram
      .insist(() => application.registerCommands(telegram.api, pages !== undefined), REGISTRATION_TRIES)
      .catch((error) => {
        if (!halted.aborted) logger.warn({ error: describeError(error) }, "The command menu was not registered");
      });
    await this.source.start();
    logger.info({ bot: this.me.username, mode: webhook ? "webhook" : "polling" }, "The bot is running");
  }

  /**
   * Resolves once no update is in hand (or, when polling, waiting at Telegram), no timer is due, and the outbox has
   * nothing to send but what waits for an unreachable chat or sits out a pause of several seconds.
   */
  async idle(): Promise<void> {
    await this.registering;
    while (!this.stopping && this.dispatcher && this.timers) {
      await this.source?.drained();
      await this.attendance?.nudge();
      await this.dispatcher.settled();
      const taken = this.dispatcher.taken + this.timers.taken;
      // The sender can set a timer and a timer can send, so the outbox is asked on both sides of the timers.
      const quiet = (await this.sender.isIdle()) && (await this.timers.isIdle()) && (await this.sender.isIdle());
      if (quiet && taken === this.dispatcher.taken + this.timers.taken) return;
      await pause(IDLE_CHECK_MS, this.halt.signal);
    }
  }

  /** Finishes what is in hand, for a short while, and hands back its leases. */
  stop(): Promise<void> {
    return this.end(this.services.tuning.stopGraceMs);
  }

  /** Drops everything at once, as a killed process would. */
  abandon(): Promise<void> {
    return this.end(0);
  }

  private end(graceMs: number, reason?: Error): Promise<void> {
    this.stopping ??= this.windDown(graceMs).then(() => this.onStopped(reason));
    return this.stopping;
  }

  private async windDown(graceMs: number): Promise<void> {
    const confirming = this.source?.stop();
    if (graceMs > 0) {
      await within(graceMs, Promise.all([confirming, this.dispatcher?.settled(), this.timers?.finish()]));
      await within(graceMs, this.sender.finish());
    }
    this.halt.abort();
    this.sender.stop();
    this.timers?.stop();
    this.attendance?.stop();
    this.link.close();
    for (const server of this.servers) server.close();
  }

  private own<Server extends { close(): void }>(server: Server): Server {
    this.servers.push(server);
    if (this.halt.signal.aborted) server.close();
    return server;
  }
}

/** Resolves once the bot takes updates. */
export async function runBot(options: BotOptions): Promise<RunningBot> {
  options.signal?.throwIfAborted();
  tuneHeap();
  const bot = new RunningBot(options);
  options.signal?.addEventListener("abort", () => void bot.stop());
  try {
    await bot.start();
  } catch (error) {
    await bot.abandon();
    throw error;
  }
  return bot;
}
