import { type Change, changed } from "../change.js";
import { requireOwner, requireOwnHolding, requirePhase, requireSpokenFor } from "../guards.js";
import { refuse } from "../refusal.js";
import { type Account, type Division, hasEnded } from "../state.js";

function requireReleasable(division: Division) {
  const phase = requirePhase(division, "settled");
  if (division.forgotten.length > 0) refuse("refusal-record-forgotten");
  return phase;
}

/** Asks every owner. Once the record is out, asking again only repeats it. */
export function askRelease(division: Division, actor: Account): Change {
  const phase = requireReleasable(division);
  if (actor.id !== division.organiser.id) requireOwner(division, actor);
  if (phase.released) return changed(division, { kind: "released" });
  const asked = { ...phase, consents: phase.consents ?? {} };
  return changed({ ...division, phase: asked }, { kind: "release-asked", again: phase.consents !== undefined });
}

export function answerRelease(division: Division, actor: Account, agrees: boolean, onlyId?: number): Change {
  const phase = requireReleasable(division);
  if (phase.released || !phase.consents) refuse("refusal-old-button");
  const own = requireSpokenFor(division, actor, onlyId);
  const consents = { ...phase.consents, ...Object.fromEntries(own.map(({ id }) => [id, agrees])) };
  const released = division.holdings.every(({ id }) => consents[id] === true);
  const after = { ...division, phase: { ...phase, consents, released } };
  return released
    ? changed(after, { kind: "release-answered" }, { kind: "released" })
    : changed(after, { kind: "release-answered" });
}

export function forget(division: Division, actor: Account, holdingId: number): Change {
  requireOwnHolding(division, actor, holdingId);
  if (!hasEnded(division)) refuse("refusal-forget-early");
  if (division.forgotten.includes(holdingId)) refuse("refusal-forgotten");
  return changed({ ...division, forgotten: [...division.forgotten, holdingId] }, { kind: "wiped", holdingId });
}
