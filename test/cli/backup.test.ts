import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { backup, restore } from "../../src/cli/backup.js";
import { DIALOGUES } from "../../src/store/records.js";
import { openStore } from "../store/open-store.js";
import { openPrivate, redisPid, scratchFolder, socketIn } from "../store/private-folder.js";
import { createRig, message, texts } from "../telegram/rig.js";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

async function setUp() {
  const rig = await createRig();
  vi.stubEnv("REDIS_URL", rig.redis.url);
  const printed = vi.spyOn(console, "log").mockImplementation(() => {});
  await rig.write((tx) => tx.write(DIALOGUES, "1", "שלום"));
  const stored = async () => JSON.parse(await rig.redis.client.get("haluka:record:dialogue:1"));
  return { ...rig, printed, stored, file: join(scratchFolder(), "backup.json") };
}

test("a backup of a running bot brings back records, timers, live messages and waiting ones", async () => {
  const { start, write, send, dana, yossi, redis, file, stored } = await setUp();
  let nowMs = 0;
  const first = await start({}, { clock: () => nowMs });
  dana.say(dana.dm, "a");
  await first.idle();
  yossi.block();
  await send(dana.dm, { kind: "live", slot: "board", text: "board" });
  await send(yossi.dm, message("waiting 1"), message("waiting 2"));
  await write((tx) => tx.schedule({ kind: "deadline", divisionId: String(dana.id) }, 1_800_000_000_000));
  await first.idle();
  const before = await stored();
  await backup(file, {});
  expect(statSync(file).mode & 0o777).toBe(0o600);
  await first.stop();

  await redis.client.flushall();
  await restore(file, {});
  expect(await stored()).toEqual({ ...before, revision: expect.not.stringMatching(before.revision) });
  expect(await redis.client.ttl("haluka:record:dialogue:1")).toBeGreaterThan(0);
  const second = await start({}, { clock: () => nowMs });
  dana.say(dana.dm, "b");
  yossi.start();
  await send(dana.dm, { kind: "live", slot: "board", text: "edited" });
  await second.idle();
  nowMs = 1_800_000_000_000;
  await second.idle();
  expect(texts(dana.dm)).toEqual(["1 a", "edited", "2 b", "ran deadline"]);
  expect(texts(yossi.dm)).toEqual(["waiting 1", "waiting 2", "1 /start"]);
});

test("neither a file nor stored data is overwritten without --force", async () => {
  const { write, file, stored, printed, redis } = await setUp();
  writeFileSync(file, "precious", { mode: 0o644 });
  await expect(backup(file, {})).rejects.toThrow("--force");
  expect(readFileSync(file, "utf8")).toBe("precious");
  await backup(file, { force: true });
  expect(statSync(file).mode & 0o777).toBe(0o600);

  await restore(file, {});
  expect(printed).toHaveBeenLastCalledWith(expect.stringContaining("already matches"));
  await write((tx) => ["1", "2"].map((id) => tx.write(DIALOGUES, id, "later")));
  await redis.client.set("another-program", "its own");
  await expect(restore(file, {})).rejects.toThrow(/records: 2.*--force/);
  expect((await stored()).value).toBe("later");
  await restore(file, { force: true });
  expect((await stored()).value).toBe("שלום");
  expect(await redis.client.mget("haluka:record:dialogue:2", "another-program")).toEqual([null, "its own"]);
});

test.each([
  ["cut short", (text) => text.slice(0, -20), "not a whole"],
  ["with a key that is not ours", (text) => text.replace("haluka:formats", "formats"), "not a whole"],
  ["in a newer layout", (text) => text.replace(/"format":\d+/, '"format":99'), "newer version"],
  ["with a newer record", (text) => text.replace(/\\"format\\":\d+/, '\\"format\\":99'), "newer version"],
])("a backup %s is refused even with --force, and nothing changes", async (_, spoil, words) => {
  const { file, stored } = await setUp();
  await backup(file, {});
  const before = await stored();
  writeFileSync(file, spoil(readFileSync(file, "utf8")));
  await expect(restore(file, { force: true })).rejects.toThrow(words);
  expect(await stored()).toEqual(before);
});

test("a restore changes nothing in a Redis that is full or holds newer data", async () => {
  const { file, stored, redis } = await setUp();
  await backup(file, {});
  const before = await stored();
  await redis.client.config("SET", "maxmemory", 1);
  await expect(restore(file, { force: true })).rejects.toThrow("full or read-only");
  await redis.client.config("SET", "maxmemory", 0);
  await redis.client.hset("haluka:formats", "record:dialogue", 99);
  await expect(restore(file, { force: true })).rejects.toThrow("newer version");
  expect(await stored()).toEqual(before);
});

test("a stopped bot's private Redis is started for a backup or a restore, and stopped again", async () => {
  const { file } = await setUp();
  await backup(file, {});
  const dataDir = scratchFolder();
  vi.stubEnv("REDIS_URL", "");
  vi.stubEnv("DATA_DIR", dataDir);
  await expect(backup(`${file}.2`, {})).rejects.toThrow("no data");
  await restore(file, {});
  await backup(`${file}.2`, {});
  expect(readFileSync(`${file}.2`, "utf8")).toContain("שלום");
  expect(await redisPid(socketIn(dataDir))).toBeUndefined();

  const redis = await openPrivate(dataDir);
  onTestFinished(() => redis.close());
  await backup(`${file}.3`, {});
  const { store } = await openStore(redis.address);
  expect((await store.transact((tx) => tx.read(DIALOGUES, "1"))).value).toBe("שלום");
});
