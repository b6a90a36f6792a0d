import { once } from "node:events";
import { createServer, request } from "node:http";
import type { AddressInfo } from "node:net";
import { pino } from "pino";
import { createApplication } from "../../src/bot/index.js";
import { CATALOGUE } from "../../src/jobs/catalogue.js";
import { BotApiServer } from "../../src/playground/bot-api-server.js";
import { RECORD_KINDS } from "../../src/store/records.js";
import { CannotListen } from "../../src/telegram/http.js";
import { runBot } from "../../src/telegram/run-bot.js";
import { freePort, startRedis } from "../support/redis.js";
import { journalled, openJournal } from "./journal.js";

export const TOKEN = "424242:simulation-secret";
const TUNING = {
  ...{ leaseMs: 80, pollMs: 15, retryMs: 3, longestPauseMs: 20, retryAfterSecondMs: 3 },
  ...{ requestTimeoutMs: 400, uploadTimeoutMs: 400 },
};
/** As much of a 1 × 1 PNG as the Bot API looks at. */
export const PNG_HEADER = Buffer.from("iVBORw0KGgoAAAANSUhEUgAAAAEAAAAB", "base64");

/** Jobs run in this process. A drawing is replaced by all that it was given, for the privacy check to read. */
const JOBS = {
  async run(name, input) {
    const { lane, load } = CATALOGUE[name];
    return lane === "draw" ? Buffer.concat([PNG_HEADER, Buffer.from(JSON.stringify(input))]) : (await load())(input);
  },
  async close() {},
};

/** grammY keeps an HTTP agent for every API address it has met, so a new port for each seed would read as a leak. */
const spareApiPorts: number[] = [];

async function startApi(now) {
  try {
    return await BotApiServer.start({ token: TOKEN, now, port: spareApiPorts.pop() });
  } catch (error) {
    if (error.code !== "EADDRINUSE") throw error;
    return startApi(now);
  }
}

/** A Redis, a Bot API, and the bot: one that polls, or two replicas behind a balancer. */
export class Deployment {
  redis;
  api;
  replicas = [];
  logs: string[] = [];
  nowMs = Date.parse("2027-01-12T10:00:00Z");
  /** Called wherever a fault can fall in the middle of the bot's work. */
  onMoment = () => {};
  private requests = 0;
  private readonly balancer = createServer((incoming, response) => {
    const replica = this.replicas[this.requests++ % this.replicas.length];
    if (!replica) return void response.writeHead(502).end();
    const { url: path, method, headers } = incoming;
    const forwarded = request({ host: "127.0.0.1", port: replica.port, path, method, headers, agent: false });
    forwarded.on("response", (answer) => response.writeHead(answer.resume().statusCode).end());
    forwarded.on("error", () => response.destroy());
    incoming.pipe(forwarded);
  });

  constructor(readonly byWebhook) {}

  async start() {
    // Redis hands each write to the kernel before it replies, so kill -9 loses nothing even without a sync.
    this.redis = await startRedis({ appendfsync: "no" });
    await openJournal(this.redis.client);
    this.api = await startApi(() => this.nowMs);
    if (this.byWebhook) await once(this.balancer.listen(0, "127.0.0.1"), "listening");
    await this.addReplica();
    if (this.byWebhook) await this.addReplica();
  }

  async addReplica() {
    const port = this.byWebhook ? await freePort() : undefined;
    const url = port && `http://127.0.0.1:${(this.balancer.address() as AddressInfo).port}/updates`;
    try {
      const bot = await runBot({
        token: TOKEN,
        apiRoot: this.api.url,
        redisUrl: this.redis.url,
        application: journalled(createApplication({ jobs: JOBS }), () => this.onMoment()),
        recordKinds: RECORD_KINDS,
        logger: pino({ level: "trace", base: null, timestamp: false }, { write: (line) => this.logs.push(line) }),
        clock: () => this.nowMs,
        tuning: TUNING,
        webhook: port && { url, secret: "webhook-secret", host: "127.0.0.1", port },
      });
      this.replicas.push({ bot, port });
    } catch (error) {
      // Another process took the port in between.
      if (!(error instanceof CannotListen)) throw error;
      await this.addReplica();
    }
  }

  async dropReplica(index) {
    await this.replicas.splice(index, 1)[0]?.bot.abandon();
  }

  async close() {
    while (this.replicas.length > 0) await this.dropReplica(0);
    await this.api?.close();
    if (this.api) spareApiPorts.push(Number(new URL(this.api.url).port));
    this.balancer.close().closeAllConnections();
    await this.redis?.stop();
  }
}
