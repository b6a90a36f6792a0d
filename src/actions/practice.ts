import { changed } from "../division/change.js";
import type { Language } from "../division/language.js";
import { HOUR_MS } from "../division/limits.js";
import { stagePractice } from "../division/setup/practice.js";
import type { Division } from "../division/state.js";
import { newDivision } from "../division/state.js";
import { at } from "../engine/lists.js";
import { BALLOTS, ballotId, DIVISIONS } from "../store/records.js";
import type { Caller } from "./action.js";
import { saveBallot } from "./ballots.js";
import type { HoldingRef } from "./bidding.js";
import { newDivisionId } from "./divisions.js";
import { divisionsOf, personOf, updatePerson } from "./people.js";
import { newSalt, save, schedule } from "./save.js";

const PRACTICE_LASTS_MS = HOUR_MS;

export interface PracticeNames {
  title: string;
  player: string;
  siblings: string[];
  properties: string[];
}

/** Gives the player's holding. */
export async function startPractice(caller: Caller, language: Language, names: PracticeNames): Promise<HoldingRef> {
  const { tx, actor, nowMs } = caller;
  const blank = newDivision({ id: newDivisionId(), chatId: actor.id, title: names.title, language, organiser: actor });
  const siblings = names.siblings.map((name) => ({ name, salt: newSalt() }));
  const { division, ballots } = stagePractice(blank, { ...names, siblings }, nowMs);
  for (const [index, holding] of division.holdings.entries()) {
    saveBallot(tx, { division, holding, ballot: at(ballots, index) });
  }
  schedule(caller, division, "end-practice", nowMs + PRACTICE_LASTS_MS);
  await save(caller, changed(division, { kind: "seated", account: actor, granted: false }));
  return { divisionId: division.id, holdingId: at(division.holdings, 0).id };
}

/**
 * Erases the person's rehearsal, and gives it, if he had one. One that merely lapses stays in focus, so that a seal
 * meant for it is not taken for a real one.
 */
export async function erasePractice({ tx, actor }: Caller, lapsed = false): Promise<Division | undefined> {
  const { divisionIds, focus } = await personOf(tx, actor.id);
  const division = (await divisionsOf(tx, actor.id)).find(({ practice }) => practice);
  if (!division) return undefined;
  for (const { id } of division.holdings) tx.erase(BALLOTS, ballotId(division.id, id));
  tx.erase(DIVISIONS, division.id);
  tx.unschedule({ kind: "end-practice", divisionId: division.id });
  await updatePerson(tx, actor.id, {
    divisionIds: divisionIds.filter((id) => id !== division.id),
    focus: focus?.divisionId === division.id && !lapsed ? undefined : focus,
  });
  return division;
}
