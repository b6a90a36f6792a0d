import { at } from "../../engine/lists.js";
import type { Ballot } from "../bidding/ballot.js";
import { limitThatCounts } from "../bidding/limit.js";
import { offerOf } from "../bidding/offer.js";
import { bidsThatCount, sealOf } from "../bidding/sealing.js";
import { andThen, type Change, changed, withEvent } from "../change.js";
import { requirePhase, requireSpokenFor } from "../guards.js";
import { endAs, proceed, reopen } from "../progress.js";
import { refuse } from "../refusal.js";
import { priceRuleAvailable } from "../setup/readiness.js";
import type { Account, Division, Holding, Seal, Vote } from "../state.js";
import { agentOf } from "../state.js";
import { isByVote } from "./estate.js";
import type { Case, Verdict } from "./verdict.js";

function sealAt(division: Division, owner: number): Seal {
  const seal = division.seals[division.holdings[owner]?.id ?? ""];
  if (!seal) throw new Error("The engine needs every seal");
  return seal;
}

/** Gathers the sealed bids. Each must still match its receipt, or the engine does not run. */
export function caseOf(division: Division, ballots: readonly Ballot[]): Case {
  const { decidedBy } = requirePhase(division, "computing");
  const bids = division.holdings.map((holding, owner) => {
    const { receipt, silent } = sealAt(division, owner);
    const ballot = ballots[owner];
    if (!ballot || sealOf(division, holding, ballot, silent).receipt !== receipt) {
      throw new Error("A ballot does not match its receipt");
    }
    return bidsThatCount(division, holding, ballot, silent);
  });
  const limits = division.holdings.map((holding, owner) =>
    limitThatCounts({ division, holding, ballot: at(ballots, owner) }),
  );
  return { charter: offerOf(division).charter, bids, limits, decidedBy };
}

export function conclude(division: Division, verdict: Verdict, nowMs: number): Change {
  requirePhase(division, "computing");
  if (verdict.status === "no-surplus") return reopen(division, "no-surplus");
  if (verdict.status === "needs-tolerance") {
    const { leastTolerancePercent } = verdict;
    const priceAvailable = priceRuleAvailable(division);
    return changed(
      { ...division, phase: { name: "voting", leastTolerancePercent, priceAvailable, votes: {} } },
      { kind: "vote-needed" },
    );
  }
  const { owners, transfers, prices, setAside, lottery } = verdict.figures;
  const result = {
    decidedAtMs: nowMs,
    attempt: division.attempt,
    ...verdict.decidedBy,
    owners: owners.map((outcome, owner) => {
      const holding = at(division.holdings, owner);
      const seal = sealAt(division, owner);
      return { ...outcome, ...seal, ...agentsOf(holding, seal, isByVote(division.terms, verdict.decidedBy)) };
    }),
    transfers,
    prices,
    setAside,
    lottery,
  };
  return withEvent(endAs(division, { name: "settled", result, released: false }), { kind: "settled" });
}

export function agentsOf(holding: Holding, { silent }: Pick<Seal, "silent">, voted: boolean) {
  return {
    sealedBy: silent ? undefined : (holding.sealedBy ?? agentOf(holding)),
    votedBy: voted ? agentOf(holding) : undefined,
  };
}

/** The engine keeps failing, and the owners must not go on waiting for "a moment". */
export function stall(division: Division): Change {
  const { phase } = division;
  if (phase.name !== "computing" || phase.stalled) return changed(division);
  return changed({ ...division, phase: { ...phase, stalled: true } }, { kind: "engine-stalled" });
}

/** An account votes for all of its holdings. Nothing is decided until every holding has cast the same vote. */
export function vote(
  division: Division,
  actor: Account,
  choice: Vote,
  attempt = division.attempt,
  onlyId?: number,
): Change {
  if (attempt !== division.attempt) refuse("refusal-old-button");
  const phase = requirePhase(division, "voting");
  const own = requireSpokenFor(division, actor, onlyId);
  if (choice === "price" && !phase.priceAvailable) refuse("refusal-no-price-vote");
  const votes = { ...phase.votes, ...Object.fromEntries(own.map(({ id }) => [id, choice])) };
  return andThen(changed({ ...division, phase: { ...phase, votes } }, { kind: "voted" }), proceed);
}
