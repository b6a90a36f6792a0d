import { fold } from "../characters.js";
import type { DocumentContent } from "../grid.js";
import { filledCells, rowText } from "../grid.js";
import { appraisalTables } from "../table/choose-tables.js";
import type { Table } from "../table/find.js";
import { opensWithProperty } from "../table/vocabulary.js";

// The tables of one flat's report, which look like lists of properties and are not.

const PART_OF_A_FLAT = /^(?:ה?מרפסת|מקדם|שטח (?:ה?דירה|עיקרי|בנוי|אקוו)|הפחתה|ו?ב?מעוגל|balcony|factor|rounded)/;
const WORKING_COLUMN = /^(?:ה?מ?רכיב|component)$/;
const KIND_OF_VALUE = /^(?:ה?שווי|ערך|אומדן|(?:market|quick.sale|insurance) value)\D*$/;

export const labelsOf = ({ body }: Table) => body.map((row) => fold(filledCells(row)[0]?.text ?? ""));

export function namesPartOfFlat(label: string): boolean {
  return PART_OF_A_FLAT.test(fold(label));
}

/** Whether its rows work one flat's value out of its parts. */
export function isWorking(table: Table): boolean {
  return table.columns.some(({ label }) => WORKING_COLUMN.test(fold(label))) || labelsOf(table).some(namesPartOfFlat);
}

/** Rows that each name a flat are several, even where all are worth what one sentence says. */
export function namesSeveralFlats(labels: readonly string[]): boolean {
  return labels.filter((label) => /\d/.test(label) || opensWithProperty(label)).length > 1;
}

/** A table of one flat's market value, quick-sale value and the like says what sentences would. */
export function withSummariesAsProse(content: DocumentContent): DocumentContent {
  const summaries = appraisalTables(content.sheets).filter(
    (table) =>
      table.columns.length === 2 &&
      labelsOf(table).every((label) => KIND_OF_VALUE.test(label)) &&
      table.sheet.rows.length <= table.body.length + 1,
  );
  const said = summaries.flatMap(({ body }) =>
    body.map((row) => ({
      page: row.page,
      text: rowText(row, ": "),
    })),
  );
  const sheets = content.sheets.filter((sheet) => !summaries.some((table) => table.sheet === sheet));
  return { ...content, sheets, prose: [...content.prose, ...said] };
}
