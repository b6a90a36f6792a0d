import { Composer } from "grammy";
import { divisionAt } from "../../actions/divisions.js";
import { refuse } from "../../division/refusal.js";
import { ANONYMOUS_INPUTS } from "../../store/records.js";
import { BUTTONS, commandButton } from "../../views/buttons.js";
import { screen } from "../../views/screen.js";
import type { BotContext } from "../context.js";
import { inputOf } from "../context.js";
import { treatAsSent } from "./commands.js";

// Anonymous admins all type under one id, but a tap carries the real one.

const CALLBACK_DATA_BYTES = 64;

const heldId = ({ place }: BotContext, messageId: number) => `${place.chatId}:${messageId}`;

/** A short command travels in its button. Anything else is kept until the tap. */
export async function askWhoItIs(ctx: BotContext): Promise<void> {
  const { command, words, msgId: messageId = 0 } = ctx;
  const { text, file } = inputOf(ctx);
  const label = ctx.t("button-its-me");
  let button = command && !file ? commandButton(label, command.name, text.trim()) : undefined;
  if (!button || Buffer.byteLength(button.callback_data ?? "") > CALLBACK_DATA_BYTES) {
    const { id = "-" } = (await divisionAt(ctx, ctx.place)) ?? {};
    ctx.tx.write(ANONYMOUS_INPUTS, heldId(ctx, messageId), { text: command ? `/${command.name} ${text}` : text, file });
    button = BUTTONS.itsMe.button(label, { id }, { messageId });
  }
  ctx.answer.send(screen(words, [words.html("anonymous-tap")], [[button]]));
}

/** Whoever taps takes the message as his own, with his own rights and no more. */
export const anonymousTaps = new Composer<BotContext>();

anonymousTaps.callbackQuery(BUTTONS.itsMe.pattern, async (ctx, next) => {
  const { data, message: question } = ctx.callbackQuery;
  const id = heldId(ctx, BUTTONS.itsMe.read(data).fields.messageId);
  const held = (await ctx.tx.read(ANONYMOUS_INPUTS, id)) ?? refuse("refusal-anonymous-lapsed");
  const asReply = question && {
    message_id: question.message_id,
    date: question.date,
    chat: question.chat,
    from: ctx.me,
    reply_to_message: undefined,
  };
  treatAsSent(ctx, held, { reply_to_message: asReply });
  await next();
  ctx.tx.erase(ANONYMOUS_INPUTS, id);
});
