import { randomBytes } from "node:crypto";
import type { Ballot } from "../division/bidding/ballot.js";
import { blankBallot, refit } from "../division/bidding/ballot.js";
import { sealSilent } from "../division/bidding/deadline.js";
import { offerOf } from "../division/bidding/offer.js";
import { nextReminder } from "../division/bidding/reminders.js";
import type { Change, DivisionEvent } from "../division/change.js";
import { changed } from "../division/change.js";
import { nextDueMs } from "../division/clock.js";
import { caseOf, conclude } from "../division/deciding/conclusion.js";
import type { Verdict } from "../division/deciding/verdict.js";
import { isLarge, reachVerdict } from "../division/deciding/verdict.js";
import { isLink } from "../division/link-accounts.js";
import type { Division } from "../division/state.js";
import { hasEnded, missingHoldings } from "../division/state.js";
import { at } from "../engine/lists.js";
import { BALLOTS, ballotId, DIVISIONS } from "../store/records.js";
import type { Transaction } from "../store/transaction.js";
import type { Occasion } from "./action.js";
import { ballotsOf, saveBallot } from "./ballots.js";
import { noteTopic } from "./divisions.js";
import { admit } from "./people.js";

/** What can be scheduled for a division. "deadline" stands for all of its time limits. */
export type TaskKind = "engine" | "deadline" | "reminder" | "asked-reminder" | "end-practice" | "restored";

export function schedule({ tx }: Occasion, { id }: Division, kind: TaskKind, dueMs: number | undefined): void {
  if (dueMs !== undefined) tx.schedule({ kind, divisionId: id }, dueMs);
}

/** 128 bits, so that nobody can find a bid by trying amounts against its receipt. */
export function newSalt(): string {
  return randomBytes(16).toString("hex");
}

/**
 * Stages a change with all that follows from it, which may be a result. It takes effect with the transaction's one
 * atomic write. Gives the division as it ends up, and every event on the way.
 */
export async function save(occasion: Occasion, { division, events }: Change): Promise<Change> {
  occasion.tx.write(DIVISIONS, division.id, division);
  await noteTopic(occasion.tx, division);
  for (const event of events) await store(occasion, division, event);
  const next = await followUp(occasion, division, events);
  if (next) {
    const saved = await save(occasion, next);
    return changed(saved.division, ...events, ...saved.events);
  }
  schedule(occasion, division, "deadline", nextDueMs(division, occasion.nowMs));
  return { division, events };
}

async function store(occasion: Occasion, division: Division, event: DivisionEvent): Promise<void> {
  const { tx, nowMs } = occasion;
  switch (event.kind) {
    case "seated":
    case "claimed":
      return isLink(event.account) ? undefined : admit(tx, event.account.id, division.id);
    case "wiped":
      return wipeBallot(tx, division, event.holdingId);
    case "opened":
      await Promise.all(
        division.holdings.map(async (holding) => {
          const ballot = await tx.read(BALLOTS, ballotId(division.id, holding.id));
          if (ballot)
            saveBallot(tx, { division, holding, ballot: refit(ballot, event.previousOffer, division.lastOffer) });
        }),
      );
      return;
    case "deadline-set":
    case "deadline-postponed":
      tx.unschedule({ kind: "reminder", divisionId: division.id });
      return schedule(occasion, division, "reminder", nextReminder(division, nowMs));
  }
}

/** A silent seal that stands through a vote needs its salt and limit, though not the draft that never counted. */
async function wipeBallot(tx: Transaction, division: Division, holdingId: number): Promise<void> {
  const id = ballotId(division.id, holdingId);
  if (hasEnded(division) || !division.seals[holdingId]) return tx.erase(BALLOTS, id);
  const { salt, limit } = (await tx.read(BALLOTS, id)) ?? {};
  tx.write(BALLOTS, id, { ...blankBallot(offerOf(division).appraisals), salt, limit });
}

async function followUp(occasion: Occasion, division: Division, events: DivisionEvent[]): Promise<Change | undefined> {
  const has = (kind: DivisionEvent["kind"]) => events.some((event) => event.kind === kind);
  if (has("silence-due")) return sealForSilence(occasion.tx, division);
  return has("engine-due") ? startEngine(occasion, division) : undefined;
}

async function sealForSilence(tx: Transaction, division: Division): Promise<Change> {
  const silent = missingHoldings(division);
  const ballots = (await ballotsOf(tx, division, silent)).map((ballot) => ({ ...ballot, salt: newSalt() }));
  for (const [index, holding] of silent.entries()) saveBallot(tx, { division, holding, ballot: at(ballots, index) });
  return sealSilent(division, ballots);
}

async function startEngine(occasion: Occasion, division: Division): Promise<Change | undefined> {
  if (!isLarge(division)) {
    const ballots = await ballotsOf(occasion.tx, division);
    try {
      return concludeWith(occasion, division, ballots, reachVerdict(caseOf(division, ballots)));
    } catch {
      // The last seal must not be lost with the engine's failure. The task meets it again, and reports it.
    }
  }
  schedule(occasion, division, "engine", occasion.nowMs);
  return undefined;
}

/** Puts each owner's figures in his ballot, and gives the public outcome to be saved. */
export function concludeWith({ tx, nowMs }: Occasion, division: Division, ballots: Ballot[], verdict: Verdict): Change {
  const change = conclude(division, verdict, nowMs);
  if (verdict.status !== "settled") return change;
  for (const [owner, holding] of division.holdings.entries()) {
    const { bids, touched, limit, salt, revision } = at(ballots, owner);
    const figures = at(verdict.figures.privateResults, owner);
    saveBallot(tx, { division, holding, ballot: { bids, limit, salt, revision, touched, undo: [], figures } });
  }
  return change;
}
