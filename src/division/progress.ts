import { lapseHandovers, withSealersBack } from "./acting/seating.js";
import type { Change, DivisionEvent, EventOf } from "./change.js";
import { andThen, changed } from "./change.js";
import type { DecidedBy } from "./deciding/estate.js";
import { BY_PRICE } from "./deciding/estate.js";
import type { Division, Phase } from "./state.js";
import { missingHoldings, openGrants } from "./state.js";

/** Moves on once nobody is missing, unless a line that was given after the opening may still be objected to. */
export function proceed(division: Division): Change {
  const { phase, holdings, terms, attempt } = division;
  if (openGrants(division).length > 0 || missingHoldings(division).length > 0) return changed(division);
  if (phase.name === "bidding") return toEngine(division, terms);
  if (phase.name !== "voting") return changed(division);

  const [choice, other] = new Set(holdings.map(({ id }) => phase.votes[id]));
  if (!choice || other) return changed(division);
  const { leastTolerancePercent } = phase;
  return andThen(changed(division, { kind: "vote-closed", choice, attempt, leastTolerancePercent }), (closed) => {
    if (choice === "again") return reopen(closed, "vote");
    return toEngine(closed, choice === "price" ? BY_PRICE : { rule: "share", tolerancePercent: leastTolerancePercent });
  });
}

function toEngine(division: Division, { rule, tolerancePercent }: DecidedBy): Change {
  return changed(
    { ...division, phase: { name: "computing", decidedBy: { rule, tolerancePercent } }, deadline: undefined },
    { kind: "engine-due" },
  );
}

/** Sends the owners back to bid. An account that was given only the vote starts from the appraisal. */
export function reopen(division: Division, reason: EventOf<"reopened">["reason"]): Change {
  const { holdings, attempt } = division;
  return changed(
    {
      ...division,
      phase: { name: "bidding" },
      attempt: attempt + 1,
      holdings: holdings.map(({ sealedBy: _, ...holding }) => holding),
      seals: {},
      deadline: undefined,
    },
    ...holdings.flatMap(({ id, sealedBy }): DivisionEvent[] => (sealedBy ? [{ kind: "wiped", holdingId: id }] : [])),
    { kind: "reopened", reason },
  );
}

export function endAs(division: Division, phase: Extract<Phase, { name: "settled" | "cancelled" }>): Change {
  const ended = { ...withSealersBack(division), phase, claims: [], deadline: undefined };
  return lapseHandovers(ended, "move", "grant", "organiser");
}
