import * as XLSX from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { boardOf, money } from "../support/family.js";
import { labelsOf, lastText, plain, textOf } from "../support/member.js";
import { fixture, useStage } from "../support/stage.js";

const stage = useStage();
const { about: _, ...samples } = JSON.parse(fixture("appraisals/expected.json").toString());
const file = (name) => ({ name, bytes: fixture(`appraisals/${name}`) });
const EARLIER = "חנות: 777,000";

async function appraiser() {
  const person = stage.person("שמאי");
  await stage.group([person]);
  await person.say("/new");
  await person.say("/appraise חנות 777,000");
  return person;
}

function upload(person, name) {
  if (name.endsWith(".txt")) return person.say(`/appraise\n${fixture(`appraisals/${name}`)}`);
  return person.send(person.group, file(name), { caption: "/appraise" });
}

describe("in the group", () => {
  const readable = Object.entries(samples).filter(([, { properties }]) => properties);

  test.each(readable)("%s is shown as it was read", async (name, { properties }) => {
    const person = await appraiser();
    await upload(person, name);
    const lines = boardOf(person.group)
      .split("\n")
      .filter((line) => line.startsWith("• "));
    expect(lines).toHaveLength(properties.length);
    for (const [index, property] of properties.entries()) {
      expect(lines[index]).toContain(property.name);
      expect(lines[index]).toContain(`: ${money(property.appraisal)} ₪`);
    }
  });

  test("two value columns get a question with buttons", async () => {
    const person = await appraiser();
    await upload(person, "two-values.csv");
    expect(boardOf(person.group)).toContain(EARLIER);
    await stage.restart();
    await person.click("שמאי ב");
    expect(boardOf(person.group)).toContain("דירה 1: 2,099,000");
  });

  test("two sheets and then small values get a question each, with buttons", async () => {
    const person = await appraiser();
    const workbook = XLSX.utils.book_new();
    for (const [name, first] of Object.entries({ חיפה: 2059, אילת: 1434 })) {
      const rows = [
        ["דירה", "שווי"],
        [1, first],
        [2, 1800],
      ];
      XLSX.utils.book_append_sheet(workbook, XLSX.utils.aoa_to_sheet(rows), name);
    }
    const bytes = XLSX.write(workbook, { type: "buffer", bookType: "xlsx" });
    await person.send(person.group, { name: "a.xlsx", bytes }, { caption: "/appraise" });
    await person.click("אילת");
    expect(boardOf(person.group)).toContain(EARLIER);
    await person.click("1,434,000");
    expect(boardOf(person.group)).toMatch(/דירה 1: 1,434,000 ₪\n• דירה 2: 1,800,000/);
  });

  test.each([
    ["wrong-total.csv", /8,615,000/],
    ["error-cell.xlsx", /שורה 3/],
  ])("%s names the fault and leaves the earlier appraisal", async (name, fault) => {
    const person = await appraiser();
    expect(await upload(person, name)).toMatch(fault);
    expect(boardOf(person.group)).toContain(EARLIER);
  });

  test("a file in reply to the prompt is read, in privacy mode", async () => {
    const person = await appraiser();
    await person.say("/appraise");
    const prompt = person.group.botMessages.at(-1);
    expect(prompt.forceReply).toBeDefined();
    await person.send(person.group, file("plain.csv"), { replyTo: prompt });
    expect(boardOf(person.group)).toContain("8,615,000");
  });

  test("an oversized or corrupt file is refused", async () => {
    const person = await appraiser();
    const send = (bytes) => person.send(person.group, { name: "a.xlsx", bytes }, { caption: "/appraise" });
    expect(await send(Buffer.alloc(10 * 1024 * 1024 + 1))).toContain("10 מגה");
    expect(await send(fixture("appraisals/appraiser.xlsx").subarray(0, 900))).toContain("דבר לא השתנה");
    expect(boardOf(person.group)).toContain(EARLIER);
  });
});

describe("a paste that Telegram cuts", () => {
  const lines = Array.from({ length: 400 }, (_, index) => `דירה ${index + 1}\t${money(1000000 + index * 1000)}`).join(
    "\n",
  );
  const total = money(400 * 1000000 + 1000 * ((399 * 400) / 2));

  test("is joined in a DM", async () => {
    const person = await appraiser();
    await person.write(lines);
    expect(lastText(person.dm)).toMatch(new RegExp(`\\(400\\)[\\s\\S]*${total}`));
    await person.touch("לפרסם");
    expect(boardOf(person.group)).toContain(total);
  });

  test("is joined in a group that lets the bot read it", async () => {
    const person = await appraiser();
    stage.api.setPrivacyMode(false);
    await person.say(`/appraise\n${lines}`);
    expect(boardOf(person.group)).toContain(total);
  });

  test("is never taken for the whole list in privacy mode, and the rest can follow as a reply", async () => {
    const person = await appraiser();
    await person.say(`/appraise\n${lines}`);
    expect(boardOf(person.group)).toContain(EARLIER);
    const rest = person.group.messages.findLast(({ fromBot }) => !fromBot).text;
    await stage.advance({ minutes: 2 });
    await person.reply(rest);
    expect(boardOf(person.group)).toContain(total);
  });
});

describe("in a DM", () => {
  test("a file is previewed before the group sees it, and can be dropped", async () => {
    const person = await appraiser();
    expect(await person.send(person.dm, file("report.docx"))).toContain("2,059,000");
    const preview = person.dm.botMessages.at(-1);
    await person.touch("ביטול");
    expect(await person.press(preview, preview.buttons[0][0])).toContain("לרשימה קודמת");
    expect(textOf(person.group)).not.toContain("2,059,000");
  });

  test("a damaged PDF gets an explanation and a template", async () => {
    const person = await appraiser();
    await person.write("/appraise");
    await person.send(person.dm, { name: "שומה.pdf", bytes: "%PDF-1.7\n" });
    expect(textOf(person.dm)).toContain("דבר לא השתנה");
    expect(person.dm.botMessages.at(-1).file.name).toMatch(/\.xlsx$/);
  });

  test("a photo is not guessed at, and the values are asked for", async () => {
    const person = await appraiser();
    await person.write("/appraise");
    person.person.sendPhoto(person.dm, Buffer.from("ffd8ffe000104a46494600", "hex"));
    await stage.settle();
    expect(textOf(person.dm)).toMatch(/תמונה.*כתבו לי את הנכס הראשון/s);
  });
});

test("owners see the appraiser's other columns while they bid", async () => {
  const [rachel, david] = [stage.person("רחל"), stage.person("דוד")];
  await stage.group([rachel, david]);
  await rachel.say("/new");
  await upload(rachel, "appraiser.xlsx");
  for (const owner of [rachel, david]) await owner.click("אני מהבעלים");
  await rachel.say("/open");
  expect(lastText(david.dm)).toMatch(/דירה 2: 1,800,000 ₪.*\nקומה: 1 · חדרים: 3.5/);
  await david.touch("דירה 1");
  expect(plain(lastText(david.dm))).toContain("מרפסת");
  expect(labelsOf(david.dm.botMessages.at(-1))).toContain("+1%");
});
