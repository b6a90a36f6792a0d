import { columnLetter, filledCells, type Row, rowText, type Sheet } from "../grid.js";
import {
  continuesHeader,
  groupsHeader,
  type Heading,
  hasFigures,
  headerStrength,
  headingsOf,
  isLabels,
  sameLabels,
} from "./header.js";
import { unfolded, upright } from "./reshape.js";
import { mayEndInValue, namesComparables, namesValue, opensWithProperty, roleOf } from "./vocabulary.js";

export interface Column extends Heading {
  index: number;
  letter: string;
  hidden: boolean;
}

export interface Table {
  sheet: Sheet;
  /** The text above the table, the nearest last. */
  titles: string[];
  headed: boolean;
  columns: Column[];
  body: Row[];
}

interface Block {
  above: Row[];
  header: Row[];
  body: Row[];
}

const isData = (row: Row) => filledCells(row).length >= 2 && hasFigures(row) && !headerStrength(row);
const isLone = (row: Row) => filledCells(row).length === 1 && !hasFigures(row);
/** Takes the headings off the end of some rows, since they belong to the table that follows. */
function takeTitles(rows: Row[]): Row[] {
  const isTitle = (row: Row) => isLone(row) && !opensWithProperty(rowText(row));
  return rows.splice(rows.findLastIndex((row) => !isTitle(row)) + 1);
}

/** Cuts a sheet wherever a new header starts. A header that is repeated, as on each page, starts nothing. */
function blocksOf(rows: readonly Row[]): Block[] {
  let block: Block = { above: [], header: [], body: [] };
  const blocks = [block];
  for (const [at, row] of rows.entries()) {
    const lastHeader = block.header.at(-1);
    if (lastHeader && block.body.length === 0 && block.header.length < 3 && continuesHeader(lastHeader, row)) {
      block.header.push(row);
      continue;
    }
    const labels = isLabels(row);
    const repeated = labels && block.header.some((header) => sameLabels(header, row));
    const previous = block.body.at(-1);
    if (repeated && !(previous && isLone(previous) && namesComparables(rowText(previous)))) continue;
    const known = labels ? filledCells(row).filter(({ text }) => roleOf(text)).length : 0;
    const afterGap = previous !== undefined && (isLone(previous) || previous.number < row.number - 1);
    const started = labels && block.body.some(isData);
    const starts = started
      ? known >= 2 && (afterGap || headerStrength(row) > 0) && rows.slice(at + 1, at + 5).some(isData)
      : headerStrength(row) > (lastHeader && !afterGap && previous ? 1 : 0);
    if (!starts) {
      block.body.push(row);
      continue;
    }
    const header = previous && groupsHeader(previous, row) ? [...block.body.splice(-1), row] : [row];
    const above = started && lastHeader ? takeTitles(block.body) : [...block.above, ...block.header, ...block.body];
    if (!started) block.body = [];
    block = { above, header, body: [] };
    blocks.push(block);
  }
  return blocks;
}

/** Where no header names a value, the row above the first numbers may still be a header. */
function withWeakHeader({ body }: Block): Block {
  const start = body.findIndex(isData);
  const at = body.findLastIndex((row, index) => index < start && !isLone(row));
  const header = body[at];
  const isName = ({ text }: { text: string }) =>
    opensWithProperty(text) && text.includes(" ") && !/מס|no|num|name/i.test(text);
  if (header && isLabels(header) && !filledCells(header).slice(0, 1).some(isName)) {
    return { above: body.slice(0, at), header: [header], body: body.slice(at + 1) };
  }
  return withoutHeader(body, start);
}

/** What looks like a property stays in the body, so that a missing value is noticed in the first row too. */
function withoutHeader(rows: Row[], firstData: number): Block {
  const looksLikeProperty = (text: string) =>
    (opensWithProperty(text) && (/\d/.test(text) || !namesValue(text))) ||
    /^\d{1,3}(?: |$)/.test(text) ||
    mayEndInValue(text);
  const start = rows.findIndex((row, at) => at >= firstData || looksLikeProperty(rowText(row)));
  return { above: rows.slice(0, start), header: [], body: rows.slice(start) };
}

function toTable(sheet: Sheet, block: Block): Table {
  const [only, ...more] = block.header;
  const stacked = only && more.length === 0 ? unfolded(only, block.body) : undefined;
  const header = stacked ? [stacked.header] : block.header;
  const body = stacked?.body ?? block.body;
  const width = Math.max(...[...header, ...body].map(({ cells }) => cells.length));
  const columns = headingsOf(header, width).map(({ label, role }, index) => ({
    index,
    label,
    role: sheet.typed?.[index] ?? role,
    ...(sheet.columns?.[index] ?? { letter: columnLetter(index), hidden: false }),
  }));
  return {
    sheet,
    titles: [...(sheet.captions ?? []), ...block.above.map((row) => rowText(row))],
    headed: header.length > 0,
    columns,
    body,
  };
}

/** Every table of a sheet, whether or not it is an appraisal. */
export function tablesOf(original: Sheet): Table[] {
  const sheet = upright(original);
  if (sheet.typed) {
    const start = sheet.rows.findIndex((row) =>
      row.cells.some((cell, at) => sheet.typed?.[at] === "value" && cell.text),
    );
    return start < 0 ? [] : [toTable(sheet, withoutHeader(sheet.rows, start))];
  }
  return blocksOf(sheet.rows)
    .filter(({ header, body }) => (header.length > 0 ? body.length > 0 : body.some(isData)))
    .map((block) => toTable(sheet, block.header.length > 0 ? block : withWeakHeader(block)));
}
