import { noteMuted, noteUnreached } from "../../actions/groups.js";
import { holdingsOf } from "../../division/state.js";
import type { MuteCause } from "../../store/timers.js";
import type { Work } from "../../telegram/application.js";
import { seatLink } from "../../views/announcements.js";
import { nameList, titled } from "../../views/phrases.js";
import { screen } from "../../views/screen.js";
import { groupWords, isReachable, keepInGroup, mailboxesOf, mailboxOf, slots, tellAccount } from "./chats.js";

/** The group hears only that an owner could not be reached, in one message however many there are. */
export async function reportUnreachable(work: Work, accountId: number, divisionId: string): Promise<void> {
  const division = await noteUnreached(work, divisionId, accountId);
  if (!division) return;
  const words = groupWords(division);
  const owners = division.unreached.flatMap((id) => holdingsOf(division, id));
  const text = words.html("announce-unreached", { names: nameList(words, owners, 30) });
  const link = seatLink(words, work.botUsername, division, "button-my-result");
  keepInGroup(work, division, slots.unreached(division), screen(words, [text], [[link]]));
}

/** Only a group admin can mend it, and the group cannot be told, so the organiser is. Failing him, some owner. */
export async function reportMuted(work: Work, chatId: number, cause: MuteCause): Promise<void> {
  for (const division of await noteMuted(work, chatId)) {
    const mailboxes = [await mailboxOf(work, division, division.organiser.id), ...(await mailboxesOf(work, division))];
    const mailbox = mailboxes.find(isReachable);
    if (mailbox) tellAccount(work, mailbox, titled(mailbox.words, division, `muted-${cause}`));
  }
}
