import { offered } from "../division/charter.js";
import type { KeyTaking } from "../division/remark.js";
import { type Division, type Holding, missingHoldings, VOTES, type Vote } from "../division/state.js";
import { BUTTONS, startLink, styled } from "./buttons.js";
import { heldLine } from "./handovers.js";
import { deadlineLine, nameList, percent, titleLine } from "./phrases.js";
import type { Rows } from "./screen.js";
import { type Button, phrase, type Screen, screen } from "./screen.js";
import { unusualTerms } from "./terms-summary.js";
import { verbatim, type Words } from "./words.js";

/** Above this the bot advises against a tolerance. */
const HIGH_TOLERANCE_PERCENT = 5;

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

function voteLabel(words: Words, choice: Vote, leastTolerancePercent: number): string {
  return words.text(`vote-${choice}`, { percent: percent(leastTolerancePercent) });
}

/** With `tally` for the group, where it is kept up to date; without it for each owner's DM. */
export function voteScreen(words: Words, division: Division, tally: boolean): Screen {
  const { phase, holdings, attempt } = division;
  if (phase.name !== "voting") throw new Error("There is no vote to show");
  const { leastTolerancePercent, priceAvailable, votes } = phase;
  const args = { percent: percent(leastTolerancePercent), attempt };
  const options = VOTES.filter((choice) => choice !== "price" || priceAvailable);
  const voters = (choice: Vote) => holdings.filter(({ id }) => votes[id] === choice);
  const missing = missingHoldings(division);
  return screen(
    words,
    [
      [titleLine(words, division), words.html("vote-intro", args)],
      ...options.map((choice) => [
        `<b>${voteLabel(words, choice, leastTolerancePercent)}</b>`,
        words.html(`vote-${choice}.about`, args),
        choice === "tolerance" && leastTolerancePercent > HIGH_TOLERANCE_PERCENT && words.html("vote-too-high"),
        tally && voters(choice).length > 0 && words.html("vote-for", { names: nameList(words, voters(choice), 8) }),
      ]),
      [
        words.html("vote-needs-all"),
        heldLine(words, division),
        tally && missing.length > 0 && words.html("vote-missing", { names: nameList(words, missing) }),
      ],
    ],
    options.map((choice) => [
      BUTTONS.vote.button(voteLabel(words, choice, leastTolerancePercent), division, { attempt, choice }),
    ]),
  );
}

export function closedVoteScreen(words: Words, vote: { choice: Vote; attempt: number; leastTolerancePercent: number }) {
  const { choice, attempt, leastTolerancePercent } = vote;
  const args = { percent: percent(leastTolerancePercent) };
  return screen(words, [
    words.html("vote-closed", { ...args, attempt, choice: phrase(words, `vote-${choice}`, args) }),
  ]);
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
