import { unclaimed } from "../division/acting/claims.js";
import { charterOf } from "../division/bidding/offer.js";
import { netTotal, type Property, totalAppraisal } from "../division/charter.js";
import { appraiserOf } from "../division/guards.js";
import { isLink, isUntakenLink } from "../division/link-accounts.js";
import type { KeyTaking, Remark } from "../division/remark.js";
import type { LeftoverAdvice } from "../division/setup/leftover-advice.js";
import { isQuickToAdvise, paymentsAtAppraisal } from "../division/setup/leftover-advice.js";
import { blockersOf, countsOf } from "../division/setup/readiness.js";
import { sharesOf } from "../division/setup/shares.js";
import { type Division, type Holding, hasEnded, missingHoldings } from "../division/state.js";
import { at } from "../engine/lists.js";
import type { CountRange } from "../engine/types.js";
import { stalledButtons } from "./announcements.js";
import type { ButtonKind } from "./button-data.js";
import type { PanelName } from "./buttons.js";
import { BUTTONS, commandButton, languageButton, originalsButton, styled } from "./buttons.js";
import { handoverLines, heldLine } from "./handovers.js";
import { pageOf, pager } from "./paging.js";
import { deadlineLine, fractionText, short, titleLine } from "./phrases.js";
import { hasEqualShares } from "./proportions.js";
import { type Block, type Rows, type Screen, screen } from "./screen.js";
import { countPhrase, termsSummary } from "./terms-summary.js";
import { stuckLine } from "./vote.js";
import { verbatim, type Words } from "./words.js";

const LINES_PER_LIST = 13;
const MOST_CELLS_AT_ONCE = 2_500;
/** From this many owners with unequal shares, a vote that needs everybody is both likely and hard to finish. */
const LARGE_GROUP = 8;

export function propertyLine(words: Words, property: Pick<Property, "name" | "appraisal"> & Partial<Property>): string {
  const args = { name: short(property.name, 50), amount: words.money(property.appraisal) };
  const { leftover, cash, debt, keptBy, advance } = property;
  const parts = [
    words.html("board-property", args),
    debt !== undefined && words.html("board-debt", { amount: words.money(debt) }),
    keptBy !== undefined && words.html(advance ? "board-advance" : "board-kept", { name: short(keptBy, 32) }),
    cash ? words.html("board-cash") : leftover && words.html("board-leftover"),
  ];
  return parts.filter(Boolean).join(" · ");
}

function ownerLine(words: Words, division: Division, holding: Holding, share: string, count?: CountRange): string {
  const { account, name, moneyOnly } = holding;
  const mark = division.phase.name !== "bidding" ? "•" : division.seals[holding.id] ? "✅" : "⏳";
  const parts = [
    words.html("board-owner", { mark: verbatim(mark), name: short(name, 32), share: fractionText(share) }),
    !account && words.html("board-unclaimed"),
    account &&
      isLink(account) &&
      words.html(isUntakenLink(division, account) ? "board-link-waiting" : "board-link-taken"),
    account &&
      !isLink(account) &&
      account.name !== name &&
      words.html("board-account", { name: short(account.name, 18) }),
    moneyOnly && words.html("board-money-only"),
    count && !moneyOnly && countPhrase(words, count).verbatim,
  ];
  return parts.filter(Boolean).join(" · ");
}

/** `owners` are indexes into the roster. */
export function ownerLines(words: Words, division: Division, owners: number[]): string[] {
  const shares = sharesOf(division.holdings);
  const counts = countsOf(division);
  const countsDiffer = new Set(counts?.filter(([, most]) => most > 0).map(String)).size > 1;
  return owners.map((index) => {
    const holding = at(division.holdings, index);
    return ownerLine(words, division, holding, String(shares[index]), countsDiffer ? counts?.[index] : holding.count);
  });
}

export function totalLines(words: Words, { properties }: Division): (string | false)[] {
  const [total, net] = [totalAppraisal(properties), netTotal(properties)];
  return [
    words.html("board-total", { amount: words.money(total) }),
    net < total && words.html("board-net", { amount: words.money(net) }),
  ];
}

export function rolesLine(words: Words, division: Division): string {
  const { organiser } = division;
  const appraiser = appraiserOf(division);
  return appraiser.id === organiser.id
    ? words.html("board-organiser", { name: short(organiser.name) })
    : words.html("board-roles", { organiser: short(organiser.name), appraiser: short(appraiser.name) });
}

function suggestions(words: Words, division: Division, advice?: LeftoverAdvice): (string | false | undefined)[] {
  const { terms, holdings, properties } = division;
  const settledAhead = terms.rule === "price" || terms.fallback === "price" || terms.tolerancePercent > 0;
  const charter = charterOf(division);
  const hasLeftover = properties.some(({ leftover }) => leftover);
  return [
    advice &&
      words.html("board-tip-leftover", {
        name: short(properties[advice.index]?.name ?? ""),
        now: words.money(advice.cashNow),
        after: words.money(advice.cashThen),
      }),
    !isQuickToAdvise(charter) &&
      !hasLeftover &&
      properties.length > holdings.length &&
      words.html("board-tip-leftover-large"),
    !hasEqualShares(charter) && holdings.length >= LARGE_GROUP && !settledAhead && words.html("board-tip-fallback"),
  ];
}

/** Left out where it would take a long search, and where a limit for everybody already bounds it. */
function largestPaymentLine(words: Words, division: Division): string | undefined {
  const charter = charterOf(division);
  const isQuick = charter.owners.length * charter.properties.length <= MOST_CELLS_AT_ONCE;
  const largest =
    isQuick && charter.terms.maxPayment === undefined ? Math.max(...(paymentsAtAppraisal(charter) ?? [0])) : 0;
  return largest >= 1_000
    ? words.html("board-largest-payment", { amount: words.money(Number(largest.toPrecision(2))) })
    : undefined;
}

function standing(words: Words, division: Division, blockers: Remark[], advice?: LeftoverAdvice): Block[] {
  const { phase, holdings, organiser, attempt } = division;
  if (phase.name === "setup") {
    if (blockers.length > 0)
      return [[words.html("board-missing"), ...blockers.map((blocker) => words.remark(blocker))]];
    return [
      [largestPaymentLine(words, division), ...suggestions(words, division, advice)],
      words.html("board-burdens"),
      words.html("board-ready", { name: short(organiser.name) }),
    ];
  }
  const done = holdings.length - missingHoldings(division).length;
  const counts = { done, count: holdings.length, attempt };
  if (phase.name === "computing" && phase.stalled) return [words.html("board-stalled")];
  const held = heldLine(words, division);
  const outlook =
    stuckLine(words, division) ?? held ?? (phase.name === "bidding" && words.html("board-result-follows"));
  return [[words.html(`board-now-${phase.name}`, counts), outlook]];
}

function nextSteps(words: Words, division: Division, ready: boolean, offersLinks: boolean): Rows {
  const { phase, claims, properties } = division;
  const button = (key: KeyTaking, kind: ButtonKind<void>) => kind.button(words.text(key), division);
  const panel = (key: KeyTaking, name: PanelName) =>
    BUTTONS.openPanel.button(words.text(key), division, { panel: name });
  const waiting = claims.length > 0 && [
    styled(
      "primary",
      BUTTONS.openPanel.button(words.text("button-claims", { count: claims.length }), division, { panel: "claims" }),
    ),
  ];
  if (phase.name === "setup") {
    const upload = button(properties.length > 0 ? "button-replace-appraisal" : "button-upload", BUTTONS.upload);
    return [
      [styled("primary", button("button-join", BUTTONS.join))],
      offersLinks && [panel("button-links", "link")],
      waiting,
      properties.length === 0 && [styled("primary", upload)],
      properties.length > 0 && [
        panel("button-debts", "debts"),
        panel("button-kept", "kept"),
        panel("button-has-cash", "cash"),
      ],
      ready && [styled("success", button("button-open", BUTTONS.open))],
      [panel("button-shares", "shares"), panel("button-terms", "terms"), panel("button-manage", "manage")],
      [properties.length > 0 && upload, button("button-money-only", BUTTONS.moneyOnlyOnBoard), languageButton(words)],
    ];
  }
  if (hasEnded(division)) {
    return [
      phase.name === "settled" && [button("button-result", BUTTONS.result)],
      [commandButton(words.text("button-again"), "again")],
      [commandButton(words.text("button-new-division"), "new")],
    ];
  }
  if (phase.name === "computing") return phase.stalled ? stalledButtons(words, division) : [];
  return [
    [styled("primary", button(phase.name === "voting" ? "button-to-vote" : "button-to-draft", BUTTONS.join))],
    unclaimed(division).length > 0 && [button("button-find-line", BUTTONS.findLine)],
    waiting,
    [button("button-remind", BUTTONS.remind), panel("button-deadline", "deadline"), panel("button-manage", "manage")],
  ];
}

/** The division as its group sees it. A `Division` has no field for a bid. */
export function boardScreen(words: Words, division: Division, advice?: LeftoverAdvice, offersLinks = false): Screen {
  const { properties, holdings, phase } = division;
  const longest = properties.length > holdings.length ? properties : holdings;
  const page = pageOf<unknown>(longest, division.boardPage, LINES_PER_LIST);
  const owners = pageOf([...holdings.keys()], page.number, LINES_PER_LIST).items;
  const blockers = phase.name === "setup" ? blockersOf(division) : [];
  const blocks: Block[] = [
    [titleLine(words, division), rolesLine(words, division)],
    properties.length > 0 && [
      words.html("board-properties", { count: properties.length }),
      ...pageOf(properties, page.number, LINES_PER_LIST).items.map((property) => propertyLine(words, property)),
      ...totalLines(words, division),
      ...(phase.name === "setup" ? division.reading : []).map((note) => `<i>${words.remark(note)}</i>`),
    ],
    holdings.length > 0 && [
      words.html("board-owners", { count: holdings.length }),
      ...ownerLines(words, division, owners),
    ],
    termsSummary(words, division),
    deadlineLine(words, division),
    handoverLines(words, division),
    ...standing(words, division, blockers, advice),
  ];
  const rows = [
    pager(words, page, (label, to) => BUTTONS.boardPage.button(label, division, { page: to })),
    ...nextSteps(words, division, blockers.length === 0, offersLinks),
    [originalsButton(words, division)],
  ];
  return screen(words, blocks, rows);
}
