import { describe, expect, test } from "vitest";
import { verify } from "../../src/division/record/verify.js";
import { bidAndSeal, boardOf, divide, gather, openBidding, RESULT, resultOf } from "../support/family.js";
import { labelsOf, lastText, textOf } from "../support/member.js";
import { caseNamed, useStage } from "../support/stage.js";

const stage = useStage();
const family = (properties, ...names) => ({
  properties: Object.entries(properties).map(([name, appraisal]) => ({ name, appraisal })),
  owners: names.map((name) => ({ name, share: `1/${names.length}` })),
});
const ONE_FLAT = family({ "הדירה בחולון": 2_000_000 }, "אבי", "בתיה");
const THREE = family({ "תל אביב": 2_900_000, חולון: 1_900_000, חיפה: 1_200_000 }, "אבי", "בתיה", "גדי");

test("a widow keeps her home, and her son is not asked for what he cannot raise, all by buttons", async () => {
  const estate = family(
    { "הבית של אמא": 3_800_000, "תל אביב": 2_900_000, חיפה: 1_400_000, "באר שבע": 850_000 },
    "אבי",
    "אמא",
    "בתיה",
    "גדי",
  );
  for (const owner of estate.owners) owner.share = owner.name === "אמא" ? "1/2" : "1/6";
  const { organiser: avi, owners, group } = await gather(stage, estate);
  const [, mother, batya, gadi] = owners;
  expect(boardOf(group)).toMatch(/יש משכנתא.*נשאר אצל מישהו.*מזומן/);
  await avi.click("נשאר אצל…", "הבית של אמא", "אמא", "סיום", "משכנתא", "חיפה");
  await avi.reply("400 אלף");
  await avi.click("סיום");
  await mother.click("כסף בלבד");
  expect(boardOf(group)).toContain("הבית של אמא: 3,800,000 ₪ · נשאר אצל אמא");
  expect(boardOf(group)).not.toMatch(/💡.*הבית של אמא/);
  await avi.click("פתיחת שלב ההערכות");

  await avi.write("/bid 2800000 1480000 870000");
  await avi.touch("נעילה");
  expect(lastText(avi.dm)).toContain("תוכלו באמת לגייס 1,375,000 ₪?");
  await avi.touch("לא, זה יותר מדי");
  expect(await avi.write("200")).toContain("התכוונתם ל־200,000?");
  expect(await avi.write("200,000")).toMatch(/אפשר להגיע עד 1,625,000 ₪.\n⛔.*תל אביב/);
  await avi.touch("כן, לנעול");
  await gadi.write("/bid 2850000 1380000 920000");
  await gadi.touch("נעילה", "לא, זה יותר מדי", "לא נוכל לשלם כלל", "כן, לנעול");
  await mother.touch("כן, לנעול");
  await bidAndSeal(Object.assign(batya, { bids: [2_950_000, 1_370_000, 830_000], limit: 612_345 }));

  expect(resultOf(group)).toMatch(/אמא: בלי נכס נוסף · בלי תשלום\nכפי שהוסכם מראש: הבית של אמא/);
  expect(resultOf(group)).toMatch(/נשאר בבעלות משותפת, או יימכר: תל אביב[\s\S]*בתיה: 50% \(1\/2\) · 1,450,000 ₪/);
  expect(textOf(avi.dm)).toMatch(/למה חולק כך[\s\S]*חיפה \(שלכם\)\nהמחיר 1,080,000 ₪[\s\S]*תל אביב\nנשאר/);
  for (const chat of [group, avi.dm, mother.dm, gadi.dm]) expect(textOf(chat)).not.toMatch(/612,345|2,037,345/);
  expect(stage.logs.join()).not.toContain("612345");
});

describe("with one flat", () => {
  test("the sibling who says no gets his full share", async () => {
    const { owners, group } = await openBidding(stage, { ...ONE_FLAT, floor: true });
    expect(lastText(owners[1].dm)).toMatch(/תרצו לקנות את חלקם של האחרים[\s\S]*תשלמו לכל היותר 1,000,000 ₪/);
    await owners[1].touch("לא מעוניינים", "נעילה");
    expect(lastText(owners[1].dm)).toMatch(/תקבלו לפחות 1,000,000 ₪.\n.*\n.*לא תצטרכו לשלם דבר/);
    await bidAndSeal(...owners);
    expect(resultOf(group)).toContain("בתיה: בלי נכס · לקבלה 1,000,000 ₪");
  });

  test("an offer for the other half is not taken for the value of the whole", async () => {
    const { organiser } = await openBidding(stage, { ...ONE_FLAT, floor: true });
    expect(await organiser.write("אני מוכן לשלם 1,100,000")).toContain("כל הנכס שווה לכם 2,200,000");
    await organiser.touch("1,100,000");
    expect(lastText(organiser.dm)).toContain("פחות מהשומה, ולכן לא תקבלו");
  });

  test("it is sold or held jointly if both say no", async () => {
    const { owners, group } = await openBidding(stage, { ...ONE_FLAT, floor: true });
    for (const owner of owners) await owner.touch("לא מעוניינים", "נעילה", "כן, לנעול");
    expect(resultOf(group)).toMatch(/או יימכר: הדירה בחולון\n.*\n◦ אבי: 50% \(1\/2\) · 1,000,000 ₪/);
  });

  test("and a car, a buy-out bid means what it says, and nobody is forced to take the car", async () => {
    const { owners, group } = await openBidding(stage, family({ דירה: 2_400_000, רכב: 90_000 }, "אבי", "בתיה"));
    expect(await owners[0].write("דירה 2,600,000")).toContain("דירה: 2,600,000 ₪");
    await owners[1].touch("לא מעוניינים: דירה", "לא מעוניינים: רכב");
    await bidAndSeal(...owners);
    expect(resultOf(group)).toContain("אבי: דירה, רכב · לתשלום 1,345,000 ₪");
  });

  test("and a car, the organiser may still choose the budget", async () => {
    const { owners } = await openBidding(stage, family({ דירה: 2_400_000, רכב: 90_000 }, "אבי", "בתיה"), {
      terms: ["budget on"],
    });
    await owners[0].write("דירה 2,450,000");
    expect(labelsOf(owners[0].dm.botMessages.at(-1)).join()).toContain("איזון");
  });
});

describe("a limit", () => {
  test("outlives edits and a return to set-up, and an older last check cannot seal it", async () => {
    const { organiser } = await openBidding(stage, THREE);
    await organiser.touch("נעילה");
    const check = organiser.dm.botMessages.at(-1);
    await organiser.write("/limit 123,456");
    expect(await organiser.press(check, check.buttons[0][0])).not.toBe("");
    expect(textOf(organiser.dm)).not.toContain("נעולה");
    await organiser.write("חולון +5%");
    await organiser.touch("איזון", "ביטול צעד", "איפוס");
    await organiser.click("ניהול", "חזרה לשלב ההכנה", "כן");
    await organiser.say("/open");
    expect(lastText(organiser.dm)).toContain("123,456");
    expect(await organiser.write("/limit off")).not.toContain("123,456");
  });

  test("binds although its owner then stays silent", async () => {
    const { organiser, owners, group } = await openBidding(stage, THREE, { terms: ["silent accept"] });
    await organiser.write("/limit 0");
    await organiser.say("/deadline 20/1 12:00");
    for (const owner of owners.slice(1)) owner.bids = [2_700_000, 2_000_000, 1_300_000];
    await bidAndSeal(...owners.slice(1));
    await stage.advance({ hours: 24 * 9 });
    expect(resultOf(group)).not.toMatch(/אבי: .*לתשלום/);
  });

  test("that is typed in the group is not used", async () => {
    const { organiser } = await openBidding(stage, THREE);
    expect(await organiser.say("/limit 200,000")).toContain("לא השתמשתי בה");
  });

  test("is bound into the receipt, and the record shows an altered one", async () => {
    const { organiser, owners, group } = await divide(stage, caseNamed("limit-sets-aside"));
    await organiser.say("/release");
    for (const owner of owners) await owner.click("כן, לפרסם");
    const record = JSON.parse(Buffer.from(group.botMessages.at(-1).file.bytes).toString());
    expect(record.seals.map(({ limit }) => limit)).toEqual([200_000, 300_000, 0]);
    expect(verify(record)).toEqual([]);
    expect(verify({ ...record, result: { ...record.result, setAside: [] } })).toMatchObject([
      { key: "verify-set-aside" },
    ]);
    delete record.seals[2].limit;
    expect(verify(record)).toMatchObject([{ key: "verify-receipt" }]);
  });
});

describe("bad input names its cause", () => {
  test("in set-up", async () => {
    const { organiser, group } = await gather(stage, THREE);
    expect(await organiser.say("/terms debt חיפה 1,200,000")).toContain("אינה נמוכה מהשומה של חיפה");
    expect(await organiser.say("/terms keep חיפה: רות")).toContain("לא מצאתי נכס אחד ושם אחד");
    await organiser.say("/terms keep תל אביב: בתיה");
    await organiser.click("תנאים", "בלי כסף מבחוץ");
    expect(await organiser.say("/open")).toContain("מה שנשאר אצל בתיה שווה יותר");
    await organiser.say("/terms keep תל אביב off");
    expect(boardOf(group)).toContain("בלי כסף מבחוץ");
  });

  test("when a keeper leaves", async () => {
    const { organiser, owners } = await gather(stage, THREE);
    await organiser.say("/terms keep חיפה: גדי");
    await owners[2].say("/leave");
    expect(await organiser.say("/open")).toContain("חיפה: צריך לבחור מרשימת הבעלים");
  });

  test("before the seal", async () => {
    const { owners } = await openBidding(stage, THREE, { terms: ["keep תל אביב: בתיה", "debt חיפה 400,000"] });
    expect(await owners[1].write("/limit 500,000")).toContain("1,033,334");
    expect(await owners[1].write("חיפה 400,000")).toContain("גבוהה ממנה");
  });

  test("past the search's range, where the floor is not on either", async () => {
    const flats = Object.fromEntries(Array.from({ length: 14 }, (_, index) => [`דירה ${index + 1}`, 1_000_000]));
    const { organiser } = await gather(stage, family(flats, "אבי", "בתיה", "גדי"));
    for (const term of ["maxpay 0", "floor on"])
      expect(await organiser.say(`/terms ${term}`)).toContain("בחלוקה גדולה כזאת");
    await organiser.say("/open");
    expect(await organiser.write("/limit 0")).toContain("בחלוקה גדולה כזאת");
    expect(await organiser.write("/seal")).toContain("נעולה");
  });
});

test("a typed list's mortgages, cash, advance and kept home are each asked about, and counted once", async () => {
  const { organiser, group } = await gather(stage, THREE);
  await organiser.say("/terms cash 250,000");
  await organiser.say(
    "/appraise\nדירה בחולון 1,900,000\nמשכנתא 400,000\nדירה בחיפה 1,200,000 (משכנתא 100,000)\nבית בלוד 1,000,000 נשאר אצל בתיה\nמזומן בבנק 300,000\nמקדמה לגדי 50,000",
  );
  await organiser.click(
    "כן, הוא נשאר שם",
    "כן, זה כסף לחלוקה",
    "כן, זה כסף שכבר נלקח",
    "על דירה בחולון",
    "על דירה בחיפה",
  );
  expect(boardOf(group)).toContain(
    [
      "• דירה בחולון: 1,900,000 ₪ · משכנתא 400,000 ₪",
      "• דירה בחיפה: 1,200,000 ₪ · משכנתא 100,000 ₪",
      "• בית בלוד: 1,000,000 ₪ · נשאר אצל בתיה",
      "• מזומן בבנק: 300,000 ₪ · כסף לחלוקה",
      "• מקדמה לגדי: 50,000 ₪ · כבר אצל גדי",
      "סך הכול: 4,450,000 ₪",
      "אחרי המשכנתאות: 3,950,000 ₪",
    ].join("\n"),
  );
});

test("a column of mortgages is asked about, and an advance is set by buttons", async () => {
  const { organiser, group } = await gather(stage, THREE);
  const bytes = "נכס,שווי,משכנתא\nדירה 1,2000000,\nדירה 2,1500000,300000\n";
  await organiser.send(group, { name: "a.csv", bytes }, { caption: "/appraise" });
  await organiser.click("כן, להפחית", "נשאר אצל…", "מישהו כבר קיבל כסף", "גדי");
  await organiser.reply("80,000");
  expect(boardOf(group)).toMatch(/דירה 2: 1,500,000 ₪ · משכנתא 300,000 ₪\n• מקדמה: גדי: 80,000 ₪ · כבר אצל גדי/);
});

test("/again repeats the set-up with nothing sealed, and leaves the first result readable", async () => {
  const stranger = stage.person("זר");
  const estate = caseNamed("widow-keeps-her-home");
  const { owners, group } = await divide(stage, estate, { others: [stranger] });
  expect(await stranger.say("/again")).toContain("רק מי שהשתתפו");
  await owners[1].say("/again");
  expect(boardOf(group)).toMatch(
    /^העיזבון \(2\)\nניהול ושומה: A[\s\S]*נשאר אצל Mother[\s\S]*משכנתא 400,000[\s\S]*Mother: 1\/2 · כסף בלבד/,
  );
  expect(await owners[1].say("/again")).toContain("העיזבון (2)");
  await owners[1].say("/open");
  expect(boardOf(group)).toContain("נעלו 0 מתוך 4");
  expect(lastText(owners[1].dm)).not.toMatch(/2,800,000|🛡/);
  expect(await owners[2].say("/result")).toContain(RESULT);
});
