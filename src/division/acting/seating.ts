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
  const bidsStand = phase.name === "voting" && seals[holdingId]?.silent === false;
  const sealer = bidsStand ? (holding.sealedBy ?? agentOf(holding)) : undefined;
  const returns = sealer !== undefined && sealer.id === to?.id;
  const moved = {
    ...holding,
    account: to,
    vacated: !to,
    gained: returns ? sealer.how : gained,
    sealedBy: returns ? undefined : sealer,
  };
  const after = {
    ...withoutWarning(withHolding(division, moved), holdingId),
    claims: division.claims.filter((claim) => claim.holdingId !== holdingId),
    ...(phase.name === "voting"
      ? { phase: { ...phase, votes: withoutEntry(phase.votes, holdingId) } }
      : { seals: withoutEntry(seals, holdingId) }),
  };
  const events: DivisionEvent[] = [];
  if (!bidsStand) events.push({ kind: "wiped", holdingId });
  if (holding.account) events.push({ kind: "unseated", holding, bidsStand });
  if (to) events.push({ kind: "seated", account: to, holding: moved, granted: true });
  if (phase.name === "voting") events.push({ kind: "voted" });
  return changed(after, ...events);
}

/** Whoever speaks for this holding next has not been warned of the deadline. */
export function withoutWarning(division: Division, holdingId: number): Division {
  const { deadline } = division;
  return {
    ...division,
    deadline: deadline && { ...deadline, warnedAtMs: withoutEntry(deadline.warnedAtMs, holdingId) },
  };
}

/** With the end there are no more votes, so each holding's private figures are again for whoever sealed its bids. */
export function withSealersBack(division: Division): Division {
  const holdings = division.holdings.map(({ sealedBy, ...holding }) =>
    sealedBy ? { ...holding, account: { id: sealedBy.id, name: sealedBy.name }, gained: sealedBy.how } : holding,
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
