import type { Charter } from "./charter.js";
import type { MessageKey, Remark, Variables } from "./remark.js";
import { remark } from "./remark.js";
import type { Account, Division, Handover, Holding, Vote } from "./state.js";

export type HandoverOutcome =
  | { how: "agreed" | "unopposed" }
  | { how: "objected"; by: Account }
  /** The division moved on, and there is nothing left to decide. */
  | { how: "lapsed" };

/** Something that people must hear of, or that must follow, because of a change. */
export type DivisionEvent =
  | { kind: "announcement"; remark: Remark }
  /** An account gained a part in the division, at its own request or, with `granted`, by the organiser's hand. */
  | { kind: "seated"; account: Account; holding?: Holding; granted: boolean }
  /** This holding, as it was, has been taken from its account. */
  | { kind: "unseated"; holding: Holding; bidsStand: boolean }
  /** The holding's bids must go. */
  | { kind: "wiped"; holdingId: number }
  | { kind: "link-taken"; holding: Holding; atMs: number }
  | { kind: "claimed"; account: Account }
  | { kind: "claim-rejected"; account: Account }
  | { kind: "handover-opened" | "handover-agreed-to"; handover: Handover }
  | { kind: "handover-ended"; handover: Handover; outcome: HandoverOutcome }
  | { kind: "handover-postponed"; handover: Handover }
  | { kind: "appraised" }
  | { kind: "opened"; previousOffer: Division["lastOffer"]; previousCharter: Charter | undefined }
  | { kind: "deadline-set" }
  | { kind: "deadline-postponed"; reason: "downtime" | "notice" | "grant" | "restore" }
  | { kind: "deadline-passed"; missing: Holding[] }
  | { kind: "reminded"; holdings: Holding[] }
  | { kind: "silence-due" }
  | { kind: "restored" }
  | { kind: "engine-due" }
  | { kind: "vote-needed" }
  | { kind: "voted" }
  | { kind: "vote-closed"; choice: Vote; attempt: number; leastTolerancePercent: number }
  | { kind: "reopened"; reason: "no-surplus" | "vote" }
  | { kind: "stopped"; by: "setup" | "cancel" }
  | { kind: "settled" }
  | { kind: "engine-stalled" }
  | { kind: "release-asked"; again: boolean }
  | { kind: "release-answered" }
  | { kind: "released" };

export type EventOf<Kind extends DivisionEvent["kind"]> = DivisionEvent & { kind: Kind };

/** What an accepted order yields. One that is not accepted throws a `Refusal` instead. */
export interface Change {
  division: Division;
  events: DivisionEvent[];
}

export function changed(division: Division, ...events: DivisionEvent[]): Change {
  return { division, events };
}

/** One change and then another. */
export function andThen({ division, events }: Change, next: (division: Division) => Change): Change {
  const later = next(division);
  return changed(later.division, ...events, ...later.events);
}

export function withEvent({ division, events }: Change, event: DivisionEvent): Change {
  return changed(division, ...events, event);
}

export function announcement<Key extends MessageKey>(key: Key, ...args: Variables<Key>): DivisionEvent {
  return { kind: "announcement", remark: remark(key, ...args) };
}
