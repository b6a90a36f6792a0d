import type { KeyTaking } from "../../division/remark.js";
import type { Words } from "../words.js";

/** Worded text, a user's isolated text, or a figure that a spreadsheet keeps as a number. */
export type Cell =
  | string
  | number
  | { money: number }
  | { percent: number }
  /** A hash or a fraction: small, and left to right. */
  | { code: string }
  | { strong: string | number };

export interface Column {
  heading: string;
  /** Text columns and even ones, which hold figures, share the width that the others leave. */
  kind: "text" | "even" | "figure" | "short";
}

export interface Table {
  columns: Column[];
  rows: Cell[][];
  total?: Cell[];
}

export interface Section {
  title: string;
  lead?: string[];
  facts?: [label: string, value: Cell][];
  table?: Table;
  /** The table has a column for each owner, property or round, so a page must take it a few columns at a time. */
  wide?: boolean;
  /** Each signs under what he gets and pays, so that no page holds signatures alone. */
  signatures?: { signers: { name: string; terms: string }[]; captions: string[] };
  notes?: string[];
}

/** A document before it becomes a PDF or a workbook, so that the two can never disagree. */
export interface Report {
  title: string;
  subtitles: string[];
  footer: string;
  sections: Section[];
}

/** `kinds` has the message key of each heading, in order. */
export function columnsOf(words: Words, kinds: Partial<Record<KeyTaking, Column["kind"]>>): Column[] {
  return Object.entries(kinds).map(([key, kind]) => ({ heading: words.text(key as KeyTaking), kind }));
}

/** Drops the columns that have nothing in them, such as details where the appraiser gave none. */
export function withoutEmptyColumns({ columns, rows, total }: Table): Table {
  const used = columns.map((_, column) => rows.some((row) => row[column] !== ""));
  const keep = <Item>(items: Item[]) => items.filter((_, column) => used[column]);
  return { columns: keep(columns), rows: rows.map(keep), ...(total && { total: keep(total) }) };
}
