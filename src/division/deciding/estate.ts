import { Fraction } from "../../engine/fraction.js";
import type { Estate } from "../../engine/types.js";
import { budgetApplies, type Charter, type Terms } from "../charter.js";

/** The rule and tolerance to solve by, which a vote or the fallback may have moved away from the terms'. */
export type DecidedBy = Pick<Terms, "rule" | "tolerancePercent">;

export const BY_PRICE: DecidedBy = { rule: "price", tolerancePercent: 0 };

/** Whether the owners' vote, and not the terms or their fallback, chose how to solve. */
export function isByVote(terms: Terms, { rule, tolerancePercent }: DecidedBy): boolean {
  return terms.fallback === "vote" && (rule !== terms.rule || tolerancePercent !== terms.tolerancePercent);
}

/** The engine's input. `bids` has a row for each owner, in the charter's order. */
export function estateOf(charter: Charter, bids: readonly (readonly number[])[], decidedBy: DecidedBy): Estate {
  return {
    properties: charter.properties.map(({ name, appraisal, leftover }) => ({ name, appraisal, leftover })),
    owners: charter.owners.map(({ name, share, moneyOnly, count }, owner) =>
      moneyOnly ? { name, share, moneyOnly } : { name, share, bids: bids[owner] ?? [], ...(count && { count }) },
    ),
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
}: Estate): Charter {
  return {
    divisionId: "",
    opening: 1,
    title: "",
    properties: properties.map(({ name, appraisal, leftover = false }) => ({ name, appraisal, leftover, details: [] })),
    owners: owners.map(({ name, share, moneyOnly = false, count }) => ({
      name,
      share: Fraction.parse(share)?.toString() ?? share,
      moneyOnly,
      ...(count && { count: [count[0], count[1]] }),
    })),
    terms: { budget, rule, tolerancePercent, fallback: "vote", silentAccepts: false, currency: "₪" },
  };
}
