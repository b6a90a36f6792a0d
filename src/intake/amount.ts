import type { Currency } from "../division/charter.js";
import { LIMITS } from "../division/limits.js";
import type { Remark } from "../division/remark.js";
import { remark } from "../division/remark.js";
import { excerpt, fold } from "./characters.js";
import { type Figure, parseFigure, wholeAmounts } from "./figure.js";

export type AmountReading = { amount: number } | { problem: Remark };

/** Reads one amount in whole shekels. */
export function readAmount(text: string, currency: Currency): AmountReading {
  const figure = parseFigure(text);
  const quoted = { text: excerpt(text) };
  if (!figure) return { problem: remark("intake-amount-unreadable", quoted) };
  if (figure.sign || figure.percent) return { problem: remark("intake-amount-relative", quoted) };
  const foreign = foreignCurrency(figure, currency);
  if (foreign) return { problem: foreign };

  const [amount, other] = wholeAmounts(figure).filter((candidate) => candidate <= LIMITS.amount);
  if (amount === undefined) return { problem: notAnAmount(figure, text) };
  return other === undefined
    ? { amount }
    : { problem: remark("intake-amount-ambiguous", { ...quoted, amount, other }) };
}

export function foreignCurrency(figure: Figure, currency: Currency): Remark | undefined {
  return figure.currency && figure.currency !== currency
    ? remark("intake-amount-currency", { found: figure.currency })
    : undefined;
}

/** Why a well-formed figure gave no amount. */
export function notAnAmount(figure: Figure, text: string): Remark {
  return figure.percent || wholeAmounts(figure).length > 0
    ? remark("intake-amount-too-large", { text: excerpt(text), limit: LIMITS.amount })
    : remark("intake-amount-not-whole", { text: excerpt(text) });
}

const NO_AMOUNT = /^(?:off|none|no limit|ללא(?: הגבלה)?|בלי(?: הגבלה)?|אין הגבלה|ביטול)$/;
const ZERO = /^(?:אפס|כלום|שום דבר|zero|nothing)$/;

/** A limit, a debt or the like, where `off` removes it. In a matter of millions, a bare `200` is more likely a slip. */
export function readLimit(text: string, currency: Currency): { amount: number | undefined } | { problem: Remark } {
  if (NO_AMOUNT.test(fold(text))) return { amount: undefined };
  const reading = ZERO.test(fold(text)) ? { amount: 0 } : readAmount(text, currency);
  if ("problem" in reading || reading.amount === 0 || reading.amount >= 1_000 || parseFigure(text)?.currency)
    return reading;
  return { problem: remark("intake-amount-small", { amount: reading.amount, thousands: reading.amount * 1_000 }) };
}
