import { remark } from "../../division/remark.js";
import { excerpt, fold } from "../characters.js";
import type { Sheet } from "../grid.js";
import type { Inquiry } from "../inquiry.js";
import { Unreadable } from "../problems.js";
import type { Sourced } from "../reading.js";
import { chooseTables, titleOf } from "./choose-tables.js";
import type { Table } from "./find.js";
import { nameProblems } from "./naming.js";
import { checkCount, readTable } from "./read-table.js";

/** Sheets share their row numbers, so a refusal says which table it is about. */
function readOne(table: Table, title: string | undefined, inquiry: Inquiry): Sourced[] {
  try {
    return readTable(table, inquiry);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const heading = title ? [remark("intake-in-table", { title })] : [];
    throw new Unreadable([...heading, ...error.problems], error.offerTemplate, inquiry.scope);
  }
}

export function readSheets(sheets: readonly Sheet[], inquiry: Inquiry): Sourced[] {
  const tables = chooseTables(sheets, inquiry);
  const parts = tables.map((table, index) => {
    const { name } = table.sheet;
    if (name && sheets.length > 1) inquiry.note("intake-note-sheet", { sheet: excerpt(name) });
    const title = titleOf(table, tables);
    const scoped = index === 0 ? inquiry : inquiry.within(`${index}-`);
    return { title, properties: readOne(table, tables.length > 1 ? title : undefined, scoped) };
  });
  const plain = parts.flatMap(({ properties }) => properties);
  checkCount(plain.length);
  if (new Set(plain.map(({ name }) => fold(name))).size === plain.length) return plain;

  // A sheet for each building numbers its apartments from 1 again.
  const titled = parts.flatMap(({ title, properties }, index) =>
    properties.map((property) => ({ ...property, name: `${title || index + 1}, ${property.name}` })),
  );
  const problems = nameProblems(titled.map(({ name }, index) => ({ name, row: index + 1 })));
  if (problems.length > 0) throw new Unreadable(problems);
  return titled;
}
