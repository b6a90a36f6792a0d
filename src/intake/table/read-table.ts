import { LIMITS } from "../../division/limits.js";
import type { Remark } from "../../division/remark.js";
import { remark } from "../../division/remark.js";
import { excerpt } from "../characters.js";
import type { Cell } from "../grid.js";
import { cellAt, filledCells, rowText } from "../grid.js";
import type { Inquiry } from "../inquiry.js";
import { Unreadable } from "../problems.js";
import type { ReadProperty, Sourced } from "../reading.js";
import { accountForRest } from "./accounting.js";
import type { Listed } from "./burdens.js";
import { askSpecialRows, isCashRow, isDebtRow, placeDebtRows, takeDebtColumn } from "./burdens.js";
import { amountProblem, checkOutliers, checkTotals } from "./checks.js";
import { listRows, settleRows } from "./doubtful-rows.js";
import type { Column, Table } from "./find.js";
import { type Named, nameColumnOf, nameProblems, namesOf } from "./naming.js";
import { classifyRows, type Entry } from "./rows.js";
import { chooseValueColumn } from "./value-column.js";
import { amountReader, cellProblem, checkCurrency, chooseUnit } from "./values.js";
import { opensWithHeading, type Role } from "./vocabulary.js";

const MOST_DETAILS = 8;
const DETAIL_LABEL_CHARACTERS = 30;
const DETAIL_CHARACTERS = 100;
const DETAILS_FIRST: (Role | undefined)[] = ["floor", "measure", "notes", "description", "address", "building"];

function refuseIfAny(problems: Remark[]): void {
  if (problems.length > 0)
    throw new Unreadable(problems.toSorted((one, other) => Number(one.args?.row) - Number(other.args?.row)));
}

export function checkCount(count: number): void {
  if (count > LIMITS.properties)
    throw new Unreadable([remark("intake-too-many-properties", { count, limit: LIMITS.properties })]);
}

function withSections(entries: readonly Entry[], { titles, headed }: Table): (Named & { entry: Entry })[] {
  // The first section's heading may stand above the header.
  const hasSections = entries.some(({ kind }) => kind === "heading");
  const title = titles.at(-1) ?? "";
  let section = hasSections && (opensWithHeading(title) || !headed || title.length < 30) ? title : "";
  return entries.flatMap((entry) => {
    if (entry.kind === "heading" || (entry.kind === "total" && opensWithHeading(entry.label))) section = entry.label;
    return entry.kind === "property" ? [{ entry, row: entry.row, section: excerpt(section.replace(/:$/, "")) }] : [];
  });
}

function detailColumns({ columns, body }: Table, taken: readonly Column[]): Column[] {
  const free = columns.filter(
    (column) =>
      !taken.includes(column) &&
      !column.hidden &&
      column.role !== "serial" &&
      body.some((row) => cellAt(row, column.index).text),
  );
  const rank = ({ role, label }: Column) =>
    DETAILS_FIRST.includes(role) ? 0 : /גוש|חלקה|block|parcel/i.test(label) ? 1 : 2;
  return free.toSorted((one, other) => rank(one) - rank(other)).slice(0, MOST_DETAILS);
}

function detailsOf({ row, section }: Named, name: string, columns: readonly Column[]): ReadProperty["details"] {
  const details = columns
    .filter(({ index }) => cellAt(row, index).merged !== "across" && cellAt(row, index).fault !== "error")
    .map(({ label, index }) => ({
      label: excerpt(label, DETAIL_LABEL_CHARACTERS),
      value: excerpt(cellAt(row, index).text, DETAIL_CHARACTERS),
    }));
  const heading = name.includes(section) ? [] : [{ label: "", value: section }];
  return [...heading, ...details].filter(({ value }) => value !== "");
}

function rowProblem({ row, label, value }: Entry, nameColumn: Column): Remark[] {
  if (row.overflows) return [remark("intake-row-overflows", { row: row.number })];
  const { fault, text } = cellAt(row, nameColumn.index);
  if (fault && fault !== "several") return [remark("intake-row-bad-name", { row: row.number, text: excerpt(text) })];
  return [cellProblem(row.number, label, value) ?? []].flat();
}

/** Reads one table's properties. Throws `Asked` or `Unreadable` rather than guess. */
export function readTable(table: Table, inquiry: Inquiry): Sourced[] {
  const valueColumn = chooseValueColumn(table, inquiry);
  const nameColumn = nameColumnOf(table, valueColumn);
  if (!nameColumn) throw new Unreadable([remark("intake-no-names")], true);
  const classified = classifyRows(table, nameColumn, valueColumn);
  const debtRows = classified.filter((entry) => entry.kind !== "total" && !entry.row.hidden && isDebtRow(entry));
  // Such a row gets a question of its own.
  for (const entry of classified) if (entry.kind === "stray" && isCashRow(entry)) entry.kind = "property";
  const entries = settleRows(
    classified.filter((entry) => !debtRows.includes(entry)),
    nameColumn,
    inquiry,
  );
  const rows = withSections(entries, table);
  const properties = rows.map(({ entry }) => entry);
  if (properties.length === 0) throw new Unreadable([remark("intake-no-table")], true);
  checkCount(properties.length);

  const { names, used } = namesOf(table, nameColumn, rows);
  const faults = properties.flatMap((entry) => rowProblem(entry, nameColumn));
  const faulty = new Set(faults.map(({ args }) => args?.row));
  const named = rows.map(({ row }, at) => ({
    row: row.number,
    name: cellAt(row, nameColumn.index).text && (names[at] ?? ""),
  }));
  refuseIfAny([...faults, ...nameProblems(named).filter(({ args }) => !faulty.has(args?.row))]);

  if (valueColumn.label) inquiry.note("intake-note-column", { column: excerpt(valueColumn.label) });
  const remarks = entries.filter(({ kind }) => kind === "note" || kind === "heading");
  const around = [
    table.sheet.name,
    ...table.titles,
    ...remarks.flatMap(({ row }) => filledCells(row).map(({ text }) => text)),
  ];
  const wording = { header: valueColumn.label, around };
  refuseIfAny(checkCurrency(properties, wording, inquiry));
  const read = amountReader(properties, chooseUnit(properties, wording, inquiry));
  const exact = properties.map(({ value }) => value.figure && read(value.figure));
  const largest = Math.max(...exact.map((amount) => amount ?? 0));
  refuseIfAny(properties.flatMap((entry, at) => amountProblem(entry, exact[at], largest)));

  const amounts = new Map(properties.map((entry, at) => [entry, exact[at] ?? 0]));
  checkOutliers(amounts, inquiry);
  checkTotals(entries, amounts, read, inquiry);
  if (exact.some((amount) => !Number.isInteger(amount))) inquiry.note("intake-note-rounded");
  if (remarks.length > 0) inquiry.note("intake-note-skipped", { rows: listRows(remarks), count: remarks.length });

  if (table.sheet.typed && table.titles.length > 0) {
    inquiry.note("intake-note-title", { text: excerpt(table.titles.join(" "), 80) });
  }

  const columns = detailColumns(table, [valueColumn, nameColumn, ...used]);
  const listed = rows.map((row, at): Listed => {
    const name = names[at] ?? "";
    return {
      entry: row.entry,
      property: { name, appraisal: Math.round(exact[at] ?? 0), details: detailsOf(row, name, columns) },
    };
  });
  const amountOf = ({ figure }: Cell) => (figure && read(figure)) ?? 0;
  askSpecialRows(listed, inquiry);
  const debtLabel = takeDebtColumn(listed, table, valueColumn, amountOf, inquiry)?.label;
  placeDebtRows(listed, debtRows, amountOf, inquiry);
  accountForRest(
    table,
    [...entries, ...debtRows.map((entry) => ({ ...entry, isSettled: true }))],
    listed,
    { name: nameColumn, value: valueColumn },
    inquiry,
  );
  return listed.map(({ property, entry: { row } }) => ({
    ...property,
    origin: {
      page: row.page,
      row: row.number,
      quote: excerpt(rowText(row, " · "), 70),
    },
    details: property.details.filter(({ label }) => label !== debtLabel),
  }));
}
