import type { Change } from "../change.js";
import { changed } from "../change.js";
import type { Property } from "../charter.js";
import { offered } from "../charter.js";
import { requireHolding, requireOrganiserInSetup } from "../guards.js";
import { refuse } from "../refusal.js";
import type { Account, Division } from "../state.js";

// What weighs on the estate before anybody bids: debts, properties that stay with somebody, and money already drawn.

function withProperty(
  division: Division,
  actor: Account,
  name: string,
  change: (property: Property) => Property,
): Change {
  requireOrganiserInSetup(division, actor);
  const index = division.properties.findIndex((property) => property.name === name);
  const properties = division.properties.with(
    index,
    change(division.properties[index] ?? refuse("refusal-old-button")),
  );
  if (offered(properties).length === 0 && offered(division.properties).length > 0) refuse("refusal-nothing-to-divide");
  return changed({ ...division, properties });
}

/** 0 removes it. */
export function setDebt(division: Division, actor: Account, name: string, debt: number): Change {
  return withProperty(division, actor, name, (property) => {
    if (debt >= property.appraisal) refuse("refusal-debt-too-large", { name, debt, appraisal: property.appraisal });
    return { ...property, debt: debt || undefined };
  });
}

/** Without a holding, the property is offered again, and an advance is dropped. */
export function setKeeper(division: Division, actor: Account, name: string, holdingId: number | undefined): Change {
  const keptBy = holdingId === undefined ? undefined : requireHolding(division, holdingId).name;
  const { division: after } = withProperty(division, actor, name, (property) =>
    property.cash
      ? refuse("refusal-cash-not-kept")
      : { ...property, keptBy, leftover: keptBy === undefined && property.leftover },
  );
  return changed({
    ...after,
    properties: after.properties.filter(({ advance, keptBy }) => !advance || keptBy !== undefined),
  });
}

/** Sets what a holding has already had on account, listed under `name`. 0 removes it. */
export function setAdvance(
  division: Division,
  actor: Account,
  holdingId: number,
  name: string,
  amount: number,
): Change {
  requireOrganiserInSetup(division, actor);
  const keptBy = requireHolding(division, holdingId).name;
  const others = division.properties.filter((property) => !(property.advance && property.keptBy === keptBy));
  if (amount > 0 && others.some((property) => property.name === name)) refuse("refusal-cash-listed", { name });
  const advance = { name, appraisal: amount, details: [], leftover: false, keptBy, advance: true };
  return changed({ ...division, properties: amount === 0 ? others : [...others, advance] });
}

/** What a holding keeps follows it to its new name. */
export function withKeeperRenamed(division: Division, from: string, to: string): Division {
  const properties = division.properties.map((property) =>
    property.keptBy === from ? { ...property, keptBy: to } : property,
  );
  return { ...division, properties };
}
