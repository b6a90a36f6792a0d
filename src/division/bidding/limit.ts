import { refuse } from "../refusal.js";
import { fitsPurseRule } from "../setup/defaults.js";
import type { Division } from "../state.js";
import type { Ballot, Draft } from "./ballot.js";
import { requireUnsealed } from "./draft.js";
import { offerOf } from "./offer.js";
import { outlookOf } from "./stake.js";

export function requireLimitsOffered(division: Division): void {
  if (!offerOf(division).charter.terms.limits)
    refuse(fitsPurseRule(division) ? "refusal-limit-not-in-terms" : "refusal-limit-too-large");
}

/** A limit may have been set under other terms, before a return to set-up. */
export function requireKeepableLimit(draft: Draft): void {
  const { limit } = draft.ballot;
  if (limit === undefined) return;
  if (!offerOf(draft.division).charter.terms.limits) refuse("refusal-limit-lapsed");
  const { leastLimit } = outlookOf(draft);
  if (limit < leastLimit) refuse("refusal-limit-below-kept", { least: leastLimit });
}

/** `undefined` removes it. A money-only owner may have one too, since he may keep more than his share. */
export function setLimit(draft: Draft, limit: number | undefined): Ballot {
  const { division, holding } = draft;
  requireUnsealed(division, holding);
  if (limit !== undefined) requireLimitsOffered(division);
  const ballot = { ...draft.ballot, limit, revision: draft.ballot.revision + 1 };
  requireKeepableLimit({ ...draft, ballot });
  return ballot;
}

/** A limit binds even if its owner never sealed, as far as it can be kept: he has said that he cannot pay more. */
export function limitThatCounts(draft: Draft): number | undefined {
  const { limit } = draft.ballot;
  if (limit === undefined || !offerOf(draft.division).charter.terms.limits) return undefined;
  return Math.max(limit, outlookOf(draft).leastLimit);
}
