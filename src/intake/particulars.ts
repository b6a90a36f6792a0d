import type { Particulars } from "../division/charter.js";

const NAME = `\\p{L}[\\p{L}'"׳״. -]{2,40}\\p{L}`;
const APPRAISER = [
  new RegExp(
    `(?:^|[|,] )(?:שם )?(?:ה?שמאית?(?: ה?מקרקעין)?|נערך (?:על ידי|ע["״]י)|appraiser|prepared by) ?[:|–-]+ ?(${NAME})(?=$| ?[,|(\\d])`,
    "iu",
  ),
  new RegExp(`^(?:בכבוד רב,? )?(${NAME}) ?[,–-] שמאית? (?:ו?מקרקעין|מוסמ)`, "u"),
];
const DATE =
  /(?:ה?(?:מועד|תאריך) (?:ה?קובע|ה?שומה|ההערכה)|נכון ל|valuation date|date of valuation|as of)\D{0,20}?(\d{1,2}[./]\d{1,2}[./]\d{2,4}|\d{4}-\d\d-\d\d|\d{1,2} ב?\p{L}+,? \d{4})/iu;
const PARCEL =
  /(?:גוש|block):? ?\d{3,6}[,;|]? ?(?:ו?חלקה|parcel):? ?\d{1,4}(?:\/\d{1,3}|,? ?(?:תת[ -]?חלקה|sub-?parcel):? ?\d{1,3})?/giu;

/** What a lawyer wants to know of the appraisal itself. Each is given only where the text has exactly one. */
export function particularsIn(lines: readonly string[]): Particulars {
  const only = (found: (string | undefined)[]) => {
    const distinct = new Set(found.filter((text) => text !== undefined));
    return distinct.size === 1 ? [...distinct][0] : undefined;
  };
  const short = lines.map((line) => line.slice(0, 300));
  const found = {
    appraiser: only(short.flatMap((line) => APPRAISER.map((pattern) => pattern.exec(line)?.[1]))),
    date: only(short.map((line) => DATE.exec(line)?.[1])),
    parcel: only(short.flatMap((line) => line.match(PARCEL) ?? [])),
  };
  return Object.fromEntries(Object.entries(found).filter(([, value]) => value !== undefined));
}
