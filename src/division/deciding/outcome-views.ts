import type { Ballot } from "../bidding/ballot.js";
import { limitThatCounts } from "../bidding/limit.js";
import { offerOf } from "../bidding/offer.js";
import { bidsThatCount } from "../bidding/sealing.js";
import { requirePhase } from "../guards.js";
import type { Division, Holding } from "../state.js";
import type { OwnerView, PublicView } from "./result.js";

export function publicViewOf(division: Division): PublicView {
  const { result } = requirePhase(division, "settled");
  return { charter: offerOf(division).charter, fingerprint: division.fingerprint, result };
}

/** `undefined` once the owner has had his bids forgotten. */
export function ownerViewOf(division: Division, holding: Holding, ballot: Ballot): OwnerView | undefined {
  const view = publicViewOf(division);
  const { figures, salt } = ballot;
  if (!figures || !salt) return undefined;
  const bids = bidsThatCount(division, holding, ballot, division.seals[holding.id]?.silent ?? false);
  return {
    ...view,
    owner: division.holdings.indexOf(holding),
    bids,
    limit: limitThatCounts({ division, holding, ballot }),
    salt,
    figures,
  };
}
