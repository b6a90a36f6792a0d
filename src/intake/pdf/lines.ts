import { tidy } from "../characters.js";

/** A piece of text as a PDF draws it. `y` grows down the page, and `size` is its font's. */
export interface Piece {
  text: string;
  isRightToLeft: boolean;
  left: number;
  right: number;
  y: number;
  size: number;
}

/** Text with no wide gap in it, in reading order. */
export type Span = Pick<Piece, "text" | "left" | "right">;

export interface Line {
  page: number;
  y: number;
  size: number;
  /** In reading order. */
  spans: Span[];
}

// Each is a part of the font's size.
const SAME_LINE = 0.45;
const WORD_GAP = 0.16;
const COLUMN_GAP = 0.8;
const FOOTNOTE_MARK = 0.78;

const HEBREW = /[א-ת]/;
const LEFT_TO_RIGHT_RUN =
  /\d{1,3}(?: \d{3}){2,}(?![\d,.])|[A-Za-z\d]+(?:(?:[.,:/@-]|(?<=[A-Za-z]) (?=[A-Za-z]))[A-Za-z\d]+)*%?/g;

/** Turns a Hebrew line from the order on the page to the order of reading, or back. Numbers and Latin keep theirs. */
function flipped(text: string): string {
  const parts: string[] = [];
  let done = 0;
  for (const { index, 0: run } of text.matchAll(LEFT_TO_RIGHT_RUN)) {
    parts.push(...text.slice(done, index), run);
    done = index + run.length;
  }
  return [...parts, ...text.slice(done)].reverse().join("");
}

/** Some writers store a bracket's shape and some its meaning. */
export function withBracketsRighted(text: string): string {
  const isMirrored = /^[^(]*\)[^)]*\(/.test(text) || /(?:^| )\)\S/.test(text);
  return isMirrored ? text.replace(/[()]/g, (bracket) => (bracket === "(" ? ")" : "(")) : text;
}

function spansOf(row: Piece[], size: number, isHebrewPage: boolean): Span[] {
  const spans: Span[] = [];
  let last: Piece | undefined;
  for (const piece of row.sort((a, b) => a.left - b.left)) {
    // Bold is sometimes made by drawing the text twice, and a raised footnote mark would pass for one more digit.
    const isEcho = last?.text === piece.text && piece.left - last.left < WORD_GAP * size;
    if (isEcho || (piece.size < FOOTNOTE_MARK * size && /^[\d*]{1,2}$/.test(piece.text))) continue;
    const shown = piece.isRightToLeft ? flipped(piece.text) : piece.text;
    const span = spans.at(-1);
    const gap = span ? piece.left - span.right : Number.POSITIVE_INFINITY;
    if (!span || gap > COLUMN_GAP * size) spans.push({ text: shown, left: piece.left, right: piece.right });
    else
      Object.assign(span, {
        text: span.text + (gap > WORD_GAP * size ? " " : "") + shown,
        right: Math.max(span.right, piece.right),
      });
    last = piece;
  }
  const isFlipped = (text: string) => HEBREW.test(text) || (isHebrewPage && !/[A-Za-z]/.test(text));
  const read = spans.map((span) => ({ ...span, text: tidy(isFlipped(span.text) ? flipped(span.text) : span.text) }));
  return (isHebrewPage ? read.reverse() : read).filter(({ text }) => text !== "");
}

/** Puts a page's text together by position alone, since a PDF may draw one number in pieces and in any order. */
export function linesOf(pieces: readonly Piece[], page: number, isHebrew: boolean): Line[] {
  const rows: { y: number; size: number; pieces: Piece[] }[] = [];
  // The largest text sets a line's place, and smaller text joins the nearest.
  for (const piece of pieces.toSorted((a, b) => b.size - a.size || a.y - b.y)) {
    const row = rows.find(({ y, size }) => Math.abs(y - piece.y) <= SAME_LINE * size);
    if (row) row.pieces.push(piece);
    else rows.push({ y: piece.y, size: piece.size, pieces: [piece] });
  }
  return rows
    .sort((a, b) => a.y - b.y)
    .map(({ y, size, pieces: row }) => ({ page, y, size, spans: spansOf(row, size, isHebrew) }))
    .filter(({ spans }) => spans.length > 0);
}

export function textOf({ spans }: Line): string {
  return spans.map(({ text }) => text).join(" ");
}

export function overlap(one: Span, other: Span): boolean {
  return one.left < other.right && other.left < one.right;
}
