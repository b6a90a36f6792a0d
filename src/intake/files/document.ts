import { Parser } from "htmlparser2";
import type { DocumentContent, Sheet } from "../grid.js";
import { TableBuilder } from "./table-builder.js";

/** Text that is not part of the page as it is read: tracked deletions, and a second copy of each drawing. */
const UNSEEN_IN_WORD = new Set(["w:del", "w:moveFrom", "mc:Fallback", "w:tcPrChange", "w:pPrChange", "w:rPrChange"]);
const UNSEEN_IN_HTML = new Set(["style", "script", "title", "xml", "sup", "del", "s", "strike"]);
const HTML_BREAKS = /^(?:p|br|div|h\d|li|caption)$/;

function span(attribute: string | undefined): number {
  return Math.max(1, Math.floor(Number(attribute)) || 1);
}

function isOn(attributes: Record<string, string>): boolean {
  return !["0", "false", "off"].includes(attributes["w:val"] ?? "");
}

/** The tables and the prose of a docx, from its `word/document.xml`. */
export function readWord(xml: string): DocumentContent {
  const builder = new TableBuilder();
  const listCounts = new Map<string, number>();
  let unseenDepth = 0;
  let inText = false;
  let runIsText = true;
  let listId: string | undefined;

  const onopentag = (tag: string, attributes: Record<string, string>) => {
    if (unseenDepth > 0 || UNSEEN_IN_WORD.has(tag)) unseenDepth++;
    else if (tag === "w:tbl") builder.openTable();
    else if (tag === "w:tr") builder.openRow();
    else if (tag === "w:tc") builder.openCell();
    else if (tag === "w:gridBefore" && attributes["w:val"] !== "0") builder.openCell(span(attributes["w:val"]));
    else if (tag === "w:gridSpan" && builder.cell) builder.cell.columnSpan = span(attributes["w:val"]);
    else if (tag === "w:vMerge" && builder.cell) builder.cell.continues = attributes["w:val"] !== "restart";
    else if (tag === "w:numId" && attributes["w:val"] !== "0") listId = attributes["w:val"];
    else if (tag === "w:r") runIsText = true;
    else if (tag === "w:t") inText = runIsText;
    else if (tag === "w:tab" || tag === "w:br") builder.addText(tag === "w:br" ? "\n" : " ");
    else if (tag === "w:noBreakHyphen") builder.addText("-");
    // A raised footnote mark would pass for one more digit, and a struck-out value for the current one.
    else if (tag === "w:vertAlign" && attributes["w:val"] === "superscript") runIsText = false;
    else if (["w:vanish", "w:strike", "w:dstrike"].includes(tag) && isOn(attributes)) runIsText = false;
  };
  const onclosetag = (tag: string) => {
    if (unseenDepth > 0) unseenDepth--;
    else if (tag === "w:t") inText = false;
    else if (tag === "w:tc") builder.closeCell();
    else if (tag === "w:tbl") builder.closeTable();
    else if (tag === "w:p") {
      // Word numbers a column by itself, and then the cells hold no text.
      if (listId !== undefined && builder.cell?.text.trim() === "") {
        listCounts.set(listId, (listCounts.get(listId) ?? 0) + 1);
        builder.addText(String(listCounts.get(listId)));
      }
      listId = undefined;
      builder.endParagraph();
    }
  };
  const ontext = (text: string) => inText && builder.addText(text);
  new Parser({ onopentag, onclosetag, ontext }, { xmlMode: true }).end(xml);
  return { sheets: builder.sheets, prose: builder.prose.map((text) => ({ text })) };
}

/** The tables of a web page, which is what many programs save under the name of an xls. */
export function readHtmlTables(html: string): Sheet[] {
  const builder = new TableBuilder();
  let unseenDepth = 0;
  const onopentag = (tag: string, attributes: Record<string, string>) => {
    if (unseenDepth > 0 || UNSEEN_IN_HTML.has(tag)) unseenDepth++;
    else if (tag === "table") builder.openTable();
    else if (tag === "tr") builder.openRow();
    else if (tag === "td" || tag === "th") builder.openCell(span(attributes.colspan), span(attributes.rowspan));
  };
  const onclosetag = (tag: string) => {
    if (unseenDepth > 0) unseenDepth--;
    else if (tag === "table") builder.closeTable();
    else if (tag === "td" || tag === "th") builder.closeCell();
    else if (HTML_BREAKS.test(tag)) builder.endParagraph();
  };
  const ontext = (text: string) => unseenDepth === 0 && builder.addText(text);
  new Parser({ onopentag, onclosetag, ontext }).end(html);
  return builder.sheets;
}
