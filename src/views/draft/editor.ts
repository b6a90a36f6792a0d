import type { Draft } from "../../division/bidding/ballot.js";
import { gapOf, isDeclined, mayDecline, STEP_PERCENTS } from "../../division/bidding/draft.js";
import { type Offer, offerOf } from "../../division/bidding/offer.js";
import { isFar } from "../../division/bidding/outlook.js";
import type { Trait } from "../../division/bidding/traits.js";
import { traitsOf } from "../../division/bidding/traits.js";
import type { Property } from "../../division/charter.js";
import type { KeyTaking } from "../../division/remark.js";
import { isBuyout } from "../../division/setup/defaults.js";
import { at, sum } from "../../engine/lists.js";
import type { ButtonKind } from "../button-data.js";
import { DRAFT_BUTTONS, originalsButton, styled } from "../buttons.js";
import { type Page, pageOf, pager } from "../paging.js";
import { beginningOf, deadlineLine, detailsText, nameList, short } from "../phrases.js";
import type { Block, Button, PrivateScreen } from "../screen.js";
import { privateScreen } from "../screen.js";
import type { Words } from "../words.js";
import { hasGroups } from "./groups.js";
import { emptyLotLine, limitLines, meaningLines, mostToPayLine } from "./money.js";
import type { DraftPlace, DraftView } from "./parts.js";
import {
  bidLines,
  changedIndexes,
  debtLine,
  draftButton,
  draftHeading,
  entryAt,
  MOST_UNPAGED,
  miniAppButton,
  pageHolding,
  pageSize,
  placeIn,
  type Spot,
  signedPercent,
  TOP,
  wayOut,
} from "./parts.js";
import { reviewScreen, sealedScreen } from "./seal.js";

const QUICK_STEP_PERCENT = 5;

function budgetLine(words: Words, offer: Offer, bids: number[]): string {
  const total = words.money(sum(bids));
  if (offer.budget === undefined) return words.html("draft-no-budget", { total });
  const gap = gapOf(offer, bids);
  if (gap !== 0) return words.html(gap > 0 ? "draft-over" : "draft-under", { gap: words.money(Math.abs(gap)) });
  return words.html(offer.unofferedWorth > 0 ? "draft-on-budget-offered" : "draft-on-budget", { total });
}

/** `shown` are the properties on the screen. A far value among the others must not go unnoticed. */
function standing(words: Words, draft: Draft, shown: number[]): Block {
  const offer = offerOf(draft.division);
  const { bids } = draft.ballot;
  const far = offer.properties.filter(
    ({ appraisal }, index) =>
      isFar(bids[index] ?? appraisal, appraisal) && !shown.includes(index) && !isDeclined(offer, draft.ballot, index),
  );
  return [
    far.length > 0 && words.html("draft-far-elsewhere", { names: nameList(words, far, 4) }),
    bids.length > 1 && !isBuyout(draft.division) && budgetLine(words, offer, bids),
    emptyLotLine(words, draft),
    bids.length > 1 && mostToPayLine(words, draft),
    ...limitLines(words, draft).slice(0, 2),
    gapOf(offer, bids) === 0 && words.html("draft-seal-note"),
    deadlineLine(words, draft.division),
  ];
}

/** A button shows a name's beginning, or both its ends where the beginnings are alike. */
function labelsFor(properties: Property[]): string[] {
  const ways = [beginningOf, short].map((cut) => properties.map(({ name }) => cut(name, 14)));
  return ways.find((labels) => new Set(labels).size === labels.length) ?? properties.map(({ name }) => short(name, 40));
}

function stepButton(draft: Draft, spot: Spot, index: number, percent: number, label?: string): Button {
  const text = label ?? signedPercent(percent);
  return DRAFT_BUTTONS.step.button(text, draft.division, Object.assign(placeIn(draft, spot), { index, percent }));
}

function declineButton(words: Words, draft: Draft, spot: Spot, index: number): Button | false {
  const offer = offerOf(draft.division);
  const label = words.text("button-decline", { name: short(at(offer.properties, index).name, 20) });
  const isOpen = mayDecline(offer) && !isDeclined(offer, draft.ballot, index);
  return isOpen && DRAFT_BUTTONS.decline.button(label, draft.division, { ...placeIn(draft, spot), index });
}

function finishing(words: Words, draft: Draft, spot: Spot): (Button | false)[][] {
  const button = (key: KeyTaking, kind: ButtonKind<DraftPlace>) => draftButton(draft, words.text(key), kind, spot);
  const { ballot } = draft;
  const offBudget = gapOf(offerOf(draft.division), ballot.bids) !== 0;
  const seal = button("button-seal", DRAFT_BUTTONS.review);
  return [
    offBudget ? [styled("primary", button("button-balance", DRAFT_BUTTONS.balance)), seal] : [styled("success", seal)],
    [
      ballot.undo.length > 0 && button("button-undo", DRAFT_BUTTONS.undo),
      changedIndexes(draft).length > 0 && button("button-reset", DRAFT_BUTTONS.reset),
    ],
  ];
}

/** Details that every property on the page shares, such as a block number, would only crowd it. Those that an owner can bid by come first. */
function tellingDetails(properties: Property[], traits: Trait[]): (property: Property) => Property["details"] {
  const everywhere = ({ label, value }: Property["details"][number]) =>
    properties.length > 1 &&
    !traits.some((trait) => trait.label === label) &&
    properties.every(({ details }) => details.some((other) => other.label === label && other.value === value));
  const isTrait = ({ label }: Property["details"][number]) => Number(traits.some((trait) => trait.label === label));
  return ({ details }) => details.filter((detail) => !everywhere(detail)).sort((a, b) => isTrait(b) - isTrait(a));
}

function listScreen(
  words: Words,
  draft: DraftView,
  list: "all" | "changed",
  page: Page<number>,
  note?: string,
): PrivateScreen {
  const offer = offerOf(draft.division);
  const spot = { list, at: page.number };
  const isLong = offer.properties.length > MOST_UNPAGED;
  const properties = page.items.map((index) => entryAt(draft, index).property);
  const detailsOf = tellingDetails(properties, traitsOf(offer.properties));
  const labels = labelsFor(properties);
  const meaningOf = meaningLines(words, draft);
  const buyout = isBuyout(draft.division);
  const entries = page.items.map((index) => {
    const details = detailsText(detailsOf(entryAt(draft, index).property), 60);
    return [
      ...bidLines(words, draft, index),
      details !== "" && words.html("draft-details", { details }),
      debtLine(words, entryAt(draft, index).property),
      meaningOf(index),
    ];
  });
  const otherList: Spot = list === "all" ? { list: "changed", at: 0 } : TOP;
  return privateScreen(
    draft,
    words,
    [
      [
        ...draftHeading(words, draft),
        words.html(buyout ? "draft-intro-buyout" : offer.budget === undefined ? "draft-intro-free" : "draft-intro"),
        page.count > 1 && words.html("draft-page", { page: page.number + 1, count: page.count }),
      ],
      ...entries,
      page.items.length === 0 && words.html("draft-none-changed"),
      note,
      standing(words, draft, page.items),
      !note && isLong && words.html(hasGroups(draft) ? "draft-hint-groups" : "draft-hint-long"),
    ],
    [
      [miniAppButton(words, draft, "button-sliders")],
      ...page.items.map((index, row) => [
        stepButton(draft, spot, index, -QUICK_STEP_PERCENT),
        draftButton(draft, labels[row] ?? "", DRAFT_BUTTONS.show, { list: "one", at: index }),
        stepButton(draft, spot, index, QUICK_STEP_PERCENT),
      ]),
      ...(buyout ? page.items.map((index) => [declineButton(words, draft, spot, index)]) : []),
      pager(words, page, (label, at) => draftButton(draft, label, DRAFT_BUTTONS.show, { list, at })),
      [
        hasGroups(draft) &&
          DRAFT_BUTTONS.group.button(words.text("button-by-details"), draft.division, {
            ...placeIn(draft),
            conditions: [],
            trait: undefined,
          }),
      ],
      ...finishing(words, draft, spot),
      (isLong || list === "changed") && [
        draftButton(draft, words.text(list === "all" ? "button-changed" : "button-all"), DRAFT_BUTTONS.show, otherList),
        draftButton(draft, words.text("button-sheet"), DRAFT_BUTTONS.sheet, spot),
      ],
      [originalsButton(words, draft.division)],
      wayOut(words, draft),
    ],
  );
}

function propertyScreen(words: Words, draft: DraftView, index: number, note?: string): PrivateScreen {
  const { property, bid } = entryAt(draft, index);
  const spot: Spot = { list: "one", at: index };
  const isOnly = draft.ballot.bids.length === 1;
  const details = detailsText(property.details, 600);
  return privateScreen(
    draft,
    words,
    [
      [
        ...draftHeading(words, draft),
        isOnly && words.html(mayDecline(offerOf(draft.division)) ? "draft-intro-buy" : "draft-intro-single"),
      ],
      [
        ...bidLines(words, draft, index),
        details !== "" && words.html("draft-details", { details }),
        debtLine(words, property),
        meaningLines(words, draft)(index),
      ],
      note,
      standing(words, draft, [index]),
      words.html("draft-hint-one"),
    ],
    [
      isOnly && [miniAppButton(words, draft, "button-sliders")],
      STEP_PERCENTS.map((step) => stepButton(draft, spot, index, step)),
      STEP_PERCENTS.map((step) => stepButton(draft, spot, index, -step)),
      [
        draftButton(draft, words.text("button-type"), DRAFT_BUTTONS.type, spot),
        !isOnly && bid !== property.appraisal && stepButton(draft, spot, index, 0, words.text("button-restore")),
      ],
      [declineButton(words, draft, spot, index)],
      ...(isOnly
        ? [...finishing(words, draft, spot), [originalsButton(words, draft.division)], wayOut(words, draft)]
        : [
            [
              styled(
                "primary",
                draftButton(draft, words.text("button-to-list"), DRAFT_BUTTONS.show, pageHolding(draft.ballot, index)),
              ),
            ],
          ]),
    ],
  );
}

/** `note` says what has just happened. */
function draftScreen(words: Words, draft: DraftView, { list, at }: Spot, note?: string): PrivateScreen {
  const { bids } = draft.ballot;
  if (bids.length === 1) return propertyScreen(words, draft, 0, note);
  if (list === "one") return propertyScreen(words, draft, at, note);
  const indexes = list === "all" ? [...bids.keys()] : changedIndexes(draft);
  return listScreen(words, draft, list, pageOf(indexes, at, pageSize(draft.ballot)), note);
}

/** The owner's one live message while bidding is open. */
export function biddingScreen(words: Words, draft: DraftView, spot: Spot = TOP, note?: string): PrivateScreen {
  if (draft.division.seals[draft.holding.id]) return sealedScreen(words, draft);
  return draft.holding.moneyOnly ? reviewScreen(words, draft) : draftScreen(words, draft, spot, note);
}
