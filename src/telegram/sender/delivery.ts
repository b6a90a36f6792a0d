import { Semaphore } from "async-mutex";
import type { Attachment, Outgoing } from "../../store/outgoing.js";
import type { DrawnFile } from "../application.js";
import { describeError } from "../logging.js";
import type { Services } from "../services.js";
import { within } from "../waiting.js";
import type { Content } from "./courier.js";
import { Courier } from "./courier.js";

const DRAWINGS_AT_ONCE = 2;
const CALLS_AT_ONCE = 256;

/** Turns one outbox entry into calls to Telegram. */
export class Delivery {
  private readonly drawings = new Semaphore(DRAWINGS_AT_ONCE);
  private readonly calls = new Semaphore(CALLS_AT_ONCE);

  constructor(private readonly services: Services) {}

  /** `shownId` is the message that holds the entry's slot. Gives the one that holds it afterwards. */
  async deliver(
    chatId: number,
    outgoing: Outgoing,
    shownId: number | undefined,
    isSuspect: boolean,
  ): Promise<number | undefined> {
    const courier = new Courier(this.services, chatId, isSuspect);
    if (outgoing.kind === "live") return this.calls.runExclusive(() => this.show(courier, outgoing, shownId));
    // An attachment that keeps failing is not drawn again, and gives way to its apology.
    const file =
      outgoing.kind === "attachment" && (isSuspect ? "failed" : await this.draw(chatId, outgoing.attachment));
    await this.calls.runExclusive(async () => {
      switch (outgoing.kind) {
        case "message":
          return courier.send(outgoing);
        case "edit":
          return (await courier.edit(outgoing.messageId, outgoing)) || courier.send(outgoing);
        case "close":
          return shownId && courier.retire(shownId);
        case "delete":
          return courier.delete(outgoing.messageId);
        case "acknowledge":
          return courier.acknowledge(outgoing);
        case "attachment":
          return file && this.attach(courier, outgoing, file);
      }
    });
    return undefined;
  }

  private async attach(
    courier: Courier,
    { attachment, threadId }: Extract<Outgoing, { kind: "attachment" }>,
    file: DrawnFile | Content | "failed",
  ) {
    const { application } = this.services;
    if (file !== "failed" && "text" in file) return courier.send({ ...file, threadId });
    const outcome = file === "failed" ? "refused" : await courier.sendFile(file, threadId);
    if (outcome === "forbidden" && file !== "failed") {
      await courier.send({ ...application.fileForbidden(attachment, `${file.as}s`), threadId });
    } else if (outcome !== "sent") {
      const text = application.drawingFailed(attachment);
      if (text) await courier.send({ text, threadId });
    }
  }

  private async show(courier: Courier, live: Extract<Outgoing, { kind: "live" }>, shownId: number | undefined) {
    // The tapped message may be one that was just replaced; the slot's own message then takes the edit.
    for (const messageId of new Set([live.adopt, shownId])) {
      if (messageId === undefined) continue;
      // Removing comes first, since it is the half that is safe to do twice.
      if (live.fresh) await courier.retire(messageId);
      else if (await courier.edit(messageId, live)) return messageId;
    }
    return courier.send(live);
  }

  private async draw(chatId: number, attachment: Attachment): Promise<DrawnFile | Content | "failed" | undefined> {
    const { application, store, lend, tuning, logger, halted } = this.services;
    try {
      const drawn = await this.drawings.runExclusive(() =>
        store.transact(async (tx) => {
          halted.throwIfAborted();
          const drawing = application.draw(lend(tx), attachment).then((file) => ({ file }));
          const inTime = await within(tuning.drawingTimeoutMs, drawing);
          if (!inTime) throw new Error("The drawing took too long");
          return inTime.file;
        }),
      );
      return drawn.repeated ? undefined : drawn.value;
    } catch (error) {
      halted.throwIfAborted();
      logger.error({ chatId, kind: attachment.kind, error: describeError(error) }, "An attachment could not be drawn");
      return "failed";
    }
  }
}
