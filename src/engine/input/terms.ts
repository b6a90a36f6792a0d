import { Fraction } from "../fraction.js";
import { InvalidEstate, quote } from "../invalid-estate.js";
import { LIMITS } from "../limits.js";
import { at, sum } from "../lists.js";
import type { Owner, Terms } from "../model.js";
import type { CountRange, Estate, Rule } from "../types.js";
import { checkRanges, defaultRanges, readRange } from "./counts.js";
import { type Entry, type Fields, readEntries, readFields, readFlag } from "./fields.js";
import type { Properties } from "./properties.js";
import { keptAmounts, readProperties } from "./properties.js";
import { checkSafeguards, readMaxPayment } from "./safeguards.js";
import { readShare, unitsOf, wholeUnitsOf } from "./shares.js";

/** Each owner's least and most properties: the terms' own count, or else the default. Needs no bids. */
export function countRanges(estate: Pick<Estate, "properties" | "owners">): CountRange[] {
  const fields = readFields(estate, "the estate");
  return readRoster(fields, readProperties(fields)).owners.map((owner) => owner.range);
}

/** Throws InvalidEstate for whatever can be known to be wrong before anyone bids. */
export function checkTerms(estate: Estate): void {
  readTerms(estate);
}

/** The checked terms, and the owners' entries for whoever goes on to read the bids. */
export function readTerms(estate: unknown): { terms: Terms; entries: Entry[] } {
  const fields = readFields(estate, "the estate");
  const properties = readProperties(fields);
  const { offered, leftoverTotal } = properties;
  const { entries, owners, wholeUnits } = readRoster(fields, properties);
  const terms = {
    offered,
    offeredTotal: sum(offered.map((property) => property.appraisal)),
    leftoverTotal,
    keptTotal: sum(owners.map(({ kept }) => kept)),
    owners,
    wholeUnits,
    budget: (readFlag(fields, "budget") ?? true) && offered.length > 1,
    floor: readFlag(fields, "floor") ?? false,
    rule: readRule(fields.rule ?? "share"),
    tolerance: readTolerance(fields.tolerancePercent ?? 0),
  };
  if (terms.budget && terms.offeredTotal === 0) {
    throw new InvalidEstate("invalid-appraisal", "every offered property is appraised at 0, which leaves no budget");
  }
  if (terms.rule === "price") checkPriceRule(terms);
  checkSafeguards(terms);
  return { terms, entries };
}

function readRoster(estate: Fields, properties: Properties): { entries: Entry[]; owners: Owner[]; wholeUnits: bigint } {
  const entries = readEntries(estate, "owner");
  if (entries.length < LIMITS.leastOwners) {
    const reason = `a division needs at least ${LIMITS.leastOwners} owners, and this has ${entries.length}`;
    throw new InvalidEstate("too-few-owners", reason);
  }
  const offered = properties.offered.length;
  const kept = keptAmounts(properties, entries);
  const commonLimit = readMaxPayment(estate);
  const shares = entries.map(readShare);
  const wholeUnits = wholeUnitsOf(shares);
  const holdings = entries.map((entry, index) => {
    const share = at(shares, index);
    const moneyOnly = readFlag(entry.fields, "moneyOnly", { owner: entry.name }) ?? false;
    const custom = readRange(entry, moneyOnly);
    const ownLimit = readMaxPayment(entry.fields, { owner: entry.name }) ?? commonLimit;
    const limit = ownLimit === undefined ? undefined : Math.min(ownLimit, commonLimit ?? ownLimit);
    return {
      name: entry.name,
      share,
      units: unitsOf(share, wholeUnits),
      moneyOnly,
      custom,
      kept: at(kept, index),
      limit,
    };
  });
  if (holdings.every((holding) => holding.moneyOnly)) {
    throw new InvalidEstate("no-bidder", "every owner is money-only; at least one must bid");
  }
  const defaults = defaultRanges(holdings, offered);
  const owners = holdings.map(({ custom, ...holding }, index) => ({
    ...holding,
    range: custom ?? at(defaults, index),
    hasSetRange: custom !== undefined,
  }));
  const ranges = owners.map((owner) => owner.range);
  const customised = holdings.filter(({ custom, moneyOnly }) => custom && !moneyOnly).map(({ name }) => name);
  checkRanges(ranges, offered, customised);
  return { entries, owners, wholeUnits };
}

function readRule(rule: unknown): Rule {
  if (rule === "share" || rule === "price") return rule;
  throw new InvalidEstate("invalid-rule", `the rule must be "share" or "price", but is ${quote(rule)}`);
}

function readTolerance(percent: unknown): Fraction {
  // Read as the decimal that was written: the float 0.89 is not exactly 89/100.
  const tolerance = typeof percent === "number" && percent >= 0 ? Fraction.parse(`${percent}%`) : undefined;
  if (tolerance) return tolerance;
  const reason = `"tolerancePercent" must be 0 or a positive number such as 0.5, but is ${quote(percent)}`;
  throw new InvalidEstate("invalid-tolerance", reason);
}

function checkPriceRule({ budget, offered, owners }: Terms): void {
  if (!budget) {
    const cause =
      offered.length === 1 ? "a single offered property has none; use the share rule" : "it is switched off";
    throw new InvalidEstate("price-needs-budget", `the price rule needs the budget, and ${cause}`);
  }
  const defaults = defaultRanges(owners, offered.length);
  if (owners.every(({ range }, index) => range.every((bound, end) => bound === at(defaults, index)[end]))) return;
  const mayGetNone = owners.find(({ moneyOnly, range: [least] }) => !moneyOnly && least === 0);
  if (!mayGetNone) return;
  const reason = "the price rule needs default counts or a minimum of 1 for every bidder, and this minimum is 0";
  throw new InvalidEstate("price-needs-minimum", reason, { owner: mayGetNone.name });
}
