import { tidy } from "./characters.js";
import { type Figure, parseFigure, readingsOf, scaled, wholeAmounts } from "./figure.js";

export interface Cell {
  /** As a person sees it. */
  text: string;
  figure?: Figure | undefined;
  /** What a workbook holds in it, where that is a number. */
  stored?: number;
  /** Why it holds no usable number. `uncalculated` is a formula that was saved without its result. */
  fault?: "error" | "uncalculated" | "date" | "several";
  /** A copy of the cell that is merged over this place. */
  merged?: "across" | "down";
}

export interface Row {
  /** Counted from 1, as a person would find it. */
  number: number;
  cells: Cell[];
  page?: number;
  hidden?: boolean;
  struck?: boolean;
  /** It has more separators than its header, so its cells may have slipped. */
  overflows?: boolean;
}

export interface Paragraph {
  text: string;
  page?: number;
}

/** A report in Word or PDF. */
export interface DocumentContent {
  sheets: Sheet[];
  prose: Paragraph[];
  /** Pages that have no text. */
  picturePages?: number[];
}

/** A worksheet, a document's table or a text. It holds no empty rows. */
export interface Sheet {
  name: string;
  rows: Row[];
  /** The text just around a document's table. */
  captions?: string[];
  hidden?: boolean;
  /** A workbook's own letter for each column that was kept. */
  columns?: { letter: string; hidden: boolean }[];
  /** For typed lines, which have no header: what each column holds. */
  typed?: ("serial" | "name" | "value" | "notes")[];
}

/** No table within the limits comes near these, even with headings, notes and a total for every row. */
export const MOST_ROWS = 5_000;
export const MOST_COLUMNS = 200;
const LONGEST_CELL = 1_000;

/** Below this an amount is too small for an apartment, and may be an area, a block number or a price per metre. */
export const PLAUSIBLE_VALUE = 100_000;

export const EMPTY: Cell = { text: "" };
const ERROR_TEXT = /^(?:#[\p{L}/0_ ]{2,14}[!?]|#N\/A|#{3,}|Err:\d+)$/u;
const DATE_TEXT = /^(?:\d{1,2}([./-])\d{1,2}\1(?:\d\d){1,2}|\d{4}-\d\d-\d\d(?:[T ].*)?)$/;

/** `2,100,000 ₪ (שני מיליון ומאה אלף ש"ח)` says one thing twice. Where the two differ, both stay, and neither is read. */
export function withoutEcho(text: string): string {
  if (!text.includes("(")) return text;
  return text.replace(
    /(\d[\d,.]{4,})([^\d()]{0,8}?) ?\((?:ו?במילים:? )?([^\d()]+)\)/g,
    (whole, digits, sign, words) => {
      const [written, spelt] = [digits, words]
        .map((part) => parseFigure(part))
        .map((figure) => figure && wholeAmounts(figure)[0]);
      return written !== undefined && written === spelt ? digits + sign : whole;
    },
  );
}

export function textCell(raw: string): Cell {
  // Spreadsheets export ="007" and '007 to keep a cell as text.
  const bare = raw.slice(0, LONGEST_CELL).replace(/^="(.*)"$|^'(?=\d)/, "$1");
  const text = withoutEcho(tidy(bare));
  if (text === "") return EMPTY;
  if (ERROR_TEXT.test(text)) return { text, fault: "error" };
  if (DATE_TEXT.test(text)) return { text, fault: "date" };
  // 2.059000E+06 shows every digit, while Excel's 2.06E+06 has lost some.
  const [, decimals, exponent] = /^\d\.(\d+)e\+?(\d\d?)$/i.exec(text) ?? [];
  if (decimals && decimals.length >= Number(exponent)) return { text, figure: parseFigure(String(Number(text))) };
  // Two lines in one cell are two numbers, never the groups of one.
  if (/\d\s*\n\s*\d/.test(bare)) return { text };
  return { text, figure: parseFigure(text.replace(/^(?:כ[-־]? ?|[~≈*]+)|[*¹²³]+$/g, "")) };
}

export function cellAt(row: Row, column: number): Cell {
  return row.cells[column] ?? EMPTY;
}

export function isFilled(cell: Cell): boolean {
  return !cell.merged && (cell.text !== "" || cell.fault !== undefined);
}

export function filledCells(row: Row): Cell[] {
  return row.cells.filter(isFilled);
}

export function rowText(row: Row, separator = " "): string {
  return filledCells(row)
    .map(({ text }) => text)
    .join(separator);
}

/** A label and its value as one line, whether or not the label had its own colon. */
export function factText(cells: readonly Cell[]): string {
  return cells.map(({ text }) => text.replace(/:$/, "")).join(": ");
}

/** Roughly how large a cell's number is, or 0 if it is no amount. */
export function magnitude({ figure, merged }: Cell): number {
  if (!figure || figure.percent || merged) return 0;
  if (figure.power === 0) return Math.max(Number(figure.byPoint ?? 0), Number(figure.byComma ?? 0));
  return Math.max(...readingsOf(figure).map((digits) => scaled(digits, figure.power)));
}

export function median(values: readonly number[]): number {
  return values.toSorted((one, other) => one - other)[Math.floor(values.length / 2)] ?? 0;
}

export function columnLetter(column: number): string {
  return (column >= 26 ? columnLetter(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}
