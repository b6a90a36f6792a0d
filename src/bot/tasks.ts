import { passTime, remindByDay, resumeFromBackup } from "../actions/deadlines.js";
import { noteEngineFailure, runEngine } from "../actions/deciding.js";
import { findDivision } from "../actions/divisions.js";
import type { Uptime } from "../division/bidding/deadline.js";
import { silenceCounts, suspendSilence } from "../division/bidding/deadline.js";
import type { Change } from "../division/change.js";
import { linksOf } from "../division/link-accounts.js";
import type { Division } from "../division/state.js";
import { missingHoldings } from "../division/state.js";
import type { Jobs } from "../jobs/jobs.js";
import type { Task } from "../store/transaction.js";
import type { Work } from "../telegram/application.js";
import { practiceEnded } from "../views/guidance.js";
import { endPractice } from "./features/practice.js";
import { mailboxOf, tellAccount } from "./messages/chats.js";
import { publish } from "./messages/publish.js";

export function awaitsUpdates({ kind }: Task): boolean {
  return kind === "deadline";
}

async function lapsePractice(work: Work, division: Division): Promise<void> {
  const mailbox = await mailboxOf(work, division, division.organiser.id);
  await endPractice({ ...work, actor: division.organiser }, true);
  if (division.phase.name === "bidding") tellAccount(work, mailbox, practiceEnded(mailbox.words));
}

/** A timer may outlive its reason, so each task first checks that the division still calls for it. */
export async function runTask(
  work: Work,
  { kind, divisionId }: Task,
  { uptime, jobs }: { uptime: Uptime; jobs: Jobs },
) {
  const division = await findDivision(work.tx, divisionId);
  if (!division) return;
  const publishAny = (change: Change) => (change.events.length > 0 ? publish(work, change) : undefined);
  switch (kind) {
    case "engine":
      if (division.phase.name !== "computing") return;
      return publish(work, await runEngine(work, division, (sealed) => jobs.run("reachVerdict", sealed)));
    case "deadline": {
      // With the page turned off, an owner who acts by a link has no way to speak.
      const isShutOut = !work.site && silenceCounts(division) && linksOf(missingHoldings(division)).length > 0;
      return publishAny(await passTime(work, isShutOut ? suspendSilence(division).division : division, uptime));
    }
    case "reminder":
    case "asked-reminder":
      return publishAny(remindByDay(work, division, kind));
    case "restored":
      return publish(work, await resumeFromBackup(work, division));
    case "end-practice":
      return lapsePractice(work, division);
  }
}

export async function onTaskFailing(work: Work, { kind, divisionId }: Task): Promise<void> {
  const division = kind === "engine" ? await findDivision(work.tx, divisionId) : undefined;
  const change = division && (await noteEngineFailure(work, division));
  if (change?.events.length) await publish(work, change);
}
