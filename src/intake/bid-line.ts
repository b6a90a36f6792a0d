import type { Currency } from "../division/charter.js";
import { remark } from "../division/remark.js";
import { type Meaning, meaningOf, type Offered, severalProblem } from "./bid-value.js";
import { excerpt, fold, tidy, withoutNoBreakSpaces } from "./characters.js";
import { type Figure, parseFigure, wholeAmounts } from "./figure.js";

const LONGEST_LINE = 200;

export interface BidContext {
  properties: readonly Offered[];
  currency: Currency;
  find(query: string): number[];
}

interface Split {
  query: string;
  value: string;
  figure: Figure;
}

/** Every way to cut a line into a property and a value. */
function splitsOf(line: string): Split[] {
  if (line.length > LONGEST_LINE) return [];
  return [...line.matchAll(/ ?[:=] ?| |(?<=\S)(?=[+\-–−])/g)].flatMap(({ index, 0: gap }) => {
    const query = line.slice(0, index).replace(/,$/, "");
    const value = line.slice(index + gap.length);
    const figure = parseFigure(value);
    // A dash stays with the value, which decides whether it is a minus.
    return figure && query && !/[+-]$/.test(fold(query)) ? [{ query, value, figure }] : [];
  });
}

/** In `דירה 2 - 1,950,000` the dash only separates, but in `דירה 2 - 50,000` it may be a minus. */
function meaningOfSplit(line: string, { value, figure }: Split, index: number, context: BidContext): Meaning {
  const { properties, currency } = context;
  const signed = meaningOf(value, properties, index, currency);
  const isDashed = fold(value).startsWith("-");
  const isSpaced = fold(value).startsWith("- ");
  // Nobody lowers a bid by more than half of the appraisal as often as he types a dash before one.
  const isSmall = wholeAmounts(figure).every((amount) => amount <= (properties[index]?.appraisal ?? 0) / 2);
  if (!isDashed || (!isSpaced && (figure.percent || (line.endsWith(` ${value}`) && isSmall)))) return signed;

  const separated = meaningOf(value.slice(1), properties, index, currency);
  if ("problem" in signed || "problem" in separated) return separated;
  if (
    !figure.percent &&
    (isSpaced || !line.endsWith(` ${value}`)) &&
    separated.bids.every((bid) => bid > (properties[index]?.appraisal ?? 0) / 2)
  )
    return separated;
  const bids = [...new Set(isSmall ? [...signed.bids, ...separated.bids] : [...separated.bids, ...signed.bids])];
  return { index, bids, doubt: remark("intake-bid-line-doubt", { text: excerpt(line) }) };
}

function isClearlyMoney(figure: Figure): boolean {
  return figure.percent || figure.currency !== undefined || wholeAmounts(figure).some((amount) => amount >= 10_000);
}

function readTidyLine(line: string, context: BidContext): Meaning | undefined {
  const splits = splitsOf(line).map((split) => ({ ...split, hits: context.find(split.query) }));
  // Nobody writes `דירה 2 950 אלף` for 2,950 thousand.
  const farFetched = ({ figure, value }: Split) => figure.power > 0 && /^\d+ [1-9]/.test(value);
  const matched = splits.filter((split) => split.hits.length === 1 || (split.hits.length > 1 && !farFetched(split)));
  const meanings = matched.flatMap((split) =>
    split.hits.length === 1 ? split.hits.map((index) => meaningOfSplit(line, split, index, context)) : [],
  );
  const [meaning] = meanings;
  const [several] = matched;
  if (meaning && (matched.length === 1 || "problem" in meaning)) return meaning;
  if (meaning && "bids" in meaning) {
    const same = meanings.filter((other) => "bids" in other).filter(({ index }) => index === meaning.index);
    if (same.length < meanings.length) return { problem: remark("intake-bid-line-unclear", { text: excerpt(line) }) };
    const bids = [...new Set(same.flatMap((other) => other.bids))];
    return { index: meaning.index, bids, doubt: remark("intake-bid-line-doubt", { text: excerpt(line) }) };
  }
  if (several) return { problem: severalProblem(several.query, several.hits, context.properties) };
  const unknown = splits.find(({ figure }) => isClearlyMoney(figure));
  return unknown && { problem: remark("intake-bid-unknown", { text: excerpt(unknown.query) }) };
}

/** Reads a line such as `12 +5%`. Gives `undefined` when it holds neither a property with a value nor a clear amount. */
export function readBidLine(line: string, context: BidContext): Meaning | undefined {
  const meaning = readTidyLine(tidy(line), context);
  if (meaning && "bids" in meaning) return meaning;
  const joined = withoutNoBreakSpaces(line);
  const retried = joined === line ? undefined : readTidyLine(tidy(joined), context);
  return retried && "bids" in retried ? retried : meaning;
}

/** Whether a line opens with a property and goes on with digits, as a mistyped bid does. */
export function opensWithProperty(line: string, { find }: BidContext): boolean {
  const words = tidy(line).split(" ");
  return words.length > 1 && /\d/.test(words.at(-1) ?? "") && find(words.slice(0, -1).join(" ")).length > 0;
}
