import { canTakeEffect, endHandover, HANDOVER_HOURS, withHandover } from "./acting/handovers.js";
import { withoutSealOrVote } from "./acting/seating.js";
import type { Uptime } from "./bidding/deadline.js";
import { deadlineTimes, endOfNotice, postpone, reachDeadline, warnMissing } from "./bidding/deadline.js";
import type { Change } from "./change.js";
import { andThen, changed } from "./change.js";
import { HOUR_MS } from "./limits.js";
import type { Division, Handover } from "./state.js";
import { openGrants } from "./state.js";

/** When time alone will next change the division. */
export function nextDueMs(division: Division, nowMs: number): number | undefined {
  const handovers = division.handovers.filter((handover) => canTakeEffect(division, handover));
  const times = [...handovers.map(({ endsAtMs }) => endsAtMs), ...deadlineTimes(division, nowMs)];
  return times.length > 0 ? Math.min(...times) : undefined;
}

function postponeHandover(division: Division, handover: Handover, toldAtMs: number, endsAtMs: number): Change {
  const later = { ...handover, toldAtMs, endsAtMs };
  return changed(withHandover(division, later), { kind: "handover-postponed", handover: later });
}

function reachHandovers(division: Division, nowMs: number, uptime: Uptime): Change {
  const due = division.handovers.find((handover) => handover.endsAtMs <= nowMs && canTakeEffect(division, handover));
  if (!due) return changed(division);
  // A tap waits at Telegram for only 150 seconds, so an objection may have been lost while the bot was away.
  const change =
    due.endsAtMs <= uptime.backAtMs || due.toldAtMs < uptime.steadySinceMs
      ? postponeHandover(division, due, nowMs, endOfNotice(division, nowMs))
      : endHandover(division, due, { how: "unopposed" });
  return andThen(change, (after) => reachHandovers(after, nowMs, uptime));
}

/** All that follows from nobody's having spoken. Every update sent before `nowMs` must have been handled. */
export function passTime(division: Division, nowMs: number, uptime: Uptime): Change {
  const afterHandovers = reachHandovers(division, nowMs, uptime);
  const afterDeadline = andThen(afterHandovers, (after) => reachDeadline(after, nowMs, uptime));
  return andThen(afterDeadline, (after) => warnMissing(after, nowMs));
}

/** Whoever was given the line must seal or vote again, or the end of his wait could bring a result by itself. */
function withoutItsWord(division: Division, { line }: Handover): Division {
  return line ? withoutSealOrVote(division, line.id) : division;
}

/**
 * All that happened since the backup is lost, and may include objections, seals and even a result. So every wait
 * starts again, and silence does not count until the organiser has set a deadline anew.
 */
export function resumeFromBackup(division: Division, nowMs: number): Change {
  const { deadline, handovers } = division;
  const change = handovers.reduce(
    (sofar, handover) =>
      andThen(sofar, (after) => postponeHandover(after, handover, nowMs, nowMs + HANDOVER_HOURS * HOUR_MS)),
    changed(openGrants(division).reduce(withoutItsWord, division), { kind: "restored" }),
  );
  if (!deadline || deadline.passed) return change;
  const atMs = Math.max(deadline.atMs, endOfNotice(division, nowMs));
  return andThen(change, (after) => {
    const restored = { ...deadline, atMs, decidesNothing: true };
    return atMs > deadline.atMs ? postpone(after, restored, "restore") : changed({ ...after, deadline: restored });
  });
}
