import type { DocumentContent, Paragraph, Sheet } from "../grid.js";
import { hasFigures } from "../table/header.js";
import { namesComparables, roleOf } from "../table/vocabulary.js";
import { asRow, gapBetween, holdsMoney, isHeader, namesValueColumn } from "./line-kinds.js";
import type { Line, Span } from "./lines.js";
import { overlap, textOf, withBracketsRighted } from "./lines.js";
import { columnsOf, rowGapOf, sheetOf } from "./sheet.js";

/** The lines of a table are at most this far apart, as a part of the font's size. */
const WIDEST_GAP = 4;
const MOST_LOOSE_LINES = 3;
const MOST_WRAPPED_LINES = 16;
const HEADER_LINES = 6;
const LONGEST_CELL = 60;
const LONGEST_HEADING = 20;
const CAPTIONS = 3;

/** A line runs on if it filled the page's width and ended no sentence. */
function paragraphsOf(lines: readonly Line[]): Paragraph[] {
  const widthOf = ({ spans }: Line) =>
    Math.max(...spans.map(({ right }) => right)) - Math.min(...spans.map(({ left }) => left));
  const widest = lines.reduce((most, line) => Math.max(most, widthOf(line)), 0);
  const paragraphs: Paragraph[] = [];
  for (const [at, line] of lines.entries()) {
    const [above, last] = [lines[at - 1], paragraphs.at(-1)];
    const wasFull =
      above !== undefined &&
      above.spans.length === 1 &&
      widthOf(above) > 0.8 * widest &&
      textOf(above).length > 60 &&
      !/[.!?]$/.test(textOf(above));
    if (last && wasFull) last.text += ` ${textOf(line)}`;
    else paragraphs.push({ text: textOf(line), page: line.page });
  }
  return paragraphs.map(({ text, page }) => ({ text: withBracketsRighted(text), page }));
}

function fitsOneColumn({ spans }: Line, columns: readonly Span[]): boolean {
  return columns.filter((column) => spans.some((span) => overlap(column, span))).length <= 1;
}

/** Cells that are centred in a tall row put many lines of their own between one value and the next. */
function areWrappedCells(loose: readonly Line[], table: readonly Line[]): boolean {
  if (loose.length > MOST_WRAPPED_LINES || !table.some(isHeader)) return false;
  const columns = columnsOf(table);
  return loose.every((line, at) => {
    const above = loose[at - 1] ?? table.at(-1) ?? line;
    const isNear = above.page !== line.page || gapBetween(above, line) <= WIDEST_GAP * line.size;
    return isNear && (fitsOneColumn(line, columns) || textOf(line).length <= LONGEST_HEADING);
  });
}

/** A table's headings come again at the top of each page, at times beside the end of a row that the page break cut. */
function withoutRepeatedHeadings(line: Line, table: readonly Line[], loose: readonly Line[]): Line {
  const firstRow = table.findIndex(holdsMoney);
  const lastRow = table.findLast(holdsMoney);
  const opening = table.slice(0, Math.min(firstRow, HEADER_LINES));
  if (!lastRow || lastRow.page === line.page || !opening.some(isHeader)) return line;
  if (loose.some((each) => namesComparables(textOf(each))) || !areWrappedCells(loose, table)) return line;
  const headings = opening.flatMap(({ spans }) => spans).filter(({ text }) => !/\d/.test(text));
  const isHeading = ({ text, left }: Span) =>
    headings.some((each) => each.text === text && Math.abs(each.left - left) < 1);
  const isOfHeader = (span: Span) => isHeading(span) && (roleOf(span.text) !== undefined || isHeader(line));
  return holdsMoney(line) ? line : { ...line, spans: line.spans.filter((span) => !isOfHeader(span)) };
}

/** `loose` are the lines of a single cell's width since the table's last wider one. */
function isNewHeader(line: Line, table: readonly Line[], loose: readonly Line[]): boolean {
  if (!isHeader(line)) return false;
  const isHeaded = table.some(isHeader);
  const isBegun = table.some((each) => hasFigures(asRow(each)));
  const isTight = [...loose, line].every(
    (each, at) => gapBetween(loose[at - 1] ?? table.at(-1) ?? each, each) < 2 * each.size,
  );
  if (!isBegun && table.length < HEADER_LINES && isTight) return false;

  const opening = table.slice(0, HEADER_LINES).map(textOf);
  const followsCutRow = loose.at(-1)?.page !== line.page && areWrappedCells(loose, table);
  const isRepeat =
    opening.includes(textOf(line)) && (followsCutRow || loose.every((each) => opening.includes(textOf(each))));
  // Two wrapped cells of a description may both hold words that headings use.
  const isWrap = isHeaded && !namesValueColumn(line) && areWrappedCells(loose, table);
  return !isRepeat && !isWrap && (loose.length > 1 || isBegun || !isHeaded);
}

function endsTable(loose: readonly Line[], table: readonly Line[]): boolean {
  return (
    (loose.length > MOST_LOOSE_LINES && !areWrappedCells(loose, table)) ||
    loose.some((each) => textOf(each).length > LONGEST_CELL)
  );
}

/** Whether `above` is the first line of a heading that wraps. */
function isUpperLineOf(line: Line, above: Line): boolean {
  const isHeading = textOf(above).length <= LONGEST_HEADING && !textOf(above).endsWith(":") && isHeader(line);
  return gapBetween(above, line) < (isHeading ? 1.3 : 0.9) * line.size;
}

/** Finds tables by their gaps, ruled or not. A table without a header stays in the prose as well. */
export function layOutPages(lines: readonly Line[]): DocumentContent {
  const sheets: Sheet[] = [];
  const prose: Line[] = [];
  let table: Line[] = [];
  let loose: Line[] = [];
  let captions: string[] = [];

  const close = () => {
    const [rowGap, columns] = [rowGapOf(table), columnsOf(table)];
    const isWrapped = (line: Line, at: number) =>
      gapBetween(loose[at - 1] ?? table.at(-1) ?? line, line) < rowGap &&
      fitsOneColumn(line, columns) &&
      !/\p{L}{3}\.$/u.test(textOf(line)) &&
      textOf(line).length < LONGEST_CELL;
    const apart = loose.findIndex((line, at) => !isWrapped(line, at));
    if (table.length > 0) table.push(...loose.splice(0, apart < 0 ? loose.length : apart));
    const isHeaded = table.some(isHeader);
    if (table.length > 1 && isHeaded) sheets.push(sheetOf(table, captions));
    else prose.push(...table);
    prose.push(...loose);
    [table, captions, loose] = [[], loose.slice(-CAPTIONS).map(textOf), []];
  };

  for (const printed of lines) {
    const line = withoutRepeatedHeadings(printed, table, loose);
    if (line.spans.length === 0) continue;
    // A list's number or bullet stands apart from its text, and makes no table.
    if (
      line.spans.length === 1 ||
      (line.spans.length === 2 && /^(?:[\d.]*\.|[•▪-])$/.test(line.spans[0]?.text ?? "") && !table.some(isHeader))
    ) {
      loose.push(line);
      continue;
    }
    if (table.length === 0 || isNewHeader(line, table, loose) || endsTable(loose, table)) {
      const above = loose.at(-1);
      const lifted = above && isUpperLineOf(line, above) ? loose.splice(-1) : [];
      close();
      table.push(...lifted);
    }
    table.push(...loose.splice(0), line);
  }
  close();
  return { sheets, prose: paragraphsOf(prose) };
}
