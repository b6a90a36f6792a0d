import type { Draft } from "../../division/bidding/ballot.js";
import { balancedBy } from "../../division/bidding/draft.js";
import { offerOf } from "../../division/bidding/offer.js";
import { isFar } from "../../division/bidding/outlook.js";
import { outlookOf } from "../../division/bidding/stake.js";
import { isUntakenLink } from "../../division/link-accounts.js";
import type { KeyTaking } from "../../division/remark.js";
import { at } from "../../engine/lists.js";
import { DRAFT_BUTTONS, styled } from "../buttons.js";
import { heldLine } from "../handovers.js";
import { deadlineLine, nameList } from "../phrases.js";
import type { Block, PrivateScreen } from "../screen.js";
import { privateScreen } from "../screen.js";
import { countPhrase, unusualTerms } from "../terms-summary.js";
import { verbatim, type Words } from "../words.js";
import { emptyLotLine, entitlementLines, inKindLine, limitLines, meaningLines, mostToPayLine } from "./money.js";
import type { DraftView } from "./parts.js";
import {
  bidLines,
  changedIndexes,
  debtLine,
  draftButton,
  draftHeading,
  entryAt,
  miniAppButton,
  placeIn,
  wayOut,
} from "./parts.js";

const MOST_LISTED = 8;
const MOST_NAMED = 30;

/** What the owner set himself comes first, and among that what is far enough from the appraisal to be a slip. */
export function sealSummary(words: Words, draft: Draft, mostListed = MOST_LISTED): Block[] {
  if (draft.holding.moneyOnly)
    return [
      words.html("seal-money-only"),
      [
        ...entitlementLines(words, draft),
        emptyLotLine(words, draft),
        inKindLine(words, draft),
        ...limitLines(words, draft),
      ],
    ];
  const { bids, touched } = draft.ballot;
  const { appraisals } = offerOf(draft.division);
  const own = new Set(touched);
  const weight = (index: number) =>
    2 * Number(isFar(bids[index] ?? 0, appraisals[index] ?? 0)) + Number(own.has(index));
  const changed = changedIndexes(draft);
  const listed = (
    bids.length <= MOST_LISTED ? [...bids.keys()] : changed.toSorted((a, b) => weight(b) - weight(a))
  ).slice(0, mostListed);
  const raiseOf = (index: number) => balancedBy(offerOf(draft.division), draft.ballot, index);
  const raised = changed.filter((index) => raiseOf(index) > 0);
  const meaningOf = meaningLines(words, draft);
  return [
    [
      ...entitlementLines(words, draft),
      bids.length > 1 &&
        words.html("seal-count", {
          count: countPhrase(words, at(offerOf(draft.division).counts, draft.division.holdings.indexOf(draft.holding))),
        }),
    ],
    ...listed.map((index) => [
      ...bidLines(words, draft, index),
      debtLine(words, entryAt(draft, index).property),
      meaningOf(index),
    ]),
    changed.length > listed.length && words.html("seal-long", { more: changed.length - listed.length }),
    raised.length > 0 &&
      words.html("seal-balance-raised", {
        names: nameList(
          words,
          raised.map((index) => entryAt(draft, index).property),
          MOST_NAMED,
        ),
        amount: words.money(Math.max(...raised.map(raiseOf))),
      }),
    changed.length === 0 && words.html("seal-unchanged"),
    [emptyLotLine(words, draft), inKindLine(words, draft), mostToPayLine(words, draft)],
    limitLines(words, draft),
  ];
}

function asksToRaise(draft: Draft): boolean {
  return outlookOf(draft).mostToPay > 0 && draft.ballot.limit === undefined;
}

export function reviewBlocks(words: Words, draft: Draft, mostListed?: number): Block[] {
  const untaken = draft.division.holdings.filter(({ account }) => isUntakenLink(draft.division, account));
  return [
    ...sealSummary(words, draft, mostListed),
    [words.html("seal-accepts"), ...unusualTerms(words, draft.division)],
    words.html("seal-may-be-final"),
    untaken.length > 0 && words.html("seal-link-untaken", { names: nameList(words, untaken) }),
    asksToRaise(draft) && [
      words.html("seal-can-raise", { amount: words.money(outlookOf(draft).mostToPay) }),
      !offerOf(draft.division).charter.terms.limits && words.html("seal-no-limits"),
    ],
  ];
}

/** The last check's way to the limit, where there is one to set or to change. */
export function limitButtonKey(draft: Draft): KeyTaking | undefined {
  if (!offerOf(draft.division).charter.terms.limits) return undefined;
  if (asksToRaise(draft)) return "button-cannot-raise";
  return draft.ballot.limit === undefined ? undefined : "button-change-limit";
}

/** The last look before sealing. It is also all that a money-only owner has to do. */
export function reviewScreen(words: Words, draft: DraftView): PrivateScreen {
  const { division, holding, ballot } = draft;
  const limitKey = limitButtonKey(draft);
  return privateScreen(
    draft,
    words,
    [[...draftHeading(words, draft), words.html("seal-review")], ...reviewBlocks(words, draft)],
    [
      [
        styled(
          "success",
          DRAFT_BUTTONS.seal.button(words.text("button-seal-yes"), division, {
            ...placeIn(draft),
            revision: ballot.revision,
            attempt: division.attempt,
          }),
        ),
      ],
      [limitKey && draftButton(draft, words.text(limitKey), DRAFT_BUTTONS.limit)],
      holding.moneyOnly && [miniAppButton(words, draft)],
      holding.moneyOnly
        ? wayOut(words, draft)
        : [draftButton(draft, words.text("button-keep-editing"), DRAFT_BUTTONS.show)],
    ],
  );
}

export function sealedScreen(words: Words, draft: DraftView): PrivateScreen {
  const { division } = draft;
  const isOpen = division.phase.name === "bidding";
  return privateScreen(
    draft,
    words,
    [
      [...draftHeading(words, draft), words.html("seal-done")],
      ...sealSummary(words, draft),
      isOpen && [words.html("seal-waiting"), heldLine(words, division), deadlineLine(words, division)],
    ],
    [
      isOpen && [draftButton(draft, words.text("button-unseal"), DRAFT_BUTTONS.unseal)],
      [miniAppButton(words, draft)],
      isOpen && wayOut(words, draft),
    ],
  );
}

/** A message of its own, which no later edit touches. */
export function receiptScreen(words: Words, draft: Draft): PrivateScreen {
  const receipt = draft.division.seals[draft.holding.id]?.receipt ?? "";
  return privateScreen(draft, words, [
    [...draftHeading(words, draft), words.html("seal-receipt", { receipt: verbatim(receipt) })],
  ]);
}
