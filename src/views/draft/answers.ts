import type { Draft } from "../../division/bidding/ballot.js";
import { mayDecline } from "../../division/bidding/draft.js";
import { offerOf } from "../../division/bidding/offer.js";
import type { KeyTaking } from "../../division/remark.js";
import type { Division } from "../../division/state.js";
import { missingHoldings } from "../../division/state.js";
import { at } from "../../engine/lists.js";
import { propertyLine } from "../board.js";
import { BUTTONS, DRAFT_BUTTONS, styled } from "../buttons.js";
import { heldLine } from "../handovers.js";
import { deadlineLine, nameList, short } from "../phrases.js";
import type { Block, Button, PrivateScreen } from "../screen.js";
import { privateScreen } from "../screen.js";
import type { Words } from "../words.js";
import { emptyLotLine, entitlementLines, limitLines, meaningLines, mostToPayLine } from "./money.js";
import { bidLines, draftHeading, entryAt, placeIn } from "./parts.js";

// Short answers to what owners ask, with their own figures.

const MOST_LISTED = 6;

function toDraft(words: Words, { division, holding }: Draft): Button {
  return styled("primary", BUTTONS.seat.button(words.text("button-to-draft"), division, { holdingId: holding.id }));
}

function payAnswer(words: Words, draft: Draft, about: readonly number[]): Block[] {
  const { bids } = draft.ballot;
  const meaningOf = meaningLines(words, draft);
  const all = draft.holding.moneyOnly ? [] : [...bids.keys()].sort((a, b) => at(bids, b) - at(bids, a));
  const listed = (about.length > 0 && all.length > 0 ? about : all).slice(0, MOST_LISTED);
  return [
    entitlementLines(words, draft),
    ...listed.map((index) => meaningOf(index) && [bidLines(words, draft, index)[0], meaningOf(index)]),
    [emptyLotLine(words, draft), mostToPayLine(words, draft), ...limitLines(words, draft).slice(0, 1)],
  ];
}

function mortgageAnswer(words: Words, { division }: Draft): Block[] {
  const mortgaged = division.properties.filter(({ debt }) => debt);
  if (mortgaged.length === 0) return [words.html("answer-no-mortgage", { name: short(division.organiser.name) })];
  return [
    mortgaged.slice(0, MOST_LISTED).map((property) => propertyLine(words, property)),
    words.html("answer-mortgage"),
  ];
}

export function missingLines(words: Words, division: Division): Block {
  const missing = missingHoldings(division);
  return [
    missing.length > 0 && words.html("answer-missing", { names: nameList(words, missing) }),
    heldLine(words, division),
    deadlineLine(words, division),
  ];
}

const ANSWERS = {
  pay: payAnswer,
  mortgage: mortgageAnswer,
  missing: (words: Words, { division }: Draft) => [missingLines(words, division), words.html("answer-when")],
  meaning: (words: Words, draft: Draft) => [
    words.html("answer-meaning"),
    offerOf(draft.division).budget !== undefined && words.html("answer-meaning-balance"),
    [...entitlementLines(words, draft), mostToPayLine(words, draft)],
  ],
  privacy: (words: Words) => [words.html("answer-privacy")],
  "money-only": (words: Words, { division, holding }: Draft) => [
    words.html(
      holding.moneyOnly ? "seal-money-only" : mayDecline(offerOf(division)) ? "answer-decline" : "answer-money-only",
      { name: short(division.organiser.name) },
    ),
  ],
};

/** `about` are the properties that the question named. */
export function answerScreen(
  words: Words,
  draft: Draft,
  topic: keyof typeof ANSWERS,
  about: readonly number[],
): PrivateScreen {
  return privateScreen(
    draft,
    words,
    [draftHeading(words, draft), ...ANSWERS[topic](words, draft, about)],
    [[toDraft(words, draft)]],
  );
}

export function notUnderstood(words: Words, draft: Draft): PrivateScreen {
  const { division, holding } = draft;
  const mayType = !holding.moneyOnly && !division.seals[holding.id];
  const [first = ""] = entryAt(draft, 0).property.name.split(" ").slice(0, 3).join(" ").split(",");
  const ask = (key: KeyTaking, topic: "pay" | "meaning") =>
    DRAFT_BUTTONS.ask.button(words.text(key), division, { ...placeIn(draft), topic });
  return privateScreen(
    draft,
    words,
    [
      [
        words.html("title-line", { title: short(division.title, 24) }),
        words.html("draft-not-understood"),
        mayType && words.html("draft-example", { name: first }),
      ],
    ],
    [[toDraft(words, draft)], [ask("button-ask-pay", "pay"), ask("button-ask-meaning", "meaning")]],
  );
}
