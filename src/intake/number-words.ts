// Amounts as people say them: `שני מיליון ומאתיים`, `מיליון ו-900 אלף`, `2 מיליון וחצי`, `two million`.

const table = (step: number, first: number, names: string) =>
  names.split(" ").flatMap((spellings, at) => spellings.split("/").map((word) => [word, first + at * step] as const));

const SMALL = new Map([
  ...table(
    1,
    1,
    "אחד/אחת שניים/שתיים/שני/שתי/שנים/שתים שלוש/שלושה/שלושת/שלש/שלשה ארבע/ארבעה/ארבעת חמש/חמישה/חמשה/חמשת שש/שישה/ששה/ששת שבע/שבעה/שבעת שמונה/שמונת תשע/תשעה/תשעת עשר/עשרה/עשרת",
  ),
  ...table(10, 20, "עשרים שלושים/שלשים ארבעים חמישים/חמשים שישים/ששים שבעים שמונים תשעים"),
  ...table(100, 100, "מאה מאתיים/מאתים"),
  ...table(1, 1, "one two three four five six seven eight nine ten eleven twelve"),
  ...table(10, 20, "twenty thirty forty fifty sixty seventy eighty ninety"),
]);
const HUNDREDS = new Set(["מאות", "hundred"]);
const SCALES = new Map([...table(0, 1e3, "אלף/אלפים/thousand"), ...table(0, 1e6, "מיליון/מליון/מיליונים/million")]);
const PARTS = new Map([...table(0, 0.5, "חצי/half"), ...table(0, 0.25, "רבע"), ...table(0, 0.75, "¾")]);
const TWO_THOUSAND = /(?<!\p{L})(ו?)אלפי?ים(?<=פיים)(?!\p{L})/gu;
const THREE_QUARTERS = /(?:שלושת|שלושה) רבעי(?:ם)?/g;

const bare = (word: string) => word.replace(/^ו-?(?=.)/, "");
const isDigits = (word: string) => /^\d{1,3}(?:\.\d{1,3})?$/.test(word);

/** `word` is folded. */
export function isNumberWord(word: string): boolean {
  const stem = bare(word);
  return (
    SMALL.has(stem) || HUNDREDS.has(stem) || SCALES.has(stem) || PARTS.has(stem) || stem === "אלפיים" || stem === "רבעי"
  );
}

/** `מאה`, `שני` and `חצי` are also parts of names, so only these show that an amount is meant. */
export function isScaleWord(word: string): boolean {
  return SCALES.has(bare(word));
}

/** A number under 1,000, whose parts must fall in size. */
function group(words: readonly string[]): number | undefined {
  let total = 0;
  let room = 1_000;
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? "";
    let value = isDigits(word) ? Number(word) : (SMALL.get(word) ?? PARTS.get(word));
    const next = words[at + 1] ?? "";
    if (value === undefined) return undefined;
    const isTeen = value < 10 && SMALL.has(word) && /^עשרה?$/.test(next);
    if (isTeen || (value < 10 && HUNDREDS.has(next))) {
      value = isTeen ? value + 10 : value * 100;
      at++;
    }
    if (value >= room || (isDigits(word) && at > 0 && !HUNDREDS.has(next))) return undefined;
    total += value;
    room =
      isDigits(word) && !HUNDREDS.has(next)
        ? 1
        : value % 100 === 0
          ? 100
          : value >= 20 && value % 10 === 0
            ? 10
            : Number(Number.isInteger(value));
  }
  return total;
}

/** The number that these folded words spell, if they spell exactly one. */
export function spokenNumber(text: string): number | undefined {
  // In `2 מיליון 120 מ"ר` the last number is no part of the amount.
  if (/\p{L} \d+$/u.test(text) && !/ ו \d+$/.test(text)) return undefined;
  // Nor is the first in `דירה 3 חצי מיליון`, where no ו joins the two.
  if (/\S (?:חצי|רבע|(?:שלושת|שלושה) רבעי)(?!\p{L})/u.test(text)) return undefined;
  const spelled = text
    .replace(TWO_THOUSAND, "$1שני אלפים")
    .replace(THREE_QUARTERS, "¾")
    .replace(/(?<=\d)(?=\p{L})/gu, " ");
  let words = spelled
    .split(" ")
    .filter((word) => !/^(?:ו-?|and|a)$/.test(word))
    .map(bare);
  let total = 0;
  let lastScale = Number.POSITIVE_INFINITY;
  for (
    let at = words.findIndex((word) => SCALES.has(word));
    at >= 0;
    at = words.findIndex((word) => SCALES.has(word))
  ) {
    const scale = SCALES.get(words[at] ?? "") ?? 0;
    const count = at === 0 && total === 0 ? 1 : group(words.slice(0, at));
    if (!count || scale >= lastScale) return undefined;
    total += Math.round(count * scale);
    [lastScale, words] = [scale, words.slice(at + 1)];
  }
  const rest = group(words);
  if (rest === undefined || total === 0) return rest || undefined;
  if (rest === 0) return total;
  if (rest < 1) return PARTS.has(words[0] ?? "") ? total + rest * lastScale : undefined;
  if (lastScale === 1e3) return Number.isInteger(rest) && rest >= 100 ? total + rest : undefined;
  // After millions the word for thousands is often left out. But `2 מיליון ושלוש` may be 2.3 or 2.003.
  return rest >= 100 && Number.isInteger(rest) ? total + rest * 1e3 : undefined;
}
