import { silenceCounts } from "../division/bidding/deadline.js";
import type { EventOf } from "../division/change.js";
import { isUntakenLink, linkNumber } from "../division/link-accounts.js";
import type { Account, Division, Holding } from "../division/state.js";
import { deadlineLine, nameList, plainTime, short, timePhrase, titleLine } from "./phrases.js";
import type { Block, Screen } from "./screen.js";
import { paragraph, screen } from "./screen.js";
import type { Words } from "./words.js";
import { escapeHtml } from "./words.js";

/** Where the private page is served. Without HTTPS, Telegram opens no Mini App. */
export interface Site {
  url: string;
  hasMiniApp: boolean;
}

const COPY_CHARACTERS = 256;

/** Without its token, it opens only in the browser that took the link. */
export function linkAddress({ url }: Site, { id }: Division, link: Account): string {
  return `${url}/link/${id}/${linkNumber(link)}`;
}

/** A client may keep what Telegram signed for an address, so the address changes with time. */
export function miniAppAddress({ url }: Site, { id }: Division, holding: Holding, nowMs: number): string {
  return `${url}/app/${id}/${holding.id}?at=${Math.floor(nowMs / 1_000).toString(36)}`;
}

/** A message for the organiser to pass on, with a button that copies it. */
function toPassOn(words: Words, heading: Block[], message: string, address: string): Screen {
  const { text } = screen(words, [...heading, escapeHtml(message)]);
  const whole = `${message}\n${address}`;
  const fits = whole.length <= COPY_CHARACTERS;
  const copy = address.length <= COPY_CHARACTERS && {
    text: words.text(fits ? "button-copy" : "button-copy-address"),
    copy_text: { text: fits ? whole : address },
  };
  // The address gets no direction mark, which would be copied with it.
  return { text: `${text}\n${escapeHtml(address)}`, buttons: copy ? [[copy]] : undefined };
}

/** The token follows a `#`, which browsers send to no server, and so to no log and in no referrer. */
export function invitationScreen(words: Words, site: Site, division: Division, link: Account, token: string): Screen {
  const args = { name: short(link.name), title: short(division.title) };
  return toPassOn(
    words,
    [[titleLine(words, division), words.html("link-for-organiser", args)]],
    words.text("link-message", args),
    `${linkAddress(site, division, link)}#${token}`,
  );
}

export type Relay = "opened" | "reminder" | "vote" | "handover" | "result" | "release" | "stopped" | "restored";

/** `untilMs` is when the owner's silence would take effect. */
export function relayScreen(
  words: Words,
  site: Site,
  division: Division,
  { link, about, untilMs }: { link: Account; about: Relay; untilMs?: number },
): Screen {
  const name = short(link.name, 24);
  const warning = about === "handover" ? "relay-object-by" : silenceCounts(division) ? "relay-silent-by" : "relay-by";
  const message = [
    words.text(`relay-${about}`, { name }),
    untilMs !== undefined && words.text(warning, { time: plainTime(words, division, untilMs) }),
  ];
  const heading = [
    titleLine(words, division),
    words.html("relay-ask", { name }),
    isUntakenLink(division, link) && words.html("relay-untaken"),
  ];
  return toPassOn(words, [heading], message.filter(Boolean).join(" "), linkAddress(site, division, link));
}

/** Any relative can pass on a warning, so it does not rest on the organiser alone. */
export function linkWarningScreen(words: Words, division: Division, links: Account[]): Screen {
  return screen(words, [
    words.html("reminder-links", { names: nameList(words, links, 30) }),
    [deadlineLine(words, division), words.html("summary-silent")],
  ]);
}

export function linkTakenScreen(words: Words, division: Division, { holding, atMs }: EventOf<"link-taken">): Screen {
  return paragraph(words, "announce-link-taken", { name: holding.name, time: timePhrase(words, division, atMs) });
}
