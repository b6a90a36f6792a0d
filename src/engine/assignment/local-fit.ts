import { FLOAT_DOUBT } from "../integers.js";
import { at } from "../lists.js";
import { type Holders, lotAppraisals, lotsOf, type Terms } from "../model.js";
import type { Shortlist } from "./shortlist.js";

const MOST_PASSES = 20;
/** A pass tries every pair of properties, so large estates get fewer: 1,000 properties get 4. */
const MOST_PAIRS = 2_000_000;

/**
 * With several properties to an owner, fitting lots to shares is a partition problem. This best effort moves and swaps
 * tied properties while that improves the fit, or keeps it and gives the earlier owner the earlier property.
 * Floats do here, since every step stays among the tied assignments.
 */
export function fitLocally(terms: Terms, { gains, ranges, holders: start }: Shortlist): Holders {
  const { offered, offeredTotal, keptTotal, owners } = terms;
  const holders = start.slice();
  const appraisals = Float64Array.from(offered, (property) => property.appraisal);
  const counts = lotsOf(holders, owners.length).map((lot) => lot.length);
  const overshoots = Float64Array.from(
    lotAppraisals(terms, holders),
    (appraisal, owner) =>
      appraisal + at(owners, owner).kept - at(owners, owner).share.toNumber() * (offeredTotal + keptTotal),
  );
  const noise = (offeredTotal + keptTotal) * FLOAT_DOUBT;
  // A copy by owner, since reading the gains across properties would miss the cache at every step.
  const allowedByOwner = new Uint8Array(gains.length);
  const takerCounts = new Int32Array(holders.length);
  for (let property = 0, cell = 0; property < holders.length; property++) {
    for (let owner = 0; owner < owners.length; owner++, cell++) {
      if (gains[cell] !== 0) continue;
      allowedByOwner[owner * holders.length + property] = 1;
      takerCounts[property] = (takerCounts[property] ?? 0) + 1;
    }
  }
  const mayGet = (owner: number, property: number) => gains[property * owners.length + owner] === 0;

  /** Moves an appraised amount between two lots, if that is for the better. */
  function shift(giver: number, taker: number, amount: number): boolean {
    const given = overshoots[giver] ?? 0;
    const taken = overshoots[taker] ?? 0;
    const saving = Math.abs(given) + Math.abs(taken) - Math.abs(given - amount) - Math.abs(taken + amount);
    if (saving < -noise || (saving <= noise && taker > giver)) return false;
    overshoots[giver] = given - amount;
    overshoots[taker] = taken + amount;
    return true;
  }

  function move(property: number): boolean {
    const giver = holders[property] ?? 0;
    if (at(counts, giver) === at(ranges, giver)[0]) return false;
    for (let taker = 0; taker < owners.length; taker++) {
      if (taker === giver || !mayGet(taker, property) || at(counts, taker) === at(ranges, taker)[1]) continue;
      if (!shift(giver, taker, appraisals[property] ?? 0)) continue;
      holders[property] = taker;
      counts[giver] = at(counts, giver) - 1;
      counts[taker] = at(counts, taker) + 1;
      return true;
    }
    return false;
  }

  function swapWithLater(property: number): boolean {
    let swapped = false;
    for (let later = property + 1; later < holders.length; later++) {
      const giver = holders[property] ?? 0;
      const taker = holders[later] ?? 0;
      if (taker === giver || !mayGet(taker, property)) continue;
      if (allowedByOwner[giver * holders.length + later] === 0) continue;
      if (!shift(giver, taker, (appraisals[property] ?? 0) - (appraisals[later] ?? 0))) continue;
      holders[property] = taker;
      holders[later] = giver;
      swapped = true;
    }
    return swapped;
  }

  const passes = Math.min(MOST_PASSES, MOST_PAIRS / (holders.length ** 2 / 2));
  for (let pass = 0, changed = true; changed && pass < passes; pass++) {
    changed = false;
    for (let property = 0; property < holders.length; property++) {
      if (takerCounts[property] === 1) continue;
      if (move(property)) changed = true;
      if (swapWithLater(property)) changed = true;
    }
  }
  return holders;
}
