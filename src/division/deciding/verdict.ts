import { lottery, solve } from "../../engine/index.js";
import { offerOf } from "../bidding/offer.js";
import type { Charter } from "../charter.js";
import { offered } from "../charter.js";
import type { Division } from "../state.js";
import type { DecidedBy } from "./estate.js";
import { BY_PRICE, estateOf } from "./estate.js";
import { figuresOf } from "./figures.js";

export interface Case {
  charter: Charter;
  /** For each owner; empty for a money-only one. */
  bids: number[][];
  limits?: (number | undefined)[];
  decidedBy: DecidedBy;
}

/** What the bot may learn from the engine. Welfare, the pot and the rounds never leave this file. */
export type Verdict =
  | { status: "settled"; decidedBy: DecidedBy; figures: ReturnType<typeof figuresOf> }
  | { status: "needs-tolerance"; leastTolerancePercent: number }
  | { status: "no-surplus" };

export function reachVerdict({ charter, bids, limits, decidedBy }: Case): Verdict {
  const estate = estateOf(charter, bids, decidedBy, limits);
  const outcome = solve(estate);
  if (outcome.status === "no-surplus") return { status: "no-surplus" };
  if (outcome.status === "settled") {
    return { status: "settled", decidedBy, figures: figuresOf(charter, bids, outcome, lottery(estate)) };
  }
  if (charter.terms.fallback === "price") return reachVerdict({ charter, bids, limits, decidedBy: BY_PRICE });
  return { status: "needs-tolerance", leastTolerancePercent: outcome.leastTolerancePercent };
}

const MOST_PLANS_AT_ONCE = 1_000_000;

/** Past this size the engine could hold up other chats, so it runs in the background. Nothing private may decide that. */
export function isLarge(division: Division): boolean {
  const { owners, properties, terms } = offerOf(division).charter;
  const plans = terms.limits
    ? (owners.filter(({ moneyOnly }) => !moneyOnly).length + 1) ** offered(properties).length
    : 0;
  return owners.length * properties.length > 200 || properties.length > 30 || plans > MOST_PLANS_AT_ONCE;
}
