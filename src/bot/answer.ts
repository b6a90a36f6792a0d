import { admit } from "../actions/people.js";
import type { KeyTaking, MessageKey, Remark } from "../division/remark.js";
import type { Division } from "../division/state.js";
import type { Outgoing } from "../store/outgoing.js";
import { TAP_ANSWER_CHARACTERS } from "../telegram/application.js";
import type { Errand, PublicFile } from "../views/buttons.js";
import { startLink } from "../views/buttons.js";
import { dmInvitation } from "../views/guidance.js";
import type { Screen } from "../views/screen.js";
import { directed, paragraph, screen } from "../views/screen.js";
import type { Args } from "../views/words.js";
import type { BotContext } from "./context.js";
import { isDm } from "./context.js";
import type { Live } from "./messages/chats.js";
import { attachPublic } from "./messages/chats.js";

/** After a tap on it, a live message is edited in place. Otherwise it comes anew, below what was typed. */
export type Placing = "in-place" | "anew";

/**
 * The ways to answer in the chat that an update came from, in place of `ctx.reply`. Nothing leaves before the
 * update's atomic write. The chat may be a group, so none of these takes a private screen.
 */
export class Answer {
  /** The message whose button was tapped. */
  tapped: number | undefined;

  constructor(private readonly ctx: BotContext) {
    this.tapped = ctx.callbackQuery?.message?.message_id;
  }

  /** As a reply, in a group. */
  send(shown: Screen, forceReply?: boolean): void {
    const replyTo = isDm(this.ctx) ? undefined : this.typedId;
    this.stage({ kind: "message", ...shown, threadId: this.ctx.place.threadId, replyTo, forceReply });
  }

  say<Key extends MessageKey>(key: Key, ...args: Args<Key>): void {
    this.send(paragraph(this.ctx.words, key, ...args));
  }

  /** Sends `shown` in place of the message that came, without quoting it. The bot may lack the right to delete. */
  supplant(shown: Screen): void {
    if (this.typedId !== undefined) this.stage({ kind: "delete", messageId: this.typedId });
    this.stage({ kind: "message", ...shown, threadId: this.ctx.place.threadId });
  }

  live(slot: string, placing: Placing): Live {
    return placing === "in-place" && this.tapped !== undefined ? { slot, adopt: this.tapped } : { slot, fresh: true };
  }

  show(slot: string, shown: Screen, placing: Placing): void {
    this.stage({ kind: "live", ...shown, threadId: this.ctx.place.threadId, ...this.live(slot, placing) });
  }

  close(slot: string): void {
    this.stage({ kind: "close", slot });
  }

  /** Rewrites the tapped message, or answers a typed one. */
  replace(shown: Screen): void {
    if (this.tapped === undefined) this.send(shown);
    else this.stage({ kind: "edit", messageId: this.tapped, ...shown, threadId: this.ctx.place.threadId });
  }

  attach(kind: PublicFile, division?: Division): void {
    attachPublic(this.ctx, this.ctx.place, kind, this.ctx.words.language, division);
  }

  /** Sends on a file that somebody sent to the bot. */
  passOn({ id, name }: { id: string; name?: string }): void {
    this.stage({
      kind: "attachment",
      attachment: { kind: "original", language: this.ctx.words.language, original: { id, name } },
    });
  }

  /** Confirms without adding a message: a note to whoever tapped, or a mark on what was typed. */
  confirm(key: KeyTaking = "toast-done"): void {
    if (this.typedId === undefined) this.toast(this.ctx.t(key));
    else {
      const otherwise = { text: directed(this.ctx.words, `👍 ${this.ctx.t(key)}`), threadId: this.ctx.place.threadId };
      this.stage({ kind: "acknowledge", messageId: this.typedId, otherwise });
    }
  }

  toast(text: string): void {
    this.ctx.tapAnswer = { text: directed(this.ctx.words, text) };
  }

  /** Tells only the person who tapped, where the words fit; otherwise replies. */
  explain(...remarks: Remark[]): void {
    const { words, callbackQuery } = this.ctx;
    const text = directed(words, remarks.map((said) => words.remarkText(said)).join("\n"));
    if (callbackQuery && text.length <= TAP_ANSWER_CHARACTERS) this.ctx.tapAnswer = { text, show_alert: true };
    else this.send(screen(words, [remarks.map((said) => words.remark(said))]));
  }

  /** Takes a member of the group to his DM: at once after a tap, and by a link after a typed command. */
  async leadToDm(division: Division, errand: Errand): Promise<void> {
    const { tx, actor, botUsername, words, callbackQuery } = this.ctx;
    await admit(tx, actor.id, division.id);
    const url = startLink(botUsername, errand, division);
    if (callbackQuery) this.ctx.tapAnswer = { url };
    else this.send(dmInvitation(words, "continue-in-dm", url));
  }

  private get typedId(): number | undefined {
    return this.ctx.callbackQuery ? undefined : this.ctx.msgId;
  }

  private stage(outgoing: Outgoing): void {
    this.ctx.tx.send(this.ctx.place.chatId, outgoing);
  }
}
