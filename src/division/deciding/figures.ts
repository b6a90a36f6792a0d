import { at, sum } from "../../engine/lists.js";
import type { LotteryAverage, Settled } from "../../engine/types.js";
import { type Charter, keptBy, netTotal, offered } from "../charter.js";
import type { PrivateResult, PublicResult } from "./result.js";
import { jointProperties } from "./result.js";

export interface Figures extends Pick<PublicResult, "transfers" | "prices" | "setAside" | "lottery"> {
  owners: Pick<PublicResult["owners"][number], "properties" | "payment" | "leftoverPart" | "price">[];
  privateResults: PrivateResult[];
}

/** Splits the engine's outcome into what the group may know and what is each owner's own. */
export function figuresOf(
  charter: Charter,
  bids: readonly (readonly number[])[],
  settled: Settled,
  lottery: LotteryAverage,
): Figures {
  const propertyIndex = indexer(charter.properties);
  const ownerIndex = indexer(charter.owners);
  const bidIndex = indexer(offered(charter.properties));
  const onOffer = offered(charter.properties);
  const setAside = settled.setAside?.map(propertyIndex);
  const leftoverTotal = netTotal(jointProperties(charter, { setAside }));
  const worth = netTotal(charter.properties);

  const privateResults = settled.owners.map((outcome, owner) => {
    const own = charter.owners[owner]?.moneyOnly ? undefined : at(bids, owner);
    const values = onOffer.map(({ appraisal, debt = 0 }, index) => (own ? at(own, index) : appraisal) - debt);
    const keptValue = netTotal(keptBy(charter.properties, outcome.name));
    const drawn = lottery.owners[owner];
    if (!drawn) throw new Error(`Owner ${owner} has no lottery outcome`);
    const { entitlement, compensation, potShare, payment, net, envyRow, purse } = outcome;
    const lotValue = outcome.properties.reduce((total, name) => total + (values[bidIndex(name)] ?? 0), 0);
    const leftoverValue = partOf(leftoverTotal, outcome.leftoverPart);
    return {
      estateValue: setAside ? worth : worth - netTotal(onOffer) + sum(values),
      lotValue,
      ...(keptValue > 0 && { keptValue }),
      ...(purse !== undefined && { purse }),
      entitlement,
      compensation,
      potShare,
      leftoverValue,
      rounding: payment - (lotValue + keptValue - entitlement - compensation - potShare + leftoverValue),
      net,
      envyRow,
      lottery: { average: Math.round(drawn.net), best: Math.round(drawn.best), worst: Math.round(drawn.worst) },
    };
  });

  return {
    owners: settled.owners.map(({ properties, payment, leftoverPart, price }) => ({
      properties: properties.map(propertyIndex),
      payment,
      leftoverPart,
      ...(price !== undefined && { price }),
    })),
    transfers: settled.transfers.map(({ from, to, amount }) => ({
      from: ownerIndex(from),
      to: ownerIndex(to),
      amount,
    })),
    ...(settled.prices && { prices: settled.prices }),
    ...(setAside && { setAside }),
    lottery: { someoneEnvious: lottery.someoneEnvious, exact: lottery.exact },
    privateResults,
  };
}

/** A fraction, given as text, of a whole amount: to the nearest whole, however long its digits. */
export function partOf(amount: number, fraction: string): number {
  const [numerator = 0n, denominator = 1n] = fraction.split("/").map(BigInt);
  return Number((2n * BigInt(amount) * numerator + denominator) / (2n * denominator));
}

export function indexer(items: readonly { name: string }[]): (name: string) => number {
  const indexes = new Map(items.map(({ name }, index) => [name, index]));
  return (name) => {
    const index = indexes.get(name);
    if (index === undefined) throw new Error("The engine's outcome has a name that the charter lacks");
    return index;
  };
}
