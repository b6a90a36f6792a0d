import { getMimeType } from "hono/utils/mime";
import { refuse } from "../division/refusal.js";
import type { Attachment } from "../store/outgoing.js";
import { onlyVoted } from "../views/page/page.js";
import type { Visit } from "./visit.js";
import { seatOf } from "./visit.js";

const OWN_FILES = ["chart", "statement"];
const RESULT_FILES = ["report", "word", "workbook", "receipts", "record"];

export async function attachmentFor(visit: Visit, file: string): Promise<Attachment> {
  const { actor, words } = visit;
  const { division, holding } = await seatOf(visit);
  const about = { kind: file, language: words.language, divisionId: division.id };
  if (RESULT_FILES.includes(file) && (holding || onlyVoted(division, actor))) return about;
  if (!holding) refuse("refusal-not-yours");
  if (OWN_FILES.includes(file)) return { ...about, holdingId: holding.id, accountId: actor.id };
  const original = division.originals?.find((_, index) => file === `original-${index}`);
  return original ? { ...about, kind: "original", original } : refuse("refusal-old-button");
}

/** An original is whatever somebody uploaded, so every file is saved rather than shown. */
export async function download(visit: Visit, file: string): Promise<Response> {
  const { fileName, bytes } = (await visit.draw(await attachmentFor(visit, file))) ?? refuse("refusal-old-button");
  const type = /\.(png|pdf)$/i.test(fileName) ? getMimeType(fileName.toLowerCase()) : undefined;
  const encoded = Buffer.from(fileName).toString("hex").replace(/../g, "%$&");
  return new Response(Buffer.from(bytes), {
    headers: {
      "content-type": type ?? "application/octet-stream",
      "content-disposition": `attachment; filename*=UTF-8''${encoded}`,
    },
  });
}
