import { isWorkable } from "../engine/estates.js";

export const NAMES = ["Avigail", "Boaz", "Carmela", "Doron", "Efrat", "Gidon", "Hadassa"];
const PROPERTIES = ["Alon", "Brosh", "Dekel", "Erez", "Gefen", "Rimon", "Tamar", "Zayit"];

export const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0);

export const offeredIn = ({ properties }) => properties.filter(({ leftover, keptBy }) => !leftover && !keptBy);

export const worthOf = (properties) => sum(properties.map(({ appraisal, debt = 0 }) => appraisal - debt));

export const ratio = (fraction) =>
  fraction
    .split("/")
    .map(Number)
    .reduce((above, below) => above / below);

export function drawShares(dice, count) {
  const heaviest = dice.pick([1, 3, 9]);
  const weights = Array.from({ length: count }, () => dice.between(1, heaviest));
  return weights.map((weight) => `${weight}/${sum(weights)}`);
}

/** An estate without bids, in the engine's form, and the fallback of its terms. */
export function drawEstate(dice, cashName) {
  const shares = drawShares(dice, dice.between(2, NAMES.length));
  const count = dice.chance(0.5) ? shares.length : dice.between(1, PROPERTIES.length);
  const properties = PROPERTIES.slice(0, count).map((name, index) => ({
    name,
    appraisal: dice.between(900_000, 3_000_000),
    leftover: index > 0 && dice.chance(0.08),
    debt: dice.chance(0.1) ? dice.between(50_000, 300_000) : undefined,
  }));
  if (dice.chance(0.2))
    properties.push({
      name: "Home",
      appraisal: dice.between(300_000, 2_000_000),
      keptBy: NAMES[dice.between(0, shares.length - 1)],
    });
  const cash = { name: cashName, appraisal: dice.between(100_000, 900_000), leftover: true, cash: true };
  const estate = {
    properties: dice.chance(0.12) ? [...properties, cash] : properties,
    owners: shares.map((share, index) => {
      const moneyOnly = dice.chance(0.1);
      const counted = !moneyOnly && dice.chance(0.05);
      return { name: NAMES[index], share, moneyOnly, ...(counted && { count: [dice.between(0, 1), 2] }) };
    }),
    budget: dice.chance(0.7),
    floor: dice.chance(0.6),
    maxPayment: dice.chance(0.08) ? dice.pick([0, 350_000]) : undefined,
    rule: dice.chance(0.2) ? "price" : "share",
    tolerancePercent: dice.chance(0.1) ? dice.pick([0.5, 2]) : 0,
    fallback: dice.chance(0.12) ? "price" : "vote",
  };
  return canOpen(estate) ? estate : drawEstate(dice, cashName);
}

export function canOpen(estate) {
  return isWorkable(estate) && (estate.fallback === "vote" || isWorkable({ ...estate, rule: "price" }));
}

/** With `inflates`, and no budget, he values everything far above the others, which can leave no surplus. */
export function drawBids(dice, appraisals, onBudget, inflates) {
  const scale = inflates ? 4 : 1;
  const bids = appraisals.map((appraisal) => Math.round(appraisal * scale * (0.88 + 0.24 * dice.fraction())));
  if (!onBudget) return bids;
  const fitted = bids.map((bid) => Math.round((bid * sum(appraisals)) / sum(bids)));
  return fitted.with(0, fitted[0] + sum(appraisals) - sum(fitted));
}
