import type { LinkRef } from "../../actions/access.js";
import { mintLinkToken } from "../../actions/access.js";
import { decidersOf } from "../../division/acting/handovers.js";
import { silenceCounts } from "../../division/bidding/deadline.js";
import type { DivisionEvent } from "../../division/change.js";
import { isLink, isUntakenLink, linksOf } from "../../division/link-accounts.js";
import type { Account, Division } from "../../division/state.js";
import { distinctAccounts, hasEnded } from "../../division/state.js";
import type { Work } from "../../telegram/application.js";
import { seatLink } from "../../views/announcements.js";
import type { Relay } from "../../views/links.js";
import { invitationScreen, linkWarningScreen, relayScreen } from "../../views/links.js";
import type { Screen } from "../../views/screen.js";
import { paragraph, screen } from "../../views/screen.js";
import type { Words } from "../../views/words.js";
import { attachInvitation, groupWords, isReachable, mailboxOf, tellAccount, tellGroup } from "./chats.js";

// Nothing can be pushed to an owner who acts by a link, so what he must hear goes to the organiser.

/** If the organiser's DM is closed, the link waits there until he opens it. */
export async function sendInvitation(work: Work, division: Division, link: Account): Promise<void> {
  if (!isUntakenLink(division, link)) return;
  const mailbox = await mailboxOf(work, division, division.organiser.id);
  attachInvitation(work, mailbox, division, link);
  if (isReachable(mailbox)) return;
  const words = groupWords(division);
  const button = seatLink(words, work.botUsername, division, "button-open-dm");
  const text = words.html("link-waits", { name: link.name, organiser: division.organiser.name });
  tellGroup(work, division, screen(words, [text], [[button]]));
}

export async function wordInvitation({ tx, site }: Work, words: Words, ref: LinkRef): Promise<Screen | undefined> {
  if (!site) return paragraph(words, "refusal-no-page");
  const minted = await mintLinkToken(tx, ref);
  return minted && invitationScreen(words, site, minted.division, minted.link, minted.token);
}

function relayOf(
  division: Division,
  event: DivisionEvent,
): { about: Relay; links: Account[]; untilMs?: number } | undefined {
  const { deadline, holdings } = division;
  const links = linksOf(holdings);
  const untilMs = deadline?.passed === false ? deadline.atMs : undefined;
  switch (event.kind) {
    case "opened":
    case "reopened":
      return { about: "opened", links, untilMs };
    case "reminded":
      return { about: "reminder", links: linksOf(event.holdings), untilMs };
    case "vote-needed":
      return { about: "vote", links };
    case "handover-opened":
    case "handover-postponed": {
      const { handover } = event;
      const asked = distinctAccounts([...decidersOf(division, handover), ...(handover.concerned ?? [])]);
      return { about: "handover", links: asked.filter(isLink), untilMs: handover.endsAtMs };
    }
    case "settled":
      return { about: "result", links };
    case "release-asked":
      return event.again ? undefined : { about: "release", links };
    case "stopped":
    case "restored":
      return { about: event.kind, links };
    default:
      return undefined;
  }
}

/** A relay holds nothing private, so it goes to the group when the organiser cannot be written to. */
export async function relay(work: Work, division: Division, event: DivisionEvent): Promise<void> {
  const { site } = work;
  const due = relayOf(division, event);
  if (!due?.links.length) return;
  if (!site)
    return hasEnded(division) ? undefined : tellGroup(work, division, paragraph(groupWords(division), "links-off"));
  const mailbox = await mailboxOf(work, division, division.organiser.id);
  for (const link of due.links) {
    const shown = relayScreen(groupWords(division), site, division, { ...due, link });
    if (isReachable(mailbox)) tellAccount(work, mailbox, shown);
    else tellGroup(work, division, shown);
  }
  if (event.kind === "reminded" && silenceCounts(division))
    tellGroup(work, division, linkWarningScreen(groupWords(division), division, due.links));
}
