import { GrammyError, InputFile } from "grammy";
import type { InlineKeyboardMarkup } from "grammy/types";
import type { Outgoing } from "../../store/outgoing.js";
import type { MuteCause } from "../../store/timers.js";
import type { DrawnFile } from "../application.js";
import type { Services } from "../services.js";
import { splitToFit, withoutMarkup } from "./plain-text.js";
import { muteCauseOf, rejectionOf } from "./rejections.js";

export type Content = Pick<
  Extract<Outgoing, { kind: "message" }>,
  "text" | "buttons" | "threadId" | "replyTo" | "forceReply"
>;

const NO_PREVIEW = { link_preview_options: { is_disabled: true } };
const CAPTION_CHARACTERS = 1_024;

const keyboardOf = (buttons: Content["buttons"]) =>
  buttons?.length ? ({ inline_keyboard: buttons } as InlineKeyboardMarkup) : undefined;

/** Has the application told, once whatever crashes, that a group will not take the bot's messages. */
export async function reportMute({ store }: Services, chatId: number, cause: MuteCause): Promise<void> {
  await store.transact(async (tx) => tx.setTimer({ on: "muted", chatId, cause }, 0));
}

/** The Bot API calls for one chat. Each steps down to a plainer form rather than lose the message. */
export class Courier {
  constructor(
    private readonly services: Services,
    private readonly chatId: number,
    /** The entry has failed so often that its content is suspect, whatever Telegram says of it. */
    private readonly isSuspect = false,
  ) {}

  /** Gives the id of the message, or of its last part. */
  async send(content: Content): Promise<number | undefined> {
    const sent = await this.unlessBlamed(this.sendText(content, "HTML"));
    if (sent) return sent.message_id;
    this.services.logger.warn({ chatId: this.chatId }, "Telegram refused a message; sending it as plain text");
    const parts = splitToFit(withoutMarkup(content.text));
    const last = parts.pop() ?? "";
    const bare = { ...content, buttons: undefined, forceReply: false };
    for (const text of parts) await this.sendText({ ...bare, text });
    const withButtons = await this.unlessBlamed(this.sendText({ ...content, text: last }));
    const { message_id } = withButtons ?? (await this.sendText({ ...bare, text: last }));
    // It may have been a mute that ended between two of these forms, and then the full one goes in after all.
    if (this.isSuspect && parts.length === 0) await this.editText(message_id, content, "HTML").catch(() => {});
    return message_id;
  }

  /** False if the message is gone, or cannot take this content. */
  async edit(messageId: number, content: Content): Promise<boolean> {
    for (const parse_mode of ["HTML", undefined] as const) {
      try {
        await this.editText(messageId, content, parse_mode);
        return true;
      } catch (error) {
        const rejection = rejectionOf(error);
        if (rejection === "unchanged") return true;
        if (rejection === "gone" || rejection === "misplaced") return false;
        if (!this.blamesContent(error)) throw error;
      }
    }
    await this.retire(messageId);
    return false;
  }

  /** A bot can delete its messages for only 48 hours. After that, it can still take their buttons off. */
  async retire(messageId: number): Promise<void> {
    const { api } = this.services.telegram;
    try {
      await api.deleteMessage(this.chatId, messageId);
    } catch (error) {
      const rejection = rejectionOf(error);
      if (rejection === undefined) throw error;
      if (rejection !== "gone") await this.ifAllowed(api.editMessageReplyMarkup(this.chatId, messageId));
    }
  }

  delete(messageId: number): Promise<void> {
    return this.ifAllowed(this.services.telegram.api.deleteMessage(this.chatId, messageId));
  }

  /** A mark is a courtesy, so a passing failure of it may not hold back the messages behind it. */
  async acknowledge({ messageId, otherwise }: Extract<Outgoing, { kind: "acknowledge" }>): Promise<void> {
    try {
      await this.services.telegram.api.setMessageReaction(this.chatId, messageId, [{ type: "emoji", emoji: "👍" }]);
    } catch (error) {
      const rejection = rejectionOf(error);
      if (otherwise && (rejection === "muted" || rejection === "content"))
        await this.send({ ...otherwise, replyTo: messageId });
    }
  }

  /** "forbidden" if the group allows no such file, and "refused" if Telegram takes it in no form. */
  async sendFile(
    { as, fileName, bytes, caption }: DrawnFile,
    threadId: number | undefined,
  ): Promise<"sent" | "forbidden" | "refused"> {
    const { uploads } = this.services.telegram;
    // grammY puts the name into a header, unquoted.
    const file = () => new InputFile(bytes, fileName.replace(/[\p{Cc};"%\\/]/gu, "_"));
    const upload = (method: "sendPhoto" | "sendDocument", options: { caption?: string; parse_mode?: "HTML" }) =>
      this.placed<unknown>({ threadId }, (place) =>
        uploads[method](this.chatId, file(), { ...options, ...place }),
      ).then(
        () => "sent" as const,
        (error) => {
          const rejection = rejectionOf(error);
          if (rejection !== "content" && rejection !== "no-files") throw error;
          return rejection === "content" ? "refused" : "forbidden";
        },
      );
    const first = await upload(as === "photo" ? "sendPhoto" : "sendDocument", { caption, parse_mode: "HTML" });
    if (first !== "refused") return first;

    const plain = withoutMarkup(caption ?? "");
    const fits = plain.length <= CAPTION_CHARACTERS;
    const second = await upload("sendDocument", fits ? { caption: plain || undefined } : {});
    if (second === "sent" && caption && !fits) await this.send({ text: caption, threadId });
    return second;
  }

  private blamesContent(error: unknown): boolean {
    const rejection = rejectionOf(error);
    if (rejection === "content") return true;
    return (
      this.isSuspect &&
      error instanceof GrammyError &&
      (error.error_code >= 500 || (rejection === "muted" && muteCauseOf(error) === "other"))
    );
  }

  private unlessBlamed<T>(call: Promise<T>): Promise<T | undefined> {
    return call.catch((error) => {
      if (this.blamesContent(error)) return undefined;
      throw error;
    });
  }

  private editText(messageId: number, { text, buttons }: Content, parse_mode?: "HTML") {
    const options = { parse_mode, reply_markup: keyboardOf(buttons), ...NO_PREVIEW };
    return this.services.telegram.api.editMessageText(
      this.chatId,
      messageId,
      parse_mode ? text : withoutMarkup(text),
      options,
    );
  }

  private sendText(content: Content, parse_mode?: "HTML") {
    // A selective prompt that replies to nothing would open for nobody.
    const prompt = (isReply: boolean) => ({ force_reply: true, selective: isReply }) as const;
    return this.placed(content, (place) =>
      this.services.telegram.api.sendMessage(this.chatId, content.text, {
        parse_mode,
        reply_markup:
          keyboardOf(content.buttons) ?? (content.forceReply ? prompt(!!place.reply_parameters) : undefined),
        ...NO_PREVIEW,
        ...place,
      }),
    );
  }

  /** As a reply in its topic; failing that, in the topic; failing that, in the chat. */
  private async placed<T>(
    { threadId, replyTo }: Pick<Content, "threadId" | "replyTo">,
    call: (place: { message_thread_id?: number; reply_parameters?: { message_id: number } }) => Promise<T>,
  ): Promise<T> {
    // Topic 1 is General, which Telegram takes only when it is not named.
    const topic = threadId === undefined || threadId === 1 ? undefined : { message_thread_id: threadId };
    const reply = replyTo === undefined ? undefined : { ...topic, reply_parameters: { message_id: replyTo } };
    for (const place of [reply, topic]) {
      try {
        if (place) return await call(place);
      } catch (error) {
        // A chat has one outbox, so a closed topic must not hold back the divisions of the others.
        if (muteCauseOf(error) === "topic") await reportMute(this.services, this.chatId, "topic");
        else if (rejectionOf(error) !== "misplaced") throw error;
      }
    }
    return call({});
  }

  private async ifAllowed(call: Promise<unknown>): Promise<void> {
    await call.catch((error) => {
      if (rejectionOf(error) === undefined) throw error;
    });
  }
}
