import { withoutCutNumber } from "../division/shortening.js";

const INVISIBLE = /[\p{Cf}\p{Cs}\ufffe\uffff]/gu;
/** Most cells need no change, and a table has thousands. */
const ALREADY_PLAIN = /^(?:[\da-zא-ת,.]+(?: [\da-zא-ת,.]+){0,20})?$/;
const FOREIGN_ZEROS = [0x660, 0x6f0, 0xff10];

function stripInvisible(text: string): string {
  return text.replace(INVISIBLE, "");
}

/** One line as it should be shown: no controls or direction marks, and single plain spaces. */
export function tidy(text: string): string {
  if (ALREADY_PLAIN.test(text)) return text;
  return stripInvisible(text)
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .normalize("NFC");
}

/** One line as it should be compared: also lower case, with one kind of quote, dash and digit. */
export function fold(text: string): string {
  if (ALREADY_PLAIN.test(text)) return text;
  return tidy(text)
    .toLowerCase()
    .replace(/[\u0591-\u05bd\u05c1\u05c2]/g, "")
    .replace(/[׳‘’`´]/g, "'")
    .replace(/[״“”„]|''/g, '"')
    .replace(/[\u2010-\u2015\u2212\u05be]/g, "-")
    .replace(/[\u0660-\u0669\u06f0-\u06f9\uff10-\uff19]/g, (digit) => {
      const code = digit.charCodeAt(0);
      return String(code - (FOREIGN_ZEROS.findLast((zero) => zero <= code) ?? 0));
    });
}

export function withoutNoBreakSpaces(text: string): string {
  return text.replace(/[\u00a0\u2007\u202f]/g, "");
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n|[\n\r\u0085\u2028\u2029]/);
}

/** A user's text, short enough to quote back. */
export function excerpt(text: string, characters = 40): string {
  if (text.length <= characters && !/\s/.test(text)) return tidy(text);
  // Across ordinary spaces, a Hebrew line would show the groups of `850 000` in reverse.
  const letters = [...tidy(text.slice(0, characters * 8)).replace(/(?<=\d) (?=\d{3}\b)/g, "\u00a0")];
  if (letters.length <= characters) return letters.join("");
  return `${withoutCutNumber(letters.slice(0, characters - 1).join(""), letters.slice(characters - 1).join(""))}…`;
}

/** Matches any of the alternatives as a whole word of folded text. `\b` knows no Hebrew. */
export function wordPattern(alternatives: string, flags = ""): RegExp {
  return new RegExp(`(?<![\\p{L}"])(?:${alternatives})(?!"?\\p{L})`, `u${flags}`);
}
