import {
  Document,
  Footer,
  HeadingLevel,
  type IParagraphOptions,
  Packer,
  Paragraph,
  TableCell,
  TableRow,
  TextRun,
  WidthType,
  Table as WordTable,
} from "docx";
import { at, sum } from "../../engine/lists.js";
import type { Words } from "../words.js";
import { leftToRight } from "../words.js";
import { printedCell } from "./pdf.js";
import type { Cell, Column, Report, Section } from "./report.js";

const PAGE_WIDTH_TWIPS = 9_000;
const WIDTHS: Record<Column["kind"], number> = { text: 3, even: 2, figure: 2, short: 1 };
const HEBREW_OR_ARABIC = /[\u0590-\u06ff]/;

/** The same report as a Word file, with real headings and tables, to be pasted into an agreement. */
export function wordOf({ title, subtitles, footer, sections }: Report, words: Words): Promise<Uint8Array> {
  const bidirectional = words.isRightToLeft;

  /** Word draws isolation marks as boxes, so each isolated part becomes a run with a direction of its own. */
  const runs = (text: string, bold = false) =>
    text.split(/([\u2066\u2068][^\u2066-\u2069]*\u2069)/).flatMap((part) => {
      const rightToLeft = /^[\u2066\u2068]/.test(part) ? HEBREW_OR_ARABIC.test(part) : bidirectional;
      const shown = part.replace(/[\u2066-\u2069\u200b]/g, "");
      return shown === "" ? [] : [new TextRun({ text: shown, rightToLeft, bold, boldComplexScript: bold })];
    });
  const paragraph = (text: string, options: IParagraphOptions = {}, bold = false) =>
    new Paragraph({ children: runs(text, bold), bidirectional, spacing: { before: 60, after: 60 }, ...options });

  function table(rows: Cell[][], weights: number[], headed: boolean): WordTable {
    const columnWidths = weights.map((weight) => Math.floor((PAGE_WIDTH_TWIPS * weight) / sum(weights)));
    const cell = (value: Cell, column: number, isHeader: boolean) => {
      const printed = typeof value === "object" && "code" in value ? value : printedCell(value, words);
      const text =
        typeof printed === "string" ? printed : "code" in printed ? leftToRight(printed.code).verbatim : printed.strong;
      const isBold = isHeader || (typeof printed === "object" && "strong" in printed);
      return new TableCell({
        children: [paragraph(text, {}, isBold)],
        width: { size: at(columnWidths, column), type: WidthType.DXA },
        margins: { left: 80, right: 80 },
      });
    };
    const tableRows = rows.map((row, index) => {
      const isHeader = headed && index === 0;
      return new TableRow({
        children: row.map((value, column) => cell(value, column, isHeader)),
        tableHeader: isHeader,
        cantSplit: true,
      });
    });
    return new WordTable({
      rows: tableRows,
      columnWidths,
      visuallyRightToLeft: bidirectional,
      width: { size: PAGE_WIDTH_TWIPS, type: WidthType.DXA },
    });
  }

  function body({ title: heading, lead = [], facts, table: grid, signatures, notes = [] }: Section) {
    const signing = signatures && [
      ["", ...signatures.captions],
      ...signatures.signers.map(({ name, terms }) => [`${name}: ${terms}`, ...signatures.captions.map(() => "")]),
    ];
    const hasCode = (column: number) =>
      grid?.rows.some(({ [column]: value }) => typeof value === "object" && "code" in value);
    const blocks = [
      facts?.length && table(facts, [1, 2], false),
      grid &&
        table(
          [grid.columns.map((column) => column.heading), ...grid.rows, ...(grid.total ? [grid.total] : [])],
          grid.columns.map(({ kind }, column) => (hasCode(column) ? 4 : WIDTHS[kind])),
          true,
        ),
      signing && table(signing, [3, 2, 2, 1.5], true),
    ];
    return [
      paragraph(
        heading,
        { heading: HeadingLevel.HEADING_2, keepNext: true, spacing: { before: 300, after: 100 } },
        true,
      ),
      ...lead.map((text) => paragraph(text, { keepNext: blocks.some(Boolean) })),
      // Two tables with nothing between them would merge.
      ...blocks.flatMap((block) => (block ? [block, paragraph("")] : [])),
      ...notes.map((text) => paragraph(text)),
    ];
  }

  return Packer.toBuffer(
    new Document({
      title,
      creator: "",
      styles: { default: { document: { run: { font: "Arial", size: 21 } } } },
      sections: [
        {
          footers: { default: new Footer({ children: [paragraph(footer)] }) },
          children: [
            paragraph(title, { heading: HeadingLevel.HEADING_1 }, true),
            ...subtitles.map((line) => paragraph(line)),
            ...sections.flatMap(body),
          ],
        },
      ],
    }),
  );
}
