import type { Remark } from "../../division/remark.js";
import { remark } from "../../division/remark.js";
import { at } from "../../engine/lists.js";
import { excerpt, fold, wordPattern } from "../characters.js";
import type { Cell } from "../grid.js";
import { cellAt, magnitude } from "../grid.js";
import type { Inquiry } from "../inquiry.js";
import { Unreadable } from "../problems.js";
import type { ReadProperty } from "../reading.js";
import type { Column, Table } from "./find.js";
import type { Entry } from "./rows.js";
import { opensWithProperty } from "./vocabulary.js";

const MORTGAGE = wordPattern("[הבו]?(?:משכנת[אה]|הלוואה|הלוואת|חוב|mortgage|loan|debt)");
const FREE_OF = wordPattern("ללא|בלי|אין|נקי|נקייה|נקיה|חודשי|החזר|no|without|free|monthly");
const CASH = wordPattern(
  `[הבו]?(?:מזומן|מזומנים|כסף|כספים|עו"ש|עובר ושב|חשבון (?:ה?בנק|ב\\S+)|פי?קדון|פי?קדונות|חי?סכון|חסכונות|cash|savings|bank account|deposits?)`,
);
const ADVANCE = /^(?:מקדמה|advance)(?: (?:של |to |for |ל-? ?)?(.+))?$/iu;
const KEPT =
  /[\s,(–—-]*(?<!\p{L})(?:(?:נשאר|נשארת|יישאר|תישאר) (?:אצל |בידי |ל-? ?)|(?:stays with|kept by) )([^(),]+)\)?$/iu;
/** A row that is nothing but the name of its term leaves no doubt. */
const OWN_KEYWORDS = new Set(["cash", "advance"]);
const MOST_CHOICES = 10;

export const namesDebt = (text: string) => MORTGAGE.test(fold(text)) && !FREE_OF.test(fold(text));

/** A row that is about a debt, and no property: `משכנתא על הדירה בחיפה`. */
export function isDebtRow({ label, value }: Entry): boolean {
  const [first = "", second = ""] = label.split(" ");
  return magnitude(value) > 0 && namesDebt(`${first} ${second}`) && !opensWithProperty(label) && !/\d/.test(first);
}

export function isCashRow({ label }: Entry): boolean {
  return CASH.test(fold(label)) && !opensWithProperty(label);
}

export interface Listed {
  entry: Entry;
  property: ReadProperty;
}

function addDebt({ entry, property }: Listed, amount: number): void {
  const debt = (property.debt ?? 0) + Math.round(amount);
  const args = { row: entry.row.number, name: excerpt(property.name), debt, appraisal: property.appraisal };
  if (debt >= property.appraisal) throw new Unreadable([remark("intake-debt-too-large", args)]);
  if (debt > 0) property.debt = debt;
}

/** Asks which property each such row weighs on. The likeliest is one that it names, and then the one above it. */
export function placeDebtRows(
  listed: Listed[],
  rows: readonly Entry[],
  amountOf: (cell: Cell) => number,
  inquiry: Inquiry,
): void {
  for (const { row, label, value } of rows) {
    const words = fold(label)
      .split(" ")
      .map((word) => word.replace(/^[בהל]/, ""));
    const distance = ({ entry, property }: Listed) =>
      Math.abs(entry.row.number - row.number + 0.5) -
      1_000 * words.filter((word) => word.length > 1 && fold(property.name).includes(word)).length;
    const likely = listed.filter(({ property }) => !property.cash).sort((a, b) => distance(a) - distance(b));
    const options = likely.slice(0, MOST_CHOICES).map((target) => ({
      value: String(target.entry.row.number),
      label: remark("intake-option-debt-on", { name: excerpt(target.property.name, 30) }),
      target,
    }));
    const question = remark("intake-ask-debt-row", { row: row.number, text: excerpt(label), amount: amountOf(value) });
    const skip = { value: "skip", label: remark("intake-option-skip"), target: undefined };
    const { target } = inquiry.choose(`debt-${row.number}`, question, [...options, skip]);
    if (target) addDebt(target, amountOf(value));
  }
}

/** Gives the column, if the sender says that it holds the debts. */
export function takeDebtColumn(
  listed: Listed[],
  { columns }: Table,
  taken: Column,
  amountOf: (cell: Cell) => number,
  inquiry: Inquiry,
) {
  const cellsIn = ({ index }: Column) => listed.map(({ entry }) => cellAt(entry.row, index));
  const column = columns.find(
    (each) =>
      each !== taken &&
      each.role === "otherMoney" &&
      namesDebt(each.label) &&
      cellsIn(each).some((cell) => magnitude(cell) > 0),
  );
  if (!column) return undefined;
  const cells = cellsIn(column);
  const first = cells.findIndex((cell) => magnitude(cell) > 0);
  const args = {
    column: excerpt(column.label),
    name: excerpt(at(listed, first).property.name),
    amount: amountOf(at(cells, first)),
  };
  const options = [
    { value: "yes", label: remark("intake-option-debts") },
    { value: "no", label: remark("intake-option-no-debts") },
  ];
  if (inquiry.choose("debts", remark("intake-ask-debt-column", args), options).value === "no") return undefined;
  for (const [index, cell] of cells.entries()) {
    const { entry } = at(listed, index);
    if (!cell.figure && /\d/.test(cell.text))
      throw new Unreadable([
        remark("intake-row-unreadable", {
          row: entry.row.number,
          name: excerpt(entry.label),
          text: excerpt(cell.text),
        }),
      ]);
    addDebt(at(listed, index), amountOf(cell));
  }
  return column;
}

/** Asks about rows that look like the estate's cash, money already drawn, or a property that stays with somebody. */
export function askSpecialRows(listed: Listed[], inquiry: Inquiry): void {
  for (const { entry, property } of listed) {
    const about = { row: entry.row.number, text: excerpt(property.name), amount: property.appraisal };
    const agrees = (topic: string, question: Remark, yes: Remark) =>
      OWN_KEYWORDS.has(fold(property.name)) ||
      inquiry.choose(`${topic}-${about.row}`, question, [
        { value: "yes", label: yes },
        { value: "no", label: remark("intake-option-ordinary") },
      ]).value === "yes";
    const advance = ADVANCE.exec(property.name);
    const [, keeper] =
      [property.name, ...property.details.map(({ value }) => value)].map((text) => KEPT.exec(text)).find(Boolean) ?? [];
    if (advance) {
      const name = advance[1]?.trim() ?? "?";
      if (agrees("advance", remark("intake-ask-advance", about), remark("intake-option-advance")))
        Object.assign(property, { keptBy: name, advance: true });
    } else if (isCashRow(entry)) {
      if (agrees("cash", remark("intake-ask-cash", about), remark("intake-option-cash"))) property.cash = true;
    } else if (
      keeper &&
      agrees("kept", remark("intake-ask-kept", { ...about, name: excerpt(keeper) }), remark("intake-option-kept"))
    ) {
      Object.assign(property, { keptBy: keeper.trim(), name: property.name.replace(KEPT, "") || property.name });
    }
  }
}
