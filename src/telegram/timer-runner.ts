import { LRUCache } from "lru-cache";
import type { Timer } from "../store/timers.js";
import { readTimer, type TimerLease, type Timers } from "../store/timers.js";
import type { Work } from "./application.js";
import type { Attendance } from "./attendance.js";
import { describeError } from "./logging.js";
import type { Services } from "./services.js";
import { pause, Ticker } from "./waiting.js";

const MOST_AT_ONCE = 64;
const QUICK_TRIES = 3;
const LONGEST_REST_MS = 60 * 60 * 1_000;

/** Runs due timers. One that fails is never dropped, since it may be the one that computes a result. */
export class TimerRunner {
  /** Counts every timer taken, so that a caller can tell whether any ran meanwhile. */
  taken = 0;
  private unfinished = 0;
  private readonly running = new Map<TimerLease, Promise<void>>();
  private readonly rests = new LRUCache<string, number>({ max: 10_000 });
  private readonly ticker: Ticker;
  private stopping = false;

  constructor(
    private readonly services: Services,
    private readonly timers: Timers,
    private readonly attendance: Attendance,
  ) {
    this.ticker = new Ticker(
      services.tuning.pollMs,
      () => this.claim(),
      (error) => services.logger.error({ error: describeError(error) }, "Cannot read the timers"),
    );
  }

  nudge(): Promise<void> {
    return this.ticker.nudge();
  }

  async isIdle(): Promise<boolean> {
    await this.nudge();
    return this.unfinished + this.running.size === 0;
  }

  async finish(): Promise<void> {
    this.stopping = true;
    await Promise.all(this.running.values());
  }

  stop(): void {
    this.ticker.stop();
  }

  private async claim(): Promise<void> {
    const { tuning, clock, logger, halted } = this.services;
    const room = this.stopping ? 0 : MOST_AT_ONCE - this.running.size;
    const times = { leaseMs: tuning.leaseMs, clockMs: clock() };
    const { leases, unfinished } = await this.timers.claim([...this.running.keys()], room, times);
    this.unfinished = unfinished;
    for (const lease of leases) {
      this.taken++;
      const running = this.insist(lease)
        .catch((error) => halted.aborted || logger.error({ error: describeError(error) }, "Cannot rest a timer"))
        .then(() => {
          this.running.delete(lease);
          void this.nudge();
        });
      this.running.set(lease, running);
    }
  }

  private async insist(lease: TimerLease): Promise<void> {
    const { application, store, lend, tuning, metrics, logger, halted } = this.services;
    for (let tries = 1; ; tries++) {
      try {
        const work = await this.prepare(readTimer(lease.name));
        // A stop ends the wait for updates early, so the timer is left for the next start.
        if (this.stopping) return await this.timers.rest(lease, 0);
        const { repeated } = await store.transact((tx) => work(lend(tx)), { timer: lease });
        this.rests.delete(lease.name);
        return metrics.timers.inc({ outcome: repeated ? "superseded" : "done" });
      } catch (error) {
        halted.throwIfAborted();
        if (tries === QUICK_TRIES) {
          logger.error({ timer: lease.name, error: describeError(error) }, "A timer kept failing; it will run later");
          break;
        }
        await pause(tuning.retryMs, halted);
      }
    }
    metrics.timers.inc({ outcome: "failed" });
    const rests = this.rests.get(lease.name) ?? 0;
    this.rests.set(lease.name, rests + 1);
    await this.timers.rest(lease, Math.min(tuning.longestPauseMs * 2 ** rests, LONGEST_REST_MS));
    const timer = readTimer(lease.name);
    if (timer.on === "task") await store.transact((tx) => application.onTaskFailing(lend(tx), timer.task));
  }

  private async prepare(timer: Timer): Promise<(work: Work) => Promise<void>> {
    const { application, clock } = this.services;
    if (timer.on === "unreachable") return (work) => application.onUnreachable(work, timer.chatId, timer.reportTo);
    if (timer.on === "muted") return (work) => application.onMuted(work, timer.chatId, timer.cause);
    if (timer.on === "migrated") return (work) => application.onMigrated(work, timer.fromChatId, timer.toChatId);
    const awaitsUpdates = application.awaitsUpdates(timer.task);
    const askedAtMs = clock();
    const uptime = await this.attendance.uptime(awaitsUpdates);
    // What was sent during the wait may not have been handled, so the task acts as of the wait's start.
    const asOf = awaitsUpdates ? { nowMs: Math.max(askedAtMs, uptime.backAtMs) } : {};
    return (work) => application.runTask({ ...work, ...asOf }, timer.task, uptime);
  }
}
