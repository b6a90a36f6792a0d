import { LIMITS } from "../../division/limits.js";
import { remark } from "../../division/remark.js";
import { sum } from "../../engine/lists.js";
import { excerpt, tidy } from "../characters.js";
import type { DocumentContent } from "../grid.js";
import { filledCells, magnitude, PLAUSIBLE_VALUE } from "../grid.js";
import type { Inquiry } from "../inquiry.js";
import { Unreadable } from "../problems.js";
import type { Sourced } from "../reading.js";
import { appraisalTables } from "../table/choose-tables.js";
import { readSheets } from "../table/read-sheets.js";
import { namesComparables, opensWithProperty, opensWithTotal } from "../table/vocabulary.js";
import { readTyped } from "../text/typed.js";
import type { Statement } from "./statements.js";
import { statementsIn } from "./statements.js";

/** A conclusion is often a rounding of the sum before it. */
const ROUNDING = 0.02;
const STREET =
  /(?<!\p{L})ב?(?:רחוב|רח['׳]|שדרות|שד['׳]|סמטת|כתובת(?: הנכס)?:) ((?:\p{L}[\p{L}'"׳״-]* ){1,3}\d{1,3}(?:\/\d{1,3}|[א-ד](?!\p{L}))?(?:,? דירה (?:מס['׳] )?\d{1,3})?(?:, (?!גוש|טל|קומה)\p{L}{2,}(?:[ -]\p{L}{2,})?(?=$|[.,]))?)|(\d{1,4} (?:\p{Lu}\p{L}+ ){1,3}(?:Street|St\b|Road|Avenue))/u;
const LETTERHEAD = /טל(?:פון|['׳.:])|פקס|@|משרד|לכבוד|tel|fax/i;
const PART_OF_A_FLAT = /מרפסת|מקדם|אקוו|רכיב|שטח|הפחתה|תוספת|הצמדה|balcony|factor/;

const isNear = (a: number, b: number) => Math.abs(a - b) <= ROUNDING * b;

function addressIn({ prose, sheets }: DocumentContent): string | undefined {
  const facts = sheets.flatMap(({ rows }) => rows.map(filledCells)).filter(({ length }) => length === 2);
  const lines = [
    ...prose.map(({ text }) => text),
    ...facts.map((cells) => cells.map(({ text }) => text.replace(/:$/, "")).join(": ")),
  ];
  const withStreet = lines.filter((line) => STREET.test(line) && !LETTERHEAD.test(line) && !namesComparables(line));
  const [, hebrew, english] =
    STREET.exec(withStreet.find((line) => /נכס|דיר[הת]|בית|חנות|כתובת/.test(line)) ?? withStreet[0] ?? "") ?? [];
  return hebrew ?? english;
}

function checkedAmount({ amount, spelt, currency, quote }: Statement, inquiry: Inquiry): number {
  if (currency && currency !== inquiry.currency) {
    inquiry.confirm(
      "currency",
      remark("intake-ask-currency", { found: currency, row: 1 }),
      remark("intake-option-currency"),
    );
  }
  if (amount < 1 || amount > LIMITS.amount)
    throw new Unreadable([remark("intake-amount-unreadable", { text: excerpt(quote, 90) })]);
  if (spelt === undefined) return amount;
  const options = [amount, spelt].map((each) => ({
    value: String(each),
    label: remark("intake-option-unit-one", { amount: each }),
  }));
  return Number(
    inquiry.choose(`words-${amount}-${spelt}`, remark("intake-ask-words", { amount, spelt }), options).value,
  );
}

function asProperty(statement: Statement, name: string, inquiry: Inquiry): Sourced {
  if (statement.part)
    inquiry.confirm(
      `part-${statement.amount}`,
      remark("intake-ask-part-valued", { quote: excerpt(statement.quote, 120), amount: statement.amount }),
      remark("intake-option-as-read"),
    );
  const origin = { page: statement.paragraph.page, quote: statement.quote };
  return {
    name: excerpt(name, LIMITS.nameCharacters),
    appraisal: checkedAmount(statement, inquiry),
    details: [],
    origin,
  };
}

/** One statement for each value, where the values do not merely round to the conclusion. */
function distinctValues(statements: readonly Statement[]): Statement[] {
  const values = statements.filter(({ kind, amount }) => kind === "value" && amount >= PLAUSIBLE_VALUE / 5);
  const best = values
    .toReversed()
    .sort(
      (a, b) =>
        Number(b.spelt !== undefined) - Number(a.spelt !== undefined) ||
        Number(b.isConclusion) - Number(a.isConclusion),
    );
  const isSame = (kept: Statement, other: Statement) =>
    (kept.amount === other.amount || (kept.isConclusion && !other.isConclusion && isNear(other.amount, kept.amount))) &&
    !([kept, other].every(({ subject }) => /\d/.test(subject ?? "")) && kept.subject !== other.subject);
  const distinct = best.filter((statement, place) => !best.slice(0, place).some((kept) => isSame(kept, statement)));
  return values.filter((statement) => distinct.includes(statement));
}

function readValues(values: Statement[], name: string, inquiry: Inquiry): Sourced[] {
  const parts = values.filter(({ isTotal }) => !isTotal);
  const [only, another] = parts.length > 0 ? parts : values;
  if (only && !another && (parts.length === values.length || parts.length === 0))
    return [asProperty(only, name, inquiry)];
  const separate = () =>
    parts.map((part, place) => asProperty(part, part.subject ?? `${name} (${place + 1})`, inquiry));
  const areNamed =
    new Set(parts.map(({ subject }) => subject)).size === parts.length &&
    parts.every(
      ({ subject = "" }) => !/בין|between/.test(subject) && /\d| ב/.test(subject) && opensWithProperty(subject),
    );
  const addUp = values.every(
    ({ isTotal, amount }) => !isTotal || isNear(sum(parts.map((part) => part.amount)), amount),
  );
  if (areNamed && addUp) return separate();
  const options = values.slice(-8).map((statement, place) => ({
    value: String(place),
    label: remark("intake-option-unit-one", { amount: statement.amount }),
    statement,
  }));
  const question = remark("intake-ask-value", {
    quotes: options.map(({ statement }) => excerpt(statement.quote, 110)).join(" | "),
  });
  const { statement } = inquiry.choose("value", question, [
    ...options,
    { value: "all", label: remark("intake-option-each-value"), statement: undefined },
  ]);
  return statement ? [asProperty(statement, name, inquiry)] : separate();
}

/** Lines such as `דירה 1 - 2,100,000 ₪` are read as if typed, with their total and any neighbour that lacks a value. */
function readListed(listed: readonly Statement[], { prose }: DocumentContent, inquiry: Inquiry): Sourced[] {
  const own = new Set(listed.map(({ paragraph }) => paragraph));
  const isBeside = (place: number) => [place - 1, place + 1].some((near) => own.has(prose[near] ?? { text: "" }));
  const paragraphs = prose.filter(
    (paragraph, place) =>
      own.has(paragraph) ||
      (isBeside(place) &&
        (opensWithTotal(paragraph.text) || (opensWithProperty(paragraph.text) && paragraph.text.length < 50))),
  );
  const sheet = readTyped(
    paragraphs.map(({ text }) => text),
    inquiry,
  );
  return readSheets(
    [{ ...sheet, rows: sheet.rows.map((row) => ({ ...row, page: paragraphs[row.number - 1]?.page })) }],
    inquiry,
  );
}

/** Reads a report in Word or PDF: its table of values, a list in its text, or the sentence that values one flat. */
export function readReport(content: DocumentContent, fileName: string | undefined, inquiry: Inquiry): Sourced[] {
  const statements = statementsIn(content.prose);
  const values = distinctValues(statements);
  const listed = statements.filter(({ kind }) => kind === "listed");
  const tables = appraisalTables(content.sheets);
  const name = addressIn(content) ?? values[0]?.subject ?? (tidy(fileName?.replace(/\.\w+$/, "") ?? "") || "1");
  const passed = statements.filter(({ kind }) => kind === "passed" || kind === "unknown").length;
  if (content.picturePages?.length)
    inquiry.note("intake-note-picture-pages", { pages: content.picturePages.slice(0, 10).join(", ") });
  if (passed > 0) inquiry.note("intake-note-passed", { count: passed });

  const readRows = () =>
    tables.length > 0 ? readSheets(content.sheets, inquiry) : readListed(listed, content, inquiry);
  const hasRows = tables.length > 0 || listed.length > 0;
  const conclusions = values.filter(({ isConclusion, isTotal }) => !isTotal && (isConclusion || tables.length === 0));
  if (!hasRows && values.length > 0) return readValues(values, name, inquiry);
  if (!hasRows) {
    if (content.sheets.length > 0 && !content.picturePages?.length) return readSheets(content.sheets, inquiry);
    throw new Unreadable([remark(content.picturePages?.length ? "intake-file-scan" : "intake-no-value")], true);
  }
  const [conclusion, another] = conclusions;
  if (!conclusion) return readRows();

  // One flat's report works its value out in rows, which are parts of it and no properties.
  const cells = tables.flatMap(({ body }) => body.flatMap(filledCells));
  const amounts = [...cells.map(magnitude), ...listed.map(({ amount }) => amount)];
  const labels = [
    ...tables.flatMap(({ body }) => body.map((row) => filledCells(row)[0]?.text)),
    ...listed.map(({ quote }) => quote),
  ];
  const isWorking =
    labels.some((label) => PART_OF_A_FLAT.test(label ?? "")) ||
    amounts.filter((amount) => amount >= PLAUSIBLE_VALUE).every((amount) => isNear(amount, conclusion.amount));
  if (!another && isWorking) return [asProperty(conclusion, name, inquiry)];
  if (another && conclusions.every(({ amount }) => amounts.includes(amount))) return readRows();
  const question = remark("intake-ask-rows-or-sentence", { quote: excerpt(conclusion.quote, 120) });
  const options = [
    { value: "rows", label: remark("intake-option-rows") },
    { value: "sentence", label: remark("intake-option-sentence") },
  ];
  return inquiry.choose("source", question, options).value === "rows"
    ? readRows()
    : readValues(conclusions, name, inquiry);
}
