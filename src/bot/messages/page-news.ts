import type { News } from "../../actions/news.js";
import { updatePerson } from "../../actions/people.js";
import { isLink } from "../../division/link-accounts.js";
import { readerOf } from "../../division/state.js";
import type { Work } from "../../telegram/application.js";
import { biddingScreen } from "../../views/draft/editor.js";
import { receiptScreen } from "../../views/draft/seal.js";
import { viewOf } from "./bidding.js";
import { attachForAccount, mailboxOf, slots, tellHolder } from "./chats.js";
import { publish } from "./publish.js";

/** Brings the chat up to date, in the same write, so that he can go on there. */
export async function tellPageNews(work: Work, { draft, change, file }: News): Promise<void> {
  if (draft && !isLink(draft.holding.account)) {
    const { division, holding } = draft;
    const { words, person, accountId } = await mailboxOf(work, division, readerOf(holding).id);
    // If the chat was about another of his holdings, what he types next could be about either, so he will be asked.
    if (person.focus?.divisionId !== division.id || person.focus.holdingId !== holding.id)
      await updatePerson(work.tx, accountId, { focus: undefined });
    tellHolder(work, biddingScreen(words, viewOf(work, person, draft)), { slot: slots.seat(division, holding.id) });
    if (division.seals[holding.id] && !division.practice) tellHolder(work, receiptScreen(words, draft));
  }
  if (change) await publish(work, change);
  if (file) attachForAccount(work, file.to, file.attachment);
}
