import { sum } from "../../engine/lists.js";
import { type Change, changed } from "../change.js";
import { requirePhase } from "../guards.js";
import { proceed } from "../progress.js";
import { receiptOf } from "../record/receipt.js";
import { Refusal, refuse } from "../refusal.js";
import type { Division, Holding, Seal } from "../state.js";
import { withoutEntry } from "../state.js";
import type { Ballot, Draft } from "./ballot.js";
import { gapOf, requireAboveDebts, requireUnsealed } from "./draft.js";
import { limitThatCounts, requireKeepableLimit } from "./limit.js";
import { offerOf } from "./offer.js";

/** The bids that count for a holding: none if it wants only money, and the appraisal if it stayed silent. */
export function bidsThatCount(division: Division, holding: Holding, ballot: Ballot, silent: boolean): number[] {
  if (holding.moneyOnly) return [];
  return silent ? offerOf(division).appraisals : ballot.bids;
}

export function sealOf(division: Division, holding: Holding, ballot: Ballot, silent: boolean): Seal {
  if (!ballot.salt) throw new Error("A seal needs a salt");
  const receipt = receiptOf({
    fingerprint: division.fingerprint,
    owner: division.holdings.indexOf(holding),
    name: holding.name,
    bids: bidsThatCount(division, holding, ballot, silent),
    salt: ballot.salt,
    limit: limitThatCounts({ division, holding, ballot }),
  });
  return { receipt, silent };
}

/** Adds seals. The last one hands the division to the engine. */
export function withSeals(division: Division, seals: Division["seals"]): Change {
  return proceed({ ...division, seals: { ...division.seals, ...seals } });
}

export function requireSealable(division: Division, holding: Holding, ballot: Ballot): void {
  requireUnsealed(division, holding);
  requireKeepableLimit({ division, holding, ballot });
  if (holding.moneyOnly) return;
  if (ballot.question) refuse("refusal-question-open");
  const gap = gapOf(offerOf(division), ballot.bids);
  if (gap !== 0) refuse(gap > 0 ? "refusal-over-budget" : "refusal-under-budget", { gap: Math.abs(gap) });
  if (sum(ballot.bids) === 0) refuse("refusal-all-zero");
  requireAboveDebts(offerOf(division), ballot.bids);
}

export function isSealable({ division, holding, ballot }: Draft): boolean {
  try {
    requireSealable(division, holding, ballot);
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** `ballot` bears the new seal's salt. */
export function seal(division: Division, holding: Holding, ballot: Ballot): Change {
  requireSealable(division, holding, ballot);
  return withSeals(division, { [holding.id]: sealOf(division, holding, ballot, false) });
}

export function unseal(division: Division, holding: Holding): Change {
  requirePhase(division, "bidding");
  if (!division.seals[holding.id]) refuse("refusal-not-sealed");
  return changed({ ...division, seals: withoutEntry(division.seals, holding.id) });
}
