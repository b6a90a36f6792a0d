// Each marked line must fail to compile, and the others must pass. Nothing here is run.
import type { BotContext } from "../../src/bot/context.js";
import { keepInGroup, tellGroup, tellHolder } from "../../src/bot/messages/chats.js";
import type { OwnerView } from "../../src/division/deciding/result.js";
import { refuse } from "../../src/division/refusal.js";
import type { Remark } from "../../src/division/remark.js";
import type { Division, Holding } from "../../src/division/state.js";
import { BUTTONS } from "../../src/views/buttons.js";
import { groupLottery } from "../../src/views/group-result.js";
import { ownerLottery } from "../../src/views/owner-result.js";

export function privacy(ctx: BotContext, division: Division, holding: Holding, view: OwnerView) {
  const own = ownerLottery(ctx.words, view, holding);
  tellHolder(ctx, own);
  tellGroup(ctx, division, groupLottery(ctx.words, view, "bot"));
  // @ts-expect-error a private screen to the group
  tellGroup(ctx, division, own);
  // @ts-expect-error a private screen as the group's live message
  keepInGroup(ctx, division, "slot", own);
  // @ts-expect-error a private screen to whichever chat the update came from
  ctx.answer.send(own);
  // @ts-expect-error a private file to that chat
  ctx.answer.attach("statement", division);
  // @ts-expect-error a private screen straight into an outbox
  ctx.tx.send(division.chatId, { kind: "message", ...own });
}

export function words(ctx: BotContext): Remark {
  ctx.words.html("board-organiser", { name: "Dana" });
  // @ts-expect-error no such key
  ctx.words.html("board-organizer", { name: "Dana" });
  // @ts-expect-error a missing variable
  ctx.words.html("board-roles", { organiser: "Dana" });
  // @ts-expect-error `ctx.t` would not escape the name
  ctx.t("board-organiser");
  // @ts-expect-error a refusal without its variables
  if (ctx.command) refuse("refusal-not-organiser");
  // @ts-expect-error a remark that was never checked against its key
  return { key: "refusal-not-organiser" };
}

export function buttons(division: Division) {
  BUTTONS.vote.button("", division, { attempt: 1, choice: "price" });
  // @ts-expect-error a missing field
  BUTTONS.vote.button("", division, { choice: "price" });
  // @ts-expect-error a value that the field cannot take
  BUTTONS.vote.button("", division, { attempt: 1, choice: "maybe" });
}
