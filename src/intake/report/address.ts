import type { DocumentContent, Paragraph } from "../grid.js";
import { factText, filledCells } from "../grid.js";
import { namesComparables } from "../table/vocabulary.js";

const STREET =
  /(?<!\p{L})ב?(?:רחוב|רח['׳]|שדרות|שד['׳]|סמטת|כתובת(?: הנכס)?:) ((?:\p{L}[\p{L}'"׳״-]* ){1,3}\d{1,3}(?:\/\d{1,3}|[א-ד](?!\p{L}))?(?:,? דירה (?:מס['׳] )?\d{1,3})?(?:, (?!גוש|טל|קומה)\p{L}{2,}(?:[ -]\p{L}{2,})?(?=$|[.,]))?)|(\d{1,4} (?:\p{Lu}\p{L}+ ){1,3}(?:Street|St\b|Road|Avenue))/u;
const LETTERHEAD = /טל(?:פון|['׳.:])|פקס|@|משרד|לכבוד|tel|fax/i;
const CHAPTER = /^(?:פרק|נכס|chapter|property) (?:מס['׳] )?[\dא-י]{1,2}['׳]? ?[-–:.] (.{3,80})$/i;

export function addressIn({ prose, sheets }: DocumentContent): string | undefined {
  const facts = sheets.flatMap(({ rows }) => rows.map(filledCells)).filter(({ length }) => length === 2);
  const lines = [...prose.map(({ text }) => text), ...facts.map(factText)];
  const withStreet = lines.filter((line) => STREET.test(line) && !LETTERHEAD.test(line) && !namesComparables(line));
  const [, hebrew, english] =
    STREET.exec(withStreet.find((line) => /נכס|דיר[הת]|בית|חנות|כתובת/.test(line)) ?? withStreet[0] ?? "") ?? [];
  return hebrew ?? english;
}

/** The property that the chapter of this paragraph is about, where its heading says. */
export function chapterOf(paragraph: Paragraph, { prose }: DocumentContent): string | undefined {
  const heading = prose.slice(0, prose.indexOf(paragraph)).findLast(({ text }) => CHAPTER.test(text));
  const title = CHAPTER.exec(heading?.text ?? "")?.[1];
  return title && /\p{L} \d{1,3}(?!\d)/u.test(title) && !/גוש|חלקה|סעיף|תקן|שווי|שומ[הת]/.test(title)
    ? title
    : undefined;
}
