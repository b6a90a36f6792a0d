import { at } from "../lists.js";
import type { Bidder } from "./bidders.js";
import { setSums } from "./bidders.js";
import type { Merit } from "./merit.js";
import { Merits, plus } from "./merit.js";
import { Prices } from "./prices.js";

/** For each bidder: his lot, with a bit for each property, and its price. */
export interface Plan {
  lots: number[];
  prices: number[];
}

/** For every set of properties, the best that some bidders could make of exactly that set if no price had to fall. */
interface Outlook {
  merits: (Merit | undefined)[];
  takings: Float64Array;
}

/**
 * Finds the best plan that stands, for two bidders or more. It tries what to set aside from the cheapest up, and deals
 * the rest a lot at a time, leaving a branch once its outlook cannot beat the best plan or cover the appraisal.
 */
export class PlanSearch {
  private readonly appraisals: Float64Array;
  private readonly merits: Merits;
  private readonly prices: Prices;
  /** For each bidder: his own, and that of all who come after him. */
  private readonly own: Outlook[];
  private readonly later: Outlook[] = [];
  private best?: Plan & { merit: Merit };

  constructor(bidders: readonly Bidder[], appraisals: readonly number[], wholeUnits: bigint) {
    const values = bidders.map(({ bids }) => setSums(bids));
    this.appraisals = setSums(appraisals);
    this.merits = new Merits(bidders, this.appraisals, appraisals.length, wholeUnits);
    this.prices = new Prices(bidders, values);
    this.own = values.map((sums, bidder) => {
      const merits = Array.from(sums, (value, lot) => this.merits.ofLot(bidder, lot, value));
      const { purse } = at(bidders, bidder);
      return {
        merits,
        takings: sums.map((value, lot) => (merits[lot] ? Math.min(value, purse) : Number.NEGATIVE_INFINITY)),
      };
    });
    for (const next of this.own.slice(1).reverse())
      this.later.unshift(this.later[0] ? this.join(next, this.later[0]) : next);
  }

  run(): Plan {
    const { appraisals } = this;
    const everything = appraisals.length - 1;
    const asides = [...appraisals.keys()].sort((a, b) => (appraisals[a] ?? 0) - (appraisals[b] ?? 0));
    let tried = 0;
    for (const aside of asides) {
      if (this.best && appraisals[aside] !== tried) break;
      tried = appraisals[aside] ?? 0;
      this.deal(0, everything ^ aside, this.merits.ofSettingAside(aside), appraisals[everything ^ aside] ?? 0);
    }
    if (!this.best) throw new Error("Setting everything aside always stands");
    return this.best;
  }

  private join(first: Outlook, others: Outlook): Outlook {
    const takings = new Float64Array(first.takings.length).fill(Number.NEGATIVE_INFINITY);
    const merits = first.merits.map((_, set) => {
      let best: Merit | undefined;
      for (let lot = set, isLast = false; !isLast; isLast = lot === 0, lot = (lot - 1) & set) {
        const [own, rest] = [first.merits[lot], others.merits[set ^ lot]];
        if (!own || !rest) continue;
        const merit = plus(own, rest);
        if (!best || this.merits.isBetter(merit, best)) best = merit;
        takings[set] = Math.max(takings[set] ?? 0, (first.takings[lot] ?? 0) + (others.takings[set ^ lot] ?? 0));
      }
      return best;
    });
    return { merits, takings };
  }

  /** Deals `set` to this bidder and those after him. All the prices together must reach `appraisal`. */
  private deal(bidder: number, set: number, sofar: Merit, appraisal: number): void {
    const { prices } = this;
    const own = at(this.own, bidder);
    const later = this.later[bidder];
    if (!later) {
      const last = own.merits[set];
      if (last && prices.add(bidder, set, appraisal))
        this.best = { lots: [...prices.lots], prices: prices.final(), merit: plus(sofar, last) };
      return;
    }
    const unmet = appraisal - prices.totalBefore(bidder);
    for (let lot = set, isLast = false; !isLast; isLast = lot === 0, lot = (lot - 1) & set) {
      const rest = set ^ lot;
      const laterTakings = later.takings[rest] ?? 0;
      if ((own.takings[lot] ?? 0) + laterTakings < unmet) continue;
      const ownMerit = own.merits[lot];
      const laterMerit = later.merits[rest];
      if (!ownMerit || !laterMerit) continue;
      const merit = plus(sofar, ownMerit);
      if (this.best && !this.merits.isBetter(plus(merit, laterMerit), this.best.merit)) continue;
      if (
        prices.add(bidder, lot, appraisal - laterTakings) &&
        prices.canContent(bidder, rest, this.merits.sizes[rest] ?? 0)
      ) {
        this.deal(bidder + 1, rest, merit, appraisal);
      }
    }
  }
}
