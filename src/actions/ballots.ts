import type { Ballot, Draft } from "../division/bidding/ballot.js";
import { blankBallot } from "../division/bidding/ballot.js";
import { offerOf } from "../division/bidding/offer.js";
import type { Division, Holding } from "../division/state.js";
import { BALLOTS, ballotId } from "../store/records.js";
import type { Transaction } from "../store/transaction.js";

// Unguarded access to bids. Nothing outside actions/ may import it.

/** An owner who has changed nothing has no stored ballot. */
export async function ballotOf(tx: Transaction, division: Division, holding: Holding): Promise<Ballot> {
  return (await tx.read(BALLOTS, ballotId(division.id, holding.id))) ?? blankBallot(offerOf(division).appraisals);
}

export function ballotsOf(tx: Transaction, division: Division, holdings = division.holdings): Promise<Ballot[]> {
  return Promise.all(holdings.map((holding) => ballotOf(tx, division, holding)));
}

export function saveBallot(tx: Transaction, { division, holding, ballot }: Draft): void {
  tx.write(BALLOTS, ballotId(division.id, holding.id), ballot);
}
