import { fold } from "../characters.js";
import {
  type Cell,
  cellAt,
  EMPTY,
  filledCells,
  isFilled,
  magnitude,
  median,
  PLAUSIBLE_VALUE,
  type Row,
} from "../grid.js";
import { moneyPositions, tokenize } from "../text/tokens.js";
import { hasFreeNumber } from "./accounting.js";
import type { Column, Table } from "./find.js";
import {
  isFootnote,
  mayEndInValue,
  namesComparables,
  namesNonProperty,
  namesStatistic,
  namesTotal,
  namesVat,
  opensWithHeading,
  opensWithProperty,
  opensWithTotal,
  roleOf,
} from "./vocabulary.js";

export interface Entry {
  row: Row;
  /** `unsure` has no value and may be a heading; `stray` has one and may be no property. */
  kind: "property" | "total" | "heading" | "note" | "unsure" | "stray";
  /** Its name, or else its first text. */
  label: string;
  value: Cell;
  /** Whether its name alone shows it to be a property. */
  familiar: boolean;
  /** The sender has said what it is. */
  isSettled?: boolean;
}

/** What is known of a row when it is judged. */
interface Facts extends Omit<Entry, "kind"> {
  name: string;
  /** Its first text stands after the name's column. */
  indented: boolean;
  afterGap: boolean;
  afterTotal: boolean;
  totalFollows: boolean;
  /** No row below it has a value. */
  trailing: boolean;
  /** Trailing, and set apart from the table by a blank row or a total. */
  footer: boolean;
  /** The table's names are alike, so one that differs stands out. */
  uniform: boolean;
  /** They all follow one pattern. */
  regular: boolean;
  /** The table's rows fill several columns, so one with a single cell stands out. */
  wide: boolean;
  isTyped: boolean;
  underComparables: boolean;
}

const LONGEST_HEADING = 60;

/** What names of one list have in common: being a number, or their first word. */
function patternOf(name: string): string {
  return /^\p{L}?[ -]?\d/u.test(name) ? "0" : (fold(name).split(/[ \d]/)[0] ?? "");
}

function moneyIn(text: string): Cell[] {
  const tokens = /\d/.test(text) ? tokenize(text) : [];
  return moneyPositions(tokens).flatMap((at) => tokens[at] ?? []);
}

function isTotal(row: Row, nameColumn: Column): boolean {
  // In a column of notes, `סה"כ 2 חניות` sums up nothing.
  const name = cellAt(row, nameColumn.index);
  const labels = isFilled(name) ? row.cells.slice(0, nameColumn.index + 1) : row.cells;
  return labels.some(
    ({ text, merged, figure }) =>
      text !== "" &&
      !figure &&
      merged !== "down" &&
      (opensWithTotal(text) || (namesTotal(text) && !opensWithProperty(text))),
  );
}

/** A label such as `תאריך` or `שווי למימוש מהיר`, which states a fact about the appraisal. */
export function statesFact(label: string): boolean {
  const role = roleOf(label);
  // `גוש 6638 חלקה 14` is a plot's name.
  return (
    isFootnote(label) ||
    role === "value" ||
    role === "rate" ||
    role === "otherMoney" ||
    (role === "code" && !/\d/.test(label))
  );
}

function kindOfLoneText(facts: Facts, spans: boolean): Entry["kind"] {
  const { label, name, indented, trailing, wide, uniform, regular, afterGap, afterTotal } = facts;
  if (label.length > LONGEST_HEADING || indented) return "note";
  if (spans || name === "" || label.endsWith(":")) return trailing ? "note" : "heading";
  if (trailing && regular && label.split(" ").length > 3 && !mayEndInValue(label)) return "note";
  if (trailing || mayEndInValue(label)) return "unsure";
  // `בניין ב` is a heading, while `בניין ברחוב הרצל` may be a property.
  const headingWords = opensWithHeading(label) && (uniform || label.split(" ").length <= 2);
  const signs = [wide, uniform, afterGap || afterTotal].filter(Boolean).length;
  return headingWords || regular || signs >= 2 ? "heading" : "unsure";
}

/** Called a property, such a row is reported as having no value. */
function kindWithoutValue(facts: Facts): Entry["kind"] {
  const { row, name, label, familiar, trailing, footer } = facts;
  const cells = filledCells(row);
  const spans = row.cells.some(({ merged }) => merged === "across");
  const numberedNote = footer && (/^\d+[.)] \S/.test(name) || (cells.length > 1 && /^\d+[.)]$/.test(name)));
  if (familiar && !spans && !numberedNote && name.length <= LONGEST_HEADING && !label.endsWith(":")) return "property";
  if (isFootnote(label) && (cells.length === 1 || trailing)) return "note";
  const holdsMoney = cells.some((cell) => magnitude(cell) >= PLAUSIBLE_VALUE || moneyIn(cell.text).length > 0);
  if (holdsMoney) return footer ? "unsure" : "property";
  if (footer && facts.isTyped && hasFreeNumber(label)) return "unsure";
  if (footer || (name === "" && (trailing || (cells.every(({ figure }) => figure) && cells.length === 1))))
    return "note";
  if (cells.length === 1) return kindOfLoneText(facts, spans);
  return opensWithHeading(label) ? "heading" : "property";
}

function kindWithValue(facts: Facts): Entry["kind"] {
  const { name, label, value, familiar, afterGap, afterTotal, totalFollows, trailing, footer, uniform } = facts;
  if ((namesStatistic(label) && !/\d/.test(label)) || (afterTotal && namesVat(label))) return "note";
  if (
    magnitude(value) > 0 &&
    (facts.underComparables ||
      facts.row.cells.some(({ text }, at) => (at === 0 || facts.isTyped || text === name) && namesNonProperty(text)))
  )
    return "stray";
  if (familiar) return "property";
  if (magnitude(value) === 0) {
    const mayBeValue = (value.fault !== undefined && value.fault !== "date") || moneyIn(value.text).length > 0;
    return trailing && !mayBeValue && (footer || statesFact(label)) ? "note" : "property";
  }
  const afterthought = (afterTotal && !totalFollows) || (uniform && afterGap && trailing);
  return name !== "" && (statesFact(label) || afterthought) ? "stray" : "property";
}

/** Sorts the body's rows into properties, totals, headings and notes. */
export function classifyRows({ body, sheet }: Table, nameColumn: Column, valueColumn: Column): Entry[] {
  const valueIn = (row: Row) => (isFilled(cellAt(row, valueColumn.index)) ? cellAt(row, valueColumn.index) : EMPTY);
  const nameIn = (row: Row) =>
    cellAt(row, nameColumn.index).merged === "across" ? "" : cellAt(row, nameColumn.index).text;
  const totals = body.map((row) => isTotal(row, nameColumn));
  const valued = body.filter((row, at) => valueIn(row).figure && !totals[at]);
  const patterns = new Map<string, number>();
  for (const pattern of valued.map((row) => patternOf(nameIn(row))))
    patterns.set(pattern, (patterns.get(pattern) ?? 0) + 1);
  const isFamiliar = (row: Row) => {
    const pattern = patternOf(nameIn(row));
    const othersAlike = (patterns.get(pattern) ?? 0) - (valueIn(row).figure ? 1 : 0);
    return (
      nameIn(row) !== "" &&
      (pattern === "0" || opensWithProperty(nameIn(row)) || (othersAlike > 0 && !statesFact(nameIn(row))))
    );
  };
  const uniform = valued.length > 1 && valued.filter(isFamiliar).length >= valued.length * 0.6;
  const wide = !sheet.typed && median(valued.map((row) => filledCells(row).length)) > 2;
  const lastValued = body.findLastIndex((row) => valueIn(row).figure);
  const lastTotal = totals.lastIndexOf(true);
  let afterTotal = false;
  let underComparables = false;

  return body.map((row, at) => {
    const [name, value] = [nameIn(row), valueIn(row)];
    const label = name || (filledCells(row).find((cell) => cell !== value)?.text ?? "");
    const entry = { row, label, value, familiar: isFamiliar(row) };
    if (totals[at]) {
      afterTotal = true;
      const [written, ...more] = isFilled(value) ? [] : filledCells(row).flatMap(({ text }) => moneyIn(text));
      return { ...entry, kind: "total", value: written && more.length === 0 ? written : value };
    }
    if (row.cells.every(({ text, fault }) => !fault && !/[\p{L}\p{N}]/u.test(text))) return { ...entry, kind: "note" };
    // The lower half of a property that takes two rows.
    if ([nameColumn, valueColumn].every(({ index }) => cellAt(row, index).merged === "down"))
      return { ...entry, kind: "note" };

    const gapSinceValues = row.number - (body[lastValued]?.number ?? 0) > at - lastValued;
    const kind = (isFilled(value) ? kindWithValue : kindWithoutValue)({
      ...entry,
      name,
      indented: row.cells.findIndex(isFilled) > nameColumn.index,
      afterGap: row.number > (body[at - 1]?.number ?? -1) + 1,
      afterTotal,
      totalFollows: at < lastTotal,
      trailing: at >= lastValued,
      footer: at > lastValued && (afterTotal || gapSinceValues),
      uniform,
      regular: patterns.size === 1 && valued.length > 2,
      wide,
      isTyped: sheet.typed !== undefined,
      underComparables,
    });
    if (!isFilled(value)) underComparables = namesComparables(label);
    if (kind === "property" || (kind === "heading" && opensWithHeading(label))) afterTotal = false;
    return { ...entry, kind };
  });
}
