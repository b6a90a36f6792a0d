// Run with `npm run bench:intake`. It measures the built code, as the bot runs it.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compoundFile, emptyPdf, fixture, patched, wordFile, workbook, zip } from "../intake/sources.js";
import { longReport } from "./long-report.js";

const DIST = new URL("../../dist/", import.meta.url);
const { createJobs, refusalFor } = await import(new URL("jobs/jobs.js", DIST).href);

/** Ten times the rows may cost this many times more, which leaves room for noise. */
const MOST_GROWTH = 12;
const MOST_REFUSAL_MS = 2_000;
const MOST_REPORT_MS = 10_000;

function table(count) {
  const row = (n) => [n + 1, 30070, n % 20, 3 + (n % 3), 70 + (n % 60), 19_000 + n, 1_400_000 + n * 1_013, "מרפסת"];
  const header = ["מס' דירה", "גוש", "קומה", "חדרים", "שטח", 'שווי למ"ר', "שווי", "הערות"];
  return [header, ...Array.from({ length: count }, (_, n) => row(n))];
}

const asText = (separator) => (rows) => Buffer.from(rows.map((row) => row.join(separator)).join("\n"));
const KINDS = {
  xlsx: (rows) => workbook({ a: rows }),
  xls: (rows) => workbook({ a: rows }, "biff8"),
  ods: (rows) => workbook({ a: rows }, "ods"),
  docx: wordFile,
  csv: asText(","),
  pasted: asText(" "),
};

// Processor time, since the clock also counts whatever else the machine does. Memory is all that a reading allocates:
// the young generation is made too large to be collected meanwhile.
const MEASURE = `
  import { readFileSync } from "node:fs";
  import { readAppraisal } from ${JSON.stringify(new URL("intake/appraisal.js", DIST))};
  const results = [];
  for (const file of process.argv.slice(1)) {
    const runs = [];
    for (let run = 0; run < 7; run++) {
      const source = { bytes: readFileSync(file) };
      gc();
      const [heap, cpu] = [process.memoryUsage().heapUsed, process.cpuUsage()];
      const { properties } = await readAppraisal({ source, currency: "₪", answers: {} });
      const { user, system } = process.cpuUsage(cpu);
      runs.push({ rows: properties.length, ms: (user + system) / 1000, mb: (process.memoryUsage().heapUsed - heap) / 2 ** 20 });
    }
    results.push(runs.sort((one, other) => one.ms - other.ms)[0]);
  }
  console.log(JSON.stringify(results));`;
const FLAGS = ["--expose-gc", "--min-semi-space-size=512", "--max-semi-space-size=512", "--input-type=module"];

function growth(kind, write, folder) {
  const files = [1_000, 100].map((count) => {
    writeFileSync(join(folder, `${count}`), write(table(count)));
    return join(folder, `${count}`);
  });
  const [large, small] = JSON.parse(execFileSync(process.execPath, [...FLAGS, "--eval", MEASURE, ...files]).toString());
  const ratios = [large.ms / small.ms, large.mb / small.mb];
  return {
    kind,
    "ms, 100 → 1,000": `${small.ms.toFixed(0)} → ${large.ms.toFixed(0)} (${ratios[0].toFixed(1)}×)`,
    "MB allocated": `${small.mb.toFixed(1)} → ${large.mb.toFixed(1)} (${ratios[1].toFixed(1)}×)`,
    ok: large.rows === 1_000 && small.rows === 100 && ratios.every((ratio) => ratio <= MOST_GROWTH),
  };
}

/** From a cold start, as the first file after a quiet spell meets it. */
async function coldRead(file, bytes, wanted, mostMs = MOST_REFUSAL_MS) {
  const jobs = createJobs();
  const startMs = performance.now();
  const job = bytes.subarray(0, 4).toString() === "%PDF" ? "readPdfAppraisal" : "readAppraisal";
  const answer = await jobs.run(job, { source: { bytes }, currency: "₪", answers: {} }).then(
    (reading) => reading.problems?.[0].key ?? `${reading.status} ${reading.properties?.[0].appraisal}`,
    (error) => refusalFor(error).key,
  );
  const ms = Math.round(performance.now() - startMs);
  await jobs.close();
  return { file, answer, ms, ok: wanted.test(answer) && ms <= mostMs };
}

const folder = mkdtempSync(join(tmpdir(), "haluka-bench-"));
const growths = Object.entries(KINDS).map(([kind, write]) => growth(kind, write, folder));
rmSync(folder, { recursive: true });
console.table(growths);

const withMillion = (row) =>
  patched(KINDS.xlsx(table(1)), "/xl/worksheets/sheet1.xml", (xml) =>
    xml.replace("</sheetData>", `${row.repeat(1_000_000)}$&`),
  );
const colds = [];
for (const [file, bytes, wanted] of [
  ...Object.entries(KINDS).map(([kind, write]) => [`${kind} of 1,000 rows`, write(table(1_000)), /^read 1400000$/]),
  ["corrupt", fixture("appraiser.xlsx").subarray(0, 3_000), /corrupt/],
  ["encrypted", compoundFile("EncryptedPackage"), /encrypted/],
  ["locked PDF", emptyPdf({ locked: true }), /encrypted/],
  ["PDF of 2,000 pages", emptyPdf({ pages: 2_000 }), /pdf-pages/],
  ["11 MB", Buffer.alloc(11 * 2 ** 20, "a"), /large/],
  ["60 MB unpacked", zip({ "xl/a.xml": Buffer.alloc(60 * 2 ** 20) }), /unpacked/],
  ["csv of 150,000 rows", KINDS.csv(table(150_000)), /many-rows/],
  ["xlsx of a million rows", withMillion("<row><c><v>1</v></c><c><v>2</v></c></row>"), /many-rows/],
  ["xlsx that runs into the cap", withMillion('<row><c s="0"/><c s="0"/><c s="0"/></row>'), /heavy/],
]) {
  colds.push(await coldRead(file, bytes, wanted));
}
const report = await longReport();
const size = (report.length / 2 ** 20).toFixed(1);
colds.push(await coldRead(`PDF of 100 pages, ${size} MB`, report, /^read 2350000$/, MOST_REPORT_MS));
console.table(colds);
process.exitCode = [...growths, ...colds].every(({ ok }) => ok) ? 0 : 1;
