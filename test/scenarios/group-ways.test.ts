import { describe, expect, test } from "vitest";
import { scratchFolder } from "../store/private-folder.js";
import { boardOf, gather, openBidding } from "../support/family.js";
import { messageWith, textOf } from "../support/member.js";
import { caseNamed, useStage } from "../support/stage.js";

const stage = useStage();
const FIVE = caseNamed("five-heirs");
const FILE = { name: "שומה.csv", bytes: "נכס,שווי\nדירה בחיפה,2000000\nדירה בלוד,1500000\n" };

async function started(options = {}) {
  const [dana, yossi] = [stage.person("דנה"), stage.person("יוסי")];
  const group = await stage.group([dana, yossi], options);
  await dana.say("/new העיזבון");
  return { dana, yossi, group };
}

describe("a reaction, which arrives as an edit", () => {
  test.each([1, 72])("changes nothing and gets no answer after %i hours", async (hours) => {
    const { dana, yossi, group } = await started();
    group.addBot({ admin: true });
    const file = dana.person.sendFile(group, FILE, { caption: "/appraise" });
    const joined = [dana, yossi].map(({ person }) => person.say(group, "/join"));
    await dana.write("/start");
    await dana.say("/open");
    const bid = dana.person.say(dana.dm, "/bid 2100000 1400000");
    await stage.advance({ hours });
    const calls = stage.api.calls.length;
    for (const message of [file, ...joined]) yossi.person.react(message);
    dana.person.react(bid);
    await stage.settle();
    expect(stage.api.updates.filter(({ edited_message }) => edited_message)).toHaveLength(4);
    expect(stage.api.calls.slice(calls).filter(({ method }) => method !== "getUpdates")).toEqual([]);
    expect(group.current(file)).toBeDefined();
  });

  test("is told from a real edit, which still gets its warning", async () => {
    const { owners } = await openBidding(stage, FIVE);
    const [owner] = owners;
    const typed = owner.person.say(owner.dm, `/bid ${owner.bids.join(" ")}`);
    await stage.advance({ hours: 2 });
    const before = owner.dm.botMessages.length;
    owner.person.edit(typed, "/bid 1 2 3 4 5");
    await stage.settle();
    expect(owner.dm.botMessages).toHaveLength(before + 1);
  });
});

describe("an anonymous admin", () => {
  test("answers the bot's question, and one tap says who he is", async () => {
    const { dana, yossi, group } = await started();
    await dana.say("/appraise");
    await dana.say("דירה בחיפה 2,000,000\nדירה בלוד 1,500,000", { anonymous: true, replyTo: group.botMessages.at(-1) });
    await yossi.click("להמשיך בשמי");
    expect(boardOf(group)).not.toContain("חיפה");
    await dana.click("להמשיך בשמי");
    expect(boardOf(group)).toContain("דירה בחיפה");
  });

  test("sends a file, and gains no right by it", async () => {
    const { dana, yossi, group } = await started();
    await dana.send(group, FILE, { caption: "/appraise", anonymous: true });
    await yossi.click("להמשיך בשמי");
    expect(boardOf(group)).not.toContain("חיפה");
    await dana.click("להמשיך בשמי");
    expect(boardOf(group)).toContain("דירה בלוד");
  });
});

describe("a file", () => {
  test("that was posted earlier is read when /appraise replies to it", async () => {
    const { dana, yossi, group } = await started();
    await dana.say("/appraise", { replyTo: yossi.person.sendFile(group, FILE) });
    expect(boardOf(group)).toContain("דירה בחיפה");
  });

  test("is asked for again while getFile fails in passing", async () => {
    const { dana, group } = await started();
    const error = { code: 400, description: "Bad Request: wrong file_id or the file is temporarily unavailable" };
    stage.api.inject({ method: "getFile", times: 2, error });
    stage.api.inject({ method: "download", error: { code: 502 } });
    await dana.send(group, FILE, { caption: "/appraise" });
    expect(boardOf(group)).toContain("דירה בחיפה");
  });

  test("is read from the disk of a self-hosted server", async () => {
    const { dana, group } = await started();
    stage.api.backend.world.settings.selfHosted = { localFolder: scratchFolder() };
    await dana.send(group, FILE, { caption: "/appraise" });
    expect(boardOf(group)).toContain("דירה בחיפה");
  });

  test("that a self-hosted server will not hand over is not blamed, and the log gives the remedy", async () => {
    stage.expectedRefusals = /hands over no files|download/;
    const { dana, group } = await started();
    stage.api.backend.world.settings.selfHosted = {};
    expect(await dana.send(group, FILE, { caption: "/appraise" })).toContain("בגלל הגדרה בשרת");
    expect(stage.logs.join()).toContain("--local");
  });
});

describe("after an upgrade to a supergroup", () => {
  test.each([false, true])(
    "the old board's buttons work, and nobody is greeted again (late notice: %s)",
    async (lateNotice) => {
      stage.expectedRefusals = /upgraded to a supergroup/;
      const latecomer = stage.person("רות");
      const { group } = await gather(stage, FIVE, { groupOptions: { kind: "basic" }, others: [latecomer] });
      const greeting = textOf({ botMessages: group.botMessages.slice(0, 1) });
      const oldBoard = messageWith(group, /^.*\nניהול/);
      const { sendNotice } = group.upgrade({ lateNotice, by: latecomer });
      await stage.settle();
      await latecomer.press(
        oldBoard,
        oldBoard.buttons.flat().find(({ callback_data }) => callback_data?.startsWith("join:")),
      );
      sendNotice();
      await stage.settle();
      expect(boardOf(group)).toContain("רות");
      expect(textOf(group).split(greeting)).toHaveLength(2);
    },
  );
});
