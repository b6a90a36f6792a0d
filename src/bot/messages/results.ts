import { setImmediate } from "node:timers/promises";
import { readOwnResult } from "../../actions/deciding.js";
import { publicViewOf } from "../../division/deciding/outcome-views.js";
import type { OwnerView } from "../../division/deciding/result.js";
import { lessonsOf } from "../../division/setup/lessons.js";
import type { Division } from "../../division/state.js";
import { distinctAccounts, holdingsOf, readerOf } from "../../division/state.js";
import { at } from "../../engine/lists.js";
import type { Work } from "../../telegram/application.js";
import { groupResult, receiptsScreen } from "../../views/group-result.js";
import { lessonScreens } from "../../views/lessons.js";
import { envyScreen, ownerResult } from "../../views/owner-result.js";
import type { Words } from "../../views/words.js";
import type { OwnerSeat } from "../seats.js";
import { refOf } from "../seats.js";
import {
  attachForHolder,
  attachInGroup,
  closeInGroup,
  groupWords,
  mailboxesOf,
  mailboxOf,
  slots,
  tellAccount,
  tellGroup,
  tellHolder,
} from "./chats.js";

export function ownResultOf({ tx }: Work, seat: OwnerSeat): Promise<OwnerView> {
  return readOwnResult({ tx, actor: readerOf(seat.holding) }, refOf(seat));
}

export function sendEnvyRow(work: Work, words: Words, seat: OwnerSeat, view: OwnerView): void {
  tellHolder(work, envyScreen(words, view, seat.holding));
  if (!seat.holding.moneyOnly && !view.result.setAside) attachForHolder(work, seat, "chart", words.language);
}

/** If the DM is closed, the result waits there until its owner returns. */
export async function sendOwnResult(work: Work, words: Words, seat: OwnerSeat): Promise<void> {
  const { division, holding } = seat;
  const view = await ownResultOf(work, seat);
  tellHolder(work, ownerResult(words, view, holding), { reportTo: division.practice ? undefined : division.id });
  if (!holding.moneyOnly) sendEnvyRow(work, words, seat, view);
  if (division.practice)
    for (const shown of lessonScreens(words, view, holding, lessonsOf(view))) tellHolder(work, shown);
}

export function sendGroupResult(work: Work, division: Division): void {
  const { shown, isPaged } = groupResult(groupWords(division), publicViewOf(division), work.botUsername);
  tellGroup(work, division, shown);
  attachInGroup(work, division, "card");
  if (isPaged) attachInGroup(work, division, "workbook");
}

async function tellGroupOfResult(work: Work, division: Division): Promise<void> {
  const view = publicViewOf(division);
  const receipts = receiptsScreen(groupWords(division), view);
  closeInGroup(work, division, slots.panel(division));
  if (receipts) tellGroup(work, division, receipts);
  else attachInGroup(work, division, "receipts");
  sendGroupResult(work, division);
  const onlyVoters = view.result.owners.map(({ votedBy }, owner) =>
    votedBy?.id === at(division.holdings, owner).account?.id ? undefined : votedBy,
  );
  for (const { id } of distinctAccounts(onlyVoters)) {
    const mailbox = await mailboxOf(work, division, id);
    tellAccount(work, mailbox, groupResult(mailbox.words, view, work.botUsername).shown);
  }
}

export async function tellResult(work: Work, division: Division): Promise<void> {
  if (!division.practice) await tellGroupOfResult(work, division);
  const holdings = division.practice ? holdingsOf(division, division.organiser.id) : division.holdings;
  for (const mailbox of await mailboxesOf(work, division, holdings)) {
    const { words, accountId } = mailbox;
    for (const holding of holdingsOf(division, accountId)) await sendOwnResult(work, words, { division, holding });
    // Wording hundreds of results in one go would hold up every other chat.
    await setImmediate();
  }
}
