import { grouped, InvalidEstate, quote } from "../invalid-estate.js";
import { at } from "../lists.js";
import type { Property } from "../model.js";
import type { Entry, Fields } from "./fields.js";
import { amountFault, isAmount, readEntries, readFlag, spellingOf } from "./fields.js";

export interface Properties {
  offered: Property[];
  leftoverTotal: number;
  kept: (Property & { keeper: string })[];
}

function readDebt({ name, fields }: Entry, appraisal: number): number {
  const debt = fields.debt ?? 0;
  const refuse = (fault: string) => new InvalidEstate("invalid-debt", `the debt ${fault}`, { property: name });
  if (!isAmount(debt)) throw refuse(amountFault(debt));
  if (debt > 0 && debt >= appraisal)
    throw refuse(`of ${grouped(debt)} must be below the appraisal of ${grouped(appraisal)}`);
  return debt;
}

function readKeeper({ name, fields }: Entry, isLeftover: boolean): string | undefined {
  const keeper = fields.keptBy ?? undefined;
  if (keeper === undefined) return undefined;
  const refuse = (reason: string) => new InvalidEstate("invalid-keeper", reason, { property: name });
  if (typeof keeper !== "string") throw refuse(`"keptBy" must be an owner's name, but is ${quote(keeper)}`);
  if (isLeftover) throw refuse('a kept property is not a leftover; remove either "keptBy" or "leftover"');
  return keeper;
}

/** Sorts the properties by what becomes of them. From here on every appraisal is net of its debt. */
export function readProperties(estate: Fields): Properties {
  const read: Properties = { offered: [], leftoverTotal: 0, kept: [] };
  for (const entry of readEntries(estate, "property")) {
    const { name, fields } = entry;
    const refuse = (fault: string) =>
      new InvalidEstate("invalid-appraisal", `the appraisal ${fault}`, { property: name });
    if (!isAmount(fields.appraisal)) throw refuse(amountFault(fields.appraisal));
    const debt = readDebt(entry, fields.appraisal);
    const property = { name, appraisal: fields.appraisal - debt, debt };
    const isLeftover = readFlag(fields, "leftover", { property: name }) ?? false;
    const keeper = readKeeper(entry, isLeftover);
    if (keeper !== undefined) read.kept.push({ ...property, keeper });
    else if (!isLeftover) read.offered.push(property);
    else if (property.appraisal === 0) throw refuse("of a leftover must be above 0");
    else read.leftoverTotal += property.appraisal;
  }
  if (read.offered.length > 0) return read;
  const others = read.kept.length > 0 ? "a leftover or kept" : "a leftover";
  throw new InvalidEstate("no-offered-property", `no property is offered; at least one must not be ${others}`);
}

/** What each of these owners keeps, at its appraisal. */
export function keptAmounts({ kept }: Properties, owners: readonly Entry[]): number[] {
  const spellings = owners.map(({ name }) => spellingOf(name));
  const amounts = owners.map(() => 0);
  for (const { name, keeper, appraisal } of kept) {
    const owner = spellings.indexOf(spellingOf(keeper));
    if (owner < 0) {
      throw new InvalidEstate("invalid-keeper", `"keptBy" is ${quote(keeper)}, and no owner has that name`, {
        property: name,
      });
    }
    amounts[owner] = at(amounts, owner) + appraisal;
  }
  return amounts;
}
