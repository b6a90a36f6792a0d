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
import { opensWithProperty, opensWithTotal } from "../table/vocabulary.js";
import { readTyped } from "../text/typed.js";
import { addressIn, chapterOf } from "./address.js";
import type { Statement } from "./statements.js";
import { statementsIn } from "./statements.js";
import { isWorking, labelsOf, namesPartOfFlat, namesSeveralFlats, withSummariesAsProse } from "./workings.js";

/** A conclusion is often a rounding of the sum before it. */
const ROUNDING = 0.02;
const SHORT_LINE = 110;

const isNear = (a: number, b: number) => Math.abs(a - b) <= ROUNDING * b;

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

/** Two flats may be worth the same, and one flat's value may be stated twice in other words. */
function areAboutTwo(one: Statement, other: Statement): boolean {
  if (one.chapter && other.chapter && one.chapter !== other.chapter) return true;
  const [first = "", second = ""] = [one.subject, other.subject];
  if (first === second) return false;
  if (/\d/.test(first) && /\d/.test(second)) return true;
  const isParticular = (subject: string) => opensWithProperty(subject) && !/נכס|property/i.test(subject);
  return isParticular(first) && isParticular(second) && !first.startsWith(second) && !second.startsWith(first);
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
    !areAboutTwo(kept, other);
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
  if (addUp && new Set(parts.flatMap(({ chapter }) => chapter ?? [])).size === parts.length)
    return parts.map((part) => asProperty(part, part.chapter ?? name, inquiry));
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

/** A line with an amount beside a table of values may be a row that was not recognised as one. */
function askAboutStrayRows(statements: readonly Statement[], known: readonly number[], inquiry: Inquiry): void {
  const strays = statements.filter(
    ({ kind, amount, paragraph }) =>
      (kind === "listed" || (kind === "unknown" && paragraph.text.length <= SHORT_LINE)) &&
      amount >= PLAUSIBLE_VALUE &&
      !known.includes(amount),
  );
  const quotes = strays
    .slice(0, 3)
    .map(({ quote }) => excerpt(quote, 70))
    .join(" | ");
  if (strays.length > 0)
    inquiry.confirm(
      "strays",
      remark("intake-ask-outside-table", { count: strays.length, quotes }),
      remark("intake-option-as-read"),
    );
}

/** Reads a report in Word or PDF: its table of values, a list in its text, or the sentence that values one flat. */
export function readReport(report: DocumentContent, fileName: string | undefined, inquiry: Inquiry): Sourced[] {
  const content = withSummariesAsProse(report);
  const statements = statementsIn(content.prose).map((statement) => ({
    ...statement,
    chapter: statement.kind === "value" ? chapterOf(statement.paragraph, content) : undefined,
  }));
  const values = distinctValues(statements);
  const listed = statements.filter(({ kind }) => kind === "listed");
  const tables = appraisalTables(content.sheets);
  const name = addressIn(content) ?? values[0]?.subject ?? (tidy(fileName?.replace(/\.\w+$/, "") ?? "") || "1");
  const passed = statements.filter(({ kind }) => kind === "passed" || kind === "unknown").length;
  if (content.picturePages?.length)
    inquiry.note("intake-note-picture-pages", { pages: content.picturePages.slice(0, 10).join(", ") });
  if (passed > 0) inquiry.note("intake-note-passed", { count: passed });

  const tabled = tables.flatMap(({ body }) => body.flatMap(filledCells)).map(magnitude);
  const amounts = [...tabled, ...listed.map(({ amount }) => amount)];
  const readRows = () => {
    const properties = tables.length > 0 ? readSheets(content.sheets, inquiry) : readListed(listed, content, inquiry);
    const total = sum(properties.map(({ appraisal }) => appraisal));
    askAboutStrayRows(statements, [...(tables.length > 0 ? tabled : amounts), total], inquiry);
    return properties;
  };
  const hasRows = tables.length > 0 || listed.length > 0;
  const conclusions = values.filter(({ isConclusion, isTotal }) => !isTotal && (isConclusion || tables.length === 0));
  if (!hasRows && values.length > 0) return readValues(values, name, inquiry);
  if (!hasRows) {
    if (content.sheets.length > 0 && !content.picturePages?.length) return readSheets(content.sheets, inquiry);
    throw new Unreadable([remark(content.picturePages?.length ? "intake-file-scan" : "intake-no-value")], true);
  }
  if (tables.length > 0 && tables.every(isWorking)) {
    if (values.some(({ isTotal }) => !isTotal)) return readValues(values, name, inquiry);
    inquiry.confirm("working", remark("intake-ask-working"), remark("intake-option-rows"));
  }
  const [conclusion, another] = conclusions;
  if (!conclusion) return readRows();

  const large = amounts.filter((amount) => amount >= PLAUSIBLE_VALUE);
  const labels = [...tables.flatMap(labelsOf), ...listed.map(({ quote }) => quote.replace(/[0-9,]{5,}/, ""))];
  const restatesIt = large.length > 0 && large.every((amount) => isNear(amount, conclusion.amount));
  const isWorkedOut = listed.some(({ quote }) => namesPartOfFlat(quote)) || (restatesIt && !namesSeveralFlats(labels));
  if (!another && isWorkedOut) return [asProperty(conclusion, name, inquiry)];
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
