import { expect, test } from "vitest";
import { wordFile } from "../intake/sources.js";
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
    await dana.send(group, file(name), { caption: "/appraise" });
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
