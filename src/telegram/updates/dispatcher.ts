import { Context } from "grammy";
import type { Update, UserFromGetMe } from "grammy/types";
import { KeyedMutex } from "../../store/keyed-mutex.js";
import { TAP_ANSWER_CHARACTERS, type TapAnswer, type UpdateContext } from "../application.js";
import { describeError } from "../logging.js";
import type { Services } from "../services.js";
import { retryDelayMs } from "../telegram.js";
import { pause } from "../waiting.js";
import { FloodGate } from "./flood-gate.js";

const TRIES = 3;
/** For work whose own call to Telegram met a passing fault. */
const TRIES_WHILE_TELEGRAM_FAILS = 6;
const TAP_ANSWER_TRIES = 4;
/** Bounds memory. Past it, updates stay with Telegram. */
const MOST_IN_HAND = 10_000;

type Handler = (ctx: UpdateContext) => unknown;

function chatOf({ message, edited_message, my_chat_member, callback_query }: Update): number | undefined {
  return (message ?? edited_message ?? my_chat_member ?? callback_query?.message)?.chat?.id ?? callback_query?.from?.id;
}

/** Takes each update to its atomic write: in order within a chat, and side by side across chats. */
export class Dispatcher {
  /** Counts every update taken, so that a caller can tell whether any came in meanwhile. */
  taken = 0;
  private readonly inHand = new Map<number, Promise<boolean>>();
  private readonly answering = new Set<Promise<unknown>>();
  private readonly chats = new KeyedMutex<number | undefined>();
  private readonly floodGate: FloodGate;

  constructor(
    private readonly services: Services,
    private readonly me: UserFromGetMe,
  ) {
    this.floodGate = new FloodGate(services.tuning);
  }

  get full(): boolean {
    return this.inHand.size >= MOST_IN_HAND;
  }

  /** True once the update may be confirmed; false if the bot stopped first. A `kept` update was admitted before. */
  handle(update: Update, kept = false): Promise<boolean> {
    const known = this.inHand.get(update.update_id);
    if (known) return known;
    const verdict = kept ? "pass" : this.floodGate.judge(update);
    if (verdict === "drop") {
      this.services.metrics.updates.inc({ outcome: "flood" });
      return Promise.resolve(true);
    }
    this.taken++;
    const handling = this.inChatOrder(update, verdict === "warn");
    this.inHand.set(update.update_id, handling);
    return handling;
  }

  /** Resolves once the updates now in hand are written, whatever comes in meanwhile. */
  async handled(): Promise<void> {
    await Promise.all(this.inHand.values());
  }

  async settled(): Promise<void> {
    while (this.inHand.size + this.answering.size > 0) await Promise.all([...this.inHand.values(), ...this.answering]);
  }

  private async inChatOrder(update: Update, flooding: boolean): Promise<boolean> {
    const { metrics, halted } = this.services;
    const startMs = performance.now();
    const release = await this.chats.acquire(chatOf(update));
    try {
      const outcome = flooding ? await this.apologise(update, "flood") : await this.insist(update);
      metrics.updates.inc({ outcome });
      metrics.updateSeconds.observe((performance.now() - startMs) / 1_000);
      return true;
    } catch (error) {
      if (halted.aborted) return false;
      this.services.logger.error({ updateId: update.update_id, error: describeError(error) }, "An update was dropped");
      return true;
    } finally {
      this.inHand.delete(update.update_id);
      release();
    }
  }

  private async insist(update: Update): Promise<string> {
    const { application, tuning, logger, halted } = this.services;
    for (let failures = 1; ; failures++) {
      try {
        return await this.write(update, (ctx) => application.middleware(ctx, async () => {}));
      } catch (error) {
        halted.throwIfAborted();
        const telegramDelayMs = retryDelayMs(error, failures, tuning);
        if (failures >= (telegramDelayMs === undefined ? TRIES : TRIES_WHILE_TELEGRAM_FAILS)) {
          const ids = { updateId: update.update_id, chatId: chatOf(update) };
          logger.error({ ...ids, error: describeError(error) }, "An update kept failing and was set aside");
          return this.apologise(update, "failed");
        }
        await pause(Math.min(telegramDelayMs ?? tuning.retryMs, tuning.longestPauseMs), halted);
      }
    }
  }

  private async apologise(update: Update, reason: "failed" | "flood"): Promise<string> {
    try {
      await this.write(update, (ctx) => this.services.application.apologise(ctx, reason));
    } catch {
      // The apology may need the very record that is corrupt. The update is still marked as seen.
      await this.write(update, () => {});
    }
    return reason;
  }

  private async write(update: Update, handler: Handler): Promise<string> {
    const { store, telegram, lend, halted } = this.services;
    halted.throwIfAborted();
    const downloads = new Map<string, Promise<Uint8Array>>();
    const result = await store.transact(
      async (tx) => {
        const work = lend(tx);
        const download = (fileId: string, mostBytes: number) => {
          const bytes = downloads.get(fileId) ?? work.download(fileId, mostBytes);
          downloads.set(fileId, bytes);
          return bytes;
        };
        // Middleware may change a message and the client, so each run gets its own. To a tap it only adds one.
        const context = new Context(
          update.callback_query ? { ...update } : structuredClone(update),
          telegram.createApi(),
          this.me,
        );
        const ctx: UpdateContext = Object.assign(context, work, { download });
        await handler(ctx);
        return ctx.tapAnswer;
      },
      { botId: this.me.id, updateId: update.update_id },
    );
    // The answer of a second run would tell of changes that were not made.
    if (update.callback_query) this.answerTap(update.callback_query.id, result.repeated ? undefined : result.value);
    return result.repeated ? "repeated" : "handled";
  }

  private answerTap(tapId: string, answer: TapAnswer = {}): void {
    const { telegram, logger } = this.services;
    const text = answer.text?.slice(0, TAP_ANSWER_CHARACTERS).replace(/\p{Surrogate}$/u, "");
    const answering: Promise<unknown> = telegram
      .insist(() => telegram.api.answerCallbackQuery(tapId, { ...answer, text }), TAP_ANSWER_TRIES)
      .catch((error) => logger.debug({ error: describeError(error) }, "A tap went unanswered"))
      .then(() => this.answering.delete(answering));
    this.answering.add(answering);
  }
}
