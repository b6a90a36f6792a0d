import { assign } from "./assignment/assign.js";
import { Fraction } from "./fraction.js";
import { readModel } from "./input/bids.js";
import { hasSafeguards } from "./input/safeguards.js";
import { divideRounded } from "./integers.js";
import { at } from "./lists.js";
import { type Holders, lotNames, type Model } from "./model.js";
import { settleByPurse } from "./purse/purse-rule.js";
import type { Ledger } from "./settlement/accounts.js";
import {
  type Award,
  entitlementOf,
  keepsSafeguards,
  ledgerOf,
  ownerOutcomes,
  surplusOf,
} from "./settlement/accounts.js";
import type { Rounds } from "./settlement/envy-rounds.js";
import { envyTable } from "./settlement/envy-table.js";
import { lotGaps } from "./settlement/lot-gaps.js";
import { priceSeats } from "./settlement/price-rule.js";
import { ShareRule } from "./settlement/share-rule.js";
import { planTransfers } from "./settlement/transfers.js";
import type { Estate, Explanation, Outcome, Settled } from "./types.js";

/** Divides an estate. Throws InvalidEstate for bad input. */
export function solve(estate: Estate): Outcome {
  return decide(readModel(estate)).outcome;
}

/** Like `solve`, with the assignment and the envy before any round, which a full report shows. */
export function explain(estate: Estate): Explanation {
  const model = readModel(estate);
  const { outcome, holders } = decide(model);
  if (outcome.status === "no-surplus") return { ...outcome, assignment: [], envyBefore: [] };
  if (outcome.status === "settled" && outcome.rule)
    return { ...outcome, assignment: lotNames(model, holders), envyBefore: [] };
  const envyBefore = envyTable(model, lotGaps(model, holders), model.owners.map(entitlementOf), model.wholeUnits);
  return { ...outcome, assignment: lotNames(model, holders), envyBefore };
}

/** The outcome, and the assignment behind it whatever its status. */
interface Decision {
  outcome: Outcome;
  holders: Holders;
  /** Where it is settled. */
  ledger?: Ledger;
}

function decide(model: Model): Decision {
  const free = decideFreely(model);
  return hasSafeguards(model) && !mayStand(model, free) ? settleByPurse(model) : free;
}

function mayStand(model: Model, { outcome, ledger }: Decision): boolean {
  if (outcome.status === "no-surplus") return !model.floor;
  const tolerance = outcome.status === "needs-tolerance" && Fraction.parse(`${outcome.leastTolerancePercent}%`);
  const tried = tolerance ? decideFreely({ ...model, tolerance }).ledger : ledger;
  if (!tried) throw new Error("The least tolerance must settle");
  return keepsSafeguards(model, tried);
}

/** Steps 1 to 7 of the method, which know no limit and no floor. */
export function decideFreely(model: Model): Decision {
  const assignments = assign(model);
  const { preferred } = assignments;
  const { welfare, pot } = surplusOf(model, preferred);
  const totals = { welfare, pot: Number(divideRounded(pot, model.wholeUnits)) };
  if (pot < 0n) {
    // A shortfall of a few agorot must not be shown as a pot of 0.
    return { holders: preferred, outcome: { status: "no-surplus", welfare, pot: Math.min(totals.pot, -1) } };
  }

  const settle = (award: Award, steps: Pick<Settled, "rounds" | "prices">) => {
    const ledger = ledgerOf(model, award);
    const owners = ownerOutcomes(model, ledger);
    const outcome: Settled = { status: "settled", ...totals, ...steps, owners, transfers: planTransfers(owners) };
    return { holders: award.holders, outcome, ledger };
  };

  if (model.rule === "price") {
    const { prices, compensations } = priceSeats(model, preferred);
    const gaps = lotGaps(model, preferred);
    return settle({ holders: preferred, gaps, compensations: compensations.map(BigInt), denominator: 1n }, { prices });
  }

  const shareRule = new ShareRule(model, assignments, pot);
  const settled = shareRule.settle();
  if (settled) {
    const { compensations, rounds } = tally(settled, model.owners.length);
    return settle({ ...settled, compensations }, { rounds });
  }
  const { holders, percent } = shareRule.leastTolerance();
  return { holders, outcome: { status: "needs-tolerance", ...totals, leastTolerancePercent: percent } };
}

/** Each owner's exact total, and each round in shekels. */
function tally({ rounds, denominator }: Rounds, ownerCount: number): { compensations: bigint[]; rounds: number[][] } {
  const compensations = new Array<bigint>(ownerCount).fill(0n);
  const rounded = rounds.map((payouts) => {
    const paid = new Array<number>(ownerCount).fill(0);
    for (const { owner, amount } of payouts) {
      compensations[owner] = at(compensations, owner) + amount;
      paid[owner] = Number(divideRounded(amount, denominator));
    }
    return paid;
  });
  return { compensations, rounds: rounded };
}
