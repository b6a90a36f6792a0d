import { InvalidEstate, solve } from "../../engine/index.js";
import { sum } from "../../engine/lists.js";
import { charterOf } from "../bidding/offer.js";
import { type Charter, isOffered, offered, type Property } from "../charter.js";
import { estateOf } from "../deciding/estate.js";
import type { Division } from "../state.js";
import { isBuyout } from "./defaults.js";
import { blockersOf } from "./readiness.js";

export interface LeftoverAdvice {
  /** Into the charter's properties. */
  index: number;
  cashNow: number;
  cashThen: number;
}

/** Each candidate costs a solve. A very large estate tries as many as this allows, evenly spread by value. */
const MOST_CELLS = 3_000_000;
/** Where owners get several properties each, every solve also searches for lots that fit the shares. */
const MOST_SEARCHES = 24;

function needsSearch({ properties, owners }: Charter): boolean {
  return properties.length > owners.length + 1;
}

/** Whether the advice is cheap enough to give on every board, unasked. */
export function isQuickToAdvise(charter: Charter): boolean {
  return needsSearch(charter) ? charter.properties.length <= 7 : charter.owners.length <= 20;
}

/** What each payer would pay if everybody accepted the appraisal, and nobody had a limit. */
export function paymentsAtAppraisal(charter: Charter, properties = charter.properties): number[] | undefined {
  const appraisals = offered(properties).map(({ appraisal }) => appraisal);
  const bids = charter.owners.map(({ moneyOnly }) => (moneyOnly ? [] : appraisals));
  try {
    const estate = estateOf({ ...charter, properties }, bids, { rule: "share", tolerancePercent: 0 });
    const outcome = solve({ ...estate, maxPayment: undefined, floor: false });
    return outcome.status === "settled" ? outcome.owners.map(({ payment }) => Math.max(0, payment)) : undefined;
  } catch (error) {
    if (error instanceof InvalidEstate) return undefined;
    throw error;
  }
}

function cashAtAppraisal(charter: Charter, properties: Property[]): number | undefined {
  const payments = paymentsAtAppraisal(charter, properties);
  return payments && sum(payments);
}

/** The property that, set aside, would cut the cash most. At least two must remain on offer, and one is enough. */
export function adviseLeftover(charter: Charter): LeftoverAdvice | undefined {
  const { properties, owners } = charter;
  const hasOne = properties.some(({ leftover, cash }) => leftover && !cash);
  const cashNow = offered(properties).length > 2 && !hasOne ? cashAtAppraisal(charter, properties) : undefined;
  if (!cashNow) return undefined;
  const candidates = [...properties.entries()]
    .filter(([, property]) => isOffered(property))
    .sort(([, a], [, b]) => b.appraisal - a.appraisal);
  const affordable = Math.min(
    MOST_CELLS / (owners.length * properties.length),
    needsSearch(charter) ? MOST_SEARCHES : Infinity,
  );
  const stride = Math.ceil(candidates.length / affordable);
  let best: LeftoverAdvice | undefined;
  for (const [index, property] of candidates.filter((_, position) => position % stride === 0)) {
    const cashThen = cashAtAppraisal(charter, properties.with(index, { ...property, leftover: true }));
    if (cashThen !== undefined && cashThen < (best?.cashThen ?? cashNow)) best = { index, cashNow, cashThen };
  }
  return best;
}

/** The advice that a board gives unasked: only once it could open, and only where that costs no wait. */
export function leftoverTip(division: Division): LeftoverAdvice | undefined {
  const { phase, properties } = division;
  if (phase.name !== "setup" || properties.some(({ leftover }) => leftover)) return undefined;
  const charter = charterOf(division);
  if (!isQuickToAdvise(charter) || charter.terms.maxPayment !== undefined || isBuyout(division)) return undefined;
  return blockersOf(division).length > 0 ? undefined : adviseLeftover(charter);
}
