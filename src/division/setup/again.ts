import { withSealersBack } from "../acting/seating.js";
import type { Change, DivisionEvent } from "../change.js";
import { changed } from "../change.js";
import { refuse } from "../refusal.js";
import type { Account, Division } from "../state.js";
import { hasEnded, knownAccounts } from "../state.js";

export function requireRepeatable(last: Division, actor: Account): void {
  if (!hasEnded(last)) refuse("refusal-division-live", { title: last.title });
  if (!knownAccounts({ ...withSealersBack(last), claims: [] }).some(({ id }) => id === actor.id))
    refuse("refusal-again-stranger");
}

/** Gives a new division the set-up of one that has ended. No bid, limit, seal or deadline comes with it. Its links are yet to be taken. */
export function repeatSetup(blank: Division, ended: Division): Change {
  const earlier = withSealersBack(ended);
  const { properties, nextId, appraiser, budgetChosen, particulars, originals, timeZone } = earlier;
  const division: Division = {
    ...blank,
    ...{ properties, nextId, appraiser, budgetChosen, particulars, originals, timeZone },
    holdings: earlier.holdings.map(({ id, name, account, share, moneyOnly, count, fullName }) => ({
      id,
      name,
      account,
      share,
      moneyOnly,
      count,
      fullName,
    })),
    terms: { ...blank.terms, ...earlier.terms },
  };
  return changed(
    division,
    ...knownAccounts(division).map((account): DivisionEvent => ({ kind: "seated", account, granted: false })),
  );
}
