import fc from "fast-check";
import { apportion } from "../../src/engine/apportion.js";
import { checkTerms, InvalidEstate } from "../../src/engine/index.js";

const add = (amounts) => amounts.reduce((a, b) => a + b, 0);

export function sharesOf(weights) {
  const total = weights.reduce((a, b) => a + BigInt(b), 0n);
  return weights.map((weight) => `${weight}/${total}`);
}

/** An estate from its bare figures. An owner without bids is money-only. */
export function estateOf({ appraisals, bids, weights = bids.map(() => 1), leftovers = [], counts = [], ...terms }) {
  const shares = sharesOf(weights);
  return {
    properties: [
      ...leftovers.map((appraisal, k) => ({ name: `L${k + 1}`, appraisal, leftover: true })),
      ...appraisals.map((appraisal, k) => ({ name: `P${k + 1}`, appraisal })),
    ],
    owners: bids.map((own, i) => ({
      name: `O${i + 1}`,
      share: shares[i],
      ...(own ? { bids: own, count: counts[i] } : { moneyOnly: true }),
    })),
    ...terms,
  };
}

/** Bids within 10% of a common appraisal, on budget. The `unchanged` part of the owners leave the appraisal as it is. */
export function marketEstate({ owners, properties, heaviest = 1, unchanged = 0, seed = 1, ...terms }) {
  let state = seed;
  const random = () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
  const appraisals = Array.from({ length: properties }, () => 1_000 * Math.floor(1_400 + 1_200 * random()));
  const weights = Array.from({ length: owners }, () => 1 + Math.floor(heaviest * random()));
  const bids = weights.map(() => {
    if (random() < unchanged) return [...appraisals];
    const wishes = appraisals.map((appraisal) => Math.round(appraisal * (0.9 + 0.2 * random())));
    return apportion(add(appraisals), wishes);
  });
  return estateOf({ appraisals, weights, bids, ...terms });
}

const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const between = (min, max) => fc.noBias(fc.integer({ min, max }));

const weightsOf = (n) =>
  fc.oneof(
    listOf(fc.constant(1), n),
    listOf(between(1, 4), n),
    listOf(fc.constantFrom(1, 3, 999_983, 10 ** 12), n),
    // Shares that no float can tell apart, so that only exact arithmetic finds the right fit and the right envy.
    listOf(
      between(0, 3).map((extra) => 10n ** 25n + BigInt(extra)),
      n,
    ),
    listOf(fc.noBias(fc.bigInt(1n, 10n ** 20n)), n),
  );

/** Coarse steps make ties and zero bids; the last kind puts differences of one shekel on amounts near the limit. */
const SCALES = [
  { base: 0, step: 1, steps: 3 },
  { base: 0, step: 500_000, steps: 4 },
  { base: 2_000_000, step: 10_000, steps: 5 },
  { base: 1_500_000, step: 1, steps: 400_000 },
  { base: 99_999_999_900, step: 1, steps: 4 },
];

function bidsOf(appraisals, { step, steps }, budget) {
  const property = between(0, appraisals.length - 1);
  return fc.array(fc.tuple(property, property, between(1, steps)), { maxLength: 4 }).map((changes) => {
    const bids = [...appraisals];
    for (const [from, to, size] of changes) {
      const amount = Math.min(bids[from], size * step);
      bids[from] -= amount;
      if (budget || from !== to) bids[to] += budget ? amount : size * step + step;
    }
    return bids.some((bid) => bid > 0) ? bids : appraisals;
  });
}

/** Small estates of every shape. Their custom counts may be impossible. */
export function smallEstates({ mostOwners = 5, mostProperties = 5, ...fixed } = {}) {
  const count = fc.tuple(between(0, 2), between(0, 3)).map(([least, more]) => [least, Math.max(1, least + more)]);
  const shape = fc.record({
    n: between(2, mostOwners),
    m: between(1, mostProperties),
    scale: fc.constantFrom(...SCALES),
    budget: "budget" in fixed ? fc.constant(fixed.budget) : fc.constantFrom(true, true, false),
  });
  return shape.chain(({ n, m, scale, budget }) => {
    const amount = between(0, scale.steps).map((size) => scale.base + size * scale.step);
    return listOf(amount, m).chain((drawn) => {
      const appraisals = drawn.with(0, Math.max(drawn[0], 1));
      const bids = bidsOf(appraisals, scale, budget && m > 1);
      return fc
        .record({
          weights: weightsOf(n),
          bids: listOf(fc.option(bids, { freq: 8, nil: undefined }), n).filter((all) => all.some(Boolean)),
          leftovers: fc.oneof(fc.constant([]), fc.array(amount.filter(Boolean), { maxLength: 2 })),
          counts: fc.oneof(fc.constant([]), fc.constant([]), listOf(fc.option(count, { freq: 3, nil: undefined }), n)),
          tolerancePercent: fc.constantFrom(0, 0, 0, 0, 0.01, 0.125, 3),
        })
        .map((figures) => estateOf({ appraisals, budget, ...figures, ...fixed }));
    });
  });
}

/** Whether the engine takes these terms. */
export function isWorkable(estate) {
  try {
    checkTerms(estate);
    return true;
  } catch (error) {
    if (error instanceof InvalidEstate) return false;
    throw error;
  }
}

/** The same, with limits, the floor, debts and something kept. */
export function burdenedEstates() {
  const tenths = fc.option(between(0, 6), { freq: 3, nil: undefined });
  const draws = fc.record({
    limits: listOf(tenths, 4),
    debts: listOf(between(-6, 9), 5),
    common: between(-20, 3),
    keeper: between(0, 7),
    floor: fc.boolean(),
  });
  return fc
    .tuple(smallEstates({ mostOwners: 4 }), draws)
    .map(([estate, { limits, debts, common, keeper, floor }]) => {
      const offered = estate.properties.filter(({ leftover }) => !leftover);
      const part = (size) => (size >= 0 ? Math.floor((offered[0].appraisal * size) / 10) : undefined);
      const withDebt = (property) => {
        const k = offered.indexOf(property);
        const lowest = Math.min(property.appraisal, ...estate.owners.flatMap(({ bids }) => bids?.[k] ?? []));
        return debts[k] > 4 ? { ...property, debt: Math.floor((lowest * debts[k]) / 10) } : property;
      };
      const kept = estate.owners[keeper] ? [{ name: "K", appraisal: part(5), keptBy: estate.owners[keeper].name }] : [];
      const owners = estate.owners.map((owner, i) => ({ ...owner, maxPayment: part(limits[i]) }));
      return {
        ...estate,
        properties: [...estate.properties.map(withDebt), ...kept],
        owners,
        maxPayment: part(common),
        floor,
      };
    })
    .filter(isWorkable);
}
