import { at, sum } from "../../engine/lists.js";
import { requirePhase } from "../guards.js";
import { LIMITS } from "../limits.js";
import { refuse } from "../refusal.js";
import type { Division, Holding } from "../state.js";
import { spreadGap } from "./balance.js";
import type { Ballot, BidChange } from "./ballot.js";
import type { Offer } from "./offer.js";
import { bidAfterStep, decliningBid, leastBid } from "./outlook.js";
import type { Condition } from "./traits.js";
import { fitting } from "./traits.js";

export const STEP_PERCENTS = [1, 5, 10];
const UNDO_STEPS = 10;
/** Bounds the history of a large draft, which is rewritten with every tap. The last step is always kept. */
const UNDO_ENTRIES = 100;

export function requireUnsealed(division: Division, holding: Holding): void {
  requirePhase(division, "bidding");
  if (division.seals[holding.id]) refuse("refusal-sealed");
}

export function requireEditable(division: Division, holding: Holding): void {
  requirePhase(division, "bidding");
  if (holding.moneyOnly) refuse("refusal-money-only");
  requireUnsealed(division, holding);
}

/** How far the draft is over the budget; negative when under, and 0 when there is no budget. */
export function gapOf({ budget }: Offer, bids: readonly number[]): number {
  return budget === undefined ? 0 : sum(bids) - budget;
}

/** Without a budget and with the floor, an owner can pass a property over at no cost. */
export function mayDecline({ budget, charter }: Offer): boolean {
  return budget === undefined && charter.terms.floor === true;
}

/** "No" is the lowest bid that the engine takes for a sole property: one above its debt. */
export function isDeclined(offer: Offer, { bids }: Pick<Ballot, "bids">, index: number): boolean {
  return mayDecline(offer) && bids[index] === decliningBid(at(offer.debts, index));
}

export function requireAboveDebts(
  offer: Offer,
  bids: readonly number[],
  indexes: Iterable<number> = bids.keys(),
): void {
  for (const index of indexes) {
    const { name, debt } = at(offer.properties, index);
    if (debt && at(bids, index) <= debt) refuse("refusal-bid-below-debt", { name, debt });
  }
}

function revised(ballot: Ballot, bids: number[], touched: number[], undo: Ballot["undo"]): Ballot {
  return { bids, touched, undo, revision: ballot.revision + 1, shown: ballot.shown, limit: ballot.limit };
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
  requireAboveDebts(offer, bids, named);
  const touched =
    changes.length === bids.length
      ? named.filter((index) => bids[index] !== offer.appraisals[index])
      : [...new Set([...ballot.touched, ...named])];
  return withBids(ballot, bids, touched);
}

function stepped(
  offer: Offer,
  ballot: Ballot,
  indexes: readonly number[],
  percent: number,
  startOf: (index: number) => number,
): Ballot {
  if (![0, ...STEP_PERCENTS].includes(Math.abs(percent))) refuse("refusal-old-button");
  const bids = [...ballot.bids];
  for (const index of indexes) {
    const appraisal = offer.appraisals[index] ?? refuse("refusal-old-button");
    const step = Math.sign(percent) * Math.max(1, Math.round((appraisal * Math.abs(percent)) / 100));
    const from = isDeclined(offer, ballot, index) ? "declined" : startOf(index);
    bids[index] = percent === 0 ? appraisal : bidAfterStep(from, step, appraisal, at(offer.debts, index));
  }
  const others = ballot.touched.filter((touched) => !indexes.includes(touched));
  return withBids(ballot, bids, [...others, ...indexes.filter((index) => bids[index] !== offer.appraisals[index])]);
}

/** Moves one bid by a percentage of its appraisal; with 0, back to the appraisal. */
export function stepBid(offer: Offer, ballot: Ballot, index: number, percent: number): Ballot {
  return stepped(offer, ballot, [index], percent, () => at(ballot.bids, index));
}

/** The same for every property that meets the conditions. What balancing alone had moved starts from its appraisal. */
export function stepGroup(offer: Offer, ballot: Ballot, conditions: readonly Condition[], percent: number): Ballot {
  const startOf = (index: number) => at(ballot.touched.includes(index) ? ballot.bids : offer.appraisals, index);
  return stepped(offer, ballot, fitting(offer.properties, conditions), percent, startOf);
}

export function decline(offer: Offer, ballot: Ballot, index: number): Ballot {
  const debt = offer.debts[index];
  if (debt === undefined || !mayDecline(offer)) refuse("refusal-old-button");
  return setBids(offer, ballot, [{ index, bid: decliningBid(debt) }]);
}

/** Where nobody gets more than one property only the differences between bids count, so equal amounts keep them. */
function spreadOver(offer: Offer, ballot: Ballot, indexes: readonly number[]): number[] | undefined {
  const gap = gapOf(offer, ballot.bids);
  if (gap === 0) refuse("refusal-balanced");
  const weights = offer.counts.every(([, most]) => most <= 1) ? offer.appraisals.map(() => 1) : offer.appraisals;
  return spreadGap(ballot.bids, offer.debts.map(leastBid), weights, indexes, gap);
}

/** Spreads the gap over the properties that the owner has not set himself. `undefined` if they cannot take it. */
export function balance(offer: Offer, ballot: Ballot): Ballot | undefined {
  const touched = new Set(ballot.touched);
  const bids = spreadOver(
    offer,
    ballot,
    [...ballot.bids.keys()].filter((index) => !touched.has(index)),
  );
  return bids && withBids(ballot, bids, ballot.touched);
}

/** Spreads it over all of them, which takes his consent. A figure that moves is no longer his own, and is marked so. */
export function balanceAll(offer: Offer, ballot: Ballot): Ballot {
  const bids = spreadOver(offer, ballot, [...ballot.bids.keys()]);
  if (!bids) throw new Error("The whole draft can always take the gap");
  return withBids(
    ballot,
    bids,
    ballot.touched.filter((index) => bids[index] === ballot.bids[index]),
  );
}

/** How far balancing, and not the owner, has put a bid from its appraisal. */
export function balancedBy({ appraisals }: Offer, { bids, touched }: Ballot, index: number): number {
  return touched.includes(index) ? 0 : at(bids, index) - at(appraisals, index);
}

export function undo(ballot: Ballot): Ballot {
  const last = ballot.undo.at(-1) ?? refuse("refusal-nothing-to-undo");
  return revised(ballot, applied(ballot.bids, last.changes), last.touched, ballot.undo.slice(0, -1));
}

export function reset(offer: Offer, ballot: Ballot): Ballot {
  return withBids(ballot, [...offer.appraisals], []);
}
