import type { Composer } from "grammy";
import type { DraftRef } from "../../../actions/bidding.js";
import { balanceBids, turnToProperty } from "../../../actions/bidding.js";
import { personOf } from "../../../actions/people.js";
import type { Draft } from "../../../division/bidding/ballot.js";
import type { KeyTaking } from "../../../division/remark.js";
import type { ButtonKind } from "../../../views/button-data.js";
import { biddingScreen } from "../../../views/draft/editor.js";
import type { DraftPlace, DraftView, Spot } from "../../../views/draft/parts.js";
import { balanceNote, TOP } from "../../../views/draft/parts.js";
import { balanceQuestion } from "../../../views/draft/questions.js";
import type { PrivateScreen } from "../../../views/screen.js";
import type { Words } from "../../../views/words.js";
import type { Placing } from "../../answer.js";
import type { BotContext } from "../../context.js";
import { viewOf } from "../../messages/bidding.js";
import { slots, tellHolder } from "../../messages/chats.js";
import { onTap } from "../../routing.js";
import { focusOn } from "../../seats.js";

export async function showInSeat(
  ctx: BotContext,
  draft: Draft,
  render: (words: Words, draft: DraftView) => PrivateScreen,
  placing: Placing = "anew",
): Promise<void> {
  await focusOn(ctx, draft);
  const shown = render(ctx.words, viewOf(ctx, await personOf(ctx.tx, ctx.actor.id), draft));
  tellHolder(ctx, shown, ctx.answer.live(slots.seat(draft.division, draft.holding.id), placing));
}

interface Showing {
  spot?: Spot;
  note?: KeyTaking | ((words: Words) => string);
  placing?: Placing;
}

/** The screen is what acknowledges a bid, and both go in one write. `note` says what has just happened. */
export async function showDraft(
  ctx: BotContext,
  ref: DraftRef,
  { spot = TOP, note, placing }: Showing = {},
): Promise<void> {
  const draft = await turnToProperty(ctx, ref, spot.list === "one" ? spot.at : undefined);
  await showInSeat(
    ctx,
    draft,
    (words, view) =>
      biddingScreen(words, view, spot, typeof note === "function" ? note(words) : note && words.html(note)),
    placing,
  );
}

export async function balanceDraft(ctx: BotContext, ref: DraftRef, showing: Showing): Promise<void> {
  const { before, after, proposed = [] } = await balanceBids(ctx, ref);
  if (!after) return showInSeat(ctx, before, (words, view) => balanceQuestion(words, view, proposed), showing.placing);
  await showDraft(ctx, ref, { ...showing, note: (words) => balanceNote(words, before.ballot.bids, after.ballot.bids) });
}

export interface DraftTap {
  ref: DraftRef;
  spot: Spot;
}

export function onDraftTap<C extends BotContext, Fields>(
  composer: Composer<C>,
  kind: ButtonKind<DraftPlace & Fields>,
  handle: (ctx: BotContext, tap: DraftTap & Fields) => unknown,
): void {
  onTap(composer, kind, (ctx, { id: divisionId }, fields) => {
    const { holdingId, opening, list, at } = fields;
    return handle(ctx, { ...fields, ref: { divisionId, holdingId, opening }, spot: { list, at } });
  });
}
