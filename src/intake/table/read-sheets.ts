import { excerpt, fold } from "../characters.js";
import type { Sheet } from "../grid.js";
import type { Inquiry } from "../inquiry.js";
import { Unreadable } from "../problems.js";
import type { Sourced } from "../reading.js";
import { chooseTables, titleOf } from "./choose-tables.js";
import { nameProblems } from "./naming.js";
import { checkCount, readTable } from "./read-table.js";

export function readSheets(sheets: readonly Sheet[], inquiry: Inquiry): Sourced[] {
  const tables = chooseTables(sheets, inquiry);
  const parts = tables.map((table, index) => {
    const { name } = table.sheet;
    if (name && sheets.length > 1) inquiry.note("intake-note-sheet", { sheet: excerpt(name) });
    return {
      title: titleOf(table, tables),
      properties: readTable(table, index === 0 ? inquiry : inquiry.within(`${index}-`)),
    };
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
