import type { Ballot, Draft } from "../division/bidding/ballot.js";
import * as drafts from "../division/bidding/draft.js";
import * as limits from "../division/bidding/limit.js";
import type { Offer } from "../division/bidding/offer.js";
import { offerOf } from "../division/bidding/offer.js";
import * as sealing from "../division/bidding/sealing.js";
import type { Change } from "../division/change.js";
import { requireOwnBids, requirePhase } from "../division/guards.js";
import { refuse } from "../division/refusal.js";
import type { Account } from "../division/state.js";
import type { Transaction } from "../store/transaction.js";
import type { Caller } from "./action.js";
import { ballotOf, saveBallot } from "./ballots.js";
import { requireDivision } from "./divisions.js";
import { newSalt, save } from "./save.js";

export interface HoldingRef {
  divisionId: string;
  holdingId: number;
}

export interface DraftRef extends HoldingRef {
  /** The opening whose draft the owner has before him, where that is known. */
  opening?: number;
}

export interface Reader {
  tx: Transaction;
  actor: Pick<Account, "id">;
}

/** The one way to a holding's bids. */
export async function readBallot({ tx, actor }: Reader, { divisionId, holdingId }: HoldingRef): Promise<Draft> {
  const division = await requireDivision(tx, divisionId);
  const holding = requireOwnBids(division, actor, holdingId);
  return { division, holding, ballot: await ballotOf(tx, division, holding) };
}

export async function readDraft(reader: Reader, ref: DraftRef): Promise<Draft> {
  const draft = await readBallot(reader, ref);
  const { opening = draft.division.opening } = ref;
  requirePhase(draft.division, "bidding");
  if (opening !== draft.division.opening) refuse("refusal-old-draft");
  return draft;
}

export async function readEditableDraft(reader: Reader, ref: DraftRef): Promise<Draft> {
  const draft = await readDraft(reader, ref);
  drafts.requireEditable(draft.division, draft.holding);
  return draft;
}

function withBallot({ tx }: Caller, draft: Draft, ballot: Ballot): Draft {
  const changedDraft = { ...draft, ballot };
  saveBallot(tx, changedDraft);
  return changedDraft;
}

function editing<Args extends unknown[]>(rule: (offer: Offer, ballot: Ballot, ...args: Args) => Ballot) {
  return async (caller: Caller, ref: DraftRef, ...args: Args): Promise<Draft> => {
    const draft = await readEditableDraft(caller, ref);
    return withBallot(caller, draft, rule(offerOf(draft.division), draft.ballot, ...args));
  };
}

export const stepBid = editing(drafts.stepBid);
export const setBids = editing(drafts.setBids);
export const declineProperty = editing(drafts.decline);
export const resetBids = editing(drafts.reset);
export const undoBids = editing((_offer, ballot) => drafts.undo(ballot));
/** Keeps the readings of an unclear amount. The draft cannot be sealed until one is chosen or all are dropped. */
export const holdQuestion = editing((_offer, ballot, question: Ballot["question"]) => ({ ...ballot, question }));

export async function setLimit(caller: Caller, ref: DraftRef, limit: number | undefined): Promise<Draft> {
  const draft = await readDraft(caller, ref);
  return withBallot(caller, draft, limits.setLimit(draft, limit));
}

export const stepGroup = editing(drafts.stepGroup);

/** Where it would have to rewrite the owner's own figures, it changes nothing and gives `proposed`, for him to confirm. */
export async function balanceBids(
  caller: Caller,
  ref: DraftRef,
): Promise<{ before: Draft; after?: Draft; proposed?: number[] }> {
  const before = await readEditableDraft(caller, ref);
  const offer = offerOf(before.division);
  const ballot = drafts.balance(offer, before.ballot);
  return ballot
    ? { before, after: withBallot(caller, before, ballot) }
    : { before, proposed: drafts.balanceAll(offer, before.ballot).bids };
}

/** `revision` is that of the draft whose proposal he saw. */
export const balanceAllBids = editing((offer, ballot, revision: number) =>
  revision === ballot.revision ? drafts.balanceAll(offer, ballot) : refuse("refusal-old-draft"),
);

/** Gives the bids that the chosen reading set. */
export async function answerQuestion(caller: Caller, ref: DraftRef, questionId: number, choice: number) {
  const { question } = (await readEditableDraft(caller, ref)).ballot;
  const changes = (question?.id === questionId && question.options[choice]) || refuse("refusal-old-button");
  return { changes, draft: await setBids(caller, ref, changes) };
}

/** Turns to one property, which a bare amount then belongs to, or to none. An open question is dropped. */
export async function turnToProperty(caller: Caller, ref: DraftRef, shown: number | undefined): Promise<Draft> {
  const draft = await readDraft(caller, ref);
  const { ballot } = draft;
  if (shown !== undefined && ballot.bids[shown] === undefined) refuse("refusal-old-button");
  if (ballot.shown === shown && !ballot.question) return draft;
  return withBallot(caller, draft, { ...ballot, shown, question: undefined });
}

export async function reviewDraft(reader: Reader, ref: DraftRef): Promise<Draft> {
  const draft = await readDraft(reader, ref);
  sealing.requireSealable(draft.division, draft.holding, draft.ballot);
  return draft;
}

/** With `seen`, seals only the very draft that the owner was shown. `sealed` is the draft before the engine ran. */
export async function seal(caller: Caller, ref: DraftRef, seen?: { revision: number; attempt: number }) {
  const draft = await readDraft(caller, ref);
  const { division, holding } = draft;
  if (seen && (seen.revision !== draft.ballot.revision || seen.attempt !== division.attempt))
    refuse("refusal-old-draft");
  const ballot = { ...draft.ballot, salt: newSalt(), shown: undefined };
  const change = sealing.seal(division, holding, ballot);
  const sealed = withBallot(caller, { ...draft, division: change.division }, ballot);
  return { sealed, change: await save(caller, change) };
}

export async function unseal(caller: Caller, ref: DraftRef): Promise<Change> {
  const { division, holding } = await readDraft(caller, ref);
  return save(caller, sealing.unseal(division, holding));
}
