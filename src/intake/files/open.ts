import { LIMITS } from "../../division/limits.js";
import type { KeyTaking } from "../../division/remark.js";
import { remark } from "../../division/remark.js";
import { splitLines } from "../characters.js";
import type { DocumentContent } from "../grid.js";
import { filledCells, MOST_ROWS, type Sheet } from "../grid.js";
import { isPdf } from "../pdf/kind.js";
import { tooManyRows, Unreadable } from "../problems.js";
import type { Source } from "../reading.js";
import { withoutChatMarks } from "../text/chat-lines.js";
import { joinPieces } from "../text/pieces.js";
import { inspectArchive, megabytes } from "./archive.js";
import { decodeText } from "./decode.js";
import { readHtmlTables, readWord } from "./document.js";
import { markStruck } from "./struck.js";
import { markHidden, readWorkbook } from "./workbook.js";

export type Content = { sheets: Sheet[] } | DocumentContent | { lines: string[] };

/** By a file's first bytes, in hexadecimal. */
const REFUSED_KINDS: { start: RegExp; key: KeyTaking }[] = [
  { start: /^(?:ffd8ff|89504e47|47494638|52494646|49492a00|4d4d002a|.{8}66747970)/, key: "intake-file-picture" },
  { start: /^(?:7b5c727466|52617221|377abcaf|1f8b|4d494d452d56657273696f6e)/, key: "intake-file-kind" },
];
const ZIP = "504b";
const OLD_OFFICE = "d0cf11e0";
const ARCHIVE_PARTS =
  /^(?:word\/document\d*\.xml|xl\/(?:worksheets\/\w+|styles|workbook)\.xml|xl\/_rels\/workbook\.xml\.rels|content\.xml|mimetype|META-INF\/manifest\.xml|\[Content_Types]\.xml)$/;

function ofText(text: string): Content {
  const lines = splitLines(text);
  if (lines.filter((line) => /[^\s,;]/.test(line)).length > MOST_ROWS) throw tooManyRows();
  return { lines: withoutChatMarks(lines.slice(0, lines.findLastIndex((line) => /[^\s,;]/.test(line)) + 1)) };
}

/** Counts a worksheet's rows that hold a value, far faster than parsing them would. */
function hasTooManyRows(sheetXml: string): boolean {
  const rowWithValue = /<\/(?:v|is)>.*?<\/row>/gs;
  let rows = 0;
  while (rows <= MOST_ROWS && rowWithValue.test(sheetXml)) rows++;
  return rows > MOST_ROWS;
}

async function openArchive(bytes: Buffer): Promise<Content> {
  const parts = await inspectArchive(bytes, ARCHIVE_PARTS);
  const document = [...parts].find(([name]) => name.startsWith("word/"))?.[1];
  if (document !== undefined) return readWord(document);
  if (parts.get("META-INF/manifest.xml")?.includes("encryption-data")) {
    throw new Unreadable([remark("intake-file-encrypted")]);
  }
  if (!/spreadsheet|ms-excel/.test(parts.get("mimetype") ?? parts.get("[Content_Types].xml") ?? "")) {
    throw new Unreadable([remark("intake-file-kind")], true);
  }
  if ([...parts].some(([name, xml]) => name.startsWith("xl/") && hasTooManyRows(xml))) throw tooManyRows();
  const sheets = readWorkbook(bytes);
  const content = parts.get("content.xml");
  if (content) markHidden(sheets, content);
  else markStruck(sheets, parts);
  return { sheets };
}

function openOldOffice(bytes: Buffer): Sheet[] {
  // Searching for a UTF-16 string, rather than for its bytes, hangs Node 20 on a buffer at an odd address.
  const holds = (stream: string) => bytes.includes(Buffer.from(`${stream}\0`, "utf16le"));
  if (holds("EncryptedPackage")) throw new Unreadable([remark("intake-file-encrypted")]);
  if (holds("WordDocument") && !holds("Workbook")) throw new Unreadable([remark("intake-file-kind")], true);
  return readWorkbook(bytes);
}

async function openBytes(bytes: Buffer): Promise<Content> {
  if (isPdf(bytes)) return (await import("../pdf/open-pdf.js")).openPdf(bytes);
  const start = bytes.toString("hex", 0, 16);
  const refusal = REFUSED_KINDS.find((kind) => kind.start.test(start));
  if (refusal) throw new Unreadable([remark(refusal.key)], true);
  if (start.startsWith(`${ZIP}0`) && (bytes[2] ?? 0) < 8) return openArchive(bytes);
  if (start.startsWith(OLD_OFFICE)) return { sheets: openOldOffice(bytes) };

  const text = decodeText(bytes);
  if (!/^\s*</.test(text)) return ofText(text);
  if (/<(?:\w+:)?Workbook[\s>]/.test(text) && !/<html/i.test(text)) return { sheets: readWorkbook(Buffer.from(text)) };
  return /<table[\s>]/i.test(text) ? { sheets: readHtmlTables(text) } : ofText(text);
}

/** Lines that were pasted into a workbook's first column are still lines. */
function unwrapLines(content: Content): Content {
  const [sheet, ...others] = "sheets" in content ? content.sheets.filter(({ rows }) => rows.length > 0) : [];
  if (sheet?.columns?.length !== 1 || others.length > 0 || sheet.rows.some((row) => row.hidden)) return content;
  const texts = new Map(sheet.rows.map((row) => [row.number, filledCells(row)[0]?.text]));
  const length = sheet.rows.at(-1)?.number ?? 0;
  return length > MOST_ROWS ? content : { lines: Array.from({ length }, (_, index) => texts.get(index + 1) ?? "") };
}

/** Opens a file by what it holds, whatever its name says. */
export async function openSource(source: Source): Promise<Content> {
  const size = "texts" in source ? source.texts.reduce((sum, text) => sum + text.length, 0) : source.bytes.length;
  if (size > LIMITS.fileBytes)
    throw new Unreadable([remark("intake-file-large", { limit: megabytes(LIMITS.fileBytes) })]);
  if ("texts" in source) return ofText(joinPieces(source.texts));
  if (size === 0) throw new Unreadable([remark("intake-file-empty")], true);
  try {
    return unwrapLines(await openBytes(Buffer.from(source.bytes.buffer, source.bytes.byteOffset, size)));
  } catch (error) {
    throw error instanceof Unreadable ? error : new Unreadable([remark("intake-file-corrupt")], true);
  }
}
