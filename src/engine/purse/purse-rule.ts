import { at, sum } from "../lists.js";
import type { Holders, Model } from "../model.js";
import { appraisedShareOf, lotAppraisals, lotValues, NOBODY } from "../model.js";
import { ownerOutcomes } from "../settlement/accounts.js";
import { lotGaps } from "../settlement/lot-gaps.js";
import { planTransfers } from "../settlement/transfers.js";
import type { Settled } from "../types.js";
import { biddersOf } from "./bidders.js";
import { PlanSearch } from "./search.js";
import { planForSoleBidder } from "./sole-bidder.js";

/** Step 10 of the method. It always settles. */
export function settleByPurse(model: Model): { outcome: Settled; holders: Holders } {
  const { offered, owners, wholeUnits } = model;
  const bidders = biddersOf(model);
  const appraisals = offered.map(({ appraisal }) => appraisal);
  const { lots, prices } =
    bidders.length === 1
      ? planForSoleBidder(at(bidders, 0), appraisals)
      : new PlanSearch(bidders, appraisals, wholeUnits).run();
  const holders = Int32Array.from(
    offered,
    (_, property) => bidders[lots.findIndex((lot) => lot & (1 << property))]?.owner ?? NOBODY,
  );
  const setAside = offered.filter((_, property) => holders[property] === NOBODY);
  const assigned = sum(lotAppraisals(model, holders));
  const values = lotValues(model, holders);
  const purchases = new Map(bidders.map(({ owner, purse }, bidder) => [owner, { purse, price: at(prices, bidder) }]));

  const accounts = owners.map((owner, index) => ({
    entitlement: appraisedShareOf(model, owner),
    compensation: BigInt(at(values, index) - (purchases.get(index)?.price ?? 0)) * wholeUnits,
    potShare: owner.units * BigInt(sum(prices) - assigned),
  }));
  const ledger = { holders, gaps: lotGaps(model, holders), accounts, denominator: wholeUnits };
  const results = ownerOutcomes(model, ledger).map((result, owner) => ({ ...result, ...purchases.get(owner) }));
  const outcome: Settled = {
    status: "settled",
    welfare: sum(values),
    pot: sum(values) - assigned,
    rule: "purse",
    setAside: setAside.map(({ name }) => name),
    owners: results,
    transfers: planTransfers(results),
  };
  return { holders, outcome };
}
