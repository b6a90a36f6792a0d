import { remark } from "../../division/remark.js";
import { fold, tidy } from "../characters.js";
import type { Content } from "../files/open.js";
import { type Cell, cellAt, EMPTY, filledCells, isFilled, type Row, type Sheet, textCell } from "../grid.js";
import { Unreadable } from "../problems.js";
import { parseShare } from "../share-forms.js";
import { readDelimited } from "../text/delimited.js";
import { addsUpToWhole, isNameHeader, looksLikeShare, shareIn } from "./columns.js";

const LONGEST_SHARE_WORDS = 3;
const TITLE = /:$|^(?:רשימת|list of|roster)|^(?:שם|ה?בעלים|name|owners?)(?: .*(?:חלק|אחוז|share|%).*)?$/;

function typedRow(line: string, index: number, isShare: (cell: Cell) => boolean): Row {
  const words = tidy(line)
    .replace(/^(?:\d{1,3}[.)]|[-•]) /, "")
    .replace(/(?<=\D)[:,=-](?=\d+[/%])/, " ")
    .split(" ");
  const shareFrom = (at: number) => ({
    text: words
      .slice(at)
      .join(" ")
      .replace(/^\((.*)\)$/, "$1"),
  });
  const start = words.findIndex(
    (_, at) => at > 0 && at >= words.length - LONGEST_SHARE_WORDS && isShare(shareFrom(at)),
  );
  if (start < 0) return { number: index + 1, cells: [textCell(words.join(" ").replace(/,$/, "")), EMPTY] };
  const name = words.slice(0, start).join(" ");
  return { number: index + 1, cells: [textCell(name.replace(/[\s:,=–—-]+$/, "")), shareFrom(start)] };
}

function typedRows(lines: readonly string[], isShare: (cell: Cell) => boolean): Row[] {
  const rows = lines.map((line, index) => typedRow(line, index, isShare)).filter((row) => filledCells(row).length > 0);
  const start = rows.findIndex((row) => isFilled(cellAt(row, 1)) || !TITLE.test(fold(cellAt(row, 0).text)));
  return start < 0 ? [] : rows.slice(start);
}

function fromLines(lines: readonly string[]): Row[] {
  const isRow = (cells: Cell[]) => cells.some(isNameHeader) || cells.slice(1).some(shareIn);
  // A comma and a space part a family name from a first name, and `דנה 87,5%` has a decimal comma.
  const isProse =
    lines.some((line) => /\p{L}, |^[^,;\t]* \d+,\d ?%$/u.test(line)) && !lines.some((line) => /[;\t"]/.test(line));
  const delimited = readDelimited(lines, isRow);
  if (delimited && (!isProse || delimited.rows.some((row) => row.cells.some(isNameHeader)))) return delimited.rows;

  // A bare number belongs to the name, as in `דירה 12`, unless all of them make 100.
  const withBare = typedRows(lines, ({ text }) => parseShare(text) !== undefined);
  const allHaveOne = withBare.every((row) => isFilled(cellAt(row, 1)));
  return allHaveOne && addsUpToWhole(withBare, 1) ? withBare : typedRows(lines, looksLikeShare);
}

function fromSheets(sheets: readonly Sheet[]): Row[] {
  const filled = sheets.filter(({ rows, hidden }) => rows.length > 0 && !hidden);
  const headed = filled.filter(({ rows }) => rows.some((row) => row.cells.some(isNameHeader)));
  const [sheet, ...others] = headed.length > 0 ? headed : filled;
  if (others.length > 0) throw new Unreadable([remark("intake-roster-sheets")]);
  return sheet?.rows ?? [];
}

/** The rows of a roster, whether it came as a table or as typed lines. */
export function rosterRows(content: Content): Row[] {
  return "lines" in content ? fromLines(content.lines) : fromSheets(content.sheets);
}
