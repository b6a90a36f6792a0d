import type { Measure } from "../../division/bidding/traits.js";
import { traitsOf } from "../../division/bidding/traits.js";
import type { Offered } from "../bid-value.js";
import { spokenNumber } from "../number-words.js";
import { wordsOf } from "./mentions.js";

// Properties described by their details: `4 חדרים`, `מעל קומה 3`, `כל הדירות בחיפה`.

const ORDINALS = [
  "קרקע|ground",
  "ראשונה|first",
  "שניי?ה|second",
  "שלישית|third",
  "רביעית|fourth",
  "חמישית|fifth",
  "שישית|sixth",
  "שביעית|seventh",
  "שמינית|eighth",
  "תשיעית|ninth",
  "עשירית|tenth",
];
const NUMBER = `\\d{1,3}(?:\\.\\d)?|ה?(?:${ORDINALS.join("|")})|שני|שתי|שלושה?|ארבעה?|חמי?שה?|שי?שה?|two|three|four|five`;
const NOUNS: Record<Measure, string> = {
  rooms: `חדרים|חד'|rooms?`,
  floor: "קומה|קומות|קומת|floors?",
  area: `מ"ר|מטר(?:ים)?|sqm`,
};
const BEFORE =
  "מעל(?: ל)?|יותר מ|מתחת(?: ל)?|פחות מ|לפחות|עד|החל מ|above(?: the)?|over|below(?: the)?|under|at least|up to|from";
const AFTER = "ומעלה|ויותר|ומטה|and up|and above|or more|and below";

const FLOORS = /(?<!\S)[ושהלבמ]{0,3}(?:קומות|קומה|floors) (\d{1,2})(?:-| עד | to )(\d{1,2})(?!\S)(?! ?(?:אלף|אחוז|%))/;

function numberOf(word: string): number {
  const ordinal = ORDINALS.findIndex((names) => new RegExp(`^ה?(?:${names})$`).test(word));
  return ordinal >= 0 ? ordinal : (spokenNumber(word) ?? Number(word));
}

function testOf(words: string, bound: number): (value: number) => boolean {
  if (/ומעלה|ויותר|לפחות|החל|at least|from|and up|and above|or more/.test(words)) return (value) => value >= bound;
  if (/ומטה|עד|up to|and below/.test(words)) return (value) => value <= bound;
  if (/מעל|יותר|above|over/.test(words)) return (value) => value > bound;
  return /מתחת|פחות|below|under/.test(words) ? (value) => value < bound : (value) => value === bound;
}

const PATTERNS = Object.entries(NOUNS).flatMap(([measure, noun]) => {
  const named = `[ושהלבמ]{0,3}(?:${noun})`;
  const number = `[ובלמ]?(?<number>${NUMBER})`;
  const orders =
    measure === "floor" ? [`${named} (?:(?:${BEFORE}) ?)?${number}`, `${number} floor`] : [`${number} ${named}`];
  return orders.map((order) => ({
    measure,
    pattern: new RegExp(`(?<!\\S)(?:[וש]?(?:${BEFORE}) ?)?${order}(?: (?:${AFTER}))?(?!\\S)`),
  }));
});

/** Takes a description out of a sentence. `group` has the properties that fit it, if there was one. */
export function takeGroup(
  words: readonly string[],
  properties: readonly Offered[],
): { words: string[]; group?: number[] } {
  const traits = traitsOf(properties);
  let text = words.join(" ");
  let group: number[] | undefined;
  const narrow = (fits: (index: number) => boolean) => {
    group = (group ?? [...properties.keys()]).filter(fits);
  };
  const [span = "", low, high] = FLOORS.exec(text) ?? [];
  const floors = traits.find(({ measure }) => measure === "floor")?.values;
  if (span && floors) {
    narrow((index) => Number(floors[index]) >= Number(low) && Number(floors[index]) <= Number(high));
    text = text.replace(span, " ");
  }
  for (const { measure, pattern } of PATTERNS) {
    const found = pattern.exec(text);
    const trait = traits.find((each) => each.measure === measure);
    if (!found || !trait) continue;
    const test = testOf(found[0], numberOf(found.groups?.number ?? ""));
    narrow((index) => typeof trait.values[index] === "number" && test(trait.values[index]));
    text = text.replace(pattern, " ");
  }
  for (const { label, choices, values } of traits.filter(({ measure }) => !measure)) {
    // A value counts after its column's name. One in words also counts alone, in a sentence about several properties.
    const isAboutSeveral = group !== undefined || /דירות|נכסים|\ball\b/.test(text);
    const said = (value: string | number) => {
      const [column, worded] = [label, String(value)].map((part) =>
        wordsOf(part)
          .join(" ")
          .replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"),
      );
      const mayStandAlone =
        /\p{L}{2}/u.test(String(value)) && (isAboutSeveral || values.filter((each) => each === value).length > 1);
      return new RegExp(`(?<!\\S)(?:[ושהלבמ]{0,3}${column} )${mayStandAlone ? "?" : ""}[ושהלבמ]{0,2}${worded}(?!\\S)`);
    };
    const isInNames = (value: string | number) =>
      !isAboutSeveral && properties.some(({ name }) => name.includes(String(value)));
    // The plain search comes first, which spares most choices a pattern of their own.
    const isSaid = (value: string | number) =>
      text.includes(wordsOf(String(value)).join(" ")) && said(value).test(text);
    const chosen = choices.find((value) => isSaid(value) && (typeof value === "number" || !isInNames(value)));
    if (chosen === undefined) continue;
    narrow((index) => values[index] === chosen);
    text = text.replace(said(chosen), " ");
  }
  return { words: text.split(" ").filter((word) => word !== ""), group };
}
