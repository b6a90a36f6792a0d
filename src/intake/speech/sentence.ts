import { remark } from "../../division/remark.js";
import { at } from "../../engine/lists.js";
import type { BidContext } from "../bid-line.js";
import type { BidsReading, Meaning } from "../bid-value.js";
import { combine, meaningOf, refuseRepeats, severalProblem } from "../bid-value.js";
import { excerpt } from "../characters.js";
import { parseFigure } from "../figure.js";
import { isNumberWord, isScaleWord } from "../number-words.js";
import { refused } from "../problems.js";
import { takeGroup } from "./groups.js";
import { isBeyondRules, isFiller, isOwnWord, meansDown, meansNot, meansTo, meansUp, meansWanting } from "./lexicon.js";
import type { Mention } from "./mentions.js";
import { mentionsOf, stemsOf, wordsOf } from "./mentions.js";

interface SentenceContext extends Pick<BidContext, "properties" | "currency"> {
  /** The property on the owner's screen. */
  shown?: number;
}

const LONGEST_SENTENCE = 300;
const AS_APPRAISED = /(?:כמו|לפי) [בה]?(?:שומה|שמאי)|(?<=חזיר.*)לשומה|as appraised/;
const LONGEST_AMOUNT = 9;

export type SentenceReading =
  BidsReading | { status: "wish"; matches: number[]; wanted: boolean } | { status: "lookup"; matches: number[] };

export interface SaidAmount {
  from: number;
  to: number;
  text: string;
  /** It follows `ל`, so it is where a step leads. */
  isTarget: boolean;
}

/** The amounts among the words that nothing else has taken. `undefined` if a number is left over. */
export function amountsIn(
  words: readonly string[],
  isTaken: (at: number) => boolean = () => false,
): SaidAmount[] | undefined {
  const amounts: SaidAmount[] = [];
  for (let from = 0; from < words.length; from++) {
    const word = words[from] ?? "";
    if (isTaken(from)) continue;
    const [head = word] = stemsOf(word).filter(isNumberWord);
    let to = from + 1;
    while (to < words.length && to - from < LONGEST_AMOUNT && !isTaken(to)) to++;
    const textTo = (end: number) => [head, ...words.slice(from + 1, end)].join(" ").replace(/^ו-?(?=\d)/, "");
    while (to > from && (word === "-" || !parseFigure(textTo(to)))) to--;
    if (to === from) {
      if (/[\d%]/.test(word) || isNumberWord(head)) return undefined;
      continue;
    }
    amounts.push({
      from,
      to,
      text: textTo(to),
      isTarget: meansTo(words[from - 1] ?? "") || (head !== word && word.startsWith("ל")),
    });
    from = to - 1;
  }
  return amounts;
}

interface Clause {
  words: string[];
  indexes: number[];
  amount: SaidAmount;
  isSure: boolean;
}

function directionOf(words: readonly string[]): "+" | "-" | undefined {
  const [up, down] = [words.some(meansUp), words.some(meansDown)];
  return up === down ? undefined : up ? "+" : "-";
}

function meaningsOf(
  { words, indexes, amount, isSure }: Clause,
  text: string,
  { properties, currency }: SentenceContext,
  earlier?: "+" | "-",
): Meaning[] {
  const figure = parseFigure(amount.text);
  const isMixed = words.some(meansUp) && words.some(meansDown);
  const direction = directionOf(words) ?? (figure?.percent ? earlier : undefined);
  const isStep = direction !== undefined && !figure?.sign && !amount.isTarget;
  const doubt = remark("intake-bid-line-doubt", { text: excerpt(text, 60) });
  return indexes.map((index) => {
    const plain = meaningOf(amount.text, properties, index, currency);
    const meaning = isStep ? meaningOf(direction + amount.text, properties, index, currency) : plain;
    const { appraisal } = at(properties, index);
    const isLarge = !figure?.percent && "bids" in plain && at(plain.bids, 0) > appraisal / 2;
    // `להעלות את דירה 2 2,200,000` hardly means a step of that size.
    if (isStep && isLarge)
      return { index, bids: [...new Set([...plain.bids, ...("bids" in meaning ? meaning.bids : [])])], doubt };
    if ("problem" in meaning) return meaning;
    // In `אשלם 300,000 על דירה 2` the amount is more likely a payment than a value.
    const isSmall = !isStep && !figure?.sign && at(meaning.bids, 0) < appraisal / 2;
    return isSure && !isMixed && !isSmall ? meaning : { ...meaning, doubt: meaning.doubt ?? doubt };
  });
}

/** Pairs each amount with the properties beside it: all of them come before their amounts, or all after. */
function clausesOf(words: string[], mentions: Mention[], amounts: SaidAmount[], isSure: boolean): Clause[] | undefined {
  const namesComeFirst = at(mentions, 0).from < at(amounts, 0).from;
  const cuts = amounts.slice(1).map((amount, before) => {
    const next = namesComeFirst
      ? (mentions.find(({ from }) => from >= at(amounts, before).to)?.from ?? words.length)
      : amount.from;
    // A verb belongs to the clause that it opens, and a closing `פחות` to the one before.
    const opener = words.findIndex(
      (word, place) =>
        place >= at(amounts, before).to &&
        place < next &&
        /^ו?[לת]|^and$|^raise|^lower/.test(word) &&
        (meansUp(word) || meansDown(word) || word === "and"),
    );
    return opener < 0 ? next : opener;
  });
  const clauses = amounts.map((amount, place) => {
    const [from, to] = [cuts[place - 1] ?? 0, cuts[place] ?? words.length];
    const own = mentions.filter((mention) => mention.from >= from && mention.from < to);
    const isBetween =
      own.some((mention) => mention.from < amount.from) && own.some((mention) => mention.from > amount.from);
    const isPlaced = amount.from >= from && amount.from < to && !isBetween;
    return { words: words.slice(from, to), indexes: isPlaced ? own.flatMap(({ hits }) => hits) : [], amount, isSure };
  });
  return clauses.every(({ indexes }) => indexes.length > 0) ? clauses : undefined;
}

/** Reads bids, steps or a wish inside a sentence. Every number in it must find its use. */
export function readSentence(text: string, context: SentenceContext): SentenceReading | undefined {
  if (text.length > LONGEST_SENTENCE) return undefined;
  const { properties } = context;
  const { words, group } = takeGroup(wordsOf(text.replace(/ל?כל אח[דת]/, "")), properties);
  const named = mentionsOf(properties).in(words, isOwnWord);
  // Beside a name or a description, a bare `הדירה` adds nothing.
  const isBare = ({ from, to }: Mention) => to === from + 1 && isFiller(words[from] ?? "");
  const telling =
    group || named.some((mention) => !isBare(mention)) ? named.filter((mention) => !isBare(mention)) : named;
  const implied = group ?? (context.shown === undefined || telling.length > 0 ? undefined : [context.shown]);
  const isNamed = (place: number) => telling.some(({ from, to }) => place >= from && place < to);
  const amounts = amountsIn(words, isNamed);
  if (!amounts || (group && telling.length > 0) || (!implied && telling.length === 0)) return undefined;
  if (group?.length === 0) return refused([remark("intake-bid-no-such-group")]);

  const rest = words.filter(
    (_, place) => !isNamed(place) && !amounts.some(({ from, to }) => place >= from && place < to),
  );
  const isNegated = rest.some(meansNot);
  const isPlain = rest.every((word) => isOwnWord(word) || isFiller(word));
  if (amounts.length === 0 && !isNegated && AS_APPRAISED.test(rest.join(" "))) {
    const indexes = implied ?? telling.flatMap(({ hits }) => (hits.length === 1 ? hits : []));
    const changes = [...new Set(indexes)].map((index) => ({ index, bid: at(properties, index).appraisal }));
    const isOrder =
      !text.includes("?") &&
      rest
        .join(" ")
        .replace(AS_APPRAISED, "")
        .split(" ")
        .every((word) => !word || isFiller(word) || /^[תל]ה?חזיר/.test(word));
    if (changes.length > 0 && isOrder) return { status: "read", changes };
  }
  if (rest.some(isBeyondRules)) return undefined;
  if (amounts.length === 0) {
    const matches = group ?? telling.flatMap(({ hits }) => hits);
    if (
      matches.length === 0 ||
      !(isNegated || rest.some((word) => meansWanting(word) || meansUp(word) || meansDown(word)))
    )
      return undefined;
    // `לא מוותרת` is a wish for it. Where a word is unknown, the property is shown with no advice.
    const denials = rest.filter(meansNot).length + Number(rest.some(meansDown));
    return isPlain ? { status: "wish", matches, wanted: denials % 2 === 0 } : { status: "lookup", matches };
  }
  const unclear = telling.find(({ hits }) => hits.length > 1);
  if (unclear)
    return refused([severalProblem(words.slice(unclear.from, unclear.to).join(" "), unclear.hits, properties)]);
  if (isNegated) return undefined;

  // In `ויצמן 9 מיליון` the house number may be the count of millions.
  const sharesNumber = amounts.some(({ from }) => isScaleWord(words[from] ?? "") && /^\d/.test(words[from - 1] ?? ""));
  const isSure = !sharesNumber && !text.includes("?") && isPlain;
  const clauses = implied
    ? amounts.length === 1 && [{ words, indexes: implied, amount: at(amounts, 0), isSure }]
    : clausesOf(words, telling, amounts, isSure);
  if (!clauses) return undefined;
  const meanings = clauses.flatMap((clause, place) =>
    meaningsOf(clause, text, context, directionOf(clauses[place - 1]?.words ?? [])),
  );
  // In `אני גרה בדירה 2 כבר 40 שנה` the number is no bid at all.
  const isFarFetched = (meaning: Meaning) =>
    "bids" in meaning && at(meaning.bids, 0) < at(properties, meaning.index).appraisal / 2;
  return !isPlain && meanings.some(isFarFetched) ? undefined : combine(refuseRepeats(meanings, properties));
}
