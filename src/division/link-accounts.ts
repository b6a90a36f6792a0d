import type { Account, Division, Holding } from "./state.js";

// A personal link acts as an account does. Telegram's ids have at most 52 bits, so a link's is never a chat's.
const FIRST_LINK_ID = -(2 ** 52);

/** `number` tells it from the other links of its division. */
export function linkAccount(number: number, name: string): Account {
  return { id: FIRST_LINK_ID - number, name };
}

export function isLink(account: Pick<Account, "id"> | undefined): boolean {
  return account !== undefined && account.id <= FIRST_LINK_ID;
}

export function linkNumber({ id }: Pick<Account, "id">): number {
  return FIRST_LINK_ID - id;
}

/** `undefined` until a browser has taken it. */
export function takenAtMs({ linksTakenAtMs }: Division, link: Pick<Account, "id">): number | undefined {
  return linksTakenAtMs?.[linkNumber(link)];
}

export function linksOf(holdings: readonly Holding[]): Account[] {
  return holdings.flatMap(({ account }) => (account && isLink(account) ? [account] : []));
}

export function isUntakenLink(division: Division, account: Account | undefined): boolean {
  return account !== undefined && isLink(account) && takenAtMs(division, account) === undefined;
}
