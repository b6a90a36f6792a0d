import { readBallot } from "../../actions/bidding.js";
import { updatePerson } from "../../actions/people.js";
import type { Draft } from "../../division/bidding/ballot.js";
import { offerOf } from "../../division/bidding/offer.js";
import type { EventOf } from "../../division/change.js";
import { isLink } from "../../division/link-accounts.js";
import type { Division, Holding } from "../../division/state.js";
import { holdingsOf, readerOf } from "../../division/state.js";
import type { Person } from "../../store/records.js";
import { DIALOGUES } from "../../store/records.js";
import type { Work } from "../../telegram/application.js";
import { openingScreen, seatLink } from "../../views/announcements.js";
import { reminderScreen, strangersReminder } from "../../views/deadlines.js";
import { differences } from "../../views/differences.js";
import { biddingScreen } from "../../views/draft/editor.js";
import type { DraftView } from "../../views/draft/parts.js";
import { sealedScreen } from "../../views/draft/seal.js";
import { miniAppAddress } from "../../views/links.js";
import { titled, titleLine } from "../../views/phrases.js";
import { screen } from "../../views/screen.js";
import type { Words } from "../../views/words.js";
import type { Mailbox } from "./chats.js";
import {
  closeForAccount,
  closeInGroup,
  groupWords,
  isReachable,
  mailboxesOf,
  slots,
  tellAccount,
  tellGroup,
  tellHolder,
  tellOwners,
} from "./chats.js";

export function viewOf({ site, nowMs }: Work, { divisionIds }: Person, draft: Draft): DraftView {
  const { division, holding } = draft;
  const hasSibling = holdingsOf(division, readerOf(holding).id).length > 1;
  const miniApp = site?.hasMiniApp ? miniAppAddress(site, division, holding, nowMs) : undefined;
  return { ...draft, hasOtherSeats: hasSibling || divisionIds.length > 1, miniApp };
}

async function draftsIn(work: Work, division: Division, { accountId, person }: Mailbox): Promise<DraftView[]> {
  const reader = { tx: work.tx, actor: { id: accountId } };
  const own = person.hasDm ? holdingsOf(division, accountId) : [];
  const drafts = await Promise.all(own.map(({ id }) => readBallot(reader, { divisionId: division.id, holdingId: id })));
  return drafts.map((draft) => viewOf(work, person, draft));
}

async function sendDrafts(work: Work, division: Division): Promise<void> {
  await Promise.all(
    (await mailboxesOf(work, division)).map(async (mailbox) => {
      // If he bids elsewhere too, what he types next could be about either, so he will be asked.
      await updatePerson(work.tx, mailbox.accountId, { focus: undefined });
      work.tx.erase(DIALOGUES, String(mailbox.accountId));
      for (const draft of await draftsIn(work, division, mailbox)) {
        tellHolder(work, biddingScreen(mailbox.words, draft), {
          slot: slots.seat(division, draft.holding.id),
          fresh: true,
        });
      }
    }),
  );
}

/** Takes the "unseal" button off every draft, once the engine has run. A draft that did not count is removed. */
export async function freezeDrafts(work: Work, division: Division): Promise<void> {
  for (const mailbox of await mailboxesOf(work, division)) {
    for (const draft of await draftsIn(work, division, mailbox)) {
      const slot = slots.seat(division, draft.holding.id);
      if (division.seals[draft.holding.id]?.silent === false)
        tellHolder(work, sealedScreen(mailbox.words, draft), { slot });
      else closeForAccount(work, mailbox, slot);
    }
  }
}

/** The holdings whose accounts have never written to the bot or have blocked it, or that have none. Only the group can reach them. */
function strangersAmong(holdings: Holding[], mailboxes: Mailbox[]): Holding[] {
  const reachable = new Set(mailboxes.filter(isReachable).map(({ accountId }) => accountId));
  return holdings.filter(({ account }) => !account || !(isLink(account) || reachable.has(account.id)));
}

export async function tellOpened(
  work: Work,
  division: Division,
  { previousCharter }: EventOf<"opened">,
): Promise<void> {
  const mailboxes = await mailboxesOf(work, division);
  const changes = (words: Words, readers?: Holding[]) =>
    division.opening > 1 && differences(words, previousCharter, offerOf(division).charter, readers);
  const words = groupWords(division);
  const strangers = strangersAmong(division.holdings, mailboxes);
  closeInGroup(work, division, slots.panel(division));
  tellGroup(work, division, openingScreen(words, division, work.botUsername, strangers));
  if (division.opening > 1) tellGroup(work, division, screen(words, [changes(words)]));
  for (const mailbox of division.opening > 1 ? mailboxes : []) {
    const own = mailbox.words;
    const heading = [titleLine(own, division), own.html("reopened-from-setup")];
    tellAccount(work, mailbox, screen(own, [heading, changes(own, holdingsOf(division, mailbox.accountId))]));
  }
  await sendDrafts(work, division);
}

export async function tellReopened(work: Work, division: Division, { reason }: EventOf<"reopened">): Promise<void> {
  const words = groupWords(division);
  const text = words.html(`reopened-${reason}`, { attempt: division.attempt, failed: division.attempt - 1 });
  tellGroup(work, division, screen(words, [text], [[seatLink(words, work.botUsername, division)]]));
  await tellOwners(work, division, (own) => titled(own, division, "reopened-private"));
  await sendDrafts(work, division);
}

/** The group hears only of those whom the bot cannot write to. */
export async function remind(work: Work, division: Division, holdings: Holding[]): Promise<void> {
  const mailboxes = await mailboxesOf(work, division, holdings);
  for (const mailbox of mailboxes) {
    const own = holdings.filter(({ account }) => account?.id === mailbox.accountId);
    tellAccount(work, mailbox, reminderScreen(mailbox.words, division, own));
  }
  const strangers = strangersAmong(holdings, mailboxes);
  if (strangers.length === 0) return;
  tellGroup(work, division, strangersReminder(groupWords(division), division, work.botUsername, strangers));
}
