import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readRoster } from "../../src/intake/roster.js";
import { readShare, readShares } from "../../src/intake/shares.js";
import { outline, read, wordFile, workbook } from "./sources.js";

const misread = (name) => readFileSync(new URL(`../fixtures/misread/${name}`, import.meta.url));
const printed = (name) => readFileSync(new URL(`../fixtures/reports/${name}.pdf`, import.meta.url));
const EXPECTED = Object.entries(JSON.parse(misread("expected.json").toString()));

function expectReading(reading, { properties, names = [], names_without = [], or_question, question_or_refusal }) {
  if (question_or_refusal) return expect(outline(reading)).toMatch(/^[?!] /);
  if (or_question && reading.status === "question") return;
  expect(
    reading.properties?.map(({ appraisal }) => appraisal),
    outline(reading),
  ).toEqual(properties);
  for (const [index, name] of names.entries()) expect(reading.properties[index].name).toContain(name);
  for (const part of names_without) expect(outline(reading)).not.toContain(part);
}

test.each(EXPECTED)("%s", async (name, expected) => expectReading(await read(misread(name)), expected));

test.each(EXPECTED.filter(([name]) => /txt$|csv$/.test(name)))("%s, saved in other ways", async (name, expected) => {
  const text = misread(name).toString();
  const windows = Buffer.from(
    [...text].map((letter) => (letter >= "א" ? letter.charCodeAt(0) - 0x4f0 : letter.charCodeAt(0))),
  );
  const others = [
    Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
    windows,
    text.replaceAll("מיליון", "מליון").replaceAll("'", "׳"),
    text.replace(/^(?=.)/gm, "\u200f"),
  ];
  for (const other of others) expectReading(await read(other), expected);
});

test.each([
  ["חצי מהדירה בחולון 2,000,000 / חנות 900,000", "? loose-1"],
  ["דירה בחולון 2,000,000 (50% שלנו) / חנות 900,000", "? loose-1"],
  ["דירה בחולון 2,000,000 חלקנו 1/3 / חנות 900,000", "? loose-1"],
  ["3 דירות בחולון 1,800,000 כל אחת / חנות 900,000", "? loose-1"],
  ["דירה 1 2,000,000 / דירה 2 1,000,000 / יוצא לכל אחד 1,000,000", "? row-3"],
  ["דירה 1 2,000,000 / ~דירה 2 1,000,000~ / דירה 3 1,500,000", "? struck"],
  ["הרצל 12 2,000,000 / עסקאות להשוואה: / הגפן 3 1,700,000", "? row-3"],
  ["דירה 1 2 מיליון ושלוש / חנות 900,000", "? loose-1"],
  ["דירה 1 מעל 2 מיליון / חנות 900,000", "? loose-1"],
  ["דירה 1 2,000,000 בוטל / חנות 900,000", "? loose-1"],
  ["דירה 1 500,000 (בדולרים) / חנות 900,000", "? loose-1"],
  ["דירה 1 500,000 דולר, משופצת / חנות 900,000", "! row-currency@1"],
  ["דירה 1 2,000,000 / חנות 900,000 / תיקון: דירה 1 2,100,000", "? loose-3"],
  ["דירה 1 2,000,000 / חנות 900,000 / יוסי משלם לדנה 250,000", "? row-3"],
  ["דירה 1 בערך 2.1 מיליון, משופצת / דירה 2 שלושת רבעי מיליון", "דירה 1=2100000; דירה 2=750000"],
  ["הרצל 12 עוד אין / ביאליק 7 1,850,000 / ויצמן 3 1,950,000", "? loose-1"],
  ["דירה 1 2 מיליון 120 מ״ר / דירה 2 900 אלף 4 חדרים", "דירה 1=2000000; דירה 2=900000"],
  ["הרצל 12/3 3.5 חדרים 2,000,000 / גוש 6638 חלקה 14 900,000", "הרצל 12/3 3.5 חדרים=2000000; גוש 6638 חלקה 14=900000"],
])("%s is %s", async (lines, reading) => expect(outline(await read(lines.replaceAll(" / ", "\n")))).toBe(reading));

test("a column of the part that is owned gets a question", async () => {
  const rows = [
    ["נכס", "חלק בבעלות", "שווי"],
    ["דירה 1", "1/2", 2_000_000],
    ["דירה 2", "1/1", 1_500_000],
  ];
  expect(outline(await read(workbook({ a: rows })))).toBe("? column-1");
});

test.each(["נמכרה", "למנוח 50% בלבד"])("a row whose note says %s gets a question", async (note) => {
  const rows = [
    ["נכס", "שווי", "הערות"],
    ["דירה 1", 2_000_000, "מרפסת"],
    ["דירה 2", 1_500_000, note],
  ];
  expect(outline(await read(workbook({ a: rows })))).toBe("? loose-3");
});

const FOUR_FLATS = [1_850_000, 2_165_000, 2_480_000, 2_795_000];

test.each([
  ["cells-centred", FOUR_FLATS],
  ["cells-centred-ruled", FOUR_FLATS],
  ["cells-at-top", FOUR_FLATS],
  ["chapters", FOUR_FLATS.slice(0, 3)],
  ["one-sentence", FOUR_FLATS.slice(0, 3)],
  ["working-table", [2_650_000]],
  ["kinds-of-value", [2_650_000]],
])("the printed report %s", async (name, properties) => expectReading(await read(printed(name)), { properties }));

test("a header of two lines that is repeated on each page starts no new table", async () => {
  expect((await read(printed("tall-header"))).properties).toHaveLength(45);
});

test("a line with an amount beside a table of values gets a question", async () => {
  const table = [
    ["נכס", "שווי"],
    ["דירה 1", "2,000,000"],
    ["דירה 2", "1,500,000"],
  ];
  expect(outline(await read(wordFile(table, "חנות ברחוב הזית 2 - 800,000 ₪")))).toBe("? strays");
});

test.each([
  ["שווי", "דירה 2", "2,000,000", "לדעתי שווי כל דירה הוא 2,000,000 ₪.", "? source"],
  ["שווי באלפי ₪", "דירה 2", "2,000", "לדעתי שווי דירה 1 הוא 2,000,000 ₪.", "? source"],
  ["שווי", "שטח חקלאי", "2,000,000", "שווי הנכסים הוא 4,000,000 ₪.", "דירה 1=2000000; שטח חקלאי=2000000"],
])("a table headed %s with %s does not give way to one sentence", async (heading, name, value, sentence, reading) => {
  const table = [
    ["נכס", heading],
    ["דירה 1", value],
    [name, value],
  ];
  expect(outline(await read(wordFile(table, sentence)))).toBe(reading);
});

describe("a report in prose", () => {
  const OPENING = [
    "חוות דעת: דירה ברחוב הדקל 8, חולון",
    "הדירה נרכשה ב-640,000 ₪. בשומה קודמת נקבע שווי של 1,900,000 ₪.",
  ];

  test.each([
    [["לאור האמור, שווי הנכס הוא 2,350,000 ₪."], "הדקל 8, חולון=2350000"],
    [
      ["לדעתי שווי הזכויות בנכס הינו בגבולות:", "2,350,000 ₪", "(שני מיליון שלוש מאות וחמישים אלף שקלים)"],
      "הדקל 8, חולון=2350000",
    ],
    [
      ["השווי המחושב הוא 2,347,500 ₪.", "אני מעריך את שווי הנכס ב-2,350,000 ₪, ולמימוש מהיר ב-2,000,000 ₪."],
      "הדקל 8, חולון=2350000",
    ],
    [
      [
        [
          ["רכיב", "שטח", "שווי"],
          ["דירה", 95, "2,200,000"],
          ["מרפסת", 12, "150,000"],
        ],
        "אני מעריך את שווי הנכס ב-2,350,000 ₪.",
      ],
      "הדקל 8, חולון=2350000",
    ],
    [["אני מעריך את שווי הנכס ב-2,350,000 ₪ (שני מיליון ושלוש מאות אלף שקלים)."], /^\? words/],
    [["שווי הנכס כפנוי הוא 2,350,000 ₪. שווי הנכס כתפוס הוא 1,600,000 ₪."], "? value"],
    [["שווי דירה 1 הוא 2,100,000 ₪. שווי דירה 2 הוא 1,850,000 ₪."], "דירה 1=2100000; דירה 2=1850000"],
    [["בהתחשב בעסקאות ההשוואה, אני מעריך את שוויו ב-2,350,000 ₪."], "הדקל 8, חולון=2350000"],
    [["שווי הנכס, כשהוא חופשי מכל חוב, שעבוד או משכנתא, הוא 2,350,000 ₪."], "הדקל 8, חולון=2350000"],
    [["לאור האמור, שווי הנכס בעסקה בין מוכר מרצון לקונה מרצון הוא 2,350,000 ₪."], "הדקל 8, חולון=2350000"],
    [["בשנת 2019 הוערך הנכס ב-1,500,000 ₪.", "הערכתי כיום: 2,350,000 ₪."], "הדקל 8, חולון=2350000"],
    [["לדעתי שווי מחצית הזכויות בנכס הוא 1,175,000 ₪."], "? part-1175000"],
    [["לדעתי שווי הנכס נע בין 2,300,000 ₪ ל-2,400,000 ₪."], "? value"],
    [["שווי הנכס הוא 600,000 דולר, לפי השער היציג."], "? currency"],
    [["שווי הדירה הוא 900,000 ₪, ושווי החנות הוא 900,000 ₪."], "? value"],
    [["השווי למימוש מהיר הוא 1,997,500 ₪."], "! no-value"],
  ])("%j", async (closing, reading) => expect(outline(await read(wordFile(...OPENING, ...closing)))).toMatch(reading));
});

test("a generated list is read exactly, and a damaged one is never read as something else", async () => {
  const NAMES = [
    "דירה 1",
    "דירה 2",
    "דירה 14",
    "הרצל 12",
    "ביאליק 7 דירה 3",
    "החנות",
    "הדירה בחולון",
    "בית בלוד",
    "מגרש 5",
  ];
  const WORDS = [
    "",
    "מאה",
    "מאתיים",
    "שלוש מאות",
    "ארבע מאות",
    "חמש מאות",
    "שש מאות",
    "שבע מאות",
    "שמונה מאות",
    "תשע מאות",
  ];
  const spelt = (tenths) =>
    `${["", "מיליון", "שני מיליון", "שלושה מיליון"][Math.floor(tenths / 10)]}${tenths % 10 ? ` ו${WORDS[tenths % 10]}` : ""}`;
  const digits = (tenths) => (tenths * 100_000).toLocaleString("en-US");
  const FORMS = [
    digits,
    (n) => `${n}00000`,
    (n) => `${digits(n)} ₪`,
    (n) => `${n / 10} מיליון`,
    (n) => `${n / 10} מ'`,
    spelt,
    (n) => `${spelt(n)} ש"ח`,
  ];
  // Each leaves the row's value unknown or in doubt, so only a question or a refusal is right.
  const DAMAGE = [
    (name) => `${name} עוד אין 7`,
    (name, value) => `חצי מ${name} ${value}`,
    (name, value) => `${name} ${value} (רק 25%)`,
    (name, value) => `${name} ${value} x2`,
    (name, value) => `${name} בין 1 ל-${value}`,
    (name, value) => `${name} ${value} או 950,000`,
    (name, value) => `${name} ${value} ועוד חצי`,
    (name, value) => `${name} ${value} פחות 50 אלף`,
    (name, value) => `~${name} ${value}~`,
    (_, value) => `יוצא לכל אחד ${value}`,
  ];
  const row = fc.record({
    name: fc.constantFrom(...NAMES),
    tenths: fc.integer({ min: 10, max: 39 }),
    form: fc.constantFrom(...FORMS),
  });
  const lists = fc.uniqueArray(row, { minLength: 2, maxLength: 5, selector: ({ name }) => name });
  let readCount = 0;
  await fc.assert(
    fc.asyncProperty(
      lists,
      fc.constantFrom(" ", ": ", " - "),
      fc.option(fc.tuple(fc.nat(4), fc.constantFrom(...DAMAGE)), { freq: 2 }),
      async (rows, gap, damage) => {
        const lines = rows.map(({ name, tenths, form }, at) =>
          damage && damage[0] % rows.length === at ? damage[1](name, form(tenths)) : name + gap + form(tenths),
        );
        const reading = await read(lines.join("\n"));
        if (reading.status !== "read") return;
        readCount++;
        expect(damage, `${lines.join("\n")}\n→ ${outline(reading)}`).toBeNull();
        expect(outline(reading)).toBe(rows.map(({ name, tenths }) => `${name}=${tenths * 100_000}`).join("; "));
      },
    ),
    { seed: 14, numRuns: 3_000 },
  );
  expect(readCount).toBeGreaterThan(900);
});

const QUARTERS = "משה 1/2; רחל 1/4; דן 1/4";

test.each([
  ["1/2 משה / 1/4 רחל / 1/4 דן", QUARTERS],
  ["50% משה / 25% רחל / 25% דן", QUARTERS],
  ["משה 1/2. / רחל 1/4. / דן 1/4.", QUARTERS],
  ["משה 50% מהנכס / רחל 25% מהנכס / דן 25% מהנכס", QUARTERS],
  ["משה 1/2 (האבא) / רחל 1/4 (הבת) / דן 1/4 (הבן)", "משה (האבא) 1/2; רחל (הבת) 1/4; דן (הבן) 1/4"],
  ["משה 1/2 050-0000001 / רחל 1/4 050-0000002 / דן 1/4 050-0000003", QUARTERS],
  ["משה 228/456 חלקים / רחל 114/456 חלקים / דן 114/456 חלקים", QUARTERS],
  ["שמינית לאסתר / שמינית למשה / שלושת רבעי לעיזבון", "אסתר 1/8; משה 1/8; עיזבון 3/4"],
  ["1/2 לאה / 1/2 דן", "לאה 1/2; דן 1/2"],
  ["משה 2 חלקים / רחל 1 חלק / דן 1 חלק", QUARTERS],
  ["*משה* / רחל / דן", "משה; רחל; דן"],
  ["היורשים הם / משה / רחל / דן", "משה; רחל; דן"],
  ["* משה / * רחל / * דן", "משה; רחל; דן"],
  ["*משה* 1/2 / *רחל* 1/4 / *דן* 1/4", QUARTERS],
  ["משה כהן / 1/3 / רחל לוי / 2/3", "משה כהן 1/3; רחל לוי 2/3"],
  [
    "משה 206/456 (45.17%) / רחל 100/456 (21.93%) / דן 30/456 (6.58%) / גד 120/456 (26.32%)",
    "משה 103/228; רחל 25/114; דן 5/76; גד 5/19",
  ],
  ["משה כהן בשלמות / רחל לוי בשלמות", "intake-shares-over"],
  ["משה 1/2 (40%) / רחל 1/2", "intake-roster-bad-share"],
  ["משה 2 / רחל 1 / דן 1", "intake-roster-share-in-name"],
  ["משה 40 / רחל 30 / דן 20", "intake-roster-share-in-name"],
  ["משה שני חלקים / רחל חלק אחד", "intake-roster-share-in-name"],
  ["כהן 12 / לוי 7 / מזרחי 3", "כהן 12; לוי 7; מזרחי 3"],
  ["משה / רחל / ~דן~", "intake-roster-struck"],
  ["משה וחצי מהחנות / רחל השאר", "intake-roster-share-in-name"],
])("the roster %s", async (lines, expected) => {
  const reading = await readRoster({ source: { texts: [lines.replaceAll(" / ", "\n")] } });
  expect(
    reading.problems?.[0].key ?? reading.owners.map(({ name, share = "" }) => `${name} ${share}`.trim()).join("; "),
  ).toBe(expected);
});

test.each([
  ["חצי, רבע ורבע", "read 1/2,1/4,1/4"],
  ["50/25/25", "read 1/2,1/4,1/4"],
  ["50-50", "read 1/2,1/2"],
  ["25,25,50", "offer 1/4,1/4,1/2"],
  ["1. 1/2\n2. 1/4\n3. 1/4", "read 1/2,1/4,1/4"],
  ["1/2 1/2.", "read 1/2,1/2"],
  ["שליש כל אחד", "read 1/3,1/3,1/3"],
  ["שווה בשווה", "read 1/3,1/3,1/3"],
])("the shares %s", (text, expected) => {
  const { status, shares } = readShares(text, expected.split(",").length);
  expect(`${status} ${shares}`).toBe(expected);
});

test.each([
  ["בשלמות", "1"],
  ["1/3 חלקים", "1/3"],
  ["שליש אחד", "1/3"],
  ["עשרים אחוז", "1/5"],
])("the share %s", (text, share) => {
  expect(readShare(text)).toEqual({ share });
});
