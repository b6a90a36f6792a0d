import type { Charter } from "../division/charter.js";
import { offered } from "../division/charter.js";
import type { Division } from "../division/state.js";
import { nameList, percent } from "./phrases.js";
import type { Words } from "./words.js";

/** The rules that differ from the defaults, a line each. */
export function ruleLines(words: Words, { terms, properties }: Pick<Charter, "terms" | "properties">): string[] {
  const lines = [
    offered(properties).length !== 1 && !terms.budget && words.html("summary-no-budget"),
    terms.rule === "price" && words.html("summary-price"),
    terms.rule === "share" &&
      terms.tolerancePercent > 0 &&
      words.html("summary-tolerance", { percent: percent(terms.tolerancePercent) }),
    terms.rule === "share" && terms.fallback === "price" && words.html("summary-fallback"),
    terms.silentAccepts && words.html("summary-silent"),
  ];
  return lines.filter((line) => line !== false);
}

/** The same, with counts and leftovers. */
export function unusualTerms(words: Words, division: Division): string[] {
  const leftovers = division.properties.filter(({ leftover }) => leftover);
  return [
    ...ruleLines(words, division),
    ...(division.holdings.some(({ count }) => count) ? [words.html("summary-counts")] : []),
    ...(leftovers.length > 0 ? [words.html("summary-leftover", { names: nameList(words, leftovers, 3) })] : []),
  ];
}

export function termsSummary(words: Words, division: Division): string[] {
  const unusual = unusualTerms(words, division);
  return unusual.length > 0 ? [words.html("summary-heading"), ...unusual] : [words.html("summary-usual")];
}
