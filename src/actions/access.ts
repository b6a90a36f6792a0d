import { createHash, randomBytes } from "node:crypto";
import * as links from "../division/acting/links.js";
import { HOUR_MS } from "../division/limits.js";
import { isUntakenLink, linkAccount, linkNumber, linksOf, takenAtMs } from "../division/link-accounts.js";
import { holdingsOf } from "../division/state.js";
import { ballotId, LAUNCHES, LINKS, linkId, SESSION_HOURS, SESSIONS } from "../store/records.js";
import type { Transaction } from "../store/transaction.js";
import type { Occasion } from "./action.js";
import type { HoldingRef } from "./bidding.js";
import { findDivision, requireDivision } from "./divisions.js";
import { save } from "./save.js";

// Who may open a private page. Tokens and keys are stored only as hashes, so a copy of Redis opens none.

/** A message is worded again whenever its sending fails, and any of its copies may have arrived. */
const MOST_TOKENS = 20;
const MOST_SESSIONS = 20;

export interface LinkRef {
  divisionId: string;
  number: number;
}

export function hashOf(secret: string): string {
  return createHash("sha256").update(secret).digest("hex");
}

/** Made only when its message is about to leave, so that it never lies in the outbox. */
export async function mintLinkToken(tx: Transaction, { divisionId, number }: LinkRef) {
  const division = await requireDivision(tx, divisionId);
  const link = linksOf(division.holdings).find((each) => linkNumber(each) === number);
  if (!link || !isUntakenLink(division, link)) return undefined;
  const token = randomBytes(16).toString("hex");
  const id = linkId(divisionId, number);
  const earlier = (await tx.read(LINKS, id))?.tokenHashes ?? [];
  tx.write(LINKS, id, { name: link.name, tokenHashes: [...earlier, hashOf(token)].slice(-MOST_TOKENS) });
  return { division, link, token };
}

/** The link, if this is the browser that took it. */
export async function linkOfBrowser(tx: Transaction, { divisionId, number }: LinkRef, browserKey: string) {
  const stored = await tx.read(LINKS, linkId(divisionId, number));
  return stored?.browserHash === hashOf(browserKey) ? linkAccount(number, stored.name) : undefined;
}

/** What a link shows to a browser that has not taken it. `undefined` for a wrong token or a replaced link. */
export async function readInvitation(tx: Transaction, { divisionId, number }: LinkRef, token: string) {
  const stored = await tx.read(LINKS, linkId(divisionId, number));
  if (!stored?.tokenHashes.includes(hashOf(token))) return undefined;
  const division = await requireDivision(tx, divisionId);
  const link = linkAccount(number, stored.name);
  const takenAt = takenAtMs(division, link);
  const isOpen = holdingsOf(division, link.id).length > 0;
  return takenAt !== undefined || isOpen ? { division, link, takenAt, stored } : undefined;
}

/** Binds a link to one browser, for good. `undefined` if it is not there to be taken. */
export async function takeLink(occasion: Occasion, ref: LinkRef, token: string, browserKey: string) {
  const invitation = await readInvitation(occasion.tx, ref, token);
  if (!invitation || invitation.takenAt !== undefined) return undefined;
  const { division, link, stored } = invitation;
  occasion.tx.write(LINKS, linkId(ref.divisionId, ref.number), { ...stored, browserHash: hashOf(browserKey) });
  return save(occasion, links.takeLink(division, link, occasion.nowMs));
}

/** `launch` names what Telegram signed for this opening of the Mini App. It starts one session, ever. */
export async function startSession(
  { tx, nowMs }: Occasion,
  accountId: number,
  ref: HoldingRef,
  { launch, browserKey }: { launch: string; browserKey: string },
) {
  if (await tx.read(LAUNCHES, hashOf(launch))) return "replayed";
  const division = await findDivision(tx, ref.divisionId);
  const account = division?.holdings.find(({ id }) => id === ref.holdingId)?.account;
  if (account?.id !== accountId) return "not-his";
  const id = ballotId(ref.divisionId, ref.holdingId);
  const session = { keyHash: hashOf(browserKey), account, endsAtMs: nowMs + SESSION_HOURS * HOUR_MS };
  tx.write(SESSIONS, id, [...((await tx.read(SESSIONS, id)) ?? []), session].slice(-MOST_SESSIONS));
  tx.write(LAUNCHES, hashOf(launch), true);
  return "started";
}

export async function accountOfSession({ tx, nowMs }: Occasion, ref: HoldingRef, browserKey: string) {
  const sessions = (await tx.read(SESSIONS, ballotId(ref.divisionId, ref.holdingId))) ?? [];
  const keyHash = hashOf(browserKey);
  return sessions.findLast((session) => session.keyHash === keyHash && session.endsAtMs > nowMs)?.account;
}
