import { isOffered } from "../division/charter.js";
import type { OwnerView } from "../division/deciding/result.js";
import { at } from "../engine/lists.js";

export type Standing = "less" | "equal" | "tolerated" | "envied";

/** Another owner's outcome, by the viewer's values and scaled to the viewer's share. */
export interface OutcomeComparison {
  owner: number;
  value: number;
  /** To one decimal. Undefined unless the own net is positive and the value is not negative. */
  percentOfOwn: number | undefined;
  standing: Standing;
}

export interface PriceComparison {
  /** Index into the charter's properties. */
  property: number;
  bid: number;
  price: number;
  /** The bid less the price. */
  gain: number;
  own: boolean;
}

/** The other owners, the closest to the viewer's own outcome (or furthest above it) first. Empty if money-only. */
export function compareOutcomes({ owner: viewer, figures, result }: OwnerView): OutcomeComparison[] {
  const own = figures.envyRow[viewer];
  if (own === undefined) return [];
  // The engine judged envy exactly and then rounded the row, the net and the entitlement by up to half a shekel each.
  const allowance = ((figures.entitlement + 0.5) * result.tolerancePercent) / 100 + 1;
  const compare = (value: number): Omit<OutcomeComparison, "owner"> => {
    const percentOfOwn = percentOf(value, own);
    if (value <= own) return { value, percentOfOwn, standing: value < own ? "less" : "equal" };
    if (value - own > allowance) return { value, percentOfOwn, standing: "envied" };
    if (result.tolerancePercent === 0) return compare(own);
    const mostPercent = Math.floor(1000 + 10 * result.tolerancePercent) / 10;
    return { value, percentOfOwn: percentOfOwn && Math.min(percentOfOwn, mostPercent), standing: "tolerated" };
  };
  return figures.envyRow
    .map((value, owner) => ({ owner, ...compare(value) }))
    .filter(({ owner }) => owner !== viewer)
    .sort((first, second) => second.value - first.value);
}

/** A lesser outcome never rounds up to 100, and a greater one rounds down, so that rounding never adds to envy. */
export function percentOf(value: number, own: number): number | undefined {
  if (value === own && own > 0) return 100;
  if (own <= 0 || value < 0) return undefined;
  const tenths = (value * 1000) / own;
  return value < own ? Math.min(Math.round(tenths), 999) / 10 : Math.floor(tenths) / 10;
}

/** Every offered property at its price, the greatest gain first and the viewer's own first in a tie. */
export function comparePrices({ charter, result, owner, bids }: OwnerView): PriceComparison[] {
  const { prices } = result;
  if (!prices || bids.length === 0) return [];
  const lot = new Set(at(result.owners, owner).properties);
  return charter.properties
    .flatMap((listed, property) => (isOffered(listed) ? [property] : []))
    .map((property, index) => {
      const [bid, price] = [at(bids, index) - (at(charter.properties, property).debt ?? 0), at(prices, index)];
      return { property, bid, price, gain: bid - price, own: lot.has(property) };
    })
    .sort((first, second) => second.gain - first.gain || Number(second.own) - Number(first.own));
}
