import { describe, expect, test } from "vitest";
import { bidAndSeal, boardOf, gather, openBidding, RESULT } from "../support/family.js";
import { labelsOf, lastText, messageWith, plain, textOf } from "../support/member.js";
import { caseNamed, useStage } from "../support/stage.js";

const stage = useStage();

const FLATS = {
  properties: [2000000, 1000000, 3000000].map((appraisal, index) => ({ name: `דירה ${index + 1}`, appraisal })),
  owners: ["רחל", "דוד"].map((name) => ({ name, share: "1/2" })),
};

const draftOf = (owner) => messageWith(owner.dm, /^דירה \d: /m);
const bidsOf = (owner) =>
  [...plain(draftOf(owner).text).matchAll(/^דירה \d: ([\d,]+)/gm)].map(([, bid]) => Number(bid.replaceAll(",", "")));

describe("the draft", () => {
  test("is one message that shows the gap, and balance, undo and reset do what they say", async () => {
    const { organiser: rachel } = await openBidding(stage, FLATS);
    const { id } = draftOf(rachel);
    await rachel.tap(rachel.dm, "+5%", "דירה 2");
    expect(lastText(rachel.dm)).toContain("גבוה מהשומה ב־50,000 ₪");
    expect(await rachel.touch("נעילה")).toContain("גבוה מהשומה ב־50,000 ₪");
    await rachel.touch("איזון");
    expect(bidsOf(rachel)).toEqual([1980000, 1050000, 2970000]);
    await rachel.touch("איפוס");
    expect(bidsOf(rachel)).toEqual([2000000, 1000000, 3000000]);
    await rachel.touch("ביטול צעד", "ביטול צעד");
    expect(bidsOf(rachel)).toEqual([2000000, 1050000, 3000000]);
    expect(rachel.dm.botMessages.map((message) => message.id)).toEqual([id]);
  });

  test("says the most that the owner could pay, and points out a value far from the appraisal", async () => {
    const { organiser: rachel } = await openBidding(stage, FLATS);
    expect(lastText(rachel.dm)).toContain("לשלם 2,000,000 ₪");
    expect(await rachel.write("2 +31%")).toMatch(/דירה 2: 1,310,000 ₪\n.*\n⚠️/);
  });

  test.each([
    ["דירה 1 2.1 מיליון", 2100000],
    ["1 +50 אלף", 2050000],
    ["1 50,000-", 1950000],
    ["\u200fדירה 1: 2,100,000 ש״ח", 2100000],
  ])("takes %s", async (typed, bid) => {
    const { organiser: rachel } = await openBidding(stage, FLATS);
    await rachel.write(typed);
    expect(bidsOf(rachel)).toEqual([bid, 1000000, 3000000]);
  });

  test("asks about a bare 2100, and changes nothing until it is answered", async () => {
    const { organiser: rachel } = await openBidding(stage, FLATS);
    await rachel.touch("דירה 1");
    await rachel.write("2100");
    await rachel.touch("אקליד שוב");
    expect(bidsOf(rachel)).toEqual([2000000, 1000000, 3000000]);
    await rachel.touch("דירה 1");
    await rachel.write("2100");
    await rachel.touch("2,100,000");
    expect(bidsOf(rachel)).toEqual([2100000, 1000000, 3000000]);
  });

  test("a dialogue asks for an amount, survives a bad answer and a restart, and yields to a command", async () => {
    const { organiser: rachel } = await openBidding(stage, FLATS);
    await rachel.touch("דירה 3", "הקלדת סכום");
    expect(await rachel.write("הרבה")).toContain("לא השתנו");
    await stage.restart();
    await rachel.write("3.2M");
    expect(bidsOf(rachel)).toEqual([2000000, 1000000, 3200000]);
    await rachel.touch("דירה 1", "הקלדת סכום");
    expect(await rachel.write("/cancel")).toContain("לא שיניתי דבר");
    expect(await stage.stored()).not.toContain("haluka:record:dialogue");
  });

  test("a dialogue survives a change of language, and puts its question again in the new one", async () => {
    const { organiser: rachel } = await openBidding(stage, FLATS);
    await rachel.touch("דירה 3", "הקלדת סכום");
    await rachel.write("/language");
    await rachel.touch("English");
    expect(lastText(rachel.dm)).toMatch(/דירה 3.*₪3,000,000/s);
    await stage.restart();
    // Outside the dialogue a bare 2 would open the second flat.
    expect(await rachel.write("2")).toMatch(/דירה 3/);
  });

  test.each(["/bid 1 2", "/bid 2000000 הרבה 3000000", "/bid 2000000 1000000 200000000000", "2,500,000", "מה נשמע?"])(
    "is left as it was by %s, which gets an answer",
    async (typed) => {
      const { organiser: rachel } = await openBidding(stage, FLATS);
      expect(await rachel.write(typed)).not.toBe("");
      await rachel.write("/bid");
      expect(bidsOf(rachel)).toEqual([2000000, 1000000, 3000000]);
    },
  );

  test("is not changed by editing a message", async () => {
    const { organiser: rachel } = await openBidding(stage, FLATS);
    const typed = rachel.person.say(rachel.dm, "1 +5%");
    rachel.person.edit(typed, "1 +9%");
    await stage.settle();
    expect(lastText(rachel.dm)).toContain("עריכה של הודעה");
    expect(bidsOf(rachel)[0]).toBe(2100000);
  });
});

describe("sealing", () => {
  test("is impossible off budget, by a shekel or by a forged button", async () => {
    const { organiser: rachel, group } = await openBidding(stage, FLATS);
    await rachel.touch("נעילה");
    const review = rachel.dm.botMessages.at(-1);
    const [[confirm]] = review.buttons;
    await rachel.write("/bid 2000001 1000000 3000000");
    expect(await rachel.write("/seal")).toContain("גבוה מהשומה ב־1 ₪");
    expect(await rachel.press(review, confirm)).toContain("המסך הזה ישן");
    expect(await rachel.press(review, confirm.callback_data.replace(/0:1$/, "1:1"))).toContain("גבוה מהשומה");
    expect(boardOf(group)).toContain("נעלו 0 מתוך 2");
  });

  test("locks the draft until it is unsealed, and the last seal is final", async () => {
    const { owners, group } = await openBidding(stage, FLATS);
    const [rachel, david] = owners;
    const editable = draftOf(rachel);
    expect(await rachel.write("/seal")).toMatch(/[0-9a-f]{64}/);
    expect(await rachel.press(editable, editable.buttons[0][2])).toContain("כבר נעולה");
    expect(await rachel.write("1 +5%")).toContain("כבר נעולה");
    await rachel.touch("פתיחת הנעילה");
    expect(boardOf(group)).toContain("נעלו 0 מתוך 2");
    await bidAndSeal(rachel, david);
    expect(messageWith(rachel.dm, "שלכם נעולה").buttons).toEqual([]);
    expect(await rachel.write("/unseal")).toContain("כבר הסתיימה");
  });

  test("simultaneous last seals give one result", async () => {
    const { owners, group } = await openBidding(stage, caseNamed("equal-shares"));
    for (const { person } of [...owners, ...owners]) person.say(person.dm, "/seal");
    stage.api.redeliver();
    await stage.settle();
    expect(textOf(group).match(/מי מקבל מה\n/g)).toHaveLength(1);
    for (const { dm } of owners) expect(textOf(dm).match(/התוצאה שלכם/g)).toHaveLength(1);
  });

  test.each([
    [0, 1],
    [1, 0],
  ])("an unseal racing the last seal either stops the engine or is refused (%i, %i)", async (...order) => {
    const { owners, group } = await openBidding(stage, FLATS);
    await owners[0].write("/seal");
    for (const index of order) owners[index].person.say(owners[index].dm, ["/unseal", "/seal"][index]);
    await stage.settle();
    expect(textOf(owners[0].dm).includes("הנעילה נפתחה")).toBe(!textOf(group).includes(RESULT));
  });
});

describe("a bid typed in the group", () => {
  test("is not used, and the warning does not repeat it", async () => {
    const { organiser: rachel } = await openBidding(stage, FLATS);
    const warning = await rachel.say("/bid 2123456 876544 3000000");
    expect(warning).toContain("רק בשיחה הפרטית");
    expect(rachel.group.botMessages.at(-1).replyTo).toBeUndefined();
    expect(bidsOf(rachel)).toEqual([2000000, 1000000, 3000000]);
  });

  test("is deleted where the bot may, while the family's talk is left alone", async () => {
    const { organiser: rachel, group } = await openBidding(stage, FLATS);
    group.addBot({ admin: true });
    await rachel.say("דירה 1 2,123,456");
    expect(await rachel.say("נפגשים ב־12 אצל אמא")).toBe("");
    const visible = group.messages.map(({ text }) => text).join();
    expect(visible).not.toContain("2,123,456");
    expect(visible).toContain("נפגשים");
  });
});

describe("one account with several seats", () => {
  test("acts for its mother without confusing the two drafts", async () => {
    const { organiser, owners, group } = await gather(stage, FLATS);
    const [, david] = owners;
    await david.touch("לפעול גם בשם");
    await david.write("אמא");
    expect(boardOf(group)).toContain("אמא: 1/3 · דרך דוד");
    await organiser.say("/open");

    expect(await david.write("/bid 2100000 900000 3000000")).toContain("ובשם מי");
    await david.touch("אמא · ");
    expect(lastText(david.dm)).toMatch(/· אמא\n[\s\S]*2,100,000/);
    await david.write("/seal");
    expect(boardOf(group)).toMatch(/⏳ דוד.*\n✅ אמא/);
    await david.touch("דוד · ");
    expect(lastText(david.dm)).toMatch(/· דוד\n[\s\S]*דירה 1: 2,000,000/);
  });

  test("is asked which division it means when a second one opens", async () => {
    const first = await openBidding(stage, FLATS);
    const [rachel, david] = first.owners;
    await rachel.write("1 +1%");
    await stage.group([david, rachel], { title: "הבניין" });
    for (const command of ["/new", "/appraise\nדירה 1 900,000\nדירה 2 700,000", "/join"]) await david.say(command);
    await rachel.say("/join");
    await david.say("/open");

    expect(await rachel.write("1 +2%")).toContain("על איזו חלוקה");
    await rachel.touch("רחל · העיזבון");
    expect(lastText(rachel.dm)).toMatch(/^העיזבון[\s\S]*2,040,000/);
    await rachel.touch("החלפת חלוקה", "רחל · הבניין");
    expect(lastText(rachel.dm)).toMatch(/^הבניין[\s\S]*דירה 1: 900,000/);
  });
});

test("an owner who never wrote to the bot gets a link, which opens his draft", async () => {
  const [rachel, david] = [stage.person("רחל"), stage.person("דוד")];
  const group = await stage.group([rachel, david]);
  for (const command of ["/new", "/appraise\nדירה 1 900,000\nדירה 2 700,000", "/join"]) await rachel.say(command);
  await david.say("/join");
  await rachel.write("/start");
  expect(await rachel.say("/open")).toMatch(/^דוד: לחצו על הכפתור/m);
  await david.tap(group, "להערכה האישית");
  expect(labelsOf(david.dm.botMessages.at(-1))).toContain("🔒 נעילה");
});

test("a rehearsal runs on the real screens, and touches no real division", async () => {
  const { organiser: rachel, group } = await openBidding(stage, FLATS);
  const before = textOf(group);
  await rachel.write("/practice");
  await rachel.tap(rachel.dm, "+5%", "דירת גן");
  await rachel.touch("איזון");
  expect(await rachel.write("/seal")).toMatch(/קיבלתם: דירת גן[\s\S]*לא הייתם מתחלפים[\s\S]*זה הכול/);
  expect(textOf(group)).toBe(before);
  await rachel.write("1 +1%");
  expect(bidsOf(rachel)).toEqual([2020000, 1000000, 3000000]);
  await stage.advance({ hours: 2 });
  expect(await stage.stored()).not.toContain("דירת גן");
});
