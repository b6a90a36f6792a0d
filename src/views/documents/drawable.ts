import type { Charter } from "../../division/charter.js";
import { LIMITS } from "../../division/limits.js";
import { withoutCutNumber } from "../../division/shortening.js";

const EMOJI = /[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}]|\u20e3|\p{Variation_Selector}/gu;
/** All that is invisible, but for the non-joiner that Persian spelling needs. */
const INVISIBLE = /(?!\u200c)[\p{Cf}\p{Cs}]/gu;
const STACKED_MARKS = /(\p{M}{3})\p{M}+/gu;
const BEYOND_THE_FONTS = /[^\p{sc=Latin}\p{sc=Hebrew}\p{sc=Cyrillic}\p{sc=Arabic}\p{sc=Common}\p{sc=Inherited}]/u;
const LONG_WORD = /[^\s\p{Pd}]{15,}/gu;
const LETTERS_BETWEEN_BREAKS = 6;

const graphemes = new Intl.Segmenter("en", { granularity: "grapheme" });
const lettersOf = (text: string) => Array.from(graphemes.segment(text), ({ segment }) => segment);

/** Lets a word that no column could hold break in the middle. */
export function breakable(text: string): string {
  return text.replace(LONG_WORD, (word) =>
    lettersOf(word)
      .map((letter, at) => (at > 0 && at % LETTERS_BETWEEN_BREAKS === 0 ? `\u200b${letter}` : letter))
      .join(""),
  );
}

function tidy(text: string, mostLetters: number): string {
  const line = text
    .replace(EMOJI, "")
    .replace(INVISIBLE, "")
    .replace(STACKED_MARKS, "$1")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
  if (line.length <= mostLetters) return line;
  const letters = lettersOf(line);
  if (letters.length <= mostLetters) return line;
  const kept = letters.slice(0, mostLetters - 1).join("");
  return `${withoutCutNumber(kept, line.slice(kept.length)).trimEnd()}…`;
}

/** A name that can no longer be told from the others, once shortened or drawn, gets its number in the list. */
function renamed<Item extends { name: string }>(items: readonly Item[], mostLetters: number): Item[] {
  const names = items.map(({ name }) => tidy(name, mostLetters));
  const repeated = new Set(names.filter((name, index) => names.indexOf(name) !== index));
  return items.map((item, index) => {
    const name = names[index] ?? "";
    const unclear = name === "" || repeated.has(name) || BEYOND_THE_FONTS.test(name);
    return { ...item, name: breakable(unclear ? `${name} (${index + 1})`.trim() : name) };
  });
}

/** The charter with its users' text made fit for our fonts and for a line of limited width. */
export function drawable(charter: Charter, mostLetters: number = LIMITS.nameCharacters): Charter {
  const line = (text: string) => breakable(tidy(text, Number.POSITIVE_INFINITY));
  const owners = renamed(charter.owners, mostLetters);
  const shownNames = new Map(charter.owners.map(({ name }, owner) => [name, owners[owner]?.name]));
  return {
    ...charter,
    title: breakable(tidy(charter.title, 2 * mostLetters)),
    owners: owners.map((owner) => ({ ...owner, fullName: owner.fullName && line(owner.fullName) })),
    particulars: Object.fromEntries(
      Object.entries(charter.particulars ?? {}).map(([field, value]) => [field, line(value)]),
    ),
    properties: renamed(charter.properties, mostLetters).map((property) => ({
      ...property,
      keptBy: property.keptBy && shownNames.get(property.keptBy),
      details: property.details.map(({ label, value }) => ({ label: line(label), value: line(value) })),
    })),
  };
}
