import { getDocumentProxy } from "unpdf";
import { remark } from "../../division/remark.js";
import type { DocumentContent } from "../grid.js";
import { Unreadable } from "../problems.js";
import { holdsMoney, isHeader } from "./line-kinds.js";
import type { Line, Piece } from "./lines.js";
import { linesOf, textOf } from "./lines.js";
import { layOutPages } from "./tables.js";

export const MOST_PAGES = 150;
/** A scan may still carry a stamp or a page number as text. */
const LEAST_LETTERS = 12;
const PAGE_NUMBER = /^(?:[-–(] ?)?(?:עמוד |עמ' |page )?\d{1,3}(?: ?(?:\/|מתוך|of) ?\d{1,3})?(?: ?[-–)])?$/i;

type Document = Awaited<ReturnType<typeof getDocumentProxy>>;

/** As much as is used of what pdf.js gives. */
interface TextItem {
  str: string;
  dir: string;
  transform: number[];
  width: number;
  height: number;
}

async function piecesOf(document: Document, number: number): Promise<Piece[]> {
  const page = await document.getPage(number);
  const viewport = page.getViewport({ scale: 1 });
  const { items }: { items: TextItem[] } = await page.getTextContent();
  page.cleanup();
  return items.flatMap((item) => {
    if (item.str.trim() === "") return [];
    const [a = 0, b = 0, , , x = 0, y = 0] = item.transform;
    const [left = 0, top = 0] = viewport.convertToViewportPoint(x, y);
    const [nextLeft = 0, nextTop = 0] = viewport.convertToViewportPoint(x + a, y + b);
    // Slanted text is a stamp or a watermark.
    if (Math.abs(nextTop - top) > 0.1 * Math.abs(nextLeft - left)) return [];
    return {
      text: item.str,
      isRightToLeft: item.dir === "rtl",
      left,
      right: left + item.width,
      y: top,
      size: item.height || Math.hypot(a, b),
    };
  });
}

/** Letterheads, footers and page numbers would break a table that runs over pages. The first of each is kept. */
function withoutFurniture(pages: readonly Line[][]): Line[] {
  const seen = new Set<string>();
  const keyOf = (line: Line) => `${Math.round(line.y / 3)} ${textOf(line).replace(/(?:עמוד|page) \d+/i, "")}`;
  const counts = new Map<string, number>();
  for (const line of pages.flat()) counts.set(keyOf(line), (counts.get(keyOf(line)) ?? 0) + 1);
  return pages.flatMap((lines) =>
    lines.filter((line, at) => {
      const isAtEdge = at < 3 || at >= lines.length - 3;
      if (!isAtEdge || holdsMoney(line) || isHeader(line)) return true;
      if (PAGE_NUMBER.test(textOf(line))) return at > 0 && at < lines.length - 1;
      const isFirstHead = at < 3 && !seen.has(keyOf(line));
      seen.add(keyOf(line));
      return counts.get(keyOf(line)) === 1 || isFirstHead;
    }),
  );
}

export async function openPdf(bytes: Uint8Array): Promise<DocumentContent> {
  const document = await getDocumentProxy(new Uint8Array(bytes), {
    isEvalSupported: false,
    stopAtErrors: true,
    verbosity: 0,
  }).catch((error: Error) => {
    const isLocked = error.name === "PasswordException";
    throw new Unreadable([remark(isLocked ? "intake-file-encrypted" : "intake-pdf-damaged")], !isLocked);
  });
  try {
    if (document.numPages > MOST_PAGES)
      throw new Unreadable([remark("intake-pdf-pages", { pages: document.numPages, limit: MOST_PAGES })]);
    const pages: Piece[][] = [];
    for (let number = 1; number <= document.numPages; number++) pages.push(await piecesOf(document, number));
    const all = pages
      .flat()
      .map(({ text }) => text)
      .join("");
    const [hebrew = 0, latin = 0] = [/[א-ת]/g, /[a-z]/gi].map((letters) => all.match(letters)?.length ?? 0);
    if (hebrew + latin < LEAST_LETTERS) throw new Unreadable([remark("intake-file-scan")]);
    const content = layOutPages(
      withoutFurniture(pages.map((pieces, at) => linesOf(pieces, at + 1, hebrew * 2 > latin))),
    );
    return { ...content, picturePages: pages.flatMap((pieces, at) => (pieces.length === 0 ? [at + 1] : [])) };
  } finally {
    await document.destroy();
  }
}
