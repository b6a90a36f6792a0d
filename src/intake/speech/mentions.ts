import type { Offered } from "../bid-value.js";
import { fold } from "../characters.js";
import { nameFinder } from "../names.js";

const GENERIC = /^[ושהלבמ]{0,3}(?:דירה|דירת|נכס|מספר|מס|רחוב|apartment|flat|property|number|no)$/;
/** `דירות 1 עד 4` and `דירה 1 ו-2`. */
const NUMBERED_RUN =
  /(?<!\S)([ושהלבמ]{0,3})דיר(?:ות|ה(?= \d+ ו)) (\d{1,3}) ?(עד|ו|-)[ -]?(\d{1,3})(?!\S)(?! (?:חד|אלף|מי?ליון|אחוז|ו?חצי))/g;
const LONGEST_RUN = 40;
const LONGEST_MENTION = 7;

function spelledOutRun(run: string, prefix: string, first: string, joint: string, last: string): string {
  const [low, high] = [Number(first), Number(last)];
  if (high <= low || high - low >= LONGEST_RUN) return run;
  const numbers = joint === "ו" ? [low, high] : Array.from({ length: high - low + 1 }, (_, step) => low + step);
  return numbers.map((number) => `${prefix}דירה ${number}`).join(" ");
}

/** Folded words, without punctuation or emoji, and with a prefix parted from its number: `ב-2.2` is `ב` and `2.2`. */
export function wordsOf(text: string): string[] {
  return fold(text)
    .replace(
      /[\p{Extended_Pictographic}\p{Variation_Selector}\p{Emoji_Modifier}!?;:()*_]|[,.](?!\d)|(?<!\d)[,.]/gu,
      " ",
    )
    .replace(/(?<!\S)([ושהלבמ]{0,3})(?:אוטו|מכונית)(?!\S)/g, "$1רכב")
    .replace(/(?<!\S)(ו?[בלמכ]|בכ)-?(?=[\d₪$])/g, "$1 ")
    .replace(NUMBERED_RUN, spelledOutRun)
    .split(" ")
    .filter((word) => word !== "");
}

/** A word, and what is left of it without each of its Hebrew prefixes. */
export function stemsOf(word: string): string[] {
  const stems = [word];
  for (let rest = word; /^[ושהלבמ]-?\p{L}{2}/u.test(rest) && stems.length <= 3; stems.push(rest))
    rest = rest.replace(/^.-?/, "");
  return stems;
}

export interface Mention {
  from: number;
  to: number;
  /** Several call for a question. */
  hits: number[];
}

/** Finds the properties that a sentence names, whole or in part, and with any prefixes. */
class Mentions {
  private readonly names: Set<string>[];
  private readonly details: Set<string>[];
  private readonly find: (query: string) => number[];

  constructor(properties: readonly Offered[]) {
    const stemmed = (text: string) =>
      new Set(wordsOf(text).flatMap((word) => [word, word.replace(/^[בה](?=\p{L}{2})/u, "")]));
    this.names = properties.map(({ name }) => stemmed(name));
    this.details = properties.map(({ details = [] }) =>
      stemmed(details.map(({ value }) => value.replace(/\d/g, " ")).join(" ")),
    );
    this.find = nameFinder(properties.map(({ name }) => name));
  }

  /** `isOwnWord` marks the words that the sentence needs for itself, which never begin a name. */
  in(words: readonly string[], isOwnWord: (word: string) => boolean): Mention[] {
    const mentions: Mention[] = [];
    for (let from = 0; from < words.length; from++) {
      for (let to = Math.min(words.length, from + LONGEST_MENTION); to > from && !isOwnWord(words[from] ?? ""); to--) {
        const hits = this.hitsOf(words.slice(from, to));
        if (hits.length === 0) continue;
        mentions.push({ from, to, hits });
        from = to - 1;
        break;
      }
    }
    return mentions;
  }

  private hitsOf(span: readonly string[]): number[] {
    const telling = span.filter((word) => !GENERIC.test(word) && word !== "ב");
    const [first, second] = telling;
    // A bare number is an amount, and nothing that merely joins words ends a name.
    if (!/\p{L}/u.test(span[0] ?? "") || (first !== undefined && span.at(-1) !== telling.at(-1))) return [];
    if (new Set(telling).size < telling.length) return [];
    const having = (sets: Set<string>[], words: readonly string[]) =>
      sets.flatMap((set, index) => (words.every((word) => stemsOf(word).some((stem) => set.has(stem))) ? [index] : []));
    if (first === undefined)
      return span.length === 1 && /דירה|apartment|flat/.test(span[0] ?? "") ? having(this.names, span) : [];
    const isNumbered = second === undefined && /^\d{1,4}$/.test(first);
    const ways = [
      having(this.names, span),
      isNumbered ? this.find(`דירה ${first}`) : [],
      having(this.names, telling),
      having(this.details, telling),
    ];
    return ways.find(({ length }) => length > 0) ?? [];
  }
}

// One message is read several times over, against the same properties.
const known = new WeakMap<readonly Offered[], Mentions>();

export function mentionsOf(properties: readonly Offered[]): Mentions {
  const mentions = known.get(properties) ?? new Mentions(properties);
  known.set(properties, mentions);
  return mentions;
}
