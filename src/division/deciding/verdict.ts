import { lottery, solve } from "../../engine/index.js";
import type { Charter } from "../charter.js";
import type { DecidedBy } from "./estate.js";
import { BY_PRICE, estateOf } from "./estate.js";
import { figuresOf } from "./figures.js";

export interface Case {
  charter: Charter;
  /** For each owner; empty for a money-only one. */
  bids: number[][];
  decidedBy: DecidedBy;
}

/** What the bot may learn from the engine. Welfare, the pot and the rounds never leave this file. */
export type Verdict =
  | { status: "settled"; decidedBy: DecidedBy; figures: ReturnType<typeof figuresOf> }
  | { status: "needs-tolerance"; leastTolerancePercent: number }
  | { status: "no-surplus" };

export function reachVerdict({ charter, bids, decidedBy }: Case): Verdict {
  const estate = estateOf(charter, bids, decidedBy);
  const outcome = solve(estate);
  if (outcome.status === "no-surplus") return { status: "no-surplus" };
  if (outcome.status === "settled") {
    return { status: "settled", decidedBy, figures: figuresOf(charter, bids, outcome, lottery(estate)) };
  }
  if (charter.terms.fallback === "price") return reachVerdict({ charter, bids, decidedBy: BY_PRICE });
  return { status: "needs-tolerance", leastTolerancePercent: outcome.leastTolerancePercent };
}

/** Past this size the engine would hold up other chats, so it runs in the background. */
export function isLarge({ holdings, properties }: { holdings: unknown[]; properties: unknown[] }): boolean {
  return holdings.length * properties.length > 200 || properties.length > 30;
}
