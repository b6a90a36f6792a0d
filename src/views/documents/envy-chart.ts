import type { OwnerView } from "../../division/deciding/result.js";
import type { KeyTaking } from "../../division/remark.js";
import { at } from "../../engine/lists.js";
import { compareOutcomes, comparePrices, percentOf, type Standing } from "../comparison.js";
import { hasEqualShares, percentText } from "../proportions.js";
import { formatNumber, leftToRight, verbatim, type Words } from "../words.js";
import { gainText, lotText, ownerName, priceText, propertyName, worthText } from "./phrases.js";

const MOST_OTHERS = 6;
const MOST_OWN_PROPERTIES = 3;

export const STANDING_KEYS: Record<Standing, KeyTaking> = {
  less: "doc-standing-less",
  equal: "doc-standing-equal",
  tolerated: "doc-standing-tolerated",
  envied: "doc-standing-envied",
};

interface Bars {
  title: string;
  rows: { name: string; detail: string; figure: string; verdict: string; tone: Standing | "own"; value: number }[];
  marks: { value: number; label: string; dashed: boolean }[];
  notes: (string | false)[];
}

/** The content of chart.typ, with every value placed between 0 and 1 along the bars. */
export function envyChart(view: OwnerView, words: Words) {
  const owner = at(view.charter.owners, view.owner);
  if (owner.moneyOnly) throw new Error("A money-only owner has no chart");
  const { title, rows, marks, notes } =
    view.result.rule === "price" ? priceBars(view, words) : outcomeBars(view, words);
  const values = [...rows, ...marks].map(({ value }) => value);
  const least = Math.min(0, ...values);
  const span = Math.max(0, ...values) - least || 1;
  const positionOf = (value: number) => (value - least) / span;
  return {
    language: words.language,
    rightToLeft: words.isRightToLeft,
    title,
    subtitle: words.text("doc-private-for", { name: owner.name }),
    zero: positionOf(0),
    rows: rows.map(({ value, ...row }) => ({ ...row, position: positionOf(value) })),
    marks: marks.map(({ value, ...mark }) => ({ ...mark, position: positionOf(value) })),
    notes: notes.filter((note) => note !== false),
  };
}

function outcomeBars(view: OwnerView, words: Words): Bars {
  const { charter, result, figures } = view;
  const others = compareOutcomes(view);
  const shown = others.slice(0, MOST_OTHERS);
  const row = (owner: number, value: number, percent: number | undefined, tone: Standing | "own") => {
    const worth = worthText(words, value);
    const verdict = tone === "own" ? "" : words.text(STANDING_KEYS[tone]);
    const ratio = percent === undefined ? "" : leftToRight(`${formatNumber(percent)}%`).verbatim;
    return {
      name: tone === "own" ? words.text("doc-your-outcome") : ownerName(charter, owner),
      detail: lotText(words, charter, at(result.owners, owner).properties, 1),
      figure: worth,
      verdict: [verdict, ratio].filter((part) => part !== "").join(" · "),
      tone,
      // A debt has no bar: scaled from a tiny share, it could squeeze all the others out of sight.
      value: Math.max(value, 0),
    };
  };
  return {
    title: words.text("doc-chart-title"),
    rows: [
      row(view.owner, figures.net, percentOf(figures.net, figures.net), "own"),
      ...shown.map(({ owner, value, percentOfOwn, standing }) => row(owner, value, percentOfOwn, standing)),
    ],
    marks: [
      { value: figures.net, label: words.text("doc-your-outcome"), dashed: false },
      {
        value: figures.entitlement,
        label: words.text("doc-chart-entitlement", { amount: words.money(figures.entitlement) }),
        dashed: true,
      },
    ],
    notes: [
      words.text("doc-chart-about"),
      !hasEqualShares(charter) && words.text("doc-scaled"),
      shown.some(({ standing }) => standing === "tolerated") &&
        words.text("doc-tolerance-agreed", { tolerance: percentText(result.tolerancePercent) }),
      others.length > shown.length && words.text("doc-chart-more-owners", { more: others.length - shown.length }),
    ],
  };
}

function priceBars(view: OwnerView, words: Words): Bars {
  const compared = comparePrices(view);
  const own = compared.filter(({ own }) => own);
  const shown = [...own.slice(0, MOST_OWN_PROPERTIES), ...compared.filter(({ own }) => !own).slice(0, MOST_OTHERS - 1)];
  const rows: Bars["rows"] = shown.map(({ property, price, gain, own }) => ({
    name: propertyName(words, view.charter, property),
    detail: words.text("doc-chart-price", { price: verbatim(priceText(words, price)) }),
    figure: gainText(words, gain),
    verdict: own ? words.text("doc-yours") : "",
    tone: own ? "own" : "less",
    value: gain,
  }));
  if (own.length === 0) {
    const [name, detail] = [words.text("doc-your-outcome"), words.text("doc-no-property")];
    rows.unshift({ name, detail, figure: gainText(words, 0), verdict: "", tone: "own", value: 0 });
  }
  return {
    title: words.text("doc-chart-prices-title"),
    rows,
    marks: [],
    notes: [
      words.text("doc-prices-about"),
      own.length === 0 && words.text("doc-prices-none-yours"),
      compared.length > shown.length &&
        words.text("doc-chart-more-properties", { more: compared.length - shown.length }),
    ],
  };
}
