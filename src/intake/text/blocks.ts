import { fold, tidy } from "../characters.js";
import { opensWithProperty } from "../table/vocabulary.js";
import { groupings } from "./spaced-digits.js";
import { joinTokens, moneyPositions, tokenize } from "./tokens.js";

const MOST_LINES_ABOVE = 3;
const MILLIONS = /(?<![\d,-])[1-9],?\d{3},?\d{3}(?![\d-])/;
/** What describes a property, or leads to its value, without saying which one it is. */
const DETAIL =
  /[\d.]+ ?(?:חדרים|חד'|מ"ר|rooms?|sqm)|(?:קומה|floor) \S+|ה?(?:שווי|מחיר|הערכה|שומה|value|price)|[^\p{L}\d]/gu;

/** Joins a property that was written over several lines. Its place is that of the first, and the others are left empty. */
export function joinBlocks(texts: readonly string[]): string[] {
  // Where nearly every line has its value there is nothing to join, and a long table is spared the work.
  const filled = texts.filter((text) => text.trim() !== "");
  if (filled.filter((text) => !MILLIONS.test(text)).length * 3 < filled.length) return [...texts];
  const tokens = texts.map((text) => (/\d|ליון|אלף/.test(text) ? (groupings(tokenize(text))[0] ?? []) : []));
  const valued = tokens.flatMap((line, at) => (moneyPositions(line).length > 0 ? [at] : []));
  const isNameless = (at: number) => {
    const line = tokens[at] ?? [];
    const isNamedAfter = opensWithProperty(joinTokens(line.slice((moneyPositions(line)[0] ?? 0) + 1)));
    return (
      !isNamedAfter &&
      fold(joinTokens(line.slice(0, moneyPositions(line)[0]))).replace(DETAIL, "") === "" &&
      !/^\D*\d{1,3} /.test(
        fold(texts[at] ?? "")
          .replace(/^[\d.]+ ?(?:חד|מ"ר|מי?ליון|אלף|room|sqm)|^\d{1,3}(?= \d{3}\b)/, "")
          .replace(/(?:קומה|floor) \d+/, ""),
      )
    );
  };
  const startOf = (at: number) => {
    let start = at;
    while (start > at - MOST_LINES_ABOVE && /\p{L}/u.test(texts[start - 1] ?? "") && !valued.includes(start - 1))
      start--;
    return start;
  };
  const blocks = valued
    .filter(isNameless)
    .map((at) => ({ at, start: startOf(at) }))
    .filter(({ at, start }) => start < at);
  if (blocks.length * 2 < valued.length) return [...texts];
  // A title above the first property is no part of it.
  const [first, ...later] = blocks;
  if (first && later.length > 0)
    first.start = Math.max(first.start, first.at - Math.max(...later.map(({ at, start }) => at - start)));
  const joined = [...texts];
  for (const { at, start } of blocks) {
    const parts = texts.slice(start, at + 1).map((text) => tidy(text).replace(/[:,]$/, ""));
    const isOnlyValue = moneyPositions(tokens[at] ?? [])[0] === 0;
    joined.fill("", start, at + 1)[start] =
      `${parts.slice(0, -1).join(", ")}${isOnlyValue ? ":" : ","} ${parts.at(-1)}`;
  }
  return joined;
}
