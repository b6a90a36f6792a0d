import { readFileSync } from "node:fs";
import { pino } from "pino";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { createApplication } from "../../src/bot/index.js";
import { pagesFor } from "../../src/cli/pages.js";
import { createJobs } from "../../src/jobs/jobs.js";
import { BotApiServer } from "../../src/playground/bot-api-server.js";
import { RECORD_KINDS } from "../../src/store/records.js";
import { runBot } from "../../src/telegram/run-bot.js";
import { Member } from "./member.js";
import { freePort, startRedis } from "./redis.js";

const TOKEN = "424242:scenario-secret";
const ONE_PIXEL = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);
/** Refusals that a correct bot meets in the ordinary course of things. */
const HARMLESS =
  /message is not modified|message can't be deleted|message to delete not found|terminated by other getUpdates/;

export const fixture = (path) => readFileSync(new URL(`../fixtures/${path}`, import.meta.url));
export const caseNamed = (name) => JSON.parse(fixture(`cases/${name}.json`).toString());

/** The real bot, a real Redis and the local Bot API, with a clock that a test can move. */
export class Stage {
  redis;
  api;
  bot;
  jobs;
  logs: string[] = [];
  /** A Tuesday at noon in Israel. */
  nowMs = 0;
  /** Refusals that this test brings about on purpose. */
  expectedRefusals: RegExp | undefined;
  /** Drawing takes most of a scenario's time, so it is real only where a test asks. */
  pictures: "blank" | "real" | "broken" = "blank";

  /** Where the private page is served, for a stage that has one. */
  site;

  async reset() {
    await this.redis.client.flushall();
    Object.assign(this, { logs: [], nowMs: Date.parse("2027-01-12T10:00:00Z"), pictures: "blank" });
    this.expectedRefusals = undefined;
    this.api = await BotApiServer.start({ token: TOKEN, now: () => this.nowMs, plainMiniApps: true });
    await this.start();
  }

  async start() {
    const run = async (name, input) => {
      if (!name.startsWith("draw") || this.pictures === "real") return this.jobs.run(name, input);
      if (this.pictures === "broken") throw new Error("The drawing failed");
      return ONE_PIXEL;
    };
    const jobs = { run, close: async () => {} };
    const listening = this.site && { host: "127.0.0.1", port: Number(new URL(this.site.url).port) };
    this.bot = await runBot({
      pages: this.site && (await pagesFor(jobs, { site: this.site, listening })),
      token: TOKEN,
      apiRoot: this.api.url,
      redisUrl: this.redis.url,
      application: createApplication({ jobs }),
      recordKinds: RECORD_KINDS,
      logger: pino({ level: "trace" }, { write: (line) => this.logs.push(line) }),
      clock: () => this.nowMs,
      tuning: { leaseMs: 1_000, pollMs: 100, retryMs: 5, retryAfterSecondMs: 5 },
    });
  }

  /** Drops the bot without warning, and starts another on the same data. */
  async restart() {
    await this.bot.abandon();
    await this.start();
    await this.settle();
  }

  settle() {
    return this.bot.idle();
  }

  async advance({ hours = 0, minutes = 0 }) {
    this.nowMs += (hours * 60 + minutes) * 60_000;
    await this.settle();
  }

  person(name, options = {}) {
    return new Member(this, this.api.person(name, options));
  }

  /** A group with the bot in it, in privacy mode and without admin rights. */
  async group(members: Member[], { title = "המשפחה", ...options } = {}) {
    const group = this.api.group(title, { members, ...options }).addBot();
    for (const member of members) member.group = group;
    await this.settle();
    return group;
  }

  /** Every value in Redis, as text. */
  async stored() {
    const { client } = this.redis;
    const read = {
      string: (key) => client.get(key),
      hash: (key) => client.hgetall(key),
      stream: (key) => client.xrange(key, "-", "+"),
    };
    const values = (await client.keys("*")).map(async (key) => [key, await read[await client.type(key)]?.(key)]);
    return JSON.stringify(await Promise.all(values));
  }

  /** Whatever a scenario did, Telegram refused nothing and the bot logged no fault, unless the test meant it to. */
  async finish() {
    await this.bot.stop();
    await this.api.close();
    const refusals = this.api.calls
      .filter(({ outcome, injected }) => outcome === "refused" && !injected)
      .map(({ method, error }) => `${method}: ${error.description}`);
    const unexpected = (text) => !HARMLESS.test(text) && !this.expectedRefusals?.test(text);
    expect(refusals.filter(unexpected)).toEqual([]);
    expect(this.logs.filter((line) => JSON.parse(line).level >= 50 && unexpected(line))).toEqual([]);
  }
}

/** Gives each test of a file an empty stage. */
export function useStage({ withPage = false } = {}) {
  const stage = new Stage();
  beforeAll(async () => {
    stage.redis = await startRedis({ appendfsync: "everysec" });
    stage.jobs = createJobs();
    if (withPage) stage.site = { url: `http://127.0.0.1:${await freePort()}`, hasMiniApp: true };
  });
  beforeEach(() => stage.reset());
  afterEach(() => stage.finish());
  afterAll(() => Promise.all([stage.jobs.close(), stage.redis.stop()]));
  return stage;
}
