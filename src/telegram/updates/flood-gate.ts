import type { Update } from "grammy/types";
import { LRUCache } from "lru-cache";
import type { Tuning } from "../tuning.js";

const REMEMBERED_USERS = 20_000;
const WARNING_GAP_MS = 60_000;

/** Notices of the group's own life are never dropped, whoever caused them. */
function senderOf({ message, edited_message, callback_query }: Update): number | undefined {
  if (callback_query) return callback_query.from?.id;
  const sent = message ?? edited_message;
  if (!sent || sent.migrate_to_chat_id || sent.migrate_from_chat_id || sent.left_chat_member) return undefined;
  // All anonymous admins, of all groups, write as one user.
  return sent.sender_chat?.id ?? sent.from?.id;
}

/** A token bucket for each user. */
export class FloodGate {
  private readonly buckets = new LRUCache<number, { tokens: number; atMs: number; warnedMs: number }>({
    max: REMEMBERED_USERS,
  });

  constructor(private readonly tuning: Tuning) {}

  judge(update: Update): "pass" | "warn" | "drop" {
    const sender = senderOf(update);
    if (sender === undefined) return "pass";
    const { floodBurst, floodPerSecond } = this.tuning;
    const nowMs = performance.now();
    const bucket = this.buckets.get(sender) ?? { tokens: floodBurst, atMs: nowMs, warnedMs: -WARNING_GAP_MS };
    this.buckets.set(sender, bucket);
    bucket.tokens = Math.min(floodBurst, bucket.tokens + ((nowMs - bucket.atMs) / 1_000) * floodPerSecond);
    bucket.atMs = nowMs;
    if (bucket.tokens >= 1) {
      bucket.tokens--;
      return "pass";
    }
    if (nowMs - bucket.warnedMs < WARNING_GAP_MS) return "drop";
    bucket.warnedMs = nowMs;
    return "warn";
  }
}
