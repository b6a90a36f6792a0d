import { Composer } from "grammy";
import { divisionAt } from "../../actions/divisions.js";
import type { KeyTaking } from "../../division/remark.js";
import { greeting, help, practiceEnded, welcome } from "../../views/guidance.js";
import { paragraph } from "../../views/screen.js";
import { toMyScreen } from "../../views/seats.js";
import type { BotContext } from "../context.js";
import { GROUP } from "../context.js";
import { isInDialogue } from "../dialogues.js";
import { likelySeat } from "../seats.js";
import { endPractice } from "./practice.js";

export const guidance = new Composer<BotContext>();
const dm = guidance.chatType("private");

/** `lead` says why help is given unasked. */
export async function showHelp(ctx: BotContext, lead?: KeyTaking): Promise<void> {
  const seat = await likelySeat(ctx);
  const { words, botUsername, actor } = ctx;
  if (!seat) return ctx.answer.send(welcome(words, botUsername));
  const { text } = help(words, seat.division, { accountId: actor.id, isDm: true, lead });
  ctx.answer.send({ text, buttons: [[toMyScreen(words, seat)]] });
}

guidance.command("privacy", (ctx) => ctx.answer.say("privacy"));

guidance.chatType(GROUP).command("help", async (ctx) => {
  const { words, actor } = ctx;
  const division = await divisionAt(ctx, ctx.place);
  ctx.answer.send(division ? help(words, division, { accountId: actor.id, isDm: false }) : greeting(words));
});

dm.command("help", (ctx) => showHelp(ctx));

dm.command("cancel", async (ctx) => {
  const wasAsking = ctx.answer.tapped !== undefined || isInDialogue(ctx);
  await ctx.conversation.exitAll();
  if (!wasAsking && (await endPractice(ctx))) return ctx.answer.send(practiceEnded(ctx.words));
  ctx.answer.replace(paragraph(ctx.words, wasAsking ? "dialogue-left" : "dialogue-none"));
});
