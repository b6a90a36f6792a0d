import { DateTime, IANAZone } from "luxon";
import { eveningAfter } from "../division/bidding/reminders.js";
import { cleanName } from "./names.js";

const DAYS = /^(\d{1,3}) ?(?:d|days?|ימים|יום)?$/i;
const HOURS = /^(\d{1,3}) ?(?:h|hours?|שעות)$/i;
const DAY_FIRST = /^(?<day>\d{1,2})[./](?<month>\d{1,2})(?:[./](?<year>\d{4}|\d{2}))?(?<rest>[ ,].*)?$/;
const YEAR_FIRST = /^(?<year>\d{4})-(?<month>\d{2})-(?<day>\d{2})(?<rest>[ T].*)?$/;
const TIME_AND_ZONE = /^[ ,T]*(?:בשעה |at )?(?:(\d{1,2}):(\d{2}))? ?([A-Za-z][\w/+-]*)?$/;

/** Reads a deadline: `3` days, `48h`, or a date with the day first, an optional time and an optional zone. */
export function readMoment(typed: string, nowMs: number, defaultZone: string) {
  const text = cleanName(typed);
  const [, days] = DAYS.exec(text) ?? [];
  if (days) return { atMs: eveningAfter(nowMs, Number(days), defaultZone), timeZone: defaultZone };
  const [, hours] = HOURS.exec(text) ?? [];
  if (hours)
    return {
      atMs: DateTime.fromMillis(nowMs)
        .plus({ hours: Number(hours) })
        .toMillis(),
      timeZone: defaultZone,
    };

  const date = (DAY_FIRST.exec(text) ?? YEAR_FIRST.exec(text))?.groups;
  const rest = date && TIME_AND_ZONE.exec(date.rest ?? "");
  if (!date || !rest) return undefined;
  const [, hour = "20", minute = "0", timeZone = defaultZone] = rest;
  if (!IANAZone.isValidZone(timeZone)) return undefined;
  const now = DateTime.fromMillis(nowMs, { zone: timeZone });
  const parts = { month: Number(date.month), day: Number(date.day), hour: Number(hour), minute: Number(minute) };
  // In December, a January date with no year means the coming one. A date just gone is a slip, and stays past.
  const likelyYear = now.month - parts.month > 6 ? now.year + 1 : now.year;
  const year = date.year ? Number(date.year.padStart(4, "20")) : likelyYear;
  const moment = DateTime.fromObject({ year, ...parts }, { zone: timeZone });
  return moment.isValid ? { atMs: moment.toMillis(), timeZone } : undefined;
}
