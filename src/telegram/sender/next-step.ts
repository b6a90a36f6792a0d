import type { Entry } from "../../store/outbox/outbox.js";
import type { Outgoing } from "../../store/outgoing.js";

type Live = Extract<Outgoing, { kind: "live" }>;

/** Message ids do not carry over from a group to its supergroup, where they would name other messages. */
function contentOf({ outgoing, moved }: Entry): Outgoing | undefined {
  if (!outgoing || !moved) return outgoing;
  switch (outgoing.kind) {
    case "message":
      return { ...outgoing, replyTo: undefined };
    case "live":
      return { ...outgoing, adopt: undefined };
    case "edit":
      return { ...outgoing, kind: "message" };
    case "delete":
    case "acknowledge":
      return undefined;
    default:
      return outgoing;
  }
}

/** Whether `live` only changes a message that is already shown, and that a later entry will change again. */
function isOvertaken(live: Live, later: Entry[], shownId: number | undefined): boolean {
  if (live.fresh || shownId === undefined || (live.adopt ?? shownId) !== shownId) return false;
  const next = later.find(({ outgoing }) => outgoing && "slot" in outgoing && outgoing.slot === live.slot);
  return next?.outgoing?.kind === "live";
}

/** What to do for the first `count` entries of a chat's queue. No `outgoing` means that they need nothing sent. */
export function nextStep(queue: Entry[], shown: Map<string, number | undefined>) {
  for (const [place, entry] of queue.entries()) {
    let outgoing = contentOf(entry);
    if (!outgoing) continue;
    if (outgoing.kind === "live" && isOvertaken(outgoing, queue.slice(place + 1), shown.get(outgoing.slot))) continue;
    let count = place + 1;
    for (const following of queue.slice(count)) {
      const next = contentOf(following);
      if (outgoing.kind !== "live" || next?.kind !== "live" || next.slot !== outgoing.slot) break;
      outgoing = { ...next, fresh: outgoing.fresh || next.fresh, adopt: next.adopt ?? outgoing.adopt };
      count++;
    }
    return { count, outgoing };
  }
  return { count: queue.length, outgoing: undefined };
}
