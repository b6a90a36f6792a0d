import { expect, test } from "vitest";
import { createRig, eventually, gate, message, texts } from "./rig.js";

const DAY_MS = 86_400_000;
const task = (kind, chat) => ({ kind, divisionId: String(chat.id) });

test("a timer runs once, when the clock reaches it; it can be moved or removed, and outlives a restart", async () => {
  const { start, write, dana } = await createRig();
  let nowMs = 1_800_000_000_000;
  const first = await start({}, { clock: () => nowMs });
  await write((tx) => ["kept", "moved", "removed"].map((kind) => tx.schedule(task(kind, dana), nowMs + DAY_MS)));
  await write((tx) => {
    tx.schedule(task("moved", dana), nowMs + 3 * DAY_MS);
    tx.unschedule(task("removed", dana));
  });
  nowMs += DAY_MS - 1;
  await first.idle();
  expect(texts(dana.dm)).toEqual([]);
  nowMs += 1;
  await first.idle();
  expect(texts(dana.dm)).toEqual(["ran kept"]);
  await first.stop();
  nowMs += 30 * DAY_MS;
  await (await start({}, { clock: () => nowMs })).idle();
  expect(texts(dana.dm)).toEqual(["ran kept", "ran moved"]);
});

test("a task can set its own timer again", async () => {
  const { start, write, dana } = await createRig();
  let nowMs = 0;
  async function runTask(work, again) {
    work.tx.send(dana.id, message(`day ${work.nowMs / DAY_MS}`));
    work.tx.schedule(again, work.nowMs + DAY_MS);
  }
  await write((tx) => tx.schedule(task("daily", dana), 0));
  const bot = await start({ runTask }, { clock: () => nowMs });
  for (; nowMs < 3 * DAY_MS; nowMs += DAY_MS) await bot.idle();
  expect(texts(dana.dm)).toEqual(["day 0", "day 1", "day 2"]);
});

test("a timer that is removed while it runs has no effect", async () => {
  const { start, write, dana } = await createRig();
  async function runTask({ tx }, running) {
    await write((other) => other.unschedule(running));
    tx.send(dana.id, message("too late"));
  }
  await write((tx) => tx.schedule(task("deadline", dana), 0));
  await (await start({ runTask })).idle();
  expect(texts(dana.dm)).toEqual([]);
});

test("a failing task blocks no other, and is kept until it succeeds", async () => {
  const { start, write, dana } = await createRig();
  let broken = true;
  async function runTask({ tx }, { kind }) {
    if (kind === "solve" && broken) throw new Error("no");
    tx.send(dana.id, message(kind));
  }
  await write((tx) => ["solve", "remind"].map((kind, dueMs) => tx.schedule(task(kind, dana), dueMs)));
  await (await start({ runTask })).idle();
  expect(texts(dana.dm)).toEqual(["remind"]);
  broken = false;
  await dana.dm.waitFor("solve");
});

test("a long task stays with its replica while that lives, and passes on when it dies", async () => {
  const { start, write, dana, redis } = await createRig();
  const entered = gate();
  function runTask() {
    entered.open();
    return gate().opened;
  }
  await write((tx) => tx.schedule(task("solve", dana), 0));
  const first = await start({ runTask }, { tuning: { leaseMs: 1_000 } });
  await entered.opened;
  const leaseEndMs = async () => Number((await redis.client.hvals("haluka:timer-leases"))[0].split(" ")[1]);
  const firstEndMs = await leaseEndMs();
  const second = await start();
  await eventually(async () => expect(await leaseEndMs()).toBeGreaterThan(firstEndMs + 1_100));
  expect(texts(dana.dm)).toEqual([]);
  await first.abandon();
  await second.idle();
  expect(texts(dana.dm)).toEqual(["ran solve"]);
});
