import { at } from "../../engine/lists.js";
import { solve } from "../../engine/solve.js";
import { spreadGap } from "../bidding/balance.js";
import { estateOf } from "../deciding/estate.js";
import type { OwnerView } from "../deciding/result.js";
import { SIBLINGS_BIDS } from "./practice.js";

/** How far the rehearsal moves the favourite's bid, up and then down, as a part of its appraisal. */
const WHAT_IF = 0.15;
const OUTBID_BY = 100_000;

/** One way in which a rehearsal could have gone. `worth` is by the bids that the player really sealed. */
export interface Trial {
  bid: number;
  lot: number;
  payment: number;
  worth: number;
}

export interface Lessons {
  siblings: readonly number[][];
  favourite: number;
  actual: Trial;
  higher?: Trial;
  lower?: Trial;
  /** `bid` is that of the sibling who wants the favourite more. */
  outbid?: Trial;
}

/** Solves the rehearsal again with other bids. The player is the first owner, and everybody gets one property. */
export function lessonsOf({ charter, bids: sealed, limit, result }: OwnerView): Lessons | undefined {
  const appraisals = charter.properties.map(({ appraisal }) => appraisal);
  const premiums = sealed.map((bid, index) => bid - at(appraisals, index));
  const [won] = at(result.owners, 0).properties;
  if (won === undefined || result.setAside) return undefined;
  const favourite = at(premiums, won) === Math.max(...premiums) ? won : premiums.indexOf(Math.max(...premiums));
  const others = [...appraisals.keys()].filter((index) => index !== favourite);
  const [zeros, equal] = [appraisals.map(() => 0), appraisals.map(() => 1)];
  const bidding = (bid: number) =>
    spreadGap(sealed.with(favourite, bid), zeros, equal, others, bid - at(sealed, favourite));

  function trial(bid: number, place: number): Trial | undefined {
    const changed = bidding(bid);
    if (!changed || bid < 0) return undefined;
    const outcome = solve(estateOf(charter, [sealed, ...SIBLINGS_BIDS].with(place, changed), charter.terms, [limit]));
    if (outcome.status !== "settled" || outcome.rule) return undefined;
    const { properties, payment } = at(outcome.owners, 0);
    const lot = charter.properties.findIndex(({ name }) => name === properties[0]);
    return { bid, lot, payment, worth: at(sealed, lot) - payment };
  }

  const bid = at(sealed, favourite);
  const { payment } = at(result.owners, 0);
  const step = Math.round(at(appraisals, favourite) * WHAT_IF);
  const outbid = trial(bid + OUTBID_BY, 1);
  return {
    siblings: SIBLINGS_BIDS,
    favourite,
    actual: { bid, lot: won, payment, worth: at(sealed, won) - payment },
    higher: trial(bid + step, 0),
    lower: trial(bid - step, 0),
    outbid: outbid?.lot === favourite ? undefined : outbid,
  };
}
