import { offerOf } from "../division/bidding/offer.js";
import { fractionOf } from "../division/setup/shares.js";
import type { Division, Vote } from "../division/state.js";
import { holdingsOf, missingHoldings, VOTES } from "../division/state.js";
import { at } from "../engine/lists.js";
import { BUTTONS, styled } from "./buttons.js";
import { heldLine } from "./handovers.js";
import { nameList, percent, short, titleLine } from "./phrases.js";
import type { Screen } from "./screen.js";
import { phrase, screen } from "./screen.js";
import type { Words } from "./words.js";

/** Above this the bot advises against a tolerance. */
const HIGH_TOLERANCE_PERCENT = 5;
/** Up to this a tolerance is advised even over the price rule, which does not bound envy at all. */
const LOW_TOLERANCE_PERCENT = 1;

/** The tolerance in money, for the largest share among these holdings. It is by the appraisal, which everybody knows. */
export function toleranceAmount(division: Division, percent: number, holdings = division.holdings): number {
  const { charter, worth } = offerOf(division);
  const shares = holdings.map((holding) =>
    fractionOf(at(charter.owners, division.holdings.indexOf(holding)).share).toNumber(),
  );
  return Math.ceil((Math.max(0, ...shares) * worth * percent) / 100);
}

export function voteOptions(priceAvailable: boolean): Vote[] {
  return VOTES.filter((choice) => choice !== "price" || priceAvailable);
}

function advised(percent: number, priceAvailable: boolean): Vote {
  if (percent <= LOW_TOLERANCE_PERCENT) return "tolerance";
  if (priceAvailable) return "price";
  return percent <= HIGH_TOLERANCE_PERCENT ? "tolerance" : "again";
}

/** Everybody has voted, and not alike. */
export function stuckLine(words: Words, division: Division): string | undefined {
  const { phase, holdings, organiser } = division;
  if (phase.name !== "voting" || missingHoldings(division).length > 0) return undefined;
  return new Set(holdings.map(({ id }) => phase.votes[id])).size > 1
    ? words.html("vote-stuck", { name: short(organiser.name) })
    : undefined;
}

/** For the group, where it is kept up to date with the tally; or with `accountId`, for that owner's DM. */
export function voteScreen(words: Words, division: Division, accountId?: number): Screen {
  const { phase, holdings, attempt } = division;
  if (phase.name !== "voting") throw new Error("There is no vote to show");
  const { leastTolerancePercent: least, priceAvailable, votes } = phase;
  const isTally = accountId === undefined;
  const own = isTally ? [] : holdingsOf(division, accountId);
  const amount = words.money(toleranceAmount(division, least, own.length > 0 ? own : holdings));
  const options = voteOptions(priceAvailable);
  const voters = (choice: Vote) => holdings.filter(({ id }) => votes[id] === choice);
  const missing = missingHoldings(division);
  const advice = advised(least, priceAvailable);
  return screen(
    words,
    [
      [titleLine(words, division), words.html("vote-intro", { attempt })],
      ...options.map((choice) => [
        words.html(`vote-${choice}.about`, { amount, percent: percent(least) }),
        choice === "tolerance" && least > HIGH_TOLERANCE_PERCENT && words.html("vote-too-high"),
        isTally && voters(choice).length > 0 && words.html("vote-for", { names: nameList(words, voters(choice), 8) }),
      ]),
      [
        words.html("vote-advice", { choice: phrase(words, `vote-${advice}`) }),
        stuckLine(words, division) ?? words.html("vote-needs-all"),
        heldLine(words, division),
        isTally && missing.length > 0 && words.html("vote-missing", { names: nameList(words, missing) }),
      ],
    ],
    options.map((choice) => {
      const button = BUTTONS.vote.button(words.text(`vote-${choice}`), division, { attempt, choice });
      return [choice === advice ? styled("primary", button) : button];
    }),
  );
}

export function closedVoteScreen(words: Words, vote: { choice: Vote; attempt: number; leastTolerancePercent: number }) {
  const { choice, attempt, leastTolerancePercent } = vote;
  return screen(words, [
    words.html("vote-closed", {
      percent: percent(leastTolerancePercent),
      attempt,
      choice: phrase(words, `vote-${choice}`),
    }),
  ]);
}
