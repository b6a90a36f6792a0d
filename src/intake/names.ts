import { fold, tidy } from "./characters.js";

const GENERIC_NUMBER = /^(?:(?:ה?דירה|נכס|יחידה|apartment|apt|flat|unit|property) ?)?(?:מספר|מס|no|#)? ?(\d+)$/;

/** A name as it is stored and shown: no controls or direction marks, and single spaces. */
export function cleanName(text: string): string {
  return tidy(text);
}

/** What is left of a name when case, quotes and punctuation are set aside. */
function searchKey(text: string): string {
  return fold(text)
    .replace(/["']/g, "")
    .replace(/[():;]|[,.](?!\d)| - /g, " ")
    .replace(/ +/g, " ")
    .trim();
}

/** A substring that does not start or end in the middle of a number: `דירה 1` is not in `דירה 12`. */
function contains(name: string, query: string): boolean {
  const splitsNumber = (at: number) => /^\d\d$/.test(name.slice(Math.max(at - 1, 0), at + 1));
  for (let at = name.indexOf(query); at >= 0; at = name.indexOf(query, at + 1)) {
    if (!splitsNumber(at) && !splitsNumber(at + query.length)) return true;
  }
  return false;
}

/** Prepares a list of names for many searches. */
export function nameFinder(names: readonly string[]): (query: string) => number[] {
  const entries = names.map((name, index) => {
    const key = searchKey(name);
    return { index, name: cleanName(name), key, words: key.split(" ") };
  });
  return (text) => {
    const exact = cleanName(text);
    const query = searchKey(text);
    const words = query.split(" ");
    const number = GENERIC_NUMBER.exec(query)?.[1];
    const tests: ((entry: (typeof entries)[number]) => boolean)[] = [
      (entry) => entry.name === exact,
      (entry) => query !== "" && entry.key === query,
      (entry) => words.length === 1 && query !== "" && entry.words.includes(query),
      (entry) => (query.length > 1 || number !== undefined) && contains(entry.key, query),
      (entry) =>
        /\p{L}/u.test(query) &&
        new Set(words).size === words.length &&
        words.every((word) => entry.words.includes(word)),
      (entry) => number !== undefined && GENERIC_NUMBER.exec(entry.key)?.[1] === number,
      (entry) => query === String(entry.index + 1),
    ];
    for (const test of tests) {
      const hits = entries.filter(test);
      if (hits.length > 0) return hits.map(({ index }) => index);
    }
    return [];
  };
}

/**
 * The indexes of the names that a query may mean: the exact name, else a whole word or number of a name, else a part of
 * one, and only otherwise a position in the list. Several hits call for a question.
 */
export function findByName(names: readonly string[], query: string): number[] {
  return nameFinder(names)(query);
}
