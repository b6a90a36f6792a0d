import type { BidChange, Draft } from "../../division/bidding/ballot.js";
import type { Remark } from "../../division/remark.js";
import { at } from "../../engine/lists.js";
import { DRAFT_BUTTONS, inRows, styled } from "../buttons.js";
import { short } from "../phrases.js";
import type { Block, PrivateScreen } from "../screen.js";
import { privateScreen } from "../screen.js";
import type { Words } from "../words.js";
import { draftButton, draftHeading, entryAt, MOST_UNPAGED, placeIn } from "./parts.js";

export function matchesScreen(words: Words, draft: Draft, matches: number[]): PrivateScreen {
  const buttons = matches
    .slice(0, 20)
    .map((at) =>
      draftButton(draft, short(entryAt(draft, at).property.name, 24), DRAFT_BUTTONS.show, { list: "one", at }),
    );
  return privateScreen(
    draft,
    words,
    [draftHeading(words, draft), words.html("draft-matches", { count: matches.length })],
    [...inRows(buttons, 2), [draftButton(draft, words.text("button-to-list"), DRAFT_BUTTONS.show)]],
  );
}

/** Asks what an unclear amount meant. Each option is named by the first value on which the options disagree. */
export function questionScreen(
  words: Words,
  draft: Draft,
  question: Remark,
  options: BidChange[][],
  id: number,
): PrivateScreen {
  const sharedByAll = ({ index, bid }: BidChange) =>
    options.length > 1 && options.every((option) => option.some((other) => other.index === index && other.bid === bid));
  const changes = options[0]?.length ?? 0;
  const rows = options.map((option, choice) => {
    const telling = option.find((change) => !sharedByAll(change)) ?? option[0];
    const label = words.text("button-bid-option", {
      name: short(entryAt(draft, telling?.index ?? 0).property.name, 16),
      amount: words.money(telling?.bid ?? 0),
    });
    return [DRAFT_BUTTONS.answer.button(label, draft.division, { ...placeIn(draft), questionId: id, choice })];
  });
  return privateScreen(
    draft,
    words,
    [
      draftHeading(words, draft),
      words.remark(question),
      changes > 1 && words.html("draft-question-several", { count: changes }),
    ],
    [...rows, [draftButton(draft, words.text("button-neither"), DRAFT_BUTTONS.show)]],
  );
}

export function rewriteLines(words: Words, draft: Draft, proposed: readonly number[], most: number): Block {
  const { ballot } = draft;
  const rewritten = ballot.touched.filter((index) => proposed[index] !== ballot.bids[index]);
  const lines = rewritten.slice(0, most).map((index) => {
    const { property, bid } = entryAt(draft, index);
    return words.html("balance-rewrites", {
      name: short(property.name),
      before: words.money(bid),
      after: words.money(at(proposed, index)),
    });
  });
  return [
    ...lines,
    rewritten.length > lines.length && words.html("group-more", { count: rewritten.length - lines.length }),
  ];
}

/** Asks before balancing rewrites figures that the owner chose. */
export function balanceQuestion(words: Words, draft: Draft, proposed: readonly number[]): PrivateScreen {
  const { division, ballot } = draft;
  return privateScreen(
    draft,
    words,
    [[...draftHeading(words, draft), words.html("balance-ask")], rewriteLines(words, draft, proposed, MOST_UNPAGED)],
    [
      [
        DRAFT_BUTTONS.balanceAll.button(words.text("button-balance-all"), division, {
          ...placeIn(draft),
          revision: ballot.revision,
        }),
      ],
      [styled("primary", draftButton(draft, words.text("button-balance-myself"), DRAFT_BUTTONS.show))],
    ],
  );
}
