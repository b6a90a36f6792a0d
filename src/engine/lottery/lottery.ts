import { roundTogether } from "../apportion.js";
import { readModel } from "../input/bids.js";
import { divideRounded, divideUp, total } from "../integers.js";
import { at, sum } from "../lists.js";
import { appraisedShareOf, lotAppraisals, lotNames, lotValues, type Model } from "../model.js";
import { entitlementOf } from "../settlement/accounts.js";
import type { Estate, LotteryAverage, LotteryDraw } from "../types.js";
import { Draw } from "./draw.js";
import { everyOrder, readOrder, sampleOrders } from "./orders.js";

const MOST_BIDDERS_EXACT = 8;
const MOST_SAMPLED_ORDERS = 20_000;
/** Judging the envy of one order can read every bid, so large estates play fewer. */
const MOST_BIDS_READ = 100_000_000;

/** What a lottery gives on average: over all orders with up to 8 bidders, over a seeded sample with more. */
export function lottery(estate: Estate): LotteryAverage {
  const model = readModel(estate);
  const { owners, offered, offeredTotal, wholeUnits } = model;
  const draw = new Draw(model);
  const exact = draw.bidders.length <= MOST_BIDDERS_EXACT;
  const sampleSize = Math.min(MOST_SAMPLED_ORDERS, MOST_BIDS_READ / (owners.length * offered.length));
  const records = owners.map((owner) => ({
    owner,
    /** The least bargain that leaves the owner his entitlement. */
    needed: Number(divideUp(entitlementOf(owner) - appraisedShareOf(model, owner), wholeUnits)),
    bargains: 0n,
    best: -Infinity,
    worst: Infinity,
    belowEntitlement: 0,
    envious: 0,
  }));

  let orders = 0;
  let ordersWithEnvy = 0;
  for (const order of exact ? everyOrder(draw.bidders) : sampleOrders(draw.bidders, sampleSize)) {
    draw.play(order);
    let someoneEnvious = false;
    records.forEach((record, owner) => {
      const bargain = draw.bargains[owner] ?? 0;
      if (bargain !== 0) record.bargains += BigInt(bargain);
      record.best = Math.max(record.best, bargain);
      record.worst = Math.min(record.worst, bargain);
      if (bargain < record.needed) record.belowEntitlement++;
      if (record.owner.moneyOnly || !draw.isEnvious(owner)) return;
      record.envious++;
      someoneEnvious = true;
    });
    orders++;
    if (someoneEnvious) ordersWithEnvy++;
  }

  const count = BigInt(orders);
  return {
    welfare: offeredTotal + Number(divideRounded(total(records.map((record) => record.bargains)), count)),
    someoneEnvious: ordersWithEnvy / orders,
    orders,
    exact,
    owners: records.map(({ owner, bargains, best, worst, belowEntitlement, envious }) => {
      const due = appraisedShareOf(model, owner);
      return {
        name: owner.name,
        net: Number(divideRounded(due * count + bargains * wholeUnits, count * wholeUnits)),
        entitlement: inShekels(model, entitlementOf(owner)),
        best: inShekels(model, due) + best,
        worst: inShekels(model, due) + worst,
        belowEntitlement: belowEntitlement / orders,
        envious: envious / orders,
      };
    }),
  };
}

/** What a lottery gives when the owners pick in this order, given as roster positions from 1. */
export function lotteryInOrder(estate: Estate, order: readonly number[]): LotteryDraw {
  const model = readModel(estate);
  const { owners, wholeUnits } = model;
  const turns = readOrder(order, owners);
  const draw = new Draw(model);
  draw.play(turns);
  const lots = lotNames(model, draw.holders);
  const balances = lotAppraisals(model, draw.holders).map(
    (appraisal, owner) =>
      BigInt(appraisal + at(owners, owner).kept) * wholeUnits - appraisedShareOf(model, at(owners, owner)),
  );
  const payments = roundTogether(balances, wholeUnits);
  return {
    welfare: sum(lotValues(model, draw.holders)),
    owners: owners.map((owner, index) => {
      const netAtAppraisal = inShekels(model, appraisedShareOf(model, owner));
      return {
        name: owner.name,
        properties: at(lots, index),
        payment: at(payments, index),
        net: netAtAppraisal + (draw.bargains[index] ?? 0),
        netAtAppraisal,
        entitlement: inShekels(model, entitlementOf(owner)),
      };
    }),
  };
}

function inShekels({ wholeUnits }: Model, numerator: bigint): number {
  return Number(divideRounded(numerator, wholeUnits));
}
