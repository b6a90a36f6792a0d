import type { Change, DivisionEvent, EventOf } from "../../division/change.js";
import { isLink } from "../../division/link-accounts.js";
import { leftoverTip } from "../../division/setup/leftover-advice.js";
import type { Division } from "../../division/state.js";
import type { Work } from "../../telegram/application.js";
import { releaseScreen, stalledScreen } from "../../views/announcements.js";
import { boardScreen } from "../../views/board.js";
import { missedDeadlineScreen, postponedScreen, restoredScreen } from "../../views/deadlines.js";
import { linkTakenScreen } from "../../views/links.js";
import { titled } from "../../views/phrases.js";
import { paragraph, screen } from "../../views/screen.js";
import { closedVoteScreen, voteScreen } from "../../views/vote.js";
import { closeHandover, showHandover, tellRejected, tellSeated, tellUnseated } from "./acting.js";
import { freezeDrafts, remind, tellOpened, tellReopened } from "./bidding.js";
import { attachInGroup, closeInGroup, groupWords, keepInGroup, slots, tellGroup, tellOwners } from "./chats.js";
import { relay, sendInvitation } from "./links.js";
import { tellResult } from "./results.js";

export function showBoard(work: Work, division: Division, fresh = false): void {
  const shown = boardScreen(groupWords(division), division, leftoverTip(division), work.site !== undefined);
  keepInGroup(work, division, slots.board(division), shown, fresh);
}

export function showVote(work: Work, division: Division, fresh = false): void {
  if (division.phase.name !== "voting") return;
  keepInGroup(
    work,
    division,
    slots.vote(division, division.attempt),
    voteScreen(groupWords(division), division),
    fresh,
  );
}

/** Turns what an action did into messages, which go out with the same atomic write. */
export async function publish(work: Work, { division, events }: Change): Promise<void> {
  // A new appraisal brings the board down to where the group is looking.
  const fresh = events.some(({ kind }) => kind === "appraised");
  if (!division.practice) showBoard(work, division, fresh);
  for (const event of events) {
    await tellOf(work, division, event);
    await relay(work, division, event);
  }
}

/** `division` is as the whole change left it. */
async function tellOf(work: Work, division: Division, event: DivisionEvent): Promise<unknown> {
  const words = groupWords(division);
  switch (event.kind) {
    case "announcement":
      return tellGroup(work, division, screen(words, [words.remark(event.remark)]));
    case "seated":
      if (isLink(event.account)) return sendInvitation(work, division, event.account);
      return event.granted && tellSeated(work, division, event);
    case "link-taken":
      return tellGroup(work, division, linkTakenScreen(words, division, event));
    case "unseated":
      return tellUnseated(work, division, event);
    case "claim-rejected":
      return tellRejected(work, division, event);
    case "handover-opened":
    case "handover-postponed":
    case "handover-agreed-to":
      return showHandover(work, division, event);
    case "handover-ended":
      return closeHandover(work, division, event);
    case "appraised":
      // The panel's buttons may name properties by their old places.
      return closeInGroup(work, division, slots.panel(division));
    case "opened":
      return tellOpened(work, division, event);
    case "reminded":
      return remind(work, division, event.holdings);
    case "deadline-postponed":
      return tellGroup(work, division, postponedScreen(words, division, event.reason));
    case "deadline-passed":
      return tellGroup(work, division, missedDeadlineScreen(words, division, event.missing));
    case "restored":
      tellGroup(work, division, restoredScreen(words, division));
      return tellOwners(work, division, (own) => titled(own, division, "restored-private"));
    case "engine-due":
      return division.phase.name === "computing" && tellGroup(work, division, paragraph(words, "announce-computing"));
    case "engine-stalled":
      tellGroup(work, division, stalledScreen(words, division));
      return tellOwners(work, division, (own) => titled(own, division, "refusal-now-stalled"));
    case "vote-needed":
      await freezeDrafts(work, division);
      showVote(work, division);
      return tellOwners(work, division, (own, accountId) => voteScreen(own, division, accountId));
    case "voted":
      return showVote(work, division);
    case "vote-closed":
      return keepInGroup(work, division, slots.vote(division, event.attempt), closedVoteScreen(words, event));
    case "reopened":
      return tellReopened(work, division, event);
    case "stopped":
      return tellStopped(work, division, event);
    case "settled":
      await freezeDrafts(work, division);
      return tellResult(work, division);
    case "release-asked":
      keepInGroup(work, division, slots.release(division), releaseScreen(words, division, true), true);
      return event.again || tellOwners(work, division, (own) => releaseScreen(own, division, false));
    case "release-answered":
      return keepInGroup(work, division, slots.release(division), releaseScreen(words, division, true));
    case "released":
      return attachInGroup(work, division, "record");
    case "wiped":
    case "claimed":
    case "deadline-set":
    case "silence-due":
      return;
    default:
      return event satisfies never;
  }
}

async function tellStopped(work: Work, division: Division, { by }: EventOf<"stopped">): Promise<void> {
  const [inGroup, inPrivate] =
    by === "setup"
      ? (["announce-returned", "returned-private"] as const)
      : (["announce-cancelled", "cancelled-private"] as const);
  closeInGroup(work, division, slots.panel(division));
  tellGroup(work, division, paragraph(groupWords(division), inGroup, { by: division.organiser.name }));
  if (by === "setup") showBoard(work, division, true);
  await tellOwners(work, division, (own) => titled(own, division, inPrivate));
}
