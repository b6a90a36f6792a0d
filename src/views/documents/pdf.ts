import { percentText } from "../proportions.js";
import { formatNumber, leftToRight, type Words } from "../words.js";
import { worthText } from "./phrases.js";
import type { Cell, Report, Section, Table } from "./report.js";
import { typesetPdf } from "./typst.js";

const WIDE_COLUMNS_ON_PAGE = 6;
const CODE_CHARACTERS_IN_LINE = 64;

export function pdfOf(report: Report, words: Words): Uint8Array {
  const content = {
    ...report,
    language: words.language,
    sections: report.sections.map((section) => printed(section, words)),
  };
  return typesetPdf(content);
}

function printed({ table, wide, facts, ...section }: Section, words: Words) {
  const print = (cell: Cell) => printedCell(cell, words);
  return {
    ...section,
    facts: facts?.map(([label, value]) => [label, print(value)]),
    tables:
      table &&
      (wide ? slices(table) : [table]).map(({ columns, rows, total }) => ({
        columns,
        rows: rows.map((row) => row.map(print)),
        total: total?.map(print),
      })),
  };
}

export function printedCell(cell: Cell, words: Words): string | { code: string } | { strong: string } {
  const plain = (value: string | number) =>
    typeof value === "string" ? value : leftToRight(formatNumber(value).replace("-", "−")).verbatim;
  if (typeof cell !== "object") return plain(cell);
  if ("money" in cell) return worthText(words, cell.money);
  if ("percent" in cell) return percentText(cell.percent).verbatim;
  if ("strong" in cell) return { strong: plain(cell.strong) };
  return cell.code.length > CODE_CHARACTERS_IN_LINE ? words.text("doc-in-workbook") : cell;
}

/** Cuts a wide table into even slices that fit a page, each with the first column repeated. */
function slices({ columns, rows, total }: Table): Table[] {
  const count = Math.ceil((columns.length - 1) / WIDE_COLUMNS_ON_PAGE);
  const size = Math.ceil((columns.length - 1) / count);
  return Array.from({ length: count }, (_, slice) => {
    const cut = <Item>(items: Item[]) => [
      ...items.slice(0, 1),
      ...items.slice(1 + slice * size, 1 + (slice + 1) * size),
    ];
    return { columns: cut(columns), rows: rows.map(cut), ...(total && { total: cut(total) }) };
  });
}
