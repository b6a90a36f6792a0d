import type { Change } from "../change.js";
import { andThen, announcement, changed } from "../change.js";
import { refuseForPhase, requireHolding, requireKnownAccount, requireOrganiser } from "../guards.js";
import { refuse } from "../refusal.js";
import { holdingNamed } from "../setup/roster.js";
import type { Account, Division, Holding } from "../state.js";
import { holdingsOf, withHolding } from "../state.js";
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
  { id, name }: Holding,
  to: Account,
): Change {
  requireMovable(division, actor);
  if (division.phase.name === "setup") return reseat(division, id, to);
  return andThen(reseat(division, id, to, "granted"), (after) =>
    openHandover(after, nowMs, { kind: "grant", line: { id, name }, to, askedBy: actor }),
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
  const holding = requireHolding(division, holdingId);
  const { name, account: from } = holding;
  const to = toId === undefined ? undefined : requireKnownAccount(division, toId);
  if (from?.id === to?.id) refuse("refusal-already-there");
  if (division.handovers.some(({ line }) => line?.id === holdingId)) refuse("refusal-handover-open", { name });

  const isSetup = division.phase.name === "setup";
  if (isSetup || from?.id === actor.id) {
    const said = to
      ? announcement("announce-moved", { name, by: actor.name, account: to.name })
      : announcement("announce-vacated", { name, by: actor.name });
    return andThen(reseat(division, holdingId, to, isSetup ? undefined : "agreed"), (after) => changed(after, said));
  }
  if (!from && to) return grantLine(division, actor, nowMs, holding, to);
  return openHandover(division, nowMs, { kind: "move", line: { id: holdingId, name }, from, to, askedBy: actor });
}

/**
 * A return to set-up must not be a way around the rule. So a line that is in other hands than at the last opening
 * counts as just granted, and so does a second line for one account where somebody else has lost his own.
 */
export function reviewTakenLines(division: Division, nowMs: number, lines: Pick<Holding, "id" | "name" | "account">[]) {
  const displaced = lines.find(({ account }) => account && holdingsOf(division, account.id).length === 0);
  return division.holdings.reduce((sofar, holding) => {
    const { id, name, account: to } = holding;
    const isSecond = to !== undefined && holdingsOf(division, to.id).length > 1;
    const before = lines.find((line) => line.id === id) ?? holdingNamed(lines, name) ?? (isSecond && displaced);
    if (!to || !before || before.account?.id === to.id) return sofar;
    const grant = { kind: "grant" as const, line: { id, name }, from: before.account, to, askedBy: division.organiser };
    return andThen(sofar, (after) => openHandover(withHolding(after, { ...holding, gained: "granted" }), nowMs, grant));
  }, changed(division));
}
