import { readFileSync } from "node:fs";
import * as XLSX from "@e965/xlsx";
import { readAppraisal } from "../../src/intake/appraisal.js";
import { Words } from "../../src/views/words.js";

export function fixture(name) {
  return readFileSync(new URL(`../fixtures/appraisals/${name}`, import.meta.url));
}

/** `sheets` maps each name to its rows, or to `{ rows, ...what SheetJS keeps on a worksheet }`. */
export function workbook(sheets, bookType = "xlsx", hiddenSheets = []) {
  const book = XLSX.utils.book_new();
  for (const [name, sheet] of Object.entries(sheets)) {
    const { rows, merges = [], ...extras } = Array.isArray(sheet) ? { rows: sheet } : sheet;
    const merged = { "!merges": merges.map(XLSX.utils.decode_range) };
    XLSX.utils.book_append_sheet(book, Object.assign(XLSX.utils.aoa_to_sheet(rows), merged, extras), name);
  }
  book.Workbook = { Sheets: book.SheetNames.map((name) => ({ name, Hidden: hiddenSheets.includes(name) ? 1 : 0 })) };
  return XLSX.write(book, { type: "buffer", bookType, compression: true });
}

export function zip(files) {
  const archive = XLSX.CFB.utils.cfb_new();
  for (const [name, content] of Object.entries(files)) XLSX.CFB.utils.cfb_add(archive, name, Buffer.from(content));
  return Buffer.from(XLSX.CFB.write(archive, { fileType: "zip", type: "buffer", compression: true }));
}

/** A zipped workbook with one of its XML parts rewritten. */
export function patched(bytes, part, rewrite) {
  const archive = XLSX.CFB.read(bytes, { type: "buffer" });
  const entry = XLSX.CFB.find(archive, part);
  entry.content = Buffer.from(rewrite(Buffer.from(entry.content).toString()));
  return Buffer.from(XLSX.CFB.write(archive, { fileType: "zip", type: "buffer", compression: true }));
}

export function compoundFile(stream) {
  const file = XLSX.CFB.utils.cfb_new();
  XLSX.CFB.utils.cfb_add(file, stream, Buffer.alloc(5000, 7));
  return Buffer.from(XLSX.CFB.write(file, { type: "buffer" }));
}

/** Each part is a paragraph's text or a table's rows. A cell that starts with `<` is raw Word XML. */
export function wordFile(...parts) {
  const paragraph = (text) => (String(text).startsWith("<") ? text : `<w:p><w:r><w:t>${text}</w:t></w:r></w:p>`);
  const row = (cells) => `<w:tr>${cells.map((cell) => `<w:tc>${paragraph(cell)}</w:tc>`).join("")}</w:tr>`;
  const body = parts.map((part) =>
    Array.isArray(part) ? `<w:tbl>${part.map(row).join("")}</w:tbl>` : paragraph(part),
  );
  return zip({ "word/document.xml": `<w:document><w:body>${body.join("")}</w:body></w:document>` });
}

export function sourceOf(input) {
  if (input instanceof Uint8Array) return { bytes: input };
  return { texts: Array.isArray(input) ? input : [input] };
}

/** Words a remark in both languages, so that a missing message or variable fails the test. Gives the English. */
export function worded({ key, args }) {
  new Words("he").text(key, args);
  return new Words("en").text(key, args).replace(/[\u2066-\u2069]/g, "");
}

export async function read(input, answers = {}, currency = "₪") {
  const reading = await readAppraisal({ source: sourceOf(input), currency, answers });
  const labels = reading.options?.map(({ label }) => label) ?? [];
  for (const remark of [reading.notes ?? reading.problems ?? reading.question, labels].flat()) worded(remark);
  return reading;
}

/** A reading in one line: `name=value; …`, `? id` for a question, or `! cause@row …` for a refusal. */
export function outline(reading) {
  if (reading.status === "read")
    return reading.properties.map(({ name, appraisal }) => `${name}=${appraisal}`).join("; ");
  if (reading.status === "question") return `? ${reading.id}`;
  return `! ${reading.problems.map(({ key, args }) => key.replace("intake-", "") + (args?.row ? `@${args.row}` : "")).join(" ")}`;
}

/** A PDF of empty pages. A locked one has keys that no empty password fits. */
export function emptyPdf({ pages = 1, locked = false }) {
  const kids = Array.from({ length: pages }, (_, at) => `${at + 4} 0 R`);
  const key = `<${"ab".repeat(32)}>`;
  const objects = [
    "/Type /Catalog /Pages 2 0 R",
    `/Type /Pages /Count ${pages} /Kids [${kids.join(" ")}]`,
    `/Filter /Standard /V 1 /R 2 /P -4 /O ${key} /U ${key}`,
    ...kids.map(() => "/Type /Page /Parent 2 0 R /MediaBox [0 0 595 842]"),
  ];
  let text = "%PDF-1.4\n";
  const offsets = objects.map((object, at) => {
    const offset = text.length;
    text += `${at + 1} 0 obj << ${object} >> endobj\n`;
    return `${String(offset).padStart(10, "0")} 00000 n \n`;
  });
  const size = objects.length + 1;
  const trailer = `/Size ${size} /Root 1 0 R ${locked ? `/Encrypt 3 0 R /ID [${key} ${key}]` : ""}`;
  return Buffer.from(
    `${text}xref\n0 ${size}\n0000000000 65535 f \n${offsets.join("")}trailer << ${trailer} >>\nstartxref\n${text.length}\n%%EOF`,
  );
}
