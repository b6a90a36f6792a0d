import { apportion } from "../../src/engine/apportion.js";
import { estateOf } from "../engine/estates.js";

export const EDGES = [
  [12, 7],
  [8, 8],
  [5, 10],
  [3, 13],
  [9, 8],
  [2, 16],
  [1, 26],
];

/** Each changes a family with flats of ₪2 million give or take a half, bids within 10%, and limits from 0 to none. */
export const FAMILIES = {
  "mixed limits": {},
  "every limit 0": { limits: [0] },
  "at the appraisal": { spread: 0 },
  "at the appraisal, every limit 0": { spread: 0, limits: [0] },
  "identical flats": { variety: 0 },
  "identical flats, every limit 0": { variety: 0, limits: [0] },
  "identical flats at the appraisal, every limit 0": { variety: 0, spread: 0, limits: [0] },
  "unequal shares, bids within 40%": { heaviest: 4, spread: 0.4 },
  "no budget, the floor": { budget: false, bias: -0.05, limits: [undefined] },
};

export function familyEstate(bidders, properties, seed, family = {}) {
  const { variety = 0.5, spread = 0.1, bias = 0, heaviest = 1, budget = true } = family;
  const { limits = [0, 100_000, 200_000, 500_000, 1_000_000, undefined] } = family;
  let state = seed * 7_919;
  const random = () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
  const around = (amount, part) => Math.round(amount * (1 + part * (2 * random() - 1)));
  const appraisals = Array.from({ length: properties }, () => 1_000 * around(2_000, variety));
  const total = appraisals.reduce((a, b) => a + b);
  const bids = Array.from({ length: Math.max(2, bidders) }, (_, owner) => {
    const wishes = appraisals.map((appraisal) => around(appraisal * (1 + bias), spread));
    if (owner < bidders) return budget ? apportion(total, wishes) : wishes;
    return undefined;
  });
  const weights = bids.map(() => 1 + Math.floor(heaviest * random()));
  const estate = estateOf({ appraisals, bids, weights, budget, floor: true });
  for (const owner of estate.owners) owner.maxPayment = limits[Math.floor(random() * limits.length)];
  return estate;
}
