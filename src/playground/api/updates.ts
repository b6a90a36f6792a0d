import { randomInt } from "node:crypto";
import { EventEmitter } from "node:events";
import type { Update } from "grammy/types";
import { conflict } from "./api-error.js";
import { LIMITS } from "./limits.js";

export interface PendingUpdate {
  update: Update;
  chatId: number;
  expiresAtMs: number;
  /** A second delivery, which no offset confirms until it has gone out. */
  owed?: boolean;
}

/** Telegram takes an offset this far past its newest update for a stale one, and ignores it. */
const OFFSET_SLACK = 10;

/** Updates that the bot has yet to confirm, and the one long poll that may wait for them. */
export class UpdateQueue {
  /** Emits `queued` with each update. */
  readonly events = new EventEmitter();
  /** Empty means all kinds. */
  allowedKinds: string[] = [];
  private readonly pending = new Set<PendingUpdate>();
  private readonly watchers = new Set<{ awaited: Set<PendingUpdate>; resolve: () => void }>();
  private nextId = randomInt(100_000_000, 900_000_000);
  private newest?: PendingUpdate;
  private endPoll?: (conflictReason?: string) => void;

  constructor(private readonly now: () => number) {}

  push(chatId: number, content: Omit<Update, "update_id">): void {
    const [kind = ""] = Object.keys(content);
    if (this.allowedKinds.length > 0 && !this.allowedKinds.includes(kind)) return;
    const expiresAtMs = this.now() + (content.callback_query ? LIMITS.tapWaitMs : LIMITS.messageWaitMs);
    this.newest = { update: { update_id: this.nextId++, ...content }, chatId, expiresAtMs };
    this.enqueue(this.newest);
  }

  repeat(update = this.newest?.update): void {
    if (!update) throw new Error("There is no update to deliver again");
    const subject = update.message ?? update.edited_message ?? update.my_chat_member ?? update.callback_query?.message;
    this.enqueue({ update, chatId: subject?.chat.id ?? 0, expiresAtMs: Number.POSITIVE_INFINITY, owed: true });
  }

  /** Takes over what an earlier run left unconfirmed, under the same ids. */
  resume(entries: PendingUpdate[]): void {
    for (const entry of entries) {
      this.nextId = entry.update.update_id + 1;
      this.enqueue(entry);
    }
  }

  /** The oldest updates that still wait. */
  peek(limit = Number.POSITIVE_INFINITY): PendingUpdate[] {
    const nowMs = this.now();
    const batch: PendingUpdate[] = [];
    for (const entry of this.pending) {
      if (entry.expiresAtMs < nowMs) this.confirm(entry);
      else if (batch.push(entry) >= limit) break;
    }
    return batch;
  }

  confirm(entry: PendingUpdate): void {
    this.pending.delete(entry);
    for (const watcher of this.watchers) {
      watcher.awaited.delete(entry);
      if (watcher.awaited.size > 0) continue;
      this.watchers.delete(watcher);
      watcher.resolve();
    }
  }

  dropAll(): void {
    for (const entry of this.pending) this.confirm(entry);
  }

  confirmed(): Promise<void> {
    if (this.pending.size === 0) return Promise.resolve();
    return new Promise((resolve) => this.watchers.add({ awaited: new Set(this.pending), resolve }));
  }

  async poll(offset: number, limit: number, timeoutMs: number): Promise<Update[]> {
    this.interrupt("terminated by other getUpdates request; make sure that only one bot instance is running");
    const firstKept = offset < 0 ? this.nextId + offset : offset;
    for (const entry of firstKept <= this.nextId + OFFSET_SLACK ? this.pending : []) {
      if (entry.update.update_id >= firstKept) break;
      if (!entry.owed) this.confirm(entry);
    }
    if (timeoutMs > 0 && this.peek(1).length === 0) await this.arrival(timeoutMs);
    return this.peek(limit).map((entry) => {
      entry.owed = false;
      return entry.update;
    });
  }

  /** Ends the waiting poll, with a 409 if there is a reason. */
  interrupt(conflictReason?: string): void {
    this.endPoll?.(conflictReason);
  }

  private enqueue(entry: PendingUpdate): void {
    this.pending.add(entry);
    this.interrupt();
    this.events.emit("queued", entry.update);
  }

  private arrival(timeoutMs: number): Promise<void> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => this.interrupt(), timeoutMs);
      this.endPoll = (conflictReason) => {
        clearTimeout(timer);
        this.endPoll = undefined;
        if (conflictReason) reject(conflict(conflictReason));
        else resolve();
      };
    });
  }
}
