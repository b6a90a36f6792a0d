import type { Fraction } from "./fraction.js";
import { at } from "./lists.js";
import type { CountRange, Rule } from "./types.js";

export interface Property {
  name: string;
  /** Net of the debt, as every amount of the model is. */
  appraisal: number;
  debt: number;
}

export interface Owner {
  name: string;
  share: Fraction;
  /** The share as a numerator over `wholeUnits`. */
  units: bigint;
  moneyOnly: boolean;
  range: CountRange;
  hasSetRange: boolean;
  /** The appraisal of what stays with him. */
  kept: number;
  /** The lower of his own and everybody's. */
  limit?: number;
}

/** An estate's terms, checked. */
export interface Terms {
  offered: Property[];
  offeredTotal: number;
  leftoverTotal: number;
  keptTotal: number;
  owners: Owner[];
  /** The shares' least common denominator. */
  wholeUnits: bigint;
  budget: boolean;
  floor: boolean;
  rule: Rule;
  /** As a part of the entitlement, not in percent. */
  tolerance: Fraction;
}

export interface Valuer extends Owner {
  /** The whole estate by this owner's values, the leftover and what is kept included. */
  estateValue: number;
}

/** A whole estate, checked. */
export interface Model extends Terms {
  owners: Valuer[];
  /** At `property * owners + owner`. A money-only owner stands there with the appraisals. */
  bids: Float64Array;
}

/** An assignment: for each offered property, the index of the owner who gets it, or NOBODY. */
export type Holders = Int32Array;

export const NOBODY = -1;

/** Each owner's properties, as indexes in rising order. */
export function lotsOf(holders: Holders, ownerCount: number): number[][] {
  const lots = Array.from({ length: ownerCount }, (): number[] => []);
  holders.forEach((holder, property) => {
    if (holder !== NOBODY) at(lots, holder).push(property);
  });
  return lots;
}

export function lotNames({ offered, owners }: Terms, holders: Holders): string[][] {
  return lotsOf(holders, owners.length).map((lot) => lot.map((property) => at(offered, property).name));
}

/** What each owner bid for his own lot. */
export function lotValues({ owners, bids }: Model, holders: Holders): number[] {
  const values = owners.map(() => 0);
  holders.forEach((holder, property) => {
    if (holder !== NOBODY) values[holder] = (values[holder] ?? 0) + (bids[property * owners.length + holder] ?? 0);
  });
  return values;
}

export function lotAppraisals({ offered, owners }: Terms, holders: Holders): number[] {
  const appraisals = owners.map(() => 0);
  holders.forEach((holder, property) => {
    if (holder !== NOBODY) appraisals[holder] = (appraisals[holder] ?? 0) + at(offered, property).appraisal;
  });
  return appraisals;
}

/** An owner's share of the whole estate at its appraisal, as a numerator over `wholeUnits`. */
export function appraisedShareOf({ offeredTotal, leftoverTotal, keptTotal }: Terms, { units }: Owner): bigint {
  return units * BigInt(offeredTotal + leftoverTotal + keptTotal);
}

/** What an owner can take without paying. Below 0 if he keeps more than his share. */
export function creditOf(terms: Terms, owner: Owner): number {
  return Number(appraisedShareOf(terms, owner) / terms.wholeUnits) - owner.kept;
}

/** The appraisal of the lot that best fits an owner's share, as a numerator over `wholeUnits`. It may be below 0. */
export function fitTarget({ offeredTotal, keptTotal, wholeUnits }: Terms, { units, kept }: Owner): bigint {
  return units * BigInt(offeredTotal + keptTotal) - BigInt(kept) * wholeUnits;
}
