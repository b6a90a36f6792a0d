import { openedLines, reviewTakenLines } from "../acting/moves.js";
import { lapseHandovers } from "../acting/seating.js";
import { leavesEnoughTime } from "../bidding/deadline.js";
import { charterOf } from "../bidding/offer.js";
import { andThen, type Change, changed, withEvent } from "../change.js";
import { offered } from "../charter.js";
import { requireOrganiser, requirePhase } from "../guards.js";
import { endAs } from "../progress.js";
import { fingerprintOf } from "../record/receipt.js";
import { Refusal, refuse } from "../refusal.js";
import { remark } from "../remark.js";
import { type Account, type Division, engineHasRun } from "../state.js";
import { isBuyout } from "./defaults.js";
import { blockersOf } from "./readiness.js";

export function open(division: Division, actor: Account, nowMs: number): Change {
  requireOrganiser(division, actor);
  requirePhase(division, "setup");
  const blockers = blockersOf(division);
  if (blockers.length > 0) throw new Refusal(remark("refusal-not-ready"), ...blockers);
  const { deadline, lastOpened } = division;
  const opened: Division = {
    ...division,
    phase: { name: "bidding" },
    opening: division.opening + 1,
    terms: { ...division.terms, limits: true },
    buyout: isBuyout(division),
    lastOffer: offered(division.properties).map(({ name, appraisal }) => ({ name, appraisal })),
    claims: division.claims.filter(({ holdingId }) => holdingId !== undefined),
    deadline: deadline && leavesEnoughTime(division, deadline.atMs, nowMs) ? deadline : undefined,
    boardPage: 0,
  };
  const change = changed(
    { ...opened, fingerprint: fingerprintOf(charterOf(opened)) },
    { kind: "opened", previousOffer: division.lastOffer, previousCharter: lastOpened?.charter },
    { kind: "deadline-set" },
  );
  return lastOpened ? andThen(change, (after) => reviewTakenLines(after, nowMs, lastOpened.lines)) : change;
}

export function requireReturnable(division: Division, actor: Account): void {
  requireOrganiser(division, actor);
  if (engineHasRun(division)) refuse("refusal-engine-has-run");
  requirePhase(division, "bidding");
}

/** `opening` is the one that the organiser meant to stop. */
export function returnToSetup(division: Division, actor: Account, opening: number): Change {
  requireReturnable(division, actor);
  if (opening !== division.opening) refuse("refusal-old-button");
  const lastOpened = { charter: charterOf(division), lines: openedLines(division) };
  return andThen(lapseHandovers(division, "move", "grant"), (after) =>
    changed(
      { ...after, phase: { name: "setup" }, seals: {}, fingerprint: "", deadline: undefined, lastOpened },
      { kind: "stopped", by: "setup" },
    ),
  );
}

export function cancel(division: Division, actor: Account): Change {
  requireOrganiser(division, actor);
  return withEvent(endAs(division, { name: "cancelled" }), { kind: "stopped", by: "cancel" });
}
