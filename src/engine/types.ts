export type Rule = "share" | "price";

export interface EstateProperty {
  name: string;
  /** Whole shekels. */
  appraisal: number;
  /** Set aside before bidding, and held jointly by the owners with a claim. */
  leftover?: boolean;
  /** Goes with the property. Bids are market values, and every figure of an outcome is net of it. */
  debt?: number;
  /** The owner with whom it stays, at its appraisal and on account of his share. */
  keptBy?: string;
}

export interface EstateOwner {
  name: string;
  /** An exact share, such as `"1/6"` or `"12.5%"`. */
  share: string;
  /** Whole shekels, in the order of the offered properties. A money-only owner has none. */
  bids?: readonly number[];
  moneyOnly?: boolean;
  /** The least and the most properties this owner may get. */
  count?: readonly [number, number];
  /** The most that this owner will pay. */
  maxPayment?: number;
}

export interface Estate {
  properties: readonly EstateProperty[];
  owners: readonly EstateOwner[];
  /** On by default, and always off with a single offered property. */
  budget?: boolean;
  rule?: Rule;
  tolerancePercent?: number;
  /** A limit for everybody. Where an owner has his own, the lower applies. */
  maxPayment?: number;
  /** Promises each owner his share of the appraisal, whatever he bids. */
  floor?: boolean;
}

export interface OwnerOutcome {
  name: string;
  properties: string[];
  entitlement: number;
  compensation: number;
  /** This owner's part of what the rounds left in the pot. */
  potShare: number;
  /** What the owner owes before any leftover is shared out. Balances sum to minus the leftover. */
  balance: number;
  /** Positive: pays. Payments sum to exactly 0. */
  payment: number;
  /** A fraction as text; `"0"` for none. */
  leftoverPart: string;
  net: number;
  /** Every owner's outcome by this owner's values, scaled to this owner's share. Empty if money-only. */
  envyRow: number[];
  /** Purse rule, for a bidder: the highest price that he could meet, and the price of his lot. */
  purse?: number;
  price?: number;
}

export interface Transfer {
  from: string;
  to: string;
  amount: number;
}

export interface Settled {
  status: "settled";
  welfare: number;
  pot: number;
  /** Share rule: for each round, what each owner was paid. */
  rounds?: number[][];
  /** Price rule: the price of each offered property. */
  prices?: number[];
  /** Only where a limit or the floor brought in the purse rule. */
  rule?: "purse";
  /** Purse rule: the properties that nobody got, which join the leftover. */
  setAside?: string[];
  owners: OwnerOutcome[];
  transfers: Transfer[];
}

export interface NeedsTolerance {
  status: "needs-tolerance";
  welfare: number;
  pot: number;
  leastTolerancePercent: number;
}

export interface NoSurplus {
  status: "no-surplus";
  welfare: number;
  pot: number;
}

export type Outcome = Settled | NeedsTolerance | NoSurplus;

/** One owner over all drawing orders. Every amount is by the owner's own values. */
export interface LotteryAverageOwner {
  name: string;
  net: number;
  entitlement: number;
  best: number;
  worst: number;
  /** Probabilities from 0 to 1. */
  belowEntitlement: number;
  envious: number;
}

export interface LotteryAverage {
  welfare: number;
  /** The probability that at least one owner is left envious. */
  someoneEnvious: number;
  /** How many orders were played, and whether those are all the orders that exist. */
  orders: number;
  exact: boolean;
  owners: LotteryAverageOwner[];
}

export interface LotteryDrawOwner {
  name: string;
  properties: string[];
  payment: number;
  net: number;
  netAtAppraisal: number;
  entitlement: number;
}

export interface LotteryDraw {
  welfare: number;
  owners: LotteryDrawOwner[];
}

/** The least and the most properties that an owner may get. */
export type CountRange = [least: number, most: number];

/** The outcome, with what a full report shows beside it. Both tables are empty with `no-surplus`. */
export type Explanation = Outcome & {
  /** Each owner's properties, by name. With `needs-tolerance`, the assignment that the least tolerance settles. */
  assignment: string[][];
  /** Each owner's envy row before any round, when every net is the entitlement. Empty if money-only; no rows under the purse rule. */
  envyBefore: number[][];
};
