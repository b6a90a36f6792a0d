/** Times and limits. The defaults suit a server; tests and simulations shorten them. */
export const DEFAULT_TUNING = {
  /** A dead process's chats and timers pass to another after this long. */
  leaseMs: 4_000,
  /** How often Redis is asked for due chats and timers. Leases are renewed then too, so keep it well under `leaseMs`. */
  pollMs: 250,
  /** The first pause after a failure. Each further one doubles it, up to `longestPauseMs`. */
  retryMs: 250,
  longestPauseMs: 30_000,
  /** What one second of a 429's `retry_after` lasts. */
  retryAfterSecondMs: 1_000,
  requestTimeoutMs: 30_000,
  uploadTimeoutMs: 120_000,
  downloadTimeoutMs: 60_000,
  drawingTimeoutMs: 300_000,
  longPollSeconds: 25,
  /** A webhook's update that takes longer gets a 503, and its handling goes on. */
  webhookAnswerMs: 5_000,
  /** How long to wait for Redis at the start. */
  redisPatienceMs: 15_000,
  redisSilenceMs: 20_000,
  /** How long messages wait for an unreachable chat, counted from the newest. */
  unreachableMs: 180 * 24 * 60 * 60 * 1_000,
  /** One user may send this many updates at once, and then `floodPerSecond`. */
  floodBurst: 1_000,
  floodPerSecond: 10,
  /** How long a stop waits for the updates in hand, and then for the messages on their way. */
  stopGraceMs: 3_000,
};

export type Tuning = typeof DEFAULT_TUNING;

export function pauseAfter(failures: number, { retryMs, longestPauseMs }: Tuning): number {
  return Math.min(retryMs * 2 ** (failures - 1), longestPauseMs);
}
