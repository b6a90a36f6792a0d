import { at, sum } from "../lists.js";
import type { Bidder } from "./bidders.js";
import type { Plan } from "./search.js";

/** A sole bidder envies nobody, but may face 26 properties: too many for a table of every set. */
export function planForSoleBidder({ bids, purse, least }: Bidder, appraisals: readonly number[]): Plan {
  const tails = appraisals.map((_, from) => sum(appraisals.slice(from)));
  const premiums = bids.map((bid, property) => Math.max(0, bid - at(appraisals, property)));
  const tailPremiums = premiums.map((_, from) => sum(premiums.slice(from)));
  let best = { lot: 0, appraisal: -1, size: 0, value: 0 };

  // Taking is tried before leaving, so the first of equal plans is the one that the tie-break wants.
  function decide(property: number, lot: number, appraisal: number, size: number, value: number): void {
    if (appraisal > purse || appraisal + (tails[property] ?? 0) < best.appraisal) return;
    if (value + (tailPremiums[property] ?? 0) < appraisal) return;
    if (property < bids.length) {
      decide(
        property + 1,
        lot | (1 << property),
        appraisal + at(appraisals, property),
        size + 1,
        value + at(bids, property),
      );
      decide(property + 1, lot, appraisal, size, value);
    } else {
      const lead =
        appraisal - best.appraisal || Math.min(size, least) - Math.min(best.size, least) || value - best.value;
      if (lead > 0) best = { lot, appraisal, size, value };
    }
  }

  decide(0, 0, 0, 0, 0);
  return { lots: [best.lot], prices: [Math.min(best.value, purse)] };
}
