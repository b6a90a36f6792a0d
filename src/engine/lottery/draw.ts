import { FLOAT_DOUBT } from "../integers.js";
import { at } from "../lists.js";
import { type Holders, lotsOf, type Model, NOBODY } from "../model.js";
import { decideFreely } from "../solve.js";

/** Step 8 of the method: the owners pick in turn. One Draw plays many orders, each overwriting the last. */
export class Draw {
  /** The owners who have a turn. */
  readonly bidders: number[];
  readonly holders: Holders;
  /** What each owner's lot is worth to him above its appraisal. */
  readonly bargains: Float64Array;
  /** For each owner and property: bid less appraisal. */
  private readonly premiums: Float64Array[];
  private readonly wishLists: Int32Array[];
  private readonly quotas: number[];
  private readonly roughShares: Float64Array;
  private readonly cursors: Int32Array;
  /** The lots, as linked lists of properties. */
  private readonly lastPicks: Int32Array;
  private readonly earlierPicks: Int32Array;
  private winners: readonly number[] = [];

  constructor(private readonly model: Model) {
    const { owners, offered, bids } = model;
    this.bidders = owners.flatMap((owner, index) => (owner.moneyOnly ? [] : [index]));
    this.premiums = owners.map((_, owner) =>
      Float64Array.from(
        offered,
        ({ appraisal }, property) => (bids[property * owners.length + owner] ?? 0) - appraisal,
      ),
    );
    this.wishLists = this.premiums.map((premiums) =>
      Int32Array.from([...premiums.keys()].sort((a, b) => (premiums[b] ?? 0) - (premiums[a] ?? 0))),
    );
    this.quotas =
      offered.length > this.bidders.length
        ? lotsOf(decideFreely(model).holders, owners.length).map((lot) => lot.length)
        : owners.map(() => 1);
    this.roughShares = Float64Array.from(owners, (owner) => owner.share.toNumber());
    this.holders = new Int32Array(offered.length);
    this.earlierPicks = new Int32Array(offered.length);
    this.bargains = new Float64Array(owners.length);
    this.cursors = new Int32Array(owners.length);
    this.lastPicks = new Int32Array(owners.length);
  }

  /** `order` holds each bidder once. */
  play(order: readonly number[]): void {
    const { holders, quotas } = this;
    holders.fill(NOBODY);
    this.bargains.fill(0);
    this.cursors.fill(0);
    this.lastPicks.fill(NOBODY);
    this.winners = order.filter((owner) => (quotas[owner] ?? 0) > 0).slice(0, holders.length);
    let pickers = this.winners;
    for (let picks = 1; pickers.length > 0; picks++) {
      let someoneIsDone = false;
      for (const owner of pickers) {
        this.pick(owner);
        if (quotas[owner] === picks) someoneIsDone = true;
      }
      if (someoneIsDone) pickers = pickers.filter((owner) => quotas[owner] !== picks);
    }
  }

  /** At appraised prices, an owner's envy row passes his net just where a lot is a better bargain per unit of share. */
  isEnvious(owner: number): boolean {
    const { lastPicks, earlierPicks, winners } = this;
    const own = this.bargains[owner] ?? 0;
    if (own < 0 && winners.length < lastPicks.length) return true;
    const premiums = at(this.premiums, owner);
    for (const other of winners) {
      if (other === owner) continue;
      let bargain = 0;
      for (let pick = lastPicks[other] ?? NOBODY; pick !== NOBODY; pick = earlierPicks[pick] ?? NOBODY) {
        bargain += premiums[pick] ?? 0;
      }
      if (this.isBetterPerShare(bargain, other, own, owner)) return true;
    }
    return false;
  }

  private pick(owner: number): void {
    const { holders } = this;
    const wishes = at(this.wishLists, owner);
    let cursor = this.cursors[owner] ?? 0;
    while (holders[wishes[cursor] ?? 0] !== NOBODY) cursor++;
    const property = wishes[cursor] ?? 0;
    this.cursors[owner] = cursor + 1;
    holders[property] = owner;
    this.earlierPicks[property] = this.lastPicks[owner] ?? NOBODY;
    this.lastPicks[owner] = property;
    this.bargains[owner] = (this.bargains[owner] ?? 0) + (at(this.premiums, owner)[property] ?? 0);
  }

  private isBetterPerShare(bargain: number, holder: number, own: number, owner: number): boolean {
    const left = bargain * (this.roughShares[owner] ?? 0);
    const right = own * (this.roughShares[holder] ?? 0);
    if (Math.abs(left - right) >= FLOAT_DOUBT * Math.abs(left)) return left > right;
    const ownUnits = at(this.model.owners, owner).units;
    const holderUnits = at(this.model.owners, holder).units;
    return ownUnits === holderUnits ? bargain > own : BigInt(bargain) * ownUnits > BigInt(own) * holderUnits;
  }
}
