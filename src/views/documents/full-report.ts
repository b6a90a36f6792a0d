import type { Charter } from "../../division/charter.js";
import { figuresOf, indexer } from "../../division/deciding/figures.js";
import type { PrivateResult } from "../../division/deciding/result.js";
import { at } from "../../engine/lists.js";
import type { Explanation, LotteryAverage, Settled } from "../../engine/types.js";
import { percentText } from "../proportions.js";
import type { Words } from "../words.js";
import { engineTerms, methodSection, ownersSection, propertiesSection } from "./charter-sections.js";
import { drawable } from "./drawable.js";
import { FullTables } from "./full-tables.js";
import { pdfOf } from "./pdf.js";
import { lotText, ownerName } from "./phrases.js";
import { type Cell, columnsOf, type Report, type Section } from "./report.js";
import { lotteryEnvyText, resultSections } from "./result-sections.js";
import { workbookOf } from "./workbook.js";

/** 30 owners by 30. A larger table takes dozens of pages that nobody can read across. */
const MOST_CELLS_IN_PRINT = 900;

/** All that the engine knows of an estate, for an appraiser who holds every bid. */
export interface Analysis {
  charter: Charter;
  /** Empty for a money-only owner. */
  bids: number[][];
  outcome: Explanation;
  lottery: LotteryAverage;
}

export async function writeFullPdf(analysis: Analysis, words: Words): Promise<Uint8Array> {
  return pdfOf(fullReport(analysis, drawable(analysis.charter), words, MOST_CELLS_IN_PRINT), words);
}

export async function writeFullWorkbook(analysis: Analysis, words: Words): Promise<Uint8Array> {
  return workbookOf(fullReport(analysis, analysis.charter, words, Number.POSITIVE_INFINITY), words);
}

/** `shown` is the charter with its names as they are to appear. */
function fullReport(analysis: Analysis, shown: Charter, words: Words, mostCells: number): Report {
  const { charter, bids, outcome, lottery } = analysis;
  const tables = new FullTables(words, shown, mostCells);
  const result: Section[] = [];
  const workings: Section[] = [];
  if (outcome.envyBefore.length > 0) {
    workings.push(...tables.envy(outcome.envyBefore, "doc-full-envy-before", "doc-full-envy-before-percent"));
  }
  if (outcome.status === "needs-tolerance") {
    const indexOf = indexer(charter.properties);
    const lots = outcome.assignment.map((lot) => lot.map(indexOf));
    result.push(provisionalSection(words, shown, lots));
  }
  if (outcome.status === "settled") {
    const figures = figuresOf(charter, bids, outcome, lottery);
    const rows = outcome.owners.map(({ envyRow }) => envyRow);
    const after = tables.envy(rows, "doc-full-envy-after", "doc-full-envy-after-percent");
    if (outcome.prices) at(after, 0).notes = [words.text("doc-full-envy-under-prices")];
    if (outcome.rule) workings.push(pursesSection(words, shown, outcome));
    result.push(...resultSections(words, shown, figures));
    workings.push(
      ...(outcome.rounds ? [tables.rounds(outcome.rounds)] : []),
      ...after,
      accountsSection(words, shown, figures.privateResults),
    );
  }
  return {
    title: words.text("doc-full-title"),
    subtitles: [words.text("doc-full-size", { owners: shown.owners.length, properties: shown.properties.length })],
    footer: words.text("doc-full-footer"),
    sections: [
      summarySection(words, outcome),
      ...result,
      propertiesSection(words, shown, outcome.status === "settled" ? outcome.prices : []),
      ownersSection(words, shown),
      { title: words.text("doc-terms"), facts: engineTerms(words, shown) },
      tables.bids(bids),
      ...workings,
      lotterySection(words, shown, lottery),
      methodSection(words, { ...charter.terms, setAside: outcome.status === "settled" ? outcome.setAside : undefined }),
    ],
  };
}

function summarySection(words: Words, outcome: Explanation): Section {
  const status =
    outcome.status === "needs-tolerance"
      ? words.text("doc-full-needs-tolerance", { tolerance: percentText(outcome.leastTolerancePercent) })
      : words.text(outcome.status === "settled" ? "doc-full-settled" : "doc-full-no-surplus");
  return {
    title: words.text("doc-full-summary"),
    facts: [
      [words.text("doc-full-status"), { strong: status }],
      [words.text("doc-full-welfare"), { money: outcome.welfare }],
      [words.text(outcome.pot < 0 ? "doc-full-shortfall" : "doc-full-pot"), { money: Math.abs(outcome.pot) }],
    ],
  };
}

function provisionalSection(words: Words, charter: Charter, lots: readonly number[][]): Section {
  return {
    title: words.text("doc-full-provisional"),
    table: {
      columns: columnsOf(words, { "doc-owner": "text", "doc-properties-received": "text" }),
      rows: lots.map((lot, owner) => [ownerName(charter, owner), lotText(words, charter, lot)]),
    },
  };
}

function pursesSection(words: Words, charter: Charter, { owners }: Settled): Section {
  return {
    title: words.text("doc-lots"),
    table: {
      columns: columnsOf(words, { "doc-owner": "text", "doc-purse": "figure", "doc-price": "figure" }),
      rows: owners.flatMap(({ purse, price = 0 }, owner) =>
        purse === undefined ? [] : [[ownerName(charter, owner), purse, price]],
      ),
    },
    notes: [words.text("doc-full-envy-under-purse")],
  };
}

function accountsSection(words: Words, charter: Charter, results: readonly PrivateResult[]): Section {
  return {
    title: words.text("doc-full-accounts"),
    table: {
      columns: columnsOf(words, {
        "doc-owner": "text",
        "doc-full-lot-value": "figure",
        "doc-entitlement": "figure",
        "doc-full-compensation": "figure",
        "doc-full-pot-share": "figure",
        "doc-full-net": "figure",
        "doc-full-gain": "figure",
      }),
      rows: results.map(({ lotValue, entitlement, compensation, potShare, net }, owner): Cell[] => [
        ownerName(charter, owner),
        lotValue,
        entitlement,
        compensation,
        potShare,
        net,
        entitlement > 0 ? { percent: (Math.max(net - entitlement, 0) * 100) / entitlement } : "",
      ]),
    },
  };
}

function lotterySection(words: Words, charter: Charter, lottery: LotteryAverage): Section {
  return {
    title: words.text("doc-lottery"),
    lead: [words.text("doc-lottery-about"), lotteryEnvyText(words, lottery)],
    facts: [[words.text("doc-full-lottery-welfare"), { money: Math.round(lottery.welfare) }]],
    table: {
      columns: columnsOf(words, {
        "doc-owner": "text",
        "doc-entitlement": "figure",
        "doc-full-lottery-average": "figure",
        "doc-full-lottery-best": "figure",
        "doc-full-lottery-worst": "figure",
        "doc-full-lottery-below": "even",
        "doc-full-lottery-envious": "even",
      }),
      rows: lottery.owners.map(({ entitlement, net, best, worst, belowEntitlement, envious }, owner) => [
        ownerName(charter, owner),
        ...[entitlement, net, best, worst].map(Math.round),
        { percent: belowEntitlement * 100 },
        { percent: envious * 100 },
      ]),
    },
  };
}
