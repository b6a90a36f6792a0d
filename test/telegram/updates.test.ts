import { Composer } from "grammy";
import { expect, test } from "vitest";
import { LIMITS } from "../../src/division/limits.js";
import { DownloadFailed } from "../../src/telegram/application.js";
import { TokenRefused } from "../../src/telegram/telegram.js";
import { createRig, eventually, gate, message, TOKEN, texts } from "./rig.js";
import { tallyApplication } from "./tally.js";

const count = tallyApplication().middleware;
const numbers = (length) => Array.from({ length }, (_, place) => String(place + 1));

/** The tally, with something to do first for one text. */
const before = (text, act) => ({
  async middleware(ctx, next) {
    if (ctx.message?.text === text) await act(ctx);
    await count(ctx, next);
  },
});

test("a burst of 300 updates is handled once each, in its chat's order, and none is taken for a flood", async () => {
  const { start, dana, yossi, unconfirmed } = await createRig();
  const bot = await start();
  for (const text of numbers(300)) dana.say(dana.dm, text);
  yossi.say(yossi.dm, "hello");
  await bot.idle();
  expect(texts(dana.dm)).toEqual(numbers(300).map((text) => `${text} ${text}`));
  expect(texts(yossi.dm)).toEqual(["1 hello"]);
  expect(unconfirmed()).toBe(0);
});

test("an update is confirmed only after its write, while other chats go on", async () => {
  const { start, dana, yossi, server } = await createRig();
  const slow = gate();
  const bot = await start(before("slow", () => slow.opened));
  dana.say(dana.dm, "slow");
  dana.say(dana.dm, "after");
  yossi.say(yossi.dm, "quick");
  await yossi.dm.waitFor("1 quick");
  expect(server.backend.updates.peek()[0].update.message.text).toBe("slow");
  expect(texts(dana.dm)).toEqual([]);
  slow.open();
  await bot.idle();
  expect(texts(dana.dm)).toEqual(["1 slow", "2 after"]);
});

test("a slow update holds up no more than its chat, past Telegram's 100, and outlives a crash", async () => {
  const { start, dana, yossi, redis, unconfirmed } = await createRig();
  const first = await start(before("slow", () => gate().opened));
  dana.say(dana.dm, "slow");
  dana.say(dana.dm, "after");
  for (const text of numbers(150)) yossi.say(yossi.dm, text);
  await yossi.dm.waitFor("150 150");
  await eventually(() => expect(unconfirmed()).toBe(0));
  await first.abandon();

  await (await start()).idle();
  expect(texts(dana.dm)).toEqual(["1 slow", "2 after"]);
  expect(await redis.client.keys("haluka:inbox:*")).toEqual([]);
});

test("a slow update stalls nobody on a server that cuts short a poll repeated within half a second", async () => {
  const { start, dana, yossi, server } = await createRig();
  const { updates } = server.backend;
  const poll = updates.poll.bind(updates);
  let last = { offset: -1, atMs: 0 };
  updates.poll = (offset, limit, timeoutMs) => {
    const tooSoon = offset === last.offset && Date.now() < last.atMs + 500;
    last = { offset, atMs: Date.now() };
    return poll(offset, tooSoon ? 1 : limit, timeoutMs);
  };
  await start(before("slow", () => gate().opened));
  dana.say(dana.dm, "slow");
  for (const text of ["1", "2"]) {
    yossi.say(yossi.dm, text);
    await yossi.dm.waitFor(`${text} ${text}`);
  }
  expect(texts(yossi.dm)).toEqual(["1 1", "2 2"]);
});

test("an update that is delivered again changes nothing, also after a restart", async () => {
  const { start, dana, server } = await createRig();
  const first = await start();
  dana.say(dana.dm, "once");
  await first.idle();
  await first.stop();
  const repeated = server.updates.at(-1);
  dana.say(dana.dm, "newer");
  server.redeliver(repeated);
  await (await start()).idle();
  expect(texts(dana.dm)).toEqual(["1 once", "2 newer"]);
});

test("a tap is answered after its write, and a slow answer does not hold up the chat", async () => {
  const { start, dana, server, tally } = await createRig();
  await start();
  dana.say(dana.dm, "first");
  const shown = await dana.dm.waitFor("1 first");
  expect((await dana.tap(shown, "+"))?.text).toBe("counted 2");
  expect(await tally(dana.dm)).toEqual(["first", "tap"]);

  server.inject({ method: "answerCallbackQuery", hang: true });
  void dana.tap(shown, "+");
  dana.say(dana.dm, "next");
  await dana.dm.waitFor("4 next");
});

test("a tap that is too old to answer still does its work", async () => {
  const { start, dana, server, send, calls } = await createRig();
  const bot = await start();
  await send(dana.dm, message("old"));
  const description = "Bad Request: query is too old and response timeout expired or query ID is invalid";
  server.inject({ method: "answerCallbackQuery", error: { code: 400, description } });
  void dana.tapData(await dana.dm.waitFor("old"), "late");
  await bot.idle();
  expect(texts(dana.dm)).toEqual(["old", "1 late"]);
  expect(calls("answerCallbackQuery")).toHaveLength(1);
});

test("an update that always throws is set aside with an apology, and its text reaches no log", async () => {
  const { start, dana, logs, tally, unconfirmed } = await createRig();
  const bot = await start(
    before("bid 7654321", (ctx) => {
      ctx.tx.send(dana.id, message("half done"));
      throw new Error(`cannot take\n    at ${ctx.message.text} ${TOKEN}:1:1`);
    }),
  );
  dana.say(dana.dm, "bid 7654321");
  dana.say(dana.dm, "next");
  await bot.idle();
  expect(texts(dana.dm)).toEqual(["sorry: failed", "1 next"]);
  expect([await tally(dana.dm), unconfirmed()]).toEqual([["next"], 0]);
  expect(logs.join()).toMatch(/"updateId":\d+.*updates\.test\.ts.*set aside/);
  expect(logs.join()).not.toMatch(/7654321|secret-token/);
});

test("a corrupt record harms only those who read it, even when the apology reads it too", async () => {
  const { start, dana, yossi, redis, logs, unconfirmed } = await createRig();
  await redis.client.set(`haluka:record:tally:${dana.id}`, '{"format":1,"value":[7654321]}');
  const bot = await start({ apologise: (ctx) => count(ctx, async () => {}) });
  dana.say(dana.dm, "mine");
  yossi.say(yossi.dm, "fine");
  await bot.idle();
  expect([texts(dana.dm), texts(yossi.dm), unconfirmed()]).toEqual([[], ["1 fine"], 0]);
  expect(logs.join()).toContain(`"record":"tally:${dana.id}"`);
  expect(logs.join()).not.toContain("7654321");
});

test("a flood gets one warning, and other users do not feel it", async () => {
  const { start, dana, yossi } = await createRig();
  const bot = await start({}, { tuning: { floodBurst: 3, floodPerSecond: 0 } });
  for (const text of numbers(250)) dana.say(dana.dm, text);
  yossi.say(yossi.dm, "calm");
  await bot.idle();
  expect(texts(dana.dm)).toEqual(["1 1", "2 2", "3 3", "sorry: flood"]);
  expect(texts(yossi.dm)).toEqual(["1 calm"]);
});

test("polling outlasts 5xx, 429, 409, time-outs and lost responses", async () => {
  const { start, dana, server, logs } = await createRig();
  const conflict = (description) => ({ error: { code: 409, description } });
  const faults = [
    { error: { code: 502 } },
    { error: { code: 429 } },
    conflict("Conflict: terminated by other getUpdates request"),
    conflict("Conflict: can't use getUpdates method while webhook is active"),
    { hang: true },
    { loseResponse: true },
  ];
  server.inject(({ method }) => (method === "getUpdates" ? faults.shift() : undefined));
  dana.say(dana.dm, "patient");
  const bot = await start({}, { tuning: { longPollSeconds: 0, requestTimeoutMs: 700, retryAfterSecondMs: 10 } });
  await dana.dm.waitFor("1 patient");
  await bot.idle();
  expect([faults, texts(dana.dm)]).toEqual([[], ["1 patient"]]);
  expect(logs.join()).toMatch(/Another process polls.*Another process has set a webhook/s);
  expect(logs.join()).not.toContain("secret-token");
});

test("a wrong token is refused at the start, and a revoked one stops the bot", async () => {
  const { start, server } = await createRig();
  await expect(start({}, { token: "4242:wrong" })).rejects.toBeInstanceOf(TokenRefused);
  server.inject({ method: "getUpdates", error: { code: 401 } });
  expect(await (await start()).stopped).toBeInstanceOf(TokenRefused);
});

test("the bot starts though Telegram fails at first and the menu cannot be registered", async () => {
  const { start, server, dana, logs } = await createRig();
  server.inject({ method: "getMe", error: { code: 500 }, times: 2 });
  const bot = await start({ registerCommands: () => Promise.reject(new Error("no")) });
  dana.say(dana.dm, "hello");
  await bot.idle();
  expect(texts(dana.dm)).toEqual(["1 hello"]);
  expect(logs.join()).toContain("menu was not registered");
});

test("a stop finishes the update in hand and confirms it", async () => {
  const { start, dana, tally, unconfirmed } = await createRig();
  const [entered, slow] = [gate(), gate()];
  const waitAtGate = () => {
    entered.open();
    return slow.opened;
  };
  const bot = await start(before("slow", waitAtGate), { tuning: { stopGraceMs: 20_000 } });
  dana.say(dana.dm, "slow");
  await entered.opened;
  const stopping = bot.stop();
  slow.open();
  await stopping;
  expect([await tally(dana.dm), unconfirmed()]).toEqual([["slow"], 0]);
});

test("files come from the API root, past a passing fault, but not past the size cap or the time-out", async () => {
  const { start, dana, server } = await createRig();
  const composer = new Composer();
  composer.on(":document", async (ctx) => {
    const read = await ctx.download(ctx.msg.document.file_id, LIMITS.fileBytes).then(
      (bytes) => Buffer.from(bytes).toString(),
      (error) => `refused ${error instanceof DownloadFailed}`,
    );
    ctx.tx.send(ctx.chatId, message(read));
  });
  const bot = await start({ middleware: composer.middleware() }, { tuning: { downloadTimeoutMs: 400 } });
  server.inject({ method: "download", error: { code: 502 } });
  dana.sendFile(dana.dm, { name: "a.csv", bytes: "דירה 1" });
  dana.sendFile(dana.dm, { name: "b.csv", bytes: Buffer.alloc(LIMITS.fileBytes + 1) });
  await bot.idle();
  server.inject({ method: "download", hang: true, times: Number.POSITIVE_INFINITY });
  dana.sendFile(dana.dm, { name: "c.csv", bytes: "never" });
  await bot.idle();
  expect(texts(dana.dm)).toEqual(["דירה 1", "refused true", "refused true"]);
});
