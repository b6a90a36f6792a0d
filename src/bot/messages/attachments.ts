import { z } from "zod";
import type { HoldingRef, Reader } from "../../actions/bidding.js";
import { readBallot, readDraft } from "../../actions/bidding.js";
import { readOwnResult, readRecord } from "../../actions/deciding.js";
import { findDivision } from "../../actions/divisions.js";
import type { Draft } from "../../division/bidding/ballot.js";
import { offerOf } from "../../division/bidding/offer.js";
import { languageSchema } from "../../division/charter.js";
import { publicViewOf } from "../../division/deciding/outcome-views.js";
import { LIMITS } from "../../division/limits.js";
import { Refusal } from "../../division/refusal.js";
import type { Division } from "../../division/state.js";
import type { Jobs } from "../../jobs/jobs.js";
import type { Attachment } from "../../store/outgoing.js";
import type { Transaction } from "../../store/transaction.js";
import type { DrawnFile, Work } from "../../telegram/application.js";
import type { PublicFile } from "../../views/buttons.js";
import { BUTTONS, PUBLIC_FILES } from "../../views/buttons.js";
import { receiptsFile } from "../../views/group-result.js";
import { seatHeading, titleLine } from "../../views/phrases.js";
import type { Screen } from "../../views/screen.js";
import { paragraph, screen } from "../../views/screen.js";
import { Words } from "../../views/words.js";
import type { OwnerSeat } from "../seats.js";
import type { PrivateFile } from "./chats.js";
import { PRIVATE_FILES } from "./chats.js";
import { wordInvitation } from "./links.js";

/** Marks a downloaded draft, so that it cannot be sent back for another holding or another appraisal. */
export function sheetTag({ division, holding }: OwnerSeat): string {
  return `${division.id}:${holding.id}:${division.opening}`;
}

function labels<Name extends string>(names: readonly Name[], word: (name: Name) => string): Record<Name, string> {
  return Object.fromEntries(names.map((name) => [name, word(name)])) as Record<Name, string>;
}

/** The words of `file-KIND`: its value is the caption, and `.name` the file's name. */
function packed(
  words: Words,
  kind: PublicFile | PrivateFile,
  heading: string | undefined,
  bytes: Uint8Array,
): DrawnFile {
  const fileName = words.text(`file-${kind}.name`);
  const { text: caption } = screen(words, [[heading, words.html(`file-${kind}`)]]);
  return { as: fileName.endsWith(".png") ? "photo" : "document", fileName, bytes, caption };
}

function templateBytes(jobs: Jobs, words: Words): Promise<Uint8Array> {
  const names = ["sheet", "property", "value", "floor", "rooms", "area", "notes"] as const;
  const worded = labels(names, (name) => words.text(`template-${name}`));
  return jobs.run("writeAppraisalTemplate", { rightToLeft: words.isRightToLeft, labels: worded });
}

function sheetBytes(jobs: Jobs, words: Words, draft: Draft): Promise<Uint8Array> {
  const { properties, budget } = offerOf(draft.division);
  const names = ["sheet", "number", "property", "appraisal", "bid", "difference", "total", "gap", "hint"] as const;
  return jobs.run("writeDraftSheet", {
    properties,
    bids: draft.ballot.bids,
    budget: budget !== undefined,
    tag: sheetTag(draft),
    rightToLeft: words.isRightToLeft,
    labels: labels(names, (name) => words.text(`sheet-${name}`)),
  });
}

async function publicBytes(tx: Transaction, jobs: Jobs, { language }: Words, division: Division, kind: PublicFile) {
  if (division.phase.name !== "settled") return undefined;
  const view = publicViewOf(division);
  if (kind === "card") return jobs.run("drawResultCard", { view, language });
  if (kind === "report") return jobs.run("writeGroupPdf", { view, language });
  if (kind === "word") return jobs.run("writeGroupWord", { view, language });
  if (kind === "workbook") return jobs.run("writeGroupWorkbook", { view, language });
  if (kind === "receipts") return Buffer.from(receiptsFile(view));
  const record = await readRecord(tx, division);
  return record && Buffer.from(`${JSON.stringify(record, null, 1)}\n`);
}

async function drawPrivate(reader: Reader, jobs: Jobs, words: Words, ref: HoldingRef, kind: PrivateFile) {
  const { language } = words;
  try {
    const { division, holding } = await readBallot(reader, ref);
    const job = kind === "chart" ? "drawEnvyChart" : "writeStatementPdf";
    const bytes = await (kind === "sheet"
      ? sheetBytes(jobs, words, await readDraft(reader, ref))
      : jobs.run(job, { view: await readOwnResult(reader, ref), language }));
    return packed(words, kind, seatHeading(words, division.title, holding.name), bytes);
  } catch (error) {
    // The holding has moved, or its bids were forgotten, while the file waited for its turn.
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

export function draw(work: Work, jobs: Jobs, attachment: Attachment): Promise<DrawnFile | Screen | undefined> {
  const { divisionId = "", linkNumber: number, language } = attachment;
  if (number === undefined) return drawFile(work, jobs, attachment);
  return wordInvitation(work, new Words(languageSchema.parse(language)), { divisionId, number });
}

export async function drawFile(work: Work, jobs: Jobs, attachment: Attachment): Promise<DrawnFile | undefined> {
  const { tx } = work;
  const { original } = attachment;
  if (original)
    return {
      as: "document",
      fileName: original.name ?? "original.jpg",
      bytes: await work.download(original.id, LIMITS.fileBytes),
    };
  const { divisionId = "", holdingId, accountId } = attachment;
  const language = languageSchema.parse(attachment.language);
  const division = await findDivision(tx, divisionId);
  const words = new Words(language, division?.terms.currency);
  if (holdingId !== undefined && accountId !== undefined) {
    const kind = z.enum(PRIVATE_FILES).parse(attachment.kind);
    return drawPrivate({ tx, actor: { id: accountId } }, jobs, words, { divisionId, holdingId }, kind);
  }
  const kind = z.enum(PUBLIC_FILES).parse(attachment.kind);
  if (kind === "template") return packed(words, kind, undefined, await templateBytes(jobs, words));
  const bytes = division && (await publicBytes(tx, jobs, words, division, kind));
  return division && bytes && packed(words, kind, titleLine(words, division), bytes);
}

/** A picture only repeats the text before it, so nothing is said of its loss. */
export function drawingFailed({ kind, language }: Attachment): string | undefined {
  if (kind === "card" || kind === "chart") return undefined;
  return paragraph(new Words(languageSchema.parse(language)), kind === "link" ? "sorry-link" : "sorry-document").text;
}

export function fileForbidden({ kind, language, divisionId }: Attachment, permission: "photos" | "documents"): Screen {
  const words = new Words(languageSchema.parse(language));
  const file = z.enum(PUBLIC_FILES).safeParse(kind).data;
  const toDm =
    file &&
    divisionId !== undefined &&
    BUTTONS.fileInDm.button(words.text("button-file-in-dm"), { id: divisionId }, { file });
  return screen(words, [words.html(`forbidden-${permission}`)], [[toDm]]);
}
