import { describe, expect, test } from "vitest";
import { bidAndSeal, boardOf, divide, expectOutcome, gather, money, openBidding, RESULT } from "../support/family.js";
import { labelsOf, lastText, messageWith, plain, textOf } from "../support/member.js";
import { caseNamed, useStage } from "../support/stage.js";

const stage = useStage();

describe("when envy cannot reach zero", () => {
  const estate = caseNamed("needs-tolerance");

  test("the group hears the least tolerance and no assignment, and only a unanimous vote decides", async () => {
    const family = await divide(stage, estate);
    const { owners, group, organiser } = family;
    expect(lastText(group)).toContain("0.89%");
    expect(lastText(group)).not.toContain("לא ממליץ");
    for (const chat of [group, ...owners.map(({ dm }) => dm)]) expect(textOf(chat)).not.toMatch(/לתשלום|לקבלה/);
    expect(await owners[1].write("/unseal")).toContain("מצביעים");
    await organiser.say("/manage");
    expect(labelsOf(group.botMessages.at(-1))).not.toContain("חזרה לשלב ההכנה");

    await owners[0].say("/vote price");
    await owners[1].say("/vote tolerance");
    await owners[2].click("להסכים לפער");
    await owners[3].touch("להסכים לפער");
    expect(textOf(group)).toContain("בעד: O2, O3, O4");
    expect(textOf(group)).not.toContain(RESULT);

    await owners[0].say("/vote tolerance");
    expectOutcome(family, caseNamed("with-tolerance").expected);
    expect(textOf(owners[0].dm)).toMatch(/4,325,611 ₪ \(100.8%\).*בתוך הפער המוסכם/);
  });

  test("a vote for the price rule shows the prices, and each owner his bids against them", async () => {
    const family = await divide(stage, estate);
    for (const owner of family.owners) await owner.say("/vote price");
    const { expected } = caseNamed("price-rule");
    expectOutcome(family, expected, { rows: false });
    for (const price of expected.prices) expect(textOf(family.group)).toContain(money(price));
    expect(textOf(family.owners[0].dm)).toMatch(/P4 \(שלכם\)\n.*2,206,042.*2,165,029.*רווח של 41,013/);
  });

  test("a vote to bid again keeps the drafts, voids the seals and numbers the attempt", async () => {
    const { owners, group } = await divide(stage, estate);
    const oldVote = group.botMessages.at(-1);
    for (const owner of owners) await owner.say("/vote again");
    expect(boardOf(group)).toContain("נעלו 0 מתוך 4 (ניסיון 2)");
    expect(lastText(owners[0].dm)).toContain("1,928,593");
    for (const owner of owners) await owner.write("/seal");
    expect(lastText(group)).toContain("ניסיון 2");
    expect(await owners[0].press(oldVote, oldVote.buttons[0][0])).toContain("לא בתוקף");
  });

  test("the price rule as fallback needs no vote", async () => {
    const family = await openBidding(stage, estate, { terms: ["fallback price"] });
    await bidAndSeal(...family.owners);
    expectOutcome(family, caseNamed("price-rule").expected, { rows: false });
  });

  test("above 5% the bot advises against the tolerance", async () => {
    const properties = ["P1", "P2", "P3"].map((name) => ({ name, appraisal: 1000000 }));
    const owners = [
      { name: "A", share: "9/10", bids: [900000, 1200000, 900000] },
      { name: "B", share: "1/20", bids: [1200000, 1000000, 800000] },
      { name: "C", share: "1/20", bids: [1200000, 1100000, 700000] },
    ];
    const { group } = await divide(stage, { properties, owners });
    expect(lastText(group)).toMatch(/59.26%[\s\S]*לא ממליץ/);
  });
});

test("with no surplus the group hears why, nothing is assigned, and bidding reopens", async () => {
  const { owners, group } = await divide(stage, caseNamed("no-surplus"));
  expect(lastText(group)).toMatch(/בניסיון 1 לא נמצאה חלוקה[\s\S]*ניסיון 2/);
  expect(textOf(group)).not.toContain("710,000");
  await owners[0].write("/bid 1100000 1000000");
  for (const owner of owners) await owner.write("/seal");
  expect(textOf(group)).toContain("O1: P1");
});

test("three siblings divide one flat by buttons, with no budget", async () => {
  const { owners, group } = await openBidding(stage, caseNamed("one-apartment"));
  await owners[1].touch("+10%");
  expect(lastText(owners[1].dm)).toMatch(/1,980,000[\s\S]*תשלמו לכל היותר 1,380,000/);
  for (const owner of owners) await owner.touch("נעילה", "כן, לנעול");
  expect(textOf(group)).toMatch(/O1: בלי נכס · לקבלה 640,000 ₪\n• O2: P1 · לתשלום 1,280,000/);
});

test("a money-only owner declares it with a button, cannot bid, and seals without bids", async () => {
  const estate = caseNamed("money-only");
  const family = await gather(stage, estate);
  const [, , cashOut] = family.owners;
  await cashOut.touch("כסף בלבד");
  expect(boardOf(family.group)).toContain("O3: 1/5 · כסף בלבד");
  await family.organiser.click("פתיחת שלב ההערכות");
  expect(await cashOut.write("/bid 1 2 3 4")).toContain("אין לכם הערכות למלא");
  await cashOut.touch("כן, לנעול");
  await bidAndSeal(...family.owners.filter((owner) => owner !== cashOut));
  expectOutcome(family, estate.expected);
  expect(await cashOut.write("/envy")).toContain("אין לכם השוואה");
});

describe("the terms, by buttons", () => {
  test("the budget goes off, and the worked example comes out exactly", async () => {
    const estate = caseNamed("five-heirs");
    const family = await gather(stage, estate);
    await family.organiser.say("/terms");
    await family.organiser.click("הסכום הכולל כמו בשומה", "הסכום הכולל חופשי", "סיום", "פתיחת שלב ההערכות");
    await bidAndSeal(...family.owners);
    expectOutcome(family, estate.expected);
    expect(textOf(family.owners[0].dm)).toContain("1,753,600 ₪ (94.6%)");
  });

  test("a tolerance is typed as a reply to its panel", async () => {
    const estate = caseNamed("with-tolerance");
    const family = await gather(stage, estate);
    await family.organiser.click("תנאים", "פער מותר");
    const panel = family.group.botMessages.at(-1);
    expect(await family.organiser.say("הרבה", { replyTo: panel })).toContain("בין 0 ל־100");
    await family.organiser.say("0,89%", { replyTo: panel });
    await family.organiser.click("פתיחת שלב ההערכות");
    await bidAndSeal(...family.owners);
    expectOutcome(family, estate.expected);
  });

  test("the suggested leftover is the one that cuts the cash most, and the result gives each holder's part", async () => {
    const estate = caseNamed("leftover");
    const { organiser, owners, group } = await gather(stage, estate);
    expect(boardOf(group)).toMatch(/💡.*P\d.*ל־0 ₪/);
    await organiser.click("תנאים", "נכס שנשאר משותף", "P4", "סיום", "פתיחת שלב ההערכות");
    await bidAndSeal(...owners);
    expect(textOf(group)).toMatch(/O3: P3 · בלי תשלום\nוגם 66.15%/);
    expect(textOf(group)).toContain("לא צריך להעביר כסף");
  });

  test("cash in the estate evens the owners out", async () => {
    const { organiser, owners, group } = await gather(stage, caseNamed("equal-shares"));
    await organiser.click("תנאים", "נכס שנשאר משותף", "מזומן");
    await organiser.reply("מיליון וחצי בערך");
    await organiser.say("1.5 מיליון", { replyTo: messageWith(group, "כמה מזומן") });
    expect(boardOf(group)).toContain("מזומן: 1,500,000 ₪ · כסף לחלוקה");
    await organiser.say("/open");
    await bidAndSeal(...owners);
    expect(textOf(group)).toContain("לא צריך להעביר כסף");
  });

  test("custom counts are kept, and impossible ones block the opening with the reason", async () => {
    const { organiser, owners, group } = await gather(stage, caseNamed("more-properties"));
    await organiser.click("תנאים", "מספר נכסים", "O1: 3 עד 4", "בדיוק 1");
    expect(await organiser.say("/open")).toContain("אין מקום לכל הנכסים (7)");
    await organiser.tap(group, "O3");
    await organiser.click("3 עד 4", "פתיחת שלב ההערכות");
    await bidAndSeal(...owners);
    expect(textOf(group)).toMatch(/• O1: P\d · /);
    expect(textOf(group)).toMatch(/• O3: P\d, P\d, P\d/);
  });

  test("the price rule without a budget is refused before the opening", async () => {
    const { organiser, group } = await gather(stage, caseNamed("equal-shares"));
    await organiser.say("/terms budget off");
    expect(await organiser.say("/terms rule price")).toContain("רק כשהסכום הכולל נשאר");
    expect(await organiser.say("/open")).toContain("רק כשהסכום הכולל נשאר");
    expect(labelsOf(messageWith(group, "הנכסים לפי השומה")).join()).not.toContain("פתיחת");
  });

  test("anybody may read them, and the currency sign reaches every amount", async () => {
    const { organiser, owners } = await gather(stage, caseNamed("equal-shares"));
    expect(await owners[1].say("/terms")).toMatch(/בתיקו[\s\S]*לשנות את התנאים, פנו אל O1/);
    await organiser.click("תנאים", "מטבע", "€", "פתיחת שלב ההערכות");
    expect(lastText(owners[1].dm)).toContain("2,326,000 €");
    expect(lastText(owners[1].dm)).not.toContain("₪");
  });
});

test("the group sees only how often a lottery leaves envy, and each owner his own outcomes", async () => {
  const { owners } = await divide(stage, caseNamed("five-heirs"));
  const inGroup = await owners[4].say("/lottery");
  expect(inGroup).toContain("100%");
  expect(inGroup).not.toMatch(/\d,\d{3}/);
  expect(plain(await owners[4].write("/lottery"))).toMatch(/1,913,600.*\n.*1,832,883.*\n.*\n.*1,639,000/);
});
