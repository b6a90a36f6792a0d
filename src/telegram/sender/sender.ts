import { WINDOW_ENTRIES } from "../../store/outbox/chat-functions.js";
import type { ChatClaim, ChatLease, Entry, Outbox, Settlement } from "../../store/outbox/outbox.js";
import type { Outgoing } from "../../store/outgoing.js";
import { describeError } from "../logging.js";
import type { Services } from "../services.js";
import { Ticker } from "../waiting.js";
import { Delivery } from "./delivery.js";
import { nextStep } from "./next-step.js";
import { Recovery } from "./recovery.js";

/** Room for every owner of a few large divisions to wait for a drawing, and still for everybody else. */
const MOST_CHATS = 4_000;
const CHATS_PER_CLAIM = 200;
/** `isIdle` waits for pauses up to this long, and for the leases of other processes. */
const IDLE_HORIZON_MS = 2_000;

type Slots = Map<string, number | undefined>;
type Outcome = { slot?: Settlement["slot"] } | { next: Settlement["next"] };

/** Empties the outbox: each leased chat on its own, one entry at a time, deleting each once Telegram has it. */
export class Sender {
  private readonly serving = new Map<ChatLease, Promise<unknown>>();
  private readonly recovery: Recovery;
  private readonly delivery: Delivery;
  private readonly ticker: Ticker;
  private stopping = false;

  constructor(
    private readonly services: Services,
    private readonly outbox: Outbox,
  ) {
    this.delivery = new Delivery(services);
    this.recovery = new Recovery(services, outbox);
    this.ticker = new Ticker(
      services.tuning.pollMs,
      () => this.claim(),
      (error) => this.logFault(error),
    );
  }

  get room(): number {
    return this.stopping ? 0 : Math.max(0, MOST_CHATS - this.serving.size);
  }

  nudge(): Promise<void> {
    return this.ticker.nudge();
  }

  serve(claims: ChatClaim[]): void {
    for (const { entries, ...lease } of claims) {
      const serving = this.drain(lease, entries)
        .catch((error) => this.logFault(error))
        .then(() => this.serving.delete(lease));
      this.serving.set(lease, serving);
    }
  }

  async isIdle(): Promise<boolean> {
    if (this.serving.size > 0) return false;
    await this.nudge();
    const due = await this.outbox.chatsDueWithin(Math.max(IDLE_HORIZON_MS, this.services.tuning.leaseMs));
    return due + this.serving.size === 0;
  }

  /** Ends each chat's current entry, and hands the chat back. */
  async finish(): Promise<void> {
    this.stopping = true;
    while (this.serving.size > 0) await Promise.all(this.serving.values());
  }

  stop(): void {
    this.ticker.stop();
  }

  private async claim(): Promise<void> {
    const { leaseMs, unreachableMs: waitMs } = this.services.tuning;
    const room = Math.min(this.room, CHATS_PER_CLAIM);
    const claims = await this.outbox.claim([...this.serving.keys()], room, { leaseMs, waitMs });
    this.serve(claims);
    if (claims.length === CHATS_PER_CLAIM) void this.nudge();
  }

  private async drain(lease: ChatLease, claimed: Entry[]): Promise<void> {
    const queue: Entry[] = [];
    const slots: Slots = new Map();
    let fetched: Entry[] | undefined = claimed;
    let lastId = "-";
    while (fetched) {
      for (const entry of fetched) {
        const { outgoing, shownId, id } = entry;
        if (!outgoing) this.services.logger.error({ chatId: lease.chatId }, "A stored message is corrupt; skipping it");
        else if ("slot" in outgoing && !slots.has(outgoing.slot)) slots.set(outgoing.slot, shownId);
        queue.push(entry);
        lastId = id;
      }
      const { count, outgoing } = nextStep(queue, slots);
      const outcome = await this.attempt(lease.chatId, outgoing, slots);
      if ("next" in outcome) {
        await this.outbox.settle(lease, { doneIds: [], ...outcome });
        return;
      }
      const doneIds = queue.splice(0, count).map(({ id }) => id);
      const next = { step: "continue", lastId, count: WINDOW_ENTRIES - queue.length } as const;
      fetched = await this.outbox.settle(lease, { doneIds, ...outcome, next });
    }
  }

  private async attempt(chatId: number, outgoing: Outgoing | undefined, slots: Slots): Promise<Outcome> {
    if (this.stopping) return { next: { step: "pause", ms: 0 } };
    if (!outgoing) return {};
    const name = "slot" in outgoing ? outgoing.slot : undefined;
    const shownId = name === undefined ? undefined : slots.get(name);
    try {
      const messageId = await this.delivery.deliver(chatId, outgoing, shownId, this.recovery.isSuspect(chatId));
      this.services.metrics.sends.inc({ outcome: "sent" });
      this.recovery.forget(chatId);
      if (name === undefined || messageId === shownId) return {};
      slots.set(name, messageId);
      return { slot: { name, messageId } };
    } catch (error) {
      this.services.halted.throwIfAborted();
      const next = await this.recovery.after(chatId, outgoing, error);
      return next ? { next } : {};
    }
  }

  private logFault(error: unknown): void {
    const { halted, logger } = this.services;
    if (!halted.aborted) logger.error({ error: describeError(error) }, "Cannot work on the outbox");
  }
}
