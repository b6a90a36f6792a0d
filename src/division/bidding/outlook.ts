import { Fraction } from "../../engine/fraction.js";
import { at, sum } from "../../engine/lists.js";
import { netOf } from "../charter.js";
import { isBuyout } from "../setup/defaults.js";
import { fractionOf } from "../setup/shares.js";
import type { Ballot, BidChange, Draft } from "./ballot.js";
import type { Offer } from "./offer.js";
import { offerOf } from "./offer.js";

/** What a draft would mean in money for its owner. Each figure holds whatever the others bid, and under every rule. */
export class Outlook {
  /** The lower of his own and everybody's. */
  readonly limit: number | undefined;
  readonly kept: number;
  readonly mostProperties: number;
  /** His bids, less the debts. */
  private readonly values: number[];
  private readonly dearestFirst: Float64Array;
  private readonly share: Fraction;
  private readonly promised: Fraction;

  constructor(
    private readonly offer: Offer,
    owner: number,
    { bids, limit }: Pick<Ballot, "bids" | "limit">,
  ) {
    const { owners, terms } = offer.charter;
    const { share, moneyOnly } = at(owners, owner);
    const lowest = Math.min((terms.limits ? limit : undefined) ?? Infinity, terms.maxPayment ?? Infinity);
    this.limit = Number.isFinite(lowest) ? lowest : undefined;
    this.kept = at(offer.kept, owner);
    this.mostProperties = at(offer.counts, owner)[1];
    this.values = (moneyOnly ? offer.appraisals : bids).map((bid, index) => bid - (offer.debts[index] ?? 0));
    this.dearestFirst = Float64Array.from(this.values).sort().reverse();
    this.share = fractionOf(share);
    // The purse rule promises a share of the appraisal, and the other rules a share by his own values.
    const byBids = sum(this.values) + offer.unofferedWorth;
    const least = terms.limits ? Math.min(byBids, offer.worth) : byBids;
    this.promised = this.share.times(Fraction.of(terms.floor ? offer.worth : least));
  }

  get entitlement(): number {
    return roundDown(this.promised);
  }

  /** The most that he could pay if he had no limit. */
  get exposure(): number {
    return Math.max(0, this.worthOfDearest(this.mostProperties) + this.kept - this.entitlement);
  }

  get mostToPay(): number {
    return Math.min(this.exposure, this.limit ?? Infinity);
  }

  /** No lower limit can be promised, since he keeps more than his share. */
  get leastLimit(): number {
    return Math.max(0, -this.credit);
  }

  /** The highest price that his limit lets him meet. */
  get reach(): number {
    return Math.max(0, this.credit + (this.limit ?? Infinity));
  }

  /** Whether a property's appraisal, less its debt, is past his reach. */
  isOutOfReach(index: number): boolean {
    return netOf(at(this.offer.properties, index)) > this.reach;
  }

  /** Whether his limit, and not his bid, is the most that he could give for it. */
  isCapped(index: number): boolean {
    return at(this.values, index) > this.reach;
  }

  /**
   * The most that he pays if his lot holds this property, within his count; or with none, if it is empty.
   * Below 0 it is the least that he receives.
   */
  paymentWith(index?: number): number {
    const { mostProperties: most } = this;
    const lot =
      index === undefined
        ? 0
        : Math.min(this.worthOfDearest(most), this.worthOfDearest(most - 1) + at(this.values, index));
    return Math.min(lot + this.kept - this.entitlement, this.limit ?? Infinity);
  }

  private get credit(): number {
    return roundDown(this.share.times(Fraction.of(this.offer.worth))) - this.kept;
  }

  private worthOfDearest(count: number): number {
    return this.dearestFirst.subarray(0, count).reduce((total, value) => total + value, 0);
  }
}

function roundDown({ numerator, denominator }: Fraction): number {
  return Number(numerator / denominator);
}

export function outlookOf({ division, holding, ballot }: Draft): Outlook {
  return new Outlook(offerOf(division), division.holdings.indexOf(holding), ballot);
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
