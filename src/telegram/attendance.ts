import type { RedisLink } from "../store/redis-link.js";
import type { Uptime } from "../store/uptime.js";
import { markUptime } from "../store/uptime.js";
import { describeError } from "./logging.js";
import type { Services } from "./services.js";
import type { UpdateSource } from "./updates/source.js";
import { Ticker } from "./waiting.js";

const MARK_EVERY_MS = 30_000;
/** Marks this far apart in real time mean that this process, or Redis, stood still. */
const STALL_MS = 4 * MARK_EVERY_MS;

/** Keeps the record of when the bot could be reached, so that nobody is counted silent for its absence. */
export class Attendance {
  private last: { clockMs: number; realMs: number; uptime: Uptime } | undefined;
  private readonly ticker: Ticker;

  constructor(
    private readonly services: Services,
    private readonly link: RedisLink,
    private readonly source: UpdateSource,
  ) {
    this.ticker = new Ticker(
      services.tuning.pollMs,
      () => this.mark(),
      (error) => services.logger.error({ error: describeError(error) }, "Cannot note the uptime"),
    );
  }

  nudge(): Promise<void> {
    return this.ticker.nudge();
  }

  stop(): void {
    this.ticker.stop();
  }

  /** With `catchUp`, first waits until all that was sent before now has been handled. */
  async uptime(catchUp: boolean): Promise<Uptime> {
    if (catchUp) await this.source.caughtUp();
    await this.nudge();
    // Out of touch, the bot is as good as away right now.
    const nowMs = this.services.clock();
    return this.last?.uptime ?? { backAtMs: nowMs, steadySinceMs: nowMs };
  }

  private async mark(): Promise<void> {
    const { last } = this;
    const [clockMs, realMs] = [this.services.clock(), performance.now()];
    if (!this.source.inTouch) {
      this.last = undefined;
      return;
    }
    if (last && Math.max(Math.abs(clockMs - last.clockMs), realMs - last.realMs) < MARK_EVERY_MS) return;
    const unbroken = last !== undefined && realMs - last.realMs < STALL_MS;
    this.last = { clockMs, realMs, uptime: await markUptime(this.link, clockMs, unbroken) };
  }
}
