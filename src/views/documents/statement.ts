import { isOffered } from "../../division/charter.js";
import type { OwnerView } from "../../division/deciding/result.js";
import type { KeyTaking } from "../../division/remark.js";
import { at } from "../../engine/lists.js";
import { agentsPhrase } from "../agents.js";
import { compareOutcomes, comparePrices, percentOf } from "../comparison.js";
import { hasEqualShares, percentText } from "../proportions.js";
import { compareLots } from "../purse-result.js";
import { leftToRight, verbatim, type Words } from "../words.js";
import { breakable } from "./drawable.js";
import { STANDING_KEYS } from "./envy-chart.js";
import { subtitlesOf } from "./group-report.js";
import {
  fractionText,
  gainText,
  keptIndexes,
  leftoverIndexes,
  lotText,
  ownerName,
  paymentText,
  priceText,
  propertyName,
  worthText,
} from "./phrases.js";
import { type Cell, columnsOf, type Report, type Section, withoutEmptyColumns } from "./report.js";
import { lotteryEnvyText, payOrReceive, transfersSection } from "./result-sections.js";

const MOST_PROPERTY_NAMES = 4;

/** One owner's own statement. */
export function statement(view: OwnerView, words: Words): Report {
  const { charter, result, owner } = view;
  const { name, moneyOnly } = at(charter.owners, owner);
  const transfers = result.transfers.filter(({ from, to }) => from === owner || to === owner);
  const comparison = result.setAside ? lotsSection : result.rule === "price" ? pricesSection : rowSection;
  return {
    title: words.text("doc-statement-title"),
    subtitles: [ownerName(charter, owner), ...subtitlesOf(view, words)],
    footer: words.text("doc-private-for", { name }),
    sections: [
      outcomeSection(view, words),
      ...(transfers.length > 0 ? [transfersSection(words, charter, transfers)] : []),
      stepsSection(view, words),
      ...(moneyOnly ? [] : [comparison(view, words)]),
      lotterySection(view, words),
      ...(moneyOnly ? [] : [bidsSection(view, words)]),
      {
        title: words.text("doc-your-receipt"),
        facts: [
          [words.text("doc-fingerprint"), { code: view.fingerprint }],
          [words.text("doc-receipt"), { code: at(result.owners, owner).receipt }],
          ...(view.limit === undefined
            ? []
            : [[words.text("doc-limit"), { money: view.limit }] satisfies [string, Cell]]),
          [words.text("doc-salt"), { code: view.salt }],
        ],
        notes: [words.text("doc-salt-about"), words.text("doc-legal")],
      },
    ],
  };
}

function outcomeSection({ charter, result, owner, figures }: OwnerView, words: Words): Section {
  const { properties, payment, leftoverPart, silent } = at(result.owners, owner);
  const facts: [string, Cell][] = [
    [words.text("doc-properties-received"), { strong: lotText(words, charter, properties) }],
  ];
  const kept = keptIndexes(charter, owner);
  if (kept.length > 0) facts.push([words.text("doc-kept"), { strong: lotText(words, charter, kept) }]);
  if (leftoverPart !== "0") {
    const leftover = verbatim(lotText(words, charter, leftoverIndexes(charter, result)));
    const strong = words.text("doc-part-of", { part: fractionText(leftoverPart), leftover });
    facts.push([words.text("doc-leftover-part"), { strong }]);
  }
  facts.push(
    [words.text("doc-payment"), { strong: paymentText(words, payment) }],
    [words.text("doc-your-net"), { money: figures.net }],
    [words.text("doc-entitlement"), { money: figures.entitlement }],
    [words.text("doc-gain-over"), { money: Math.max(figures.net - figures.entitlement, 0) }],
  );
  const agents = agentsPhrase(at(result.owners, owner), (said) => words.remarkText(said));
  if (agents) facts.push([words.text("doc-agents"), agents]);
  const { moneyOnly } = at(charter.owners, owner);
  const basis = moneyOnly ? "doc-basis-money-only" : silent ? "doc-basis-silent" : "doc-basis-bids";
  return { title: words.text("doc-your-outcome"), facts, notes: [words.text(basis)] };
}

function stepsSection({ charter, result, owner, figures }: OwnerView, words: Words): Section {
  const { payment } = at(result.owners, owner);
  const steps: [KeyTaking, number][] = [
    ["doc-step-lot", figures.lotValue],
    ["doc-kept", figures.keptValue ?? 0],
    ["doc-step-entitlement", -figures.entitlement],
    [
      result.rule === "price" || result.setAside ? "doc-step-reduction" : "doc-step-compensation",
      -figures.compensation,
    ],
    ["doc-step-pot", -figures.potShare],
    ["doc-step-leftover", figures.leftoverValue],
    ["doc-step-rounding", figures.rounding],
  ];
  return {
    title: words.text("doc-steps"),
    lead: [
      words.text(result.setAside ? "doc-steps-about-purse" : "doc-steps-about", {
        estate: words.money(figures.estateValue),
        share: leftToRight(breakable(at(charter.owners, owner).share)),
        entitlement: words.money(figures.entitlement),
      }),
    ],
    table: {
      columns: columnsOf(words, { "doc-step": "text", "doc-to-pay": "figure", "doc-to-receive": "figure" }),
      rows: steps
        .filter(([, amount]) => amount !== 0)
        .map(([key, amount]) => [words.text(key), ...payOrReceive(amount)]),
      total: [words.text(payment === 0 ? "doc-no-payment" : "doc-step-total"), ...payOrReceive(payment)],
    },
    notes: [
      words.text("doc-pot-about"),
      ...(charter.properties.some(({ debt }) => debt) ? [words.text("own-net-of-debts")] : []),
      ...(result.rule === "price" ? [words.text("doc-steps-by-price")] : []),
    ],
  };
}

function rowSection(view: OwnerView, words: Words): Section {
  const { charter, result, figures } = view;
  const lot = (owner: number) => lotText(words, charter, at(result.owners, owner).properties, MOST_PROPERTY_NAMES);
  const percentCell = (percent: number | undefined): Cell => (percent === undefined ? "" : { percent });
  const others = compareOutcomes(view);
  return {
    title: words.text("doc-row"),
    lead: [words.text("doc-chart-about"), ...(hasEqualShares(charter) ? [] : [words.text("doc-scaled")])],
    table: withoutEmptyColumns({
      columns: columnsOf(words, {
        "doc-owner": "text",
        "doc-properties-received": "text",
        "doc-worth-to-you": "figure",
        "doc-percent-of-yours": "figure",
        "doc-beside-yours": "short",
      }),
      rows: [
        [
          { strong: words.text("doc-your-outcome") },
          lot(view.owner),
          { strong: worthText(words, figures.net) },
          percentCell(percentOf(figures.net, figures.net)),
          "",
        ],
        ...others.map(({ owner, value, percentOfOwn, standing }) => [
          ownerName(charter, owner),
          lot(owner),
          { money: value },
          percentCell(percentOfOwn),
          words.text(STANDING_KEYS[standing]),
        ]),
      ],
    }),
    notes: others.some(({ standing }) => standing === "tolerated")
      ? [words.text("doc-tolerance-agreed", { tolerance: percentText(result.tolerancePercent) })]
      : [],
  };
}

function pricesSection(view: OwnerView, words: Words): Section {
  const compared = comparePrices(view);
  return {
    title: words.text("doc-chart-prices-title"),
    lead: [words.text("doc-prices-about")],
    table: {
      columns: columnsOf(words, {
        "doc-property": "text",
        "doc-your-bid": "figure",
        "doc-price": "figure",
        "doc-difference": "figure",
      }),
      rows: compared.map(({ property, bid, price, gain, own }) => [
        markedProperty(view, words, property, own),
        { money: bid },
        priceText(words, price),
        gainText(words, gain),
      ]),
    },
    notes: compared.some(({ own }) => own) ? [] : [words.text("doc-prices-none-yours")],
  };
}

function lotsSection(view: OwnerView, words: Words): Section {
  const { charter, result, figures } = view;
  return {
    title: words.text("doc-lots"),
    facts: [[words.text("doc-purse"), { money: figures.purse ?? 0 }]],
    table: {
      columns: columnsOf(words, {
        "doc-properties-received": "text",
        "doc-worth-to-you": "figure",
        "doc-price": "figure",
        "doc-beside-yours": "text",
      }),
      rows: compareLots(view).map(({ owner, value, price, standing }) => [
        lotText(words, charter, at(result.owners, owner).properties, MOST_PROPERTY_NAMES),
        { money: value },
        { money: price },
        words.text(`doc-lot-${standing}`),
      ]),
    },
    notes: [words.text("doc-method-purse")],
  };
}

function lotterySection({ figures, result }: OwnerView, words: Words): Section {
  const { average, best, worst } = figures.lottery;
  return {
    title: words.text("doc-lottery"),
    facts: [
      [words.text("doc-lottery-here"), { strong: worthText(words, figures.net) }],
      [words.text("doc-lottery-average"), { money: average }],
      [words.text("doc-lottery-best"), { money: best }],
      [words.text("doc-lottery-worst"), { money: worst }],
    ],
    notes: [`${words.text("doc-lottery-about")} ${lotteryEnvyText(words, result.lottery)}`],
  };
}

function bidsSection(view: OwnerView, words: Words): Section {
  const lot = new Set(at(view.result.owners, view.owner).properties);
  const lines = view.charter.properties
    .flatMap((listed, property) => (isOffered(listed) ? [{ property, appraisal: listed.appraisal }] : []))
    .map((line, index) => ({ ...line, bid: at(view.bids, index) }));
  const total = (key: "appraisal" | "bid") => lines.reduce((sum, line) => sum + line[key], 0);
  const figures = (appraisal: number, bid: number): Cell[] => [
    { money: appraisal },
    { money: bid },
    bid === appraisal
      ? words.text("doc-as-appraised")
      : words.text(bid > appraisal ? "doc-above" : "doc-below", { amount: words.money(Math.abs(bid - appraisal)) }),
  ];
  return {
    title: words.text("doc-your-bids"),
    table: {
      columns: columnsOf(words, {
        "doc-property": "text",
        "doc-appraisal": "figure",
        "doc-your-bid": "figure",
        "doc-difference": "figure",
      }),
      rows: lines.map(({ property, appraisal, bid }) => [
        markedProperty(view, words, property, lot.has(property)),
        ...figures(appraisal, bid),
      ]),
      total: [words.text("doc-total"), ...figures(total("appraisal"), total("bid"))],
    },
  };
}

function markedProperty({ charter }: OwnerView, words: Words, property: number, own: boolean): Cell {
  const name = propertyName(words, charter, property);
  return own ? { strong: `${name} · ${words.text("doc-yours")}` } : name;
}
