import { createHash } from "node:crypto";
import type { Draft } from "../../division/bidding/ballot.js";
import { silenceCounts } from "../../division/bidding/deadline.js";
import { mayDecline } from "../../division/bidding/draft.js";
import { offerOf } from "../../division/bidding/offer.js";
import { outlookOf, stakeOf } from "../../division/bidding/stake.js";
import { traitsOf } from "../../division/bidding/traits.js";
import type { KeyTaking, Remark } from "../../division/remark.js";
import { isBuyout } from "../../division/setup/defaults.js";
import type { Division } from "../../division/state.js";
import { differences } from "../differences.js";
import { missingLines } from "../draft/answers.js";
import { traitName } from "../draft/groups.js";
import { emptyLotLine, entitlementLines, inKindLine, limitLines, mostToPayLine } from "../draft/money.js";
import { rewriteLines } from "../draft/questions.js";
import { limitButtonKey, reviewBlocks, sealSummary } from "../draft/seal.js";
import { deadlineLine, detailsText } from "../phrases.js";
import type { Block } from "../screen.js";
import { phrase, present } from "../screen.js";
import type { Words } from "../words.js";
import { leftToRight } from "../words.js";
import type { Act, Edit, Editor, OwnerPage, PageButton, PageParts, PageSection } from "./model.js";
import { closing, section } from "./sections.js";
import { gap } from "./words.js";

const MOST_REVIEWED = 60;

/** Differs for any two drafts, even if their revisions have come to agree, and again after each seal. */
export function stampOf({ division, ballot }: Draft): string {
  const { revision, bids, limit, salt } = ballot;
  const shown = [division.fingerprint, division.attempt, revision, bids, limit, salt];
  return createHash("sha256").update(JSON.stringify(shown)).digest("base64url");
}

function editorOf(words: Words, draft: Draft): Editor {
  const offer = offerOf(draft.division);
  const { bids, touched, limit, undo } = draft.ballot;
  const stake = stakeOf(draft);
  const others = Math.min(stake.mostProperties, bids.length) - 1;
  return {
    stake,
    properties: offer.properties.map(({ name, details }) => ({ name, details: detailsText(details, 600) })),
    traits: traitsOf(offer.properties).flatMap((trait) => {
      const values = trait.values.map((value) => String(value ?? ""));
      const choices = trait.choices.map(String);
      // A long range of numbers is only sampled by its choices.
      const isWhole = values.every((value) => value === "" || choices.includes(value));
      return isWhole ? [{ label: traitName(words, trait), values, choices }] : [];
    }),
    bids,
    touched,
    limit,
    canUndo: undo.length > 0,
    mayDecline: mayDecline(offer),
    meaning: words.text(others === 0 ? "meaning-alone" : "meaning-among", { bound: gap("bound"), others }),
  };
}

function introKey({ division }: Draft): KeyTaking {
  const offer = offerOf(division);
  if (offer.properties.length === 1) return mayDecline(offer) ? "page-intro-buy" : "page-intro-single";
  if (isBuyout(division)) return "page-intro-buyout";
  return offer.budget === undefined ? "page-intro-free" : "page-intro";
}

function limitOf(words: Words, draft: Draft): NonNullable<OwnerPage["draft"]>["limit"] {
  const amount = draft.ballot.limit;
  const { leastLimit, exposure } = outlookOf(draft);
  const isOffered = offerOf(draft.division).charter.terms.limits && (!draft.holding.moneyOnly || exposure > 0);
  if (!isOffered && amount === undefined) return undefined;
  const blocks = [
    words.html("page-limit-ask"),
    leastLimit > 0 ? words.html("refusal-limit-below-kept", { least: leastLimit }) : words.html("page-limit-zero"),
    limitLines(words, draft),
    words.html("limit-honest"),
  ];
  return { section: section(blocks), amount };
}

function dueLines(words: Words, division: Division): Block {
  return [deadlineLine(words, division), silenceCounts(division) && words.html("reminder-silent")];
}

export function receiptSection(words: Words, { division, holding }: Pick<Draft, "division" | "holding">) {
  const receipt = division.seals[holding.id]?.receipt;
  return (
    receipt !== undefined &&
    section([words.html("page-receipt", { receipt: leftToRight(receipt) })], { isFolded: true })
  );
}

function whyAgain(words: Words, { division, holding, ballot }: Draft): Block[] {
  const { attempt, opening, lastOpened } = division;
  const wasWiped = holding.former && ballot.revision === 0 && (holding.gained || opening > 1);
  const wiped = wasWiped ? words.html("page-was-wiped") : undefined;
  if (attempt > 1) return [words.html("page-attempt", { attempt }), wiped];
  if (opening === 1) return [wiped];
  const changes = differences(words, lastOpened?.charter, offerOf(division).charter, [holding]);
  return [words.html("page-reopened"), changes, wiped];
}

export function biddingParts(words: Words, draft: Draft): PageParts {
  const { division, holding } = draft;
  const { opening } = division;
  const shown = { opening, stamp: stampOf(draft) };
  if (division.seals[holding.id]) {
    const unseal: PageButton = { label: words.text("button-unseal"), act: { do: "unseal", opening } };
    const waiting = [words.html("page-sealed-waiting"), missingLines(words, division)];
    return {
      step: "sealed",
      draft: shown,
      above: [section([words.html("seal-done"), ...waiting], { tone: "good", buttons: [unseal] })],
      below: present([
        section([words.html("page-sealed-figures"), ...sealSummary(words, draft, MOST_REVIEWED)]),
        receiptSection(words, draft),
      ]),
    };
  }
  const again = whyAgain(words, draft);
  const limit = limitOf(words, draft);
  if (holding.moneyOnly) {
    const review: PageButton = { label: words.text("page-review"), style: "primary", act: { do: "review", opening } };
    const blocks = [words.html("page-money-only"), ...again, ...sealSummary(words, draft), dueLines(words, division)];
    return { step: "confirm", draft: { ...shown, limit }, above: [section(blocks, { buttons: [review] })], below: [] };
  }
  const entitlement = entitlementLines(words, draft);
  const standing = [...entitlement, emptyLotLine(words, draft), mostToPayLine(words, draft)];
  // What stays with him has no slider, so it is said before them.
  const kept = outlookOf(draft).kept > 0 && entitlement;
  return {
    step: "edit",
    draft: {
      ...shown,
      editor: editorOf(words, draft),
      limit,
      standing: section([words.html("page-standing"), standing, inKindLine(words, draft)]),
    },
    above: [section([words.html(introKey(draft)), kept, ...again, dueLines(words, division)])],
    below: [],
  };
}

export function reviewSheet(words: Words, draft: Draft): PageSection {
  const stamp = stampOf(draft);
  const limitKey = limitButtonKey(draft);
  return section([words.html("seal-review"), ...reviewBlocks(words, draft, MOST_REVIEWED)], {
    stamp,
    buttons: [
      {
        label: words.text("button-seal-yes"),
        style: "primary",
        act: { do: "seal", opening: draft.division.opening, stamp },
      },
      limitKey && { label: words.text(limitKey), local: "to-limit" },
      closing(words, "button-back"),
    ],
  });
}

export function balanceSheet(words: Words, draft: Draft, proposed: readonly number[]): PageSection {
  const stamp = stampOf(draft);
  const act: Act = { do: "balance-all", opening: draft.division.opening, stamp };
  return section([words.html("balance-ask"), rewriteLines(words, draft, proposed, MOST_REVIEWED)], {
    stamp,
    buttons: [
      { label: words.text("button-balance-all"), act },
      { ...closing(words, "button-balance-myself"), style: "primary" },
    ],
  });
}

/** Asks which amount an unclear one meant. */
export function doubtSheet(
  words: Words,
  question: Remark,
  { opening, index }: Edit & { do: "bid" },
  bids: number[],
): PageSection {
  const options = bids.map(
    (value): PageButton => ({ label: words.money(value).verbatim, act: { do: "bid", opening, index, value } }),
  );
  return section([words.html("page-which"), words.remark(question)], {
    buttons: [...options, closing(words, "button-neither")],
  });
}

/** A limit that cannot be promised must not quietly become no limit at all. */
export function lowLimitSheet(words: Words, opening: number, least: number): PageSection {
  const label = words.text("page-limit-least", { amount: words.money(least) });
  return section(
    [
      words.html("page-attention"),
      words.html("refusal-limit-below-kept", { least }),
      words.html("page-limit-unchanged"),
    ],
    {
      tone: "warning",
      buttons: [
        { label, style: "primary", act: { do: "limit", opening, value: String(least) } },
        closing(words, "button-back"),
      ],
    },
  );
}

/** The value was changed elsewhere since this page saw it. `undefined` is no limit. */
export function clashSheet(
  words: Words,
  name: string,
  edit: Edit,
  amounts: Record<"here" | "there", number | undefined>,
): PageSection {
  const said = (amount?: number) => (amount === undefined ? phrase(words, "button-limit-none") : words.money(amount));
  const [here, there] = [said(amounts.here), said(amounts.there)];
  return section([words.html("page-which"), words.html("page-clash", { name, here, there })], {
    buttons: [
      { label: here.verbatim, act: { ...edit, was: undefined } },
      { label: there.verbatim, local: "close" },
    ],
  });
}
