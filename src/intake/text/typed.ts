import { remark } from "../../division/remark.js";
import { excerpt, tidy } from "../characters.js";
import { type Cell, cellAt, EMPTY, magnitude, PLAUSIBLE_VALUE, type Row, type Sheet, textCell } from "../grid.js";
import type { Inquiry } from "../inquiry.js";
import { namesDebt } from "../table/burdens.js";
import { namesTotal, opensWithProperty, unitIn } from "../table/vocabulary.js";
import { joinBlocks } from "./blocks.js";
import { isStruck } from "./chat-lines.js";
import { groupings, longerIsPlain } from "./spaced-digits.js";
import { align, headerReadings, type SpacedColumn } from "./spaced-table.js";
import { joinTokens, moneyPositions, type Token, takesNumber, tokenize, toToken } from "./tokens.js";
import { largestValue, splitLine, type TypedLine } from "./typed-line.js";

const LINES_TRIED = 30;

interface Line {
  number: number;
  text: string;
  /** One way to part it into tokens, or two. */
  ways: Token[][];
}

interface Header {
  line: Line;
  columns: SpacedColumn[];
}

function findHeader(lines: readonly Line[]): Header | undefined {
  let best: (Header & { aligned: number }) | undefined;
  for (const [index, line] of lines.slice(0, LINES_TRIED).entries()) {
    if (line.ways.some((tokens) => moneyPositions(tokens).length > 0)) break;
    const below = lines
      .slice(index + 1, index + LINES_TRIED)
      .filter(({ text }) => /\d/.test(text) && !namesTotal(text));
    for (const columns of headerReadings(line.text)) {
      const aligned = below.filter(({ ways }) => ways.some((tokens) => align(tokens, columns))).length;
      const better = !best || aligned > best.aligned || (aligned === best.aligned && best.line !== line);
      if (better && aligned * 2 >= below.length && aligned > 0) best = { line, columns, aligned };
    }
  }
  return best;
}

/** Settles each line's tokens, by its header where there is one, else by asking. */
function settle(lines: readonly Line[], header: Header | undefined, inquiry: Inquiry): Token[][] {
  const open = lines.map(({ ways, text }) => {
    const fitting = header ? ways.filter((tokens) => align(tokens, header.columns)) : [];
    if (fitting.length === 1) return fitting;
    const [longer = [], shorter] = ways;
    return shorter && !longerIsPlain(longer, shorter) && !(namesTotal(text) && !longer.at(-2)?.figure)
      ? ways
      : [longer];
  });
  let doubtsLeft = open.filter((ways) => ways.length > 1).length;
  let forAll: number | undefined;

  return open.map((ways, index) => {
    if (ways.length === 1 || forAll !== undefined) return ways[ways.length === 1 ? 0 : (forAll ?? 0)] ?? [];
    const { number, text } = lines[index] ?? { number: 0, text: "" };
    const scopes = --doubtsLeft > 0 ? [false, true] : [false];
    const options = scopes.flatMap((all) =>
      ways.map((tokens, way) => {
        const split = splitLine(tokens, false);
        const args = { name: excerpt(split.name, 16), amount: magnitude(largestValue(split)) };
        const label = remark(all ? "intake-option-split-all" : "intake-option-split", args);
        return { value: `${all ? "all" : "one"}-${way}`, label, way, all };
      }),
    );
    const question = remark("intake-ask-split", { row: number, text: excerpt(text) });
    const { way, all } = inquiry.choose(`line-${number}`, question, options);
    if (all) forAll = way;
    return ways[way] ?? [];
  });
}

/** A line that does not fill its header's columns, such as a total, still has a name and a value. */
function underHeader(tokens: readonly Token[], split: TypedLine, { columns }: Header): Cell[] {
  const aligned = !namesTotal(split.name) && split.values.length > 0 && align(tokens, columns);
  if (aligned) return aligned;
  const valueColumns = columns.filter(({ kind }) => kind === "value");
  const large = split.values.filter((value) => value.fault || magnitude(value) >= PLAUSIBLE_VALUE);
  // A lone small amount may be the price per metre of a row whose value is missing.
  const hasOtherMoney = columns.some(({ kind }) => kind === "number") && !namesTotal(split.name);
  const values = large.length > 0 || hasOtherMoney ? large : split.values;
  const nameColumn =
    columns.find(({ role }) => role === "name") ?? columns.find(({ kind }) => kind === "text") ?? columns[0];
  // Among small numbers, nothing but its place under the header shows which one is the value.
  const isGuess =
    large.length === 0 && !namesTotal(split.name) && columns.some(({ role }) => role === "measure" || role === "floor");
  const whole = values.length !== valueColumns.length || isGuess;
  const name = textCell(whole ? joinTokens(tokens) : split.name);
  return columns.map((column) =>
    column === nameColumn ? name : (!whole && values[valueColumns.indexOf(column)]) || EMPTY,
  );
}

function withoutHeader(splits: readonly TypedLine[]): { typed: NonNullable<Sheet["typed"]>; cells: Cell[][] } {
  const counts = splits
    .filter(({ values, name }) => values.length > 0 && !namesTotal(name))
    .map(({ values }) => values.length);
  // Only when every line has the same number of amounts are they columns.
  const width = counts.length > 1 && counts.every((count) => count === counts[0]) ? (counts[0] ?? 1) : 1;
  const cells = splits.map(({ serial, name, values, notes }) => {
    const several: Cell = { text: joinTokens(values), fault: "several" };
    const padded = Array.from({ length: width }, (_, at) => values[at - width + values.length] ?? EMPTY);
    return [textCell(serial), textCell(name), ...(values.length > width ? [several] : padded), textCell(notes)];
  });
  return { typed: ["serial", "name", ...Array.from({ length: width }, () => "value" as const), "notes"], cells };
}

/** `דירה בחיפה 1,400,000 עם משכנתא 400,000` is a property, and then a row about its debt. */
function withDebtApart(tokens: Token[]): Token[][] {
  const [value = 0, debt = 0, another] = moneyPositions(tokens);
  const word = tokens.findIndex(({ text }, at) => at > value && at < debt && namesDebt(text));
  if (word < 0 || another !== undefined || !namesDebt(joinTokens(tokens.slice(value, debt)))) return [tokens];
  const bare = tokens.slice(word).map((token) => toToken(token.text.replace(/[()]/g, "")));
  return [tokens.slice(0, value + 1), bare];
}

function lastWordOfName({ ways: [tokens = []] }: Line): string | undefined {
  return tokens[(moneyPositions(tokens)[0] ?? 0) - 1]?.text;
}

/** Stops at the first name that does not, since it is asked for every line of a list. */
function endInNumbers(lines: readonly Line[]): boolean {
  return (
    lines.every((line) => /^\d+$/.test(lastWordOfName(line) ?? "0")) &&
    lines.some((line) => lastWordOfName(line) !== undefined)
  );
}

/** In `דירה 2 מיליון וחצי` the 2 may number the flat. That is so where it follows such a word, is large, or ends the other names. */
function withNumberInName({ ways }: Line, all: readonly Line[]): Token[][] {
  const [tokens = [], another] = ways;
  const place = tokens.findIndex(({ text }) => /^\d{1,3} מי?ליון/.test(text));
  const [, number = "", amount = ""] = /^(\d+) (.*)/.exec(tokens[place]?.text ?? "") ?? [];
  if (another || place < 1 || /\d|[-–:=,]$/.test(tokens[place - 1]?.text ?? "")) return ways;
  const isNumbered =
    takesNumber(tokens[place - 1]) ||
    opensWithProperty(tokens[place - 1]?.text ?? "") ||
    Number(number) >= 10 ||
    endInNumbers(all.filter((line) => line.ways !== ways));
  return isNumbered ? [tokens, tokens.toSpliced(place, 1, toToken(number), toToken(amount))] : ways;
}

/** Empty cells leave no trace, so a row that is short of an amount may have lost its value and kept its mortgage. */
function checkShortRows(rows: readonly Row[], { columns }: Header, inquiry: Inquiry): void {
  const value = columns.findIndex(({ kind }) => kind === "value");
  const others = columns.flatMap(({ role }, column) => (role === "otherMoney" ? [column] : []));
  const sizeIn = (row: Row, column: number) => magnitude(cellAt(row, column));
  const isFull = (row: Row) => [value, ...others].every((column) => sizeIn(row, column) >= 1_000);
  const full = rows.filter(isFull);
  const largestOther = Math.max(0, ...full.flatMap((row) => others.map((column) => sizeIn(row, column))));
  const leastValue = Math.min(...full.map((row) => sizeIn(row, value)));
  const isDoubtful = (size: number) =>
    size > 0 && others.length > 0 && full.length > 0 && (size <= 1.5 * largestOther || size < leastValue / 2);
  for (const row of rows.filter((each) => !isFull(each) && isDoubtful(sizeIn(each, value)))) {
    const args = { row: row.number, amount: sizeIn(row, value), column: excerpt(columns[others[0] ?? 0]?.label ?? "") };
    inquiry.confirm(`short-${row.number}`, remark("intake-ask-short-row", args), remark("intake-option-is-value"));
  }
}

/** Reads typed lines, and tables whose tabs have turned into spaces. */
export function readTyped(texts: readonly string[], inquiry: Inquiry): Sheet {
  const scaledDown = texts
    .slice(0, LINES_TRIED)
    .some((text) => unitIn(text, /\d/.test(text) ? "anywhere" : "inHeader"));
  const joined = joinBlocks(texts);
  const lines = joined.flatMap((marked, index): Line[] => {
    const text = isStruck(marked) ? marked.replaceAll("~", "") : marked;
    if (!/[\p{L}\d]/u.test(text)) return [];
    return withDebtApart(tokenize(text)).map((tokens, _, parts) => {
      // In thousands, `104 850` is an area and a value.
      const ways = scaledDown && !/ 0\d\d(?!\d)/.test(tidy(text)) ? [tokens] : groupings(tokens);
      return { number: index + 1, text: parts.length > 1 ? joinTokens(tokens) : tidy(text), ways };
    });
  });
  const header = findHeader(lines);
  for (const line of lines) line.ways = withNumberInName(line, lines);
  const settled = settle(lines, header, inquiry);
  const hasMoney = (tokens: Token[]) => moneyPositions(tokens).length > 0 && !namesTotal(joinTokens(tokens));
  const smallNumbers = scaledDown || !settled.some(hasMoney);
  const splits = settled.map((tokens) => splitLine(tokens, smallNumbers));
  const rowsOf = (cells: Cell[][]): Row[] =>
    lines.map(({ number }, index) => ({
      number,
      cells: cells[index] ?? [],
      struck: isStruck(joined[number - 1] ?? ""),
    }));

  if (!header) {
    const { typed, cells } = withoutHeader(splits);
    return { name: "", rows: rowsOf(cells), typed };
  }
  const cells = splits.map((split, index) => {
    const { number = 0, text = "" } = lines[index] ?? {};
    if (text === header.line.text) return header.columns.map(({ label }) => textCell(label));
    return number < header.line.number ? [textCell(text)] : underHeader(settled[index] ?? [], split, header);
  });
  checkShortRows(rowsOf(cells), header, inquiry);
  return { name: "", rows: rowsOf(cells) };
}
