import type { DraftRef } from "../../../actions/bidding.js";
import { holdQuestion, readDraft, readEditableDraft, setBids } from "../../../actions/bidding.js";
import type { Draft } from "../../../division/bidding/ballot.js";
import { requireEditable } from "../../../division/bidding/draft.js";
import { offerOf } from "../../../division/bidding/offer.js";
import { Refusal, refuse } from "../../../division/refusal.js";
import { remark } from "../../../division/remark.js";
import type { BidsReading } from "../../../intake/bid-value.js";
import { readBid, readWholeDraft } from "../../../intake/bids.js";
import { askingIfPayment } from "../../../intake/buyout-answer.js";
import { readOwnerText } from "../../../intake/speech/owner-text.js";
import type { Input } from "../../../store/records.js";
import { notUnderstood } from "../../../views/draft/answers.js";
import type { Spot } from "../../../views/draft/parts.js";
import { pageHolding } from "../../../views/draft/parts.js";
import { matchesScreen, questionScreen } from "../../../views/draft/questions.js";
import type { BotContext } from "../../context.js";
import { tokenOf } from "../../context.js";
import { fetchFile, readSafely } from "../../files.js";
import { sheetTag } from "../../messages/attachments.js";
import { tellHolder } from "../../messages/chats.js";
import { focusOn } from "../../seats.js";
import { showDraft, showInSeat } from "./draft-message.js";

async function apply(ctx: BotContext, ref: DraftRef, reading: BidsReading): Promise<void> {
  if (reading.status === "refused") throw new Refusal(...reading.problems, remark("bids-unchanged"));
  if (reading.status === "question") {
    const { question, options } = reading;
    const id = tokenOf(ctx) % 1_000_000;
    const draft = await holdQuestion(ctx, ref, { id, options });
    return showInSeat(ctx, draft, (words, view) => questionScreen(words, view, question, options, id));
  }
  const { ballot } = await setBids(ctx, ref, reading.changes);
  const pages = new Set(reading.changes.map(({ index }) => pageHolding(ballot, index).at));
  const spot: Spot = pages.size > 1 ? { list: "changed", at: 0 } : pageHolding(ballot, reading.changes[0]?.index ?? 0);
  const count = reading.changes.length;
  const isGroup = count > 1 && count < ballot.bids.length;
  await showDraft(ctx, ref, {
    spot,
    note: isGroup ? (words) => words.html("draft-changed-several", { count }) : undefined,
  });
}

async function readSheet(ctx: BotContext, draft: Draft, file: NonNullable<Input["file"]>): Promise<BidsReading> {
  const { division } = draft;
  return readSafely(ctx.jobs, "readDraftSheet", {
    bytes: await fetchFile(ctx, file),
    properties: offerOf(division).properties,
    tag: sheetTag(draft),
    currency: division.terms.currency,
  });
}

/** What follows /bid: a value for every property. */
export async function readTypedDraft(ctx: BotContext, ref: DraftRef, { text, file }: Input): Promise<void> {
  const draft = await readEditableDraft(ctx, ref);
  const { division } = draft;
  await focusOn(ctx, draft);
  const reading = file
    ? await readSheet(ctx, draft, file)
    : readWholeDraft(text, offerOf(division).properties, division.terms.currency);
  await apply(ctx, ref, reading);
}

/**
 * Any other message from a bidder: lines of changes, a property to look up, an amount, or his spreadsheet.
 * `amountAsked` when the bot has just asked for an amount, so that a number is not taken for a property's name.
 */
export async function readTypedBids(ctx: BotContext, ref: DraftRef, input: Input, amountAsked = false): Promise<void> {
  if (input.file) return readTypedDraft(ctx, ref, input);
  const draft = await readDraft(ctx, ref);
  const { properties } = offerOf(draft.division);
  const { currency } = draft.division.terms;
  const shown = properties.length === 1 ? 0 : draft.ballot.shown;
  const reading = amountAsked
    ? ({ status: "amount" } as const)
    : readOwnerText(input.text, properties, currency, shown);
  if (reading.status !== "unrelated") requireEditable(draft.division, draft.holding);
  await focusOn(ctx, draft);
  switch (reading.status) {
    case "amount":
      if (shown === undefined) refuse("refusal-amount-for-what", { name: properties[0]?.name ?? "" });
      return apply(ctx, ref, askingIfPayment(draft, readBid(input.text, properties, shown, currency)));
    case "wish":
    case "lookup": {
      const note = reading.status === "lookup" ? undefined : reading.wanted ? "draft-wish-up" : "draft-wish-down";
      const [only, another] = reading.matches;
      if (only !== undefined && another === undefined)
        return showDraft(ctx, ref, { spot: { list: "one", at: only }, note });
      return showInSeat(ctx, draft, (words, view) => matchesScreen(words, view, reading.matches));
    }
    case "unrelated":
      return tellHolder(ctx, notUnderstood(ctx.words, draft));
    default:
      return apply(ctx, ref, askingIfPayment(draft, reading));
  }
}
