import { type Culprit, grouped, InvalidEstate, quote } from "../invalid-estate.js";
import { LIMITS } from "../limits.js";

export type Fields = Readonly<Record<string, unknown>>;

export interface Entry {
  name: string;
  fields: Fields;
}

export function readFields(value: unknown, subject: string): Fields {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return { ...value };
  throw new InvalidEstate("malformed", `${subject} must be an object, but is ${quote(value)}`);
}

export function readFlag(fields: Fields, key: string, culprit?: Culprit): boolean | undefined {
  const value = fields[key] ?? undefined;
  if (value === undefined || typeof value === "boolean") return value;
  throw new InvalidEstate("malformed", `"${key}" must be true or false, but is ${quote(value)}`, culprit);
}

/** The owners or the properties: a list of objects, each with a name of its own. */
export function readEntries(estate: Fields, kind: keyof Culprit): Entry[] {
  const key = kind === "owner" ? "owners" : "properties";
  const list = estate[key];
  if (!Array.isArray(list)) throw new InvalidEstate("malformed", `"${key}" must be a list, but is ${quote(list)}`);
  if (list.length > LIMITS[key]) {
    const reason = `there are ${grouped(list.length)} ${key}, and the limit is ${grouped(LIMITS[key])}`;
    throw new InvalidEstate(`too-many-${key}`, reason);
  }
  const seen = new Set<string>();
  return Array.from(list, (item, index) => {
    const subject = `${kind} number ${index + 1}`;
    const fields = readFields(item, subject);
    const name = readName(fields.name, subject);
    const spelling = spellingOf(name);
    if (seen.has(spelling)) {
      throw new InvalidEstate("repeated-name", "the name is repeated; give each its own name", { [kind]: name });
    }
    seen.add(spelling);
    return { name, fields };
  });
}

/** Two names with one spelling are the same name. */
export function spellingOf(name: string): string {
  return name.trim().normalize();
}

function readName(name: unknown, subject: string): string {
  if (typeof name !== "string" || name.trim() === "") {
    throw new InvalidEstate("invalid-name", `${subject}: the name must be text and not blank, but is ${quote(name)}`);
  }
  if (name.length > 2 * LIMITS.nameCharacters || [...name].length > LIMITS.nameCharacters) {
    const reason = `the name, ${quote(name)}, is longer than the limit of ${LIMITS.nameCharacters} characters`;
    throw new InvalidEstate("invalid-name", `${subject}: ${reason}`);
  }
  return name;
}

export function isAmount(value: unknown): value is number {
  return typeof value === "number" && value >= 0 && value <= LIMITS.amount && Number.isInteger(value);
}

/** Why a value is no amount, worded to follow "the bid" or "the appraisal". */
export function amountFault(value: unknown): string {
  if (value === undefined || value === null) return "is missing";
  if (typeof value !== "number") return `must be a number, but is ${quote(value)}`;
  if (value < 0) return `is negative (${value})`;
  if (value > LIMITS.amount) return `is over the limit of ${grouped(LIMITS.amount)}`;
  return `must be in whole shekels, but is ${value}`;
}
