import { sum } from "../lists.js";
import type { Model } from "../model.js";
import { creditOf, fitTarget } from "../model.js";

/** A bidder as the purse rule sees him. All amounts are whole, and net of debts. */
export interface Bidder {
  /** Index into the model's owners. */
  owner: number;
  bids: number[];
  purse: number;
  least: number;
  /** Only an upper count that the terms set binds. */
  most: number;
  /** The appraisal of a lot that would fit his share, as a numerator over `wholeUnits`. */
  target: bigint;
}

export function biddersOf(model: Model): Bidder[] {
  const { owners, offered, bids: table } = model;
  return owners.flatMap((holder, owner) => {
    if (holder.moneyOnly) return [];
    const {
      range: [least, most],
      hasSetRange,
      limit = Number.POSITIVE_INFINITY,
    } = holder;
    const bids = offered.map((_, property) => table[property * owners.length + owner] ?? 0);
    const credit = creditOf(model, holder);
    const dearest = sum(bids.toSorted((a, b) => b - a).slice(0, most));
    const purse = Math.max(0, Math.min(Math.max(credit, dearest), credit + limit));
    return { owner, bids, purse, least, most: hasSetRange ? most : offered.length, target: fitTarget(model, holder) };
  });
}

/** For every set of properties, written as bits, the sum of its amounts. */
export function setSums(amounts: readonly number[]): Float64Array {
  const sums = new Float64Array(1 << amounts.length);
  for (let set = 1; set < sums.length; set++) {
    sums[set] = (sums[set & (set - 1)] ?? 0) + (amounts[31 - Math.clz32(set & -set)] ?? 0);
  }
  return sums;
}
