import type { Holders, Model } from "../model.js";
import { NOBODY } from "../model.js";

/** At `holder * owners + viewer`: how much more the viewer bid for the holder's lot than the holder did. Exact. */
export type LotGaps = Float64Array;

export function lotGaps({ bids, owners }: Model, holders: Holders): LotGaps {
  const ownerCount = owners.length;
  const gaps = new Float64Array(ownerCount * ownerCount);
  holders.forEach((holder, property) => {
    if (holder === NOBODY) return;
    const row = holder * ownerCount;
    const column = property * ownerCount;
    const ownBid = bids[column + holder] ?? 0;
    for (let viewer = 0; viewer < ownerCount; viewer++) {
      gaps[row + viewer] = (gaps[row + viewer] ?? 0) + (bids[column + viewer] ?? 0) - ownBid;
    }
  });
  return gaps;
}
