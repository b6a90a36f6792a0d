import writeXlsxFile, { type CellObject, type Row, type Cell as SheetCell } from "write-excel-file/node";
import type { Words } from "../words.js";
import type { Cell, Column, Report, Section } from "./report.js";

const SHEET_NAME_CHARACTERS = 31;
const CELL_CHARACTERS = 32_767;
const WIDTHS: Record<Column["kind"], number> = { text: 36, even: 16, figure: 18, short: 8 };
const CODE_WIDTH = 70;
const PROSE_WIDTH = 90;
const HEADING = { fontWeight: "bold", textColor: "#ffffff", backgroundColor: "#17505c" } as const;
const TOTAL = { fontWeight: "bold", backgroundColor: "#f2f6f6" } as const;

/** A first sheet with all that is prose, then a sheet for each table, its heading in the first row. */
export async function workbookOf(report: Report, words: Words): Promise<Uint8Array> {
  const rightToLeft = words.isRightToLeft;
  const align: CellObject["align"] = rightToLeft ? "right" : "left";
  const text = (value: string): CellObject => ({
    type: String,
    value: plain(value),
    wrap: true,
    alignVertical: "top",
    align,
  });
  const money = words.traits.signFollowsAmount ? `#,##0 "${words.currency}"` : `"${words.currency}"#,##0`;
  const styled = (cell: Cell): CellObject => {
    if (typeof cell === "string") return text(cell);
    if (typeof cell === "number") return { value: cell, format: "#,##0" };
    if ("money" in cell) return { value: cell.money, format: money };
    if ("percent" in cell) return { value: cell.percent / 100, format: "0.0#%" };
    return "code" in cell ? text(cell.code) : { ...styled(cell.strong), fontWeight: "bold" };
  };
  const sheetCell = (cell: Cell): SheetCell => (cell === "" ? null : styled(cell));
  const notes = (section: Section) => [...(section.lead ?? []), ...(section.notes ?? [])];

  const overview: Row[] = [
    [{ ...text(report.title), ...HEADING, fontSize: 14, columnSpan: 2 }, null],
    ...report.subtitles.map((line) => [{ ...text(line), columnSpan: 2 }, null]),
    ...report.sections
      .filter((section) => !section.signatures && (section.facts || notes(section).length > 0))
      .flatMap((section): Row[] => [
        [],
        [{ ...text(section.title), ...TOTAL, columnSpan: 2 }, null],
        ...(section.facts ?? []).map(([label, value]) => [text(label), { ...styled(value), align }]),
        ...notes(section).map((line) => [null, text(line)]),
      ]),
  ];

  const tables = report.sections.flatMap(({ title, table, wide }) => {
    if (!table) return [];
    const hasCode = (column: number) =>
      table.rows.some(({ [column]: cell }) => typeof cell === "object" && "code" in cell);
    return {
      sheet: plain(title).slice(0, SHEET_NAME_CHARACTERS),
      rightToLeft,
      stickyRowsCount: 1,
      stickyColumnsCount: wide ? 1 : 0,
      columns: table.columns.map(({ kind }, column) => ({
        width: kind === "short" && hasCode(column) ? CODE_WIDTH : WIDTHS[kind],
      })),
      data: [
        table.columns.map(({ heading }) => ({ ...text(heading), ...HEADING })),
        ...table.rows.map((row) => row.map(sheetCell)),
        ...(table.total ? [table.total.map((cell) => ({ ...styled(cell), ...TOTAL }))] : []),
      ],
    };
  });

  const columns = [{ width: WIDTHS.text }, { width: PROSE_WIDTH }];
  const first = { sheet: words.text("doc-overview"), rightToLeft, columns, data: overview };
  return writeXlsxFile([first, ...tables], { fontFamily: "Arial", fontSize: 11 }).toBuffer();
}

function plain(text: string): string {
  const written = text
    // A cell isolates its own text, and some spreadsheets draw the marks.
    .replace(/[\u2066-\u2069]/g, "")
    // The format reads _x0041_ as an escaped letter, unless its underscore is itself escaped.
    .replace(/_(?=x[0-9a-f]{4}_)/gi, "_x005F_");
  return written.length > CELL_CHARACTERS ? `${written.slice(0, CELL_CHARACTERS - 1)}…` : written;
}
