import { type Change, changed } from "../change.js";
import type { Particulars } from "../charter.js";
import { type Count, offered, type Property, type Terms } from "../charter.js";
import { requireAppraiser, requireHolding, requireOrganiserInSetup } from "../guards.js";
import { LIMITS } from "../limits.js";
import { refuse } from "../refusal.js";
import type { Remark } from "../remark.js";
import { type Account, type Division, withHolding } from "../state.js";
import { fitsPurseRule } from "./defaults.js";

export type AppraisedProperty = Omit<Property, "leftover">;

/** What was said of a property stands where its name comes again. So do cash and advances, unless the list has its own. */
export function setAppraisal(
  division: Division,
  actor: Account,
  read: AppraisedProperty[],
  notes: Remark[],
  { particulars: found, originals }: Pick<Division, "particulars" | "originals"> = {},
): Change {
  requireAppraiser(division, actor);
  const earlier = new Map(division.properties.map((property) => [property.name, property]));
  const isReplaced = (old: Property) =>
    read.some(
      ({ name, cash, advance, keptBy }) =>
        name === old.name || (cash && old.cash) || (advance && keptBy === old.keptBy),
    );
  const properties = [
    ...read.map((property) => {
      const old = earlier.get(property.name);
      const { debt = old?.debt, keptBy = property.cash ? undefined : old?.keptBy } = property;
      return {
        ...property,
        debt,
        keptBy,
        leftover: property.cash ?? (keptBy === undefined && (old?.leftover ?? false)),
      };
    }),
    ...division.properties.filter((old) => (old.cash || old.advance) && !isReplaced(old)),
  ];
  return changed(
    {
      ...withParticulars(division, { ...division.particulars, ...found }),
      properties,
      originals,
      appraisalNumber: division.appraisalNumber + 1,
      reading: notes,
      boardPage: 0,
    },
    { kind: "appraised" },
  );
}

export function setTerms(division: Division, actor: Account, terms: Partial<Terms>): Change {
  requireOrganiserInSetup(division, actor);
  const guards = terms.floor === true || terms.maxPayment !== undefined;
  if (guards && !fitsPurseRule(division)) refuse("refusal-limit-too-large");
  const budgetChosen = division.budgetChosen ?? ("budget" in terms || undefined);
  return changed({ ...division, budgetChosen, terms: { ...division.terms, ...terms } });
}

export function setCount(division: Division, actor: Account, holdingId: number, count: Count | undefined): Change {
  requireOrganiserInSetup(division, actor);
  if (count && (count[0] > count[1] || count[1] < 1 || count[1] > LIMITS.properties)) refuse("refusal-bad-count");
  return changed(withHolding(division, { ...requireHolding(division, holdingId), count }));
}

/** `index` counts in the appraisal of that number, which may have been replaced since. */
export function setLeftover(
  division: Division,
  actor: Account,
  { appraisalNumber, index, leftover }: { appraisalNumber: number; index: number; leftover: boolean },
): Change {
  requireOrganiserInSetup(division, actor);
  const property = division.properties[index];
  if (!property || appraisalNumber !== division.appraisalNumber) refuse("refusal-old-button");
  if (property.cash) return changed(division);
  if (property.keptBy !== undefined) refuse("refusal-kept-not-leftover", { name: property.keptBy });
  const properties = division.properties.with(index, { ...property, leftover });
  if (offered(properties).length === 0) refuse("refusal-last-offered");
  return changed({ ...division, properties });
}

/** Sets the estate's cash, which joins the leftover under `name`. 0 removes it. */
export function setCash(division: Division, actor: Account, name: string, amount: number): Change {
  requireOrganiserInSetup(division, actor);
  const others = division.properties.filter(({ cash }) => !cash);
  if (amount === 0) return changed({ ...division, properties: others });
  if (others.some((property) => property.name === name)) refuse("refusal-cash-listed", { name });
  return changed({
    ...division,
    properties: [...others, { name, appraisal: amount, details: [], leftover: true, cash: true }],
  });
}

function withParticulars(division: Division, all: Record<string, string | undefined>): Division {
  const stated = Object.entries(all).filter(([, value]) => value !== undefined);
  return { ...division, particulars: stated.length > 0 ? Object.fromEntries(stated) : undefined };
}

export function setParticular(
  division: Division,
  actor: Account,
  field: keyof Particulars,
  value: string | undefined,
): Change {
  requireOrganiserInSetup(division, actor);
  return changed(withParticulars(division, { ...division.particulars, [field]: value }));
}

export function setFullName(
  division: Division,
  actor: Account,
  holdingId: number,
  fullName: string | undefined,
): Change {
  requireOrganiserInSetup(division, actor);
  return changed(withHolding(division, { ...requireHolding(division, holdingId), fullName }));
}
