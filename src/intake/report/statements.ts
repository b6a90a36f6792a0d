import type { Currency } from "../../division/charter.js";
import { at } from "../../engine/lists.js";
import { fold, wordPattern } from "../characters.js";
import { wholeAmounts } from "../figure.js";
import type { Paragraph } from "../grid.js";
import { statesFact } from "../table/rows.js";
import { namesComparables } from "../table/vocabulary.js";
import { joinTokens, moneyPositions, tokenize } from "../text/tokens.js";

// The amounts in a report's prose, and what the words before each one say that it is.

const says = (alternatives: string) => wordPattern(`[ושהבלמכ]{0,3}(?:${alternatives})`);
const PASSED_OVER = says(
  [
    "מימוש|מכירה (?:מהירה|כפויה|מאולצת)|כינוס|ביטוח|כינון|בטוחה",
    "נרכש|נרכשה|נרכשו|רכישה|רכש|רכשו|נקנה|נקנתה|נמכר|נמכרה|נמכרו|עסקה|עסקת|עסקאות|תמורת|תמורה|מבוקש|מוצעת|מוצע|היצע|ממוצע|טווח|נעים",
    "קודמת|קודם|בעבר|בשנת \\d{4} הוערכ?[ךה]|הוערך בשנת|הוערכה בשנת|שומה משנת|שומה מיום|שומת ה?בנק",
    'משכנת[אה]|הלוואה|שעבוד|עיקול|חוב|היטל|מס שבח|מס רכישה|עלות|עלויות|שכר טרחה|ארנונה|שכירות|שכ"ד|דמי|למ"ר|למטר',
    "quick|forced|purchased?|bought|sold|sales?|comparables?|asking|previous|earlier|mortgage|loan|insurance|rent|costs?|tax|per",
  ].join("|"),
);
/** An appraiser's set phrases, which name debts and deals without being about them. */
const SET_PHRASES =
  /(?:חופשי|חפשי|נקי|משוחרר|פנוי|ריק)(?:ת|ה|ים)? מ\S+(?:(?:,| או)? ו?(?:חוב|שי?עבוד|משכנת[אה]|עיקול|הלוואה)\S*)*|(?:בעסקה|במכירה) (?:ש?בין|ממוכר|מרצון|בשוק)|free (?:of|from) (?:any )?\w+/g;
/** What comes before "I value" is only what he took into account, unless it is of these. */
const I_VALUE = /(?:אני|הנני|אנו|הננו) (?:מעריך|מעריכה|מעריכים|אומד|אומדת|קובע|קובעת)|i (?:value|estimate|appraise)/;
const ANOTHER_BASIS = says("מימוש|מכירה (?:מהירה|כפויה|מאולצת)|ביטוח|כינון|quick|forced|insurance");
const PART =
  /(?<!\p{L})[ובל]?(?:מחצית|חצי|שליש|רבע|חלקו|חלקה של|half)(?!\p{L})|(?<!מע"מ |\d)\d\d?(?:\.\d+)?%(?! מע"מ)|(?<![\d/])1\/[2-9](?![\d/])/u;
const VALUES = says(
  "הערכתי|הערכתנו|שווי|שוויה|שוויו|שווה|ערך|מעריך|מעריכה|מוערך|מוערכת|אומד|אומדת|נאמד|נאמדת|אומדן|שומה|values?d?|valuation|apprais\\w+|worth|estimate",
);
const CONCLUDES = says(
  "מעריך|מעריכה|אומד|אומדת|הנני|דעתי|דעתנו|לאור|גבולות|הגעתי|מסקנה|מעוגל|opinion|conclude|i (?:value|estimate|appraise)",
);
const OF_ALL = says(`סה"כ|סך (?:ה?כו?ל|שווי)|נכסים|דירות|עיזבון|עזבון|total|properties|estate`);
const PER_UNIT = /^[( ]*(?:ל-?(?:מ"ר|מטר|חודש|שנה|דונם)|per |a month|\/)/;
const SUBJECT =
  /(?:שווי(?:ה|ו)?|value of)(?: (?:ה?שוק|של|the))* (.{3,70}?)(?:,| (?:הוא|הינו|הנו|בגבולות|בסך|בסכום|נאמד|מוערך|עומד|is|at)(?!\p{L})| ?[:–-] |:?$| ב-?$)/u;
const NOT_A_ROW = /[=×]| x |(?<!\p{L})(?:בין|between|ה?תחשיב|הערכתי|הערכתנו)(?!\p{L})/u;
const LONGEST_LIST_LINE = 110;

export interface Statement {
  amount: number;
  /** What it says in words, where that differs. */
  spelt?: number;
  kind: "value" | "passed" | "listed" | "unknown";
  isConclusion: boolean;
  isTotal: boolean;
  /** Words that say that only a part of the flat is valued. */
  part?: string;
  /** The property in the heading of its chapter. */
  chapter?: string;
  /** What is valued, where the sentence says. */
  subject?: string;
  currency?: Currency;
  paragraph: Paragraph;
  quote: string;
}

function isAboutSomethingElse(before: string): boolean {
  const said = fold(before).replace(SET_PHRASES, " ");
  return ANOTHER_BASIS.test(said) || PASSED_OVER.test(said.slice(Math.max(0, said.search(I_VALUE))));
}

function statementsOf(paragraph: Paragraph, lead: string, isUnderComparables: boolean): Statement[] {
  const statements: Statement[] = [];
  for (const sentence of paragraph.text.split(/(?<=[^\d.]{2}[.;]|\d{3}\.) /)) {
    const tokens = tokenize(sentence.replace(/[()]/g, " $& "));
    let from = 0;
    const positions = moneyPositions(tokens);
    for (const position of positions) {
      const token = at(tokens, position);
      const words = joinTokens(tokens.slice(from, position));
      const [amount = 0] = token.figure ? wholeAmounts(token.figure) : [];
      const previous = statements.at(-1);
      from = position + 1;
      if (previous && /^[(,.\s]*(?:ובמילים|במילים|in words)?[:(\s]*$/i.test(words) && !/\d{3}/.test(token.text)) {
        previous.spelt = amount === previous.amount ? undefined : amount;
        continue;
      }
      // A figure often stands on a line of its own, under the sentence that introduces it.
      const before = /\p{L}{3}/u.test(words.replace(/בגבולות|בסך|של/g, ""))
        ? words
        : `${previous?.paragraph === paragraph ? previous.quote : lead} ${words}`;
      const after = joinTokens(tokens.slice(from, from + 4));
      const said = fold(before);
      const concludes = CONCLUDES.test(said);
      const isPassed =
        isAboutSomethingElse(before) ||
        PER_UNIT.test(fold(after)) ||
        (/^[( ]*ל?מימוש/.test(after) && !token.text.endsWith(",")) ||
        (isUnderComparables && !concludes);
      const isListed =
        paragraph.text.length <= LONGEST_LIST_LINE &&
        sentence === paragraph.text &&
        !NOT_A_ROW.test(fold(sentence)) &&
        words.split(" ").length <= 10 &&
        before === words &&
        !statesFact(words);
      // `I value the flat at X, and the shop at Y` goes on valuing.
      const goesOn = position > at(positions, 0) && previous?.kind === "value" ? previous : undefined;
      statements.push({
        amount,
        kind: isPassed
          ? "passed"
          : isListed && !goesOn && !concludes
            ? "listed"
            : goesOn || VALUES.test(said)
              ? "value"
              : "unknown",
        isConclusion: concludes || goesOn?.isConclusion === true,
        isTotal: OF_ALL.test(said),
        part: PART.exec(said)?.[0],
        subject: SUBJECT.exec(before.trim().replace(/^ו?את (?!שווי)/, "שווי "))?.[1],
        currency: token.figure?.currency,
        paragraph,
        quote: `${before.split(" ").slice(-12).join(" ")} ${token.text}`.trim(),
      });
    }
  }
  return statements;
}

export function statementsIn(prose: readonly Paragraph[]): Statement[] {
  const found: Statement[] = [];
  let isUnderComparables = false;
  for (const [place, paragraph] of prose.entries()) {
    const { text } = paragraph;
    const mayHoldMoney = /\d{5}|\d[,. ]\d{3}|ליון|אלף|million/.test(text);
    if (!mayHoldMoney && text.length < 50)
      isUnderComparables =
        namesComparables(text) || (isUnderComparables && !/שווי|שומה|תחשיב|סיכום|valu|conclu/i.test(text));
    if (!mayHoldMoney) continue;
    const previous = found.at(-1);
    // An amount in words under one in digits belongs to it.
    const isEcho = previous?.paragraph === prose[place - 1] && !/\d{3}/.test(text) && /^(?:\(|ו?במילים)/.test(text);
    if (isEcho && previous)
      found.splice(
        -1,
        1,
        ...statementsOf({ ...previous.paragraph, text: `${previous.quote} ${text}` }, "", false)
          .slice(-1)
          .map(({ spelt }) => ({ ...previous, spelt })),
      );
    else found.push(...statementsOf(paragraph, prose[place - 1]?.text ?? "", isUnderComparables));
  }
  return found;
}
