import { grouped, InvalidEstate, quote } from "../invalid-estate.js";
import { at, sum } from "../lists.js";
import type { Model, Owner, Terms } from "../model.js";
import { amountFault, isAmount } from "./fields.js";
import { readTerms } from "./terms.js";

/** Checks a whole estate, trusting nothing about its shape. */
export function readModel(estate: unknown): Model {
  const { terms, entries } = readTerms(estate);
  const table = new Float64Array(terms.offered.length * entries.length);
  const appraisals = terms.offered.map(({ appraisal, debt }) => appraisal + debt);
  const owners = terms.owners.map((owner, index) => {
    const given = at(entries, index).fields.bids ?? undefined;
    if (owner.moneyOnly) checkNoBids(owner, given);
    const bidTotal = copyBids(terms, owner, owner.moneyOnly ? appraisals : given, table.subarray(index));
    if (!owner.moneyOnly) checkTotal(terms, owner, bidTotal);
    const { name, share, units, moneyOnly, range, hasSetRange, kept, limit } = owner;
    const estateValue = bidTotal + terms.leftoverTotal + terms.keptTotal;
    return { name, share, units, moneyOnly, range, hasSetRange, kept, limit, estateValue };
  });
  return { ...terms, owners, bids: table };
}

function checkNoBids({ name }: Owner, bids: unknown): void {
  if (bids === undefined || (Array.isArray(bids) && bids.length === 0)) return;
  const reason = 'a money-only owner does not bid; remove either "bids" or "moneyOnly"';
  throw new InvalidEstate("money-only-bids", reason, { owner: name });
}

/** Writes the bids, less the debts, into the table, which begins at this owner's first cell, and returns their sum. */
function copyBids({ offered, owners, keptTotal }: Terms, owner: Owner, bids: unknown, table: Float64Array): number {
  const culprit = { owner: owner.name };
  if (!Array.isArray(bids)) {
    throw new InvalidEstate("missing-bids", `"bids" must be a list of amounts, but is ${quote(bids)}`, culprit);
  }
  if (bids.length > offered.length) {
    const reason = `there are ${bids.length} bids, but the offered properties number ${offered.length}`;
    throw new InvalidEstate(
      "invalid-bid",
      `${reason} (a leftover takes no bid${keptTotal > 0 ? ", nor does a kept property" : ""})`,
      culprit,
    );
  }
  let bidTotal = 0;
  for (let property = 0; property < offered.length; property++) {
    const bid: unknown = bids[property];
    if (!isAmount(bid)) {
      const code = bid === undefined || bid === null ? "missing-bids" : "invalid-bid";
      throw new InvalidEstate(code, `the bid ${amountFault(bid)}`, {
        ...culprit,
        property: at(offered, property).name,
      });
    }
    const { name, debt } = at(offered, property);
    if (debt > 0 && bid <= debt) {
      const reason = `the bid of ${grouped(bid)} must be above the debt of ${grouped(debt)}; bid the market value`;
      throw new InvalidEstate("bid-below-debt", reason, { ...culprit, property: name });
    }
    table[property * owners.length] = Math.abs(bid) - debt; // JSON can spell -0.
    bidTotal += bid - debt;
  }
  return bidTotal;
}

function checkTotal({ budget, offered, offeredTotal }: Terms, owner: Owner, bidTotal: number): void {
  const culprit = { owner: owner.name };
  if (bidTotal === 0) throw new InvalidEstate("bids-all-zero", "the bids are all 0; one must be above 0", culprit);
  if (budget && bidTotal !== offeredTotal) {
    const gap = `${grouped(Math.abs(bidTotal - offeredTotal))} ${bidTotal > offeredTotal ? "over" : "under"}`;
    const debts = sum(offered.map(({ debt }) => debt));
    const reason = `the bids sum to ${grouped(bidTotal + debts)}, which is ${gap} the budget of ${grouped(offeredTotal + debts)}`;
    throw new InvalidEstate("off-budget", reason, culprit);
  }
}
