import type { Division } from "../division/state.js";
import type { Person } from "../store/records.js";
import { DIVISIONS, PEOPLE } from "../store/records.js";
import type { Transaction } from "../store/transaction.js";
import type { Caller } from "./action.js";
import { divisionsNamed } from "./divisions.js";

export async function personOf(tx: Transaction, accountId: number): Promise<Person> {
  return (await tx.read(PEOPLE, String(accountId))) ?? { hasDm: false, divisionIds: [] };
}

/** Writes only if something differs, since most taps change nothing about the person. */
export async function updatePerson(tx: Transaction, accountId: number, patch: Partial<Person>): Promise<void> {
  const person = await personOf(tx, accountId);
  const fields = Object.keys(patch) as (keyof Person)[];
  if (fields.some((field) => JSON.stringify(patch[field]) !== JSON.stringify(person[field])))
    tx.write(PEOPLE, String(accountId), { ...person, ...patch });
}

/** Lets an account deal with a division in private. Only an act in its group, or the organiser, brings this about. */
export async function admit(tx: Transaction, accountId: number, divisionId: string): Promise<void> {
  const { divisionIds } = await personOf(tx, accountId);
  if (divisionIds.includes(divisionId)) return;
  await updatePerson(tx, accountId, { divisionIds: [...divisionIds, divisionId] });
}

/** The divisions that an account has been admitted to, oldest first. */
export async function divisionsOf(tx: Transaction, accountId: number): Promise<Division[]> {
  return divisionsNamed(tx, (await personOf(tx, accountId)).divisionIds);
}

/** An id proves nothing: a stranger who holds one learns not even the division's title. */
export async function admittedDivision({ tx, actor }: Caller, divisionId: string): Promise<Division | undefined> {
  const { divisionIds } = await personOf(tx, actor.id);
  return divisionIds.includes(divisionId) ? tx.read(DIVISIONS, divisionId) : undefined;
}
