import { LIMITS } from "./limits.js";
import { Refusal, refuse } from "./refusal.js";
import type { KeyTaking, Remark } from "./remark.js";
import { remark } from "./remark.js";
import { type Account, type Division, type Holding, hasEnded, holdingsOf, knownAccounts, type Phase } from "./state.js";

const WRONG_TIME: Record<Phase["name"], KeyTaking> = {
  setup: "refusal-now-setup",
  bidding: "refusal-now-bidding",
  computing: "refusal-now-computing",
  voting: "refusal-now-voting",
  settled: "refusal-now-settled",
  cancelled: "refusal-now-cancelled",
};

/** Says where the division stands, and what can be done there. */
export function standingOf({ phase }: Division): Remark {
  return remark(phase.name === "computing" && phase.stalled ? "refusal-now-stalled" : WRONG_TIME[phase.name]);
}

export function refuseForPhase(division: Division): never {
  throw new Refusal(standingOf(division));
}

export function requirePhase<Name extends Phase["name"]>(division: Division, name: Name) {
  const isWanted = (phase: Phase): phase is Extract<Phase, { name: Name }> => phase.name === name;
  return isWanted(division.phase) ? division.phase : refuseForPhase(division);
}

export function requireLive(division: Division): void {
  if (hasEnded(division)) refuseForPhase(division);
}

export function requireSetup(division: Division): void {
  if (division.phase.name === "bidding" && division.attempt === 1) refuse("refusal-frozen");
  requirePhase(division, "setup");
}

export function requireOrganiser(division: Division, actor: Account): void {
  requireLive(division);
  if (actor.id !== division.organiser.id) refuse("refusal-not-organiser", { name: division.organiser.name });
}

export function requireOrganiserInSetup(division: Division, actor: Account): void {
  requireOrganiser(division, actor);
  requireSetup(division);
}

export function appraiserOf(division: Division): Account {
  return division.appraiser ?? division.organiser;
}

export function mayAppraise(division: Division, accountId: number): boolean {
  return division.phase.name === "setup" && appraiserOf(division).id === accountId;
}

export function requireAppraiser(division: Division, actor: Account): void {
  requireSetup(division);
  const appraiser = appraiserOf(division);
  if (actor.id !== appraiser.id) refuse("refusal-not-appraiser", { name: appraiser.name });
}

export function requireOwner(division: Division, actor: Account): [Holding, ...Holding[]] {
  const [first, ...rest] = holdingsOf(division, actor.id);
  return first ? [first, ...rest] : refuse("refusal-not-owner");
}

/** A chat speaks for all of an account's holdings, and a private page for `onlyId` alone. */
export function requireSpokenFor(division: Division, actor: Account, onlyId?: number): Holding[] {
  return onlyId === undefined ? requireOwner(division, actor) : [requireOwnHolding(division, actor, onlyId)];
}

export function requireHolding(division: Division, holdingId: number): Holding {
  return division.holdings.find(({ id }) => id === holdingId) ?? refuse("refusal-old-button");
}

export function requireOwnHolding(division: Division, actor: Pick<Account, "id">, holdingId: number): Holding {
  const holding = requireHolding(division, holdingId);
  return holding.account?.id === actor.id ? holding : refuse("refusal-not-yours");
}

/** The holding whose bids and figures this account may read. A move during a vote gives the vote alone. */
export function requireOwnBids(division: Division, actor: Pick<Account, "id">, holdingId: number): Holding {
  const holding = requireOwnHolding(division, actor, holdingId);
  return holding.sealedBy ? refuse("refusal-vote-only") : holding;
}

export function requireKnownAccount(division: Division, accountId: number): Account {
  return knownAccounts(division).find(({ id }) => id === accountId) ?? refuse("refusal-old-button");
}

export function requireName(name: string): string {
  if (name === "") refuse("refusal-name-empty");
  if ([...name].length > LIMITS.nameCharacters) refuse("refusal-name-long", { limit: LIMITS.nameCharacters });
  return name;
}
