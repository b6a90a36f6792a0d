import { DateTime } from "luxon";
import { type Change, changed } from "../change.js";
import { refuseForPhase, requireOrganiser } from "../guards.js";
import { HOUR_MS } from "../limits.js";
import { refuse } from "../refusal.js";
import { type Account, type Division, missingHoldings } from "../state.js";

const MORNING_HOUR = 8;
const NIGHT_HOUR = 21;
const EVENING_HOUR = 20;
const HOURS_BEFORE_DEADLINE = [24, 3];

/** `atMs` itself by day, and the next morning by night. */
export function nextDaytime(atMs: number, timeZone: string): number {
  const time = DateTime.fromMillis(atMs, { zone: timeZone });
  if (time.hour >= MORNING_HOUR && time.hour < NIGHT_HOUR) return atMs;
  const day = time.hour < MORNING_HOUR ? time : time.plus({ days: 1 });
  return day.startOf("hour").set({ hour: MORNING_HOUR }).toMillis();
}

/** The evening that falls `days` calendar days after `atMs`. */
export function eveningAfter(atMs: number, days: number, timeZone: string): number {
  const day = DateTime.fromMillis(atMs, { zone: timeZone }).plus({ days });
  return day.startOf("hour").set({ hour: EVENING_HOUR }).toMillis();
}

/** When the missing owners are next reminded of the deadline. One that would fall at night comes the evening before. */
export function nextReminder({ deadline, timeZone }: Division, nowMs: number): number | undefined {
  if (!deadline) return undefined;
  return HOURS_BEFORE_DEADLINE.map((hours) => deadline.atMs - hours * HOUR_MS)
    .map((atMs) => {
      const daytime = nextDaytime(atMs, timeZone);
      return daytime === atMs ? atMs : eveningAfter(daytime, -1, timeZone);
    })
    .find((atMs) => atMs > nowMs);
}

export function remindMissing(division: Division): Change {
  const holdings = missingHoldings(division);
  return holdings.length > 0 ? changed(division, { kind: "reminded", holdings }) : changed(division);
}

/** The organiser may ask for a reminder once an hour. */
export function askReminder(division: Division, actor: Account, nowMs: number): Change {
  requireOrganiser(division, actor);
  if (missingHoldings(division).length === 0) refuseForPhase(division);
  if (division.remindedAtMs !== undefined && nowMs < division.remindedAtMs + HOUR_MS) refuse("refusal-just-reminded");
  return changed({ ...division, remindedAtMs: nowMs });
}
