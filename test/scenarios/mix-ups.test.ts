import { describe, expect, test } from "vitest";
import { bidAndSeal, boardOf, divide, gather, openBidding, RESULT } from "../support/family.js";
import { lastText, messageWith, textOf } from "../support/member.js";
import { caseNamed, useStage } from "../support/stage.js";

const stage = useStage();
const estate = caseNamed("equal-shares");
const BIDS = `/bid ${estate.owners[0].bids.join(" ")}`;

/** A second division, in another group, of the first two owners. */
async function anotherDivision([first, second], { open = true } = {}) {
  const group = await stage.group([second, first], { title: "הבניין" });
  for (const command of ["/new", "/appraise\nדירה 1 900,000\nדירה 2 700,000", "/join"]) await second.say(command);
  await first.say("/join");
  if (open) await second.say("/open");
  return group;
}

describe("a seal never takes a draft that its owner did not mean", () => {
  test("while his bids wait for the question of which division", async () => {
    const { owners, organiser, group } = await openBidding(stage, estate);
    await anotherDivision(owners);
    await organiser.write(BIDS);
    const firstQuestion = organiser.dm.botMessages.at(-1);
    expect(await organiser.write("/seal")).toMatch(/עוד לא נעלתי[\s\S]*2491684/);
    expect(await organiser.press(firstQuestion, firstQuestion.buttons[0][0])).toContain("לא בתוקף");
    await organiser.touch("העיזבון");
    expect(lastText(organiser.dm)).toContain("2,491,684");
    expect(boardOf(group)).toContain("נעלו 0");
  });

  test("while an amount is still unclear", async () => {
    const { organiser, group } = await openBidding(stage, estate);
    await organiser.write("/bid 2400 2500 2300 2350");
    expect(await organiser.write("/seal")).toContain("עדיין לא ברור");
    expect(boardOf(group)).toContain("נעלו 0");
    await organiser.touch("2,400,000");
    expect(await organiser.write("/seal")).toMatch(/נעולה[\s\S]*2,400,000/);
  });

  test.each([
    ["finished", (owner) => owner.write("/seal")],
    ["lapsed", () => stage.advance({ hours: 2 })],
  ])("just after a rehearsal has %s", async (_, end) => {
    const { organiser, group } = await openBidding(stage, estate);
    await organiser.write("/practice");
    await end(organiser);
    expect(await organiser.write("/seal")).toContain("על איזו חלוקה");
    expect(boardOf(group)).toContain("נעלו 0");
  });

  test("when the last tap comes twice and bidding has reopened between them", async () => {
    const { owners, group } = await openBidding(stage, caseNamed("no-surplus"));
    await bidAndSeal(owners[0]);
    await owners[1].touch("נעילה");
    const review = owners[1].dm.botMessages.at(-1);
    await owners[1].press(review, review.buttons[0][0]);
    expect(await owners[1].press(review, review.buttons[0][0])).toContain("המסך הזה ישן");
    expect(boardOf(group)).toContain("נעלו 0 מתוך 2 (ניסיון 2)");
  });
});

describe("a bid never becomes a name on the board", () => {
  test("when another division opens while a name is being asked for", async () => {
    const { owners, organiser, group } = await gather(stage, estate);
    await anotherDivision(owners, { open: false });
    await organiser.touch("שינוי השם");
    await owners[1].say("/open");
    await organiser.write("דירה 1 922,000");
    await organiser.touch("הבניין");
    expect(lastText(organiser.dm)).toContain("דירה 1: 922,000");
    expect(boardOf(group)).not.toContain("922");
  });

  test("when it is typed in answer", async () => {
    const { organiser, group } = await gather(stage, estate);
    await organiser.touch("שינוי השם");
    expect(await organiser.write("דירה 1 922,000")).toContain("נראה כמו סכום");
    expect(boardOf(group)).not.toContain("922");
  });
});

describe("talk under the board", () => {
  const board = (group) => ({ replyTo: messageWith(group, "הנכסים לפי השומה") });

  test("does not answer an open panel, and nothing does after an hour", async () => {
    const { organiser, group } = await gather(stage, estate);
    await organiser.click("תנאים", "נכס שנשאר משותף", "מזומן");
    await organiser.say("2,100,000", board(group));
    await stage.advance({ hours: 2 });
    await organiser.say("2,100,000", { replyTo: messageWith(group, "כמה מזומן") });
    expect(boardOf(group)).not.toContain("• מזומן");
  });

  test("does not replace the appraisal unconfirmed", async () => {
    const { organiser, group } = await gather(stage, estate);
    await organiser.say("דירה 1 שווה לדעתי 2,200,000\nודירה 2 רק 1,700,000", board(group));
    expect(boardOf(group)).toContain("9,550,000");
  });

  test.each(["2100 1750 1550 2000", "2491684 2655491 2252866"])("is warned about when it is %s", async (text) => {
    const { organiser } = await openBidding(stage, estate);
    await organiser.say("/deadline");
    expect(await organiser.reply(text)).toContain("רק בשיחה הפרטית");
  });
});

test("a move cannot turn an owner who sealed into a silent one", async () => {
  const { organiser, owners, group } = await openBidding(stage, estate, { terms: ["silent accept"] });
  await organiser.say("/deadline 24h");
  await bidAndSeal(...owners.slice(0, 3));
  await stage.advance({ hours: 23, minutes: 58 });
  await organiser.click("ניהול", "החלפת חשבון", "O2", "חשבון חדש");
  await owners[1].touch("בהסכמתי");
  expect(lastText(owners[1].dm)).toContain("כבר לא פועל בשם O2");
  await organiser.say("/deadline 13h");
  await stage.advance({ hours: 14 });
  expect(textOf(group)).not.toContain(RESULT);
  expect(lastText(group)).toContain("מחכים לתשובה של O2, O4");
});

test("a leftover button of an earlier appraisal marks nothing", async () => {
  const { organiser, group } = await gather(stage, estate);
  await organiser.click("תנאים", "נכס שנשאר משותף");
  const panel = group.botMessages.at(-1);
  await organiser.say("/appraise\nP0 1,000,000\nP1 2,326,000\nP2 2,546,000\nP3 2,353,000");
  expect(
    await organiser.press(
      panel,
      panel.buttons.flat().find(({ text }) => text === "P3"),
    ),
  ).toContain("לא בתוקף");
  expect(boardOf(group)).not.toContain("· נשאר משותף");
});

test("a far value on another page of the draft is pointed out", async () => {
  const properties = Array.from({ length: 12 }, (_, index) => ({ name: `P${index + 1}`, appraisal: 1000000 }));
  const { organiser } = await openBidding(stage, { ...estate, properties });
  expect(await organiser.write(`/bid ${"1050000 ".repeat(11)}450000`)).toContain("30% מהשומה: P12");
});

test("a server that knows no reactions holds nothing back", async () => {
  stage.api.inject({ method: "setMessageReaction", times: 99, error: { code: 404, description: "Not Found" } });
  expect(textOf((await divide(stage, estate)).group)).toContain(RESULT);
});

test("a division started by mistake before the notice of an upgrade gives way to the real one", async () => {
  const newcomer = stage.person("חדש");
  const { organiser, group } = await gather(stage, estate, { groupOptions: { kind: "basic" }, others: [newcomer] });
  const { sendNotice } = group.upgrade({ lateNotice: true, by: newcomer });
  await newcomer.say("/new בטעות");
  sendNotice();
  await organiser.say("/open");
  expect(textOf(group)).toMatch(/בטעות[\s\S]*החלוקה בוטלה[\s\S]*העיזבון: שלב ההערכות נפתח/);
});

test("a DM speaks of the live division rather than the ended one", async () => {
  const { organiser } = await divide(stage, estate);
  for (const command of ["/new השנייה", "/join"]) await organiser.say(command);
  expect(await organiser.write("/status")).toMatch(/^השנייה/);
});
