import type { Change } from "../division/change.js";
import type { Account, Division } from "../division/state.js";
import type { Transaction } from "../store/transaction.js";
import { requireDivision } from "./divisions.js";
import { save } from "./save.js";

/** The transaction and the moment in which something happens. */
export interface Occasion {
  tx: Transaction;
  nowMs: number;
}

/** Whoever is doing it, be it by a tap, a typed command or anything else. */
export interface Caller extends Occasion {
  actor: Account;
}

/** Makes an action of a rule, which authorises and decides: the division is loaded before it, and saved after. */
export function action<Args extends unknown[]>(rule: (division: Division, actor: Account, ...args: Args) => Change) {
  return async (caller: Caller, divisionId: string, ...args: Args): Promise<Change> =>
    save(caller, rule(await requireDivision(caller.tx, divisionId), caller.actor, ...args));
}

/** The same, for a rule that needs the time. */
export function timedAction<Args extends unknown[]>(
  rule: (division: Division, actor: Account, nowMs: number, ...args: Args) => Change,
) {
  return (caller: Caller, divisionId: string, ...args: Args) => action(rule)(caller, divisionId, caller.nowMs, ...args);
}
