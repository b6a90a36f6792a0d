import type { Change } from "../division/change.js";
import * as conclusion from "../division/deciding/conclusion.js";
import { ownerViewOf, publicViewOf } from "../division/deciding/outcome-views.js";
import type { OwnerView } from "../division/deciding/result.js";
import type { Case, Verdict } from "../division/deciding/verdict.js";
import { refuseForPhase, requireOwner, requirePhase } from "../division/guards.js";
import { isLink, linkNumber } from "../division/link-accounts.js";
import type { DivisionRecord } from "../division/record/record.js";
import { recordOf } from "../division/record/record.js";
import * as release from "../division/record/release.js";
import { refuse } from "../division/refusal.js";
import type { Division } from "../division/state.js";
import { at } from "../engine/lists.js";
import { ballotId, LINKS, linkId, SESSIONS } from "../store/records.js";
import type { Transaction } from "../store/transaction.js";
import type { Caller, Occasion } from "./action.js";
import { action } from "./action.js";
import { ballotsOf } from "./ballots.js";
import type { HoldingRef, Reader } from "./bidding.js";
import { readBallot } from "./bidding.js";
import { requireDivision } from "./divisions.js";
import { concludeWith, save, schedule } from "./save.js";

export const vote = action(conclusion.vote);
export const askRelease = action(release.askRelease);
export const answerRelease = action(release.answerRelease);

/** Also closes the holding's private page, in every browser. */
export async function forget(caller: Caller, divisionId: string, holdingId: number): Promise<Change> {
  const change = await action(release.forget)(caller, divisionId, holdingId);
  caller.tx.erase(SESSIONS, ballotId(divisionId, holdingId));
  if (isLink(caller.actor)) caller.tx.erase(LINKS, linkId(divisionId, linkNumber(caller.actor)));
  return change;
}

/** Only the write that moves the division out of "computing" can succeed, so the result is decided once. */
export async function runEngine(occasion: Occasion, division: Division, solve: (sealed: Case) => Promise<Verdict>) {
  const ballots = await ballotsOf(occasion.tx, division);
  const verdict = await solve(conclusion.caseOf(division, ballots));
  return save(occasion, concludeWith(occasion, division, ballots, verdict));
}

export function noteEngineFailure(occasion: Occasion, division: Division): Promise<Change> {
  return save(occasion, conclusion.stall(division));
}

export async function retryEngine(caller: Caller, divisionId: string): Promise<void> {
  const division = await requireDivision(caller.tx, divisionId);
  if (caller.actor.id !== division.organiser.id) requireOwner(division, caller.actor);
  if (!requirePhase(division, "computing").stalled) refuseForPhase(division);
  schedule(caller, division, "engine", caller.nowMs);
}

export async function readOwnResult(reader: Reader, ref: HoldingRef): Promise<OwnerView> {
  const { division, holding, ballot } = await readBallot(reader, ref);
  return ownerViewOf(division, holding, ballot) ?? refuse("refusal-forgotten");
}

/** Every bid, once all the owners have agreed to that. */
export async function readRecord(tx: Transaction, division: Division): Promise<DivisionRecord | undefined> {
  if (division.phase.name !== "settled" || !division.phase.released) return undefined;
  const secrets = (await ballotsOf(tx, division)).map((ballot, owner) => {
    const view = ownerViewOf(division, at(division.holdings, owner), ballot);
    if (!view) throw new Error("A forgotten ballot leaves no record to release");
    return view;
  });
  return recordOf(publicViewOf(division), secrets);
}
