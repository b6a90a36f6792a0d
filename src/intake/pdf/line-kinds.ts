import type { Row } from "../grid.js";
import { textCell } from "../grid.js";
import { isLabels } from "../table/header.js";
import { roleOf } from "../table/vocabulary.js";
import type { Line } from "./lines.js";
import { textOf } from "./lines.js";

export const asRow = ({ spans }: Line): Row => ({ number: 0, cells: spans.map(({ text }) => textCell(text)) });
export const gapBetween = (above: Line, below: Line) =>
  above.page === below.page ? below.y - above.y : Number.POSITIVE_INFINITY;

export function holdsMoney(line: Line): boolean {
  return /\d{5}|\d[,. ]\d{3}(?!\d)|\d ?(?:מי?ליון|אלף)/.test(textOf(line));
}

/** A currency sign that has wrapped under its amount heads nothing. */
const headingRole = (text: string) => (text.length < 40 && /\p{L}/u.test(text) ? roleOf(text) : undefined);

export function isHeader(line: Line): boolean {
  return isLabels(asRow(line)) && line.spans.filter(({ text }) => headingRole(text)).length >= 2;
}

export function namesValueColumn({ spans }: Line): boolean {
  return spans.some(({ text }) => headingRole(text) === "value" && !/^ש["״]ח$/.test(text));
}
