import type { Change, HandoverOutcome } from "../change.js";
import { andThen, changed } from "../change.js";
import { refuseForPhase, requireHolding, requireLive } from "../guards.js";
import { HOUR_MS } from "../limits.js";
import { proceed } from "../progress.js";
import { refuse } from "../refusal.js";
import type { Account, Division, Handover } from "../state.js";
import { distinctAccounts, withHolding } from "../state.js";
import { reseat, withOrganiser } from "./seating.js";

export const HANDOVER_HOURS = 48;

export function openHandover(
  division: Division,
  nowMs: number,
  asked: Omit<Handover, "id" | "agreed" | "toldAtMs" | "endsAtMs">,
): Change {
  const handover = {
    ...asked,
    id: division.nextId,
    agreed: [],
    toldAtMs: nowMs,
    endsAtMs: nowMs + HANDOVER_HOURS * HOUR_MS,
  };
  return changed(
    { ...division, handovers: [...division.handovers, handover], nextId: division.nextId + 1 },
    { kind: "handover-opened", handover },
  );
}

/** Any of them can stop it, and together they can cut its wait short. */
export function decidersOf({ holdings }: Division, { kind, from, to }: Handover): Account[] {
  const owners = kind === "grant" ? holdings.map(({ account }) => account) : [];
  return distinctAccounts([from, ...owners]).filter(({ id }) => id !== to?.id);
}

export function withHandover(division: Division, handover: Handover): Division {
  return { ...division, handovers: division.handovers.map((each) => (each.id === handover.id ? handover : each)) };
}

function requireHandover(division: Division, handoverId: number): Handover {
  requireLive(division);
  return division.handovers.find(({ id }) => id === handoverId) ?? refuse("refusal-old-button");
}

/** Nothing may move under the engine. */
export function canTakeEffect({ phase }: Division, { kind }: Handover): boolean {
  return kind === "organiser" || phase.name !== "computing";
}

function takeEffect(division: Division, { kind, line, from, to }: Handover, outcome: HandoverOutcome): Change {
  const { how } = outcome;
  if (how === "objected" || how === "lapsed") {
    if (kind !== "grant" || !line) return changed(division);
    // An account whose grant is undone was never the line's holder.
    const { former } = requireHolding(division, line.id);
    return andThen(reseat(division, line.id, from), (after) =>
      changed(withHolding(after, { ...requireHolding(after, line.id), former })),
    );
  }
  if (kind === "organiser" && to) return withOrganiser(division, to);
  return kind === "move" && line ? reseat(division, line.id, to, how) : changed(division);
}

export function endHandover(division: Division, handover: Handover, outcome: HandoverOutcome): Change {
  const rest = { ...division, handovers: division.handovers.filter(({ id }) => id !== handover.id) };
  const ended = changed(rest, { kind: "handover-ended", handover, outcome });
  return andThen(
    andThen(ended, (after) => takeEffect(after, handover, outcome)),
    proceed,
  );
}

export function agreeToHandover(division: Division, actor: Account, handoverId: number): Change {
  const handover = requireHandover(division, handoverId);
  const deciders = decidersOf(division, handover);
  if (!deciders.some(({ id }) => id === actor.id)) refuse("refusal-not-yours-to-decide");
  if (!canTakeEffect(division, handover)) refuseForPhase(division);
  const agreed = { ...handover, agreed: [...new Set([...handover.agreed, actor.id])] };
  if (deciders.every(({ id }) => agreed.agreed.includes(id))) return endHandover(division, agreed, { how: "agreed" });
  return changed(withHandover(division, agreed), { kind: "handover-agreed-to", handover: agreed });
}

/** Whoever asked for it, and whoever would gain by it, may call it off too. */
export function objectToHandover(division: Division, actor: Account, handoverId: number): Change {
  const handover = requireHandover(division, handoverId);
  const parties = [...decidersOf(division, handover), ...(handover.concerned ?? []), handover.askedBy, handover.to];
  if (!parties.some((party) => party?.id === actor.id)) refuse("refusal-not-yours-to-decide");
  return endHandover(division, handover, { how: "objected", by: actor });
}
