import { countRanges } from "../../engine/index.js";
import { budgetApplies, type Charter, offered, type Property, totalAppraisal } from "../charter.js";
import { sharesOf } from "../setup/shares.js";
import type { Division } from "../state.js";

/** The charter as it stands. Nothing in it can change outside set-up. */
export function charterOf(division: Division): Charter {
  const shares = sharesOf(division.holdings);
  return {
    divisionId: division.id,
    opening: division.opening,
    title: division.title,
    properties: division.properties,
    owners: division.holdings.map(({ name, moneyOnly, count }, index) => ({
      name,
      share: String(shares[index]),
      moneyOnly,
      ...(count && !moneyOnly && { count }),
    })),
    terms: division.terms,
  };
}

/** What every draft of an opened division is measured against. */
export interface Offer {
  charter: Charter;
  properties: Property[];
  appraisals: number[];
  /** The total that bids must reach; absent when the budget is off. */
  budget?: number;
  leftoverTotal: number;
  /** For each owner, the most properties that he can get. */
  mostProperties: number[];
}

// A division is never changed in place, so this spares every tap the work that grows with the roster.
const offers = new WeakMap<Division, Offer>();

export function offerOf(division: Division): Offer {
  const known = offers.get(division);
  if (known) return known;
  const charter = charterOf(division);
  const properties = offered(division.properties);
  const total = totalAppraisal(properties);
  const offer = {
    charter,
    properties,
    appraisals: properties.map(({ appraisal }) => appraisal),
    budget: budgetApplies(charter) ? total : undefined,
    leftoverTotal: totalAppraisal(division.properties) - total,
    mostProperties: countRanges(charter).map(([, most]) => most),
  };
  offers.set(division, offer);
  return offer;
}
