import type { DraftRef } from "../actions/bidding.js";
import { readDraft, readEditableDraft, setBids, setLimit, stepBid } from "../actions/bidding.js";
import { offerOf } from "../division/bidding/offer.js";
import { isFar } from "../division/bidding/outlook.js";
import { outlookOf } from "../division/bidding/stake.js";
import { Refusal, refuse } from "../division/refusal.js";
import { remark } from "../division/remark.js";
import { at } from "../engine/lists.js";
import { readLimit } from "../intake/amount.js";
import type { BidsReading } from "../intake/bid-value.js";
import { readBid } from "../intake/bids.js";
import { askingIfPayment } from "../intake/buyout-answer.js";
import { clashSheet, doubtSheet, lowLimitSheet } from "../views/page/bidding.js";
import type { Edit } from "../views/page/model.js";
import type { Outcome } from "./acts.js";
import type { Visit } from "./visit.js";

// The page sends an edit again until it hears back, so one that is already in place does nothing.

export async function editBid(visit: Visit, ref: DraftRef, edit: Edit & { do: "bid" }): Promise<Outcome> {
  const { words } = visit;
  const { index, value, was, restores } = edit;
  const draft = await readEditableDraft(visit, ref);
  const { properties } = offerOf(draft.division);
  const { name, appraisal } = properties[index] ?? refuse("refusal-old-button");
  const reading: BidsReading =
    typeof value === "number"
      ? { status: "read", changes: [{ index, bid: value }] }
      : askingIfPayment(draft, readBid(value, properties, index, words.currency));
  if (reading.status === "refused") throw new Refusal(...reading.problems, remark("bids-unchanged"));
  if (reading.status === "question") {
    return {
      sheet: doubtSheet(
        words,
        reading.question,
        edit,
        reading.options.flat().map(({ bid }) => bid),
      ),
    };
  }
  const here = at(reading.changes, 0).bid;
  const there = at(draft.ballot.bids, index);
  const meant = [here / 10, here * 10].map(Math.round).find((bid) => !isFar(bid, appraisal));
  if (typeof value === "string" && here !== there && appraisal > 0 && meant !== undefined) {
    const question = remark("page-zeros", { name, bid: here, appraisal });
    return { sheet: doubtSheet(words, question, edit, [meant, here]) };
  }
  if (here === there && draft.ballot.touched.includes(index) !== (restores ?? false)) return {};
  if (here !== there && was !== undefined && was !== there)
    return { sheet: clashSheet(words, name, edit, { here, there }) };
  return { draft: await (restores ? stepBid(visit, ref, index, 0) : setBids(visit, ref, reading.changes)) };
}

export async function editLimit(visit: Visit, ref: DraftRef, edit: Edit & { do: "limit" }): Promise<Outcome> {
  const { words } = visit;
  const draft = await readDraft(visit, ref);
  const there = draft.ballot.limit;
  const reading = edit.value.trim() === "" ? { amount: undefined } : readLimit(edit.value, words.currency);
  if ("problem" in reading) throw new Refusal(reading.problem, remark("page-limit-unchanged"));
  const here = reading.amount;
  if (here === there) return {};
  const { leastLimit } = outlookOf(draft);
  if (here !== undefined && here < leastLimit) return { sheet: lowLimitSheet(words, edit.opening, leastLimit) };
  if (edit.was !== undefined && edit.was !== (there ?? null)) {
    return { sheet: clashSheet(words, words.text("menu-limit"), edit, { here, there }) };
  }
  return { draft: await setLimit(visit, ref, here) };
}
