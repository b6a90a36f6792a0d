import { GrammyError, HttpError } from "grammy";
import { LRUCache } from "lru-cache";
import type { Outbox, Settlement } from "../../store/outbox/outbox.js";
import type { Outgoing } from "../../store/outgoing.js";
import { describeError } from "../logging.js";
import type { Services } from "../services.js";
import { floodWaitSeconds, hasCode, retryDelayMs, TokenRefused } from "../telegram.js";
import { pauseAfter } from "../tuning.js";
import { reportMute } from "./courier.js";
import { mayHavePosted, muteCauseOf, rejectionOf } from "./rejections.js";

/** A message whose answer was lost may have been posted, so it goes out no more often than this. */
const MOST_UNANSWERED_SENDS = 3;
/** After this many failures while Telegram is otherwise well, a file is given up and a text is tried in plainer forms. */
const SUSPECT_AFTER = 6;

type Next = Settlement["next"];

/** Decides what follows a failed delivery. */
export class Recovery {
  private readonly chats = new LRUCache<number, { failures: number; isSuspect: boolean }>({ max: 4_000 });

  constructor(
    private readonly services: Services,
    private readonly outbox: Outbox,
  ) {}

  isSuspect(chatId: number): boolean {
    return this.chats.get(chatId)?.isSuspect ?? false;
  }

  forget(chatId: number): void {
    this.chats.delete(chatId);
  }

  /** `undefined` to go on to the next entry. */
  async after(chatId: number, outgoing: Outgoing, error: unknown): Promise<Next | undefined> {
    const { store, tuning, logger, metrics } = this.services;
    const rejection = rejectionOf(error);
    const about = { chatId, error: describeError(error) };
    const toChatId = error instanceof GrammyError ? error.parameters.migrate_to_chat_id : undefined;
    if (toChatId) {
      metrics.sends.inc({ outcome: "migrated" });
      await store.transact(async (tx) => {
        tx.redirect(chatId, toChatId);
        tx.setTimer({ on: "migrated", fromChatId: chatId, toChatId }, 0);
      });
      return { step: "pause", ms: tuning.longestPauseMs };
    }
    if (rejection === "unreachable") {
      metrics.sends.inc({ outcome: "unreachable" });
      logger.info(about, "A chat is unreachable; its messages wait");
      return { step: "wait" };
    }
    // Anything but an answer from Telegram, or the lack of one, is our own fault with this entry.
    if (rejection === "content" || !(error instanceof GrammyError || error instanceof HttpError)) {
      logger.error(about, "A message cannot be sent in any form; skipping it");
      return this.skip(chatId, "dropped");
    }
    if (hasCode(error, 401)) this.services.fail(new TokenRefused());
    return this.tryLater(chatId, outgoing, error, rejection !== undefined);
  }

  private async tryLater(
    chatId: number,
    outgoing: Outgoing,
    error: GrammyError | HttpError,
    isMuted: boolean,
  ): Promise<Next | undefined> {
    const { telegram, tuning, logger, metrics } = this.services;
    const about = { chatId, error: describeError(error) };
    const failures = (this.chats.get(chatId)?.failures ?? 0) + 1;
    const isThrottled = error instanceof GrammyError && floodWaitSeconds(error) !== undefined;
    // An outage, a flood wait or a known mute says nothing against this entry, however long it lasts.
    const counts = isMuted
      ? muteCauseOf(error) === "other" && outgoing.kind !== "attachment"
      : !isThrottled && (await telegram.answers());
    if (
      counts &&
      mayHavePosted(error) &&
      (await this.outbox.countFailure(chatId, "unanswered")) >= MOST_UNANSWERED_SENDS
    ) {
      logger.warn(about, "A message was sent several times with no answer; taking it as delivered");
      return this.skip(chatId, "unconfirmed");
    }
    const isSuspect = counts && (await this.outbox.countFailure(chatId, "any")) >= SUSPECT_AFTER;
    this.chats.set(chatId, { failures, isSuspect });
    if (isMuted && (failures === 1 || failures % SUSPECT_AFTER === 0))
      await reportMute(this.services, chatId, muteCauseOf(error));
    metrics.sends.inc({ outcome: isMuted ? "muted" : isThrottled ? "throttled" : "failed" });
    logger[failures === 1 ? "warn" : "debug"](
      about,
      isMuted ? "A chat refuses messages; they wait" : "A message will be sent later",
    );
    return {
      step: isMuted ? "mute" : "pause",
      ms: retryDelayMs(error, failures, tuning) ?? pauseAfter(failures, tuning),
    };
  }

  private skip(chatId: number, outcome: "dropped" | "unconfirmed"): undefined {
    this.services.metrics.sends.inc({ outcome });
    this.forget(chatId);
  }
}
