import { InputFile } from "grammy";
import type { InlineKeyboardMarkup } from "grammy/types";
import type { Outgoing } from "../../store/outgoing.js";
import type { DrawnFile } from "../application.js";
import type { Services } from "../services.js";
import { splitToFit, withoutMarkup } from "./plain-text.js";
import { type Rejection, rejectionOf } from "./rejections.js";

type Content = Pick<Extract<Outgoing, { kind: "message" }>, "text" | "buttons" | "threadId" | "replyTo" | "forceReply">;

const NO_PREVIEW = { link_preview_options: { is_disabled: true } };
const CAPTION_CHARACTERS = 1_024;

const keyboardOf = (buttons: Content["buttons"]) =>
  buttons?.length ? ({ inline_keyboard: buttons } as InlineKeyboardMarkup) : undefined;

/** Resolves to `undefined` on these rejections, and throws on any other failure. */
function unless<T>(call: Promise<T>, ...rejections: Rejection[]): Promise<T | undefined> {
  return call.catch((error) => {
    if (rejections.some((rejection) => rejection === rejectionOf(error))) return undefined;
    throw error;
  });
}

/** The Bot API calls for one chat. Each steps down to a plainer form rather than lose the message. */
export class Courier {
  constructor(
    private readonly services: Services,
    private readonly chatId: number,
  ) {}

  /** Gives the id of the message, or of its last part. */
  async send(content: Content): Promise<number | undefined> {
    const sent = await unless(this.sendText(content, "HTML"), "content");
    if (sent) return sent.message_id;
    this.services.logger.warn({ chatId: this.chatId }, "Telegram refused a message; sending it as plain text");
    const parts = splitToFit(withoutMarkup(content.text));
    const last = parts.pop() ?? "";
    const bare = { ...content, buttons: undefined, forceReply: false };
    for (const text of parts) await this.sendText({ ...bare, text });
    const withButtons = await unless(this.sendText({ ...content, text: last }), "content");
    return (withButtons ?? (await this.sendText({ ...bare, text: last }))).message_id;
  }

  /** False if the message is gone, or cannot take this content. */
  async edit(messageId: number, { text, buttons }: Content): Promise<boolean> {
    for (const parse_mode of ["HTML", undefined] as const) {
      try {
        const options = { parse_mode, reply_markup: keyboardOf(buttons), ...NO_PREVIEW };
        const shownText = parse_mode ? text : withoutMarkup(text);
        await this.services.telegram.api.editMessageText(this.chatId, messageId, shownText, options);
        return true;
      } catch (error) {
        const rejection = rejectionOf(error);
        if (rejection === "unchanged") return true;
        if (rejection === "gone" || rejection === "misplaced") return false;
        if (rejection !== "content") throw error;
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

  /** A mark is a courtesy, so no failure of it may hold back the messages behind it. */
  async acknowledge(messageId: number): Promise<void> {
    const { api } = this.services.telegram;
    await api.setMessageReaction(this.chatId, messageId, [{ type: "emoji", emoji: "👍" }]).catch(() => {});
  }

  /** False if Telegram takes the file in no form. */
  async sendFile({ as, fileName, bytes, caption }: DrawnFile, threadId: number | undefined): Promise<boolean> {
    const { uploads } = this.services.telegram;
    // grammY puts the name into a header, unquoted.
    const file = () => new InputFile(bytes, fileName.replace(/[\p{Cc};"%\\/]/gu, "_"));
    const upload = (method: "sendPhoto" | "sendDocument", options: { caption?: string; parse_mode?: "HTML" }) =>
      unless(
        this.placed<unknown>({ threadId }, (place) => uploads[method](this.chatId, file(), { ...options, ...place })),
        "content",
      );
    if (await upload(as === "photo" ? "sendPhoto" : "sendDocument", { caption, parse_mode: "HTML" })) return true;

    const plain = withoutMarkup(caption ?? "");
    const fits = plain.length <= CAPTION_CHARACTERS;
    if (!(await upload("sendDocument", fits ? { caption: plain || undefined } : {}))) return false;
    if (caption && !fits) await this.send({ text: caption, threadId });
    return true;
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
      const sent = place && (await unless(call(place), "misplaced"));
      if (sent) return sent;
    }
    return call({});
  }

  private async ifAllowed(call: Promise<unknown>): Promise<void> {
    await call.catch((error) => {
      if (rejectionOf(error) === undefined) throw error;
    });
  }
}
