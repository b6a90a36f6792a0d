import { tidy } from "./characters.js";
import type { Content } from "./files/open.js";
import { openSource } from "./files/open.js";
import { factText, filledCells } from "./grid.js";
import { Asked, Inquiry } from "./inquiry.js";
import { particularsIn } from "./particulars.js";
import { refused, Unreadable } from "./problems.js";
import type { AppraisalReading, AppraisalRequest, Sourced } from "./reading.js";
import { readReport } from "./report/read-report.js";
import { readSheets } from "./table/read-sheets.js";
import { readDelimited } from "./text/delimited.js";
import { readTyped } from "./text/typed.js";

export type { AppraisalReading, AppraisalRequest, ReadProperty, Source } from "./reading.js";

const MOST_NOTES = 8;

/** Titles, prose and short rows, where an appraisal speaks of itself. */
function textAround(content: Content): string[] {
  if ("lines" in content) return content.lines.map((line) => tidy(line.replace(/[,;\t]+$/, "")));
  const rows = content.sheets.flatMap((sheet) => sheet.rows.map(filledCells)).filter(({ length }) => length <= 2);
  return [...("prose" in content ? content.prose.map(({ text }) => text) : []), ...rows.map(factText)];
}

function readContent(content: Content, fileName: string | undefined, inquiry: Inquiry): Sourced[] {
  if ("prose" in content) return readReport(content, fileName, inquiry);
  return readSheets(
    "sheets" in content ? content.sheets : [readDelimited(content.lines) ?? readTyped(content.lines, inquiry)],
    inquiry,
  );
}

/** Reads an appraisal from a file or from typed text. It keeps no state: call it again with each new answer. */
export async function readAppraisal({ source, currency, answers }: AppraisalRequest): Promise<AppraisalReading> {
  const inquiry = new Inquiry(currency, answers);
  try {
    const content = await openSource(source);
    const read = readContent(content, "bytes" in source ? source.fileName : undefined, inquiry);
    const properties = read.map(({ origin: _origin, ...property }) => property);
    const particulars = particularsIn(textAround(content));
    return {
      status: "read",
      properties,
      origins: read.map(({ origin }) => origin),
      notes: inquiry.notes.slice(0, MOST_NOTES),
      ...(Object.keys(particulars).length > 0 && { particulars }),
    };
  } catch (error) {
    if (error instanceof Asked) return error.question;
    if (!(error instanceof Unreadable)) throw error;
    return { ...refused(error.problems), offerTemplate: error.offerTemplate, scope: error.scope };
  }
}
