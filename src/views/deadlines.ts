import { awaitsItsVoice, NOTICE_HOURS, silenceCounts } from "../division/bidding/deadline.js";
import type { EventOf } from "../division/change.js";
import type { KeyTaking } from "../division/remark.js";
import type { Division, Holding } from "../division/state.js";
import { seatLink } from "./announcements.js";
import type { PanelName } from "./buttons.js";
import { BUTTONS, styled } from "./buttons.js";
import { deadlineLine, nameList, titleLine } from "./phrases.js";
import type { Rows, Screen } from "./screen.js";
import { screen } from "./screen.js";
import type { Words } from "./words.js";

function organiserButtons(words: Words, division: Division): Rows {
  const to = (key: KeyTaking, panel: PanelName) => BUTTONS.openPanel.button(words.text(key), division, { panel });
  return [[styled("primary", to("button-extend", "deadline")), to("button-cancel-division", "cancel")]];
}

export function deadlineScreen(words: Words, division: Division): Screen {
  const line = deadlineLine(words, division) ?? words.html("deadline-removed");
  return screen(words, [[line, silenceCounts(division) && words.html("summary-silent")]]);
}

export function postponedScreen(
  words: Words,
  division: Division,
  reason: EventOf<"deadline-postponed">["reason"],
): Screen {
  return screen(words, [words.html(`postponed-${reason}`, { hours: NOTICE_HOURS }), deadlineLine(words, division)]);
}

export function restoredScreen(words: Words, division: Division): Screen {
  const silenceIsOff = division.terms.silentAccepts && division.deadline?.decidesNothing;
  const blocks = [words.html("announce-restored"), silenceIsOff && words.html("restored-no-silence")];
  return screen(words, blocks, organiserButtons(words, division));
}

export function strangersReminder(words: Words, division: Division, botUsername: string, strangers: Holding[]): Screen {
  return screen(
    words,
    [
      words.html("reminder-strangers", { names: nameList(words, strangers, 30) }),
      silenceCounts(division) && [deadlineLine(words, division), words.html("reminder-silent")],
    ],
    [[seatLink(words, botUsername, division)]],
  );
}

export function missedDeadlineScreen(words: Words, division: Division, missing: Holding[]): Screen {
  const args = { names: nameList(words, missing, 30), organiser: division.organiser.name };
  const wouldCount = division.terms.silentAccepts && division.phase.name === "bidding";
  const waiting = missing.filter((holding) => wouldCount && awaitsItsVoice(division, holding));
  return screen(
    words,
    [
      words.html("deadline-missed", args),
      waiting.length > 0 && words.html("deadline-not-silent", { names: nameList(words, waiting) }),
    ],
    organiserButtons(words, division),
  );
}

export function reminderScreen(words: Words, division: Division, own: Holding[]): Screen {
  const key = division.phase.name === "voting" ? "reminder-vote" : "reminder-seal";
  return screen(
    words,
    [
      [titleLine(words, division), words.html(key, { names: nameList(words, own) })],
      deadlineLine(words, division),
      silenceCounts(division) && words.html("reminder-silent"),
    ],
    [[styled("primary", BUTTONS.seat.button(words.text("button-continue"), division, { holdingId: own[0]?.id }))]],
  );
}
