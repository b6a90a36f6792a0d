import { CURRENCIES, type Currency } from "../division/charter.js";
import { fold, withoutNoBreakSpaces } from "./characters.js";
import { isNumberWord, isScaleWord, spokenNumber } from "./number-words.js";

/** A number as it was written, before anything around it says what it means. */
export interface Figure {
  /** Its plain decimal digits if a point is the decimal mark, and if a comma is. `2.059` has both. */
  byPoint: string | undefined;
  byComma: string | undefined;
  /** The power of ten of its unit word: 3 for thousands. */
  power: number;
  currency: Currency | undefined;
  sign: 1 | -1 | undefined;
  percent: boolean;
}

export const CURRENCY_WORDS: Record<Currency, string> = {
  "₪": `₪|ש["']?ח|ש\\.ח\\.?|שקלים חדשים|שקלים|שקל|nis|ils|shekels?`,
  $: "us\\$|\\$|usd|דולרים|דולר|dollars?",
  "€": "€|euros?|eur|אירו|יורו",
  "£": '£|gbp|ליש"ט|pounds?',
};
const CURRENCY = Object.values(CURRENCY_WORDS).join("|");

const UNITS = [
  { power: 9, words: "מיליארד|billions?|bn" },
  // Without a currency after it, מ' is metres.
  { power: 6, words: `מיליונים|מיליון|מליון|מיל'?|מ'(?= ?(?:${CURRENCY}))|מל?ש"ח|millions?|mil|mn|m` },
  { power: 3, words: 'אלפים|אלפי|אלף|אל?ש"ח|thousands?|k' },
].map(({ power, words }) => ({ power, words, whole: new RegExp(`^(?:${words})`) }));
const PERCENT = "%|אחוזים|אחוז|percent";
const TRAILER = `${UNITS.map(({ words }) => words).join("|")}|${CURRENCY}|${PERCENT}`;

const AFFIX = new RegExp(` ?(${TRAILER}|[+-])`, "y");
const TRAILERS = new RegExp(`^(?:${TRAILER})+[+-]?$`);
const IS_PERCENT = new RegExp(`^(?:${PERCENT})$`);
const CURRENCY_TESTS = CURRENCIES.map((sign) => ({ sign, whole: new RegExp(`^(?:${CURRENCY_WORDS[sign]})$`) }));
const PARTS = /^([^\d]*?) ?(\d(?:[\d.,' ]*\d)?)([^\d]*)$/;
/** No flat measures 1.8 metres. */
const FEW_MILLIONS = /(?<![\d.,])(\d|1?\d[.,]\d{1,3}) ?מ'(?!\p{L})/u;
const LONGEST_FIGURE = 90;
const UNMARKED = { power: 0, currency: undefined, sign: undefined, percent: false };

function digitsReader(decimalMark: string, groupMarks: string): (text: string) => string | undefined {
  const form = new RegExp(`^(\\d+|[1-9]\\d{0,2}([${groupMarks}])\\d{3}(?:\\2\\d{3})*)(?:[${decimalMark}](\\d+))?$`);
  return (text) => {
    const [, whole, groupMark, decimals] = form.exec(text) ?? [];
    // `1 922,000` is two numbers, a property and its amount, and not 1,922 to three decimals.
    if (groupMark === " " && decimals?.length === 3) return undefined;
    // A leading zero marks a phone number, or the tail of an amount that was cut.
    if (whole === undefined || /^0\d/.test(whole)) return undefined;
    const kept = decimals?.replace(/0+$/, "");
    return whole.replace(/\D/g, "") + (kept ? `.${kept}` : "");
  };
}
const digitsByPoint = digitsReader(".", ",' ");
const digitsByComma = digitsReader(",", ".' ");

/** Notes each sign, unit and currency on the figure. False if anything else is there, or anything twice. */
function takeAffixes(figure: Figure, text: string, afterDigits: boolean): boolean {
  for (let at = 0; at < text.length; at = AFFIX.lastIndex) {
    AFFIX.lastIndex = at;
    const affix = AFFIX.exec(text)?.[1];
    if (affix === undefined) return false;
    const currency = CURRENCY_TESTS.find(({ whole }) => whole.test(affix))?.sign;
    if (currency) {
      if (figure.currency && figure.currency !== currency) return false;
      figure.currency = currency;
    } else if (affix === "+" || affix === "-") {
      if (figure.sign) return false;
      figure.sign = affix === "+" ? 1 : -1;
    } else if (IS_PERCENT.test(affix)) {
      if (figure.percent) return false;
      figure.percent = true;
    } else {
      if (figure.power || !afterDigits) return false;
      figure.power = UNITS.find(({ whole }) => whole.test(text.slice(at).trimStart()))?.power ?? 0;
      if (affix.endsWith('ש"ח')) figure.currency = "₪";
    }
  }
  return !(figure.percent && (figure.power || figure.currency));
}

/** Puts digits in place of a number that is spelt, wholly or in part. Words alone must name thousands, millions or percent. */
function inDigits(folded: string): string {
  if (!/\p{L}/u.test(folded)) return folded;
  const words = folded
    .replace(FEW_MILLIONS, "$1 מיליון")
    .replace(/^([+₪$€£-]+)(?=\p{L})/u, "$1 ")
    .replace(/(?<=\d)(?=מי?ליון|אלף)/g, " ")
    .split(" ");
  const isPart = (word: string) => isNumberWord(word) || /^(?:ו-?)?\d[\d.]*$|^ו-?$|^(?:and|a)$/.test(word);
  const [from, to] = [words.findIndex(isPart), words.findLastIndex(isPart) + 1];
  const span = words.slice(from, to);
  const isPlain = span.length === 2 && /^\d/.test(span[0] ?? "") && isScaleWord(span[1] ?? "");
  const isScaled = span.some(isScaleWord) && !/^(?:אלף|אלפים|מיליונים|thousand|million)$/.test(span.join());
  const isMarked = isScaled || (TRAILERS.test(words[to] ?? "") && !span.some(isScaleWord));
  const isSpelt = from >= 0 && !isPlain && isMarked && span.some(isNumberWord) && !/\d/.test(words[from - 1] ?? "");
  const number = isSpelt ? spokenNumber(span.join(" ")) : undefined;
  if (number === undefined) return words.join(" ");
  return [...words.slice(0, from), isScaled ? `${(number / 1_000).toFixed(4)}k` : number, ...words.slice(to)].join(" ");
}

function parseFolded(folded: string): Figure | undefined {
  if (folded.length > LONGEST_FIGURE) return undefined;
  const [, before = "", digits, after = ""] = PARTS.exec(inDigits(folded).replace(/\.-?$/, "")) ?? [];
  if (digits === undefined) return undefined;
  const figure: Figure = { ...UNMARKED, byPoint: digitsByPoint(digits), byComma: digitsByComma(digits) };
  if (figure.byPoint === undefined && figure.byComma === undefined) return undefined;
  return takeAffixes(figure, before.trim(), false) && takeAffixes(figure, after, true) ? figure : undefined;
}

/** The one grammar of numbers, behind every amount, bid and table cell. */
export function parseFigure(text: string): Figure | undefined {
  if (/^[1-9]\d{0,14}$/.test(text)) return { ...UNMARKED, byPoint: text, byComma: text };
  const figure = parseFolded(fold(text));
  if (figure) return figure;
  const joined = withoutNoBreakSpaces(text);
  return joined === text ? undefined : parseFolded(fold(joined));
}

/** Whether a word is a unit, a currency or a percent sign, and so belongs to the number beside it. */
export function isTrailer(word: string): boolean {
  return TRAILERS.test(fold(word));
}

/** Moves the decimal point in the text, so that no binary fraction can cost a shekel. */
export function scaled(digits: string, power: number): number {
  return Number(`${digits}e${power}`);
}

/** The figure's possible digits, the reading with a decimal point first. */
export function readingsOf({ byPoint, byComma }: Figure): string[] {
  return [...new Set([byPoint, byComma])].filter((digits) => digits !== undefined);
}

/** The whole amounts that a figure can stand for, without its sign. Two mean that it is ambiguous. */
export function wholeAmounts(figure: Figure): number[] {
  const { byPoint, byComma, power } = figure;
  if (power === 0 && byPoint !== undefined && byPoint === byComma && !byPoint.includes(".")) return [Number(byPoint)];
  // 2.059 million is never two billion, 2,059 thousand never two thousand, and a bare 850.000 never 850.
  const usual = byPoint !== undefined && byComma !== undefined && usualReading(byPoint, byComma, power);
  return (usual ? [usual] : readingsOf(figure))
    .filter((digits) => (digits.split(".")[1]?.length ?? 0) <= power)
    .map((digits) => scaled(digits, power));
}

function usualReading(byPoint: string, byComma: string, power: number): string | undefined {
  const commaGroups = Number(byPoint) > Number(byComma);
  if (power === 0) return commaGroups ? byPoint : byComma;
  return commaGroups === (power === 3) ? byPoint : undefined;
}
