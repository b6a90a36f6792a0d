import { budgetApplies, type Charter, isOffered, netTotal, totalAppraisal } from "../../division/charter.js";
import type { DecidedBy } from "../../division/deciding/estate.js";
import type { PublicResult } from "../../division/deciding/result.js";
import type { KeyTaking } from "../../division/remark.js";
import { agentsPhrase } from "../agents.js";
import { percentOfFraction, percentText } from "../proportions.js";
import { isolate, leftToRight, type Words } from "../words.js";
import { breakable } from "./drawable.js";
import { formalName, priceText } from "./phrases.js";
import { type Cell, columnsOf, type Section, withoutEmptyColumns } from "./report.js";

export function propertiesSection(words: Words, { properties }: Charter, prices: readonly number[] = []): Section {
  const debts = totalAppraisal(properties) - netTotal(properties);
  const nextPrice = prices.values();
  const rows = properties.map((property, index): Cell[] => {
    const { name, appraisal, details, leftover, cash, debt, keptBy } = property;
    const price = isOffered(property) ? nextPrice.next().value : undefined;
    const about = details.map(({ label, value }) => (label ? `${isolate(label)}: ${isolate(value)}` : isolate(value)));
    if (leftover) about.unshift(words.text(cash ? "doc-leftover-cash" : "doc-leftover"));
    if (keptBy !== undefined) about.unshift(words.text("doc-kept-by", { name: keptBy }));
    return [
      index + 1,
      isolate(name),
      about.join(" · "),
      { money: appraisal },
      debt ? { money: debt } : "",
      price === undefined ? "" : price < 0 ? priceText(words, price) : { money: price },
    ];
  });
  return {
    title: words.text("doc-properties"),
    table: withoutEmptyColumns({
      columns: columnsOf(words, {
        "doc-number": "short",
        "doc-property": "text",
        "doc-details": "text",
        "doc-appraisal": "figure",
        "doc-mortgage": "figure",
        "doc-price": "figure",
      }),
      rows,
      total: ["", words.text("doc-total"), "", { money: totalAppraisal(properties) }, { money: debts }, ""],
    }),
    notes: debts > 0 ? [words.text("doc-mortgage-about")] : [],
  };
}

export function ownersSection(words: Words, charter: Charter, outcomes: PublicResult["owners"] = []): Section {
  const { owners } = charter;
  const rows = owners.map(({ share, moneyOnly, count }, owner): Cell[] => {
    const outcome = outcomes[owner];
    const remarks = [
      outcome && agentsPhrase(outcome, (said) => words.remarkText(said)),
      moneyOnly && words.text("doc-money-only"),
      count && words.text(count[0] === count[1] ? "doc-count-exact" : "doc-count", { least: count[0], most: count[1] }),
      outcome?.silent && words.text("doc-silent"),
    ];
    return [
      owner + 1,
      formalName(charter, owner),
      leftToRight(breakable(share)).verbatim,
      { percent: percentOfFraction(share) },
      remarks.filter(Boolean).join(" · "),
    ];
  });
  const columns = columnsOf(words, {
    "doc-number": "short",
    "doc-owner": "text",
    "doc-share": owners.some(({ share }) => breakable(share) !== share) ? "text" : "figure",
    "doc-in-percent": "figure",
    "doc-remarks": "text",
  });
  return { title: words.text("doc-owners"), table: withoutEmptyColumns({ columns, rows }) };
}

/** The terms that the engine itself goes by. */
export function engineTerms(words: Words, charter: Charter): [string, Cell][] {
  const { rule, tolerancePercent, floor, maxPayment } = charter.terms;
  const tolerance =
    tolerancePercent > 0
      ? words.text("doc-tolerance-of", { tolerance: percentText(tolerancePercent) })
      : words.text("doc-tolerance-none");
  const facts: [string, Cell][] = [
    [words.text("doc-budget"), words.text(budgetApplies(charter) ? "doc-budget-on" : "doc-budget-off")],
    [words.text("doc-rule"), words.text(`doc-rule-${rule}`)],
  ];
  if (rule === "share") facts.push([words.text("doc-tolerance"), tolerance]);
  if (floor) facts.push([words.text("doc-floor"), words.text("doc-floor-about")]);
  if (maxPayment !== undefined) facts.push([words.text("doc-common-limit"), { money: maxPayment }]);
  facts.push([words.text("doc-ties"), words.text("doc-ties-about")]);
  return facts;
}

export function methodSection(words: Words, { rule, setAside }: DecidedBy & { setAside?: unknown[] }): Section {
  const steps: KeyTaking[] = setAside
    ? ["doc-method-purse-why", "doc-method-purse", "doc-method-purse-promise"]
    : [
        "doc-method-bids",
        "doc-method-assignment",
        rule === "share" ? "doc-method-share" : "doc-method-price",
        "doc-method-promise",
      ];
  return {
    title: words.text("doc-method"),
    lead: steps.map((key) => words.text(key)),
    notes: [words.text("doc-method-credit")],
  };
}
