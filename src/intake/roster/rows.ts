import { remark } from "../../division/remark.js";
import { fold } from "../characters.js";
import type { Content } from "../files/open.js";
import { type Cell, cellAt, filledCells, isFilled, type Row, type Sheet, textCell } from "../grid.js";
import { Unreadable } from "../problems.js";
import { parseShare } from "../share-forms.js";
import { readDelimited } from "../text/delimited.js";
import { addsUpToWhole, isNameHeader, looksLikeShare, shareIn } from "./columns.js";
import { typedRow, withPartsAsFractions } from "./typed-row.js";

const TITLE =
  /:$|^(?:רשימת|list of|roster|להלן|אלה |שלום לכו?ל)|^(?:the )?ה?(?:יורשים|בעלים|שותפים|heirs|owners)(?: הם| are)?$|^(?:שם|ה?בעלים|name|owners?)(?: .*(?:חלק|אחוז|share|%).*)?$/;

function typedRows(lines: readonly string[], isShare: (cell: Cell) => boolean): Row[] {
  const rows: ReturnType<typeof typedRow>[] = [];
  for (const row of withPartsAsFractions(lines).map((line, index) => typedRow(line, index, isShare))) {
    const above = rows.at(-1);
    // A share may stand on the line under its owner.
    if (above && !isFilled(cellAt(row, 0)) && !isFilled(cellAt(above, 1))) above.cells[1] = cellAt(row, 1);
    else if (filledCells(row).length > 0) rows.push(row);
  }
  // In `שמינית לאסתר` the ל is no part of the name. One `לאה` must not be taken for that.
  const shared = rows.filter((row) => isFilled(cellAt(row, 1)));
  if (shared.every((row) => row.isShareFirst && cellAt(row, 0).text.startsWith("ל"))) {
    for (const row of shared) row.cells[0] = textCell(cellAt(row, 0).text.replace(/^ל-?/, ""));
  }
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
