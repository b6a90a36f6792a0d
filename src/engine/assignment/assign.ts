import { ascending, magnitude, total } from "../integers.js";
import { at } from "../lists.js";
import { fitTarget, type Holders, lotAppraisals, lotsOf, type Model, type Terms } from "../model.js";
import { guessTolls } from "./auction.js";
import { fitExactly } from "./exact-fit.js";
import type { Problem } from "./hungarian.js";
import { fitLocally } from "./local-fit.js";
import { shortlist } from "./shortlist.js";
import { inRosterOrder, otherTies } from "./ties.js";

/** Enough for every order of 7 owners. */
const MOST_ASSIGNMENTS = 5_040;
/** Trying an assignment reads every bid, so large estates try fewer. */
const MOST_BIDS_READ = 2_500_000;

export interface Assignments {
  preferred: Holders;
  /** A bounded number of the others with the same welfare, best first. They do not depend on the tolerance. */
  others(): Holders[];
}

/** Step 3 of the method: the assignments with the greatest welfare, in the order of the tie-break. */
export function assign(model: Model): Assignments {
  const tied = shortlist(welfareProblem(model));
  const most = Math.min(MOST_ASSIGNMENTS, Math.floor(MOST_BIDS_READ / tied.gains.length)) - 1;
  if (tied.ranges.every((range) => range[1] <= 1)) {
    const preferred = inRosterOrder(fitExactly(model, tied));
    return { preferred, others: () => rank(model, otherTies(tied, preferred, most)) };
  }
  const fitted = fitLocally(model, tied);
  const ranked = rank(model, [fitted, ...otherTies(tied, fitted, most)]);
  return { preferred: at(ranked, 0), others: () => ranked.slice(1) };
}

/** A money-only owner's range of [0, 0] keeps him from holding anything, whatever stands as his bids. */
function welfareProblem({ owners, bids }: Model): Problem {
  const problem = { gains: bids, ranges: owners.map((owner) => owner.range) };
  return { ...problem, guessedTolls: guessTolls(problem) };
}

function rank(terms: Terms, assignments: readonly Holders[]): Holders[] {
  return assignments
    .map((holders) => ({ holders, misfit: misfitOf(terms, holders), picks: picksOf(holders, terms.owners.length) }))
    .sort((a, b) => ascending(a.misfit, b.misfit) || firstDifference(a.picks, b.picks))
    .map(({ holders }) => holders);
}

/** Σ |lot's appraisal − its target|, times the shares' common denominator. */
function misfitOf(terms: Terms, holders: Holders): bigint {
  return total(
    lotAppraisals(terms, holders).map((appraisal, owner) =>
      magnitude(BigInt(appraisal) * terms.wholeUnits - fitTarget(terms, at(terms.owners, owner))),
    ),
  );
}

/** The lots in roster order, each closed by "no more", which ranks after every property. */
function picksOf(holders: Holders, ownerCount: number): number[] {
  const picks: number[] = [];
  for (const lot of lotsOf(holders, ownerCount)) picks.push(...lot, holders.length);
  return picks;
}

function firstDifference(a: readonly number[], b: readonly number[]): number {
  const index = a.findIndex((pick, position) => pick !== b[position]);
  return (a[index] ?? 0) - (b[index] ?? 0);
}
