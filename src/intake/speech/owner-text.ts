import type { Currency } from "../../division/charter.js";
import type { Offered } from "../bid-value.js";
import { combine, refuseRepeats } from "../bid-value.js";
import type { BidLinesReading } from "../bids.js";
import { readBidLines } from "../bids.js";
import { splitLines, tidy } from "../characters.js";
import { takeGroup } from "./groups.js";
import { isOwnWord } from "./lexicon.js";
import { mentionsOf, wordsOf } from "./mentions.js";
import type { SentenceReading } from "./sentence.js";
import { readSentence } from "./sentence.js";

const MOST_SENTENCES = 20;

/** The properties that a message names. */
export function namedIn(text: string, properties: readonly Offered[]): number[] {
  return mentionsOf(properties)
    .in(wordsOf(text.slice(0, 300)), isOwnWord)
    .flatMap(({ hits }) => (hits.length === 1 ? hits : []));
}

/** Reads terse lines such as `12 +5%`, and failing that, sentences. `shown` is the property on the owner's screen. */
export function readOwnerText(
  text: string,
  properties: readonly Offered[],
  currency: Currency,
  shown?: number,
): BidLinesReading | SentenceReading {
  const lines = splitLines(text).filter((line) => tidy(line) !== "");
  const terse = readBidLines(text, properties, currency);
  // `4 חדרים +10%` is about every such flat, though one of them may have those words in its name.
  const isDescribed = lines.some((line) => (takeGroup(wordsOf(line), properties).group?.length ?? 0) > 1);
  if (terse.status !== "refused" && terse.status !== "unrelated" && !isDescribed) return terse;

  const readings = lines.slice(0, MOST_SENTENCES + 1).map((line) => {
    const own = lines.length > 1 && !isDescribed ? readBidLines(line, properties, currency) : undefined;
    return own?.status === "read"
      ? own
      : readSentence(line, { properties, currency, shown: lines.length > 1 ? undefined : shown });
  });
  if (lines.length === 1) return readings[0] ?? terse;
  const changes = readings.flatMap((reading) => (reading?.status === "read" ? reading.changes : []));
  const isWhole = lines.length <= MOST_SENTENCES && readings.every((reading) => reading?.status === "read");
  return isWhole && changes.length > 0
    ? combine(
        refuseRepeats(
          changes.map(({ index, bid }) => ({ index, bids: [bid] })),
          properties,
        ),
      )
    : terse;
}
