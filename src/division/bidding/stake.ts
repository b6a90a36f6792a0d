import { at } from "../../engine/lists.js";
import { isBuyout } from "../setup/defaults.js";
import { fractionOf } from "../setup/shares.js";
import type { BidChange, Draft } from "./ballot.js";
import { type Offer, offerOf } from "./offer.js";
import type { Stake } from "./outlook.js";
import { Outlook } from "./outlook.js";

export function stakeIn(offer: Offer, owner: number): Stake {
  const { charter, appraisals, debts, budget, worth, unofferedWorth, kept, counts } = offer;
  const { share, moneyOnly } = at(charter.owners, owner);
  const { limits, floor, maxPayment } = charter.terms;
  return {
    appraisals,
    debts,
    budget,
    worth,
    unofferedWorth,
    share,
    moneyOnly,
    kept: at(kept, owner),
    mostProperties: at(counts, owner)[1],
    limits,
    floor,
    maxPayment,
  };
}

export function stakeOf({ division, holding }: Draft): Stake {
  return stakeIn(offerOf(division), division.holdings.indexOf(holding));
}

export function outlookOf(draft: Draft): Outlook {
  return new Outlook(stakeOf(draft), draft.ballot);
}

/** For a low amount on the estate's one main property: the value that it would imply as the price of the others' shares. */
export function valueIfPayment({ division, holding }: Draft, { index, bid }: BidChange): number | undefined {
  const offer = offerOf(division);
  const { appraisal, debt = 0 } = at(offer.properties, index);
  const isMain = offer.properties.length === 1 || (isBuyout(division) && appraisal === Math.max(...offer.appraisals));
  const othersPart = 1 - fractionOf(at(offer.charter.owners, division.holdings.indexOf(holding)).share).toNumber();
  const value = Math.round(bid / othersPart) + debt;
  return isMain && bid < 0.75 * appraisal && Math.abs(value - appraisal) < Math.abs(bid - appraisal)
    ? value
    : undefined;
}
