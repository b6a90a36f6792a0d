import * as deadline from "../division/bidding/deadline.js";
import * as reminders from "../division/bidding/reminders.js";
import type { Change } from "../division/change.js";
import { changed } from "../division/change.js";
import * as clock from "../division/clock.js";
import type { Division } from "../division/state.js";
import type { Caller, Occasion } from "./action.js";
import { timedAction } from "./action.js";
import { save, schedule } from "./save.js";

export const setDeadline = timedAction(deadline.setDeadline);

export async function askReminder(caller: Caller, divisionId: string): Promise<Change> {
  const { division } = await timedAction(reminders.askReminder)(caller, divisionId);
  return remindByDay(caller, division, "asked-reminder");
}

/** Reminds the missing owners now or, at night, sets the task for the morning. */
export function remindByDay(occasion: Occasion, division: Division, kind: "reminder" | "asked-reminder"): Change {
  const { nowMs } = occasion;
  if (kind === "reminder" && (division.deadline?.atMs ?? 0) <= nowMs) return changed(division);
  const daytimeMs = reminders.nextDaytime(nowMs, division.timeZone);
  if (daytimeMs > nowMs) {
    schedule(occasion, division, kind, daytimeMs);
    return changed(division);
  }
  if (kind === "reminder") schedule(occasion, division, kind, reminders.nextReminder(division, nowMs));
  return reminders.remindMissing(division);
}

export function passTime(occasion: Occasion, division: Division, uptime: deadline.Uptime): Promise<Change> {
  return save(occasion, clock.passTime(division, occasion.nowMs, uptime));
}

export function resumeFromBackup(occasion: Occasion, division: Division): Promise<Change> {
  return save(occasion, clock.resumeFromBackup(division, occasion.nowMs));
}
