import type { MiddlewareFn } from "grammy";
import { Composer } from "grammy";
import type { Input } from "../../store/records.js";
import { COMMAND_BUTTON, commandButton } from "../../views/buttons.js";
import { screen } from "../../views/screen.js";
import type { BotContext } from "../context.js";
import { GROUP, inputOf, isDm } from "../context.js";
import { followUnannouncedMigration } from "../features/membership.js";
import { isCommandIn } from "../menu.js";

const COMMAND = /^[\s\p{Cf}]*\/([a-z][a-z0-9_]*)(?:@(\w+))?(?!\w)[\s\p{Cf}]*/iu;

/** What anybody in a group may ask for, so it does not matter who an anonymous admin is. */
const OPEN_TO_ANONYMOUS = new Set(["start", "status", "help", "privacy", "result", "report", "lottery"]);

/** Lets the rest of the bot take a tap as if its person had sent this. */
export function treatAsSent(ctx: BotContext, { text, file }: Input): void {
  const { chat, from, nowMs } = ctx;
  if (!chat || !from || chat.type === "channel") return;
  const document = file && { file_id: file.id, file_unique_id: file.id, file_name: file.name, file_size: file.bytes };
  ctx.update.message = { message_id: ctx.msgId ?? 0, date: Math.floor(nowMs / 1_000), chat, from, text, document };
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
  if (ctx.message) {
    ctx.message.text = `/${name} ${ctx.command.argument}`;
    ctx.message.entities = [{ type: "bot_command", offset: 0, length: name.length + 1 }];
  }
  await next();
};

/** Anonymous admins all type under one id, but a tap carries the real one. */
export function askWhoItIs(ctx: BotContext): void {
  const { command, words } = ctx;
  const button = command && commandButton(ctx.t("button-its-me"), command.name, command.argument.trim());
  const fits = button && !inputOf(ctx).file && Buffer.byteLength(button.callback_data ?? "") <= 64;
  ctx.answer.send(screen(words, [words.html(fits ? "anonymous-tap" : "anonymous-use-board")], [fits && [button]]));
}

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

/** An edit changes nothing, and its author must know that. */
export const edits = new Composer<BotContext>();

edits.on("edited_message", (ctx) => {
  if (isDm(ctx) || (ctx.command && isCommandIn("group", ctx.command.name))) ctx.answer.say("edit-ignored");
});
