import { silenceCounts, suspendSilence } from "../division/bidding/deadline.js";
import type { Change } from "../division/change.js";
import { changed } from "../division/change.js";
import { requireName } from "../division/guards.js";
import type { Language } from "../division/language.js";
import { HOUR_MS } from "../division/limits.js";
import { refuse } from "../division/refusal.js";
import { repeatSetup, requireRepeatable } from "../division/setup/again.js";
import type { Division, Place } from "../division/state.js";
import { hasEnded, newDivision } from "../division/state.js";
import { DIVISIONS, GROUPS } from "../store/records.js";
import type { Caller, Occasion } from "./action.js";
import { action } from "./action.js";
import {
  divisionAt,
  divisionsInChat,
  divisionsNamed,
  findDivision,
  groupAt,
  groupId,
  liveDivision,
  newDivisionId,
  updateGroup,
} from "./divisions.js";
import { save } from "./save.js";
import { cancel } from "./setup.js";

const MUTE_NOTICE_GAP_MS = 72 * HOUR_MS;

/** `title` is what was typed, if anything. `defaultTitle` gets a number, since a DM tells divisions apart by title. */
export async function startDivision(
  caller: Caller,
  place: Place,
  { title, defaultTitle, language }: { title: string; defaultTitle: string; language: Language },
): Promise<Division> {
  const { tx, actor } = caller;
  const live = await liveDivision(tx, place);
  if (live) refuse("refusal-division-live", { title: live.title });
  const { divisionIds } = await groupAt(tx, place);
  const numbered = divisionIds.length > 0 ? `${defaultTitle} (${divisionIds.length + 1})` : defaultTitle;
  const id = newDivisionId();
  const division = newDivision({ id, ...place, title: requireName(title || numbered), language, organiser: actor });
  await updateGroup(tx, place, { divisionIds: [...divisionIds, id] });
  await save(caller, changed(division, { kind: "seated", account: actor, granted: false }));
  return division;
}

/** A new division from the set-up of the last one here. Whoever asks organises it. */
export async function startAgain(caller: Caller, place: Place, language: Language): Promise<Change> {
  const last = (await divisionAt(caller, place)) ?? refuse("refusal-no-division");
  requireRepeatable(last, caller.actor);
  const defaultTitle = [...last.title.replace(/ \(\d+\)$/, "")].slice(0, 90).join("");
  return save(caller, repeatSetup(await startDivision(caller, place, { title: "", defaultTitle, language }), last));
}

export async function requireLanguageSetter(caller: Caller, place: Place): Promise<void> {
  const { actor } = caller;
  const division = await divisionAt(caller, place);
  const organiser = division && !hasEnded(division) ? division.organiser : actor;
  if (actor.id !== organiser.id) refuse("refusal-group-language", { name: organiser.name });
}

/** For the group's latest division, if it has one, and for those to come. */
export async function setGroupLanguage(caller: Caller, place: Place, language: Language): Promise<Change | undefined> {
  await requireLanguageSetter(caller, place);
  await updateGroup(caller.tx, place, { language });
  const division = await divisionAt(caller, place);
  return division && save(caller, changed({ ...division, language }));
}

export const turnBoardPage = action((division, _actor, boardPage: number) => changed({ ...division, boardPage }));

/** Moves a group's divisions to its new place. Gives the live one, and the cancelling of any that was in its way. */
export async function relocateGroup(occasion: Occasion, from: Place, to: Place) {
  const { tx } = occasion;
  const old = await tx.read(GROUPS, groupId(from));
  if (!old) return undefined;
  const moved = (await divisionsNamed(tx, old.divisionIds)).map((division) => ({ ...division, ...to }));
  for (const division of moved) tx.write(DIVISIONS, division.id, division);
  const live = moved.find((division) => !hasEnded(division));
  const { divisionIds: started } = await groupAt(tx, to);
  const divisionIds = live ? [...started, ...old.divisionIds] : [...old.divisionIds, ...started];
  tx.write(GROUPS, groupId(to), { ...old, divisionIds });
  tx.erase(GROUPS, groupId(from));
  if (!live) return undefined;
  // Before the move was known, somebody may have been told that the group has no division, and started one.
  const rivals = (await divisionsNamed(tx, started)).filter(({ phase }) => phase.name === "setup");
  const cancelled = await Promise.all(rivals.map((rival) => cancel({ ...occasion, actor: rival.organiser }, rival.id)));
  return { live, cancelled };
}

/** The bot has been put out of this chat by `actor`. */
export async function noteBotRemoved(caller: Caller, chatId: number): Promise<void> {
  const divisions = await divisionsInChat(caller, chatId);
  for (const division of divisions.filter(silenceCounts)) await save(caller, suspendSilence(division));
}

/** The divisions whose organisers should hear that the bot is muted in this chat. None if they heard lately. */
export async function noteMuted({ tx, nowMs }: Occasion, chatId: number): Promise<Division[]> {
  const { toldOfMuteAtMs = Number.NEGATIVE_INFINITY } = await groupAt(tx, { chatId });
  const divisions = await divisionsInChat({ tx }, chatId);
  if (divisions.length === 0 || nowMs < toldOfMuteAtMs + MUTE_NOTICE_GAP_MS) return [];
  await updateGroup(tx, { chatId }, { toldOfMuteAtMs: nowMs });
  // What waits may be a result, so the latest division of each topic counts even if it has ended.
  return [...new Map(divisions.map((division) => [division.threadId, division])).values()];
}

/** `undefined` if it was known already that this account cannot be reached. */
export async function noteUnreached({ tx }: Occasion, divisionId: string, accountId: number) {
  const known = await findDivision(tx, divisionId);
  if (!known || known.unreached.includes(accountId)) return undefined;
  const division = { ...known, unreached: [...known.unreached, accountId] };
  tx.write(DIVISIONS, divisionId, division);
  return division;
}
