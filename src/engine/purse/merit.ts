import { ascending, divideDown } from "../integers.js";
import { at } from "../lists.js";
import type { Bidder } from "./bidders.js";
import { setSums } from "./bidders.js";

/** What plans that set the same appraisal aside are chosen by. A plan's merit is the sum of its lots'. */
export interface Merit {
  missing: number;
  welfare: number;
  /** By how much the lots that pass their targets do so, with the targets rounded down. It orders plans as the fit does. */
  excess: number;
  /** Those lots' bidders, as bits. */
  passing: number;
  /** The plan as a number with a digit for each property: its bidder, or after them all, setting aside. */
  order: number;
}

export function plus(a: Merit, b: Merit): Merit {
  return {
    missing: a.missing + b.missing,
    welfare: a.welfare + b.welfare,
    excess: a.excess + b.excess,
    passing: a.passing | b.passing,
    order: a.order + b.order,
  };
}

export class Merits {
  readonly sizes: Float64Array;
  private readonly digits: Float64Array;
  private readonly wholeTargets: number[];
  private readonly targetFractions: number[];

  constructor(
    private readonly bidders: readonly Bidder[],
    private readonly appraisals: Float64Array,
    propertyCount: number,
    wholeUnits: bigint,
  ) {
    const places = Array.from({ length: propertyCount }, (_, property) => propertyCount - 1 - property);
    this.sizes = setSums(places.map(() => 1));
    this.digits = setSums(places.map((place) => (bidders.length + 1) ** place));
    this.wholeTargets = bidders.map(({ target }) => Number(divideDown(target, wholeUnits)));
    const fractions = bidders.map(({ target }) => target - divideDown(target, wholeUnits) * wholeUnits);
    this.targetFractions = orderedSums(fractions, wholeUnits);
  }

  /** `undefined` for a lot that is past the bidder's upper count. */
  ofLot(bidder: number, lot: number, welfare: number): Merit | undefined {
    const { least, most } = at(this.bidders, bidder);
    const size = this.sizes[lot] ?? 0;
    if (size > most) return undefined;
    const excess = Math.max(0, (this.appraisals[lot] ?? 0) - at(this.wholeTargets, bidder));
    const order = bidder * (this.digits[lot] ?? 0);
    return { missing: Math.max(0, least - size), welfare, excess, passing: excess > 0 ? 1 << bidder : 0, order };
  }

  ofSettingAside(set: number): Merit {
    return { missing: 0, welfare: 0, excess: 0, passing: 0, order: this.bidders.length * (this.digits[set] ?? 0) };
  }

  isBetter(a: Merit, b: Merit): boolean {
    if (a.missing !== b.missing) return a.missing < b.missing;
    if (a.welfare !== b.welfare) return a.welfare > b.welfare;
    const roundedOff = at(this.targetFractions, a.passing) - at(this.targetFractions, b.passing);
    return a.excess - b.excess === roundedOff ? a.order < b.order : a.excess - b.excess < roundedOff;
  }
}

/** Each set's sum of fractions as an exact float: the whole part, and in place of the rest, its rank among the rests. */
function orderedSums(numerators: readonly bigint[], denominator: bigint): number[] {
  let sums = [0n];
  for (const numerator of numerators) sums = sums.concat(sums.map((each) => each + numerator));
  const rests = [...new Set(sums.map((each) => each % denominator))].sort(ascending);
  const ranks = new Map(rests.map((rest, rank) => [rest, rank / sums.length]));
  return sums.map((each) => Number(each / denominator) + (ranks.get(each % denominator) ?? 0));
}
