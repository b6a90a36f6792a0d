import type { Draft } from "../../division/bidding/ballot.js";
import type { Change } from "../../division/change.js";
import { isLink } from "../../division/link-accounts.js";
import type { Account } from "../../division/state.js";
import { readerOf } from "../../division/state.js";
import type { Attachment } from "../../store/outgoing.js";
import type { Work } from "../../telegram/application.js";
import { biddingScreen } from "../../views/draft/editor.js";
import { receiptScreen } from "../../views/draft/seal.js";
import { viewOf } from "./bidding.js";
import { attachForAccount, mailboxOf, slots, tellHolder } from "./chats.js";
import { publish } from "./publish.js";

/** What an owner did on his private page. */
interface PageNews {
  /** As it now stands, if it changed. */
  draft?: Draft;
  change?: Change;
  file?: { to: Account; attachment: Attachment };
}

/** Brings the chat up to date, in the same write, so that he can go on there. */
export async function tellPageNews(work: Work, { draft, change, file }: PageNews): Promise<void> {
  if (draft && !isLink(draft.holding.account)) {
    const { division, holding } = draft;
    const { words, person } = await mailboxOf(work, division, readerOf(holding).id);
    tellHolder(work, biddingScreen(words, viewOf(work, person, draft)), { slot: slots.seat(division, holding.id) });
    if (division.seals[holding.id] && !division.practice) tellHolder(work, receiptScreen(words, draft));
  }
  if (change) await publish(work, change);
  if (file) attachForAccount(work, file.to, file.attachment);
}
