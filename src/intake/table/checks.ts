import { LIMITS } from "../../division/limits.js";
import type { Remark } from "../../division/remark.js";
import { remark } from "../../division/remark.js";
import { excerpt } from "../characters.js";
import type { Figure } from "../figure.js";
import { median, PLAUSIBLE_VALUE } from "../grid.js";
import type { Inquiry } from "../inquiry.js";
import { listRows } from "./doubtful-rows.js";
import type { Entry } from "./rows.js";
import { namesAnnex, namesRounding, namesVat, roleOf } from "./vocabulary.js";

/** Before rounding to whole shekels. */
export type Amounts = ReadonlyMap<Entry, number>;

const LEAST_VALUE = 1_000;

export function amountProblem({ row, label, value }: Entry, amount: number | undefined, largest: number): Remark[] {
  const args = { row: row.number, name: excerpt(label), text: excerpt(value.text), limit: LIMITS.amount };
  if (amount === undefined) return [remark("intake-row-ambiguous", args)];
  if (amount > LIMITS.amount) return [remark("intake-row-too-large", args)];
  return amount < (largest >= PLAUSIBLE_VALUE ? LEAST_VALUE : 1) ? [remark("intake-row-too-small", args)] : [];
}

/** Asks about values so far from the others that they may be in another unit, or from another column. */
export function checkOutliers(amounts: Amounts, inquiry: Inquiry): void {
  const usual = median([...amounts.values()]);
  const isAnnex = ({ row }: Entry) => row.cells.some(({ text }) => namesAnnex(text));
  const usualHome = median([...amounts].filter(([entry]) => !isAnnex(entry)).map(([, amount]) => amount));
  const outliers = [...amounts].filter(([entry, amount]) => {
    if (amount > Math.max(usual, usualHome) * 200) return true;
    return amount < PLAUSIBLE_VALUE && amount < usual / (isAnnex(entry) ? 500 : 40);
  });
  const [first] = outliers;
  if (!first) return;
  const rows = listRows(outliers.map(([entry]) => entry));
  const args = { rows, count: outliers.length, name: excerpt(first[0].label), amount: Math.round(first[1]) };
  inquiry.confirm("outliers", remark("intake-ask-outliers", args));
}

/** Holds each total to the rows that it may sum: those of its section, of several sections, or of the whole table. */
export function checkTotals(
  entries: readonly Entry[],
  amounts: Amounts,
  read: (figure: Figure) => number | undefined,
  inquiry: Inquiry,
): void {
  const marks = [0];
  const totals: { entry: Entry; before: number; sinceLast: number }[] = [];
  let sum = 0;
  for (const entry of entries) {
    sum += amounts.get(entry) ?? 0;
    if (entry.kind === "total") totals.push({ entry, before: sum, sinceLast: sum - (totals.at(-1)?.before ?? 0) });
    if (entry.kind === "total" || entry.kind === "heading") marks.push(sum);
  }
  marks.push(sum);
  const slack = [...amounts.values()].every(Number.isInteger) ? 0.5 : amounts.size / 2;
  let checked = false;
  let agreed = true;

  for (const { entry, before, sinceLast } of totals) {
    const { figure } = entry.value;
    const total = figure && !figure.percent ? read(figure) : undefined;
    const countsRows = figure?.byPoint === String(amounts.size);
    if (!total || countsRows || roleOf(entry.label) === "measure") continue;
    // A total written as `8.6 מיליון` is only as exact as its last digit.
    const lastDigit = figure?.power ? 10 ** (figure.power - (figure.byPoint?.split(".")[1]?.length ?? 0)) / 2 : 0;
    const allowed = Math.max(slack, namesRounding(entry.label) ? total / 200 : Math.min(lastDigit, total / 200));
    const near = (part: number) => Math.abs(part - total) <= allowed;
    if (near(sum) || near(sinceLast) || marks.some((mark) => near(Math.abs(before - mark)))) checked = true;
    else if (!(checked && namesVat(entry.label))) {
      const nearest = [sum, sinceLast].reduce((one, other) =>
        Math.abs(one - total) <= Math.abs(other - total) ? one : other,
      );
      const [stated, added] = [Math.round(total), Math.round(nearest)];
      const args = { row: entry.row.number, total: stated, sum: added, gap: Math.abs(stated - added) };
      inquiry.confirm(`total-${entry.row.number}`, remark("intake-ask-total", args));
      inquiry.note("intake-note-total-differs");
      agreed = false;
    }
  }
  if (checked && agreed) inquiry.note("intake-note-total");
}
