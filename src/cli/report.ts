import { writeFile } from "node:fs/promises";
import { extname } from "node:path";
import { charterOfEstate } from "../division/deciding/estate.js";
import type { Language } from "../division/language.js";
import { explain, lottery } from "../engine/index.js";
import type { Estate } from "../engine/types.js";
import { writeFullPdf, writeFullWorkbook } from "../views/documents/full-report.js";
import { Words } from "../views/words.js";
import { CommandFailure } from "./failure.js";
import { say } from "./words.js";

const WRITERS = new Map([
  [".pdf", writeFullPdf],
  [".xlsx", writeFullWorkbook],
]);

/** The appraiser's full report, in the format that the file's ending names. */
export async function writeReport(estate: Estate, outPath: string, language: Language): Promise<void> {
  const write = WRITERS.get(extname(outPath).toLowerCase());
  if (!write) throw new CommandFailure(say("doc-cli-ending", { file: outPath }));
  const analysis = {
    outcome: explain(estate),
    lottery: lottery(estate),
    charter: charterOfEstate(estate),
    bids: estate.owners.map(({ bids = [], moneyOnly }) => (moneyOnly ? [] : [...bids])),
  };
  const bytes = await write(analysis, new Words(language));
  await writeFile(outPath, bytes).catch((error: NodeJS.ErrnoException) => {
    throw new CommandFailure(say("doc-cli-unwritable", { file: outPath, reason: error.code ?? error.message }));
  });
}
