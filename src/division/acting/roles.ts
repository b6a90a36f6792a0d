import type { Change } from "../change.js";
import { announcement, changed, withEvent } from "../change.js";
import {
  requireKnownAccount,
  requireLive,
  requireOrganiser,
  requireOrganiserInSetup,
  requireOwner,
} from "../guards.js";
import { refuse } from "../refusal.js";
import type { KeyTaking } from "../remark.js";
import type { Account, Division } from "../state.js";
import { openHandover } from "./handovers.js";
import { withOrganiser } from "./seating.js";

export function appointAppraiser(division: Division, actor: Account, accountId: number): Change {
  requireOrganiserInSetup(division, actor);
  const appraiser = requireKnownAccount(division, accountId);
  return changed(
    {
      ...division,
      appraiser: appraiser.id === actor.id ? undefined : appraiser,
      claims: division.claims.filter(({ holdingId }) => holdingId !== undefined),
    },
    { kind: "seated", account: appraiser, granted: true },
    announcement("announce-appraiser", { name: appraiser.name, by: actor.name }),
  );
}

function replaceOrganiser(division: Division, organiser: Account, key: KeyTaking<"name" | "from">): Change {
  const said = announcement(key, { name: organiser.name, from: division.organiser.name });
  return withEvent(withOrganiser(division, organiser), said);
}

export function passOrganising(division: Division, actor: Account, accountId: number): Change {
  requireOrganiser(division, actor);
  return replaceOrganiser(division, requireKnownAccount(division, accountId), "announce-handed-over");
}

export function takeOver(division: Division, actor: Account, isGroupAdmin: boolean): Change {
  requireLive(division);
  if (!isGroupAdmin) refuse("refusal-not-admin");
  return replaceOrganiser(division, actor, "announce-taken-over");
}

/** Any owner may ask. During set-up so may one who waits for his line, since the organiser is not there to give it. */
export function askToOrganise(division: Division, actor: Account, nowMs: number): Change {
  requireLive(division);
  const { organiser, phase, claims, handovers } = division;
  if (actor.id === organiser.id) refuse("refusal-already-organiser");
  const waitsForLine = claims.some(({ account, holdingId }) => account.id === actor.id && holdingId !== undefined);
  if (phase.name !== "setup" || !waitsForLine) requireOwner(division, actor);
  const rival = handovers.find(({ kind }) => kind === "organiser");
  if (rival) refuse("refusal-organiser-asked", { name: rival.askedBy.name });
  return openHandover(division, nowMs, { kind: "organiser", from: organiser, to: actor, askedBy: actor });
}
