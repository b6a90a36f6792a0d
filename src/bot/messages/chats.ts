import { personOf } from "../../actions/people.js";
import type { Language } from "../../division/language.js";
import { isLink, linkNumber } from "../../division/link-accounts.js";
import type { Account, Division, Place } from "../../division/state.js";
import { distinctAccounts, readerOf } from "../../division/state.js";
import type { Attachment, Outgoing } from "../../store/outgoing.js";
import type { Person } from "../../store/records.js";
import type { Work } from "../../telegram/application.js";
import type { PublicFile } from "../../views/buttons.js";
import type { PrivateScreen, Screen } from "../../views/screen.js";
import { Words } from "../../views/words.js";
import type { OwnerSeat } from "../seats.js";

// Where a division's messages go. This is the one place that takes an account for a chat.

export function groupWords({ language, terms }: Division): Words {
  return new Words(language, terms.currency);
}

export function privateWords(person: Person, { language, terms }: Division): Words {
  return new Words(person.language ?? language, terms.currency);
}

type Identified = Pick<Division, "id">;

/** The live messages of a chat. Each has one copy, which is edited in place. */
export const slots = {
  board: ({ id }: Identified) => `board:${id}`,
  panel: ({ id }: Identified) => `panel:${id}`,
  /** What a member who is not the organiser opens, apart from the panel so that it never interrupts him. */
  aside: ({ id }: Identified) => `aside:${id}`,
  vote: ({ id }: Identified, attempt: number) => `vote:${id}:${attempt}`,
  handover: ({ id }: Identified, handoverId: number) => `handover:${id}:${handoverId}`,
  greeting: (greetedAtMs: number) => `greeting:${greetedAtMs}`,
  release: ({ id }: Identified) => `release:${id}`,
  unreached: ({ id }: Identified) => `unreached:${id}`,
  seat: ({ id }: Identified, holdingId: number) => `seat:${id}:${holdingId}`,
};

export type Live = Pick<Extract<Outgoing, { kind: "live" }>, "slot" | "fresh" | "adopt">;

export function tellGroup({ tx }: Work, { chatId, threadId }: Division, shown: Screen): void {
  tx.send(chatId, { kind: "message", ...shown, threadId });
}

export function keepInGroup({ tx }: Work, division: Division, slot: string, shown: Screen, fresh = false): void {
  tx.send(division.chatId, { kind: "live", slot, ...shown, threadId: division.threadId, fresh });
}

export function closeInGroup({ tx }: Work, { chatId }: Place, slot: string): void {
  tx.send(chatId, { kind: "close", slot });
}

/** An account's DM, as one division writes to it. */
export interface Mailbox {
  accountId: number;
  words: Words;
  person: Person;
}

export function isReachable({ person }: Mailbox): boolean {
  return person.hasDm && !person.hasBlocked;
}

export async function mailboxOf({ tx }: Work, division: Division, accountId: number): Promise<Mailbox> {
  const person = await personOf(tx, accountId);
  return { accountId, person, words: privateWords(person, division) };
}

/** The DMs of the accounts behind `holdings`, once each. A link has none. */
export function mailboxesOf(work: Work, division: Division, holdings = division.holdings): Promise<Mailbox[]> {
  const accounts = distinctAccounts(holdings.map(({ account }) => account));
  return Promise.all(accounts.filter((account) => !isLink(account)).map(({ id }) => mailboxOf(work, division, id)));
}

/** Says nothing to a person who has never written to the bot, since Telegram would refuse it. */
export function tellAccount({ tx }: Work, { accountId, person }: Mailbox, shown: Screen, live?: Live): void {
  if (person.hasDm) tx.send(accountId, live ? { kind: "live", ...live, ...shown } : { kind: "message", ...shown });
}

export function closeForAccount({ tx }: Work, { accountId, person }: Mailbox, slot: string): void {
  if (person.hasDm) tx.send(accountId, { kind: "close", slot });
}

export async function tellOwners(
  work: Work,
  division: Division,
  shown: (words: Words, accountId: number) => Screen,
): Promise<void> {
  for (const mailbox of await mailboxesOf(work, division))
    tellAccount(work, mailbox, shown(mailbox.words, mailbox.accountId));
}

/** The only way to send a private screen. It takes no chat: the screen itself says whose it is. */
export function tellHolder({ tx }: Work, shown: PrivateScreen, how: Live | { reportTo?: string } = {}): void {
  const { reader, content } = shown.unwrap();
  tx.send(reader.id, "slot" in how ? { kind: "live", ...how, ...content } : { kind: "message", ...how, ...content });
}

export const PRIVATE_FILES = ["chart", "statement", "sheet"] as const;
export type PrivateFile = (typeof PRIVATE_FILES)[number];

export function attachPublic({ tx }: Work, to: Place, kind: PublicFile, language: Language, division?: Division): void {
  const attachment = { kind, language, divisionId: division?.id };
  tx.send(to.chatId, { kind: "attachment", attachment, threadId: to.threadId });
}

export function attachInGroup(work: Work, division: Division, kind: PublicFile): void {
  attachPublic(work, division, kind, division.language, division);
}

export function attachForHolder(
  { tx }: Work,
  { division, holding }: OwnerSeat,
  kind: PrivateFile,
  language: Language,
): void {
  const accountId = readerOf(holding).id;
  const attachment = { kind, language, divisionId: division.id, holdingId: holding.id, accountId };
  tx.send(accountId, { kind: "attachment", attachment });
}

export function attachForAccount({ tx }: Work, { id }: Account, attachment: Attachment): void {
  tx.send(id, { kind: "attachment", attachment });
}

export function attachInvitation({ tx }: Work, { accountId, words }: Mailbox, division: Division, link: Account): void {
  const attachment = { kind: "link", language: words.language, divisionId: division.id, linkNumber: linkNumber(link) };
  tx.send(accountId, { kind: "attachment", attachment });
}
