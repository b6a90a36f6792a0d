import { apportion } from "../../engine/apportion.js";
import { at } from "../../engine/lists.js";

/**
 * Takes `gap` off the bids at `indexes` (or adds it, when negative) in proportion to their weights.
 * A bid that would pass its least stops there, and the others take the rest. `undefined` if they cannot take it all.
 */
export function spreadGap(
  bids: readonly number[],
  least: readonly number[],
  weights: readonly number[],
  indexes: readonly number[],
  gap: number,
): number[] | undefined {
  const spread = [...bids];
  let able = indexes;
  let left = Math.abs(gap);
  while (left > 0) {
    if (gap > 0) able = able.filter((index) => at(spread, index) > at(least, index));
    if (able.length === 0) return undefined;
    const parts = apportion(
      left,
      able.map((index) => weights[index] ?? 0),
    );
    able.forEach((index, position) => {
      const bid = spread[index] ?? 0;
      const part = Math.min(parts[position] ?? 0, gap > 0 ? bid - at(least, index) : Number.POSITIVE_INFINITY);
      spread[index] = bid - Math.sign(gap) * part;
      left -= part;
    });
  }
  return spread;
}
