import { at } from "../lists.js";
import type { Bidder } from "./bidders.js";

/** The prices of a plan that is built one bidder at a time. A further lot can only lower them. */
export class Prices {
  /** Sets of properties, as bits. */
  readonly lots: Int32Array;
  /** At `added * bidders + bidder`: his price once bidder `added` has his lot. */
  private readonly stages: Float64Array;
  private readonly purses: Float64Array;
  /** How many lowerings, one after the other, led to each price. */
  private readonly chains: Int32Array;

  /** `values` has each bidder's value of every set. */
  constructor(
    bidders: readonly Bidder[],
    private readonly values: readonly Float64Array[],
  ) {
    this.lots = new Int32Array(bidders.length);
    this.chains = new Int32Array(bidders.length);
    this.stages = new Float64Array(bidders.length ** 2);
    this.purses = Float64Array.from(bidders, ({ purse }) => purse);
  }

  totalBefore(bidder: number): number {
    let total = 0;
    for (let earlier = 0; earlier < bidder; earlier++)
      total += this.stages[(bidder - 1) * this.lots.length + earlier] ?? 0;
    return total;
  }

  final(): number[] {
    return [...this.stages.subarray(-this.lots.length)];
  }

  /** Gives a lot to the next bidder. False if a price falls below 0, or the prices so far total less than `needed`. */
  add(added: number, lot: number, needed: number): boolean {
    const { lots, stages, purses, chains, values } = this;
    const stage = added * lots.length;
    lots[added] = lot;
    let total = 0;
    for (let bidder = 0; bidder <= added; bidder++) {
      const price =
        bidder < added
          ? (stages[stage - lots.length + bidder] ?? 0)
          : Math.min(at(values, added)[lot] ?? 0, purses[added] ?? 0);
      stages[stage + bidder] = price;
      total += price;
      chains[bidder] = 0;
    }

    const lower = (bidder: number, other: number): boolean => {
      const asked = stages[stage + other] ?? 0;
      if (asked >= (purses[bidder] ?? 0)) return false;
      const own = at(values, bidder);
      const price = (own[lots[bidder] ?? 0] ?? 0) - (own[lots[other] ?? 0] ?? 0) + asked;
      const before = stages[stage + bidder] ?? 0;
      if (price >= before) return false;
      stages[stage + bidder] = price;
      chains[bidder] = (chains[other] ?? 0) + 1;
      // A chain with more links than there are bidders has gone round a cycle, and would go round for ever.
      total = price < 0 || (chains[bidder] ?? 0) > added ? Number.NEGATIVE_INFINITY : total + price - before;
      return true;
    };

    for (let other = 0; other < added && total >= needed; other++) lower(added, other);
    for (let cheaper = 1 << added; cheaper !== 0 && total >= needed; ) {
      const other = 31 - Math.clz32(cheaper);
      cheaper ^= 1 << other;
      if (lots[other] === 0) continue;
      for (let bidder = 0; bidder <= added; bidder++) if (lower(bidder, other)) cheaper |= 1 << bidder;
    }
    return total >= needed;
  }

  /** Whether `rest` could be enough for the later bidders, each of whom must gain what he would by outbidding. */
  canContent(added: number, rest: number, restSize: number): boolean {
    const { lots, stages, purses, values } = this;
    let wanting = 0;
    for (let later = added + 1; later < lots.length; later++) {
      const own = at(values, later);
      let gain = 0;
      for (let other = 0; other <= added; other++) {
        const asked = stages[added * lots.length + other] ?? 0;
        if (asked < (purses[later] ?? 0)) gain = Math.max(gain, (own[lots[other] ?? 0] ?? 0) - asked);
      }
      if (gain > 0 && (++wanting > restSize || gain > (own[rest] ?? 0))) return false;
    }
    return true;
  }
}
