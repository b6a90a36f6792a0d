import type { Draft } from "../../division/bidding/ballot.js";
import { gapOf } from "../../division/bidding/draft.js";
import { offerOf } from "../../division/bidding/offer.js";
import { outlookOf } from "../../division/bidding/stake.js";
import { keptBy } from "../../division/charter.js";
import type { KeyTaking } from "../../division/remark.js";
import { at } from "../../engine/lists.js";
import { DRAFT_BUTTONS } from "../buttons.js";
import { fractionText } from "../documents/phrases.js";
import { nameList } from "../phrases.js";
import type { PrivateScreen } from "../screen.js";
import { phrase, privateScreen } from "../screen.js";
import type { Verbatim, Words } from "../words.js";
import { draftButton, draftHeading, placeIn } from "./parts.js";

// What a draft would mean in money. Until it balances no figure would hold, so none is shown.

function holds({ division, holding, ballot }: Draft): boolean {
  return holding.moneyOnly || gapOf(offerOf(division), ballot.bids) === 0;
}

function boundPhrase(words: Words, payment: number): Verbatim {
  if (payment === 0) return phrase(words, "bound-nothing");
  return phrase(words, payment > 0 ? "bound-pays" : "bound-receives", { amount: words.money(Math.abs(payment)) });
}

/** Gives, for a property, the line that says what getting it would mean. */
export function meaningLines(words: Words, draft: Draft): (index: number) => string | undefined {
  if (!holds(draft)) return () => undefined;
  const outlook = outlookOf(draft);
  const offer = offerOf(draft.division);
  const most = Math.min(outlook.mostProperties, offer.properties.length);
  return (index) => {
    const meaning = outlook.meaningOf(index);
    if (meaning === "declined") return undefined;
    if (typeof meaning === "string") return words.html(`meaning-${meaning}`);
    const bound = boundPhrase(words, meaning);
    return most === 1
      ? words.html("meaning-alone", { bound })
      : words.html("meaning-among", { bound, others: most - 1 });
  };
}

/** For an owner who may end up with no property. */
export function emptyLotLine(words: Words, draft: Draft): string | undefined {
  const { division, holding } = draft;
  const [least] = at(offerOf(division).counts, division.holdings.indexOf(holding));
  if (!holds(draft)) return undefined;
  const outlook = outlookOf(draft);
  if (least > 0 && outlook.limit === undefined) return undefined;
  return words.html(outlook.kept > 0 ? "meaning-only-kept" : "meaning-nothing", {
    bound: boundPhrase(words, outlook.paymentWith()),
  });
}

export function mostToPayLine(words: Words, draft: Draft): string {
  if (!holds(draft)) return words.html("draft-most-later");
  const most = outlookOf(draft).mostToPay;
  return most === 0 ? words.html("draft-pays-nothing") : words.html("draft-most", { amount: words.money(most) });
}

/** What an owner receives is not always money. */
export function inKindLine(words: Words, { division }: Draft): string | undefined {
  const { terms, properties } = offerOf(division).charter;
  return terms.limits || properties.some(({ leftover, cash }) => leftover && !cash)
    ? words.html("meaning-in-kind")
    : undefined;
}

export function entitlementLines(words: Words, draft: Draft): string[] {
  const { charter } = offerOf(draft.division);
  const { name, share } = at(charter.owners, draft.division.holdings.indexOf(draft.holding));
  const { entitlement, kept } = outlookOf(draft);
  const names = nameList(words, keptBy(charter.properties, name), 4);
  return [
    words.html("seal-entitlement", { share: fractionText(share), amount: words.money(entitlement) }),
    ...(kept > 0 ? [words.html("seal-kept", { names, amount: words.money(kept) })] : []),
    ...(kept > 0 && charter.properties.some(({ debt }) => debt) ? [words.html("own-net-of-debts")] : []),
  ];
}

/** The owner's limit, and what it puts out of his reach. */
export function limitLines(words: Words, draft: Draft): string[] {
  if (draft.ballot.limit === undefined && draft.division.terms.maxPayment === undefined) return [];
  const outlook = outlookOf(draft);
  const { limit } = outlook;
  if (limit === undefined) return [];
  const stated = words.html(limit === draft.ballot.limit ? "limit-own" : "limit-common", {
    amount: words.money(limit),
  });
  if (draft.holding.moneyOnly) return [stated];
  const { properties } = offerOf(draft.division);
  const beyond = properties.filter((_, index) => outlook.isOutOfReach(index));
  const capped = properties.filter((_, index) => outlook.isCapped(index) && !outlook.isOutOfReach(index));
  return [
    stated,
    words.html("limit-reach", { amount: words.money(outlook.reach) }),
    ...(beyond.length > 0 ? [words.html("limit-beyond", { names: nameList(words, beyond, 6) })] : []),
    ...(capped.length > 0 ? [words.html("limit-capped", { names: nameList(words, capped, 6) })] : []),
  ];
}

export function limitQuestion(words: Words, draft: Draft): PrivateScreen {
  const { leastLimit } = outlookOf(draft);
  const choice = (key: KeyTaking, none: boolean) =>
    DRAFT_BUTTONS.setLimit.button(words.text(key), draft.division, { ...placeIn(draft), none });
  return privateScreen(
    draft,
    words,
    [
      [...draftHeading(words, draft), words.html("limit-ask")],
      leastLimit > 0 && words.html("refusal-limit-below-kept", { least: leastLimit }),
      words.html("limit-honest"),
    ],
    [
      [leastLimit === 0 && choice("button-limit-zero", false)],
      [choice("button-limit-none", true)],
      [draftButton(draft, words.text("button-back"), DRAFT_BUTTONS.show)],
    ],
  );
}
