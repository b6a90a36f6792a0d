import { tidy } from "../characters.js";
import { type Cell, EMPTY, filledCells, MOST_COLUMNS, MOST_ROWS, type Row, type Sheet, textCell } from "../grid.js";
import { tooManyRows } from "../problems.js";

const CAPTIONS_BEFORE = 3;

export interface OpenCell {
  text: string;
  columnSpan: number;
  rowSpan: number;
  /** Word's way to merge down: the lower cell says so. */
  continues?: boolean;
}

interface OpenTable {
  rows: Row[];
  captions: string[];
  /** For each column, the last row that a cell from above covers. */
  coveredUntil: number[];
  cell?: OpenCell | undefined;
}

/** Collects a document's tables, and the text around them, as a parser walks through it. */
export class TableBuilder {
  readonly sheets: Sheet[] = [];
  /** Every paragraph outside the tables. */
  readonly prose: string[] = [];
  private readonly open: OpenTable[] = [];
  private paragraphs: string[] = [];
  private paragraph = "";

  get cell(): OpenCell | undefined {
    return this.open.at(-1)?.cell;
  }

  addText(text: string): void {
    if (this.cell) this.cell.text += text;
    else this.paragraph += text;
  }

  endParagraph(): void {
    if (this.cell) this.cell.text += "\n";
    const text = tidy(this.paragraph);
    this.paragraph = "";
    if (text === "") return;
    // The first line after a table may be its footnote.
    if (this.paragraphs.length === 0 && /^(?:[*(]|הער|כל |הערכים|note|all )/i.test(text)) {
      this.sheets.at(-1)?.captions?.unshift(text);
    }
    this.paragraphs.push(text);
    this.prose.push(text);
  }

  openTable(): void {
    this.endParagraph();
    this.open.push({ rows: [], captions: this.paragraphs.slice(-CAPTIONS_BEFORE), coveredUntil: [] });
    this.paragraphs = [];
  }

  openRow(): void {
    this.closeCell();
    const rows = this.open.at(-1)?.rows;
    if (rows && rows.push({ number: rows.length + 1, cells: [] }) > MOST_ROWS) throw tooManyRows();
  }

  openCell(columnSpan = 1, rowSpan = 1): void {
    this.closeCell();
    const table = this.open.at(-1);
    if (table) table.cell = { text: "", columnSpan, rowSpan };
  }

  closeCell(): void {
    const table = this.open.at(-1);
    const row = table?.rows.at(-1);
    if (!table?.cell || !row) return;
    const { text, columnSpan, rowSpan, continues } = table.cell;
    table.cell = undefined;
    const fromAbove = (): Cell => ({ ...(table.rows.at(-2)?.cells[row.cells.length] ?? EMPTY), merged: "down" });
    while ((table.coveredUntil[row.cells.length] ?? 0) >= row.number) row.cells.push(fromAbove());
    if (row.cells.length + columnSpan > MOST_COLUMNS) throw tooManyRows();

    const cell = textCell(text);
    for (let step = 0; step < columnSpan; step++) {
      table.coveredUntil[row.cells.length] = row.number + rowSpan - 1;
      if (continues) row.cells.push(fromAbove());
      else row.cells.push(step === 0 ? cell : { ...cell, merged: "across" });
    }
  }

  closeTable(): void {
    this.closeCell();
    const table = this.open.pop();
    if (!table) return;
    const rows = table.rows.filter((row) => filledCells(row).length > 0);
    this.sheets.push({ name: "", rows, captions: table.captions });
  }
}
