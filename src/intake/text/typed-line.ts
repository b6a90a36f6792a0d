import { type Cell, EMPTY, magnitude, textCell } from "../grid.js";
import { namesTitle, opensWithProperty } from "../table/vocabulary.js";
import { joinTokens, moneyPositions, type Token, takesNumber } from "./tokens.js";

const LIST_MARK = /^(?:(\d{1,4})[.)](?!\d)|[-–•*·▪●](?= )|•) ?/;
const LOOSE_ENDS =
  /^[\s,;:=|–—-]+|(?:[\s,;:=|–—־-]|\.{2,}|…|(?<=\s)(?:כ|בערך|בסביבות|בשווי|שווי|שווה|בסך|בין|worth|at)(?=[\s:-]|$))+$/g;

export interface TypedLine {
  serial: string;
  name: string;
  values: Cell[];
  notes: string;
}

/** Where a line's value stands. Amounts in thousands look like any number, so then it is the line's last word. */
function valuePositions(tokens: readonly Token[], smallNumbers: boolean): number[] {
  const money = moneyPositions(tokens);
  if (money.length > 0) return money;
  const last = tokens.at(-1);
  if (!last?.figure || tokens.length < 2) return [];
  if (smallNumbers) return namesTitle(joinTokens(tokens)) || takesNumber(tokens.at(-2)) ? [] : [tokens.length - 1];
  return /^\d{1,3},\d{3}$/.test(last.text) ? [tokens.length - 1] : [];
}

/** A row pasted without its header is a name and then bare numbers, which are details. */
function nameLength(tokens: readonly Token[]): number {
  const length = takesNumber(tokens[0]) ? 2 : 1;
  const numbered = /\d/.test(tokens[length - 1]?.text ?? "") && !LIST_MARK.test(tokens[0]?.text ?? "");
  return numbered && tokens.slice(length).every((token) => token.figure) && tokens.length > length + 1
    ? length
    : tokens.length;
}

function asValue(token: Token, name: string, after: string): Cell {
  // `2 מיליון ומאה אלף` goes on past the part that was read.
  if (token.figure?.power && /^(?:ו?-?\d+(?:$| אל)|ו\S+ (?:\S+ )?אלף|ו(?:רבע|מאה|מאתיים))/.test(after)) {
    return { text: `${token.text} ${after}` };
  }
  const dashed = token.figure?.sign === -1 && /^[-–—]/.test(token.text) && opensWithProperty(name);
  return dashed ? textCell(token.text.slice(1)) : token;
}

/** Parts a free line into its name, its amounts and what follows them. */
export function splitLine(tokens: readonly Token[], smallNumbers: boolean): TypedLine {
  const positions = valuePositions(tokens, smallNumbers);
  const first = positions[0] ?? tokens.length;
  const cut = positions.length > 0 ? nameLength(tokens.slice(0, first)) : first;
  const trim = (text: string) => (positions.length > 0 ? text.replace(LOOSE_ENDS, "") : text);

  const opening = joinTokens(tokens.slice(0, cut));
  const isFootnote = positions.length === 0 && opening.startsWith("*");
  const [mark = "", serial = ""] = (!isFootnote && LIST_MARK.exec(opening)) || [];
  const before = trim(opening.slice(mark.length));
  const after = joinTokens(tokens.filter((_, at) => at > first && !positions.includes(at)));
  const notes = trim(`${joinTokens(tokens.slice(cut, first))} ${after}`.trim());
  const name = before || notes || serial;
  const amounts = positions.map((at) => asValue(tokens[at] ?? EMPTY, name, after));
  // Amounts with only numbers between them may be columns. With words between them, they tell some story.
  const worded = tokens.slice(first, positions.at(-1)).some(({ figure, fault }) => !figure && !fault);
  const values: Cell[] = worded && amounts.length > 1 ? [{ text: joinTokens(amounts), fault: "several" }] : amounts;
  return { serial, name, values, notes: before ? notes : "" };
}

export function largestValue({ values }: TypedLine): Cell {
  return values.reduce(
    (largest, value) => (magnitude(value) > magnitude(largest) ? value : largest),
    values[0] ?? EMPTY,
  );
}
