import type { Language } from "../division/language.js";
import { solve } from "../engine/index.js";
import { computeFromFile } from "./estate-file.js";
import { print } from "./print.js";

export interface SolveOptions {
  json?: boolean;
  report?: string;
  language: Language;
}

export async function solveFile(file: string, { json, report, language }: SolveOptions): Promise<void> {
  const { estate, result } = await computeFromFile(file, solve);
  // The report comes first, so that a command that fails prints no result.
  if (report !== undefined) await (await import("./report.js")).writeReport(estate, report, language);
  await print(json ? JSON.stringify(result, null, 2) : (await import("./outcome-text.js")).outcomeText(estate, result));
}
