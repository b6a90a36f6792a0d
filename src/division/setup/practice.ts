import { type Ballot, blankBallot } from "../bidding/ballot.js";
import { seal } from "../bidding/sealing.js";
import type { Division } from "../state.js";
import { open } from "./opening.js";

const APPRAISALS = [2_000_000, 1_800_000, 1_600_000];
export const SIBLINGS_BIDS = [
  [2_060_000, 1_780_000, 1_560_000],
  [1_940_000, 1_830_000, 1_630_000],
];

export interface PracticeCast {
  player: string;
  properties: string[];
  siblings: { name: string; salt: string }[];
}

/** Turns a new division into a rehearsal that waits only for its organiser's seal. Ballots follow the holdings. */
export function stagePractice(blank: Division, cast: PracticeCast, nowMs: number) {
  const player = { ...blank.organiser, name: cast.player };
  const siblings = cast.siblings.map(({ name }, index) => ({ id: -1 - index, name }));
  const staged: Division = {
    ...blank,
    practice: true,
    properties: APPRAISALS.map((appraisal, index) => ({
      name: cast.properties[index] ?? "",
      appraisal,
      details: [],
      leftover: false,
    })),
    holdings: [player, ...siblings].map((account, id) => ({ id, name: account.name, account, moneyOnly: false })),
  };
  const ballots: Ballot[] = [
    blankBallot(APPRAISALS),
    ...SIBLINGS_BIDS.map((bids, index) => ({ ...blankBallot(bids), salt: cast.siblings[index]?.salt })),
  ];
  const opened = open(staged, player, nowMs).division;
  const division = opened.holdings.reduce((sofar, holding, index) => {
    const ballot = ballots[index];
    return ballot?.salt ? seal(sofar, holding, ballot).division : sofar;
  }, opened);
  return { division, ballots };
}
