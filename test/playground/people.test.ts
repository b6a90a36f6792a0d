import { expect, test } from "vitest";
import { refusal, stage } from "./stage.js";

const texts = (updates) => updates.map(({ message }) => message.text ?? message.caption);

test("in privacy mode the bot hears commands and replies to it, and nothing else", async () => {
  const { server, api, dana, family, heard } = await stage();
  await api.sendMessage(family.id, "שלום");
  const file = { name: "a.csv", bytes: "1" };
  for (const text of ["דיבורים", "@haluka_bot היי", "נסו /new", "/new@other_bot", "/new"]) dana.say(family, text);
  dana.sendFile(family, file);
  dana.sendSticker(family);
  dana.sendFile(family, file, { caption: "/appraise" });
  dana.say(family, "תגובה", { replyTo: family.botMessages[0] });
  family.anotherBotSpeaks();
  dana.say(family, "/join");
  dana.say(family, "/join@Haluka_bot");
  expect(texts(await heard())).toEqual(["/new", "/appraise", "תגובה", "/join@Haluka_bot"]);
  server.setPrivacyMode(false);
  dana.say(family, "דיבורים");
  expect(texts(await heard())).toEqual(["דיבורים"]);
});

test("an edit arrives as edited_message", async () => {
  const { dana, heard } = await stage();
  dana.edit(dana.say(dana.dm, "100"), "200");
  const [sent, edited] = await heard();
  expect(edited.edited_message).toMatchObject({ message_id: sent.message.message_id, text: "200" });
});

test("an anonymous admin types as the group but taps as herself", async () => {
  const { api, dana, yossi, family, heard } = await stage();
  await api.sendMessage(family.id, "לוח");
  dana.say(family, "/new", { anonymous: true });
  void dana.tapData(family.botMessages[0], "x");
  const [typed, tapped] = await heard();
  expect(typed.message).toMatchObject({ from: { id: 1087968824 }, sender_chat: { id: family.id } });
  expect(tapped.callback_query.from.id).toBe(dana.id);
  expect(() => yossi.say(family, "/new", { anonymous: true })).toThrow("not an admin");
});

test("only a forum's real topics are threads, and any other id but General's is ignored", async () => {
  const { api, dana, family, heard } = await stage({}, { kind: "forum" });
  const topic = family.createTopic("ירושה");
  dana.say(family, "/new", { topic });
  dana.say(family, "/new", { replyTo: dana.say(family, "בכללי") });
  const [, inTopic, inGeneral] = (await heard()).map(({ message }) => message);
  const write = (message_thread_id) => refusal(api.sendMessage(family.id, "x", { message_thread_id }));
  expect([inTopic.is_topic_message, inGeneral.is_topic_message]).toEqual([true, undefined]);
  expect(await write(inTopic.message_thread_id)).toBe("accepted");
  expect(family.botMessages[0].topic).toBe(topic);
  expect(await write(1)).toContain("message thread not found");
  family.deleteTopic(topic);
  expect([await write(topic), await write(inGeneral.message_thread_id)]).toEqual(["accepted", "accepted"]);
  expect(family.botMessages.slice(-2).map((message) => message.topic)).toEqual([undefined, undefined]);
});

test("an upgraded group has a new id, which the bot may hear from before the notice", async () => {
  const { api, dana, family, heard } = await stage({}, { kind: "basic" });
  const { oldId, sendNotice } = family.upgrade({ lateNotice: true });
  dana.say(family, "/status");
  sendNotice();
  expect((await heard()).map(({ message, my_chat_member }) => message ?? my_chat_member)).toMatchObject([
    { chat: { id: family.id }, old_chat_member: { status: "left" }, new_chat_member: { status: "member" } },
    { chat: { id: family.id, type: "supergroup" }, text: "/status" },
    { chat: { id: oldId }, migrate_to_chat_id: family.id },
    { chat: { id: family.id }, migrate_from_chat_id: oldId },
  ]);
  await expect(api.sendMessage(oldId, "x")).rejects.toMatchObject({ parameters: { migrate_to_chat_id: family.id } });
});
