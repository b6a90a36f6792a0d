import { Fraction } from "../engine/fraction.js";
import { fold, withoutNoBreakSpaces } from "./characters.js";
import { spokenNumber } from "./number-words.js";

export interface WrittenShare {
  value: Fraction;
  /** One unit of its last decimal place, by which it may have been rounded; 0 if it is exact. */
  step: number;
  /** A plain number such as `25`, taken for a percentage. */
  bare: boolean;
}

const PARTS: [words: string, denominator: number][] = [
  ["חצי|מחצית|half", 2],
  ["שליש(?:ים|י)?|thirds?", 3],
  ["רבע(?:ים|י)?|quarters?|fourths?", 4],
  ["חמישי(?:ת|ות)|fifths?", 5],
  ["שי?שי(?:ת|ות)|sixths?", 6],
  ["שביעי(?:ת|ות)|sevenths?", 7],
  ["שמיני(?:ת|ות)|eighths?", 8],
  ["תשיעי(?:ת|ות)|ninths?", 9],
  ["עשירי(?:ת|ות)|tenths?", 10],
];
const LONG_DECIMAL_PLACES = 9;
const LARGEST_RECOVERED = 10_000;
const COUNTS = ["a|an|one", "שני|שתי|two", "שלושת|שלושה|שלוש|three", "ארבע|four", "חמש|five"];
export const ANY_PART = PARTS.map(([words]) => words).join("|");

export const SHARE_PHRASES = `(?:${COUNTS.join("|")})[ -](?:${ANY_PART})`;
const IN_WORDS = new RegExp(`^(?:(${COUNTS.join("|")})[ -])?(${ANY_PART})$`);

function inWords(text: string): Fraction | undefined {
  const [, count = "a", part] = IN_WORDS.exec(text) ?? [];
  if (!part) return undefined;
  const is = (words: string, word: string) => new RegExp(`^(?:${words})$`).test(word);
  const denominator = PARTS.find(([words]) => is(words, part))?.[1];
  return denominator ? Fraction.of(COUNTS.findIndex((words) => is(words, count)) + 1, denominator) : undefined;
}

/** The small fraction behind a spreadsheet's long decimal, such as 0.333333333, by continued fractions. */
function behind(decimal: number, step: number): Fraction | undefined {
  let [top, bottom, lastTop, lastBottom] = [1, 0, 0, 1];
  for (let rest = decimal; bottom <= LARGEST_RECOVERED; rest = 1 / (rest % 1)) {
    if (bottom > 0 && Math.abs(top / bottom - decimal) < step) return Fraction.of(top, bottom);
    const whole = Math.floor(rest);
    [top, bottom, lastTop, lastBottom] = [whole * top + lastTop, whole * bottom + lastBottom, top, bottom];
  }
  return undefined;
}

function written(whole: string): WrittenShare | undefined {
  const text = whole
    .replace(/(?: חלקים| אח[דת])?\.?$/, "")
    .replace(/^(\d+) (?:חלקי|מתוך|of) (?=\d+$)/, "$1/")
    .replace(/^בשלמות$/, "1/1");
  const exact = (value: Fraction | undefined) => value && { value, step: 0, bare: false };
  if (/^\d{1,12} ?\/ ?\d{1,12}$/.test(text)) return exact(Fraction.parse(text));
  const [, percents, top, bottom] = /^(\d{1,2}) ([1-9])\/([1-9]) ?%$/.exec(text) ?? [];
  if (bottom) return exact(Fraction.of(Number(percents) * Number(bottom) + Number(top), Number(bottom) * 100));

  const [, before, units, decimals = "", after] =
    /^(% ?)?(\d{1,3})(?:[.,](\d{1,20}))?( ?(?:%|אחוז|אחוזים|percent))?$/.exec(text) ?? [];
  const spelt = /^(\D+) אחוז(?:ים)?$/.exec(text)?.[1];
  const number = spelt && spokenNumber(spelt);
  if (number) return written(`${number}%`);
  if (units === undefined) return exact(inWords(text));
  const marked = Boolean(before ?? after);
  const percent = marked || Number(units) > 0;
  const places = decimals.length + (percent ? 2 : 0);
  // Whole percentages are too coarse to tell a rounding from a slip.
  const step = places > 2 ? 10 ** -Math.min(places, 12) : 0;
  const value = Fraction.of(BigInt(units + decimals), 10n ** BigInt(places));
  const recovered = places >= LONG_DECIMAL_PLACES ? behind(value.toNumber(), step) : undefined;
  return { value: recovered ?? value, step, bare: percent && !marked };
}

/** Reads `1/3`, `⅓`, `12.5%`, `0.25` or `שליש`. A share is more than nothing and at most the whole. */
export function parseShare(text: string): WrittenShare | undefined {
  const prepare = (raw: string) =>
    fold(raw.replace(/[¼-¾⅐-⅞]/g, (sign) => ` ${sign.normalize("NFKD")}`)).replace(/[⁄∕\\]/g, "/");
  const share = written(prepare(text)) ?? written(prepare(withoutNoBreakSpaces(text)));
  return share && share.value.compare(Fraction.ZERO) > 0 && share.value.compare(Fraction.ONE) <= 0 ? share : undefined;
}
