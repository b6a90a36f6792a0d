import { offered } from "../division/charter.js";
import type { KeyTaking } from "../division/remark.js";
import type { Division, Holding } from "../division/state.js";
import { BUTTONS, startLink, styled } from "./buttons.js";
import { deadlineLine, nameList, titleLine } from "./phrases.js";
import type { Rows } from "./screen.js";
import { type Button, type Screen, screen } from "./screen.js";
import { unusualTerms } from "./terms-summary.js";
import { verbatim, type Words } from "./words.js";

export function seatLink(
  words: Words,
  botUsername: string,
  division: Division,
  key: KeyTaking = "button-to-draft",
): Button {
  return { text: words.text(key), url: startLink(botUsername, "seat", division), style: "primary" };
}

/** `strangers` have not yet written to the bot, so only the link can reach them. */
export function openingScreen(words: Words, division: Division, botUsername: string, strangers: Holding[]): Screen {
  const { terms, deadline, fingerprint } = division;
  return screen(
    words,
    [
      words.html("opening", { title: division.title, properties: offered(division.properties).length }),
      strangers.length > 0 && words.html("opening-strangers", { names: nameList(words, strangers) }),
      [...unusualTerms(words, division), deadlineLine(words, division)],
      terms.silentAccepts && !deadline && words.html("opening-needs-deadline"),
      words.html("opening-fingerprint", { fingerprint: verbatim(fingerprint) }),
    ],
    [[seatLink(words, botUsername, division)]],
  );
}

export function releaseScreen(words: Words, division: Division, tally: boolean): Screen {
  const { phase, holdings } = division;
  if (phase.name !== "settled") throw new Error("There is no record to release");
  if (phase.released) return screen(words, [words.html("release-agreed")]);
  const line = (key: KeyTaking<"names">, answer: boolean | undefined) => {
    const those = holdings.filter(({ id }) => phase.consents?.[id] === answer);
    return tally && those.length > 0 && words.html(key, { names: nameList(words, those) });
  };
  return screen(
    words,
    [
      [titleLine(words, division), words.html("release-ask")],
      [line("release-for", true), line("release-against", false), line("release-missing", undefined)],
    ],
    [
      [BUTTONS.consent.button(words.text("button-release-yes"), division, { answer: "yes" })],
      [BUTTONS.consent.button(words.text("button-release-no"), division, { answer: "no" })],
    ],
  );
}

export function stalledScreen(words: Words, division: Division): Screen {
  return screen(words, [words.html("announce-stalled")], stalledButtons(words, division));
}

export function stalledButtons(words: Words, division: Division): Rows {
  return [
    [styled("primary", BUTTONS.retryEngine.button(words.text("button-retry"), division))],
    [BUTTONS.openPanel.button(words.text("button-cancel-division"), division, { panel: "cancel" })],
  ];
}
