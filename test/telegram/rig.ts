import { pino } from "pino";
import { onTestFinished, vi } from "vitest";
import { BotApiServer, type Chat } from "../../src/playground/bot-api-server.js";
import type { Outgoing } from "../../src/store/outgoing.js";
import type { Transaction } from "../../src/store/transaction.js";
import type { Application } from "../../src/telegram/application.js";
import { type BotOptions, runBot } from "../../src/telegram/run-bot.js";
import { openStore } from "../store/open-store.js";
import { startRedis } from "../support/redis.js";
import { TALLY, tallyApplication } from "./tally.js";

export const TOKEN = "4242:secret-token";
export const QUICK = { leaseMs: 400, pollMs: 15, retryMs: 10, longestPauseMs: 100, stopGraceMs: 500 };

export const texts = (chat: Chat) => chat.botMessages.map(({ text }) => text);
export const message = (text: string): Outgoing => ({ kind: "message", text });
export const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

/** A Redis and a Bot API for one test, with two people who have opened their DMs. No bot runs yet. */
export async function createRig(redisSettings = {}) {
  const redis = await startRedis(redisSettings);
  const server = await BotApiServer.start({ token: TOKEN });
  onTestFinished(async () => {
    await server.close();
    await redis.stop();
  });
  const { store } = await openStore(redis.url);
  const [dana, yossi] = [server.person("Dana"), server.person("Yossi")];
  for (const person of [dana, yossi]) person.start();
  server.backend.updates.dropAll();
  const logs: string[] = [];

  return {
    ...{ redis, server, dana, yossi, logs },
    write: (work: (tx: Transaction) => unknown) => store.transact(async (tx) => work(tx)),
    send: (chat: { id: number }, ...all: Outgoing[]) =>
      store.transact(async (tx) => all.map((outgoing) => tx.send(chat.id, outgoing))),
    async tally(chat: Chat) {
      const read = await store.transact((tx) => tx.read(TALLY, String(chat.id)));
      return read.repeated ? undefined : read.value;
    },
    calls: (method: string) => server.calls.filter((call) => call.method === method),
    unconfirmed: () => server.backend.updates.peek().length,
    async start(changes: Partial<Application> = {}, options: Partial<BotOptions> = {}) {
      const bot = await runBot({
        token: TOKEN,
        apiRoot: server.url,
        redisUrl: redis.url,
        application: tallyApplication(changes),
        logger: pino({ level: "debug" }, { write: (line) => logs.push(line) }),
        ...options,
        tuning: { ...QUICK, ...options.tuning },
      });
      onTestFinished(() => bot.abandon());
      return bot;
    },
  };
}

/** A promise that the test resolves. */
export function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { opened, open };
}
