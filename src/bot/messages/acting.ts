import { decidersOf } from "../../division/acting/handovers.js";
import type { EventOf } from "../../division/change.js";
import type { Division, Handover } from "../../division/state.js";
import { distinctAccounts } from "../../division/state.js";
import type { Work } from "../../telegram/application.js";
import { closedHandoverScreen, handoverOutcomeLine, handoverScreen } from "../../views/handovers.js";
import { titled, titleLine } from "../../views/phrases.js";
import { paragraph, screen } from "../../views/screen.js";
import { seatedScreen } from "../../views/seats.js";
import type { Words } from "../../views/words.js";
import type { Mailbox } from "./chats.js";
import { closeForAccount, groupWords, keepInGroup, mailboxOf, slots, tellAccount, tellGroup } from "./chats.js";

/** In a larger division only the group hears of a line that was given, since there may be hundreds. */
const MOST_TOLD_PRIVATELY = 25;

export async function tellSeated(
  work: Work,
  division: Division,
  { account, holding }: EventOf<"seated">,
): Promise<void> {
  const mailbox = await mailboxOf(work, division, account.id);
  tellAccount(work, mailbox, seatedScreen(mailbox.words, division, holding));
}

export async function tellUnseated(work: Work, division: Division, { holding, bidsStand }: EventOf<"unseated">) {
  if (!holding.account) return;
  const mailbox = await mailboxOf(work, division, holding.account.id);
  const key = bidsStand ? "unseated-vote" : "unseated-private";
  closeForAccount(work, mailbox, slots.seat(division, holding.id));
  tellAccount(work, mailbox, titled(mailbox.words, division, key, { name: holding.name }));
}

export async function tellRejected(work: Work, division: Division, { account }: EventOf<"claim-rejected">) {
  const mailbox = await mailboxOf(work, division, account.id);
  const args = { title: division.title, name: division.organiser.name };
  tellAccount(work, mailbox, paragraph(mailbox.words, "claim-rejected", args));
}

function mailboxesToTell(work: Work, division: Division, handover: Handover): Promise<Mailbox[]> {
  const deciders = decidersOf(division, handover);
  const owners = deciders.length > MOST_TOLD_PRIVATELY ? [] : deciders;
  const told = distinctAccounts([handover.from, ...(handover.concerned ?? []), ...owners]);
  return Promise.all(told.map(({ id }) => mailboxOf(work, division, id)));
}

export async function showHandover(
  work: Work,
  division: Division,
  { kind, handover }: EventOf<"handover-opened" | "handover-postponed" | "handover-agreed-to">,
): Promise<void> {
  const live = { slot: slots.handover(division, handover.id), fresh: kind !== "handover-agreed-to" };
  const shown = (words: Words, readerId?: number) =>
    handoverScreen(words, division, handover, { readerId, postponed: kind === "handover-postponed" });
  keepInGroup(work, division, live.slot, shown(groupWords(division)), live.fresh);
  for (const mailbox of await mailboxesToTell(work, division, handover)) {
    tellAccount(work, mailbox, shown(mailbox.words, mailbox.accountId), live);
  }
}

export async function closeHandover(work: Work, division: Division, { handover, outcome }: EventOf<"handover-ended">) {
  const words = groupWords(division);
  const slot = slots.handover(division, handover.id);
  const said = handoverOutcomeLine(words, handover, outcome);
  keepInGroup(work, division, slot, closedHandoverScreen(words, handover));
  if (said) tellGroup(work, division, screen(words, [said]));
  for (const mailbox of await mailboxesToTell(work, division, handover)) {
    const own = handoverOutcomeLine(mailbox.words, handover, outcome);
    if (own) tellAccount(work, mailbox, screen(mailbox.words, [[titleLine(mailbox.words, division), own]]), { slot });
    else closeForAccount(work, mailbox, slot);
  }
}
