import { describe, expect, onTestFinished, test, vi } from "vitest";
import { KEYS } from "../../src/store/keys.js";
import { StagedTransaction } from "../../src/store/staged-transaction.js";
import { bidAndSeal, boardOf, divide, gather, openBidding, RESULT } from "../support/family.js";
import { messageWith, plain, textOf } from "../support/member.js";
import { caseNamed, useStage } from "../support/stage.js";

const stage = useStage();
const FIVE = caseNamed("five-heirs");
const soon = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 });
const results = (group) => group.botMessages.filter(({ text }) => plain(text).includes(RESULT));
const filesIn = (chat) => chat.botMessages.flatMap(({ file }) => file ?? []);

/** Everybody has sealed but one. `sealLast` does not wait for the bot, which may be stuck. */
async function nearlyDone(options = {}) {
  const family = await openBidding(stage, FIVE, options);
  const last = family.owners.at(-1);
  await bidAndSeal(...family.owners.slice(0, -1));
  await last.write(`/bid ${last.bids.join(" ")}`);
  return { ...family, sealLast: () => last.person.say(last.dm, "/seal") };
}

describe("a muted bot", () => {
  test("tells the organiser once which permission it lacks, and posts the result when it may", async () => {
    stage.expectedRefusals = /CHAT_SEND_PLAIN_FORBIDDEN/;
    const { group, organiser, owners, sealLast } = await nearlyDone();
    group.forbid("text");
    sealLast();
    await soon(() => expect(textOf(organiser.dm)).toContain("חסרה לי ההרשאה ״שליחת הודעות״"));
    await soon(() => expect(textOf(owners[1].dm)).toContain("התוצאה שלכם"));
    // A message that is still on its way at a crash may rightly come twice.
    await soon(async () => expect(await stage.redis.client.xlen(KEYS.outbox + organiser.dm.id)).toBe(0));
    await stage.bot.abandon();
    await stage.start();
    expect(results(group)).toEqual([]);

    group.forbid();
    await soon(() => expect(results(group)).toHaveLength(1));
    await stage.settle();
    expect(textOf(organiser.dm).match(/אני לא יכול לכתוב בקבוצה/g)).toHaveLength(1);
    expect(textOf(owners[1].dm)).not.toContain("אני לא יכול לכתוב");
  });

  test.each(["TOPIC_CLOSED", "have no write access to the chat", "USER_BANNED_IN_CHANNEL", "NEVER_SEEN_BEFORE"])(
    "loses nothing to %s, however often it comes",
    async (words) => {
      const { group, organiser, sealLast } = await nearlyDone();
      const error = { code: 400, description: `Bad Request: ${words}` };
      const lift = stage.api.inject({ chat: group, times: Number.POSITIVE_INFINITY, error });
      sealLast();
      await soon(() => expect(stage.api.calls.filter(({ injected }) => injected).length).toBeGreaterThan(8));
      await soon(() => expect(textOf(organiser.dm)).toContain("דבר לא אבד"));
      lift();
      await soon(() => expect(results(group)).toHaveLength(1));
      await stage.settle();
      expect(results(group)[0].buttons.flat()).not.toEqual([]);
      expect(filesIn(group)).toHaveLength(1);
    },
  );
});

describe("a group that forbids files", () => {
  test("hears which permission is missing, and gets the report and the record in a DM", async () => {
    stage.expectedRefusals = /not enough rights to send documents/;
    const { group, organiser, owners } = await divide(stage, FIVE);
    group.forbid("documents");
    expect(await organiser.say("/report")).toContain("״שליחת קבצים״");
    await organiser.say("/release");
    for (const owner of owners) await owner.click("כן, לפרסם");
    expect(textOf(group)).not.toContain("בעוד כמה דקות");
    await owners[2].click("לקבל בשיחה הפרטית");
    expect(Buffer.from(filesIn(owners[2].dm).at(-1).bytes).toString()).toContain(String(owners[0].bids[0]));
  });

  test("cannot be talked into sending a record that was not released", async () => {
    const { group, owners } = await divide(stage, FIVE);
    const [, id] = group.botMessages
      .flatMap(({ buttons }) => buttons.flat())
      .findLast(({ callback_data }) => callback_data)
      .callback_data.split(":");
    const before = filesIn(owners[1].dm).length;
    await owners[1].press(messageWith(group, RESULT), `file:${id}:record`);
    expect(filesIn(owners[1].dm)).toHaveLength(before);
    await owners[1].press(messageWith(group, RESULT), `file:${id}:receipts`);
    expect(filesIn(owners[1].dm)).toHaveLength(before + 1);
  });

  test("gets its result in words when photos are forbidden, and the picture in a DM", async () => {
    stage.expectedRefusals = /not enough rights to send photos/;
    const { group, owners, sealLast } = await nearlyDone();
    group.forbid("photos");
    sealLast();
    await stage.settle();
    expect(results(group)).toHaveLength(1);
    expect(textOf(group)).toContain("״שליחת תמונות״");
    const before = filesIn(owners[3].dm).length;
    await owners[3].click("לקבל בשיחה הפרטית");
    expect(filesIn(owners[3].dm)).toHaveLength(before + 1);
  });

  test("is answered in words where reactions are off", async () => {
    stage.expectedRefusals = /REACTION_INVALID/;
    const { group, organiser } = await gather(stage, FIVE);
    group.forbid("reactions");
    expect(await organiser.say("/terms budget off")).toContain("👍");
  });
});

describe("a topic", () => {
  async function inTopic() {
    const [dana, yossi] = [stage.person("דנה"), stage.person("יוסי")];
    const group = await stage.group([dana, yossi], { kind: "forum" });
    const topic = group.createTopic("הירושה");
    for (const text of ["/new העיזבון", "/appraise\nדירה א 2,000,000\nדירה ב 1,800,000", "/join"])
      await dana.say(text, { topic });
    await yossi.say("/join", { topic });
    for (const owner of [dana, yossi]) await owner.write("/start");
    await dana.say("/open", { topic });
    return { dana, yossi, group, topic };
  }

  test.each([
    ["is deleted", (group, topic) => group.deleteTopic(topic)],
    ["goes when topics are turned off", (group) => group.turnTopicsOff()],
  ])("that %s leaves its division in the main chat", async (_, lose) => {
    stage.expectedRefusals = /not found/;
    const { dana, yossi, group, topic } = await inTopic();
    lose(group, topic);
    expect(await yossi.say("/status")).toContain("העיזבון");
    expect(boardOf(group)).toContain("דנה");
    expect(await dana.say("/remind")).not.toContain("/new");
    await bidAndSeal(dana, yossi);
    expect(results(group)).toHaveLength(1);
    expect(await yossi.say("/result")).toContain(RESULT);
  });

  test("gets the division that its button starts, even if the tap is handled a second time", async () => {
    const dana = stage.person("דנה");
    const group = await stage.group([dana], { kind: "forum" });
    const topic = group.createTopic("הירושה");
    await dana.say("/start", { topic });
    const write = vi.spyOn(StagedTransaction.prototype, "write").mockImplementationOnce(() => {
      throw new Error("A passing fault");
    });
    onTestFinished(() => write.mockRestore());
    await dana.click("התחלת חלוקה");
    expect(write.mock.results[0].type).toBe("throw");
    await dana.say("/join", { topic });
    expect(await dana.say("/new", { topic })).toContain("כבר");
    expect(await stage.stored()).toMatch(new RegExp(`threadId\\W+${topic}\\b`));
  });

  test("that is closed sends the result to General, and tells the organiser", async () => {
    stage.expectedRefusals = /TOPIC_CLOSED/;
    const { dana, yossi, group, topic } = await inTopic();
    group.setTopicClosed(topic, true);
    await bidAndSeal(dana, yossi);
    expect(results(group).map((message) => message.topic)).toEqual([undefined]);
    expect(textOf(dana.dm)).toContain("הנושא של החלוקה סגור");
  });
});

describe("a failing Telegram", () => {
  test("loses no picture to an upload's flood wait", async () => {
    const { group, owners, sealLast } = await nearlyDone();
    const error = { code: 400, description: "Bad Request: too Many Requests: retry after 3" };
    stage.api.inject({ method: "sendPhoto", times: 20, error });
    sealLast();
    await stage.settle();
    for (const chat of [group, ...owners.map(({ dm }) => dm)])
      expect(filesIn(chat).map(({ kind }) => kind)).toEqual(["photo"]);
  });

  test("is sent a message three times at most when its answers are lost", async () => {
    const { group, sealLast } = await nearlyDone();
    let lost = 0;
    stage.api.inject(({ params }) =>
      params.text?.includes(RESULT.trim()) && lost++ < 5 ? { loseResponse: true } : undefined,
    );
    sealLast();
    await stage.settle();
    expect(results(group)).toHaveLength(3);
  });

  test("does not hold a group up behind one picture that it never takes", async () => {
    const { group, organiser, sealLast } = await nearlyDone();
    stage.api.inject({ method: "sendPhoto", chat: group, times: Number.POSITIVE_INFINITY, error: { code: 500 } });
    sealLast();
    await stage.settle();
    expect(results(group)).toHaveLength(1);
    expect(await organiser.say("/help")).not.toBe("");
  });

  test("gives up nothing in an outage, however many tries it lasts", async () => {
    const { group, sealLast } = await nearlyDone();
    const lift = stage.api.inject(({ method }) => (method === "getUpdates" ? undefined : { error: { code: 502 } }));
    sealLast();
    await soon(() =>
      expect(stage.api.calls.filter(({ injected, chatId }) => injected && chatId === group.id).length).toBeGreaterThan(
        7,
      ),
    );
    lift();
    await soon(() => expect([results(group).length, filesIn(group).length]).toEqual([1, 1]));
  });
});
