import { pino } from "pino";
import { newDivisionId } from "../../../src/actions/divisions.js";
import { open } from "../../../src/division/setup/opening.js";
import { newDivision } from "../../../src/division/state.js";
import { DIVISIONS, GROUPS, PEOPLE } from "../../../src/store/records.js";
import { RedisLink } from "../../../src/store/redis-link.js";
import { Store } from "../../../src/store/store.js";

const DIVISIONS_PER_WRITE = 100;

function openedDivision(number, size) {
  const accounts = Array.from({ length: size }, (_, n) => ({ id: 6e9 + number * 1_000 + n, name: `יורש ${n + 1}` }));
  const [organiser] = accounts;
  const start = { id: newDivisionId(), title: `עיזבון משפחה ${number + 1}`, chatId: -5e9 - number, organiser };
  const properties = accounts.map((_, n) => ({
    name: `דירה ${n + 1}`,
    appraisal: 1_400_000 + n * 37_000 + (number % 997) * 1_000,
    details: [
      { label: "קומה", value: String(1 + (n % 20)) },
      { label: "חדרים", value: String(3 + (n % 3)) },
      { label: "שטח", value: String(70 + (n % 60)) },
    ],
    leftover: false,
  }));
  const holdings = accounts.map((account, n) => ({ id: n + 1, name: account.name, account, moneyOnly: false }));
  const ready = { ...newDivision({ ...start, language: "he" }), properties, holdings, nextId: size + 1 };
  return open(ready, organiser, Date.now()).division;
}

/** Stores divisions of `size` owners and as many properties, open for bidding. */
export async function seedDivisions(redisUrl, count, size) {
  const link = new RedisLink(redisUrl, { logger: pino({ level: "silent" }), retryMs: 250, silenceMs: 20_000 });
  await link.connect(5_000);
  const store = new Store(link);
  const divisions = Array.from({ length: count }, (_, number) => openedDivision(number, size));
  for (let first = 0; first < count; first += DIVISIONS_PER_WRITE) {
    await store.transact(async (tx) => {
      for (const division of divisions.slice(first, first + DIVISIONS_PER_WRITE)) {
        const divisionIds = [division.id];
        tx.write(DIVISIONS, division.id, division);
        tx.write(GROUPS, String(division.chatId), { divisionIds, language: "he" });
        for (const { account } of division.holdings) tx.write(PEOPLE, String(account.id), { hasDm: true, divisionIds });
      }
    });
  }
  link.close();
  return divisions.map(({ holdings }) => holdings.map(({ account }) => account));
}
