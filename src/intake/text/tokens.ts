import { fold, tidy, wordPattern } from "../characters.js";
import { isTrailer, parseFigure } from "../figure.js";
import { type Cell, magnitude, PLAUSIBLE_VALUE, textCell, withoutEcho } from "../grid.js";
import { isNumberWord } from "../number-words.js";

const MOST_WORDS_IN_AMOUNT = 12;
const DASH = /^(?:[-–—־]|עד|ל[-־]?|to)$/;
const LABELS_A_CODE = wordPattern(
  `[הבו]?(?:גוש|חלקה|תיק|טלפון|טל|נייד|מיקוד|רישיון|ת"ז|ת\\.ז|ח\\.פ|block|parcel|file|phone|tel|zip|id|ref)`,
);
const TAKES_A_NUMBER = /^(?:ה?דירה|נכס|יחידה|מס'?|מספר|apartment|apt\.?|flat|unit|no\.?)$/;
/** An amount, even where a slip of the finger keeps it from being read. */
const MANY_DIGITS = /^[₪$€£]?[1-9](?:[,.]*\d){5}[^/-]*$/;
const MEASURES = /^(?:חדרים|חד'|מ"ר|מטר)/;
const PER_METRE = /^(?:ל-?(?:מ"?ר|מטר|חודש)|per|\/)/;

/** A word of a typed line, or a number with its unit and currency. */
export type Token = Cell;

export function takesNumber(token: Token | undefined): boolean {
  return token !== undefined && TAKES_A_NUMBER.test(fold(token.text));
}

export function toToken(text: string): Token {
  if (!/[\d#]|ליון|אלף|אלפי|million|thousand/.test(text)) return { text };
  return {
    ...textCell(text.replace(/^\((.*)\)[,;.]?$|[,;]$/, "$1").replace(/^[בכ]-?(?=מי?ליון|שני |שלוש|ארבע|חצי )/, "")),
    text,
  };
}

/** Parts `1:2,059,000` or `חנות-1.4M` where the amount starts. */
function unglue(word: string, previous: string, next: string): string[] {
  if (!/\d/.test(word) || /^\d+$|^0\d|^ו[-־]/.test(word) || toToken(word).figure) return [word];
  const unit = isTrailer(next) ? ` ${next}` : "";
  for (const { index, 0: mark } of word.slice(0, 120).matchAll(/(?<=.)[-–—־:=,;|]/g)) {
    const rest = word.slice(index + 1);
    const size = magnitude(toToken(rest + unit));
    // Between digits a comma more likely belongs to the number, even to a mistyped one such as 1,80,000.
    const inNumber = mark === "," && /^\d,\d/.test(word.slice(index - 1));
    if (inNumber && (/\d/.test(previous) || /^\d{3}(?!\d)|^\d\d?$/.test(rest) || size < PLAUSIBLE_VALUE)) break;
    if (size >= 10_000) return [word.slice(0, index), mark, rest];
  }
  return [word];
}

/** How many words from `at` make one number: itself, and any unit or currency around it. */
function amountLength(words: readonly string[], at: number): number {
  const [first = "", next = "", third = ""] = words.slice(at, at + 3);
  const second = next.replace(/[,;.]$/, "");
  const goesOn = isTrailer(second) || isNumberWord(fold(second)) || /^מ['׳]/.test(second);
  const opensAmount = /\d/.test(first)
    ? goesOn
    : isTrailer(first) || isNumberWord(fold(first).replace(/^[(בכ]-?/, "")) || isNumberWord(fold(first));
  if (!opensAmount) return 1;
  // In `104 ₪ 2,059,000` the sign belongs to what follows it.
  const signed = parseFigure(`${first} ${second}`);
  if (/^\d{1,3}$/.test(first) && signed?.power === 0 && magnitude(toToken(third)) >= 1_000) return 1;
  for (let length = Math.min(MOST_WORDS_IN_AMOUNT, words.length - at); length > 1; length--) {
    const part = words.slice(at, at + length);
    const loose = part.some(
      (word, index) => /^[-–—+]$/.test(word) || (/^\d/.test(word) && /\d$/.test(part[index - 1] ?? "")),
    );
    if (!loose && !MEASURES.test(fold(words[at + length] ?? "")) && toToken(part.join(" ")).figure) return length;
  }
  return 1;
}

function isRange(tokens: readonly Token[], at: number): boolean {
  const [low, dash, high] = tokens.slice(at, at + 3);
  if (!low?.figure || !high?.figure || !DASH.test(dash?.text ?? "") || takesNumber(tokens[at - 1])) return false;
  if (magnitude(low) >= PLAUSIBLE_VALUE) return magnitude(high) >= PLAUSIBLE_VALUE;
  // `1.8 - 1.9 מיליון` shares its unit, while `הרצל 2 - 2.1 מיליון` is a house number.
  const ratio = (magnitude(low) * 10 ** high.figure.power) / magnitude(high);
  const houseNumber = /^\d\d?$/.test(low.text) && !/\d/.test(tokens[at - 1]?.text ?? "0".repeat(at));
  return ratio >= 0.6 && ratio < 1 && magnitude(high) >= PLAUSIBLE_VALUE && !houseNumber;
}

export function joinTokens(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join(" ");
}

export function tokenize(line: string): Token[] {
  const words = withoutEcho(tidy(line.slice(0, 1_000)))
    .split(" ")
    .flatMap((word, at, all) => unglue(word, all[at - 1] ?? "", all[at + 1] ?? ""));
  const tokens: Token[] = [];
  for (let at = 0; at < words.length; ) {
    const length = amountLength(words, at);
    tokens.push(toToken(words.slice(at, at + length).join(" ")));
    at += length;
  }
  for (let at = 0; at < tokens.length; at++) {
    if (isRange(tokens, at)) tokens.splice(at, 3, { text: joinTokens(tokens.slice(at, at + 3)), fault: "several" });
  }
  return tokens;
}

/** Whether a token can only be money: it is large, or written as money is, and no word beside it says otherwise. */
function isMoney(tokens: readonly Token[], at: number): boolean {
  const token = tokens[at];
  if (token?.fault) return token.fault !== "date";
  if (!token || token.figure?.percent) return false;
  if (token.text.length <= 4 && !token.figure?.currency && !token.figure?.power) return false;
  if (PER_METRE.test(fold(tokens[at + 1]?.text ?? ""))) return false;
  if (token.figure?.currency) return true;
  if (LABELS_A_CODE.test(fold(joinTokens(tokens.slice(Math.max(at - 1, 0), at))))) return false;
  if (MANY_DIGITS.test(token.text)) return true;
  return magnitude(token) >= (/^\d+$/.test(token.text) && at < tokens.length - 1 ? PLAUSIBLE_VALUE : 10_000);
}

export function moneyPositions(tokens: readonly Token[]): number[] {
  return tokens.flatMap((_, at) => (isMoney(tokens, at) ? [at] : []));
}
