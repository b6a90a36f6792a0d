import { parse } from "node:path";
import { Composer } from "grammy";
import { divisionAt } from "../../actions/divisions.js";
import { languageSchema, offered } from "../../division/charter.js";
import type { Division } from "../../division/state.js";
import { holdingsOf } from "../../division/state.js";
import { looksLikeBid } from "../../intake/bids.js";
import { seatLink } from "../../views/announcements.js";
import { screen } from "../../views/screen.js";
import { Words } from "../../views/words.js";
import type { BotContext } from "../context.js";
import { GROUP, inputOf } from "../context.js";
import { repliesToBot } from "./prompts.js";

const SPREADSHEET = /\.(xlsx?|ods|csv)$/i;
/** Three amounts or more and nothing else: a draft, even with a value missing or its thousands left off. */
const ONLY_AMOUNTS = /^[1-9][\d,.]{3,}(?:\s+[1-9][\d,.]{3,}){2,}$/;

function isDraftSheet(fileName: string): boolean {
  return languageSchema.options.some((language) =>
    fileName.startsWith(parse(new Words(language).text("file-sheet.name")).name),
  );
}

function isStrayBid(ctx: BotContext, division: Division | undefined): boolean {
  const { text, file } = inputOf(ctx);
  if (ctx.command) return ["bid", "limit"].includes(ctx.command.name) && (/\d/.test(text) || file !== undefined);
  if (division?.phase.name !== "bidding") return false;
  // An anonymous admin may be an owner too.
  if (holdingsOf(division, ctx.actor.id).length === 0 && !ctx.msg?.sender_chat) return false;
  const fileName = file?.name ?? "";
  // An edited file may be the appraisal, sent in reply to the bot before the opening.
  const isSheet = SPREADSHEET.test(fileName) && ((repliesToBot(ctx) && !ctx.editedMessage) || isDraftSheet(fileName));
  return isSheet || ONLY_AMOUNTS.test(text.trim()) || looksLikeBid(text, offered(division.properties));
}

/** A bid sent to the group by mistake is never used. It is deleted if the bot may, and its sender is warned. */
export const strayBids = new Composer<BotContext>();

strayBids.chatType(GROUP).on(["message", "edited_message"], async (ctx, next) => {
  const { words, actor, botUsername } = ctx;
  const division = await divisionAt(ctx, ctx.place);
  if (ctx.callbackQuery || !isStrayBid(ctx, division)) return next();
  const link = division && [seatLink(words, botUsername, division)];
  ctx.answer.supplant(screen(words, [words.html("stray-bid", { name: actor.name })], [link]));
});
