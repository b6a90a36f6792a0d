import { createHmac } from "node:crypto";
import type { MiddlewareFn } from "grammy";
import { Composer } from "grammy";
import type { Input } from "../../store/records.js";
import { MESSAGE_MARKS } from "../../store/records.js";
import type { BotContext } from "../context.js";
import { inputOf, isDm } from "../context.js";
import { isCommandIn } from "../menu.js";

/** Until about this age, a reaction to a message is not reported as its edit. */
const QUIET_REACTIONS_SECONDS = 25 * 60;
/** Past this age, Telegram lets nobody edit. */
const EDITABLE_SECONDS = 48 * 3_600;

/** Keyed and short, since the text may be a bid. */
function markOf({ api }: BotContext, { text, file }: Input): string {
  return createHmac("sha256", api.token)
    .update(JSON.stringify([text, file?.name, file?.bytes]))
    .digest("hex")
    .slice(0, 6);
}

/** A reaction to an older message arrives as an edit with nothing changed, and goes no further than this. */
export const reactions: MiddlewareFn<BotContext> = async (ctx, next) => {
  const { tx, place, msgId, editedMessage, command } = ctx;
  if (ctx.callbackQuery) return next();
  const id = `${place.chatId}:${msgId}`;
  const mark = `${command?.name ?? ""}:${markOf(ctx, inputOf(ctx))}`;
  if (editedMessage) {
    const known = await tx.read(MESSAGE_MARKS, id);
    const ageSeconds = (editedMessage.edit_date ?? 0) - editedMessage.date;
    // Talk that the bot never saw may have been edited into a bid.
    const mayBeEdit =
      ageSeconds < (command?.name === "bid" || command?.name === "limit" ? EDITABLE_SECONDS : QUIET_REACTIONS_SECONDS);
    if (known === undefined ? !mayBeEdit : known === mark) return;
  }
  tx.write(MESSAGE_MARKS, id, mark);
  await next();
};

/** An edit changes nothing, and its author must know that. */
export const edits = new Composer<BotContext>();

edits.on("edited_message", (ctx) => {
  if (isDm(ctx) || (ctx.command && isCommandIn("group", ctx.command.name))) ctx.answer.say("edit-ignored");
});
