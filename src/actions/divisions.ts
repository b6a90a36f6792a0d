import { randomBytes } from "node:crypto";
import { DEFAULT_LANGUAGE } from "../division/language.js";
import { refuse } from "../division/refusal.js";
import type { Account, Division, Place } from "../division/state.js";
import { hasEnded, knownAccounts } from "../division/state.js";
import type { Group } from "../store/records.js";
import { DIVISIONS, GROUPS } from "../store/records.js";
import type { Transaction } from "../store/transaction.js";
import type { Caller } from "./action.js";
import { personOf } from "./people.js";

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
  const known = await tx.read(GROUPS, groupId(place));
  if (known) return known;
  // A new topic speaks as its group does.
  const whole = place.threadId === undefined ? undefined : await groupAt(tx, { chatId: place.chatId });
  return { divisionIds: [], language: whole?.language ?? DEFAULT_LANGUAGE };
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

/** Lets a forum's divisions be found from outside their topics. */
export async function noteTopic(tx: Transaction, { chatId, threadId }: Place): Promise<void> {
  if (threadId === undefined) return;
  const { topicIds = [] } = await groupAt(tx, { chatId });
  if (!topicIds.includes(threadId)) await updateGroup(tx, { chatId }, { topicIds: [...topicIds, threadId] });
}

/** In any topic of a chat. Format 1 kept no list of topics, so the caller's own divisions are looked through too. */
export async function divisionsInChat(
  { tx, actor }: { tx: Transaction; actor?: Account },
  chatId: number,
): Promise<Division[]> {
  const { divisionIds, topicIds = [] } = await groupAt(tx, { chatId });
  const topics = await Promise.all(topicIds.map((threadId) => groupAt(tx, { chatId, threadId })));
  const own = actor ? (await personOf(tx, actor.id)).divisionIds : [];
  const ids = new Set([...divisionIds, ...topics.flatMap((topic) => topic.divisionIds), ...own]);
  return (await divisionsNamed(tx, [...ids])).filter((division) => division.chatId === chatId);
}

export async function liveDivisionsInChat(caller: Caller, chatId: number): Promise<Division[]> {
  return (await divisionsInChat(caller, chatId)).filter((division) => !hasEnded(division));
}

/**
 * The division that something said in this place is about. A topic can be deleted, or topics turned off, without the
 * bot's hearing of it, so outside any topic that may be a topic's division: the only live one, or the caller's only one.
 */
export async function divisionAt(caller: Caller, place: Place): Promise<Division | undefined> {
  const own = await latestDivision(caller.tx, place);
  if (place.threadId !== undefined || (own && !hasEnded(own))) return own;
  const all = await divisionsInChat(caller, place.chatId);
  const live = all.filter((division) => !hasEnded(division));
  const his = live.filter((division) => knownAccounts(division).some(({ id }) => id === caller.actor.id));
  const [only, another] = live.length > 1 ? his : live;
  if (live.length > 0) return another ? undefined : only;
  return own ?? all.at(-1);
}
