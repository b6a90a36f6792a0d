import { remark } from "../../division/remark.js";
import { excerpt } from "../characters.js";
import { cellAt, filledCells, magnitude, PLAUSIBLE_VALUE, type Sheet } from "../grid.js";
import type { Inquiry } from "../inquiry.js";
import { Unreadable } from "../problems.js";
import type { Column } from "./find.js";
import { type Table, tablesOf } from "./find.js";
import { valueCandidates } from "./value-column.js";
import { namesComparables, opensWithProperty, opensWithTotal, roleOf } from "./vocabulary.js";

const MOST_TABLES_OFFERED = 11;

/** How many rows hold a property and a value, unlike the `label: figure` lines of a cover page. */
function propertyRows(table: Table, least: number): number {
  const { columns } = valueCandidates(table);
  return table.body.filter((row) => {
    const label = filledCells(row)[0]?.text ?? "";
    const isFact =
      opensWithTotal(label) ||
      (!table.headed && roleOf(label) !== undefined && !opensWithProperty(label) && !/\d/.test(label));
    return !isFact && columns.some(({ index }) => cellAt(row, index).fault || magnitude(cellAt(row, index)) >= least);
  }).length;
}

function isAppraisal(table: Table): boolean {
  const labelled = table.columns.some(({ role }) => role === "value");
  return propertyRows(table, labelled ? Number.MIN_VALUE : PLAUSIBLE_VALUE) > 0;
}

function isComparables({ sheet, titles, columns }: Table): boolean {
  const nearest = titles.at(-1) ?? "";
  const byTitle = namesComparables(nearest) && nearest.length < 50 && !/שווי|שומ[הת]|valu|apprais/i.test(nearest);
  return (
    namesComparables(sheet.name) ||
    byTitle ||
    columns.some(({ label }) => /עסקה|מכירה|\bsale date|date of sale|\bsold/i.test(label))
  );
}

export function titleOf({ sheet, titles }: Table, all: readonly Table[]): string {
  const alone = all.filter((table) => table.sheet === sheet).length === 1;
  return excerpt((alone && sheet.name) || titles.at(-1) || sheet.name, 28);
}

/** A table of other people's sales, beyond the doubt that a column such as `שווי מכירה` leaves. */
function isSurelyComparables(table: Table): boolean {
  const isSale = ({ label }: Column) => /עסקה|תאריך מכירה|sale date|date of sale/i.test(label);
  return table.columns.some(isSale) || (table.sheet.typed === undefined && isComparables({ ...table, columns: [] }));
}

/** The tables of a report that may hold its values. */
export function appraisalTables(sheets: readonly Sheet[]): Table[] {
  return sheets
    .flatMap(tablesOf)
    .filter((table) => valueCandidates(table).columns.length > 0 && isAppraisal(table) && !isSurelyComparables(table));
}

/** The tables to read. Cover pages, hidden sheets and comparable sales give way; between the rest, the sender chooses. */
export function chooseTables(sheets: readonly Sheet[], inquiry: Inquiry): Table[] {
  const all = sheets.flatMap(tablesOf).filter((table) => valueCandidates(table).columns.length > 0);
  const filters = [isAppraisal, ({ sheet }: Table) => !sheet.hidden, (table: Table) => !isComparables(table)];
  const tables = filters.reduce((kept, test) => (kept.length > 1 && kept.some(test) ? kept.filter(test) : kept), all);
  const [first] = tables;
  if (!first) throw new Unreadable([remark("intake-no-table")], true);
  if (tables.every(isSurelyComparables))
    inquiry.confirm("comparables", remark("intake-ask-comparables"), remark("intake-option-not-comparables"));
  if (tables.length === 1 && !first.sheet.hidden) return tables;

  const options = tables.slice(0, MOST_TABLES_OFFERED).map((table, index) => {
    const args = { title: titleOf(table, tables) || String(index + 1), rows: propertyRows(table, Number.MIN_VALUE) };
    return { value: String(index), label: remark("intake-option-table", args), tables: [table], title: args.title };
  });
  const together = { value: "all", label: remark("intake-option-all-tables"), tables };
  const question = remark("intake-ask-table", { tables: options.map(({ title }) => title).join(" | ") });
  return inquiry.choose("table", question, tables.length > 1 ? [...options, together] : options).tables;
}
