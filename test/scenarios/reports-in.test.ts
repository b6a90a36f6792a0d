import { expect, test } from "vitest";
import { wordFile, workbook } from "../intake/sources.js";
import { boardOf } from "../support/family.js";
import { lastText } from "../support/member.js";
import { fixture, useStage } from "../support/stage.js";

const stage = useStage();
const file = (name) => ({ name, bytes: fixture(`misread/${name}`) });
const flat = (street, value) => ({
  name: `${street}.docx`,
  bytes: wordFile(`דירה ברחוב ${street}`, `אני מעריך את שווי הנכס ב-${value} ₪.`),
});

async function uploading() {
  const [dana, yossi] = [stage.person("דנה"), stage.person("יוסי")];
  const group = await stage.group([dana, yossi]);
  await dana.say("/new העיזבון");
  await dana.click("העלאת שומה");
  return { dana, yossi, group };
}

const EXPECTED = Object.entries(JSON.parse(fixture("misread/expected.json").toString()));

test("every file that was misread gives its reading, a question or a refusal in the chat", async () => {
  const { dana, group } = await uploading();
  for (const [name, { properties, or_question }] of EXPECTED) {
    await dana.say("/appraise\nישן 111,111");
    expect(await dana.send(group, file(name), { caption: "/appraise" }), name).not.toBe("");
    if (!properties || (or_question && boardOf(group).includes("ישן"))) expect(boardOf(group), name).toContain("ישן");
    else
      expect(boardOf(group), name).toContain(`סך הכול: ${properties.reduce((a, b) => a + b).toLocaleString("en-US")}`);
  }
}, 120_000);

test("a file for each flat adds up in one preview, and every owner can have the originals", async () => {
  const { dana, yossi, group } = await uploading();
  const report = file("pdf-one-flat-report.pdf");
  for (const each of [report, flat("הארז 15", "1,725,000"), report]) await dana.send(dana.dm, each);
  expect(stage.api.calls.some(({ method }) => method === "sendChatAction")).toBe(true);
  expect(lastText(dana.dm)).toMatch(
    /הדקל 8, חולון: 2,350,000 ₪\nעמוד 3: .*בגבולות 2,350,000[\s\S]*הארז 15: 1,725,000[\s\S]*4,075,000[\s\S]*נספר פעם אחת[\s\S]*יוכלו לקבל ממני את 2/,
  );
  await dana.touch("לפרסם");
  await yossi.click("השומה המקורית");
  const files = yossi.dm.botMessages.flatMap((message) => message.file ?? []);
  expect(files.map(({ name }) => name)).toEqual([report.name, "הארז 15.docx"]);
  expect(Buffer.from(files[0].bytes).equals(report.bytes)).toBe(true);
  expect(boardOf(group)).toContain("4,075,000");
});

test("a scan is not guessed at, and its values are taken one at a time", async () => {
  const { dana, group } = await uploading();
  await dana.send(dana.dm, file("pdf-scan.pdf"));
  expect(lastText(dana.dm)).toMatch(/סריקה.*כתבו לי את הנכס הראשון/);
  for (const line of ["הרצל 12: 2,100,000", "חנות תשע מאות אלף"]) await dana.write(line);
  expect(lastText(dana.dm)).toMatch(/3,000,000[\s\S]*הקובץ המקורי[\s\S]*יש עוד נכס/);
  expect(lastText(dana.dm)).not.toContain("לא נקרא");
  await dana.touch("לפרסם");
  expect(boardOf(group)).toMatch(/הרצל 12: 2,100,000 ₪\n• חנות: 900,000/);
});

test("one row is corrected, renamed, added or dropped, after a refusal and after publishing too", async () => {
  const { dana, group } = await uploading();
  await dana.send(dana.dm, { name: "a.csv", bytes: "נכס,שווי\nדירה 1,2000000\nדירה 2,\nדירה 3,1500000\nמחסן,50000" });
  await dana.touch("להמשיך בלי השורות", "הוספת נכס");
  await dana.write("דירה 2 1,800,000");
  await dana.touch("תיקון שורה", "דירה 3", "שווי אחר");
  expect(await dana.write("הרבה")).toContain("הרבה");
  await dana.write("1.6 מיליון");
  await dana.touch("תיקון שורה", "דירה 1", "שם אחר");
  expect(await dana.write("דירה 2")).toContain("כבר יש");
  await dana.write("הבית");
  await dana.touch("לפרסם");
  await dana.click("שומה חדשה");
  await dana.touch("תיקון השומה שבלוח", "תיקון שורה", "מחסן", "מחיקה", "לפרסם");
  expect(boardOf(group)).toContain("• הבית: 2,000,000 ₪\n• דירה 3: 1,600,000 ₪\n• דירה 2: 1,800,000 ₪\nסך הכול");
});

test("going on without a faulty row drops it from its own sheet alone, and the refusal names that sheet", async () => {
  const { dana, group } = await uploading();
  const building = (street, values) => [["נכס", "שווי"], ...values.map((value, at) => [`${street} ${at + 1}`, value])];
  const bytes = workbook({
    צפון: building("דירת הארז", [1_000_000, 1_100_000, "", 1_300_000]),
    דרום: building("דירת הדקל", [2_000_000, "", 2_200_000, 2_300_000]),
  });
  await dana.send(dana.dm, { name: "a.xlsx", bytes });
  await dana.touch("כול");
  expect(lastText(dana.dm)).toMatch(/צפון[\s\S]*שורה 4/);
  await dana.touch("להמשיך בלי השורות");
  expect(lastText(dana.dm)).toMatch(/דרום[\s\S]*שורה 3/);
  await dana.touch("להמשיך בלי השורות", "לפרסם");
  expect(boardOf(group)).toContain("סך הכול: 9,900,000");
});

test("a second flat of the same name is counted once, however often its file is sent", async () => {
  const { dana } = await uploading();
  for (const value of ["1,000,000", "2,000,000", "2,000,000"]) await dana.send(dana.dm, flat("הארז 15", value));
  expect(lastText(dana.dm)).toMatch(/סך הכול: 3,000,000[\s\S]*נספר פעם אחת/);
});

test("a namesake gets a name of its own after a row was dropped", async () => {
  const { dana, group } = await uploading();
  for (const each of [flat("הארז 15", "1,000,000"), flat("הדקל 8", "1,500,000"), flat("הארז 15", "2,000,000")])
    await dana.send(dana.dm, each);
  await dana.touch("תיקון שורה", "הדקל", "מחיקה");
  await dana.send(dana.dm, flat("הארז 15", "3,000,000"));
  await dana.touch("לפרסם");
  expect(boardOf(group)).toMatch(/\(3\): 2,000,000 ₪\n.*\(4\): 3,000,000/);
});

const broken = { name: "שבור.csv", bytes: "נכס,שווי\nחנות,\nמשרד,500000" };
const doubtful = { name: "שאלה.csv", bytes: "נכס,שווי,משכנתא\nהבית,2000000,400000" };
const sendAlbum = async (member, files) => {
  for (const each of files) await member.send(member.dm, each, { album: "1" });
};

test.each([
  ["a faulty file comes first", () => [broken, flat("הארז 15", "1,000,000")], "שבור.csv"],
  ["a scan comes first", () => [file("pdf-scan.pdf"), flat("הארז 15", "1,000,000")], "pdf-scan.pdf"],
  [
    "a scan comes between two reports",
    () => [flat("הארז 15", "600,000"), file("pdf-scan.pdf"), flat("הדקל 8", "400,000")],
    "pdf-scan.pdf",
  ],
])("of files sent together, the preview names the one that is missing when %s", async (_, files, name) => {
  const { dana } = await uploading();
  await sendAlbum(dana, files());
  expect(lastText(dana.dm)).toContain("סך הכול: 1,000,000");
  expect(lastText(dana.dm)).toContain(`״${name}״ לא נקרא`);
});

test("files that waited behind a question and a refusal are named as unread, through a correction too", async () => {
  const { dana } = await uploading();
  await sendAlbum(dana, [doubtful, broken, flat("הארז 15", "1,000,000")]);
  await dana.touch("כן", "חזרה", "תיקון שורה", "הבית", "שם אחר");
  await dana.write("הבית הגדול");
  expect(lastText(dana.dm)).toMatch(/הבית הגדול[\s\S]*״שבור.csv״ לא נקרא[\s\S]*״הארז 15.docx״ לא נקרא/);
});

test("going on without the faulty rows reads the files that waited, and none is called unread", async () => {
  const { dana } = await uploading();
  await sendAlbum(dana, [doubtful, broken, flat("הארז 15", "1,000,000")]);
  await dana.touch("כן", "להמשיך בלי השורות");
  expect(lastText(dana.dm)).toContain("סך הכול: 3,500,000");
  expect(lastText(dana.dm)).not.toContain("לא נקרא");
});

test("a wrong file that is followed by the right one leaves no warning behind", async () => {
  const { dana } = await uploading();
  for (const each of [broken, file("pdf-one-flat-report.pdf")]) await dana.send(dana.dm, each);
  expect(lastText(dana.dm)).toContain("סך הכול: 2,350,000");
  expect(lastText(dana.dm)).not.toContain("לא נקרא");
});

test("a typed preview with no rows left does not speak of a file for each flat", async () => {
  const { dana } = await uploading();
  await dana.write("חנות 900,000");
  await dana.touch("תיקון שורה", "חנות", "מחיקה");
  expect(lastText(dana.dm)).toContain("סך הכול: 0");
  expect(lastText(dana.dm)).not.toContain("יש קובץ לכל דירה");
});
