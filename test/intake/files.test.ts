import * as XLSX from "@e965/xlsx";
import { describe, expect, it } from "vitest";
import { LIMITS } from "../../src/division/limits.js";
import { writeAppraisalTemplate } from "../../src/intake/template.js";
import { compoundFile, emptyPdf, fixture, outline, patched, read, wordFile, workbook, zip } from "./sources.js";

const HEADER = ["דירה", "שווי"];
const ROWS = [HEADER, [1, 2059000], [2, 1800000]];
const TWO = "דירה 1=2059000; דירה 2=1800000";
const { about, ...samples } = JSON.parse(fixture("expected.json").toString());

describe("the sample appraisals", () => {
  it.each(Object.entries(samples).filter(([, { properties }]) => properties))(
    "reads %s",
    async (name, { properties }) => {
      const reading = await read(fixture(name));
      const wanted = properties.map(({ name, appraisal }) => ({ name: expect.stringContaining(name), appraisal }));
      expect(reading.properties).toMatchObject(wanted);
    },
  );

  it("says how it read a workbook, and keeps its other columns", async () => {
    const { notes, properties } = await read(fixture("appraiser.xlsx"));
    expect(notes.slice(0, 3)).toEqual([
      { key: "intake-note-sheet", args: { sheet: "טבלת שווי" } },
      { key: "intake-note-column", args: { column: "שווי הדירה (₪)" } },
      { key: "intake-note-total" },
    ]);
    expect(properties[1].details.slice(0, 2)).toEqual([
      { label: "קומה", value: "1" },
      { label: "חדרים", value: "3.5" },
    ]);
  });

  it("asks which of two value columns to use, and asks again on a forged answer", async () => {
    const { id, options } = await read(fixture("two-values.csv"));
    expect(outline(await read(fixture("two-values.csv"), { [id]: options[1].value }))).toMatch(/^דירה 1=2099000/);
    expect(outline(await read(fixture("two-values.csv"), { [id]: "0" }))).toBe("? column");
  });

  it("goes past a wrong total only when told to", async () => {
    const { id, question } = await read(fixture("wrong-total.csv"));
    expect(question.args).toEqual({ row: 6, total: 8_615_000, sum: 7_162_000, gap: 1_453_000 });
    const { properties, notes } = await read(fixture("wrong-total.csv"), { [id]: "yes" });
    expect(properties).toHaveLength(4);
    expect(notes).toContainEqual({ key: "intake-note-total-differs" });
  });

  it("names the row of an error cell", async () => {
    expect(outline(await read(fixture("error-cell.xlsx")))).toBe("! row-error@3");
  });
});

describe("workbooks", () => {
  it.each(["xlsx", "xlsb", "biff8", "ods", "xlml", "html"])("reads one saved as %s", async (kind) => {
    expect(outline(await read(workbook({ שומה: ROWS }, kind)))).toBe(TWO);
  });

  it("reads an xls that lies at an odd address in memory", async () => {
    const bytes = Buffer.concat([Buffer.from("x"), fixture("old-excel.xls")]).subarray(1);
    expect((await read(bytes)).properties).toHaveLength(5);
  });

  it("passes over a cover, comparable sales and a hidden sheet", async () => {
    const sheets = {
      שער: [
        ["מספר תיק", 2026114],
        ["שווי כולל", 3859000],
      ],
      ישן: [HEADER, [1, 1000000]],
      "עסקאות השוואה": [
        ["כתובת", "מחיר"],
        ["הרצל 3", 2100000],
      ],
      שומה: ROWS,
    };
    expect(outline(await read(workbook(sheets, "xlsx", ["ישן"])))).toBe(TWO);
  });

  it("asks between two sheets, and can take both", async () => {
    const bytes = workbook({ "בניין א": ROWS, "בניין ב": [HEADER, [1, 1869]] });
    expect(outline(await read(bytes))).toBe("? table");
    expect(outline(await read(bytes, { table: "0" }))).toBe(TWO);
    expect(outline(await read(bytes, { table: "all" }))).toBe("? 1-unit");
    expect(outline(await read(bytes, { table: "all", "1-unit": "3" }))).toBe(
      "בניין א, דירה 1=2059000; בניין א, דירה 2=1800000; בניין ב, דירה 1=1869000",
    );
  });

  it("offers at most 12 options", async () => {
    const sheets = Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`Building ${index}`, ROWS]));
    expect((await read(workbook(sheets))).options).toHaveLength(12);
  });

  it("asks about a hidden row, and leaves a hidden column aside", async () => {
    const rows = [
      [...HEADER, "שווי קודם"],
      [1, 2059000, 1500000],
      [2, 1800000, 1400000],
      [3, 1869000, 1300000],
    ];
    const hidden = { hidden: true };
    const bytes = workbook({ a: { rows, "!rows": [{}, {}, {}, hidden], "!cols": [{}, {}, hidden] } });
    expect(outline(await read(bytes))).toBe("? hidden");
    expect(outline(await read(bytes, { hidden: "skip" }))).toBe(TWO);
    expect(outline(await read(bytes, { hidden: "include" }))).toBe(`${TWO}; דירה 3=1869000`);
  });

  it("notices a hidden row in OpenDocument too", async () => {
    let count = 0;
    const hide = (tag) => (++count === 3 ? `${tag} table:visibility="collapse"` : tag);
    const rewrite = (xml) => xml.replace(/<table:table-row(?=[ >])/g, hide);
    const { question } = await read(patched(workbook({ a: ROWS }, "ods"), "/content.xml", rewrite));
    expect(question).toMatchObject({ key: "intake-ask-hidden", args: { rows: "3" } });
  });

  it("reads merged headers, and never gives two properties one merged value", async () => {
    const rows = [
      ["דירה", "שווי"],
      [null, 'למ"ר', "כולל"],
      [1, 19798, 2059000],
      [2, 19565, 1800000],
    ];
    expect(outline(await read(workbook({ a: { rows, merges: ["A1:A2", "B1:C1"] } })))).toBe(TWO);
    const shared = { rows: [HEADER, [1, 3859000], [2]], merges: ["B2:B3"] };
    expect(outline(await read(workbook({ a: shared })))).toBe("! row-blank@3");
  });

  it.each([
    ["a date for a value", { B3: { t: "n", v: 46000, z: "dd/mm/yyyy" } }, "! row-date@3"],
    ["a name that became a date", { A3: { t: "n", v: 46025, z: "d-mmm" } }, "! row-bad-name@3"],
    ["a dollar format", { B3: { t: "n", v: 480000, z: "[$$-409]#,##0" } }, "! row-currency@3"],
    ["a format that shows thousands", { B3: { t: "n", v: 1800000, z: "#,##0," } }, TWO],
    [
      "Excel's shekel format",
      { B3: { t: "n", v: 1800000, z: "_ [$₪-40D]\\ * #,##0_ ;_ [$₪-40D]\\ * \\-#,##0_ " } },
      TWO,
    ],
  ])("%s", async (_, cells, expected) => {
    expect(outline(await read(workbook({ a: { rows: ROWS, ...cells } })))).toBe(expected);
  });

  it.each([
    ["a formula saved without its result", "<v>1800000</v>", "<f>B2*2</f><v></v>", "! row-uncalculated@3"],
    ["a declared range of billions of cells", "A1:B3", "A1:XFD1048576", TWO],
    [
      "a stray cell in the far corner",
      "</sheetData>",
      '<row r="1048576"><c r="XFD1048576" t="str"><v>x</v></c></row>$&',
      TWO,
    ],
  ])("%s", async (_, before, after, expected) => {
    const bytes = patched(workbook({ a: ROWS }), "/xl/worksheets/sheet1.xml", (xml) => xml.replace(before, after));
    expect(outline(await read(bytes))).toBe(expected);
  });

  it("reads lines that were pasted into one column", async () => {
    expect(outline(await read(workbook({ a: [["דירה 1 2,059,000"], ["דירה 2 1,800,000"]] })))).toBe(TWO);
  });

  it.each([
    { sheet: "שומה", property: "נכס", value: "שווי (₪)", floor: "קומה", rooms: "חדרים", area: "שטח", notes: "הערות" },
    {
      sheet: "Appraisal",
      property: "Property",
      value: "Value",
      floor: "Floor",
      rooms: "Rooms",
      area: "Area",
      notes: "Notes",
    },
  ])("reads its own template once it is filled in", async (labels) => {
    const empty = await writeAppraisalTemplate({ rightToLeft: true, labels });
    expect(outline(await read(empty))).toBe("! no-table");
    const book = XLSX.read(empty);
    XLSX.utils.sheet_add_aoa(
      book.Sheets[labels.sheet],
      [
        ["דירה 1", 2059000, 3],
        ["דירה 2", 1800000],
      ],
      { origin: "A2" },
    );
    expect(outline(await read(XLSX.write(book, { type: "buffer" })))).toBe(TWO);
  });
});

describe("Word files", () => {
  const run = (text, style = "") => `<w:r><w:rPr>${style}</w:rPr><w:t>${text}</w:t></w:r>`;

  it("takes the unit from the line above the table", async () => {
    expect(outline(await read(wordFile("להלן השווי, באלפי ₪:", [HEADER, [1, "2,059"], [2, "1,800"]])))).toBe(TWO);
  });

  it("reads a cell as it shows: split runs joined, and no deletion or footnote mark", async () => {
    const edited = `<w:p><w:del>${run("9")}</w:del>${run("20")}<w:ins>${run("59000")}</w:ins></w:p>`;
    const marked = `<w:p>${run("1700000", "<w:strike/>")}${run("1800000")}${run("1", '<w:vertAlign w:val="superscript"/>')}</w:p>`;
    expect(outline(await read(wordFile([HEADER, [1, edited], [2, marked]])))).toBe(TWO);
  });

  it("counts a column that Word numbers by itself", async () => {
    const counted = '<w:p><w:pPr><w:numPr><w:numId w:val="4"/></w:numPr></w:pPr></w:p>';
    expect(outline(await read(wordFile([HEADER, [counted, 2059000], [counted, 1800000]])))).toBe(TWO);
  });

  it("never takes only the first half of a table that a page break cut", async () => {
    const bytes = wordFile(ROWS, "", [["דירה 3", "1,869,000"]]);
    expect(outline(await read(bytes))).toBe("? table");
    expect(outline(await read(bytes, { table: "all" }))).toBe(`${TWO}; דירה 3=1869000`);
  });
});

describe("files that cannot be read", () => {
  const good = fixture("appraiser.xlsx");
  const rows = (count) =>
    Buffer.from(`דירה,שווי\n${Array.from({ length: count }, (_, n) => `${n + 1},1800000\n`).join("")}`);

  it.each([
    ["a damaged PDF", Buffer.from("%PDF-1.7\n"), "pdf-damaged", true],
    ["a locked PDF", emptyPdf({ locked: true }), "file-encrypted", false],
    ["a PDF of 151 pages", emptyPdf({ pages: 151 }), "pdf-pages", false],
    ["a photo", Buffer.from("ffd8ffe000104a464946", "hex"), "file-picture", true],
    ["an old Word file", compoundFile("WordDocument"), "file-kind", true],
    ["another zip", zip({ "a.txt": "a" }), "file-kind", true],
    ["an empty file", Buffer.alloc(0), "file-empty", true],
    ["half a workbook", good.subarray(0, good.length / 2), "file-corrupt", true],
    ["noise", Buffer.from(Array.from({ length: 999 }, (_, n) => (n * 89 + 7) % 256)), "file-corrupt", true],
    ["an encrypted workbook", compoundFile("EncryptedPackage"), "file-encrypted", false],
    ["a file past 10 MB", Buffer.alloc(LIMITS.fileBytes + 1, "a"), "file-large", false],
    ["a zip past 50 MB unpacked", zip({ "xl/a.xml": Buffer.alloc(LIMITS.unpackedBytes + 1) }), "file-unpacked", false],
    ["1,001 properties", rows(1_001), "too-many-properties", false],
    ["a workbook of 6,000 rows", workbook({ a: Array(6_000).fill([1, 1_800_000]) }), "too-many-rows", false],
    ["100,000 properties", rows(100_000), "too-many-rows", false],
  ])("refuses %s", async (_, bytes, cause, offerTemplate) => {
    expect(await read(bytes)).toMatchObject({ problems: [{ key: `intake-${cause}` }], offerTemplate });
  });

  it("takes exactly 1,000 properties", async () => {
    expect((await read(rows(1_000))).properties).toHaveLength(1_000);
  });

  it("refuses a workbook in which one digit was damaged", async () => {
    const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(ROWS));
    const bytes = XLSX.write(book, { type: "buffer", compression: false });
    bytes.write("9", bytes.indexOf("2059000"));
    expect(outline(await read(bytes))).toBe("! file-corrupt");
  });

  it("lists ten problems and counts the rest", async () => {
    const { problems } = await read(
      `דירה,שווי\n0,1800000\n${Array.from({ length: 25 }, (_, n) => `${n + 1},`).join("\n")}`,
    );
    expect(problems).toHaveLength(11);
    expect(problems[10]).toEqual({ key: "intake-more-problems", args: { more: 15 } });
  });
});
