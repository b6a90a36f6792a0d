import { expect, onTestFinished, test } from "vitest";
import { LAYOUT_FORMAT } from "../../src/store/keys.js";
import { NewerFormat } from "../../src/store/record-format.js";
import { lossyProxy } from "../store/open-store.js";
import { freePort, startRedis } from "../support/redis.js";
import { createRig, eventually, message, texts } from "./rig.js";

const monitoring = { host: "127.0.0.1", port: 0 };
const health = async (bot) => (await fetch(`http://127.0.0.1:${bot.monitoringPort}/healthz`)).status;

test.each([
  ["killed", (redis) => redis.kill(), (redis) => redis.restart()],
  ["full", ({ client }) => client.config("SET", "maxmemory", 1), ({ client }) => client.config("SET", "maxmemory", 0)],
  [
    "read-only",
    async ({ client }) => client.replicaof("127.0.0.1", await freePort()),
    ({ client }) => client.replicaof("NO", "ONE"),
  ],
])("while Redis is %s updates stay unconfirmed, and afterwards each is handled once", async (_, spoil, mend) => {
  const { start, dana, redis, unconfirmed, logs } = await createRig();
  const bot = await start({}, { monitoring });
  dana.say(dana.dm, "before");
  await bot.idle();
  expect(await health(bot)).toBe(200);
  await spoil(redis);
  dana.say(dana.dm, "7654321");
  dana.say(dana.dm, "more");
  await eventually(() => expect(logs.join()).toContain("Redis is unavailable"));
  await eventually(async () => expect(await health(bot)).toBe(503));
  expect([unconfirmed(), texts(dana.dm)]).toEqual([2, ["1 before"]]);
  await mend(redis);
  await bot.idle();
  expect([unconfirmed(), await health(bot)]).toEqual([0, 200]);
  expect(texts(dana.dm)).toEqual(["1 before", "2 7654321", "3 more"]);
  expect(logs.join()).not.toContain("7654321");
});

test("a full Redis still has its messages sent, once", async () => {
  const { start, send, dana, redis } = await createRig();
  await send(dana.dm, { kind: "live", slot: "board", text: "1" }, message("2"));
  await redis.client.config("SET", "maxmemory", 1);
  await (await start()).idle();
  expect(texts(dana.dm)).toEqual(["1", "2"]);
});

test("after a failover and back, the bot goes on from what the other primary wrote", async () => {
  const { start, dana, redis } = await createRig();
  const other = await startRedis({ "repl-diskless-sync-delay": "0" });
  onTestFinished(() => other.stop());
  const bot = await start();
  dana.say(dana.dm, "lost in the failover");
  await bot.idle();
  await other.client.set(
    `haluka:record:tally:${dana.id}`,
    JSON.stringify({ revision: "r".repeat(36), format: 1, value: ["a", "b"] }),
  );
  await redis.client.replicaof("127.0.0.1", other.port);
  dana.say(dana.dm, "next");
  await eventually(async () => expect(await redis.client.info()).toContain("master_link_status:up"));
  await redis.client.replicaof("NO", "ONE");
  await bot.idle();
  expect(texts(dana.dm).at(-1)).toBe("3 next");
});

test.each([
  ["the write", '"messages"'],
  ["the deletion of a sent message", "continue"],
])("when Redis's reply to %s is lost, nothing is repeated or left unsent", async (_, text) => {
  const { start, dana, redis } = await createRig();
  const proxy = await lossyProxy(redis.port);
  const bot = await start({}, { redisUrl: proxy.url });
  dana.say(dana.dm, "a");
  await bot.idle();
  proxy.loseReplyTo(text);
  dana.say(dana.dm, "b");
  dana.say(dana.dm, "c");
  await bot.idle();
  expect([proxy.lost, texts(dana.dm)]).toEqual([1, ["1 a", "2 b", "3 c"]]);
});

test("a bot refuses to start on a newer layout, and one that is running changes nothing more", async () => {
  const { start, dana, redis, logs, unconfirmed } = await createRig();
  await (await start()).idle();
  await redis.client.hset("haluka:formats", "layout", LAYOUT_FORMAT + 1);
  dana.say(dana.dm, "hello");
  await eventually(() => expect(logs.join()).toContain('"reason":"NEWER"'));
  await expect(start()).rejects.toBeInstanceOf(NewerFormat);
  expect([(await redis.client.keys("*")).sort(), unconfirmed()]).toEqual([["haluka:formats", "haluka:uptime"], 1]);
});

test("metrics count what happened, and name nobody", async () => {
  const { start, send, dana, yossi } = await createRig();
  const bot = await start({}, { monitoring });
  dana.say(dana.dm, "hello");
  yossi.deleteAccount();
  await send(yossi.dm, message("hello"));
  await bot.idle();
  const metrics = await (await fetch(`http://127.0.0.1:${bot.monitoringPort}/metrics`)).text();
  expect(metrics.split("\n")).toEqual(
    expect.arrayContaining([
      'haluka_updates_total{outcome="handled"} 1',
      "haluka_chats_waiting 1",
      "haluka_redis_up 1",
    ]),
  );
  expect(metrics).not.toMatch(/hello|Dana/);
});
