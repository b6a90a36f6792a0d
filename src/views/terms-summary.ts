import type { Charter, Property } from "../division/charter.js";
import { budgetApplies, offered } from "../division/charter.js";
import type { KeyTaking } from "../division/remark.js";
import { isBuyout, termsInForce } from "../division/setup/defaults.js";
import { countsOf } from "../division/setup/readiness.js";
import type { Division } from "../division/state.js";
import type { CountRange } from "../engine/types.js";
import { nameList, percent } from "./phrases.js";
import { phrase } from "./screen.js";
import type { Verbatim, Words } from "./words.js";

/** The rules that an owner would not take for granted, a line each. */
export function ruleLines(words: Words, { terms, properties }: Pick<Charter, "terms" | "properties">): string[] {
  const { maxPayment } = terms;
  const lines = [
    offered(properties).length !== 1 && !terms.budget && words.html("summary-no-budget"),
    terms.floor === true && !budgetApplies({ terms, properties }) && words.html("summary-floor"),
    terms.floor === false && !budgetApplies({ terms, properties }) && words.html("summary-no-floor"),
    terms.rule === "price" && words.html("summary-price"),
    terms.rule === "share" &&
      terms.tolerancePercent > 0 &&
      words.html("summary-tolerance", { percent: percent(terms.tolerancePercent) }),
    terms.rule === "share" && terms.fallback === "price" && words.html("summary-fallback"),
    terms.silentAccepts && words.html("summary-silent"),
    maxPayment === 0 && words.html("summary-no-outside"),
    maxPayment !== undefined &&
      maxPayment > 0 &&
      words.html("summary-common-limit", { amount: words.money(maxPayment) }),
    terms.limits === true && words.html("summary-purse"),
  ];
  return lines.filter((line) => line !== false);
}

export function countPhrase(words: Words, [least, most]: CountRange): Verbatim {
  return least === most ? phrase(words, "board-count-exact", { most }) : phrase(words, "board-count", { least, most });
}

function countLine(words: Words, division: Division): string[] {
  const counts = countsOf(division)?.filter(([, most]) => most > 0);
  if (!counts || offered(division.properties).length === 1) return [];
  if (isBuyout(division)) return [words.html("summary-buyout")];
  const count = countPhrase(words, [
    Math.min(...counts.map(([least]) => least)),
    Math.max(...counts.map(([, most]) => most)),
  ]);
  return [
    words.html(new Set(counts.map(String)).size === 1 ? "summary-count-each" : "summary-count-varies", { count }),
  ];
}

/** The rules, with what takes no bids. */
export function unusualTerms(words: Words, division: Division): string[] {
  const { properties } = division;
  const listing = (key: KeyTaking<"names">, those: Property[]) =>
    those.length > 0 ? [words.html(key, { names: nameList(words, those, 3) })] : [];
  return [
    ...listing(
      "summary-leftover",
      properties.filter(({ leftover, cash }) => leftover && !cash),
    ),
    ...listing(
      "summary-debts",
      properties.filter(({ debt }) => debt),
    ),
    ...ruleLines(words, { terms: termsInForce(division), properties }),
  ];
}

export function termsSummary(words: Words, division: Division): string[] {
  const lines = [...countLine(words, division), ...unusualTerms(words, division)];
  return lines.length > 0 ? [words.html("summary-heading"), ...lines] : [];
}
