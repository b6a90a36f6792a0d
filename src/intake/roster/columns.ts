import { fold, wordPattern } from "../characters.js";
import { type Cell, cellAt, EMPTY, filledCells, isFilled, type Row } from "../grid.js";
import { parseShare, type WrittenShare } from "../share-forms.js";
import { opensWithTotal, roleOf } from "../table/vocabulary.js";

const PERSON =
  "ה?(?:בעלים|בעל(?:י)? ה?(?:זכות|זכויות|דירה|נכס)|יורש(?:ים|/ת)?|שותף|שותפים|דייר(?:ים)?)|owners?|heirs?|partners?";
const NAME_PART = "שם (?:פרטי|ה?משפחה)|(?:first|last|family) name|surname";
const NAME_HEADER = new RegExp(
  `^(?:(?:שם|שמות)(?: מלא| ומשפחה| (?:${PERSON}))?|${PERSON}|(?:full |(?:${PERSON})(?:'s)? )?names?|${NAME_PART}):?$`,
);
const SHARE_HEADER = wordPattern(
  "ה?חלק|חלקים|אחוז|אחוזים|בעלות|שיעור|%|shares?|percent|percentage|fraction|ownership|stake",
);
const HEADER_ROWS_TRIED = 15;

export function isNameHeader({ text }: Cell): boolean {
  return NAME_HEADER.test(fold(text));
}

export function shareIn({ text, stored, fault }: Cell): WrittenShare | undefined {
  // Whether 1/3 became the first of March or the third of January depends on the computer that it was typed on.
  if (fault) return undefined;
  if (stored === undefined) return parseShare(text);
  return parseShare(text.includes("%") ? `${Number((stored * 100).toFixed(12))}%` : String(Number(stored.toFixed(14))));
}

/** Whether a cell is meant as a share, even if it is a wrong one. */
export function looksLikeShare(cell: Cell): boolean {
  return shareIn(cell)?.bare === false || /^(?:\d[\d.,]*(?:%|\/\d+) ?)+$/.test(cell.text);
}

export function isTotalRow(row: Row): boolean {
  return row.cells.some(({ text }) => opensWithTotal(text));
}

export function addsUpToWhole(rows: readonly Row[], column: number): boolean {
  const shares = rows
    .filter((row) => !isTotalRow(row))
    .map((row) => shareIn(cellAt(row, column))?.value.toNumber() ?? 0);
  return Math.abs(shares.reduce((sum, share) => sum + share, 0) - 1) < 0.015;
}

export interface ShareColumn {
  cellOf(row: Row): Cell;
  /** Its header says that its bare numbers are percentages. */
  inPercent: boolean;
}

export interface RosterLayout {
  body: Row[];
  /** One column, or those of a first and a family name. */
  names: number[];
  shares: ShareColumn[];
}

export function layOut(rows: readonly Row[]): RosterLayout {
  const headers = rows
    .slice(0, HEADER_ROWS_TRIED)
    .filter((row) => row.cells.some(isNameHeader) && !row.cells.some(shareIn));
  const header = headers.find((row) => filledCells(row).length > 1) ?? headers[0];
  const body = rows.filter((row) => row.number > (header?.number ?? 0));
  const indexes = Array.from({ length: Math.max(0, ...rows.map(({ cells }) => cells.length)) }, (_, index) => index);
  const label = (index: number) => fold(header ? cellAt(header, index).text : "");
  const labelled = (pattern: RegExp) => indexes.filter((index) => pattern.test(label(index)));
  const mostly = (index: number, test: (cell: Cell) => unknown) => {
    const cells = body.map((row) => cellAt(row, index)).filter(isFilled);
    return cells.filter(test).length * 2 > cells.length;
  };

  const parts = labelled(new RegExp(NAME_PART));
  const texts = indexes.filter((index) =>
    mostly(index, (cell) => /\p{L}/u.test(cell.text) && !cell.fault && !shareIn(cell)),
  );
  const names = parts.length > 1 ? parts : [...labelled(NAME_HEADER), ...texts].slice(0, 1);

  // The land registry gives a share as two columns.
  const [top] = labelled(/מונה|numerator/);
  const [bottom] = labelled(/מכנה|denominator/);
  if (top !== undefined && bottom !== undefined && top !== bottom) {
    const cellOf = (row: Row) =>
      isFilled(cellAt(row, top)) ? { text: `${cellAt(row, top).text}/${cellAt(row, bottom).text}` } : EMPTY;
    return { body, names, shares: [{ cellOf, inPercent: false }] };
  }
  const others = indexes.filter((index) => !names.includes(index) && roleOf(label(index)) !== "code");
  const candidates = [
    labelled(SHARE_HEADER),
    others.filter((index) => mostly(index, (cell) => looksLikeShare(cell) || (!header && cell.fault))),
    others.filter((index) => (header ? addsUpToWhole(body, index) : index > (names[0] ?? 0) && mostly(index, shareIn))),
  ];
  const shares = (candidates.find(({ length }) => length > 0) ?? []).map((index) => ({
    cellOf: (row: Row) => cellAt(row, index),
    inPercent: /%|אחוז|percent/.test(label(index)),
  }));
  return { body, names, shares };
}
