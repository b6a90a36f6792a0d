import { Fraction } from "../../engine/fraction.js";
import { at, sum } from "../../engine/lists.js";

// The private page runs this file in the browser, so it takes plain data and imports only arithmetic.

export const FAR_FROM_APPRAISAL = 0.3;

/** One owner's place in an opened division: all that his figures depend on, apart from his draft. */
export interface Stake {
  appraisals: number[];
  debts: number[];
  budget?: number;
  worth: number;
  unofferedWorth: number;
  share: string;
  moneyOnly: boolean;
  kept: number;
  mostProperties: number;
  limits?: boolean;
  floor?: boolean;
  maxPayment?: number;
}

export function isFar(bid: number, appraisal: number): boolean {
  return Math.abs(bid - appraisal) > appraisal * FAR_FROM_APPRAISAL;
}

export function leastBid(debt: number): number {
  return debt > 0 ? debt + 1 : 0;
}

/** Where a property may be passed over, this bid does it. */
export function decliningBid(debt: number): number {
  return debt + 1;
}

/** From a declined bid, a step up starts at the appraisal, and a step down must not raise it. */
export function bidAfterStep(from: number | "declined", step: number, appraisal: number, debt: number): number {
  if (from === "declined" && step < 0) return decliningBid(debt);
  return Math.max(leastBid(debt), (from === "declined" ? appraisal : from) + step);
}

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
    private readonly stake: Stake,
    private readonly draft: { bids: readonly number[]; limit?: number },
  ) {
    const { appraisals, debts, budget, worth, limits, floor } = stake;
    const lowest = Math.min((limits ? draft.limit : undefined) ?? Infinity, stake.maxPayment ?? Infinity);
    const share = Fraction.parse(stake.share);
    if (!share) throw new Error("A share is not a fraction");
    this.limit = Number.isFinite(lowest) ? lowest : undefined;
    this.kept = stake.kept;
    this.mostProperties = stake.mostProperties;
    this.values = (stake.moneyOnly ? appraisals : draft.bids).map((bid, index) => bid - (debts[index] ?? 0));
    this.dearestFirst = Float64Array.from(this.values).sort().reverse();
    this.share = share;
    // The purse rule promises a share of the appraisal, and the other rules a share by his own values.
    const byBids = budget === undefined ? sum(this.values) + stake.unofferedWorth : worth;
    const least = limits ? Math.min(byBids, worth) : byBids;
    this.promised = share.times(Fraction.of(floor ? worth : least));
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
    return at(this.stake.appraisals, index) - at(this.stake.debts, index) > this.reach;
  }

  /** What getting this property would mean: why it will not come to him, or else `paymentWith` it. */
  meaningOf(index: number): "declined" | "below-floor" | "out-of-reach" | number {
    const { appraisals, debts, budget, floor } = this.stake;
    const bid = at(this.draft.bids, index);
    if (budget === undefined && floor) {
      if (bid === decliningBid(at(debts, index))) return "declined";
      if (appraisals.length === 1 && bid < at(appraisals, index)) return "below-floor";
    }
    return this.isOutOfReach(index) ? "out-of-reach" : this.paymentWith(index);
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
    return roundDown(this.share.times(Fraction.of(this.stake.worth))) - this.kept;
  }

  private worthOfDearest(count: number): number {
    return this.dearestFirst.subarray(0, count).reduce((total, value) => total + value, 0);
  }
}

function roundDown({ numerator, denominator }: Fraction): number {
  return Number(numerator / denominator);
}
