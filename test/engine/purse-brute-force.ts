// Step 10 of the method, word for word and with no thought for speed.
import { Fraction } from "../../src/engine/fraction.js";
import { countRanges } from "../../src/engine/index.js";

export const add = (amounts) => amounts.reduce((a, b) => a + b, 0);
const netOf = ({ appraisal, debt = 0 }) => appraisal - debt;
const F = (amount) => Fraction.of(amount);

export function factsOf(estate) {
  const offered = estate.properties.filter(({ leftover, keptBy }) => !leftover && !keptBy);
  const whole = add(estate.properties.map(netOf));
  const ranges = countRanges(estate);
  const owners = estate.owners.map((owner, index) => {
    const share = Fraction.parse(owner.share);
    const due = share.times(F(whole));
    const kept = add(estate.properties.filter(({ keptBy }) => keptBy === owner.name).map(netOf));
    const limit = Math.min(owner.maxPayment ?? Infinity, estate.maxPayment ?? Infinity);
    const bids = owner.bids?.map((bid, k) => bid - (offered[k].debt ?? 0)) ?? [];
    const credit = Number(due.numerator / due.denominator) - kept;
    const dearest = add(bids.toSorted((a, b) => b - a).slice(0, ranges[index][1]));
    const purse = Math.max(0, Math.min(Math.max(credit, dearest), credit + limit));
    return { ...owner, index, share, due, kept, limit, bids, purse, least: ranges[index][0] };
  });
  return { offered, appraisals: offered.map(netOf), owners, bidders: owners.filter(({ moneyOnly }) => !moneyOnly) };
}

function pricesOf(bidders, worth) {
  const prices = bidders.map(({ purse }, i) => Math.min(worth(i, i), purse));
  // Without a cycle, each newly affordable lot costs at most one round for each bidder.
  for (let round = 0; round <= bidders.length ** 3; round++) {
    const before = String(prices);
    for (const [i, { purse }] of bidders.entries()) {
      for (const j of bidders.keys()) {
        if (prices[j] < purse) prices[i] -= Math.max(0, worth(i, j) - prices[j] - (worth(i, i) - prices[i]));
      }
    }
    if (prices.some((price) => price < 0)) break;
    if (String(prices) === before) return prices;
  }
}

export function bestPlan(estate) {
  const { offered, appraisals, owners, bidders } = factsOf(estate);
  const [n, m] = [bidders.length, offered.length];
  const fitted = F(add(appraisals) + add(owners.map(({ kept }) => kept)));
  let best = null;
  for (let plan = 0; plan < (n + 1) ** m; plan++) {
    const takers = offered.map((_, k) => Math.floor(plan / (n + 1) ** (m - 1 - k)) % (n + 1));
    const over = (amounts, taker) => add(amounts.filter((_, k) => takers[k] === taker));
    const size = (taker) => takers.filter((each) => each === taker).length;
    if (bidders.some(({ count }, i) => count && size(i) > count[1])) continue;
    const prices = pricesOf(bidders, (i, j) => over(bidders[i].bids, j));
    if (!prices || add(prices) < add(appraisals) - over(appraisals, n)) continue;
    const misfits = bidders.map(({ kept, share }, i) => F(over(appraisals, i) + kept).minus(share.times(fitted)));
    const ranks = [
      F(over(appraisals, n)),
      F(add(bidders.map(({ least }, i) => Math.max(0, least - size(i))))),
      F(-add(bidders.map(({ bids }, i) => over(bids, i)))),
      Fraction.sum(misfits.map((misfit) => (misfit.numerator < 0n ? F(0).minus(misfit) : misfit))),
    ];
    if (best && (ranks.map((rank, at) => rank.compare(best.ranks[at])).find(Boolean) ?? 0) >= 0) continue;
    const namesOf = (taker) => offered.filter((_, k) => takers[k] === taker).map(({ name }) => name);
    const lots = bidders.map(({ name, purse }, i) => ({ name, properties: namesOf(i), purse, price: prices[i] }));
    best = { ranks, lots, setAside: namesOf(n) };
  }
  return best;
}
