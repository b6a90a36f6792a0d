import type { Change, DivisionEvent } from "../change.js";
import { andThen, changed } from "../change.js";
import type { Agent } from "../deciding/result.js";
import { requireHolding } from "../guards.js";
import { refuse } from "../refusal.js";
import type { Account, Division, Handover } from "../state.js";
import { agentOf, withHolding, withoutEntry } from "../state.js";

/**
 * Puts a holding in other hands, or in none. Before the engine has run its bids and seal go, so that a move never
 * reveals them. During a vote they stand unread, and only the vote passes.
 */
export function reseat(division: Division, holdingId: number, to: Account | undefined, gained?: Agent["how"]): Change {
  const holding = requireHolding(division, holdingId);
  const { phase, seals } = division;
  // A silent line that was only given to its account has no bids of that account's to keep.
  const hasOwnBids = seals[holdingId]?.silent === false || holding.gained !== "granted";
  const sealer =
    phase.name === "voting" ? (holding.sealedBy ?? (hasOwnBids ? agentOf(holding) : undefined)) : undefined;
  const bidsStand = sealer !== undefined;
  const returns = sealer !== undefined && sealer.id === to?.id;
  const moved = {
    ...holding,
    account: to,
    vacated: !to,
    former: holding.account ?? holding.former,
    gained: returns ? sealer.how : gained,
    sealedBy: returns ? undefined : sealer,
  };
  const after = {
    ...withoutWarning(withoutSealOrVote(withHolding(division, moved), holdingId), holdingId),
    claims: division.claims.filter((claim) => claim.holdingId !== holdingId),
  };
  const events: DivisionEvent[] = [];
  if (!bidsStand) events.push({ kind: "wiped", holdingId });
  if (holding.account) events.push({ kind: "unseated", holding, bidsStand });
  if (to) events.push({ kind: "seated", account: to, holding: moved, granted: true });
  if (phase.name === "voting") events.push({ kind: "voted" });
  return changed(after, ...events);
}

export function withoutSealOrVote(division: Division, holdingId: number): Division {
  const { phase, seals } = division;
  return phase.name === "voting"
    ? { ...division, phase: { ...phase, votes: withoutEntry(phase.votes, holdingId) } }
    : { ...division, seals: withoutEntry(seals, holdingId) };
}

/** Whoever speaks for this holding next has not been warned of the deadline. */
export function withoutWarning(division: Division, holdingId: number): Division {
  const { deadline } = division;
  return {
    ...division,
    deadline: deadline && { ...deadline, warnedAtMs: withoutEntry(deadline.warnedAtMs, holdingId) },
  };
}

/** Once the vote is over, a holding that had moved for the vote alone is again with whoever sealed its bids. */
export function withSealersBack(division: Division): Division {
  const holdings = division.holdings.map(({ sealedBy, ...holding }) =>
    sealedBy
      ? { ...holding, account: { id: sealedBy.id, name: sealedBy.name }, vacated: false, gained: sealedBy.how }
      : holding,
  );
  return { ...division, holdings };
}

export function withOrganiser(division: Division, organiser: Account): Change {
  if (organiser.id === division.organiser.id) refuse("refusal-already-organiser");
  return andThen(lapseHandovers(division, "organiser"), (after) =>
    changed({ ...after, organiser }, { kind: "seated", account: organiser, granted: false }),
  );
}

/** Ends the handovers of these kinds, which the division has left behind. */
export function lapseHandovers(division: Division, ...kinds: Handover["kind"][]): Change {
  const lapsed = division.handovers.filter(({ kind }) => kinds.includes(kind));
  return changed(
    { ...division, handovers: division.handovers.filter((handover) => !lapsed.includes(handover)) },
    ...lapsed.map((handover): DivisionEvent => ({ kind: "handover-ended", handover, outcome: { how: "lapsed" } })),
  );
}
