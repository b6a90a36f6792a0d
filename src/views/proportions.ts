import type { Charter } from "../division/charter.js";
import { partOf } from "../division/deciding/figures.js";
import { formatNumber, leftToRight, type Verbatim } from "./words.js";

const PARTS_IN_WHOLE = 1e14;
const tiny = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 1 });

/** Never rounds a part down to nothing or up to the whole. */
export function percentText(percent: number): Verbatim {
  if (percent > 0 && percent < 0.01) return leftToRight(`${tiny.format(percent)}%`);
  return leftToRight(`${formatNumber(percent < 100 ? Math.min(percent, 99.99) : percent)}%`);
}

export function percentOfFraction(fraction: string): number {
  return (partOf(PARTS_IN_WHOLE, fraction) * 100) / PARTS_IN_WHOLE;
}

export function hasEqualShares({ owners }: Charter): boolean {
  return new Set(owners.map(({ share }) => share)).size === 1;
}
