import { excerpt, fold, tidy } from "./characters.js";
import type { Content } from "./files/open.js";
import { openSource } from "./files/open.js";
import type { Sheet } from "./grid.js";
import { filledCells } from "./grid.js";
import { Asked, Inquiry } from "./inquiry.js";
import { particularsIn } from "./particulars.js";
import { refused, Unreadable } from "./problems.js";
import type { AppraisalReading, AppraisalRequest, ReadProperty } from "./reading.js";
import { chooseTables, titleOf } from "./table/choose-tables.js";
import { nameProblems } from "./table/naming.js";
import { checkCount, readTable } from "./table/read-table.js";
import { readDelimited } from "./text/delimited.js";
import { readTyped } from "./text/typed.js";

export type { AppraisalReading, AppraisalRequest, ReadProperty, Source } from "./reading.js";

const MOST_NOTES = 8;

function readSheets(sheets: readonly Sheet[], inquiry: Inquiry): ReadProperty[] {
  const tables = chooseTables(sheets, inquiry);
  const parts = tables.map((table, index) => {
    const { name } = table.sheet;
    if (name && sheets.length > 1) inquiry.note("intake-note-sheet", { sheet: excerpt(name) });
    return {
      title: titleOf(table, tables),
      properties: readTable(table, index === 0 ? inquiry : inquiry.within(`${index}-`)),
    };
  });
  const plain = parts.flatMap(({ properties }) => properties);
  checkCount(plain.length);
  if (new Set(plain.map(({ name }) => fold(name))).size === plain.length) return plain;

  // A sheet for each building numbers its apartments from 1 again.
  const titled = parts.flatMap(({ title, properties }, index) =>
    properties.map((property) => ({ ...property, name: `${title || index + 1}, ${property.name}` })),
  );
  const problems = nameProblems(titled.map(({ name }, index) => ({ name, row: index + 1 })));
  if (problems.length > 0) throw new Unreadable(problems);
  return titled;
}

/** Titles, prose and short rows, where an appraisal speaks of itself. */
function textAround(content: Content): string[] {
  if ("lines" in content) return content.lines.map((line) => tidy(line.replace(/[,;\t]+$/, "")));
  const rows = content.sheets.flatMap((sheet) => sheet.rows.map(filledCells)).filter(({ length }) => length <= 2);
  return [...(content.prose ?? []), ...rows.map((cells) => cells.map(({ text }) => text.replace(/:$/, "")).join(": "))];
}

/** Reads an appraisal from a file or from typed text. It keeps no state: call it again with each new answer. */
export async function readAppraisal({ source, currency, answers }: AppraisalRequest): Promise<AppraisalReading> {
  const inquiry = new Inquiry(currency, answers);
  try {
    const content = await openSource(source);
    const sheets =
      "sheets" in content ? content.sheets : [readDelimited(content.lines) ?? readTyped(content.lines, inquiry)];
    const properties = readSheets(sheets, inquiry);
    const particulars = particularsIn(textAround(content));
    return {
      status: "read",
      properties,
      notes: inquiry.notes.slice(0, MOST_NOTES),
      ...(Object.keys(particulars).length > 0 && { particulars }),
    };
  } catch (error) {
    if (error instanceof Asked) return error.question;
    if (error instanceof Unreadable) return { ...refused(error.problems), offerTemplate: error.offerTemplate };
    throw error;
  }
}
