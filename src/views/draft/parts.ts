import type { Ballot, Draft } from "../../division/bidding/ballot.js";
import { balancedBy, isDeclined } from "../../division/bidding/draft.js";
import { offerOf } from "../../division/bidding/offer.js";
import { isFar } from "../../division/bidding/outlook.js";
import type { Property } from "../../division/charter.js";
import type { KeyTaking } from "../../division/remark.js";
import { at, sum } from "../../engine/lists.js";
import type { ButtonKind } from "../button-data.js";
import { BUTTONS, commandButton } from "../buttons.js";
import { percent, seatHeading, short } from "../phrases.js";
import type { Button } from "../screen.js";
import type { Words } from "../words.js";
import { formatNumber, leftToRight, verbatim } from "../words.js";

export interface DraftView extends Draft {
  /** The account has other holdings or divisions to switch to. */
  hasOtherSeats: boolean;
  /** The address of his private page, where the bot serves one. */
  miniApp?: string;
}

/** Where in the draft the owner is: a page of all the properties or of the changed ones, or one property. */
export interface Spot {
  list: "all" | "changed" | "one";
  at: number;
}

export const TOP: Spot = { list: "all", at: 0 };
/** Up to this many stand on one page. A longer draft has shorter pages, to leave room for its extra buttons. */
export const MOST_UNPAGED = 8;
const PROPERTIES_PER_PAGE = 6;

export function pageSize({ bids }: Ballot): number {
  return bids.length <= MOST_UNPAGED ? MOST_UNPAGED : PROPERTIES_PER_PAGE;
}

export function pageHolding(ballot: Ballot, index: number): Spot {
  return { list: "all", at: Math.floor(index / pageSize(ballot)) };
}

/** What every button of a draft says of where it stands. */
export interface DraftPlace extends Spot {
  holdingId: number;
  opening: number;
}

export function placeIn({ division, holding }: Draft, spot = TOP): DraftPlace {
  return { holdingId: holding.id, opening: division.opening, list: spot.list, at: spot.at };
}

export function draftButton(draft: Draft, label: string, kind: ButtonKind<DraftPlace>, spot = TOP): Button {
  return kind.button(label, draft.division, placeIn(draft, spot));
}

export function draftHeading(words: Words, { division, holding }: Draft): string[] {
  const heading = seatHeading(words, division.title, holding.name);
  return division.attempt > 1 ? [heading, words.html("draft-attempt", { attempt: division.attempt })] : [heading];
}

export function miniAppButton(
  words: Words,
  { miniApp }: DraftView,
  key: KeyTaking = "button-page-open",
): Button | undefined {
  return miniApp === undefined ? undefined : { text: words.text(key), web_app: { url: miniApp } };
}

/** Leaves a rehearsal, or moves to another of the account's holdings. */
export function wayOut(words: Words, { division, hasOtherSeats }: DraftView): Button[] {
  if (division.practice) return [BUTTONS.endPractice.button(words.text("button-end-practice"), division)];
  return hasOtherSeats ? [commandButton(words.text("button-switch"), "switch")] : [];
}

export function changedIndexes({ division, ballot }: Draft): number[] {
  const { appraisals } = offerOf(division);
  return [...appraisals.keys()].filter((index) => ballot.bids[index] !== appraisals[index]);
}

export function entryAt({ division, ballot }: Draft, index: number): { property: Property; bid: number } {
  const property = offerOf(division).properties[index];
  const bid = ballot.bids[index];
  if (!property || bid === undefined) throw new Error("The draft has no such property");
  return { property, bid };
}

export function bidLines(words: Words, draft: Draft, index: number): string[] {
  const { property, bid } = entryAt(draft, index);
  const { appraisal } = property;
  const args = { name: short(property.name, 60), bid: words.money(bid) };
  if (isDeclined(offerOf(draft.division), draft.ballot, index)) return [words.html("draft-declined", args)];
  if (bid === appraisal) return [words.html("draft-same", args)];
  const isBalanced = balancedBy(offerOf(draft.division), draft.ballot, index) !== 0;
  const difference = Math.abs(bid - appraisal);
  const change = percent(appraisal === 0 ? 100 : Math.round((difference / appraisal) * 1000) / 10);
  return [
    words.html("draft-bid", args),
    words.html(`draft-${isBalanced ? "balanced-" : ""}${bid > appraisal ? "raised" : "lowered"}`, {
      appraisal: verbatim(formatNumber(appraisal)),
      difference: verbatim(formatNumber(difference)),
      change,
    }),
    ...(isFar(bid, appraisal) && !isBalanced ? [words.html("draft-far")] : []),
  ];
}

/** For the note that pops up after a tap, since the line that changed may be off a phone's screen. */
export function bidToast(words: Words, draft: Draft, index: number): string {
  const { property, bid } = entryAt(draft, index);
  return words.text("toast-bid", { name: short(property.name), bid: words.money(bid) });
}

export function debtLine(words: Words, { debt }: Property): string | undefined {
  return debt === undefined ? undefined : words.html("draft-debt", { amount: words.money(debt) });
}

export function signedPercent(percent: number): string {
  return leftToRight(`${percent > 0 ? "+" : "−"}${Math.abs(percent)}%`).verbatim;
}

/** Says what balancing did, since most of it may be off the page. */
export function balanceNote(words: Words, before: readonly number[], after: readonly number[]): string {
  const moves = after.map((bid, index) => bid - at(before, index)).filter((move) => move !== 0);
  const args = { count: moves.length, amount: words.money(Math.abs(sum(moves))) };
  return words.html(sum(moves) > 0 ? "draft-balance-raised" : "draft-balance-lowered", args);
}
