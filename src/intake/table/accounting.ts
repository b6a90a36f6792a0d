import type { Remark } from "../../division/remark.js";
import { remark } from "../../division/remark.js";
import { excerpt, fold, wordPattern } from "../characters.js";
import type { Cell, Row } from "../grid.js";
import { cellAt, EMPTY, magnitude, PLAUSIBLE_VALUE, rowText } from "../grid.js";
import type { Inquiry } from "../inquiry.js";
import { isNumberWord } from "../number-words.js";
import { parseShare } from "../share-forms.js";
import type { Listed } from "./burdens.js";
import type { Column, Table } from "./find.js";
import type { Entry } from "./rows.js";
import { namesTitle, namesTotal, opensWithHeading, unitIn } from "./vocabulary.js";

// Every number, number word, fraction and percent sign of a list is used, explained as a known detail, or asked about.

const MEASURE = `חדרים|חד'|ח'|מ"ר|מר|מטר|מטרים|מ'|דונם|קומות|חניות|מרפסות|מחסנים|כיווני|שנים|שנה|rooms?|bedrooms?|sqm|m2|m²|floors?`;
const LABEL = `גוש|חלקה|תת|מגרש|תיק|מיקוד|טלפון|טל'?|נייד|רישיון|ת"ז|ת\\.ז\\.?|ח\\.פ\\.?|שנת|קומה|שטח|תב"ע|block|parcel|file|zip|tel|phone|ref|floor|built`;

/** What a number may be, when it is not the value. Each is struck out of the text in turn. */
const KNOWN_DETAILS = [
  /\d{1,2}[./-]\d{1,2}[./-]\d{2,4}|\d{4}-\d\d-\d\d|\d{1,2}[./](?:19|20)\d\d(?!\d)|\d{1,2}:\d\d/g,
  /(?<![\d,.])0\d[\d-]{6,}/g,
  /[₪$€£]? ?\d[\d,.]*(?: ?(?:אלף|₪|ש"ח|nis))* ?(?:ל-?(?:מ"ר|מטר|חודש)|per \S+|\/ ?מ"ר)/g,
  new RegExp(`(?:\\d[\\d,.]*|\\p{L}+)(?: וחצי)? ?(?:${MEASURE})(?: וחצי)?(?!\\p{L})`, "gu"),
  new RegExp(`(?<!\\p{L})[הבומ]?(?:${LABEL}):? ?(?:מס'? )?\\d[\\d/.,-]*`, "gu"),
  /מע"מ \d+%|\d+% מע"מ|vat \d+%|\d+% vat|100%|1\/1(?!\d)/g,
  /(?<![\d,.])\d{4,6}[/-]\d{1,4}(?:[/-]\d{1,3})*/g,
];

/** What is left that could change a value: a part, a multiple, a range, or another amount. */
const LOOSE = new RegExp(
  [
    "\\S*%|\\d+ אחוז\\S*",
    "(?<!\\p{L} )(?<![\\d/])\\d{1,3}/\\d{1,3}|\\d{1,3}/\\d{1,3} (?:חלק|מ|ב?בעלות|of)\\S*|(?:חלק|בעלות|זכויות|רק|share):? (?:של )?\\d{1,3}/\\d{1,3}|[¼-¾⅐-⅞]",
    "(?<!\\p{L})[ובל]?(?:חצי|מחצית|שליש|רבע|half)(?!\\p{L})",
    "(?<!\\p{L})(?:ו?מי?ליון|ו?אלף|ו?אלפים|מאות|ו?מאתיים|ומאה|million|thousand)(?!\\p{L})",
    "(?<![\\p{L}\\d])(?:[x×*] ?\\d{1,2}|\\d{1,2} ?[x×*]|כפול \\d+)(?![\\p{L}\\d])|כל אח[דת]|ליחידה|לדירה$|לכל דירה|ומשהו|each",
    "\\d[.,]\\d+|\\d{5,}|[$€£]|(?<!\\p{L})ב?(?:דולר|דולרים|אירו|יורו|usd|eur)(?!\\p{L})",
    "(?<!\\p{L})(?:מעל|כמעט|לפחות|עד|פחות מ|יותר מ|at least|over)$|^תיקון",
    "(?:בין|between) \\d\\S*|\\d (?:ל|עד|או|to|or)-?$|^(?:ו-? ?|עד |או |\\+ ?|ועוד |פחות )\\d\\S*",
  ].join("|"),
  "u",
);
/** A note that takes its row out of the estate, or gives only a part of it. */
const CONTRARY_NOTE = wordPattern(
  "בוטל|בוטלה|מבוטל|נמכר|נמכרה|לא (?:לחלוקה|בעיזבון|נכלל|נכללת|שלנו|רלוונטי)|(?:רק|למנוחה?|בבעלות) (?:\\d\\d%|מחצית|חצי|שליש|1/\\d)|(?:\\d\\d%|מחצית|חצי|שליש) (?:בלבד|מהנכס|מהדירה|מהזכויות)|cancell?ed|sold|excluded",
);
const SEVERAL_UNITS =
  /^(?:[2-9]|\d\d|שתי|שני|שלושה?|ארבעה?|two|three) (?:דירות|חנויות|יחידות|מגרשים|משרדים|flats|apartments)/;
const QUANTITY = wordPattern(`כמות|(?:מספר|מס'?) ה?(?:יחידות|דירות|יח"ד)|יחידות|^יח'?$|quantity|qty|units`);
const SHARE = /^(?:ה?חלק(?: ה?מנוחה?| ב?ה?(?:בעלות|נכס|זכויות|עיזבון))?|(?:אחוז|שיעור) ה?בעלות|בעלות|share|ownership)$/;

function withoutKnownDetails(text: string): string {
  return KNOWN_DETAILS.reduce((rest, known) => rest.replace(known, " "), fold(text));
}

export function looseIn(text: string): string | undefined {
  return LOOSE.exec(withoutKnownDetails(text).trim())?.[0];
}

/** Whether a number is left once dates, parcels and the like are set aside. A house number is, and so the line may be a property. */
export function hasFreeNumber(text: string): boolean {
  return /(?<!\d)\d{1,3}(?!\d)/.test(withoutKnownDetails(text));
}

function contraryNoteIn({ cells }: Row, name: Column): string | undefined {
  return cells.find(({ text, figure }, index) => !figure && index !== name.index && CONTRARY_NOTE.test(fold(text)))
    ?.text;
}

function askAbout(row: Row, loose: string | undefined, question: (loose: string) => Remark, inquiry: Inquiry): void {
  if (loose !== undefined)
    inquiry.confirm(`loose-${row.number}`, question(excerpt(loose)), remark("intake-option-as-read"));
}

/** A column that counts units, or gives the part that is owned, changes what the value beside it means. */
function checkColumns({ columns }: Table, listed: readonly Listed[], value: Column, inquiry: Inquiry): void {
  for (const { label, index } of columns.filter((column) => column !== value)) {
    if (!QUANTITY.test(fold(label)) && !SHARE.test(fold(label))) continue;
    const isMany = (cell: Cell) =>
      QUANTITY.test(fold(label)) && magnitude(cell) > 1 && !namesTotal(value.label) && !/כולל/.test(value.label);
    const isPart = (cell: Cell) =>
      SHARE.test(fold(label)) && (parseShare(cell.text)?.value.toNumber() ?? 1) < 1 && !/חלק|share/i.test(value.label);
    const found = listed.find(({ entry }) => isMany(cellAt(entry.row, index)) || isPart(cellAt(entry.row, index)));
    if (!found) continue;
    const cell = cellAt(found.entry.row, index);
    const args = {
      row: found.entry.row.number,
      column: excerpt(label),
      text: excerpt(cell.text),
      amount: found.property.appraisal,
    };
    inquiry.confirm(
      `column-${index}`,
      remark(isMany(cell) ? "intake-ask-quantity" : "intake-ask-part", args),
      remark("intake-option-as-read"),
    );
  }
}

/** Asks about whatever the reading has neither used nor explained. In a file, a column's heading explains its cells. */
export function accountForRest(
  table: Table,
  entries: readonly Entry[],
  listed: readonly Listed[],
  columns: { name: Column; value: Column },
  inquiry: Inquiry,
): void {
  const isFree = table.sheet.typed !== undefined;
  checkColumns(table, listed, columns.value, inquiry);
  for (const { entry, property } of listed) {
    const name = cellAt(entry.row, columns.name.index).text;
    const notes = isFree ? (entry.row.cells.at(-1)?.text ?? "") : "";
    // Several bare numbers between a name and its value are the columns of a table pasted without its header.
    const isPartInNotes = /(?<![\d/])[1-9]\/(?:[2-9]|1\d)(?![\d/])/.exec(notes)?.[0];
    const loose =
      (/\p{L}/u.test(name) ? looseIn(name) : /^\d+ \d.*/.exec(name)?.[0]) ??
      SEVERAL_UNITS.exec(fold(name))?.[0] ??
      (/^[\d., ]+ [\d., ]+$/.test(notes) ? undefined : looseIn(notes)) ??
      isPartInNotes ??
      fold(notes).split(" ").slice(0, 1).find(isNumberWord) ??
      (isFree ? undefined : contraryNoteIn(entry.row, columns.name)) ??
      CONTRARY_NOTE.exec(fold(notes).replace(/נמכרה?|sold/, ""))?.[0];
    const args = { row: entry.row.number, name: excerpt(property.name), amount: property.appraisal };
    askAbout(entry.row, loose, (text) => remark("intake-ask-loose", { ...args, text }), inquiry);
  }
  if (!isFree) return;
  const counted = new Set(
    entries.filter(({ kind, isSettled }) => kind === "property" || kind === "total" || isSettled).map(({ row }) => row),
  );
  for (const row of table.sheet.rows.filter(
    (each) => !counted.has(each) && !entries.some((entry) => entry.row === each && magnitude(entry.value) > 0),
  )) {
    const line = rowText(row);
    const isUnit = unitIn(line, "anywhere") !== undefined;
    const isLikeOthers =
      !table.body.includes(row) &&
      hasFreeNumber(line) &&
      !namesTitle(line) &&
      !opensWithHeading(line) &&
      !/:$|נכסים|דירות/.test(line);
    const loose =
      isUnit || magnitude(row.cells.find(({ figure }) => figure) ?? EMPTY) >= PLAUSIBLE_VALUE
        ? undefined
        : (looseIn(line) ?? (isLikeOthers ? line : undefined));
    askAbout(row, loose, () => remark("intake-ask-loose-line", { row: row.number, text: excerpt(line, 60) }), inquiry);
  }
}
