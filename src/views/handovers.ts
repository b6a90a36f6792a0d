import { decidersOf, HANDOVER_HOURS } from "../division/acting/handovers.js";
import type { HandoverOutcome } from "../division/change.js";
import { isLink } from "../division/link-accounts.js";
import type { Division, Handover } from "../division/state.js";
import { openGrants } from "../division/state.js";
import { BUTTONS, styled } from "./buttons.js";
import { nameList, short, timePhrase, titleLine } from "./phrases.js";
import type { Screen } from "./screen.js";
import { phrase, screen } from "./screen.js";
import type { Words } from "./words.js";

const MOST_LISTED = 3;

function partiesOf(words: Words, { line, from, to, askedBy }: Handover) {
  return {
    giver: phrase(words, isLink(from) ? "party-link" : "party-account", { name: short(from?.name ?? "") }),
    taker: phrase(words, isLink(to) ? "party-new-link" : "party-account", { name: short(to?.name ?? "") }),
    name: short(line?.name ?? ""),
    from: short(from?.name ?? ""),
    to: short(to?.name ?? ""),
    by: short(askedBy.name),
  };
}

function subjectLine(words: Words, handover: Handover): string {
  const { kind, from, to } = handover;
  if (kind === "organiser") return words.html("handover-organiser", partiesOf(words, handover));
  if (kind === "move") return words.html(to ? "handover-move" : "handover-vacate", partiesOf(words, handover));
  return words.html(from ? "handover-regrant" : "handover-grant", partiesOf(words, handover));
}

/** For the group, and for those who may stop it. `readerId` is absent in the group. */
export function handoverScreen(
  words: Words,
  division: Division,
  handover: Handover,
  { readerId, postponed }: { readerId?: number; postponed: boolean },
): Screen {
  const { id: handoverId, kind, from, to, agreed, endsAtMs } = handover;
  const args = { ...partiesOf(words, handover), time: timePhrase(words, division, endsAtMs) };
  const waiting = decidersOf(division, handover).filter(({ id }) => !agreed.includes(id));
  const mayAgree = waiting.some(({ id }) => readerId === undefined || id === readerId);
  return screen(
    words,
    [
      [titleLine(words, division), subjectLine(words, handover)],
      postponed && words.html("handover-postponed"),
      kind === "move" && words.html(division.phase.name === "bidding" ? "handover-wipes" : "handover-keeps", args),
      isLink(to) && words.html("handover-to-link", { ...args, organiser: short(division.organiser.name) }),
      words.html(`handover-${kind}.rule`, args),
      isLink(from) && readerId !== from?.id && words.html("handover-from-link", args),
      kind === "grant" && waiting.length > 0 && words.html("handover-waiting", { names: nameList(words, waiting) }),
    ],
    [
      [styled("danger", BUTTONS.object.button(words.text("button-object"), division, { handoverId }))],
      mayAgree && [BUTTONS.agree.button(words.text("button-agree"), division, { handoverId })],
    ],
  );
}

/** What the announcement becomes once there is nothing left to decide. */
export function closedHandoverScreen(words: Words, handover: Handover): Screen {
  return screen(words, [[subjectLine(words, handover), words.html("handover-closed")]]);
}

export function handoverOutcomeLine(words: Words, handover: Handover, outcome: HandoverOutcome): string | undefined {
  const { kind, from, to } = handover;
  const args = { ...partiesOf(words, handover), hours: HANDOVER_HOURS };
  if (outcome.how === "lapsed") return undefined;
  if (outcome.how === "objected") {
    const what = kind === "grant" && from ? "regrant" : kind;
    return words.html(`handover-${what}.objected`, { ...args, objector: short(outcome.by.name) });
  }
  const why = phrase(
    words,
    kind === "grant" && outcome.how === "agreed" ? "handover-all-agreed" : `handover-${outcome.how}`,
    args,
  );
  return words.html(`handover-${kind === "move" && !to ? "vacate" : kind}.done`, { ...args, why });
}

/** One line for each change of hands that is still open. */
export function handoverLines(words: Words, division: Division): string[] {
  const lines = division.handovers.slice(0, MOST_LISTED).map((handover) => {
    const time = timePhrase(words, division, handover.endsAtMs);
    return words.html(`handover-${handover.kind}.brief`, { ...partiesOf(words, handover), time });
  });
  const more = division.handovers.length - lines.length;
  return more > 0 ? [...lines, words.html("handover-more", { count: more })] : lines;
}

/** Says that there will be no result yet, even when nobody is missing. */
export function heldLine(words: Words, division: Division): string | undefined {
  const ends = openGrants(division).map(({ endsAtMs }) => endsAtMs);
  return ends.length > 0
    ? words.html("result-held", { time: timePhrase(words, division, Math.max(...ends)) })
    : undefined;
}
