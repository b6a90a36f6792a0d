import { interleaved, quantile, row } from "./figures.js";

const ROUNDS = 5;
const ROUND_TAPS = 2_500;
const OFFER_SECONDS = 2.5;

/** Taps a second, and the time from tap to edit, beside the two baselines. */
export async function measureSpeed(contenders, haluka) {
  const accounts = haluka.owners.flat();
  const baselines = [await contenders.baseline("plain", accounts), await contenders.baseline("concurrent", accounts)];
  const [plain, concurrent] = baselines;
  const bots = [haluka, ...baselines];
  for (const { driver } of bots) await driver.saturate(accounts.length);

  const [ours, plains, concurrents] = await interleaved(ROUNDS, bots, ({ driver }) => driver.saturate(ROUND_TAPS));
  const rows = [
    row("taps a second : baseline", ours, plains, { least: 0.7 }),
    row("taps a second : concurrent baseline", ours, concurrents),
  ];
  for (const capacity of ours < plains ? [plains, ours] : [plains]) {
    const perSecond = Math.round(capacity / 2);
    const p99s = await interleaved(ROUNDS, [haluka, plain, concurrent], async ({ driver }) =>
      quantile(await driver.offer(Math.min(perSecond * OFFER_SECONDS, accounts.length), perSecond), 0.99),
    );
    rows.push(
      row(`p99 ms at ${perSecond} a second : baseline`, p99s[0], p99s[1], { most: 3 }),
      row(`p99 ms at ${perSecond} a second : concurrent baseline`, p99s[0], p99s[2]),
    );
  }
  await Promise.all(baselines.map((bot) => bot.stop()));
  return rows;
}
