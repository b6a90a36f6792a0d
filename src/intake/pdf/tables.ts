import type { DocumentContent, Paragraph, Row, Sheet } from "../grid.js";
import { MOST_COLUMNS, MOST_ROWS, textCell } from "../grid.js";
import { tooManyRows } from "../problems.js";
import { hasFigures, isLabels } from "../table/header.js";
import { roleOf } from "../table/vocabulary.js";
import type { Line, Span } from "./lines.js";
import { textOf, withBracketsRighted } from "./lines.js";

/** The lines of one paragraph or one cell are at most this far apart, as a part of the font's size. */
const LINE_PITCH = 1.5;
const MOST_LOOSE_LINES = 3;
const MOST_WRAPPED_LINES = 16;
const HEADER_LINES = 3;
const LONGEST_CELL = 60;
const CAPTIONS = 3;

const asRow = ({ spans }: Line): Row => ({ number: 0, cells: spans.map(({ text }) => textCell(text)) });
const gapBetween = (above: Line, below: Line) =>
  above.page === below.page ? below.y - above.y : Number.POSITIVE_INFINITY;

export function holdsMoney(line: Line): boolean {
  return /\d{5}|\d[,. ]\d{3}(?!\d)|\d ?(?:מי?ליון|אלף)/.test(textOf(line));
}

export function isHeader(line: Line): boolean {
  const row = asRow(line);
  return isLabels(row) && row.cells.filter(({ text }) => text.length < 40 && roleOf(text)).length >= 2;
}

const namesMoney = ({ spans }: Line) =>
  spans.some(({ text }) => /^(?:value|rate|otherMoney)$/.test(roleOf(text) ?? ""));

/** Joins the lines of cells that wrap. Where rows lie as close as a cell's lines do, nothing tells them apart, and none are joined. */
function rowsOf(lines: readonly Line[], isAnchor: (line: Line) => boolean): Line[][] {
  const pitches = lines.flatMap((line, at) =>
    at > 0 && isAnchor(line) && isAnchor(lines[at - 1] ?? line) ? gapBetween(lines[at - 1] ?? line, line) : [],
  );
  const rowPitch = Math.min(...pitches);
  const groups: Line[][] = [];
  for (const line of lines) {
    const group = groups.at(-1);
    const above = group?.at(-1);
    if (group && above && gapBetween(above, line) <= Math.min(LINE_PITCH * line.size, 0.92 * rowPitch))
      group.push(line);
    else groups.push([line]);
  }
  const isOneRow = (group: Line[]) =>
    group.filter(isAnchor).length <= Number(!group.some((line) => isHeader(line) && namesMoney(line)));
  return groups.flatMap((group) => (isOneRow(group) ? [group] : group.map((line) => [line])));
}

/** Columns are where the fullest rows put their text. Any other text that overlaps none of them makes one more. */
function columnsOf(lines: readonly Line[]): Span[] {
  const columns: Span[] = [];
  for (const span of lines
    .toSorted((a, b) => b.spans.length - a.spans.length)
    .flatMap(({ spans }) => (spans.length > 1 ? spans : []))) {
    const [column, another] = columns.filter(({ left, right }) => left < span.right && span.left < right);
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

function sheetOf(lines: readonly Line[], captions: string[]): Sheet {
  const columns = withHeadingsJoined(columnsOf(lines), lines);
  const isAnchor = lines.some(holdsMoney) ? holdsMoney : (line: Line) => hasFigures(asRow(line));
  const rows = rowsOf(lines, isAnchor).map((group, at): Row => {
    const texts = columns.map((): string[] => []);
    for (const span of group.flatMap(({ spans }) => spans)) {
      const overlaps = columns.map(({ left, right }) => Math.min(right, span.right) - Math.max(left, span.left));
      texts[overlaps.indexOf(Math.max(...overlaps))]?.push(span.text);
    }
    return {
      number: at + 1,
      page: group[0]?.page,
      cells: texts.map((parts) => textCell(withBracketsRighted(parts.join("\n")))),
    };
  });
  if (rows.length > MOST_ROWS || columns.length > MOST_COLUMNS) throw tooManyRows();
  return { name: "", rows, captions };
}

/** A line runs on if it filled the page's width, or stops where no sentence can. */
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

/** Cells that are centred in a tall row put many lines of their own between one value and the next. */
function areWrappedCells(loose: readonly Line[], table: readonly Line[]): boolean {
  if (loose.length > MOST_WRAPPED_LINES || !table.some(isHeader)) return false;
  const columns = columnsOf(table);
  return loose.every((line, at) => {
    const above = loose[at - 1] ?? table.at(-1) ?? line;
    const under = columns.filter(({ left, right }) =>
      line.spans.some((span) => left < span.right && span.left < right),
    );
    return under.length === 1 && (above.page !== line.page || gapBetween(above, line) <= 2 * LINE_PITCH * line.size);
  });
}

/** Finds tables by their gaps, ruled or not. A table without a header stays in the prose as well. */
export function layOutPages(lines: readonly Line[]): DocumentContent {
  const sheets: Sheet[] = [];
  const prose: Line[] = [];
  let table: Line[] = [];
  let loose: Line[] = [];
  let captions: string[] = [];

  const close = () => {
    const isWrapped = (line: Line, at: number) =>
      gapBetween(loose[at - 1] ?? table.at(-1) ?? line, line) <= LINE_PITCH * line.size &&
      textOf(line).length < LONGEST_CELL;
    const apart = loose.findIndex((line, at) => !isWrapped(line, at));
    if (table.length > 0) table.push(...loose.splice(0, apart < 0 ? loose.length : apart));
    const isHeaded = table.some(isHeader);
    if (table.length > 1 && isHeaded) sheets.push(sheetOf(table, captions));
    else prose.push(...table);
    prose.push(...loose);
    [table, captions, loose] = [[], loose.slice(-CAPTIONS).map(textOf), []];
  };

  for (const line of lines) {
    // A list's number or bullet stands apart from its text, and makes no table.
    if (
      line.spans.length === 1 ||
      (line.spans.length === 2 && /^(?:[\d.]*\.|[•▪-])$/.test(line.spans[0]?.text ?? "") && !table.some(isHeader))
    ) {
      loose.push(line);
      continue;
    }
    const header = table.find(isHeader);
    const opening = table.slice(0, HEADER_LINES).map(textOf);
    const isRepeat = [...loose, line].every((each) => opening.includes(textOf(each)));
    // Two wrapped cells of a description may both hold words that headings use.
    const isWrap = header !== undefined && line.spans.length < header.spans.length && !namesMoney(line);
    const isNewHeader =
      isHeader(line) &&
      !isRepeat &&
      !isWrap &&
      (loose.length > 1 || table.some((each) => hasFigures(asRow(each))) || !header);
    const isBroken =
      (loose.length > MOST_LOOSE_LINES && !areWrappedCells(loose, table)) ||
      loose.some((each) => textOf(each).length > LONGEST_CELL);
    if (table.length === 0 || isNewHeader || isBroken) {
      // The upper line of a heading that wraps.
      const above = loose.at(-1);
      const lifted = above && gapBetween(above, line) < 0.9 * line.size ? loose.splice(-1) : [];
      close();
      table.push(...lifted);
    }
    table.push(...loose.splice(0), line);
  }
  close();
  return { sheets, prose: paragraphsOf(prose) };
}
