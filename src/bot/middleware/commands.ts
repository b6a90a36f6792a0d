import type { MiddlewareFn } from "grammy";
import { Composer } from "grammy";
import type { Message } from "grammy/types";
import type { Input } from "../../store/records.js";
import { COMMAND_BUTTON } from "../../views/buttons.js";
import type { BotContext } from "../context.js";
import { GROUP, inputOf, isDm } from "../context.js";
import { followUnannouncedMigration } from "../features/membership.js";
import { isCommandIn } from "../menu.js";
import { askWhoItIs } from "./anonymous.js";

const COMMAND = /^[\s\p{Cf}]*\/([a-z][a-z0-9_]*)(?:@(\w+))?(?!\w)[\s\p{Cf}]*/iu;

const TAKE_A_FILE = new Set(["appraise", "roster"]);

/** What anybody in a group may ask for, so it does not matter who an anonymous admin is. */
const OPEN_TO_ANONYMOUS = new Set(["start", "status", "help", "privacy", "result", "report", "lottery"]);

/** Lets the rest of the bot take a tap as if its person had sent this. */
export function treatAsSent(ctx: BotContext, { text, file }: Input, extra?: Pick<Message, "reply_to_message">): void {
  const { chat, from, nowMs } = ctx;
  if (!chat || !from || chat.type === "channel") return;
  const document = file && { file_id: file.id, file_unique_id: file.id, file_name: file.name, file_size: file.bytes };
  ctx.update.message = {
    message_id: ctx.msgId ?? 0,
    date: Math.floor(nowMs / 1_000),
    chat,
    from,
    text,
    document,
    ...extra,
  };
}

/** A command sent in reply to somebody's file is about that file. */
function takeRepliedFile(message: Message): void {
  const replied = message.reply_to_message;
  const isOwn = replied?.from?.is_bot && !replied.sender_chat;
  if (!replied || isOwn || message.document || message.photo) return;
  Object.assign(message, { document: replied.document, photo: replied.photo });
}

/** grammY's `command()` sees no command in a caption, behind a direction mark, in capitals or on a button. */
export const liftCommand: MiddlewareFn<BotContext> = async (ctx, next) => {
  const tapped = COMMAND_BUTTON.exec(ctx.callbackQuery?.data ?? "")?.groups;
  if (tapped) treatAsSent(ctx, { text: `/${tapped.name} ${tapped.argument}` });
  const { text } = inputOf(ctx);
  const [head, typedName, addressee] = COMMAND.exec(text) ?? [];
  if (head === undefined || typedName === undefined) return next();
  if (addressee !== undefined && addressee.toLowerCase() !== ctx.botUsername.toLowerCase() && !isDm(ctx)) return;
  const name = typedName.toLowerCase();
  ctx.command = { name, argument: text.slice(head.length), isAddressed: addressee !== undefined };
  if (ctx.msg && TAKE_A_FILE.has(name) && ctx.command.argument === "") takeRepliedFile(ctx.msg);
  if (ctx.message) {
    ctx.message.text = `/${name} ${ctx.command.argument}`;
    ctx.message.entities = [{ type: "bot_command", offset: 0, length: name.length + 1 }];
  }
  await next();
};

/** Lets through only the group commands that are for this bot, and whose sender is known or does not matter. */
export const groupCommands = new Composer<BotContext>();

groupCommands.chatType(GROUP).on("message", async (ctx, next) => {
  const { command } = ctx;
  if (!command) return next();
  if (!command.isAddressed && !isCommandIn("group", command.name) && !isCommandIn("dm", command.name)) return;
  await followUnannouncedMigration(ctx);
  if (ctx.message.sender_chat && !OPEN_TO_ANONYMOUS.has(command.name)) return askWhoItIs(ctx);
  await next();
});
