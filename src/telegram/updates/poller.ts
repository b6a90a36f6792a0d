import { GrammyError } from "grammy";
import type { Update } from "grammy/types";
import type { Inbox } from "../../store/inbox.js";
import { describeError } from "../logging.js";
import type { Services } from "../services.js";
import { forGrammy, hasCode, retryDelayMs, TokenRefused, UPDATE_KINDS } from "../telegram.js";
import { pauseAfter } from "../tuning.js";
import { pause, within } from "../waiting.js";
import type { Dispatcher } from "./dispatcher.js";
import type { UpdateSource } from "./source.js";

/** Telegram hands over at most this many, starting at the oldest unconfirmed update. */
const BATCH_UPDATES = 100;
/** While an update is unconfirmed Telegram answers at once, so later ones are asked for at this pace. */
const BUSY_POLL_MS = 50;
/** The pace slows to this while nothing new comes, in case the server cuts short a request repeated too soon. */
const SLOWEST_POLL_MS = 500;
/** Updates that hold back a full batch for this long move to the inbox. */
const LONGEST_HOLD_MS = 200;

interface Fetched {
  update: Update;
  handling: Promise<unknown>;
  /** Written, or kept in the inbox. */
  safe: boolean;
}

/** Long polling that confirms an update only when Redis has it. grammY's own loops confirm earlier. */
export class Poller implements UpdateSource {
  inTouch = false;
  private batch: Fetched[] = [];
  /** How many polls in a row brought only updates that were known. */
  private vainPolls = 0;
  private request = new AbortController();
  private readonly stopping = new AbortController();
  private readonly waiters = new Set<{ untilEmpty: boolean; resolve(): void }>();
  private running: Promise<void> = Promise.resolve();

  constructor(
    private readonly services: Services,
    private readonly dispatcher: Dispatcher,
    private readonly inbox: Inbox<Update>,
  ) {}

  async start(): Promise<void> {
    const { telegram, logger } = this.services;
    await telegram.insist(() => telegram.api.deleteWebhook(), Number.POSITIVE_INFINITY, logger);
    this.running = this.run();
  }

  /** A busy bot may never get an empty answer, but one that is not full holds all that Telegram had. */
  async caughtUp(): Promise<void> {
    await this.nextAnswer(false);
    await this.dispatcher.handled();
  }

  drained(): Promise<void> {
    return this.nextAnswer(true);
  }

  /** Takes no more updates, and confirms those that get written. */
  async stop(): Promise<void> {
    this.stopping.abort();
    this.request.abort();
    for (const { resolve } of this.waiters) resolve();
    await this.running;
    if (this.batch.length === 0) return;
    await Promise.all(this.batch.map(({ handling }) => handling));
    await this.services.telegram.api.getUpdates({ offset: this.offset(), limit: 1 }).catch(() => {});
  }

  private nextAnswer(untilEmpty: boolean): Promise<void> {
    if (this.stopping.signal.aborted) return Promise.resolve();
    return new Promise((resolve) => {
      this.waiters.add({ untilEmpty, resolve });
      this.request.abort();
    });
  }

  /** With nothing to confirm there is no offset, since after a silent week the next id may be lower. */
  private offset(): number | undefined {
    if (this.batch.length === 0) return undefined;
    const oldest = this.batch.find(({ safe }) => !safe);
    return oldest?.update.update_id ?? Math.max(...this.batch.map(({ update }) => update.update_id)) + 1;
  }

  private async run(): Promise<void> {
    let failures = 0;
    // A request that we gave up can still reach Telegram after the next one, and end it as a rival poller would.
    let gaveUp = false;
    while (!this.stopping.signal.aborted) {
      this.request = new AbortController();
      try {
        await this.poll();
        failures = 0;
        await this.makeWay();
      } catch (error) {
        const wasOurOwn = gaveUp && hasCode(error, 409);
        gaveUp = this.request.signal.aborted;
        if (gaveUp || wasOurOwn) continue;
        if (hasCode(error, 401)) return this.services.fail(new TokenRefused());
        this.inTouch = false;
        this.explain(error);
        const { tuning } = this.services;
        await pause(retryDelayMs(error, ++failures, tuning) ?? pauseAfter(failures, tuning), this.stopping.signal);
      }
    }
  }

  private async poll(): Promise<void> {
    const { telegram, tuning } = this.services;
    const asking = [...this.waiters];
    const waits = asking.length === 0 && this.inTouch;
    const updates = await telegram.polling.getUpdates(
      { offset: this.offset(), timeout: waits ? tuning.longPollSeconds : 0, allowed_updates: UPDATE_KINDS },
      forGrammy(this.request.signal),
    );
    if (this.stopping.signal.aborted) return;
    this.inTouch = true;
    const known = new Map(this.batch.map((fetched) => [fetched.update.update_id, fetched]));
    const batch = updates.map((update) => known.get(update.update_id) ?? this.take(update));
    const [first] = batch;
    const isVain = first !== undefined && updates.every(({ update_id }) => known.has(update_id));
    this.vainPolls = isVain ? this.vainPolls + 1 : 0;
    // An answer that was cut short must not make us forget the updates behind it.
    this.batch = isVain ? this.batch.slice(this.batch.indexOf(first)) : batch;
    const isAll = !isVain && updates.length < BATCH_UPDATES;
    for (const waiter of asking.filter(({ untilEmpty }) => (untilEmpty ? updates.length === 0 : isAll))) {
      this.waiters.delete(waiter);
      waiter.resolve();
    }
  }

  private take(update: Update): Fetched {
    const handling = this.dispatcher.handle(update).then((written) => {
      fetched.safe ||= written;
    });
    const fetched: Fetched = { update, handling, safe: false };
    return fetched;
  }

  private async makeWay(): Promise<void> {
    const oldest = this.batch.find(({ safe }) => !safe);
    if (!oldest) return;
    await within(BUSY_POLL_MS, Promise.all(this.batch.map(({ handling }) => handling)));
    if (oldest.safe) return;
    if (this.batch.length < BATCH_UPDATES || this.dispatcher.full) {
      await within(Math.min(BUSY_POLL_MS * this.vainPolls ** 2, SLOWEST_POLL_MS), oldest.handling);
      return;
    }
    await within(LONGEST_HOLD_MS, oldest.handling);
    if (oldest.safe) return;
    const slow = this.batch.filter(({ safe }) => !safe);
    await this.inbox.keep(slow.map(({ update }) => update));
    for (const fetched of slow) fetched.safe = true;
  }

  private explain(error: unknown): void {
    const { logger } = this.services;
    if (!(error instanceof GrammyError) || error.error_code !== 409) {
      logger.warn({ error: describeError(error) }, "Cannot fetch updates; trying again");
    } else if (error.description.includes("webhook")) {
      logger.error("Another process has set a webhook for this token. Stop one of the two; restart this one to poll");
    } else {
      logger.error("Another process polls with this token. Stop one of the two, or use WEBHOOK_URL for replicas");
    }
  }
}
