import { greatestCommonDivisor } from "../integers.js";
import type { Terms } from "../model.js";
import { fitTarget } from "../model.js";
import { type Shortlist, shortlist } from "./shortlist.js";

/** Chosen so that a chain through 500 owners keeps the Hungarian algorithm's sums below 2^53. */
const FIRST_PASS_BITS = 40;
const LATER_PASS_BITS = 28;

/**
 * With at most one property each: keeps the tied assignments with the least Σ |lot's appraisal − target|, where an
 * owner's target is what his share leaves for a lot. One below 0 acts as 0.
 *
 * As |a − t| = a + t − 2·min(a, t), those have the greatest Σ min(a, t). Over the shares' common denominator such
 * gains can outgrow a float, so they are fed in from the top bits down. The bits still to come add less than 1 for each
 * property, so each pass may strike out whatever loses more than the number of properties.
 */
export function fitExactly(terms: Terms, tied: Shortlist): Shortlist {
  const { offered, offeredTotal, keptTotal, owners, wholeUnits } = terms;
  const bidderTargets = new Set(owners.filter((owner) => !owner.moneyOnly).map((owner) => fitTarget(terms, owner)));
  if (bidderTargets.size === 1) return tied;

  const common = greatestCommonDivisor(wholeUnits, BigInt(offeredTotal + keptTotal));
  const appraisals = offered.map(({ appraisal }) => BigInt(appraisal) * (wholeUnits / common));
  const targets = owners.map((owner) => fitTarget(terms, owner) / common).map((target) => (target > 0n ? target : 0n));
  // An appraisal is whole, so it reaches a target just when it reaches the target rounded up.
  const wholeTargets = targets.map((target) => Number((target * common + wholeUnits - 1n) / wholeUnits));

  let bitsLeft = appraisals.reduce((bits, appraisal) => Math.max(bits, appraisal.toString(2).length), 0);
  let remaining: Shortlist = { ...tied, gains: tied.gains.slice() };
  for (let width = FIRST_PASS_BITS; bitsLeft > 0; width = LATER_PASS_BITS) {
    const bits = Math.min(width, bitsLeft);
    bitsLeft -= bits;
    const digitOf = (value: bigint) => Number(BigInt.asUintN(bits, value >> BigInt(bitsLeft)));
    const targetDigits = targets.map(digitOf);
    const appraisalDigits = appraisals.map(digitOf);
    const base = 2 ** bits;
    const { gains, ranges } = remaining;
    offered.forEach(({ appraisal }, property) => {
      for (let owner = 0, cell = property * owners.length; owner < owners.length; owner++, cell++) {
        const digit = appraisal < (wholeTargets[owner] ?? 0) ? appraisalDigits[property] : targetDigits[owner];
        gains[cell] = (gains[cell] ?? 0) * base + (digit ?? 0);
      }
    });
    remaining = shortlist({ gains, ranges }, bitsLeft > 0 ? offered.length : 0);
  }
  return remaining;
}
