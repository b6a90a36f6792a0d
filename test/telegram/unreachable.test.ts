import { expect, test } from "vitest";
import { createRig, eventually, message, texts } from "./rig.js";

test.each([
  [403, "Forbidden: bot was blocked by the user"],
  [403, "Forbidden: user is deactivated"],
  [403, "Forbidden: bot can't initiate conversation with a user"],
  [400, "Bad Request: chat not found"],
  [403, "Forbidden: bot was kicked from the supergroup chat"],
  [403, "Forbidden: bot is not a member of the supergroup chat"],
  [403, "Forbidden: the group chat was deleted"],
])("after %i %s a chat's messages wait, are reported once, and go out on its return", async (code, description) => {
  const { start, send, dana, yossi, server } = await createRig();
  const bot = await start();
  server.inject({ chat: dana, error: { code, description } });
  await send(dana.dm, message("first"), { ...message("result"), reportTo: String(yossi.id) });
  await bot.idle();
  await send(dana.dm, message("later"));
  await bot.idle();
  expect([texts(dana.dm), texts(yossi.dm)]).toEqual([[], [`cannot reach ${dana.id}`]]);
  dana.say(dana.dm, "back");
  await bot.idle();
  expect(texts(dana.dm)).toEqual(["first", "result", "later", "1 back"]);
});

test("a message that joins a waiting chat is reported, and is not reported again by a vain resume", async () => {
  const { start, send, write, dana, yossi } = await createRig();
  const bot = await start();
  dana.block();
  await send(dana.dm, message("first"));
  await bot.idle();
  expect(texts(yossi.dm)).toEqual([]);
  await send(dana.dm, { ...message("result"), reportTo: String(yossi.id) });
  await bot.idle();
  await write((tx) => tx.resume(dana.id));
  await bot.idle();
  expect(texts(yossi.dm)).toEqual([`cannot reach ${dana.id}`]);
});

test("a return that overtakes Telegram's refusal is not missed", async () => {
  const { start, send, write, dana, server, redis } = await createRig();
  const bot = await start();
  server.inject({
    chat: dana,
    delayMs: 400,
    error: { code: 403, description: "Forbidden: bot was blocked by the user" },
  });
  await send(dana.dm, message("result"));
  await eventually(async () => expect(await redis.client.hlen("haluka:chat-leases")).toBe(1));
  await write((tx) => tx.resume(dana.id));
  await bot.idle();
  expect(texts(dana.dm)).toEqual(["result"]);
});

test("messages do not wait for ever", async () => {
  const { start, send, dana, redis } = await createRig();
  dana.block();
  await send(dana.dm, message("secret"));
  await start({}, { tuning: { unreachableMs: 50 } });
  await eventually(async () => expect(await redis.client.keys("haluka:[oc]*")).toEqual([]));
});

test("a muted bot keeps its messages until it may speak", async () => {
  const { start, send, dana, server } = await createRig();
  const description = "Bad Request: not enough rights to send text messages to the chat";
  server.inject({ chat: dana, error: { code: 400, description }, times: 5 });
  await send(dana.dm, message("<b>kept</b>"));
  await (await start()).idle();
  expect(dana.dm.botMessages).toMatchObject([{ text: "kept", entities: [{ type: "bold" }] }]);
});

test("a group's messages follow it to its supergroup, where its old message ids touch nothing", async () => {
  const { start, send, dana, server, calls } = await createRig();
  const bot = await start();
  const group = server.group("Family", { members: [dana], kind: "basic" }).addBot();
  await send(group, { kind: "live", slot: "board", text: "old board" });
  await bot.idle();
  const messageId = group.botMessages[0].id;
  const old = { id: group.upgrade({ lateNotice: true }).oldId };
  await send(old, message("first"), { kind: "delete", messageId }, { kind: "edit", messageId, text: "edit" });
  await bot.idle();
  await send(old, { kind: "live", slot: "board", text: "new board", adopt: messageId });
  await bot.idle();
  expect(texts(group)).toEqual(["old board", "first", "edit", `moved from ${old.id}`, "new board"]);
  expect([...calls("deleteMessage"), ...calls("editMessageText")]).toEqual([]);
});

test("an unreachable chat's outbox is capped, and keeps its results, its live messages and the newest", async () => {
  const { start, send, dana, yossi, redis } = await createRig();
  const bot = await start();
  dana.block();
  await send(dana.dm, { ...message("result"), reportTo: String(yossi.id) });
  await bot.idle();
  for (let batch = 0; batch < 30; batch++) {
    const numbers = Array.from({ length: 50 }, (_, index) => batch * 50 + index);
    await send(
      dana.dm,
      ...numbers.flatMap((n) => [message(`note ${n}`), { kind: "live", slot: "board", text: `board ${n}` }]),
    );
    expect(await redis.client.xlen(`haluka:outbox:${dana.id}`)).toBeLessThanOrEqual(500);
  }
  dana.start();
  await bot.idle();
  expect(texts(dana.dm)).toEqual(expect.arrayContaining(["result", "note 1499", "board 1499"]));
});
