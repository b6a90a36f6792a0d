import { announcement, type Change, changed, type DivisionEvent } from "../change.js";
import {
  requireHolding,
  requireName,
  requireOrganiserInSetup,
  requireOwner,
  requireOwnHolding,
  requireSetup,
} from "../guards.js";
import { LIMITS } from "../limits.js";
import { refuse } from "../refusal.js";
import { type Account, type Division, type Holding, holdingsOf, withHolding } from "../state.js";
import { withKeeperRenamed } from "./burdens.js";

export function holdingNamed<Line extends { name: string }>(holdings: readonly Line[], name: string): Line | undefined {
  const wanted = name.toLowerCase();
  return holdings.find((holding) => holding.name.toLowerCase() === wanted);
}

function requireFreeName(division: Division, name: string, exceptId?: number): string {
  const taken = holdingNamed(division.holdings, requireName(name));
  return taken && taken.id !== exceptId ? refuse("refusal-name-taken", { name }) : name;
}

/** Two cousins may bear one name in Telegram, and both must be able to join with a tap. */
function freeAccountName(division: Division, account: Account): string {
  let name = account.name;
  for (let copy = 2; holdingNamed(division.holdings, name); copy++) name = `${account.name} (${copy})`;
  return name;
}

/** Without a name, joins under the account's own. With one, an account that is in already gains another holding. */
export function join(division: Division, actor: Account, name?: string): Change {
  requireSetup(division);
  const own = holdingsOf(division, actor.id);
  const already = name === undefined ? own[0] : holdingNamed(own, name);
  if (already) refuse("refusal-already-joined", { name: already.name });
  if (division.holdings.length >= LIMITS.owners) refuse("refusal-roster-full", { limit: LIMITS.owners });
  const holding: Holding = {
    id: division.nextId,
    name: name === undefined ? freeAccountName(division, actor) : requireFreeName(division, name),
    account: actor,
    moneyOnly: false,
  };
  return changed(
    { ...division, holdings: [...division.holdings, holding], nextId: division.nextId + 1 },
    { kind: "seated", account: actor, holding, granted: false },
    ...(own.length > 0 ? [announcement("announce-acts-for", { account: actor.name, name: holding.name })] : []),
  );
}

function without(division: Division, holdingId: number, ...events: DivisionEvent[]): Change {
  return changed(
    {
      ...division,
      holdings: division.holdings.filter(({ id }) => id !== holdingId),
      claims: division.claims.filter((claim) => claim.holdingId !== holdingId),
    },
    { kind: "wiped", holdingId },
    ...events,
  );
}

/** Acts for one more owner, who joins the roster under `name`. */
export function addOwnHolding(division: Division, actor: Account, name: string): Change {
  requireOwner(division, actor);
  return join(division, actor, name);
}

export function leave(division: Division, actor: Account, holdingId: number): Change {
  requireSetup(division);
  requireOwnHolding(division, actor, holdingId);
  // Whoever leaves by himself has had nothing taken from him.
  const { lastOpened } = division;
  const lines = lastOpened?.lines.filter(({ id, account }) => id !== holdingId || account?.id !== actor.id) ?? [];
  return without({ ...division, lastOpened: lastOpened && { ...lastOpened, lines } }, holdingId);
}

export function removeHolding(division: Division, actor: Account, holdingId: number): Change {
  requireOrganiserInSetup(division, actor);
  const holding = requireHolding(division, holdingId);
  const announced = announcement("announce-removed", { name: holding.name, by: actor.name });
  return without(division, holdingId, { kind: "unseated", holding, bidsStand: false }, announced);
}

export function rename(division: Division, actor: Account, holdingId: number, name: string): Change {
  requireSetup(division);
  const holding = requireOwnHolding(division, actor, holdingId);
  const renamed = { ...holding, name: requireFreeName(division, name, holdingId) };
  return changed(withHolding(withKeeperRenamed(division, holding.name, renamed.name), renamed));
}

export function setMoneyOnly(division: Division, actor: Account, holdingId: number, moneyOnly: boolean): Change {
  requireSetup(division);
  return changed(withHolding(division, { ...requireOwnHolding(division, actor, holdingId), moneyOnly }));
}

/** Replaces the roster with the organiser's list. Whoever joined under a listed name keeps that line. */
export function setRoster(division: Division, actor: Account, list: { name: string; share?: string }[]): Change {
  requireOrganiserInSetup(division, actor);
  if (list.length > LIMITS.owners) refuse("refusal-roster-full", { limit: LIMITS.owners });
  const holdings = list.map(({ name, share }, index) => ({
    ...(holdingNamed(division.holdings, requireName(name)) ?? { id: division.nextId + index, moneyOnly: false }),
    name,
    share,
  }));
  const kept = new Set(holdings.map(({ id }) => id));
  return changed(
    {
      ...division,
      holdings,
      claims: division.claims.filter(({ holdingId }) => holdingId === undefined || kept.has(holdingId)),
      nextId: division.nextId + list.length,
    },
    ...division.holdings
      .filter(({ id }) => !kept.has(id))
      .flatMap((holding): DivisionEvent[] => [
        { kind: "wiped", holdingId: holding.id },
        { kind: "unseated", holding, bidsStand: false },
      ]),
    announcement("announce-roster", { by: actor.name, count: list.length }),
  );
}
