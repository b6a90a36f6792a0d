import { countRanges } from "../../engine/index.js";
import type { CountRange } from "../../engine/types.js";
import type { Count } from "../charter.js";
import { budgetApplies, type Charter, keptBy, netTotal, offered, type Property, totalAppraisal } from "../charter.js";
import { isBuyout, termsInForce } from "../setup/defaults.js";
import { sharesOf } from "../setup/shares.js";
import type { Division } from "../state.js";

/** The charter as it stands. Nothing in it can change outside set-up. */
export function charterOf(division: Division): Charter {
  const shares = sharesOf(division.holdings);
  const anyCount: Count | undefined = isBuyout(division) ? [0, offered(division.properties).length] : undefined;
  return {
    divisionId: division.id,
    opening: division.opening,
    title: division.title,
    properties: division.properties,
    owners: division.holdings.map(({ name, moneyOnly, fullName, count = anyCount }, index) => ({
      name,
      share: String(shares[index]),
      moneyOnly,
      ...(count && !moneyOnly && { count }),
      ...(fullName && { fullName }),
    })),
    terms: termsInForce(division),
    ...(division.particulars && { particulars: division.particulars }),
  };
}

/** What every draft of an opened division is measured against. */
export interface Offer {
  charter: Charter;
  properties: Property[];
  appraisals: number[];
  /** The total that bids must reach; absent when the budget is off. */
  budget?: number;
  debts: number[];
  /** The whole estate, and the part of it that takes no bids, at the appraisal less the debts. */
  worth: number;
  unofferedWorth: number;
  /** For each owner: the worth of what he keeps, and how many properties he may get. */
  kept: number[];
  counts: CountRange[];
}

// A division is never changed in place, so this spares every tap the work that grows with the roster.
const offers = new WeakMap<Division, Offer>();

export function offerOf(division: Division): Offer {
  const known = offers.get(division);
  if (known) return known;
  const charter = charterOf(division);
  const properties = offered(division.properties);
  const total = totalAppraisal(properties);
  const kept = charter.properties.filter((property) => property.keptBy !== undefined);
  const offer = {
    charter,
    properties,
    appraisals: properties.map(({ appraisal }) => appraisal),
    budget: budgetApplies(charter) ? total : undefined,
    debts: properties.map(({ debt = 0 }) => debt),
    worth: netTotal(charter.properties),
    unofferedWorth: netTotal(charter.properties) - netTotal(properties),
    kept: charter.owners.map(({ name }) => netTotal(keptBy(kept, name))),
    counts: countRanges(charter),
  };
  offers.set(division, offer);
  return offer;
}
