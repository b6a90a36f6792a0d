import { purseRuleFits } from "../../engine/input/safeguards.js";
import { sum } from "../../engine/lists.js";
import type { Terms } from "../charter.js";
import { offered } from "../charter.js";
import type { Division } from "../state.js";

/** The other properties together are worth at most this part of the main one. */
const SMALL_THINGS = 1 / 4;

/** Whether the estate is small enough for limits and the floor. */
export function fitsPurseRule({ holdings, properties }: Division): boolean {
  return purseRuleFits(holdings.filter(({ moneyOnly }) => !moneyOnly).length, offered(properties).length);
}

/**
 * One flat and a few small things. A budget would let a bid on the flat rise by no more than they are worth, and the
 * default counts would force them on whoever lost it. So both give way to the floor, unless the organiser chose otherwise.
 */
export function isBuyout(division: Division): boolean {
  const { phase, terms, properties, budgetChosen } = division;
  if (phase.name !== "setup") return division.buyout ?? false;
  const values = offered(properties).map(({ appraisal }) => appraisal);
  const main = Math.max(...values);
  const isUsual = !budgetChosen && terms.floor === true && terms.rule === "share" && terms.fallback === "vote";
  return isUsual && values.length > 1 && sum(values) - main <= main * SMALL_THINGS && fitsPurseRule(division);
}

/** The terms as they apply to this estate and this roster. */
export function termsInForce(division: Division): Terms {
  const { floor: _floor, limits: _limits, ...unguarded } = division.terms;
  if (!fitsPurseRule(division)) return unguarded;
  return isBuyout(division) ? { ...division.terms, budget: false } : division.terms;
}
