import { lapseHandovers, withSealersBack } from "./acting/seating.js";
import type { Change, EventOf } from "./change.js";
import { andThen, announcement, changed } from "./change.js";
import type { DecidedBy } from "./deciding/estate.js";
import { BY_PRICE } from "./deciding/estate.js";
import { isLink } from "./link-accounts.js";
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

/** Sends the owners back to bid. */
export function reopen(division: Division, reason: EventOf<"reopened">["reason"]): Change {
  const { holdings, attempt } = division;
  // A move that was asked for during the vote was announced as giving the vote alone.
  return andThen(lapseHandovers(division, "move"), (after) =>
    changed(
      {
        ...withSealersBack(after),
        phase: { name: "bidding" },
        attempt: attempt + 1,
        seals: {},
        deadline: undefined,
      },
      ...holdings.flatMap(({ name, sealedBy }) =>
        sealedBy
          ? [
              announcement(isLink(sealedBy) ? "announce-link-back" : "announce-sealer-back", {
                name,
                account: sealedBy.name,
              }),
            ]
          : [],
      ),
      { kind: "reopened", reason },
    ),
  );
}

export function endAs(division: Division, phase: Extract<Phase, { name: "settled" | "cancelled" }>): Change {
  const ended = { ...withSealersBack(division), phase, claims: [], deadline: undefined };
  return lapseHandovers(ended, "move", "grant", "organiser");
}
