import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Resvg } from "@resvg/resvg-js";
import { Bot, InlineKeyboard, InputFile } from "grammy";
import { onTestFinished } from "vitest";
import { startPlayground } from "../../src/playground/playground.js";

export function picture(width, height) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><circle cx="50%" cy="50%" r="30%" fill="teal"/></svg>`;
  return new Resvg(svg, { font: { loadSystemFonts: false } }).render().asPng();
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "haluka-playground-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

const SHOWCASE = [
  "<b>לוח <i>החלוקה</i></b>",
  "Latin first, אחר כך עברית",
  "עזרה: /help",
  "<blockquote expandable>אחת\nשתיים\nשלוש\nארבע\nחמש</blockquote>",
  "סוף",
].join("\n");

/** A bot that uses each thing that the page can show, and repeats whatever else it hears. */
function smallBot({ token, apiRoot, publicUrl }) {
  const bot = new Bot(token, { client: { apiRoot } });
  const reply_markup = new InlineKeyboard()
    .text("הודעה קופצת", "toast")
    .text("התראה", "alert")
    .danger()
    .text("עריכה של ההודעה עם תווית ארוכה מאוד מאוד", "edit")
    .row()
    .text("הצטרפות", "join")
    .primary();
  bot.on(":new_chat_members:me", (ctx) => ctx.reply(SHOWCASE, { parse_mode: "HTML", reply_markup }));
  bot.callbackQuery("toast", (ctx) => ctx.answerCallbackQuery(`שלום ${ctx.from.first_name}`));
  bot.callbackQuery("alert", (ctx) => ctx.answerCallbackQuery({ text: "זהירות", show_alert: true }));
  bot.callbackQuery("join", (ctx) => ctx.answerCallbackQuery({ url: `t.me/${ctx.me.username}?start=abc` }));
  bot.callbackQuery("edit", (ctx) => Promise.all([ctx.editMessageText("נערך"), ctx.answerCallbackQuery()]));
  bot.command("ask", (ctx) => ctx.reply("מה השם?", { reply_markup: { force_reply: true } }));
  bot.command("picture", (ctx) => ctx.replyWithPhoto(new InputFile(picture(900, 600), "card.png")));
  bot.command("whisper", (ctx) => ctx.api.sendMessage(ctx.from.id, "סוד"));
  bot.command("link", (ctx) => ctx.api.sendMessage(ctx.from.id, `${ctx.match} ${publicUrl}/link/d/1#secret`));
  bot.command("seal", (ctx) => ctx.api.sendMessage(groupId, "נעילה"));
  bot.on(":document", (ctx) => Promise.all([ctx.react("👍"), ctx.replyWithDocument(ctx.msg.document.file_id)]));
  bot.on(["message:text", "edit:text"], (ctx) => ctx.reply(`${ctx.editedMessage ? "תוקן" : "שמעתי"}: ${ctx.msg.text}`));
  let groupId = 0;
  bot.on("my_chat_member", (ctx) => {
    groupId = ctx.chat.id;
  });
  return bot;
}

export async function playgroundWithSmallBot(stateFile = join(scratchFolder(), "chats")) {
  const playground = await startPlayground({ port: 0, stateFile });
  const bot = smallBot(playground);
  await bot.api.setMyCommands([{ command: "picture", description: "תמונה" }], { scope: { type: "all_group_chats" } });
  await new Promise((onStart) => void bot.start({ onStart }));
  let closing = null;
  const close = () => {
    closing ??= bot.stop().then(playground.close);
    return closing;
  };
  onTestFinished(close);
  return { ...playground, close };
}
