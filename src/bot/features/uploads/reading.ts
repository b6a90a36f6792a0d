import { Composer } from "grammy";
import { findDivision } from "../../../actions/divisions.js";
import { requireAppraiser, requireOrganiserInSetup } from "../../../division/guards.js";
import { refuse } from "../../../division/refusal.js";
import type { Remark } from "../../../division/remark.js";
import type { Division } from "../../../division/state.js";
import type { Input, Upload } from "../../../store/records.js";
import { UPLOADS } from "../../../store/records.js";
import { problemsScreen, uploadQuestion } from "../../../views/upload.js";
import type { BotContext } from "../../context.js";
import { isDm, speakOf, tokenOf } from "../../context.js";
import { fetchFile, readSafely } from "../../files.js";
import { expectReply } from "../../middleware/prompts.js";
import { adopt, propose, showUpload, uploadId } from "./proposals.js";

export type Purpose = "appraisal" | "roster";

/** A client cuts a long paste at a line's end in the second half of a message, and sends the pieces at once. */
const PIECE_CHARACTERS = 2_000;
const PIECE_GAP_MS = 5_000;
/** What a message holds, less a command that names the bot, and a line's worth for the next line's being longer. */
const FULL_CHARACTERS = 4_096 - 42 - 20;

/** In privacy mode the later pieces of a paste never arrive, so a piece that a client may have cut is confirmed. */
function looksCut(piece: string): boolean {
  const longestLine = Math.max(...piece.split("\n").map(({ length }) => length));
  // Given the choice, a client cuts between paragraphs, however early that comes.
  return piece.length + longestLine > FULL_CHARACTERS || (piece.length > PIECE_CHARACTERS && piece.includes("\n\n"));
}

export function requireUploader(ctx: BotContext, division: Division, purpose: Upload["purpose"]): void {
  (purpose === "appraisal" ? requireAppraiser : requireOrganiserInSetup)(division, ctx.actor);
}

function sentAtMs(ctx: BotContext): number {
  return ctx.message ? ctx.message.date * 1000 : ctx.nowMs;
}

export function looksLikeList({ text, file }: Input): boolean {
  return file !== undefined || /\d[\d,. ]{3,}|\d ?(?:מיליון|אלף|[km]\b)/i.test(text);
}

function turnDown(
  ctx: BotContext,
  division: Division,
  upload: Upload,
  problems: Remark[],
  offerTemplate: boolean,
): void {
  ctx.tx.write(UPLOADS, uploadId(ctx), upload);
  showUpload(
    ctx,
    problemsScreen(ctx.words, problems, upload.purpose === "roster" ? "roster-refused" : "appraisal-refused"),
  );
  if (offerTemplate) ctx.answer.attach("template", division);
}

/** Reads the upload with the answers given so far, and takes the next step: a question, a preview, or the board. */
export async function readUpload(ctx: BotContext, division: Division, pending: Upload): Promise<void> {
  const { jobs, words } = ctx;
  const inGroup = !isDm(ctx);
  requireUploader(ctx, division, pending.purpose);
  const upload = { ...pending, token: tokenOf(ctx), question: undefined, proposal: undefined };
  const { file, texts, answers } = upload;
  const purpose = upload.purpose === "roster" ? "roster" : "appraisal";
  const source = file ? { bytes: await fetchFile(ctx, file), fileName: file.name } : { texts };
  const mayBeCut = inGroup && looksCut(texts.at(-1) ?? "");
  if (inGroup && !upload.unasked) await expectReply(ctx, division, mayBeCut ? "more" : purpose);
  const caution = mayBeCut ? "preview-may-be-cut" : undefined;

  if (purpose === "roster") {
    const reading = await readSafely(jobs, "readRoster", { source });
    if (reading.status === "refused") return turnDown(ctx, division, upload, reading.problems, false);
    const warning = caution ?? (reading.status === "offer" ? "preview-exact-shares" : "preview-replaces-roster");
    return propose(ctx, division, upload, { of: "roster", owners: reading.owners }, warning);
  }

  const reading = await readSafely(jobs, "readAppraisal", { source, currency: division.terms.currency, answers });
  if (reading.status === "refused") return turnDown(ctx, division, upload, reading.problems, reading.offerTemplate);
  if (reading.status === "question") {
    const { id, question, options } = reading;
    ctx.tx.write(UPLOADS, uploadId(ctx), { ...upload, question: { id, values: options.map(({ value }) => value) } });
    const labels = options.map(({ label }) => label);
    return showUpload(ctx, uploadQuestion(words, { division, token: upload.token }, question, labels));
  }
  const proposal = {
    of: "appraisal" as const,
    properties: reading.properties,
    notes: reading.notes,
    particulars: reading.particulars,
  };
  if (!inGroup || mayBeCut || upload.unasked) return propose(ctx, division, upload, proposal, caution);
  await adopt(ctx, division, proposal);
  // The rest of a cut paste may still be on its way.
  ctx.tx.write(UPLOADS, uploadId(ctx), upload);
}

export function receive(
  ctx: BotContext,
  division: Division,
  purpose: Purpose,
  { text, file }: Input,
  unasked?: boolean,
): Promise<void> {
  const texts = file ? [] : [text];
  return readUpload(ctx, division, {
    divisionId: division.id,
    purpose,
    token: 0,
    sentAtMs: sentAtMs(ctx),
    file,
    unasked,
    texts,
    answers: {},
  });
}

export function extend(ctx: BotContext, division: Division, upload: Upload, text: string): Promise<void> {
  if (upload.texts.length >= 100) refuse("refusal-paste-long");
  return readUpload(ctx, division, {
    ...upload,
    sentAtMs: sentAtMs(ctx),
    texts: [...upload.texts, text],
    answers: {},
  });
}

/** Takes a message as the next piece of a paste, if that is what it is. */
export const pastes = new Composer<BotContext>();

pastes.on("message:text", async (ctx, next) => {
  const upload = ctx.command || ctx.callbackQuery ? undefined : await ctx.tx.read(UPLOADS, uploadId(ctx));
  if (!upload || (upload.texts.at(-1)?.length ?? 0) < PIECE_CHARACTERS) return next();
  const division = await findDivision(ctx.tx, upload.divisionId);
  if (division?.phase.name !== "setup" || sentAtMs(ctx) - upload.sentAtMs > PIECE_GAP_MS) return next();
  await speakOf(ctx, division);
  await extend(ctx, division, upload, ctx.message.text);
});
