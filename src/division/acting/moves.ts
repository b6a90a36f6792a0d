import type { Change } from "../change.js";
import { andThen, announcement, changed, withEvent } from "../change.js";
import { refuseForPhase, requireHolding, requireKnownAccount, requireOrganiser } from "../guards.js";
import { isLink, isUntakenLink } from "../link-accounts.js";
import { refuse } from "../refusal.js";
import { holdingNamed } from "../setup/roster.js";
import type { Account, Division, Holding } from "../state.js";
import { distinctAccounts, openGrants, withHolding } from "../state.js";
import { openHandover } from "./handovers.js";
import { reseat } from "./seating.js";

export function requireMovable(division: Division, actor: Account): void {
  requireOrganiser(division, actor);
  if (division.phase.name === "computing") refuseForPhase(division);
}

/** A free line is given at once. After the opening there is then no result until the others have had their say. */
export function grantLine(
  division: Division,
  actor: Account,
  nowMs: number,
  { id, name, former }: Holding,
  to: Account,
): Change {
  requireMovable(division, actor);
  if (division.phase.name === "setup") return reseat(division, id, to);
  const rivals = division.claims.filter(({ holdingId }) => holdingId === id).map(({ account }) => account);
  const concerned = distinctAccounts([former, ...rivals]).filter((account) => account.id !== to.id);
  return andThen(reseat(division, id, to, "granted"), (after) =>
    openHandover(after, nowMs, { kind: "grant", line: { id, name }, to, concerned, askedBy: actor }),
  );
}

/** Moves a holding to an account, or frees it to be claimed. After the opening that is up to its present holder. */
export function moveHolding(
  division: Division,
  actor: Account,
  nowMs: number,
  holdingId: number,
  toId?: number,
): Change {
  requireMovable(division, actor);
  const to = toId === undefined ? undefined : requireKnownAccount(division, toId);
  return moveTo(division, actor, nowMs, requireHolding(division, holdingId), to);
}

/** `actor` must be free to move holdings. */
export function moveTo(
  division: Division,
  actor: Account,
  nowMs: number,
  holding: Holding,
  to: Account | undefined,
): Change {
  const { id: holdingId, name, account: from } = holding;
  if (from?.id === to?.id) refuse("refusal-already-there");
  if (division.handovers.some(({ line }) => line?.id === holdingId)) refuse("refusal-handover-open", { name });

  const isSetup = division.phase.name === "setup";
  if (isSetup || from?.id === actor.id) {
    const linkKey = isLink(from) && !isUntakenLink(division, from) ? "announce-relinked" : "announce-linked";
    const key = isLink(to) ? linkKey : to ? "announce-moved" : "announce-vacated";
    const said = announcement(key, { name, by: actor.name, account: to?.name ?? "" });
    return withEvent(reseat(division, holdingId, to, isSetup ? undefined : "agreed"), said);
  }
  if (!from && to) return grantLine(division, actor, nowMs, holding, to);
  return openHandover(division, nowMs, { kind: "move", line: { id: holdingId, name }, from, to, askedBy: actor });
}

type Line = Pick<Holding, "id" | "name" | "account">;

/**
 * A return to set-up must not be a way around the rule. So a line counts as just granted if it or its name was in
 * other hands when last opened, and so does any new line once an opened one has been removed.
 */
export function reviewTakenLines(division: Division, nowMs: number, lines: Line[]): Change {
  const removed = lines.filter(({ id }) => !division.holdings.some((holding) => holding.id === id));
  return division.holdings.reduce((sofar, holding) => {
    const { id, name, account: to } = holding;
    const same = lines.find((line) => line.id === id);
    const namesake = same?.name === name ? undefined : holdingNamed(lines, name);
    const taken = [same, namesake].find((line) => line && line.account?.id !== to?.id);
    const others = distinctAccounts(removed.map(({ account }) => account)).filter((each) => each.id !== to?.id);
    const mayStandIn = !same && removed.some(({ account }) => account?.id !== to?.id);
    if (!to || !(taken || mayStandIn)) return sofar;
    const grant = { line: { id, name }, from: taken?.account, to, concerned: others, askedBy: division.organiser };
    return andThen(sofar, (after) =>
      openHandover(withHolding(after, { ...holding, gained: "granted" }), nowMs, { kind: "grant", ...grant }),
    );
  }, changed(division));
}

/** Who acted for each line that was ever opened. A grant that is still open does not count. */
export function openedLines(division: Division): Line[] {
  const { holdings, lastOpened } = division;
  const present = holdings.map(({ id, name, account }) => {
    const unsettled = openGrants(division).find(({ line }) => line?.id === id);
    return { id, name, account: unsettled ? unsettled.from : account };
  });
  return [...present, ...(lastOpened?.lines ?? []).filter((line) => !holdings.some(({ id }) => id === line.id))];
}
