import { divideRounded, total } from "../integers.js";
import { at, sum } from "../lists.js";
import type { Holders, Model, Valuer } from "../model.js";
import { appraisedShareOf, lotAppraisals, lotNames, lotValues } from "../model.js";
import type { OwnerOutcome } from "../types.js";
import { envyTable } from "./envy-table.js";
import type { LotGaps } from "./lot-gaps.js";
import { roundPayments } from "./payments.js";

/** An owner's share of the estate by his own values, as a numerator over `wholeUnits`. */
export function entitlementOf({ units, estateValue }: Valuer): bigint {
  return units * BigInt(estateValue);
}

/** Step 4 of the method. The pot is a numerator over `wholeUnits`. */
export function surplusOf(model: Model, holders: Holders): { welfare: number; pot: bigint } {
  const welfare = sum(lotValues(model, holders));
  const worth = BigInt(welfare + model.leftoverTotal + model.keptTotal) * model.wholeUnits;
  return { welfare, pot: worth - total(model.owners.map(entitlementOf)) };
}

/** What a rule decided. The compensations are numerators over `denominator`. */
export interface Award {
  holders: Holders;
  gaps: LotGaps;
  compensations: readonly bigint[];
  denominator: bigint;
}

/** An outcome before any rounding. The accounts hold numerators over `denominator`. */
export interface Ledger extends Omit<Award, "compensations"> {
  accounts: { entitlement: bigint; compensation: bigint; potShare: bigint }[];
}

/** Shares out the rest of the pot. */
export function ledgerOf(model: Model, { holders, gaps, compensations, denominator }: Award): Ledger {
  const { owners, wholeUnits } = model;
  const rest = surplusOf(model, holders).pot * denominator - total(compensations) * wholeUnits;
  if (rest < 0n) throw new Error("The compensations cost more than the pot");
  const accounts = owners.map((owner, index) => ({
    entitlement: entitlementOf(owner) * denominator * wholeUnits,
    compensation: at(compensations, index) * wholeUnits * wholeUnits,
    potShare: owner.units * rest,
  }));
  return { holders, gaps, accounts, denominator: denominator * wholeUnits * wholeUnits };
}

function netsAndBalances(model: Model, { holders, accounts, denominator }: Ledger) {
  const nets = accounts.map(({ entitlement, compensation, potShare }) => entitlement + compensation + potShare);
  const balances = lotValues(model, holders).map(
    (value, owner) => BigInt(value + at(model.owners, owner).kept) * denominator - at(nets, owner),
  );
  return { nets, balances };
}

/** Whether every limit holds, and the floor where it is on. Whoever pays, pays exactly his balance. */
export function keepsSafeguards(model: Model, ledger: Ledger): boolean {
  const { nets, balances } = netsAndBalances(model, ledger);
  return model.owners.every(
    (owner, index) =>
      (owner.limit === undefined || at(balances, index) <= BigInt(owner.limit) * ledger.denominator) &&
      (!model.floor || at(nets, index) * model.wholeUnits >= appraisedShareOf(model, owner) * ledger.denominator),
  );
}

/** Draws up each owner's figures. Only here are they rounded. */
export function ownerOutcomes(model: Model, ledger: Ledger): OwnerOutcome[] {
  const { holders, gaps, accounts, denominator } = ledger;
  const round = (amount: bigint) => Number(divideRounded(amount, denominator));
  const { nets, balances } = netsAndBalances(model, ledger);
  const setAside = model.offeredTotal - sum(lotAppraisals(model, holders));
  const payments = roundPayments(balances, denominator, model.leftoverTotal + setAside);
  const rows = envyTable(model, gaps, nets, denominator);
  const lots = lotNames(model, holders);
  return accounts.map(({ entitlement, compensation, potShare }, owner) => ({
    name: at(model.owners, owner).name,
    properties: at(lots, owner),
    entitlement: round(entitlement),
    compensation: round(compensation),
    potShare: round(potShare),
    ...at(payments, owner),
    net: round(at(nets, owner)),
    envyRow: at(rows, owner),
  }));
}
