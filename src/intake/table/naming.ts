import { LIMITS } from "../../division/limits.js";
import type { Remark } from "../../division/remark.js";
import { remark } from "../../division/remark.js";
import { excerpt, fold } from "../characters.js";
import { cellAt, isFilled, magnitude, type Row } from "../grid.js";
import type { Column, Table } from "./find.js";
import { cellsOf, typicalSize } from "./value-column.js";
import { namesScenario, nounIn, type Role } from "./vocabulary.js";

const BARE_NUMBER = /^(?:\d+(?:[/.-]\d+)?[ -]?\p{L}?['׳]?|\p{L}[ -]?\d*['׳]?)$/u;

export interface Named {
  row: Row;
  /** The heading that it stands under. */
  section: string;
}

/** The column that names the properties. */
export function nameColumnOf(table: Table, value: Column): Column | undefined {
  const valued = table.body.filter((row) => magnitude(cellAt(row, value.index)) > 0);
  const fill = ({ index }: Column) => valued.filter((row) => cellAt(row, index).text !== "").length;
  const others = table.columns.filter((column) => column !== value);
  const columns = others.filter((column) => fill(column) * 2 >= valued.length && cellsOf(table, column).length > 0);
  const isText = (column: Column) => typicalSize(table, column) === 0;
  const variety = (column: Column) => new Set(valued.map((row) => cellAt(row, column.index).text).filter(Boolean)).size;
  const isDistinct = (column: Column) => variety(column) >= fill(column) - 1 && variety(column) * 2 > fill(column);
  const as = (...roles: (Role | undefined)[]) => columns.filter(({ role }) => roles.includes(role));
  const named = as("name").filter((column) => typicalSize(table, column) < 100_000);
  // The number of a "property" only counts the rows, where an apartment's number is its name.
  const counts = (column: Column) => !isText(column) && /נכס|property|asset/i.test(column.label);

  return [
    ...named.filter((column) => !counts(column) && isDistinct(column)),
    ...named.filter((column) => !counts(column)),
    ...as("description", "address").filter(isDistinct),
    ...named,
    ...as(undefined).filter(
      (column) => isText(column) && isDistinct(column) && column === columns.find(isText) && column.index < value.index,
    ),
    ...as("subParcel").filter(isDistinct),
    ...as("description", "address"),
    ...as("serial"),
    ...as(undefined).filter((column) => isText(column) && isDistinct(column)),
    ...as(undefined, "building", "code", "notes", "floor").filter(isDistinct),
    ...as(undefined, "building"),
    ...others.filter(({ role, label }) => role === "name" && label !== ""),
  ][0];
}

function labelled(text: string, noun: string | undefined): string {
  return noun && BARE_NUMBER.test(text) ? `${noun} ${text}` : text;
}

function allDiffer(names: readonly string[]): boolean {
  return new Set(names.map(fold)).size === names.length;
}

/** Each row's name. Names that repeat between buildings get their building, but a plain repeat stays one. */
export function namesOf(table: Table, column: Column, rows: readonly Named[]): { names: string[]; used: Column[] } {
  const isPlace = column.role === "floor" || column.role === "building" || column.role === "code";
  const noun = nounIn(column.label) ?? (isPlace ? column.label : undefined);
  const plain = rows.map(({ row }) => labelled(cellAt(row, column.index).text.replace(/^(\d+)\.0*$/, "$1"), noun));
  const placesIn = (place: Column) => {
    let last = "";
    return rows.map(({ row }) => {
      // A building is often written only beside its first apartment.
      last = labelled(cellAt(row, place.index).text, place.label.replace(/^(?:מס['׳.]?|מספר) /, "")) || last;
      return last;
    });
  };
  const qualifiers = (...roles: Role[]) =>
    table.columns
      .filter((other) => other !== column && other.role && roles.includes(other.role))
      .map((other) => ({ texts: placesIn(other), used: [other] }))
      .filter(({ texts }) => new Set(texts).size > 1);
  const sections = { texts: rows.map(({ section }) => (namesScenario(section) ? "" : section)), used: [] };
  const places = [...qualifiers("address", "building"), sections];
  const numbered = rows.every(({ row }) => BARE_NUMBER.test(cellAt(row, column.index).text));
  const kinds =
    numbered || column.role === "address"
      ? qualifiers("description").filter(({ used }) => used.some(({ label }) => !numbered || /סוג|type/i.test(label)))
      : [];
  const generic = column.role === "description" || plain.every((name) => !/\d/.test(name) && !name.includes(" "));

  const qualified = (parts: { texts: string[]; used: Column[] }[]) => ({
    names: plain.map((name, at) => [...parts.map(({ texts }) => texts[at]), name].filter(Boolean).join(", ")),
    used: parts.flatMap(({ used }) => used),
  });
  const counted = table.columns
    .filter(
      ({ role, index }) =>
        generic && (role === "serial" || role === "subParcel") && rows.every(({ row }) => isFilled(cellAt(row, index))),
    )
    .map((serial) => ({
      names: rows.map(({ row }, at) => {
        const [name = "", number] = [plain[at], cellAt(row, serial.index).text];
        return name.includes(" ") ? `${name} (${number})` : `${name} ${number}`;
      }),
      used: [serial],
    }));
  const choices = [
    // `דירה 3` alone says little when the apartments are at different addresses.
    ...(numbered ? qualifiers("address").map((address) => qualified([address])) : []),
    qualified([]),
    ...[...places, ...kinds].map((part) => qualified([part])),
    qualified(places),
    ...counted,
    ...qualifiers("code", "subParcel")
      .filter(({ used }) => used.some(({ label }) => /חלקה|parcel/i.test(label)))
      .map((parcel) => qualified([parcel])),
  ];
  const fits = (names: string[]) => names.every((name) => [...name].length <= LIMITS.nameCharacters);
  return choices.find(({ names }) => allDiffer(names) && fits(names)) ?? qualified([]);
}

/** What is wrong with a list of names, row by row. */
export function nameProblems(entries: readonly { name: string; row: number }[]): Remark[] {
  const firstRows = new Map<string, number>();
  return entries.flatMap(({ name, row }) => {
    const first = firstRows.get(fold(name));
    firstRows.set(fold(name), first ?? row);
    if (name === "") return [remark("intake-row-no-name", { row })];
    if ([...name].length > LIMITS.nameCharacters)
      return [remark("intake-row-long-name", { row, limit: LIMITS.nameCharacters })];
    if (/^\?{2,}|\ufffd/.test(name)) return [remark("intake-row-lost-letters", { row })];
    return first === undefined ? [] : [remark("intake-row-repeated", { row, first, name: excerpt(name) })];
  });
}
