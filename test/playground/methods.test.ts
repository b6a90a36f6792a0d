import { InputFile } from "grammy";
import { expect, test } from "vitest";
import { picture } from "./small-bot.js";
import { refusal, stage } from "./stage.js";

const keyboard = (rows, columns, callback_data = "x") => ({
  reply_markup: { inline_keyboard: Array(rows).fill(Array(columns).fill({ text: "x", callback_data })) },
});

test("each size is accepted at its limit and refused just past it", async () => {
  const { api, family } = await stage();
  const send = (text, options = {}) => api.sendMessage(family.id, text, { parse_mode: "HTML", ...options });
  const sizes = {
    "message is too long": (extra) => send(`<b>${"&amp;".repeat(4096 + extra)}</b>`),
    "message caption is too long": (extra) =>
      api.sendDocument(family.id, new InputFile(Buffer.from("x")), { caption: "א".repeat(1024 + extra) }),
    BUTTON_DATA_INVALID: (extra) => send("x", keyboard(1, 1, "א".repeat(32) + "x".repeat(extra))),
    "reply markup is too long": (extra) => send("x", keyboard(100 + extra, 1)),
    "reply markup": (extra) => send("x", keyboard(1, 8 + extra)),
    ENTITIES_TOO_LONG: (extra) => send("<b>x</b> ".repeat(100 + extra)),
    PHOTO_INVALID_DIMENSIONS: (extra) => api.sendPhoto(family.id, new InputFile(picture(10, 200 + extra))),
    BOT_COMMAND_INVALID: (extra) => api.setMyCommands([{ command: "x".repeat(32 + extra), description: "x" }]),
    BOT_DESC_INVALID: (extra) => api.setMyDescription("א".repeat(512 + extra)),
    BOT_SHARETEXT_INVALID: (extra) => api.setMyShortDescription("א".repeat(120 + extra)),
  };
  for (const [reason, call] of Object.entries(sizes)) {
    expect(await refusal(call(0)), reason).toBe("accepted");
    expect(await refusal(call(1))).toContain(`400 Bad Request: ${reason}`);
  }
  expect(await refusal(send("<b> </b>\u200f"))).toContain("message text is empty");
  expect(await refusal(api.sendPhoto(family.id, new InputFile(Buffer.alloc(99))))).toContain("IMAGE_PROCESS_FAILED");
});

test("a DM is closed until the person writes, while he blocks the bot, and once he is gone", async () => {
  const { api, dana, heard } = await stage();
  const write = () => refusal(api.sendMessage(dana.id, "שלום"));
  expect(await write()).toBe("403 Forbidden: bot can't initiate conversation with a user");
  dana.start();
  expect(await write()).toBe("accepted");
  dana.block();
  expect(await write()).toBe("403 Forbidden: bot was blocked by the user");
  dana.start();
  expect(await write()).toBe("accepted");
  dana.deleteAccount();
  expect(await write()).toBe("403 Forbidden: user is deactivated");
  const events = (await heard()).map((update) => update.message?.text ?? update.my_chat_member.new_chat_member.status);
  expect(events).toEqual(["/start", "kicked", "member", "/start"]);
  expect(await refusal(api.sendMessage(5, "שלום"))).toBe("400 Bad Request: chat not found");
});

test("a group is closed before the bot is added, after it is removed, and once it is deleted", async () => {
  const { server, api, dana } = await stage();
  const group = server.group("בניין", { members: [dana], kind: "basic" });
  const write = () => refusal(api.sendMessage(group.id, "שלום"));
  expect(await write()).toContain("403 Forbidden: bot is not a member");
  group.addBot().removeBot();
  expect(await write()).toContain("403 Forbidden: bot was kicked");
  group.addBot();
  expect(await write()).toBe("accepted");
  group.delete();
  expect(await write()).toContain("group chat was deleted");
});

test("an edit must change something, in a message of the bot's that still exists", async () => {
  const { api, dana, family } = await stage();
  const { message_id } = await api.sendMessage(family.id, "א ב", keyboard(1, 1));
  const edit = (id, text) => refusal(api.editMessageText(family.id, id, text, keyboard(1, 1)));
  expect(await edit(message_id, "א\tב ")).toContain("message is not modified");
  await api.editMessageReplyMarkup(family.id, message_id);
  expect(family.botMessages).toMatchObject([{ text: "א ב", buttons: [] }]);
  expect(await edit(dana.say(family, "שלי").id, "x")).toContain("message can't be edited");
  dana.delete(family.botMessages[0]);
  expect(await edit(message_id, "x")).toContain("message to edit not found");
  const reply = (options) => api.sendMessage(family.id, "x", { reply_parameters: { message_id, ...options } });
  expect(await refusal(reply({}))).toContain("message to be replied not found");
  expect(await refusal(reply({ allow_sending_without_reply: true }))).toBe("accepted");
});

test("only an admin bot deletes others' messages, and only Telegram's emoji are reactions", async () => {
  const { api, yossi, family } = await stage();
  const message = yossi.say(family, "2,100,000");
  const react = (emoji) => refusal(api.setMessageReaction(family.id, message.id, [{ type: "emoji", emoji }]));
  expect([await react("👍"), await react("✅")]).toEqual(["accepted", "400 Bad Request: REACTION_INVALID"]);
  expect(await refusal(api.deleteMessage(family.id, message.id))).toContain("message can't be deleted");
  expect(family.current(message).reaction).toBe("👍");
  family.addBot({ admin: true });
  await api.deleteMessage(family.id, message.id);
  expect(family.current(message)).toBeUndefined();
});

test("a tap is answered once, briefly, in time, and with no link but a start link", async () => {
  const { server, api, dana, family, heard } = await stage();
  await api.sendMessage(family.id, "x", keyboard(1, 1));
  const taps = [dana.tapData(family.botMessages[0], "forged"), dana.tap(family.botMessages[0], "x")];
  const [first, second] = (await heard()).map((update) => update.callback_query);
  const answer = ({ id }, options) => refusal(api.answerCallbackQuery(id, options));
  expect([first.data, second.data]).toEqual(["forged", "x"]);
  expect(await answer(first, { text: "א".repeat(201) })).toContain("MESSAGE_TOO_LONG");
  expect(await answer(first, { url: "https://t.me/other_bot?start=a" })).toContain("URL_INVALID");
  expect(await answer(first, { url: "https://t.me/haluka_bot?start=a:b" })).toContain("URL_INVALID");
  expect(await answer(first, { text: "לא", show_alert: true })).toBe("accepted");
  expect(await answer(first, {})).toContain("query is too old");
  server.expireTaps();
  expect(await answer(second, {})).toContain("query is too old");
  expect(await Promise.all(taps)).toEqual([{ text: "לא", alert: true }, undefined]);
});

test("membership is reported as it stands, unless the group hides it from a bot with no rights", async () => {
  const { server, api, dana, yossi, family } = await stage();
  const status = async (group, { id }) => (await api.getChatMember(group.id, id)).status;
  expect([await status(family, dana), await status(family, yossi)]).toEqual(["creator", "member"]);
  yossi.leave(family);
  expect(await status(family, yossi)).toBe("left");
  const hidden = server.group("בניין", { members: [dana, yossi], admins: [yossi], hiddenMembers: true }).addBot();
  expect(await refusal(status(hidden, yossi))).toContain("CHAT_ADMIN_REQUIRED");
  expect(await status(hidden.addBot({ admin: true }), yossi)).toBe("administrator");
});

test("a Mini App's button needs HTTPS and a DM", async () => {
  const { api, dana, family } = await stage();
  const send = ({ id }, url) =>
    refusal(api.sendMessage(id, "x", { reply_markup: { inline_keyboard: [[{ text: "x", web_app: { url } }]] } }));
  dana.start();
  expect(await send(dana, "https://example.org")).toBe("accepted");
  expect(await send(dana, "http://127.0.0.1")).toContain("Only HTTPS links are allowed");
  expect(await send(family, "https://example.org")).toContain("BUTTON_TYPE_INVALID");
});
