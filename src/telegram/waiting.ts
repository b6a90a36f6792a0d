import { setTimeout as sleep } from "node:timers/promises";

/** Ends early, without throwing, if the signal is aborted. */
export function pause(ms: number, signal: AbortSignal): Promise<void> {
  return sleep(ms, undefined, { signal }).catch(() => {});
}

/** The promise's value, or `undefined` if it takes longer than `ms`. */
export async function within<T>(ms: number, promise: Promise<T>): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(resolve, ms, undefined);
  });
  try {
    return await Promise.race([promise, late]);
  } finally {
    clearTimeout(timer);
  }
}

/** Runs a step every so often, and at once when nudged. Steps never overlap. */
export class Ticker {
  private timer: NodeJS.Timeout | undefined;
  private current: Promise<void> = Promise.resolve();
  private queued: Promise<void> | undefined;
  private stopped = false;

  constructor(
    private readonly everyMs: number,
    private readonly step: () => Promise<void>,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Resolves after a step that began later than this call. */
  nudge(): Promise<void> {
    this.queued ??= this.current.then(() => {
      this.queued = undefined;
      this.current = this.runStep();
      return this.current;
    });
    return this.queued;
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
  }

  private async runStep(): Promise<void> {
    if (this.stopped) return;
    clearTimeout(this.timer);
    await this.step().catch((error) => this.stopped || this.onError(error));
    if (!this.stopped) this.timer = setTimeout(() => this.nudge(), this.everyMs);
  }
}
