import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { verifyFile } from "../../src/cli/verify.js";
import { building, decided, readCase, renamed } from "../division/decided.js";

const folder = mkdtempSync(join(tmpdir(), "haluka-verify-"));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

const text = readFileSync(new URL("../fixtures/records/voted-tolerance.json", import.meta.url), "utf8");
const record = JSON.parse(text);
const file = join(folder, "record.json");

async function printedFor(content) {
  writeFileSync(file, typeof content === "string" ? content : JSON.stringify(content));
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  await verifyFile(file);
  return log.mock.calls.join("\n");
}

const failure = (exitCode, message) => ({ exitCode, message: expect.stringContaining(message) });

test("prints the codes to compare and the vote it cannot prove, also after Notepad saved the record", async () => {
  const printed = await printedFor(`\ufeff${text.replaceAll("\n", "\r\n")}`);
  expect(printed).toContain(`Fingerprint: ${record.fingerprint}`);
  for (const { name, receipt } of record.seals) expect(printed).toContain(`${receipt}  ${name}`);
  expect(printed).toContain("voted for a tolerance of 0.89%");
});

test("a name cannot add a line or steer the terminal", async () => {
  const printed = await printedFor(decided(renamed(readCase("five-heirs"), ["a\nforged \u001b[2J\u202e"])).record);
  expect(printed).toContain("a forged");
  for (const control of ["\u001b", "\u202e"]) expect(printed).not.toContain(control);
});

test("an altered record exits with 1, and a long list of findings is cut", async () => {
  const large = decided(building(12)).record;
  for (const owner of large.result.owners) owner.payment += 1;
  await expect(printedFor(large)).rejects.toMatchObject(failure(1, "altered: the payment of משפחה 1 should"));
  await expect(printedFor(large)).rejects.toMatchObject(failure(1, "and 2 more"));
});

test.each([
  ["an empty file", "", "not valid JSON"],
  ["a cut file", text.slice(0, 500), "not valid JSON"],
  ["an estate", readCase("five-heirs"), "not a Haluka record"],
  ["a newer record", { ...record, version: 2 }, "version 2"],
  ["a record without seals", { ...record, seals: undefined }, "seals is missing"],
])("%s exits with 2", async (_, content, message) => {
  await expect(printedFor(content)).rejects.toMatchObject(failure(2, message));
});

test("a missing file, a folder and a huge file exit with 2", async () => {
  await expect(verifyFile(join(folder, "none.json"))).rejects.toMatchObject(failure(2, "no such file"));
  await expect(verifyFile(folder)).rejects.toMatchObject(failure(2, "Cannot read"));
  writeFileSync(file, "");
  truncateSync(file, 51 * 1024 * 1024);
  await expect(verifyFile(file)).rejects.toMatchObject(failure(2, "50 MB"));
});

test("a seal by a personal link is printed as one", async () => {
  const linked = readFileSync(new URL("../fixtures/records/link-format-3.json", import.meta.url), "utf8");
  expect(await printedFor(linked)).toMatch(/O4.*(personal link|קישור אישי)/);
});
