import { Fraction } from "../../engine/fraction.js";
import { sum } from "../../engine/lists.js";
import { requirePhase } from "../guards.js";
import { LIMITS } from "../limits.js";
import { refuse } from "../refusal.js";
import { fractionOf } from "../setup/shares.js";
import type { Division, Holding } from "../state.js";
import { spreadGap } from "./balance.js";
import type { Ballot, BidChange } from "./ballot.js";
import type { Offer } from "./offer.js";

export const STEP_PERCENTS = [1, 5, 10];
const UNDO_STEPS = 10;
/** Bounds the history of a large draft, which is rewritten with every tap. The last step is always kept. */
const UNDO_ENTRIES = 100;
const FAR_FROM_APPRAISAL = 0.3;

export function requireEditable(division: Division, holding: Holding): void {
  requirePhase(division, "bidding");
  if (holding.moneyOnly) refuse("refusal-money-only");
  if (division.seals[holding.id]) refuse("refusal-sealed");
}

/** How far the draft is over the budget; negative when under, and 0 when there is no budget. */
export function gapOf({ budget }: Offer, bids: readonly number[]): number {
  return budget === undefined ? 0 : sum(bids) - budget;
}

export function isFar(bid: number, appraisal: number): boolean {
  return Math.abs(bid - appraisal) > appraisal * FAR_FROM_APPRAISAL;
}

/** The owner's bids on the dearest lot that he could get, less his entitlement. */
export function mostToPay(offer: Offer, owner: number, bids: readonly number[]): number {
  const lot = sum([...Float64Array.from(bids).sort().reverse().subarray(0, offer.mostProperties[owner])]);
  const share = fractionOf(offer.charter.owners[owner]?.share ?? "");
  const owed = Fraction.of(lot).minus(share.times(Fraction.of(sum(bids) + offer.leftoverTotal)));
  // Rounded up, as a payment may be.
  return Math.max(0, Number((owed.numerator + owed.denominator - 1n) / owed.denominator));
}

function revised(ballot: Ballot, bids: number[], touched: number[], undo: Ballot["undo"]): Ballot {
  return { bids, touched, undo, revision: ballot.revision + 1, shown: ballot.shown };
}

function withBids(ballot: Ballot, bids: number[], touched: number[]): Ballot {
  if (bids.some((bid) => bid > LIMITS.amount)) refuse("refusal-amount-limit", { limit: LIMITS.amount });
  const changes: BidChange[] = [];
  ballot.bids.forEach((bid, index) => {
    if (bid !== bids[index]) changes.push({ index, bid });
  });
  if (changes.length === 0) return revised(ballot, bids, touched, ballot.undo);
  const undo = [...ballot.undo, { changes, touched: ballot.touched }].slice(-UNDO_STEPS);
  const entries = () => sum(undo.map((step) => step.changes.length + step.touched.length));
  while (undo.length > 1 && entries() > UNDO_ENTRIES) undo.shift();
  return revised(ballot, bids, touched, undo);
}

function applied(bids: readonly number[], changes: readonly BidChange[]): number[] {
  const next = [...bids];
  for (const { index, bid } of changes) {
    if (next[index] === undefined) refuse("refusal-old-button");
    next[index] = bid;
  }
  return next;
}

/** A whole draft must name every property, so there only the values that left the appraisal count as touched. */
export function setBids(offer: Offer, ballot: Ballot, changes: readonly BidChange[]): Ballot {
  const bids = applied(ballot.bids, changes);
  const named = changes.map(({ index }) => index);
  const touched =
    changes.length === bids.length
      ? named.filter((index) => bids[index] !== offer.appraisals[index])
      : [...new Set([...ballot.touched, ...named])];
  return withBids(ballot, bids, touched);
}

/** Moves one bid by a percentage of its appraisal; with 0, back to the appraisal. */
export function stepBid(offer: Offer, ballot: Ballot, index: number, percent: number): Ballot {
  const appraisal = offer.appraisals[index] ?? refuse("refusal-old-button");
  if (![0, ...STEP_PERCENTS].includes(Math.abs(percent))) refuse("refusal-old-button");
  const step = Math.sign(percent) * Math.max(1, Math.round((appraisal * Math.abs(percent)) / 100));
  const bid = percent === 0 ? appraisal : Math.max(0, (ballot.bids[index] ?? appraisal) + step);
  const others = ballot.touched.filter((touched) => touched !== index);
  return withBids(ballot, ballot.bids.with(index, bid), bid === appraisal ? others : [...others, index]);
}

export function balance(offer: Offer, ballot: Ballot): { ballot: Ballot; overAll: boolean } {
  const gap = gapOf(offer, ballot.bids);
  if (gap === 0) refuse("refusal-balanced");
  const all = ballot.bids.map((_, index) => index);
  const touched = new Set(ballot.touched);
  const untouched = all.filter((index) => !touched.has(index));
  const spared = spreadGap(ballot.bids, offer.appraisals, untouched, gap);
  const bids = spared ?? spreadGap(ballot.bids, offer.appraisals, all, gap);
  if (!bids) throw new Error("The whole draft can always take the gap");
  return { ballot: withBids(ballot, bids, ballot.touched), overAll: !spared };
}

export function undo(ballot: Ballot): Ballot {
  const last = ballot.undo.at(-1) ?? refuse("refusal-nothing-to-undo");
  return revised(ballot, applied(ballot.bids, last.changes), last.touched, ballot.undo.slice(0, -1));
}

export function reset(offer: Offer, ballot: Ballot): Ballot {
  return withBids(ballot, [...offer.appraisals], []);
}
