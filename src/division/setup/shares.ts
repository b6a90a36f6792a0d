import { Fraction } from "../../engine/fraction.js";
import { type Change, changed } from "../change.js";
import { requireHolding, requireOrganiserInSetup } from "../guards.js";
import { refuse } from "../refusal.js";
import { type Account, type Division, type Holding, withHolding } from "../state.js";

export function fractionOf(share: string): Fraction {
  const fraction = Fraction.parse(share);
  if (!fraction) throw new Error("A stored share is not a fraction");
  return fraction;
}

/** Each holding's share. Those that were never set split the rest equally, and get 0 if nothing is left. */
export function sharesOf(holdings: readonly Holding[]): Fraction[] {
  const set = holdings.flatMap(({ share }) => (share ? [fractionOf(share)] : []));
  const rest = Fraction.ONE.minus(Fraction.sum(set));
  const unset = holdings.length - set.length;
  const each = unset > 0 && rest.compare(Fraction.ZERO) > 0 ? rest.over(Fraction.of(unset)) : Fraction.ZERO;
  return holdings.map(({ share }) => (share ? fractionOf(share) : each));
}

/** Sets every share in roster order, or with `undefined` makes them equal again. */
export function setShares(division: Division, actor: Account, shares: readonly string[] | undefined): Change {
  requireOrganiserInSetup(division, actor);
  if (shares && shares.length !== division.holdings.length) refuse("refusal-old-button");
  return changed({
    ...division,
    holdings: division.holdings.map((holding, index) => ({ ...holding, share: shares?.[index] })),
  });
}

/** Shares that were offered for one roster fit no other. */
export function setListedShares(
  division: Division,
  actor: Account,
  listed: { name: string; share?: string }[],
): Change {
  const shares = listed.flatMap(({ name, share }, index) =>
    name === division.holdings[index]?.name && share ? [share] : [],
  );
  return setShares(division, actor, shares.length === listed.length ? shares : []);
}

export function setShare(division: Division, actor: Account, holdingId: number, share: string | undefined): Change {
  requireOrganiserInSetup(division, actor);
  return changed(withHolding(division, { ...requireHolding(division, holdingId), share }));
}
