import type { Row, Sheet } from "../grid.js";
import { MOST_COLUMNS, MOST_ROWS, textCell } from "../grid.js";
import { tooManyRows } from "../problems.js";
import { hasFigures } from "../table/header.js";
import { asRow, gapBetween, holdsMoney, isHeader, namesValueColumn } from "./line-kinds.js";
import type { Line, Span } from "./lines.js";
import { overlap, textOf, withBracketsRighted } from "./lines.js";

/** Where too few rows show their spacing, a cell's lines are taken to be closer than this, as a part of the font's size. */
const USUAL_LINE_PITCH = 1.5;
const WIDEST_LINE_PITCH = 2.1;
const ROUNDING_POINTS = 0.2;

const holdsValue = (line: Line) => /\d{6}|\d{3}[,. ]\d{3}(?!\d)/.test(textOf(line));
/** What marks one line in each row. A price per metre may stand a line away from its value. */
const anchorTest = (lines: readonly Line[]) =>
  [holdsValue, holdsMoney].find((test) => lines.some(test)) ?? ((line: Line) => hasFigures(asRow(line)));

/**
 * Lines that are closer than this belong to one row. However cells are aligned, the widest gap between one value and
 * the next parts two rows. Where rows lie as close as a cell's lines do, nothing tells them apart, and none are joined.
 */
export function rowGapOf(lines: readonly Line[]): number {
  const isAnchor = anchorTest(lines);
  const size = lines[0]?.size ?? 0;
  let narrowest = Number.POSITIVE_INFINITY;
  let widest = Number.POSITIVE_INFINITY;
  for (const [at, line] of lines.entries()) {
    widest = Math.max(widest, gapBetween(lines[at - 1] ?? line, line));
    if (!isAnchor(line)) continue;
    narrowest = Math.min(narrowest, widest);
    widest = 0;
  }
  return Number.isFinite(narrowest)
    ? Math.min(narrowest - ROUNDING_POINTS, WIDEST_LINE_PITCH * size)
    : USUAL_LINE_PITCH * size;
}

function rowsOf(lines: readonly Line[]): Line[][] {
  const isAnchor = anchorTest(lines);
  const rowGap = rowGapOf(lines);
  const groups: Line[][] = [];
  for (const line of lines) {
    const group = groups.at(-1);
    const above = group?.at(-1);
    if (group && above && gapBetween(above, line) < rowGap) group.push(line);
    else groups.push([line]);
  }
  const isOneRow = (group: Line[]) =>
    group.filter(isAnchor).length <= Number(!group.some((line) => isHeader(line) && namesValueColumn(line)));
  return groups.flatMap((group) => (isOneRow(group) ? [group] : group.map((line) => [line])));
}

/** Columns are where the fullest rows put their text. Any other text that overlaps none of them makes one more. */
export function columnsOf(lines: readonly Line[]): Span[] {
  const columns: Span[] = [];
  for (const span of lines
    .toSorted((a, b) => b.spans.length - a.spans.length)
    .flatMap(({ spans }) => (spans.length > 1 ? spans : []))) {
    const [column, another] = columns.filter((each) => overlap(each, span));
    if (!column) columns.push({ ...span });
    else if (!another)
      Object.assign(column, { left: Math.min(column.left, span.left), right: Math.max(column.right, span.right) });
  }
  const [first, second] = lines.find(({ spans }) => spans.length > 1)?.spans ?? [];
  const direction = first && second && first.left > second.left ? -1 : 1;
  return columns.sort((a, b) => direction * (a.left - b.left));
}

/** A heading that is centred, or aligned the other way, may miss the narrow column under it. */
function withHeadingsJoined(columns: Span[], lines: readonly Line[]): Span[] {
  const header = lines.find(isHeader)?.spans ?? [];
  const body = columnsOf(lines.filter((line) => !isHeader(line)));
  if (columns.length === header.length || body.length !== header.length) return columns;
  return body.map(({ text, left, right }, at) => ({
    text,
    left: Math.min(left, header[at]?.left ?? left),
    right: Math.max(right, header[at]?.right ?? right),
  }));
}

interface RowPart {
  texts: string[][];
  page?: number;
  holdsMoney: boolean;
}

/** The two parts of a row that a page break cut fill the first column once. A row that only lacks its value stays apart. */
function withSplitRowsJoined(parts: readonly RowPart[]): RowPart[] {
  const rows: RowPart[] = [];
  const opens = ({ texts }: RowPart) => texts[0]?.length !== 0;
  for (const [at, part] of parts.entries()) {
    const above = rows.at(-1);
    const isCut = parts[at - 1]?.page !== part.page && above !== undefined && above.holdsMoney !== part.holdsMoney;
    const [whole, rest] = above?.holdsMoney ? [above, part] : [part, above];
    if (!above || !isCut || !rest || at === 1 || (opens(rest) && opens(whole))) rows.push(part);
    else
      Object.assign(above, {
        holdsMoney: true,
        texts: above.texts.map((cell, column) => [...cell, ...(part.texts[column] ?? [])]),
      });
  }
  return rows;
}

export function sheetOf(lines: readonly Line[], captions: string[]): Sheet {
  const columns = withHeadingsJoined(columnsOf(lines), lines);
  const parts = rowsOf(lines).map((group): RowPart => {
    const texts = columns.map((): string[] => []);
    for (const span of group.flatMap(({ spans }) => spans)) {
      const overlaps = columns.map(({ left, right }) => Math.min(right, span.right) - Math.max(left, span.left));
      texts[overlaps.indexOf(Math.max(...overlaps))]?.push(span.text);
    }
    return { texts, page: group[0]?.page, holdsMoney: group.some(holdsMoney) };
  });
  const rows = withSplitRowsJoined(parts).map(
    ({ texts, page }, at): Row => ({
      number: at + 1,
      page,
      cells: texts.map((cell) => textCell(withBracketsRighted(cell.join("\n").replace(/(?<=\p{L}-)\n/gu, "")))),
    }),
  );
  if (rows.length > MOST_ROWS || columns.length > MOST_COLUMNS) throw tooManyRows();
  return { name: "", rows, captions };
}
