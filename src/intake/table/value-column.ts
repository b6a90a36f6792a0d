import { remark } from "../../division/remark.js";
import { excerpt } from "../characters.js";
import { type Cell, cellAt, isFilled, magnitude, median, PLAUSIBLE_VALUE } from "../grid.js";
import type { Inquiry } from "../inquiry.js";
import type { Column, Table } from "./find.js";
import { currenciesIn, namesTotal, namesVat, type Role } from "./vocabulary.js";

const NEVER_A_VALUE: (Role | undefined)[] = ["rate", "code", "otherMoney", "serial", "subParcel"];

export function cellsOf({ body }: Table, { index }: Column): Cell[] {
  return body.map((row) => cellAt(row, index)).filter(isFilled);
}

/** The size of a column's usual number, or 0 if it is not mostly numbers. */
export function typicalSize(table: Table, column: Column): number {
  const cells = cellsOf(table, column);
  const sizes = cells.filter(({ figure }) => figure && !figure.percent).map(magnitude);
  return sizes.length * 2 >= cells.length ? median(sizes) : 0;
}

/** The columns that may hold the values. `sure` is false where only the lack of anything better suggests them. */
export function valueCandidates(table: Table): { columns: Column[]; sure: boolean } {
  const size = new Map(table.columns.map((column) => [column, typicalSize(table, column)]));
  const sizeOf = (column: Column) => size.get(column) ?? 0;
  const labelled = table.columns.filter(({ role }) => role === "value");
  const holdsAmounts = (column: Column) =>
    cellsOf(table, column).some((cell) => (cell.fault ? cell.fault !== "date" : magnitude(cell) > 0));
  const isLarge = (column: Column) =>
    sizeOf(column) >= PLAUSIBLE_VALUE &&
    !NEVER_A_VALUE.includes(column.role) &&
    !(column.role === "name" && /מס|no|id/i.test(column.label));

  const filled = labelled.filter(holdsAmounts);
  // Among typed amounts, the small ones beside large ones are prices per metre.
  const named = table.sheet.typed && filled.some(isLarge) ? [] : filled;
  const likely = table.columns.filter((column) => named.includes(column) || isLarge(column));
  if (likely.length > 0)
    return {
      columns: likely,
      sure:
        filled.length > 0 || !labelled.some((column) => sizeOf(column) === 0 && cellsOf(table, column).length === 0),
    };
  if (labelled.length > 0) return { columns: labelled.slice(-1), sure: true };

  const numeric = table.columns.filter((column) => sizeOf(column) > 0);
  const hasText = table.columns.some((column) => sizeOf(column) === 0 && cellsOf(table, column).length > 0);
  const unknown = numeric.slice(hasText ? 0 : 1).filter(({ role }) => role === undefined);
  if (unknown.length > 0) return { columns: unknown, sure: true };
  return { columns: numeric.filter(({ role }) => role === "otherMoney"), sure: false };
}

/** Keeps those that pass, unless none does. */
function prefer(columns: Column[], test: (column: Column) => boolean): Column[] {
  const passing = columns.filter(test);
  return passing.length > 0 ? passing : columns;
}

/** Whether a column is marked as the total, and really is the sum of the others in every row. */
function sumsOthers(table: Table, total: Column, columns: readonly Column[]): boolean {
  const others = columns.filter((column) => column !== total);
  if (others.length < 2 || table.columns.some(({ label }) => namesVat(label))) return false;
  if (!namesTotal(total.label) && !/כולל/.test(total.label)) return false;
  return table.body.every((row) => {
    const sum = others.reduce((sofar, { index }) => sofar + magnitude(cellAt(row, index)), 0);
    return sum === 0 || Math.abs(sum - magnitude(cellAt(row, total.index))) <= 1;
  });
}

export function chooseValueColumn(table: Table, inquiry: Inquiry): Column {
  const { columns: all, sure } = valueCandidates(table);
  const currencies = (column: Column) => [
    ...currenciesIn(column.label),
    ...cellsOf(table, column).flatMap(({ figure }) => figure?.currency ?? []),
  ];
  const visible = prefer(all, ({ hidden }) => !hidden);
  const market = prefer(visible, ({ label }) => !/מימוש מהיר|כינון|quick.sale|forced/i.test(label));
  const local = prefer(market, (column) => currencies(column).every((sign) => sign === inquiry.currency));
  const columns = prefer(local, (column) => sumsOthers(table, column, local));
  const [first, ...others] = columns;
  const repeatsFirst = (column: Column) =>
    table.body.every((row) => cellAt(row, column.index).text === cellAt(row, first?.index ?? 0).text);
  if (first && sure && others.every(repeatsFirst)) return first;

  const nameOf = ({ label, letter }: Column, length: number) => excerpt(label, length) || letter;
  const options = columns.map((column) => {
    const example = excerpt(cellsOf(table, column)[0]?.text ?? "", 14);
    const label = column.label
      ? remark("intake-option-column", { column: nameOf(column, 28), example })
      : remark("intake-option-column-like", { example });
    return { value: String(column.index), label, column };
  });
  const names = columns.slice(0, 12).map((column) => nameOf(column, 40));
  return inquiry.choose("column", remark("intake-ask-column", { columns: names.join(" | ") }), options).column;
}
