import { Fraction } from "../../engine/fraction.js";
import { spellingOf } from "../../engine/input/fields.js";
import type { Estate } from "../../engine/types.js";
import { budgetApplies, type Charter, type Terms } from "../charter.js";

/** The rule and tolerance to solve by, which a vote or the fallback may have moved away from the terms'. */
export type DecidedBy = Pick<Terms, "rule" | "tolerancePercent">;

export const BY_PRICE: DecidedBy = { rule: "price", tolerancePercent: 0 };

/** Whether the owners' vote, and not the terms or their fallback, chose how to solve. */
export function isByVote(terms: Terms, { rule, tolerancePercent }: DecidedBy): boolean {
  return terms.fallback === "vote" && (rule !== terms.rule || tolerancePercent !== terms.tolerancePercent);
}

/** The engine's input. `bids` and `limits` have an entry for each owner, in the charter's order. */
export function estateOf(
  charter: Charter,
  bids: readonly (readonly number[])[],
  decidedBy: DecidedBy,
  limits: readonly (number | undefined)[] = [],
): Estate {
  return {
    properties: charter.properties.map(({ name, appraisal, leftover, debt, keptBy }) => ({
      name,
      appraisal,
      leftover,
      debt,
      keptBy,
    })),
    owners: charter.owners.map(({ name, share, moneyOnly, count }, owner) => ({
      name,
      share,
      maxPayment: limits[owner],
      ...(moneyOnly ? { moneyOnly } : { bids: bids[owner] ?? [], count }),
    })),
    maxPayment: charter.terms.maxPayment,
    floor: charter.terms.floor,
    budget: budgetApplies(charter),
    rule: decidedBy.rule,
    tolerancePercent: decidedBy.tolerancePercent,
  };
}

/** The charter of an estate that was described in a file, and so belongs to no division. */
export function charterOfEstate({
  properties,
  owners,
  budget = true,
  rule = "share",
  tolerancePercent = 0,
  maxPayment,
  floor,
}: Estate): Charter {
  return {
    divisionId: "",
    opening: 1,
    title: "",
    properties: properties.map(({ name, appraisal, leftover = false, debt, keptBy }) => ({
      name,
      appraisal,
      leftover,
      details: [],
      debt: debt || undefined,
      keptBy: keptBy ? owners.find((owner) => spellingOf(owner.name) === spellingOf(keptBy))?.name : undefined,
    })),
    owners: owners.map(({ name, share, moneyOnly = false, count }) => ({
      name,
      share: Fraction.parse(share)?.toString() ?? share,
      moneyOnly,
      ...(count && { count: [count[0], count[1]] }),
    })),
    terms: {
      budget,
      rule,
      tolerancePercent,
      fallback: "vote",
      silentAccepts: false,
      currency: "₪",
      maxPayment: maxPayment ?? undefined,
      floor,
    },
  };
}
