import * as XLSX from "@e965/xlsx";
import { Parser } from "htmlparser2";
import { CURRENCIES } from "../../division/charter.js";
import { remark } from "../../division/remark.js";
import { tidy } from "../characters.js";
import type { Figure } from "../figure.js";
import { type Cell, columnLetter, EMPTY, MOST_COLUMNS, MOST_ROWS, type Row, type Sheet, textCell } from "../grid.js";
import { tooManyRows, Unreadable } from "../problems.js";

import { currenciesIn } from "../table/vocabulary.js";

function figureOf(stored: number, shown: Cell): Figure {
  const digits = String(Number(Math.abs(stored).toFixed(7)));
  // A format may put anything around the digits, such as `[$USD]`.
  const currency = shown.figure
    ? shown.figure.currency
    : CURRENCIES.find((sign) => currenciesIn(shown.text).includes(sign));
  const sign = stored < 0 ? -1 : undefined;
  return { byPoint: digits, byComma: digits, power: 0, currency, sign, percent: shown.text.includes("%") };
}

function toCell({ t: type, v: value, w: formatted, f: formula, z: format }: XLSX.CellObject): Cell {
  if (type === "e") return { text: formatted ?? "#N/A", fault: "error" };
  if (type === "z" || value === undefined || Number.isNaN(value)) {
    return formula ? { text: "", fault: "uncalculated" } : EMPTY;
  }
  const shown = textCell(formatted ?? String(value));
  if (type === "d" || (type === "n" && XLSX.SSF.is_date(String(format ?? "")))) {
    return { text: shown.text, fault: "date" };
  }
  if (typeof value !== "number") return textCell(String(value));
  // OpenDocument stores 0 behind an error. A row of # is only a narrow column.
  if (shown.fault === "error" && value === 0) return shown;
  const figure = Math.abs(value) < 1e21 ? figureOf(value, shown) : undefined;
  return { text: shown.text || String(value), stored: value, figure };
}

function toSheet(name: string, worksheet: XLSX.WorkSheet): Sheet {
  // Going by the cells that exist, never by the declared range, which may hold billions of empty ones.
  const placed = Object.keys(worksheet)
    .filter((address) => !address.startsWith("!"))
    .map((address) => ({ ...XLSX.utils.decode_cell(address), cell: toCell(worksheet[address]) }))
    .filter(({ cell }) => cell !== EMPTY);
  const used = (key: "r" | "c") => [...new Set(placed.map((place) => place[key]))].sort((one, other) => one - other);
  const rowIndexes = used("r");
  const columnIndexes = used("c");
  if (rowIndexes.length > MOST_ROWS || columnIndexes.length > MOST_COLUMNS) throw tooManyRows();

  const position = new Map(columnIndexes.map((index, at) => [index, at]));
  const rows = new Map<number, Row>();
  for (const index of rowIndexes) {
    const hidden = worksheet["!rows"]?.[index]?.hidden === true;
    rows.set(index, { number: index + 1, cells: columnIndexes.map(() => EMPTY), hidden });
  }
  const put = (row: number, column: number, cell: Cell) =>
    rows.get(row)?.cells.splice(position.get(column) ?? 0, 1, cell);
  for (const { r, c, cell } of placed) put(r, c, cell);

  for (const { s: start, e: end } of worksheet["!merges"] ?? []) {
    const origin = rows.get(start.r)?.cells[position.get(start.c) ?? -1];
    if (!origin || origin === EMPTY) continue;
    for (let r = start.r; r <= Math.min(end.r, start.r + MOST_ROWS); r++) {
      for (const c of columnIndexes.filter((index) => index >= start.c && index <= end.c)) {
        if (r > start.r || c > start.c) put(r, c, { ...origin, merged: r > start.r ? "down" : "across" });
      }
    }
  }
  const columns = columnIndexes.map((index) => ({
    letter: columnLetter(index),
    hidden: worksheet["!cols"]?.[index]?.hidden === true,
  }));
  return { name: tidy(name), rows: [...rows.values()], columns };
}

/** Reads xlsx, xls, ods and Excel's XML. */
export function readWorkbook(bytes: Buffer): Sheet[] {
  let workbook: XLSX.WorkBook;
  try {
    // Hidden rows and columns come only with the styles, and formulas without a result only with the stubs.
    const options = { cellNF: true, cellStyles: true, sheetStubs: true, cellHTML: false, dateNF: "dd/mm/yyyy" };
    workbook = XLSX.read(bytes, { type: "buffer", ...options });
  } catch (error) {
    if (/password|encrypt/i.test(String(error))) throw new Unreadable([remark("intake-file-encrypted")]);
    throw error;
  }
  return workbook.SheetNames.map((name, index) => {
    const worksheet = workbook.Sheets[name];
    // The library passes over a sheet that it cannot parse, which could leave the wrong one to be read.
    if (!worksheet) throw new Error("A sheet is damaged");
    return { ...toSheet(name, worksheet), hidden: Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden) };
  });
}

/** Marks an OpenDocument workbook's hidden sheets, and its hidden and struck-out rows, which the library does not report. */
export function markHidden(sheets: readonly Sheet[], contentXml: string): void {
  const hiddenStyles = new Set<string | undefined>();
  const struckStyles = new Set<string | undefined>();
  let style: string | undefined;
  let sheetIndex = -1;
  let rowsBefore = 0;
  const onopentag = (tag: string, attributes: Record<string, string>) => {
    if (tag === "style:style") style = attributes["style:name"];
    if (attributes["table:display"] === "false" && tag === "style:table-properties") hiddenStyles.add(style);
    if ((attributes["style:text-line-through-style"] ?? "none") !== "none") struckStyles.add(style);
    if (attributes["office:value-type"] && struckStyles.has(attributes["table:style-name"] ?? "")) {
      for (const row of sheets[sheetIndex]?.rows ?? []) row.struck ||= row.number === rowsBefore;
    }
    if (tag === "table:table") {
      const sheet = sheets[++sheetIndex];
      if (sheet) sheet.hidden = hiddenStyles.has(attributes["table:style-name"]);
      rowsBefore = 0;
    }
    if (tag !== "table:table-row") return;
    const last = rowsBefore + Number(attributes["table:number-rows-repeated"] ?? 1);
    if ((attributes["table:visibility"] ?? "visible") !== "visible") {
      for (const row of sheets[sheetIndex]?.rows ?? []) row.hidden ||= row.number > rowsBefore && row.number <= last;
    }
    rowsBefore = last;
  };
  new Parser({ onopentag }, { xmlMode: true }).end(contentXml);
}
