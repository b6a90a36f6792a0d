import type { LotteryAverage, Settled } from "../../engine/types.js";
import { type Charter, offered, totalAppraisal } from "../charter.js";
import type { PrivateResult, PublicResult } from "./result.js";

export interface Figures extends Pick<PublicResult, "transfers" | "prices" | "lottery"> {
  owners: Pick<PublicResult["owners"][number], "properties" | "payment" | "leftoverPart">[];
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
  const appraisals = offered(charter.properties).map(({ appraisal }) => appraisal);
  const leftoverTotal = totalAppraisal(charter.properties.filter(({ leftover }) => leftover));

  const privateResults = settled.owners.map((outcome, owner) => {
    const values = charter.owners[owner]?.moneyOnly ? appraisals : bids[owner];
    const drawn = lottery.owners[owner];
    if (!values || !drawn) throw new Error(`Owner ${owner} has no bids or no lottery outcome`);
    const { entitlement, compensation, potShare, payment, net, envyRow } = outcome;
    const lotValue = outcome.properties.reduce((total, name) => total + (values[bidIndex(name)] ?? 0), 0);
    const leftoverValue = partOf(leftoverTotal, outcome.leftoverPart);
    return {
      estateValue: values.reduce((total, value) => total + value, leftoverTotal),
      lotValue,
      entitlement,
      compensation,
      potShare,
      leftoverValue,
      rounding: payment - (lotValue - entitlement - compensation - potShare + leftoverValue),
      net,
      envyRow,
      lottery: { average: Math.round(drawn.net), best: Math.round(drawn.best), worst: Math.round(drawn.worst) },
    };
  });

  return {
    owners: settled.owners.map(({ properties, payment, leftoverPart }) => ({
      properties: properties.map(propertyIndex),
      payment,
      leftoverPart,
    })),
    transfers: settled.transfers.map(({ from, to, amount }) => ({
      from: ownerIndex(from),
      to: ownerIndex(to),
      amount,
    })),
    ...(settled.prices && { prices: settled.prices }),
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
