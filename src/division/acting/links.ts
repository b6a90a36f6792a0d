import type { Change } from "../change.js";
import { announcement, changed, withEvent } from "../change.js";
import { requireHolding, requireName, requireOwner } from "../guards.js";
import { linkAccount, linkNumber } from "../link-accounts.js";
import { refuse } from "../refusal.js";
import { holdingNamed, join } from "../setup/roster.js";
import type { Account, Division } from "../state.js";
import { moveTo, requireMovable } from "./moves.js";

/** A personal link for a holding. It is a move like any other, so after the opening it waits for the holder. */
export function giveLink(division: Division, actor: Account, nowMs: number, holdingId: number): Change {
  requireMovable(division, actor);
  const holding = requireHolding(division, holdingId);
  const link = linkAccount(division.nextId, holding.name);
  return moveTo({ ...division, nextId: division.nextId + 1 }, actor, nowMs, holding, link);
}

/** The same, by name. During set-up a new name joins the roster. */
export function giveLinkByName(division: Division, actor: Account, nowMs: number, name: string): Change {
  requireMovable(division, actor);
  const listed = holdingNamed(division.holdings, requireName(name));
  if (listed) return giveLink(division, actor, nowMs, listed.id);
  if (division.phase.name !== "setup") refuse("refusal-link-name", { name });
  return withEvent(
    join(division, linkAccount(division.nextId, name), name),
    announcement("announce-linked", { name, by: actor.name }),
  );
}

/** The group hears of it. */
export function takeLink(division: Division, link: Account, nowMs: number): Change {
  const [holding] = requireOwner(division, link);
  const linksTakenAtMs = { ...division.linksTakenAtMs, [linkNumber(link)]: nowMs };
  return changed({ ...division, linksTakenAtMs }, { kind: "link-taken", holding, atMs: nowMs });
}
