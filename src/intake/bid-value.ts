import type { Currency, Property } from "../division/charter.js";
import { LIMITS } from "../division/limits.js";
import type { Remark } from "../division/remark.js";
import { remark } from "../division/remark.js";
import { foreignCurrency, notAnAmount } from "./amount.js";
import { excerpt } from "./characters.js";
import { type Figure, parseFigure, readingsOf, scaled, wholeAmounts } from "./figure.js";
import { type Refused, refused } from "./problems.js";

export interface Offered {
  name: string;
  appraisal: number;
  details?: Property["details"];
}

export interface BidChange {
  index: number;
  bid: number;
}

export type BidsReading =
  | { status: "read"; changes: BidChange[] }
  /** Each option is a whole set of changes. A single option asks for a confirmation. */
  | { status: "question"; question: Remark; options: BidChange[][] }
  | Refused;

/** What one typed value may mean for one property, the likeliest first. `doubt` is set unless it is certain. */
export type Meaning = { index: number; bids: number[]; doubt?: Remark } | { problem: Remark };

function percentOf(appraisal: number, digits: string): number {
  const [whole = "", decimals = ""] = digits.split(".");
  const divisor = 100n * 10n ** BigInt(decimals.length);
  return Number((BigInt(appraisal) * BigInt(whole + decimals) * 2n + divisor) / (2n * divisor));
}

/** What a bare small number would be in thousands or millions, where that comes near the appraisal. */
function shorthands(figure: Figure, appraisal: number): number[] {
  if (figure.power) return [];
  return readingsOf(figure)
    .filter((digits) => Number(digits) > 0)
    .flatMap((digits) => {
      if (!figure.sign) {
        return [scaled(digits, 3), scaled(digits, 6)].filter((bid) => bid >= appraisal / 10 && bid <= appraisal * 10);
      }
      const likely = !figure.currency && Number(digits) < 1000 && scaled(digits, 3) <= appraisal / 2;
      return likely ? [scaled(digits, 3)] : [];
    })
    .filter(Number.isInteger);
}

function candidates(figure: Figure, appraisal: number): { bids: number[]; certain: boolean } {
  const { sign } = figure;
  if (figure.percent) {
    const digits = readingsOf(figure).reduce((least, next) => (Number(next) < Number(least) ? next : least));
    const step = percentOf(appraisal, digits);
    if (sign) return { bids: [appraisal + sign * step], certain: true };
    return { bids: [...(Number(digits) >= 50 ? [step] : []), appraisal + step, appraisal - step], certain: false };
  }
  const literal = wholeAmounts(figure);
  const amounts = [...new Set([...shorthands(figure, appraisal), ...literal])];
  // `+2,100,000` beside an appraisal of that size is more likely the value itself.
  if (sign === 1 && literal.length === 1 && literal.every((amount) => Math.abs(amount - appraisal) < appraisal / 4))
    return { bids: literal.flatMap((amount) => [amount, appraisal + amount]), certain: false };
  const distance = (amount: number) => Math.abs(amount - appraisal);
  return {
    bids: sign
      ? amounts.map((amount) => appraisal + sign * amount)
      : amounts.toSorted((one, other) => distance(one) - distance(other)),
    certain: amounts.length === 1 && literal.length === 1,
  };
}

export function meaningOf(text: string, properties: readonly Offered[], index: number, currency: Currency): Meaning {
  const property = properties[index];
  if (!property) throw new RangeError(`There is no property ${index}`);
  const quoted = { text: excerpt(text), name: property.name, appraisal: property.appraisal };
  const figure = parseFigure(text);
  if (!figure) return { problem: remark("intake-bid-unreadable", quoted) };
  const foreign = foreignCurrency(figure, currency);
  if (foreign) return { problem: foreign };

  const { bids: all, certain } = candidates(figure, property.appraisal);
  const bids = [...new Set(all)].filter((bid) => bid >= 0 && bid <= LIMITS.amount);
  if (bids.length > 0) return certain ? { index, bids } : { index, bids, doubt: remark("intake-bid-doubt", quoted) };
  return { problem: all.some((bid) => bid < 0) ? remark("intake-bid-negative", quoted) : notAnAmount(figure, text) };
}

/** All or nothing: one bad value refuses them all, and one doubtful value puts them all to a question. */
export function combine(meanings: readonly Meaning[]): BidsReading {
  const problems = meanings.flatMap((meaning) => ("problem" in meaning ? [meaning.problem] : []));
  if (problems.length > 0) return refused(problems);
  const values = meanings.filter((meaning) => "bids" in meaning);
  const option = (choice: number) =>
    values.flatMap(({ index, bids }) =>
      bids
        .slice(0, choice + 1)
        .slice(-1)
        .map((bid) => ({ index, bid })),
    );

  const question = values.find(({ doubt }) => doubt)?.doubt;
  if (!question) return { status: "read", changes: option(0) };
  const choices = Math.max(...values.map(({ bids }) => bids.length));
  return { status: "question", question, options: Array.from({ length: choices }, (_, choice) => option(choice)) };
}

export function severalProblem(query: string, hits: readonly number[], properties: readonly Offered[]): Remark {
  const names = hits.slice(0, 3).map((index) => excerpt(properties[index]?.name ?? ""));
  return remark("intake-bid-several", { text: excerpt(query), names: names.join(", ") });
}

export function refuseRepeats(meanings: readonly Meaning[], properties: readonly Offered[]): Meaning[] {
  const seen = new Set<number>();
  return meanings.map((meaning) => {
    if ("problem" in meaning) return meaning;
    if (seen.has(meaning.index)) {
      return { problem: remark("intake-bid-repeated", { name: properties[meaning.index]?.name ?? "" }) };
    }
    seen.add(meaning.index);
    return meaning;
  });
}
