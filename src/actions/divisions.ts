import { randomBytes } from "node:crypto";
import { DEFAULT_LANGUAGE } from "../division/language.js";
import { refuse } from "../division/refusal.js";
import type { Division, Place } from "../division/state.js";
import { hasEnded } from "../division/state.js";
import type { Group } from "../store/records.js";
import { DIVISIONS, GROUPS } from "../store/records.js";
import type { Transaction } from "../store/transaction.js";

export function newDivisionId(): string {
  return randomBytes(9).toString("base64url");
}

export function findDivision(tx: Transaction, divisionId: string): Promise<Division | undefined> {
  return tx.read(DIVISIONS, divisionId);
}

export async function requireDivision(tx: Transaction, divisionId: string): Promise<Division> {
  return (await findDivision(tx, divisionId)) ?? refuse("refusal-old-button");
}

export async function divisionsNamed(tx: Transaction, ids: readonly string[]): Promise<Division[]> {
  const divisions = await Promise.all(ids.map((id) => findDivision(tx, id)));
  return divisions.filter((division) => division !== undefined);
}

export function groupId({ chatId, threadId }: Place): string {
  return threadId === undefined ? `${chatId}` : `${chatId}:${threadId}`;
}

export async function groupAt(tx: Transaction, place: Place): Promise<Group> {
  return (await tx.read(GROUPS, groupId(place))) ?? { divisionIds: [], language: DEFAULT_LANGUAGE };
}

export async function updateGroup(tx: Transaction, place: Place, patch: Partial<Group>): Promise<void> {
  tx.write(GROUPS, groupId(place), { ...(await groupAt(tx, place)), ...patch });
}

/** The latest division of a group or topic, live or ended. */
export async function latestDivision(tx: Transaction, place: Place): Promise<Division | undefined> {
  const id = (await groupAt(tx, place)).divisionIds.at(-1);
  return id === undefined ? undefined : findDivision(tx, id);
}

export async function liveDivision(tx: Transaction, place: Place): Promise<Division | undefined> {
  const latest = await latestDivision(tx, place);
  return latest && !hasEnded(latest) ? latest : undefined;
}
