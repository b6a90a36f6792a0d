import { fold, tidy } from "../characters.js";
import { type Cell, EMPTY, magnitude, PLAUSIBLE_VALUE, textCell } from "../grid.js";
import { currenciesIn, namesNumber, type Role, roleOf, unitIn } from "../table/vocabulary.js";
import { joinTokens, type Token } from "./tokens.js";

/** A column of a table whose tabs became spaces. */
export interface SpacedColumn {
  label: string;
  role: Role | undefined;
  /** `text` may run over several words; the others take exactly one token. */
  kind: "value" | "number" | "word" | "text";
}

/** Words that open a label and need another after them, and words that tie two together. */
const OPENS = /^(?:תת|שנת|תאריך|הערכת|דמי|שכר|יתרת|מקדם|סה"כ|sub|appraised|appraiser|estimated|market|total)$/;
const LINKS = /^(?:לפי|ללא|לפני|אחרי|לאחר|per|of|in|by|incl\.?|excl\.?|\/)$/;
const TRAILS =
  /^(?:[(/]|[בל]?-?מ"?ר|למטר|כולל|מע"מ|vat|[בל]?שמאי|בני?יה|ה(?:דירה|נכס|יחידה|חנות|בניין)|sq|m2|m²|built|per$)/;
const MAY_LEAD = /^(?:מס['.]?|מספר|שם|סוג|תי?אור|כתובת|שטח|שווי|מחיר)$/;
const MAY_TRAIL = /^(?:no\.?|number|#|id|name|type|area)$/;

function kindOf(label: string, role: Role | undefined): SpacedColumn["kind"] {
  if (role === "value" || role === "rate" || role === "otherMoney") return role === "value" ? "value" : "number";
  if (role === "name" && namesNumber(label)) return "word";
  return role === "name" || role === "address" || role === "description" || role === "notes" ? "text" : "word";
}

function segment(words: readonly string[], joinPairs: boolean, joinUnknown: boolean): SpacedColumn[] {
  const labels: string[] = [];
  for (const [at, word] of words.entries()) {
    const [previous, current] = [fold(words[at - 1] ?? ""), fold(word)];
    const role = roleOf(word);
    const isUnit = unitIn(word, "inHeader") !== undefined || currenciesIn(word).length > 0;
    const afterNumber = namesNumber(previous) && (role === "measure" || role === "floor" || role === "building");
    const pair =
      (MAY_LEAD.test(previous) && (role === "name" || afterNumber)) ||
      (MAY_TRAIL.test(current) &&
        (current === "area" ? previous === "floor" && joinUnknown : roleOf(previous) === "name"));
    const isDate = current === "date" && /^(?:valuation|appraisal)$/.test(previous);
    const unclosed = /\([^)]*$/.test(labels.at(-1) ?? "");
    const joins =
      unclosed ||
      isDate ||
      (MAY_LEAD.test(previous) && /^ה?(?:רכישה|קניי?ה|מכירה|עסקה)$/.test(current)) ||
      OPENS.test(previous) ||
      LINKS.test(previous) ||
      LINKS.test(current) ||
      TRAILS.test(current) ||
      isUnit ||
      current.length === 1;
    if (at > 0 && (joins || (joinPairs && pair) || (joinUnknown && !role && !OPENS.test(current))))
      labels.push(`${labels.pop()} ${word}`);
    else labels.push(word);
  }
  const columns: SpacedColumn[] = [];
  for (const label of labels) {
    const role = roleOf(label);
    const column = { label, role, kind: kindOf(label, role) };
    // Nothing tells where one column of text ends and the next begins.
    if (column.kind !== "text" || columns.at(-1)?.kind !== "text") columns.push(column);
  }
  return columns;
}

/** The ways that a line may be a header, the likeliest first. None if it names no value beside another column. */
export function headerReadings(line: string): SpacedColumn[][] {
  const words = tidy(line).split(" ");
  if (words.length > 40) return [];
  return [
    segment(words, true, true),
    segment(words, false, true),
    segment(words, true, false),
    segment(words, false, false),
  ].filter(
    (columns) => columns.some(({ role }) => role === "value") && columns.some(({ role }) => role && role !== "value"),
  );
}

function fits({ kind, role }: SpacedColumn, token: Token): boolean {
  if (kind === "value") return token.figure !== undefined || token.fault !== undefined;
  if (kind === "number") return token.figure !== undefined;
  return role === "code" || (magnitude(token) < PLAUSIBLE_VALUE && token.fault !== "several");
}

/** Lays a line's tokens out under the columns, if there is just one way that puts its values. */
export function align(tokens: readonly Token[], columns: readonly SpacedColumn[]): Cell[] | undefined {
  const layouts: Token[][][] = [];
  const deadEnds = new Set<number>();
  const place = (column: number, at: number, taken: Token[][]): void => {
    const current = columns[column];
    if (!current && at === tokens.length) layouts.push(taken);
    const state = column * 1_000 + at;
    if (!current || deadEnds.has(state) || layouts.length > 8) return;
    const found = layouts.length;
    const most = current.kind === "text" ? tokens.length - at : 1;
    for (let length = 1; length <= most; length++) {
      const token = tokens[at + length - 1];
      if (!token || !fits(current, token)) break;
      place(column + 1, at + length, [...taken, tokens.slice(at, at + length)]);
    }
    // Empty cells at the end of a row leave no trace.
    const mayBeEmpty = current.role === "notes" || (at === tokens.length && current.kind !== "value");
    if (mayBeEmpty) place(column + 1, at, [...taken, []]);
    if (layouts.length === found) deadEnds.add(state);
  };
  place(0, 0, []);

  const valuesOf = (layout: Token[][]) => layout.filter((_, column) => columns[column]?.kind === "value").flat();
  // Where several layouts fit, the fullest one lost no cell.
  const emptyCells = (layout: Token[][]) => layout.filter((cell) => cell.length === 0).length;
  // A name is never several bare numbers: the others are cells that slipped into it.
  const isSlipped = (cell: Token[]) => cell.length > 1 && cell.every(({ text }) => /^[\d.]+$/.test(text));
  const sound = layouts.filter((each) => !each.some(isSlipped));
  const likely = sound.length > 0 ? sound : layouts;
  const [layout] = likely.toSorted((one, other) => emptyCells(one) - emptyCells(other));
  if (!layout || likely.some((other) => valuesOf(other).some((token, at) => token !== valuesOf(layout)[at]))) {
    return undefined;
  }
  return layout.map((cell) =>
    cell.length > 1 && !isSlipped(cell) ? textCell(joinTokens(cell).replace(/[\s:=–—-]+$/, "")) : (cell[0] ?? EMPTY),
  );
}
