import type { Culprit } from "../invalid-estate.js";
import { grouped, InvalidEstate } from "../invalid-estate.js";
import { LIMITS } from "../limits.js";
import type { Terms } from "../model.js";
import { creditOf } from "../model.js";
import type { Fields } from "./fields.js";
import { amountFault, isAmount } from "./fields.js";

/** Whether the purse rule's exact search can take an estate of this size, and so whether limits and the floor can. */
export function purseRuleFits(bidders: number, offered: number): boolean {
  return bidders <= LIMITS.purseBidders && (bidders + 1) ** offered <= LIMITS.pursePlans;
}

export function readMaxPayment(fields: Fields, culprit?: Culprit): number | undefined {
  const limit = fields.maxPayment ?? undefined;
  if (limit === undefined || isAmount(limit)) return limit;
  throw new InvalidEstate("invalid-limit", `"maxPayment" ${amountFault(limit)}`, culprit);
}

export function hasSafeguards({ floor, owners }: Terms): boolean {
  return floor || owners.some(({ limit }) => limit !== undefined);
}

export function checkSafeguards(terms: Terms): void {
  if (!hasSafeguards(terms)) return;
  const { owners, offered } = terms;
  const bidders = owners.filter(({ moneyOnly }) => !moneyOnly).length;
  if (!purseRuleFits(bidders, offered.length)) {
    const range = `up to ${LIMITS.purseBidders} bidders while (bidders + 1) ^ properties is at most ${grouped(LIMITS.pursePlans)}`;
    const size = `this estate has ${bidders} bidders and ${offered.length} offered properties`;
    throw new InvalidEstate(
      "purse-out-of-range",
      `"maxPayment" and "floor" work for ${range}, and ${size}; remove them`,
    );
  }
  for (const owner of owners) {
    const least = -creditOf(terms, owner);
    if (owner.limit === undefined || owner.limit >= least) continue;
    const reason = `the limit of ${grouped(owner.limit)} cannot be promised, since what this owner keeps is ${grouped(least)} above his share`;
    throw new InvalidEstate("limit-below-kept", reason, { owner: owner.name });
  }
}
