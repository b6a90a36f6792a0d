import { job } from "./protocol.js";

const documents = () => import("../views/documents/index.js");

/** Everything that runs off the bot's thread. Each job takes one argument, which must survive a structured clone. */
export const CATALOGUE = {
  readAppraisal: job("read", async () => (await import("../intake/appraisal.js")).readAppraisal),
  readPdfAppraisal: job("pdf", async () => (await import("../intake/appraisal.js")).readAppraisal),
  readRoster: job("read", async () => (await import("../intake/roster.js")).readRoster),
  readDraftSheet: job("read", async () => (await import("../intake/draft-sheet.js")).readDraftSheet),
  writeDraftSheet: job("draw", async () => (await import("../intake/draft-sheet.js")).writeDraftSheet),
  writeAppraisalTemplate: job("draw", async () => (await import("../intake/template.js")).writeAppraisalTemplate),
  reachVerdict: job("solve", async () => (await import("../division/deciding/verdict.js")).reachVerdict),
  adviseLeftover: job("solve", async () => (await import("../division/setup/leftover-advice.js")).adviseLeftover),
  drawResultCard: job("draw", async () => (await documents()).drawResultCard),
  drawEnvyChart: job("draw", async () => (await documents()).drawEnvyChart),
  writeGroupPdf: job("draw", async () => (await documents()).writeGroupPdf),
  writeGroupWord: job("draw", async () => (await documents()).writeGroupWord),
  writeGroupWorkbook: job("draw", async () => (await documents()).writeGroupWorkbook),
  writeStatementPdf: job("draw", async () => (await documents()).writeStatementPdf),
};
