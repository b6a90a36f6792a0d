import { LIMITS } from "../../division/limits.js";
import type { KeyTaking, Remark } from "../../division/remark.js";
import { remark } from "../../division/remark.js";
import { excerpt, fold } from "../characters.js";
import { type Figure, isTrailer, readingsOf, scaled, wholeAmounts } from "../figure.js";
import { type Cell, magnitude, median, PLAUSIBLE_VALUE } from "../grid.js";
import type { Inquiry } from "../inquiry.js";
import type { Entry } from "./rows.js";
import { currenciesIn, unitIn } from "./vocabulary.js";

const UNITS: { power: number; option: KeyTaking<"amount">; note?: KeyTaking }[] = [
  { power: 0, option: "intake-option-unit-one" },
  { power: 3, option: "intake-option-unit-thousands", note: "intake-note-thousands" },
  { power: 6, option: "intake-option-unit-millions", note: "intake-note-millions" },
];
/** Above this, the usual property of a list was more likely multiplied by mistake. */
const HIGHEST_USUAL_VALUE = 100_000_000;
const RANGE = /\d.*(?:-|עד|\bto\b|\/|ל-).*\d/;

/** The words that may give a column's unit and currency. */
export interface Wording {
  header: string;
  /** Titles and footnotes. */
  around: string[];
}

/** Why a value cell cannot be read as an appraisal, if it cannot. */
export function cellProblem(row: number, name: string, { text, figure, fault }: Cell): Remark | undefined {
  const args = { row, name: excerpt(name), text: excerpt(text) };
  if (fault === "uncalculated") return remark("intake-row-uncalculated", args);
  if (fault === "error") return remark("intake-row-error", args);
  if (fault === "date") return remark("intake-row-date", args);
  if (!/[\p{L}\p{N}]/u.test(text)) return remark("intake-row-blank", args);
  if (!figure)
    return remark(fault === "several" || RANGE.test(fold(text)) ? "intake-row-range" : "intake-row-unreadable", args);
  if (figure.percent || figure.sign === 1) return remark("intake-row-unreadable", args);
  return figure.sign || magnitude({ text, figure }) === 0 ? remark("intake-row-not-positive", args) : undefined;
}

/** Turns one column's figures into amounts. `2.059` is read by the decimal mark that the column's other cells show. */
export function amountReader(entries: readonly Entry[], power: number): (figure: Figure) => number | undefined {
  const figures = entries.flatMap(({ value }) => value.figure ?? []);
  const marks = (["byPoint", "byComma"] as const).filter((mark) =>
    figures.every((figure) => figure[mark] !== undefined),
  );
  return (written) => {
    const figure = { ...written, power: written.power || power };
    const [mark, otherMark] = marks;
    const digits = figure.power > 0 && written.power === 0 && mark && !otherMark ? figure[mark] : undefined;
    const readings = digits === undefined ? readingsOf(figure) : [digits];
    if (readings.length === 1) return scaled(readings[0] ?? "", figure.power);
    const amounts = wholeAmounts(figure);
    const plausible = amounts.filter((amount) => amount >= PLAUSIBLE_VALUE / 5 && amount <= HIGHEST_USUAL_VALUE * 2);
    return [amounts, plausible].find(({ length }) => length === 1)?.[0];
  };
}

/** The power of ten of the column's bare numbers: as its header or title says, unless the result is implausible. */
export function chooseUnit(properties: readonly Entry[], { header, around }: Wording, inquiry: Inquiry): number {
  const bare = properties.filter(({ value }) => value.figure?.power === 0);
  const [example] = bare;
  if (!example?.value.figure) return 0;
  const fromHeader = unitIn(header, "inHeader");
  const stated = new Set(fromHeader ? [fromHeader] : around.flatMap((text) => unitIn(text, "anywhere") ?? []));
  const [power = 0] = stated;
  const amountsAt = (at: number) => {
    const read = amountReader(properties, at);
    return properties.map(({ value }) => (value.figure && read(value.figure)) ?? PLAUSIBLE_VALUE);
  };
  const amounts = amountsAt(power);
  const tooSmall = Math.max(...amounts) < PLAUSIBLE_VALUE;
  const tooLarge = power > 0 && median(amounts) >= HIGHEST_USUAL_VALUE;

  let chosen = UNITS.find((unit) => unit.power === power);
  if (tooSmall || tooLarge || stated.size > 1) {
    const options = UNITS.filter((unit) => unit.power === 0 || Math.max(...amountsAt(unit.power)) <= LIMITS.amount).map(
      (unit) => {
        const amount = amountsAt(unit.power)[properties.indexOf(example)] ?? 0;
        return { value: String(unit.power), label: remark(unit.option, { amount }), unit };
      },
    );
    const args = { row: example.row.number, text: excerpt(example.value.text) };
    chosen = inquiry.choose("unit", remark(tooSmall ? "intake-ask-unit-small" : "intake-ask-unit", args), options).unit;
  }
  if (chosen?.note) inquiry.note(chosen.note);
  return chosen?.power ?? 0;
}

/** Asks about a table that is wholly in another currency, and gives the rows at fault in one that mixes them. */
export function checkCurrency(properties: readonly Entry[], { header, around }: Wording, inquiry: Inquiry): Remark[] {
  const marked = properties.flatMap(({ row, value }) => {
    // The currency may have a column of its own.
    const beside = row.cells
      .filter(({ text }) => text.length <= 6 && isTrailer(text))
      .flatMap(({ text }) => currenciesIn(text));
    const found = value.figure?.currency ?? (beside.includes(inquiry.currency) ? inquiry.currency : beside[0]);
    return found ? [{ row: row.number, found }] : [];
  });
  const foreign = marked.filter(({ found }) => found !== inquiry.currency);
  const allAlike = foreign.length === properties.length && foreign.every(({ found }) => found === foreign[0]?.found);
  if (foreign.length > 0 && !allAlike) return foreign.map((args) => remark("intake-row-currency", args));

  const titles = around.filter((text) => !/שער|\brate\b/i.test(text)).flatMap(currenciesIn);
  const sources = [currenciesIn(header), marked.map(({ found }) => found), titles];
  const stated = foreign.length > 0 ? sources[1] : sources.find(({ length }) => length > 0);
  const [found] = stated ?? [];
  if (found && !stated?.includes(inquiry.currency)) {
    const question = remark("intake-ask-currency", { found, row: properties[0]?.row.number ?? 1 });
    inquiry.confirm("currency", question, remark("intake-option-currency"));
  }
  return [];
}
