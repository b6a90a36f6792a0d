import type { Change, EventOf } from "../change.js";
import { changed } from "../change.js";
import { refuseForPhase, requireOrganiser } from "../guards.js";
import { HOUR_MS } from "../limits.js";
import { isUntakenLink } from "../link-accounts.js";
import { refuse } from "../refusal.js";
import type { Account, Deadline, Division, Holding } from "../state.js";
import { missingHoldings, openGrants } from "../state.js";
import type { Ballot } from "./ballot.js";
import { nextDaytime } from "./reminders.js";
import { sealOf, withSeals } from "./sealing.js";

/** Where silence counts as consent, the missing owners get this long from their private warning. */
export const NOTICE_HOURS = 12;
export const NOTICE_MS = NOTICE_HOURS * HOUR_MS;
const FURTHEST_DAYS = 365;
/** A warning leaves a moment after it is due. The deadline makes up so little without a word. */
const SLACK_MS = 60_000;

/** The end of a full notice that is given now. Nobody is written to at night. */
export function endOfNotice({ timeZone }: Division, nowMs: number): number {
  return nextDaytime(nowMs, timeZone) + NOTICE_MS;
}

export function leavesEnoughTime(division: Division, atMs: number, nowMs: number): boolean {
  const needsNotice = division.terms.silentAccepts && division.phase.name !== "voting";
  return needsNotice ? atMs >= endOfNotice(division, nowMs) : atMs > nowMs;
}

export function setDeadline(
  division: Division,
  actor: Account,
  nowMs: number,
  when: { atMs: number; timeZone: string } | undefined,
): Change {
  requireOrganiser(division, actor);
  if (division.phase.name === "computing") refuseForPhase(division);
  if (!when) return changed({ ...division, deadline: undefined }, { kind: "deadline-set" });
  const { atMs, timeZone } = when;
  const after = { ...division, timeZone, deadline: { atMs, passed: false, warnedAtMs: {} } };
  if (atMs <= nowMs) refuse("refusal-deadline-past");
  if (!leavesEnoughTime(after, atMs, nowMs)) {
    const isNight = nextDaytime(nowMs, timeZone) > nowMs;
    refuse(isNight ? "refusal-deadline-night" : "refusal-deadline-soon", { hours: NOTICE_HOURS });
  }
  if (atMs > nowMs + FURTHEST_DAYS * 24 * HOUR_MS) refuse("refusal-deadline-far");
  return changed(after, { kind: "deadline-set" });
}

/** The deadline, while it is still to be acted on and somebody is missing. */
function liveDeadline(division: Division): Deadline | undefined {
  const { deadline } = division;
  return deadline && !deadline.passed && missingHoldings(division).length > 0 ? deadline : undefined;
}

export function silenceCounts({ terms, phase, deadline }: Division): boolean {
  return terms.silentAccepts && phase.name === "bidding" && deadline?.passed === false && !deadline.decidesNothing;
}

/** Somebody is trying to speak for it, or its voice was taken away. Either way it is not silent. */
export function awaitsItsVoice(division: Division, { id, vacated, account, former, gained }: Holding): boolean {
  const { claims, handovers } = division;
  const lostItsHolder = vacated || (former && gained && isUntakenLink(division, account));
  const isMoving = handovers.some(({ kind, line }) => kind === "move" && line?.id === id);
  return !!lostItsHolder || isMoving || claims.some(({ holdingId }) => holdingId === id);
}

function unwarned(division: Division): Holding[] {
  if (!silenceCounts(division)) return [];
  return missingHoldings(division).filter(({ id }) => division.deadline?.warnedAtMs[id] === undefined);
}

/** When every missing owner will have had his full notice. */
function endOfWarnings(division: Division, { warnedAtMs }: Deadline, nowMs: number): number {
  const morningMs = nextDaytime(nowMs, division.timeZone);
  return Math.max(...missingHoldings(division).map(({ id }) => warnedAtMs[id] ?? morningMs)) + NOTICE_MS;
}

function dueAtMs(division: Division, deadline: Deadline, nowMs: number): number {
  const shortMs = silenceCounts(division) ? endOfWarnings(division, deadline, nowMs) - deadline.atMs : 0;
  return deadline.atMs + (shortMs > 0 && shortMs <= SLACK_MS ? shortMs : 0);
}

/** When a warning must go out, and when the deadline falls. */
export function deadlineTimes(division: Division, nowMs: number): number[] {
  const deadline = liveDeadline(division);
  if (!deadline) return [];
  const warning = unwarned(division).length > 0 ? [nextDaytime(nowMs, division.timeZone)] : [];
  return [...warning, dueAtMs(division, deadline, nowMs)];
}

/** Those who have not yet written to the bot can neither be warned nor take their lines while it is out of the group. */
export function suspendSilence(division: Division): Change {
  const { deadline } = division;
  return changed({ ...division, deadline: deadline && { ...deadline, decidesNothing: true } });
}

export function warnMissing(division: Division, nowMs: number): Change {
  const { deadline, timeZone } = division;
  const holdings = unwarned(division);
  if (!deadline || holdings.length === 0 || nextDaytime(nowMs, timeZone) > nowMs) return changed(division);
  const warnedAtMs = { ...deadline.warnedAtMs, ...Object.fromEntries(holdings.map(({ id }) => [id, nowMs])) };
  return changed({ ...division, deadline: { ...deadline, warnedAtMs } }, { kind: "reminded", holdings });
}

export function postpone(division: Division, deadline: Deadline, reason: EventOf<"deadline-postponed">["reason"]) {
  return changed({ ...division, deadline }, { kind: "deadline-postponed", reason });
}

/** A deadline decides nothing by itself, unless the terms say so and every missing owner has had his chance. */
export function reachDeadline(division: Division, nowMs: number, uptime: Uptime): Change {
  const deadline = liveDeadline(division);
  if (!deadline || dueAtMs(division, deadline, nowMs) > nowMs) return changed(division);
  const missing = missingHoldings(division);
  const decides = silenceCounts(division) && !missing.some((holding) => awaitsItsVoice(division, holding));

  if (decides ? wasCutShort(deadline.atMs, uptime) : deadline.atMs <= uptime.backAtMs) {
    return postpone(division, { ...deadline, atMs: endOfNotice(division, nowMs), warnedAtMs: {} }, "downtime");
  }
  if (!decides) {
    return changed({ ...division, deadline: { ...deadline, passed: true } }, { kind: "deadline-passed", missing });
  }
  const grantsEndMs = Math.max(...openGrants(division).map(({ endsAtMs }) => endsAtMs));
  const warningsEndMs = endOfWarnings(division, deadline, nowMs);
  const atMs = Math.max(grantsEndMs, warningsEndMs);
  if (atMs > nowMs) return postpone(division, { ...deadline, atMs }, atMs === grantsEndMs ? "grant" : "notice");
  return changed(division, { kind: "silence-due" });
}

/** When the bot last came back from any absence, and from one long enough to have cost people their time. */
export interface Uptime {
  backAtMs: number;
  steadySinceMs: number;
}

/** Whether the bot was away at `endMs`, or for part of the notice before it. */
function wasCutShort(endMs: number, { backAtMs, steadySinceMs }: Uptime): boolean {
  return endMs <= backAtMs || endMs < steadySinceMs + NOTICE_MS;
}

/** Seals the missing holdings at the appraisal. `ballots` follow them, each with a new salt. */
export function sealSilent(division: Division, ballots: readonly Ballot[]): Change {
  const seals = missingHoldings(division).map((holding, index) => {
    const ballot = ballots[index];
    if (!ballot) throw new Error("Every silent holding needs a ballot");
    return [holding.id, sealOf(division, holding, ballot, true)] as const;
  });
  return withSeals(division, Object.fromEntries(seals));
}
