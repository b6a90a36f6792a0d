import { Composer } from "grammy";
import { findDivision } from "../../../actions/divisions.js";
import { requireName } from "../../../division/guards.js";
import { HOUR_MS } from "../../../division/limits.js";
import { refuse } from "../../../division/refusal.js";
import { remark } from "../../../division/remark.js";
import type { Division } from "../../../division/state.js";
import { at } from "../../../engine/lists.js";
import { cleanName } from "../../../intake/names.js";
import { omissionId } from "../../../intake/reading.js";
import type { ProposedAppraisal, Upload } from "../../../store/records.js";
import { UPLOADS } from "../../../store/records.js";
import { BUTTONS } from "../../../views/buttons.js";
import { addRequest, rowChoice, rowScreen } from "../../../views/corrections.js";
import { requireAmount } from "../../amounts.js";
import type { BotContext } from "../../context.js";
import { isDm, speakOf, tokenOf } from "../../context.js";
import { repliesToBot } from "../../middleware/prompts.js";
import { onTap } from "../../routing.js";
import { isAboutUnreadFile, withUnread } from "./adding-up.js";
import { awaitCorrection, blankUpload, propose, showUpload, tappedUpload, uploadId } from "./proposals.js";
import { readUpload, requireUploader } from "./reading.js";

// Correcting, renaming, adding or dropping one row of an appraisal, from its preview.

export const corrections = new Composer<BotContext>();

async function tappedProposal(ctx: BotContext, division: Division, token: number) {
  const upload = await tappedUpload(ctx, division, token);
  requireUploader(ctx, division, "appraisal");
  return { upload, rows: rowsOf(upload) };
}

function rowsOf({ proposal, earlier, waiting = [] }: Upload): ProposedAppraisal {
  return proposal?.of === "appraisal" ? proposal : withUnread(earlier, waiting);
}

/** The notes of the reading, a checked total among them, no longer describe the rows. */
function correct(
  ctx: BotContext,
  division: Division,
  upload: Upload,
  properties: ProposedAppraisal["properties"],
): void {
  const rows = rowsOf(upload);
  const notes = [...rows.notes.filter(isAboutUnreadFile), remark("intake-note-corrected")];
  propose(ctx, division, { ...upload, token: tokenOf(ctx), waiting: undefined }, { ...rows, properties, notes });
}

onTap(corrections, BUTTONS.correctBoard, (ctx, division) => {
  requireUploader(ctx, division, "appraisal");
  const properties = division.properties.map(({ leftover: _leftover, ...property }) => property);
  const upload = blankUpload(ctx, division, "appraisal");
  ctx.answer.tapped = undefined;
  propose(ctx, division, upload, { of: "appraisal", properties, notes: [], originals: division.originals });
});

onTap(corrections, BUTTONS.chooseRow, async (ctx, division, { token, page }) => {
  const { rows } = await tappedProposal(ctx, division, token);
  showUpload(ctx, rowChoice(ctx.words, { division, token }, rows.properties, page));
});

onTap(corrections, BUTTONS.correctRow, async (ctx, division, { token, index, what }) => {
  const { upload, rows } = await tappedProposal(ctx, division, token);
  const row = rows.properties[index] ?? refuse("refusal-old-upload");
  if (what === "drop") return correct(ctx, division, upload, rows.properties.toSpliced(index, 1));
  if (what !== "show") awaitCorrection(ctx, upload, { what, index });
  showUpload(ctx, rowScreen(ctx.words, { division, token }, row, index, what));
});

onTap(corrections, BUTTONS.addRow, async (ctx, division, { token }) => {
  const { upload } = await tappedProposal(ctx, division, token);
  awaitCorrection(ctx, upload, { what: "add", index: 0 });
  showUpload(ctx, addRequest(ctx.words, { division, token }, upload.proposal !== undefined));
});

onTap(corrections, BUTTONS.omitRows, async (ctx, division, { token }) => {
  const { upload } = await tappedProposal(ctx, division, token);
  const id = omissionId(upload.faultyScope ?? "");
  const rows = [upload.answers[id], ...(upload.faultyRows ?? [])].filter(Boolean).join();
  await readUpload(ctx, division, { ...upload, unasked: true, answers: { ...upload.answers, [id]: rows } });
});

/** Takes a message as the correction that was just asked for, if one was. */
export const typedCorrections = new Composer<BotContext>();

typedCorrections.on("message:text", async (ctx, next) => {
  const upload =
    ctx.command || !(isDm(ctx) || repliesToBot(ctx)) ? undefined : await ctx.tx.read(UPLOADS, uploadId(ctx));
  const division = upload?.editing && (await findDivision(ctx.tx, upload.divisionId));
  if (!upload?.editing || division?.phase.name !== "setup" || ctx.nowMs > upload.sentAtMs + HOUR_MS) return next();
  await speakOf(ctx, division);
  requireUploader(ctx, division, "appraisal");
  const { text } = ctx.message;
  const { what, index } = upload.editing;
  const rows = rowsOf(upload);
  if (what === "add") {
    const adding = {
      ...blankUpload(ctx, division, "appraisal"),
      texts: [text],
      earlier: rows,
      unasked: true,
      editing: upload.editing,
    };
    return readUpload(ctx, division, adding);
  }
  const row = at(rows.properties, index);
  const name = what === "name" ? requireName(cleanName(text)) : row.name;
  const appraisal = what === "value" ? requireAmount(division, text) : row.appraisal;
  if (appraisal === 0) refuse("refusal-zero-value");
  if (rows.properties.some((other) => other !== row && other.name === name))
    refuse("refusal-property-listed", { name });
  correct(ctx, division, upload, rows.properties.with(index, { ...row, name, appraisal, origin: undefined }));
});
