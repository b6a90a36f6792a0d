import type { Draft } from "../division/bidding/ballot.js";
import type { Change } from "../division/change.js";
import type { Account } from "../division/state.js";
import type { Attachment } from "../store/outgoing.js";

/** What an owner did on his private page, for the chat to follow. */
export interface News {
  /** As it now stands, if it changed. */
  draft?: Draft;
  change?: Change;
  /** A file that he asked to have in his DM. */
  file?: { to: Account; attachment: Attachment };
}
