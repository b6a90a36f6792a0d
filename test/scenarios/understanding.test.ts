import { describe, expect, test } from "vitest";
import { beginningOf, short } from "../../src/views/phrases.js";
import { bidAndSeal, boardOf, divide, gather, openBidding } from "../support/family.js";
import { labelsOf, lastText, messageWith, plain, textOf } from "../support/member.js";
import { caseNamed, useStage } from "../support/stage.js";
import { readPdf, readWordText, readWorkbook } from "../views/documents/read-back.js";

const stage = useStage();
const THREE = {
  properties: Object.entries({ "הבית של אמא": 3_800_000, "דירה בחולון": 1_900_000, "דירה בחיפה": 1_200_000 }).map(
    ([name, appraisal]) => ({ name, appraisal }),
  ),
  owners: ["אבי", "בתיה", "גדי"].map((name) => ({ name, share: "1/3" })),
};
const lastFile = (chat, ending) =>
  Buffer.from(chat.botMessages.findLast(({ file }) => file?.name.endsWith(ending)).file.bytes);

describe("balancing", () => {
  test("shows no payment before it, says what it raised, and the last check marks that", async () => {
    const { organiser } = await openBidding(stage, THREE);
    expect(await organiser.write("דירה בחולון -30%")).not.toMatch(/תשלמו לכל היותר|תקבלו לפחות|תצטרכו לשלם/);
    await organiser.touch("איזון");
    expect(lastText(organiser.dm)).toMatch(/האיזון העלה 2 נכסים[^\n]*570,000[\s\S]*מאוזן/);
    await organiser.touch("נעילה");
    const check = lastText(organiser.dm);
    expect(check).toMatch(/הבית של אמא: 4,085,000 ₪\n⚖️ האיזון העלה ב־285,000.*\n.*תשלמו לכל היותר 1,785,000 ₪/);
    expect(check).toMatch(/לא אתם העליתם.*הבית של אמא, דירה בחיפה/);
    expect(check).not.toMatch(/לא אתם העליתם.*חולון/);
    expect(check).toMatch(/חלקכם בבעלות הוא 1\/3.*2,300,000 ₪.*\nבדרך כלל תקבלו: נכס אחד/);
  });

  test("is never blamed for the owner's own bid, after the result either", async () => {
    const { owners } = await openBidding(stage, THREE);
    owners[0].bids = [3_900_000, 1_850_000, 1_150_000];
    await bidAndSeal(...owners);
    expect(textOf(owners[0].dm)).not.toContain("האיזון העלה");
  });

  test("asks before it rewrites a chosen figure, and only for the draft that it showed", async () => {
    const { organiser } = await openBidding(stage, THREE);
    await organiser.write("/bid 4100000 2000000 1100000");
    await organiser.touch("איזון");
    const question = organiser.dm.botMessages.at(-1);
    expect(plain(question.text)).toContain("הבית של אמא: 4,000,000 ₪ במקום 4,100,000 ₪");
    expect(await organiser.write("/bid")).toContain("הבית של אמא: 4,100,000");
    await organiser.write("דירה בחיפה 1,130,000");
    expect(await organiser.press(question, question.buttons[0][0])).not.toBe("");
    await organiser.touch("איזון", "כן, לשנות");
    expect(lastText(organiser.dm)).toMatch(/הבית של אמא: 3,990,000[\s\S]*מאוזן/);
  });
});

test("the board says how many properties each will get, and how large a payment may be", async () => {
  const { organiser, group } = await gather(stage, THREE);
  expect(boardOf(group)).toMatch(/נכס אחד[\s\S]*התשלום הגדול ביותר יהיה בערך 1,500,000/);
  await organiser.say(`/appraise\n${Array.from({ length: 9 }, (_, flat) => `דירה ${flat + 1} 1,000,000`).join("\n")}`);
  expect(boardOf(group)).toContain("3 נכסים");
});

test("in a building of 30, four rooms above the third floor rise in 6 taps, and keep their details", async () => {
  const { organiser, group } = await gather(stage, THREE);
  const rows = Array.from(
    { length: 30 },
    (_, flat) => `${flat + 1},${1 + Math.floor(flat / 5)},${3 + (flat % 3)},2000000`,
  );
  await organiser.send(
    group,
    { name: "a.csv", bytes: `דירה,קומה,חדרים,שווי\n${rows.join("\n")}` },
    { caption: "/appraise" },
  );
  await organiser.say("/open");
  expect(lastText(organiser.dm)).toContain("קומה: 1 · חדרים: 3");
  await organiser.touch("לפי מאפיין", "חדרים", "4", "קומה", "4 ומעלה", "+10%");
  const raised = [...lastText(organiser.dm).matchAll(/דירה (\d+): 2,200,000/g)].map(([, flat]) => Number(flat));
  expect(raised).toEqual([17, 20, 23, 26, 29]);
  await organiser.touch("איזון", "עריכה באקסל");
  const cells = readWorkbook(lastFile(organiser.dm, ".xlsx")).cells.map(({ v }) => v);
  expect(cells.map((cell) => plain(String(cell)))).toEqual(expect.arrayContaining(["קומה", "חדרים"]));
  expect(cells.filter((cell) => cell === 2_200_000)).toHaveLength(5);
  expect(await organiser.send(organiser.dm, { name: "b.xlsx", bytes: lastFile(organiser.dm, ".xlsx") })).toContain(
    "מאוזן",
  );
  expect(await organiser.write("3 חדרים -5%")).toContain("שיניתי 10 נכסים");
});

describe("plain speech", () => {
  test("changes a draft in sight, sets a limit, answers with the owner's figures, and never seals", async () => {
    const { organiser: avi, owners, group } = await openBidding(stage, THREE, { terms: ["debt דירה בחיפה 200,000"] });
    expect(await avi.write("אני רוצה את הדירה בחיפה")).toMatch(/דירה בחיפה: 1,200,000[\s\S]*עוד לא שיניתי דבר/);
    expect(await avi.write("תעלה ב-100 אלף")).toContain("דירה בחיפה: 1,300,000");
    expect(labelsOf(avi.dm.botMessages.at(-1)).join()).toContain("ביטול צעד");
    expect(await avi.write("סיימתי")).toContain("עוד לא נעלתי");
    await avi.write("תאזן");
    expect(await avi.write("אני יכול לשלם עד 200,000")).toMatch(/לכל היותר: 200,000[\s\S]*⛔.*הבית של אמא/);
    expect(await avi.write("כמה אקבל אם אקח את חיפה?")).toContain("תקבלו לפחות 1,133,333 ₪");
    expect(await avi.write("מה עם המשכנתא")).toContain("משכנתא 200,000 ₪");
    for (const text of ["סיימתי", "כן, לנעול", "תנעל"]) expect(await avi.write(text)).toContain("בדיקה אחרונה");
    expect(boardOf(group)).toContain("נעלו 0 מתוך 3");
    await bidAndSeal(owners[1]);
    expect(await owners[1].write("מי עוד חסר?")).toContain("אבי, גדי");
  });

  test("that is not understood gets at most 25 words and two or three buttons, in every phase", async () => {
    const { organiser, owners } = await gather(stage, caseNamed("needs-tolerance"));
    for (const next of [() => organiser.say("/open"), () => bidAndSeal(...owners), () => {}]) {
      const answer = await organiser.write("אני בעד, נדבר בשבת");
      expect(answer).toContain("לא הבנתי");
      expect(answer.split(/\s+/).length).toBeLessThanOrEqual(25);
      expect([2, 3]).toContain(labelsOf(organiser.dm.botMessages.at(-1)).length);
      await next();
    }
    expect(boardOf(organiser.group)).toContain("הצביעו 0 מתוך 4");
  });
});

test("the vote gives shekels and a recommendation, and says when it is stuck", async () => {
  const { owners, group } = await divide(stage, caseNamed("needs-tolerance"));
  expect(lastText(group)).toMatch(/של עד 36,602 ₪[\s\S]*ההמלצה שלי: להסכים לפער/);
  expect(lastText(owners[1].dm)).toContain("של עד 12,201 ₪");
  for (const owner of owners) await owner.click(owner === owners[3] ? "מחיר לכל נכס" : "להסכים לפער");
  for (const text of [boardOf(group), lastText(group)]) expect(text).toMatch(/ההצבעה תקועה.*שנו הצבעה/);
});

test("the rehearsal opens the siblings' bids, prices an overbid, and lets the player lose", async () => {
  const player = stage.person("דנה");
  await player.write("/practice");
  await player.write("דירת גן +30%");
  await player.touch("איזון", "נעילה", "כן, לנעול");
  const text = textOf(player.dm);
  expect(text).toContain("נועה 1,780,000 ₪ · אבי 1,830,000 ₪");
  expect(text).toMatch(/שילמתם על הדירה [\d,]+ ₪ מעל השומה/);
  expect(text).toMatch(/עם 2,610,000 ₪ על דירת גן.*\n.*היה עולה לכם[\s\S]*עם 2,070,000 ₪/);
  expect(text).toMatch(/אילו נועה כתבה 2,440,000 ₪ על דירת גן.*\nאתם הייתם מקבלים: דירה (?!גן)/);
});

describe("tone", () => {
  test("nothing celebrates, and every long code is folded past the third line of a quote", async () => {
    const { group, organiser } = await divide(stage, THREE);
    const messages = [...group.botMessages, ...organiser.dm.botMessages];
    expect(messages.map(({ text }) => text).join()).not.toMatch(/🎉|תקציב|קנאה|שאריות/);
    const codes = messages.flatMap(({ text = "", entities }) =>
      [...text.matchAll(/[0-9a-f]{64}/g)].map(({ index }) => ({ text, entities, index })),
    );
    expect(codes).toHaveLength(5);
    for (const { text, entities, index } of codes) {
      const quote = entities.find(
        ({ type, offset, length }) => type === "expandable_blockquote" && offset < index && index < offset + length,
      );
      expect(text.slice(quote.offset, index).split("\n").length).toBeGreaterThan(3);
    }
  });

  test("a shortened name never shows a part of a number", () => {
    const name = "הדירה ברחוב הרצל 128 דירה 45 בקומה 17";
    for (let most = 6; most < name.length; most++) {
      for (const cut of [short, beginningOf])
        expect(["128", "45", "17"]).toEqual(expect.arrayContaining(cut(name, most).match(/\d+/g) ?? []));
    }
  });

  test("money only joins somebody who has not joined", async () => {
    const ruth = stage.person("רות");
    const { group } = await gather(stage, THREE, { others: [ruth] });
    await ruth.click("כסף בלבד");
    expect(boardOf(group)).toContain("רות: 1/4 · כסף בלבד");
  });
});

test("the lawyer's report has the appraisal's particulars and full names, as a PDF and in Word", async () => {
  const { organiser, owners, group } = await gather(stage, THREE);
  const bytes =
    "שמאי: משה לוי\nהמועד הקובע: 01/11/2026\nגוש 6638 חלקה 14\n\nנכס,שווי\nא,2000000\nב,1900000\nג <w:b/>,1800000\n";
  await organiser.send(group, { name: "a.csv", bytes }, { caption: "/appraise" });
  await organiser.click("תנאים", "פרטים לעורך הדין");
  expect(plain(messageWith(group, "פרטים לדוח").text)).toMatch(/משה לוי[\s\S]*01\/11\/2026[\s\S]*גוש 6638 חלקה 14/);
  await organiser.click("בתיה");
  await organiser.reply("בתיה רוזנברג");
  await organiser.say("/open");
  await bidAndSeal(...owners);
  await organiser.say("/report");
  const word = await readWordText(lastFile(group, ".docx"));
  for (const part of [
    "משה לוי",
    "01/11/2026",
    "גוש 6638 חלקה 14",
    "בתיה רוזנברג (בתיה)",
    "ג <w:b/>",
    "100,000",
    "5(ג)(4)",
  ])
    expect(word).toContain(part);
  const { text } = await readPdf(lastFile(group, ".pdf"));
  for (const part of ["לוי", "6638", "רוזנברג"]) expect(text).toContain(part);
});
