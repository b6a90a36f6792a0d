import type { Currency } from "../division/charter.js";
import { remark } from "../division/remark.js";
import { opensWithProperty, readBidLine } from "./bid-line.js";
import { type BidsReading, combine, meaningOf, type Offered, refuseRepeats } from "./bid-value.js";
import { excerpt, splitLines, tidy, withoutNoBreakSpaces } from "./characters.js";
import { isTrailer, parseFigure, wholeAmounts } from "./figure.js";
import { nameFinder } from "./names.js";
import { refused } from "./problems.js";

export type { BidChange, BidsReading, Offered } from "./bid-value.js";

export type BidLinesReading =
  | BidsReading
  /** Only a property's name or number. */
  | { status: "lookup"; matches: number[] }
  /** Only a value, with no property. */
  | { status: "amount" }
  | { status: "unrelated" };

/** Reads one property's bid: an amount, or a step from its appraisal. */
export function readBid(text: string, properties: readonly Offered[], index: number, currency: Currency): BidsReading {
  return combine([meaningOf(text, properties, index, currency)]);
}

function valuesOf(text: string): string[] {
  const values: string[] = [];
  for (const word of tidy(text).split(/[,;]? /)) {
    const last = values.at(-1);
    if (last !== undefined && (isTrailer(word) || isTrailer(last))) values[values.length - 1] = `${last} ${word}`;
    else if (word) values.push(word);
  }
  return values;
}

/** Reads a bid for every property, in order. A space always separates, except before a unit or a currency. */
export function readWholeDraft(text: string, properties: readonly Offered[], currency: Currency): BidsReading {
  const spaced = valuesOf(text);
  const values = [spaced, valuesOf(withoutNoBreakSpaces(text))].find(({ length }) => length === properties.length);
  if (!values) return refused([remark("intake-bid-count", { found: spaced.length, needed: properties.length })]);
  return combine(values.map((value, index) => meaningOf(value, properties, index, currency)));
}

/** Reads whatever an owner types while bidding: one line for each change, such as `12 +5%` or `דירה 2 1,950,000`. */
export function readBidLines(text: string, properties: readonly Offered[], currency: Currency): BidLinesReading {
  const lines = splitLines(text).filter((line) => tidy(line) !== "");
  const context = { properties, currency, find: nameFinder(properties.map(({ name }) => name)) };
  if (lines.length === 1) {
    const matches = context.find(text);
    if (matches.length > 0) return { status: "lookup", matches };
    // `12 2,000,000` is a property and its bid even when the space between them is a no-break one.
    if (parseFigure(tidy(text))) return { status: "amount" };
  }

  const meanings = lines.map((line) => readBidLine(line, context));
  if (meanings.every((meaning) => meaning === undefined)) {
    if (lines.length === 1 && parseFigure(text)) return { status: "amount" };
    if (!lines.some((line) => opensWithProperty(line, context) || parseFigure(line))) return { status: "unrelated" };
  }
  const all = lines.map((line, at) => {
    const meaning = meanings[at];
    // Among other lines, `2 059 000` may be an amount whose property was left out.
    const doubt = parseFigure(tidy(line)) && remark("intake-bid-line-doubt", { text: excerpt(line) });
    if (!meaning) return { problem: remark("intake-bid-line-unclear", { text: excerpt(line) }) };
    return doubt && "bids" in meaning ? { ...meaning, doubt } : meaning;
  });
  return combine(refuseRepeats(all, properties));
}

/** Whether a message in the group is most likely a bid that was meant for the DM. Talk about prices is not. */
export function looksLikeBid(text: string, properties: readonly Offered[]): boolean {
  if (/^\/bid(?:@\w+)? .*\d/i.test(tidy(text))) return true;
  const near = (bid: number, { appraisal }: Offered) => bid >= appraisal / 2 && bid <= appraisal * 2;
  const figure = parseFigure(tidy(text));
  if (figure?.percent) return figure.sign !== undefined;
  if (figure) {
    const amounts = figure.sign ? [] : wholeAmounts(figure);
    const quoted = properties.some(({ appraisal }) => amounts.includes(appraisal));
    return !quoted && amounts.some((amount) => properties.some((property) => near(amount, property)));
  }
  const currency = parseFigure(valuesOf(text).at(-1) ?? "")?.currency ?? "₪";
  return [readBidLines(text, properties, currency), readWholeDraft(text, properties, currency)].some((reading) => {
    if (reading.status !== "read") return false;
    const bids = new Map(reading.changes.map(({ index, bid }) => [index, bid]));
    return properties.some((property, index) => {
      const bid = bids.get(index);
      return bid !== undefined && bid !== property.appraisal && near(bid, property);
    });
  });
}
