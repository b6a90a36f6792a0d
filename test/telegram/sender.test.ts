import { expect, test } from "vitest";
import { createRig, eventually, gate, message, texts } from "./rig.js";

const live = (text, more = {}) => ({ kind: "live", slot: "board", text, ...more });
const attachment = (kind) => ({ kind: "attachment", attachment: { kind, language: "he" } });
const refusal = (code, description) => ({ error: { code, description } });
const buttons = [[{ text: "go", callback_data: "go" }]];

async function running(changes = {}, options = {}) {
  const rig = await createRig();
  const bot = await rig.start(changes, options);
  const deliver = async (chat, ...all) => {
    await rig.send(chat, ...all);
    await bot.idle();
  };
  return { ...rig, bot, deliver };
}

test("messages go out as HTML without previews, and leave nothing behind in Redis", async () => {
  const { deliver, dana, calls, redis } = await running();
  await deliver(dana.dm, message("<b>7654321</b>"), message("two"));
  expect(texts(dana.dm)).toEqual(["7654321", "two"]);
  expect(calls("sendMessage")[0].params).toMatchObject({ link_preview_options: { is_disabled: true } });
  expect(await redis.client.keys("haluka:[oc]*")).toEqual([]);
});

test.each([
  ["a 500", { error: { code: 500 }, times: 3 }, ["1", "2", "3"]],
  ["a 429", { error: { code: 429 } }, ["1", "2", "3"]],
  ["a time-out", { hang: true }, ["1", "2", "3"]],
  ["a lost response", { loseResponse: true }, ["1", "2", "2", "3"]],
])("after %s every message arrives, in order", async (_, fault, shown) => {
  const { deliver, dana, server, logs } = await running(
    {},
    { tuning: { requestTimeoutMs: 800, retryAfterSecondMs: 50 } },
  );
  server.inject({ method: "sendMessage", skip: 1, ...fault });
  await deliver(dana.dm, message("1"), message("2"), message("3"));
  expect(texts(dana.dm)).toEqual(shown);
  expect(logs.join()).not.toContain("secret-token");
});

test("a throttled chat is left alone for retry_after, and neither it nor a hanging one delays another", async () => {
  const { send, dana, yossi, server, calls, bot } = await running();
  const third = server.person("Third");
  third.start();
  await bot.idle();
  server.inject({ chat: dana, error: { code: 429, parameters: { retry_after: 600 } } });
  server.inject({ chat: third, hang: true });
  await send(dana.dm, message("throttled"));
  await send(third.dm, message("hanging"));
  await eventually(() => expect(calls("sendMessage").filter(({ chatId }) => chatId === dana.id)).toHaveLength(1));
  dana.say(dana.dm, "more");
  for (const text of ["1", "2", "3"]) {
    await send(yossi.dm, message(text));
    await yossi.dm.waitFor(text);
  }
  expect(calls("sendMessage").filter(({ chatId }) => chatId === dana.id)).toHaveLength(1);
});

test("waiting edits of one slot become one edit, also across other messages and a 429", async () => {
  const { deliver, send, dana, server, calls } = await running();
  await deliver(dana.dm, live("0"));
  server.inject({ method: "editMessageText", error: { code: 429 } });
  await send(dana.dm, live("1"));
  await eventually(() => expect(calls("editMessageText")).toHaveLength(1));
  await deliver(dana.dm, live("2"), message("between"), live("3"), live("4"));
  expect(texts(dana.dm)).toEqual(["4", "between"]);
  expect(calls("editMessageText").map(({ params }) => params.text)).toEqual(["1", "4"]);
});

test("a merged edit is still fresh, or still adopts", async () => {
  const { deliver, dana, calls } = await running();
  await deliver(dana.dm, live("old"), message("other"));
  await deliver(dana.dm, live("1", { fresh: true }), live("2"));
  expect(texts(dana.dm)).toEqual(["other", "2"]);
  expect(calls("editMessageText")).toEqual([]);
  await deliver(dana.dm, live("3", { adopt: dana.dm.botMessages[0].id }), live("4"));
  await deliver(dana.dm, live("5"));
  expect(texts(dana.dm)).toEqual(["5", "2"]);
});

test("a tap on a message that was just replaced edits its replacement", async () => {
  const { deliver, dana } = await running();
  await deliver(dana.dm, live("old"));
  const adopt = dana.dm.botMessages[0].id;
  await deliver(dana.dm, live("new", { fresh: true }));
  await deliver(dana.dm, live("tapped", { adopt }));
  expect(texts(dana.dm)).toEqual(["tapped"]);
});

test("an unchanged edit is a success, and a deleted message is sent afresh", async () => {
  const { deliver, dana } = await running();
  await deliver(dana.dm, live("same"));
  await deliver(dana.dm, live("same"));
  expect(texts(dana.dm)).toEqual(["same"]);
  const [deleted] = dana.dm.botMessages;
  dana.delete(deleted);
  await deliver(dana.dm, live("back"), { kind: "edit", messageId: deleted.id, text: "edit" });
  await deliver(dana.dm, live("edited"));
  expect(texts(dana.dm)).toEqual(["edited", "edit"]);
});

test("closing deletes a live message, or else takes its buttons off", async () => {
  const { deliver, dana, server } = await running();
  const close = { kind: "close", slot: "board" };
  await deliver(dana.dm, live("first", { buttons }), close, live("second", { buttons }));
  expect(texts(dana.dm)).toEqual(["second"]);
  server.inject({ method: "deleteMessage", ...refusal(400, "Bad Request: message can't be deleted") });
  await deliver(dana.dm, close, close, live("third", { buttons }));
  expect(dana.dm.botMessages.map((shown) => [shown.text, shown.buttons.length])).toEqual([
    ["second", 0],
    ["third", 1],
  ]);
});

test("a reply stays in its topic when its message is gone, and reaches the group when its topic is", async () => {
  const { deliver, dana, server } = await running();
  const group = server.group("Family", { members: [dana], kind: "forum" }).addBot();
  const threadId = group.createTopic("Flats");
  await deliver(group, { ...message("reply"), threadId, replyTo: 999 }, { ...message("general"), threadId: 1 });
  expect(group.botMessages.map(({ text, topic }) => [text, topic])).toEqual([
    ["reply", threadId],
    ["general", undefined],
  ]);
  group.deleteTopic(threadId);
  await deliver(group, live("board", { threadId }), { ...attachment("report"), threadId });
  expect(group.botMessages.map(({ text, file }) => file?.name ?? text)).toEqual(["general", "board", "report.txt"]);
});

test("a deletion without the right is tried once, and a reaction is set", async () => {
  const { deliver, dana, server, calls } = await running({ middleware: async () => {} });
  const group = server.group("Family", { members: [dana] }).addBot();
  const said = dana.say(group, "mine");
  await deliver(group, { kind: "delete", messageId: said.id }, { kind: "acknowledge", messageId: said.id });
  expect([calls("deleteMessage").length, group.current(said)?.reaction]).toEqual([1, "👍"]);
});

test("what Telegram refuses goes out in a plainer form, or is skipped, and blocks nothing", async () => {
  const { deliver, dana, logs } = await running();
  const lines = Array.from({ length: 500 }, (_, line) => `line ${line} 2,059,000`);
  const badButtons = [[{ text: "x", callback_data: "x".repeat(65) }]];
  await deliver(dana.dm, { ...message("<b>a &amp; 7654321"), buttons }, { ...message("bare"), buttons: badButtons });
  await deliver(dana.dm, message(""), live("board"));
  await deliver(dana.dm, live("<i>broken"), message(lines.join("\n")));
  expect(texts(dana.dm).slice(0, 3)).toEqual(["a & 7654321", "bare", "broken"]);
  expect(dana.dm.botMessages[0].buttons).toEqual(buttons);
  expect(texts(dana.dm).slice(3).join("\n")).toBe(lines.join("\n"));
  expect(logs.join()).not.toContain("7654321");
});

test("a corrupt entry is skipped", async () => {
  const { deliver, dana, redis } = await running();
  await redis.client.xadd(`haluka:outbox:${dana.id}`, "*", "message", "{");
  await deliver(dana.dm, message("next"));
  expect(texts(dana.dm)).toEqual(["next"]);
});

test("a drawing that fails or hangs gives way to its notice and to what follows", async () => {
  const draw = async (_, { kind }) => {
    if (kind === "broken") throw new Error("no");
    if (kind === "hanging") await gate().opened;
    return kind === "forgotten"
      ? undefined
      : { as: "photo", fileName: "a.png", bytes: Buffer.from("a"), caption: "<b>c" };
  };
  const { deliver, dana } = await running({ draw }, { tuning: { drawingTimeoutMs: 100 } });
  await deliver(dana.dm, ...["broken", "hanging", "forgotten", "chart"].map(attachment), message("end"));
  expect(texts(dana.dm)).toEqual(["no broken", "no hanging", "c", "end"]);
});

test("drawings are made two at a time, and other chats do not wait for them", async () => {
  const pen = gate();
  let begun = 0;
  const draw = async () => {
    begun++;
    await pen.opened;
    return { as: "document", fileName: "a.txt", bytes: Buffer.from("a") };
  };
  const { send, dana, server, bot } = await running({ draw, middleware: async () => {} });
  const owners = Array.from({ length: 8 }, () => server.person("Owner"));
  for (const owner of owners) {
    owner.start();
    await send(owner.dm, attachment("chart"));
  }
  await send(dana.dm, message("meanwhile"));
  await dana.dm.waitFor("meanwhile");
  expect(begun).toBe(2);
  pen.open();
  await bot.idle();
  expect(owners.map(({ dm }) => dm.botMessages.length)).toEqual(owners.map(() => 1));
});
