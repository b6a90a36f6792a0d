import { andThen, announcement, type Change, changed, withEvent } from "../change.js";
import { requireHolding, requireLive, requireOrganiser, requireSetup } from "../guards.js";
import { refuse } from "../refusal.js";
import type { Account, Claim, Division, Holding } from "../state.js";
import { holdingsOf } from "../state.js";
import { grantLine } from "./moves.js";
import { appointAppraiser } from "./roles.js";
import { withoutWarning } from "./seating.js";

const MOST_CLAIMS_PER_ACCOUNT = 10;

export function unclaimed(division: Division): Holding[] {
  return division.holdings.filter(({ account }) => !account);
}

function withClaim(division: Division, account: Account, holdingId?: number): Change {
  const own = division.claims.filter((claim) => claim.account.id === account.id);
  if (own.length >= MOST_CLAIMS_PER_ACCOUNT || own.some((claim) => claim.holdingId === holdingId)) {
    refuse("refusal-claim-waiting", { name: division.organiser.name });
  }
  const claims = [...division.claims, { id: division.nextId, account, holdingId }];
  return changed({ ...division, claims, nextId: division.nextId + 1 }, { kind: "claimed", account });
}

export function claimHolding(division: Division, actor: Account, holdingId: number): Change {
  requireLive(division);
  const { account, name } = requireHolding(division, holdingId);
  if (account) refuse("refusal-line-taken", { name });
  return withClaim(division, actor, holdingId);
}

export function claimAppraising(division: Division, actor: Account): Change {
  requireSetup(division);
  return withClaim(division, actor);
}

function requireClaim(division: Division, actor: Account, claimId: number): Claim {
  requireOrganiser(division, actor);
  return division.claims.find(({ id }) => id === claimId) ?? refuse("refusal-old-button");
}

export function approveClaim(division: Division, actor: Account, nowMs: number, claimId: number): Change {
  const { account, holdingId } = requireClaim(division, actor, claimId);
  if (holdingId === undefined) return appointAppraiser(division, actor, account.id);
  const line = requireHolding(division, holdingId);
  const granted = grantLine(division, actor, nowMs, line, account);
  // In set-up the board shows who took each listed line, and announcing every one would flood a large group.
  const isOrdinary = !line.vacated && holdingsOf(division, account.id).length === 0;
  if (division.phase.name !== "setup" || isOrdinary) return granted;
  const said = announcement("announce-acts-for", { account: account.name, name: line.name });
  return withEvent(granted, said);
}

/** The line's warning starts afresh, so that a refusal at the last moment cannot make it silent. */
export function rejectClaim(division: Division, actor: Account, claimId: number): Change {
  const { account, holdingId } = requireClaim(division, actor, claimId);
  const rest = { ...division, claims: division.claims.filter(({ id }) => id !== claimId) };
  return changed(holdingId === undefined ? rest : withoutWarning(rest, holdingId), { kind: "claim-rejected", account });
}

/** Claims to a line that nobody else claims. */
export function uncontested({ claims }: Division): Claim[] {
  const rivals = (holdingId: number) => claims.filter((claim) => claim.holdingId === holdingId).length - 1;
  return claims.filter(({ holdingId }) => holdingId !== undefined && rivals(holdingId) === 0);
}

/** Approves the uncontested claims in a range of ids, which the organiser has seen. */
export function approveClaims(
  division: Division,
  actor: Account,
  nowMs: number,
  firstId: number,
  lastId: number,
): Change {
  requireOrganiser(division, actor);
  return uncontested(division)
    .filter(({ id }) => id >= firstId && id <= lastId)
    .reduce((sofar, { id }) => andThen(sofar, (after) => approveClaim(after, actor, nowMs, id)), changed(division));
}
