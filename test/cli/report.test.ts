import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { writeReport } from "../../src/cli/report.js";
import { solve } from "../../src/engine/index.js";
import { building, readCase } from "../division/decided.js";
import { grouped, readPdf, readWorkbook } from "../views/documents/read-back.js";

const folder = mkdtempSync(join(tmpdir(), "haluka-report-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function written(estate, name, language = "en") {
  await writeReport(estate, join(folder, name), language);
  return readFileSync(join(folder, name));
}

test("the PDF has the worked example's bids, envy before and after, rounds and lottery", async () => {
  const { text } = await readPdf(await written(readCase("five-heirs"), "heirs.PDF"));
  for (const line of [
    "best assignment ₪9,320,000 The pot ₪566,000",
    "1 2,059,000 2,060,000 2,220,000",
    "Owner 2 1,414,000 1,764,000 1,600,000 1,648,000 1,828,000",
    "Owner 2 80.2% 100% 90.7% 93.4% 103.6%",
    "Round 1 Round 2 Owner 1 0 24,000 Owner 2 64,000 0",
    "Owner 1 1,853,600 1,753,600",
    "Owner 1 100% 94.6%",
    "85,600 1,913,600 8.48%",
    "100% of the possible orders",
  ]) {
    expect(text).toContain(line);
  }
});

test("the workbook has them as numbers", async () => {
  const estate = readCase("five-heirs");
  const { sheets } = readWorkbook(await written(estate, "heirs.xlsx"));
  expect(sheets.Bids[1]).toEqual(["1", 2_059_000, ...estate.owners.map(({ bids }) => bids[0])]);
  expect(sheets["Compensation rounds"].at(-1)).toEqual(["Total", 114_000, 24_000]);
  expect(sheets["Envy at the end"][1]).toEqual(["Owner 1", ...estate.expected.owners[0].envyRow]);
  expect(sheets["Envy at the end, in percent"][1][2]).toBeCloseTo(0.946);
});

test("an unsettled estate gets its reason and no payments", async () => {
  const tolerance = await readPdf(await written(readCase("needs-tolerance"), "tolerance.pdf"));
  expect(tolerance.text).toMatch(/least tolerance that works is 0.89%.*Envy before compensation/);
  const estate = readCase("no-surplus");
  const surplus = await readPdf(await written(estate, "surplus.pdf"));
  expect(surplus.text).toContain(`Missing from the pot ₪${grouped(Math.round(-estate.expected.pot))}`);
  expect(tolerance.text + surplus.text).not.toContain("To pay");
});

const CASES = readdirSync(new URL("../fixtures/cases", import.meta.url)).map((file) => basename(file, ".json"));

test.each(CASES)("%s gets a Hebrew report in both formats", async (name) => {
  const estate = readCase(name);
  const welfare = Math.round(estate.expected.welfare ?? solve(estate).welfare);
  expect((await readPdf(await written(estate, "case.pdf", "he"))).text).toContain(grouped(welfare));
  expect(readWorkbook(await written(estate, "case.xlsx", "he")).cells.map(({ v }) => v)).toContain(welfare);
});

test("at 120 owners the PDF abridges the square tables, and the workbook keeps them whole", async () => {
  const estate = building(120);
  const { text, pages } = await readPdf(await written(estate, "building.pdf"));
  expect(pages).toBeLessThan(45);
  expect(text).toContain("The same report as .xlsx has all of it");
  const { sheets } = readWorkbook(await written(estate, "building.xlsx"));
  expect(sheets.Bids[120].slice(2)).toEqual(estate.owners.map(({ bids }) => bids[119]));
  expect(sheets["Envy at the end"].map((row) => row.length)).toEqual(Array(121).fill(121));
});

test.each([
  ["report.docx", "must end in .pdf or .xlsx"],
  ["nowhere/report.pdf", "Cannot write the report"],
])("%s is refused with the cause", async (name, message) => {
  const refusal = { exitCode: 2, message: expect.stringContaining(message) };
  await expect(written(readCase("five-heirs"), name)).rejects.toMatchObject(refusal);
  expect(existsSync(join(folder, name))).toBe(false);
});
