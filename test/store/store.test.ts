import { expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { durabilityWarnings } from "../../src/store/durability.js";
import { LAYOUT_FORMAT } from "../../src/store/keys.js";
import { InvalidRecord, NewerFormat } from "../../src/store/record-format.js";
import { freePort, startRedis } from "../support/redis.js";
import { lossyProxy, openStore } from "./open-store.js";

const COUNT = { name: "count", schema: z.int() };
const CACHED = { ...COUNT, cached: true };
const update = (updateId, botId = 1) => ({ botId, updateId });

async function setUp(settings = {}) {
  const redis = await startRedis(settings);
  onTestFinished(() => redis.stop());
  const { store, link } = await openStore(redis.url);
  const read = async (kind, id) => (await store.transact((tx) => tx.read(kind, id))).value;
  return { redis, store, link, read };
}

const increment = (kind) => async (tx) => {
  const next = ((await tx.read(kind, "a")) ?? 0) + 1;
  tx.write(kind, "a", next);
  tx.send(5, { kind: "message", text: String(next) });
  tx.schedule({ kind: "remind", divisionId: "a" }, next);
  return next;
};

test("a transaction sees its own writes, and nobody else does before its end", async () => {
  const { store, read } = await setUp();
  await store.transact(async (tx) => {
    tx.write(COUNT, "a", 1);
    tx.write(COUNT, "b", 2);
    tx.erase(COUNT, "b");
    expect([await tx.read(COUNT, "a"), await tx.read(COUNT, "b")]).toEqual([1, undefined]);
    expect(await read(COUNT, "a")).toBeUndefined();
  });
  expect([await read(COUNT, "a"), await read(COUNT, "b")]).toEqual([1, undefined]);
});

test("an update is written once for each bot, and its id is forgotten in time", async () => {
  const { store, read, redis } = await setUp();
  expect(await store.transact(increment(COUNT), update(7))).toEqual({ repeated: false, value: 1 });
  expect(await store.transact(increment(COUNT), update(7))).toEqual({ repeated: true });
  await store.transact(increment(COUNT), update(6));
  await store.transact(increment(COUNT), update(7, 2));
  expect([await read(COUNT, "a"), await redis.client.xlen("haluka:outbox:5")]).toEqual([3, 3]);
  expect(await redis.client.ttl("haluka:seen:1:0")).toBeGreaterThan(24 * 3600);
});

test("work runs again if a record that it found absent has appeared, and its first effects are gone", async () => {
  const { store, redis } = await setUp();
  await store.transact(async (tx) => {
    const found = await tx.read(COUNT, "rival");
    if (!found) await store.transact(async (other) => other.write(COUNT, "rival", 9));
    tx.send(5, { kind: "message", text: `found ${found}` });
  });
  const queued = await redis.client.xrange("haluka:outbox:5", "-", "+");
  expect(queued.map(([, fields]) => JSON.parse(fields[1]).text)).toEqual(["found 9"]);
});

test("a stale copy never shows: not in a write, a plain read or a thrown error", async () => {
  const { store, read, redis } = await setUp();
  const other = (await openStore(redis.url)).store;
  await store.transact(increment(CACHED));
  await other.transact(increment(CACHED));
  expect((await store.transact(increment(CACHED))).value).toBe(3);
  await other.transact(increment(CACHED));
  expect(await read(CACHED, "a")).toBe(4);
  await other.transact(increment(CACHED));
  await store.transact(async (tx) => expect(await tx.read(CACHED, "a")).toBe(5));
});

test("a copy is not mistaken for a record written after the store lost its last writes", async () => {
  const { store, read, redis } = await setUp();
  await store.transact(async (tx) => tx.write(CACHED, "a", 100));
  await redis.client.flushall();
  await (await openStore(redis.url)).store.transact(async (tx) => tx.write(CACHED, "a", 200));
  expect(await read(CACHED, "a")).toBe(200);
});

test.each([COUNT, CACHED])("500 writers of one record on two replicas all succeed in few runs (%#)", async (kind) => {
  const { store, read, redis } = await setUp({ appendfsync: "no" });
  const stores = [store, (await openStore(redis.url)).store];
  const work = vi.fn(increment(kind));
  const all = await Promise.all(Array.from({ length: 500 }, (_, id) => stores[id % 2].transact(work, update(id))));
  expect(new Set(all.map(({ value }) => value)).size).toBe(500);
  expect(await read(kind, "a")).toBe(500);
  expect(work.mock.calls.length).toBeLessThan(4 * 500);
});

test("one write holds 500 records and 2,000 messages", async () => {
  const { store, redis } = await setUp();
  const ids = Array.from({ length: 500 }, (_, id) => id);
  await store.transact(async (tx) => {
    await Promise.all(ids.map((id) => tx.read(COUNT, String(id))));
    for (const id of ids) {
      tx.write(COUNT, String(id), id);
      for (const text of "abcd") tx.send(id, { kind: "message", text: text.repeat(4000) });
    }
  });
  expect(await redis.client.keys("haluka:record:*")).toHaveLength(500);
  expect(await Promise.all(ids.map((id) => redis.client.xlen(`haluka:outbox:${id}`)))).toEqual(ids.map(() => 4));
});

test.each([
  ["a record that breaks its schema", (tx) => tx.write(COUNT, "b", 0.5), InvalidRecord],
  ["a timer without a time", (tx) => tx.schedule({ kind: "x", divisionId: "a" }, Number.NaN), RangeError],
])("%s stops the whole write", async (_, spoil, type) => {
  const { store, redis } = await setUp();
  await expect(store.transact((tx) => increment(COUNT)(tx).then(() => spoil(tx)))).rejects.toBeInstanceOf(type);
  expect(await redis.client.dbsize()).toBe(0);
});

test.each([
  ["full", async (client) => client.config("SET", "maxmemory", 1), (client) => client.config("SET", "maxmemory", 0)],
  ["read-only", async (client) => client.replicaof("127.0.0.1", await freePort()), (c) => c.replicaof("NO", "ONE")],
])("while Redis is %s a write leaves no trace, and afterwards it happens once", async (_, spoil, mend) => {
  const { store, link, read, redis } = await setUp();
  await store.transact(async (tx) => tx.write(COUNT, "doomed", 1));
  const keys = (await redis.client.keys("*")).sort();
  await spoil(redis.client);
  const writing = store.transact((tx) => {
    tx.erase(COUNT, "doomed");
    return increment(COUNT)(tx);
  }, update(1));
  await vi.waitFor(() => expect(link.available).toBe(false), { timeout: 10_000 });
  expect((await redis.client.keys("*")).sort()).toEqual(keys);
  await mend(redis.client);
  expect(await writing).toEqual({ repeated: false, value: 1 });
  expect([await read(COUNT, "a"), await read(COUNT, "doomed"), link.available]).toEqual([1, undefined, true]);
});

test("a write that itself fills Redis goes in whole", async () => {
  const { store, redis } = await setUp({ maxmemory: "8mb" });
  const text = { name: "text", schema: z.string() };
  await store.transact(async (tx) => {
    for (let id = 0; id < 40; id++) tx.write(text, String(id), "x".repeat(100_000));
    tx.send(5, { kind: "message", text: "last" });
  });
  expect(await redis.client.keys("haluka:record:*")).toHaveLength(40);
  expect(await redis.client.xlen("haluka:outbox:5")).toBe(1);
});

test.each([update(1), undefined])("a write whose reply is lost happens once (%j)", async (cause) => {
  const { read, redis } = await setUp();
  const proxy = await lossyProxy(redis.port);
  const { store } = await openStore(proxy.url);
  proxy.loseReplyTo('"messages"');
  expect(await store.transact(increment(COUNT), cause)).toEqual({ repeated: false, value: 1 });
  expect([proxy.lost, await read(COUNT, "a"), await redis.client.xlen("haluka:outbox:5")]).toEqual([1, 1, 1]);
});

test("a repeated update whose reply is lost is not taken for its first write", async () => {
  const { redis } = await setUp();
  const proxy = await lossyProxy(redis.port);
  const { store } = await openStore(proxy.url);
  await store.transact(increment(COUNT), update(1));
  proxy.loseReplyTo('"messages"');
  expect(await store.transact(increment(COUNT), update(1))).toEqual({ repeated: true });
  expect(proxy.lost).toBe(1);
});

test("a record expires as its kind says", async () => {
  const { store, redis } = await setUp();
  await store.transact(async (tx) => tx.write({ ...COUNT, ttlSeconds: 600 }, "a", 1));
  expect(await redis.client.ttl("haluka:record:count:a")).toBeGreaterThan(500);
});

test("an older record is migrated when read, and a newer one is refused untouched", async () => {
  const { store, read, redis } = await setUp();
  const second = { name: "count", schema: z.string(), migrations: [String] };
  const third = { name: "count", schema: z.array(z.string()), migrations: [String, (text) => [text]] };
  await store.transact(async (tx) => tx.write(COUNT, "first", 1));
  await store.refuseNewerData([COUNT]);
  await store.transact(async (tx) => tx.write(second, "second", "2"));
  expect([await read(third, "first"), await read(third, "second")]).toEqual([["1"], ["2"]]);

  const stored = await redis.client.get("haluka:record:count:second");
  await expect(store.refuseNewerData([COUNT])).rejects.toBeInstanceOf(NewerFormat);
  await expect(read(COUNT, "second")).rejects.toBeInstanceOf(NewerFormat);
  await expect(store.transact(async (tx) => tx.erase(COUNT, "second"))).rejects.toBeInstanceOf(NewerFormat);
  expect(await redis.client.get("haluka:record:count:second")).toBe(stored);
});

test.each([
  [{}, []],
  [{ appendonly: "no" }, [/appendonly yes/]],
  [{ appendfsync: "everysec", "maxmemory-policy": "allkeys-lru" }, [/appendfsync always/, /evict/]],
])("a Redis set to %j gets the warnings that it deserves", async (settings, warnings) => {
  const { link } = await setUp(settings);
  expect(await durabilityWarnings(link.client)).toEqual(warnings.map((pattern) => expect.stringMatching(pattern)));
});

test("the first write raises an earlier layout's number, so that its release refuses the data", async () => {
  const { store, redis } = await setUp();
  await redis.client.hset("haluka:formats", "layout", LAYOUT_FORMAT - 1);
  await store.transact(increment(COUNT));
  expect(await redis.client.hget("haluka:formats", "layout")).toBe(String(LAYOUT_FORMAT));
});
