import type { Context } from "hono";
import { getCookie } from "hono/cookie";
import { accountOfSession, hashOf, linkOfBrowser } from "../actions/access.js";
import { readDraft } from "../actions/bidding.js";
import { readOwnResult } from "../actions/deciding.js";
import { findDivision, requireDivision } from "../actions/divisions.js";
import { personOf } from "../actions/people.js";
import { languageSchema } from "../division/charter.js";
import type { Language } from "../division/language.js";
import type { Division } from "../division/state.js";
import { holdingsOf } from "../division/state.js";
import type { Visitor } from "../views/page/deciding.js";
import type { PageReply } from "../views/page/model.js";
import type { Sight } from "../views/page/page.js";
import { pageFor } from "../views/page/page.js";
import { PageWords } from "../views/page/words.js";
import type { Words } from "../views/words.js";
import type { PageWork } from "./host.js";
import { TurnedAway } from "./host.js";

export const COOKIE = "haluka";
const KEY = /^[\da-f]{64}$/;

/** A request's way in, and what it claims. None of it is proved yet. */
export interface Knock {
  way: "link" | "app";
  divisionId: string;
  /** Of the link, or for the Mini App of the holding. */
  number: number;
  browserKey?: string;
  language?: Language;
}

export function languageOf(c: Context): Language | undefined {
  return languageSchema.safeParse(c.req.query("language")).data;
}

/** Telegram's web views drop cookies, so the Mini App sends its key in a header. */
export function knockOf(c: Context): Knock {
  const way = c.req.param("way") === "link" ? "link" : "app";
  const key = way === "link" ? getCookie(c, COOKIE) : c.req.header("authorization")?.replace(/^Bearer /, "");
  return {
    way,
    divisionId: c.req.param("divisionId") ?? "",
    number: Number(c.req.param("number")),
    browserKey: key !== undefined && KEY.test(key) ? key : undefined,
    language: languageOf(c),
  };
}

/** It is also the `Caller` of every action. */
export interface Visit extends PageWork, Visitor {
  knock: Knock;
}

export function wordsFor({ language, terms }: Division, chosen: Language | undefined): Words {
  return new PageWords(chosen ?? language, terms.currency);
}

export async function findVisit(work: PageWork, knock: Knock): Promise<Visit | undefined> {
  const { tx } = work;
  const { way, divisionId, number, browserKey } = knock;
  if (!browserKey) return undefined;
  const actor = await (way === "link"
    ? linkOfBrowser(tx, knock, browserKey)
    : accountOfSession(work, { divisionId, holdingId: number }, browserKey));
  const division = actor && (await findDivision(tx, divisionId));
  if (!actor || !division) return undefined;
  const language = knock.language ?? (way === "app" ? (await personOf(tx, actor.id)).language : undefined);
  return { ...work, actor, knock, words: wordsFor(division, language) };
}

export async function requireVisit(work: PageWork, knock: Knock): Promise<Visit> {
  const visit = await findVisit(work, knock);
  if (!visit) throw new TurnedAway(knock.way === "link" ? "bad-link" : "session-over");
  return visit;
}

/** The one holding that this session is for, while it is still in the visitor's hands. */
export async function seatOf({ tx, actor, knock }: Visit): Promise<Pick<Sight, "division" | "holding">> {
  const division = await requireDivision(tx, knock.divisionId);
  return {
    division,
    holding: holdingsOf(division, actor.id).find(({ id }) => knock.way === "link" || id === knock.number),
  };
}

async function sightOf(visit: Visit): Promise<Sight> {
  const { division, holding } = await seatOf(visit);
  if (!holding) return { division };
  const ref = { divisionId: division.id, holdingId: holding.id };
  const hasResult = division.phase.name === "settled" && !division.forgotten.includes(holding.id);
  return {
    division,
    holding,
    draft: division.phase.name === "bidding" ? await readDraft(visit, ref) : undefined,
    result: hasResult ? await readOwnResult(visit, ref) : undefined,
  };
}

export async function show(visit: Visit): Promise<PageReply> {
  const page = pageFor(visit, await sightOf(visit));
  return { page, version: hashOf(JSON.stringify(page)).slice(0, 16) };
}
