import { read, utils } from "@e965/xlsx";
import { extractText } from "unpdf";
import { inspectArchive } from "../../../src/intake/files/archive.js";
import { readWord } from "../../../src/intake/files/document.js";

export async function readPdf(bytes) {
  const { text, totalPages } = await extractText(new Uint8Array(bytes), { mergePages: false });
  return {
    text: text
      .join(" ")
      .replace(/\p{Cf}/gu, "")
      .replace(/\s+/g, " "),
    pages: totalPages,
  };
}

export function readWorkbook(bytes) {
  const book = read(bytes);
  const rowsOf = (name) => utils.sheet_to_json(book.Sheets[name], { header: 1, defval: null });
  return {
    sheets: Object.fromEntries(book.SheetNames.map((name) => [name, rowsOf(name)])),
    cells: Object.values(book.Sheets).flatMap((sheet) => Object.values(sheet).filter((cell) => cell.t)),
    rightToLeft: Boolean(book.Workbook?.Views?.[0]?.RTL),
  };
}

export const grouped = (amount) => amount.toLocaleString("en-US");

/** A Word file's text, a paragraph to a line. */
export async function readWordText(bytes) {
  const xml = (await inspectArchive(bytes, /^word\/document.xml$/)).get("word/document.xml");
  const { sheets, prose } = readWord(xml);
  return [
    ...prose.map(({ text }) => text),
    ...sheets.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells.map(({ text }) => text))),
  ].join("\n");
}
