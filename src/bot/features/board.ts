import { Composer } from "grammy";
import { retryEngine } from "../../actions/deciding.js";
import { divisionAt, liveDivision, liveDivisionsInChat } from "../../actions/divisions.js";
import { startAgain, startDivision, turnBoardPage } from "../../actions/groups.js";
import { open } from "../../actions/setup.js";
import { linksOf } from "../../division/link-accounts.js";
import { refuse } from "../../division/refusal.js";
import { remark } from "../../division/remark.js";
import type { Division } from "../../division/state.js";
import { hasEnded } from "../../division/state.js";
import { cleanName } from "../../intake/names.js";
import { boardScreen } from "../../views/board.js";
import { BUTTONS } from "../../views/buttons.js";
import { nameList, short } from "../../views/phrases.js";
import type { Placing } from "../answer.js";
import type { BotContext } from "../context.js";
import { GROUP, speakOf } from "../context.js";
import { slots } from "../messages/chats.js";
import { sendInvitation } from "../messages/links.js";
import { publish, showBoard, showVote } from "../messages/publish.js";
import { inDivision, onTap } from "../routing.js";
import { greet } from "./membership.js";

export const board = new Composer<BotContext>();
const group = board.chatType(GROUP);

async function create(ctx: BotContext, typedTitle: string, placing: Placing): Promise<void> {
  // With topics turned off, a division that began in one is this group's own.
  const stranded = ctx.chat?.is_forum ? undefined : await divisionAt(ctx, ctx.place);
  if (stranded && !hasEnded(stranded)) refuse("refusal-division-live", { title: stranded.title });
  const division = await startDivision(ctx, ctx.place, {
    title: cleanName(typedTitle),
    defaultTitle: short(cleanName(ctx.chat?.title ?? ""), 90) || ctx.t("default-title"),
    language: ctx.words.language,
  });
  await speakOf(ctx, division);
  ctx.answer.show(slots.board(division), boardScreen(ctx.words, division, undefined, ctx.site !== undefined), placing);
}

function showStatus(ctx: BotContext, division: Division): void {
  showBoard(ctx, division, true);
  showVote(ctx, division, true);
}

async function openBidding(ctx: BotContext, { id, holdings }: Division): Promise<void> {
  if (!ctx.site && linksOf(holdings).length > 0) refuse("links-off");
  await publish(ctx, await open(ctx, id));
}

group.command("new", (ctx) => create(ctx, ctx.match, "anew"));

group.command("again", async (ctx) => {
  const { division } = await startAgain(ctx, ctx.place, ctx.words.language);
  await speakOf(ctx, division);
  ctx.answer.say("announce-again", { name: ctx.actor.name });
  showBoard(ctx, division, true);
  for (const link of linksOf(division.holdings)) await sendInvitation(ctx, division, link);
});

group.command("start", async (ctx) => {
  // The greeting's button turns the greeting into the board.
  if (ctx.callbackQuery) return create(ctx, "", "in-place");
  const live = await liveDivision(ctx.tx, ctx.place);
  await (live ? showStatus(ctx, live) : greet(ctx));
});

/** Outside a topic, also shows the topics' divisions. The board of one whose topic is gone then lands here. */
group.command("status", async (ctx, next) => {
  const { tx, place } = ctx;
  const isForum = ctx.chat.is_forum;
  if (place.threadId !== undefined || (isForum && (await liveDivision(tx, place)))) return next();
  const live = await liveDivisionsInChat(ctx, place.chatId);
  if (live.length === 0) return next();
  if (isForum)
    ctx.answer.say("status-in-topic", {
      titles: nameList(
        ctx.words,
        live.map(({ title }) => ({ name: title })),
      ),
    });
  for (const division of live) showStatus(ctx, division);
});
group.command("status", inDivision(showStatus));
group.command("open", inDivision(openBidding));
onTap(group, BUTTONS.open, openBidding);
onTap(group, BUTTONS.boardPage, async (ctx, { id }, { page }) => publish(ctx, await turnBoardPage(ctx, id, page)));

onTap(group, BUTTONS.retryEngine, async (ctx, { id }) => {
  await retryEngine(ctx, id);
  ctx.answer.explain(remark("engine-retrying"));
});
