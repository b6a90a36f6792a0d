import { Composer } from "grammy";
import { findDivision } from "../../../actions/divisions.js";
import { requireAppraiser, requireOrganiserInSetup } from "../../../division/guards.js";
import { refuse } from "../../../division/refusal.js";
import type { Division } from "../../../division/state.js";
import { isPdf } from "../../../intake/pdf/kind.js";
import type { AppraisalReading, AppraisalRequest, RefusedAppraisal } from "../../../intake/reading.js";
import type { Input, ProposedAppraisal, Upload } from "../../../store/records.js";
import { UPLOADS } from "../../../store/records.js";
import { problemsScreen, uploadQuestion } from "../../../views/upload.js";
import type { BotContext } from "../../context.js";
import { isDm, speakOf, tokenOf } from "../../context.js";
import { fetchFile, readSafely } from "../../files.js";
import { expectReply } from "../../middleware/prompts.js";
import { addUp, NO_ROWS, withUnread } from "./adding-up.js";
import { adopt, blankUpload, propose, sentAtMs, showUpload, uploadId } from "./proposals.js";

export type Purpose = "appraisal" | "roster";

/** A client cuts a long paste at a line's end in the second half of a message, and sends the pieces at once. */
const PIECE_CHARACTERS = 2_000;
const PIECE_GAP_MS = 5_000;
/** Telegram shows a chat action for five seconds. */
const PROGRESS_EVERY_MS = 4_000;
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

export function looksLikeList({ text, file }: Input): boolean {
  return file !== undefined || /\d[\d,. ]{3,}|\d ?(?:מ['׳]|[km]\b)|מי?ליון|אלף/i.test(text);
}

const UNREADABLE_PICTURES = new Set(["intake-file-scan", "intake-file-picture"]);

/** What earlier files gave is kept, with a note that this one, and those that wait behind it, are missing. */
function turnDown(
  ctx: BotContext,
  division: Division,
  upload: Upload,
  { problems, offerTemplate, scope }: Partial<RefusedAppraisal> & Pick<RefusedAppraisal, "problems">,
): void {
  const { purpose, token, file, earlier, waiting = [] } = upload;
  const isAppraisal = purpose === "appraisal";
  const isPicture = isAppraisal && problems.some(({ key }) => UNREADABLE_PICTURES.has(key));
  const faultyRows = problems.flatMap(({ args }) => (typeof args?.row === "number" ? args.row : []));
  // The values of a scan are typed, but the scan itself is still what the owners should read.
  const kept =
    isPicture && file
      ? addUp({ ...(earlier ?? NO_ROWS), originals: [...(earlier?.originals ?? []), file] }, NO_ROWS)
      : earlier;
  const unread = file && !isPicture ? [file, ...waiting] : waiting;
  const proposal = earlier?.properties.length ? withUnread(kept, unread) : undefined;
  const editing = isPicture ? ({ what: "add", index: 0 } as const) : upload.editing;
  ctx.tx.write(UPLOADS, uploadId(ctx), {
    ...upload,
    earlier: kept,
    proposal,
    editing,
    faultyRows,
    faultyScope: scope,
  });
  const ways = {
    omit: scope !== undefined && faultyRows.length > 0 && !editing,
    type: offerTemplate && !editing,
    back: proposal !== undefined,
  };
  showUpload(
    ctx,
    problemsScreen(
      ctx.words,
      { division, token },
      problems,
      isAppraisal ? "appraisal-refused" : "roster-refused",
      ways,
    ),
  );
  if (offerTemplate && !editing) ctx.answer.attach("template", division);
}

/** A PDF can take some seconds, so the chat shows that the bot is at work. */
async function readWithProgress(ctx: BotContext, request: AppraisalRequest): Promise<AppraisalReading> {
  if (!("bytes" in request.source) || !isPdf(request.source.bytes))
    return readSafely(ctx.jobs, "readAppraisal", request);
  const { chatId, threadId } = ctx.place;
  const show = () => void ctx.api.sendChatAction(chatId, "typing", { message_thread_id: threadId }).catch(() => {});
  const again = setInterval(show, PROGRESS_EVERY_MS);
  show();
  return readSafely(ctx.jobs, "readPdfAppraisal", request).finally(() => clearInterval(again));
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
    if (reading.status === "refused") return turnDown(ctx, division, upload, reading);
    const warning = caution ?? (reading.status === "offer" ? "preview-exact-shares" : "preview-replaces-roster");
    return propose(ctx, division, upload, { of: "roster", owners: reading.owners }, { caution: warning });
  }

  const reading = await readWithProgress(ctx, { source, currency: division.terms.currency, answers });
  if (reading.status === "refused") return turnDown(ctx, division, upload, reading);
  if (reading.status === "question") {
    const { id, question, options } = reading;
    ctx.tx.write(UPLOADS, uploadId(ctx), { ...upload, question: { id, values: options.map(({ value }) => value) } });
    const labels = options.map(({ label }) => label);
    return showUpload(ctx, uploadQuestion(words, { division, token: upload.token }, question, labels));
  }
  const { notes, particulars, origins } = reading;
  const properties = reading.properties.map((property, index) => ({ ...property, origin: file && origins[index] }));
  const earlier = upload.mayReplace && properties.length > 1 ? undefined : upload.earlier;
  const proposal = addUp(earlier, { of: "appraisal", properties, notes, particulars, originals: file && [file] });
  const [next, ...waiting] = upload.waiting ?? [];
  if (next)
    return readUpload(ctx, division, {
      ...upload,
      file: next,
      waiting,
      earlier: proposal,
      mayReplace: false,
      answers: {},
    });
  if (!inGroup || mayBeCut || upload.unasked)
    return propose(ctx, division, upload, proposal, { caution, editing: upload.editing });
  await adopt(ctx, division, proposal);
  // The rest of a cut paste may still be on its way.
  ctx.tx.write(UPLOADS, uploadId(ctx), upload);
}

/** What the next file adds to. A file that never reached the preview is named as missing, unless this one replaces it. */
function rowsBefore(next: Input["file"], open: Upload, isTogether: boolean): ProposedAppraisal | undefined {
  const { proposal, earlier, file } = open;
  if (proposal?.of === "appraisal" && !earlier) return proposal;
  const isReplaced = !isTogether && (!earlier?.properties.length || file?.name === next?.name);
  return file && !isReplaced ? withUnread(earlier, [file]) : earlier;
}

/** In a DM, a file adds to the open preview if it came together with the last one, was asked for, or holds one property. */
export async function receive(
  ctx: BotContext,
  division: Division,
  purpose: Purpose,
  { text, file }: Input,
  unasked?: boolean,
): Promise<void> {
  const upload = { ...blankUpload(ctx, division, purpose), file, unasked, texts: file ? [] : [text] };
  const open = file && purpose === "appraisal" && isDm(ctx) ? await ctx.tx.read(UPLOADS, uploadId(ctx)) : undefined;
  if (!file || open?.divisionId !== division.id || open.purpose !== purpose) return readUpload(ctx, division, upload);
  const isTogether = ctx.message?.media_group_id !== undefined && upload.sentAtMs - open.sentAtMs <= PIECE_GAP_MS;
  if (open.question && isTogether)
    return ctx.tx.write(UPLOADS, uploadId(ctx), { ...open, waiting: [...(open.waiting ?? []), file] });
  await readUpload(ctx, division, {
    ...upload,
    earlier: rowsBefore(file, open, isTogether),
    waiting: open.waiting,
    mayReplace: !isTogether && open.editing?.what !== "add",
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
  if (division?.phase.name !== "setup" || ctx.message.date * 1000 - upload.sentAtMs > PIECE_GAP_MS) return next();
  await speakOf(ctx, division);
  await extend(ctx, division, upload, ctx.message.text);
});
