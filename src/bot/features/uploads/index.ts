import { Composer } from "grammy";
import { claimAppraising } from "../../../actions/acting.js";
import { mayAppraise } from "../../../division/guards.js";
import { refuse } from "../../../division/refusal.js";
import { remark } from "../../../division/remark.js";
import type { Division } from "../../../division/state.js";
import { UPLOADS } from "../../../store/records.js";
import { BUTTONS } from "../../../views/buttons.js";
import { screen } from "../../../views/screen.js";
import { uploadRequest } from "../../../views/upload.js";
import type { BotContext } from "../../context.js";
import { GROUP, hasContent, inputOf } from "../../context.js";
import { askUntilAccepted, dialogue } from "../../dialogues.js";
import { publish } from "../../messages/publish.js";
import { expectReply } from "../../middleware/prompts.js";
import { inDivision, onReply, onTap } from "../../routing.js";
import { appraisingSeats, chooseSeat, likelySeat, seatsOf } from "../../seats.js";
import { corrections } from "./corrections.js";
import { adopt, awaitCorrection, endUpload, showProposal, tappedUpload, uploadId } from "./proposals.js";
import type { Purpose } from "./reading.js";
import { extend, looksLikeList, readUpload, receive, requireUploader } from "./reading.js";

export const uploads = new Composer<BotContext>();
const group = uploads.chatType(GROUP);
const dm = uploads.chatType("private");

function askForList(purpose: Purpose) {
  return dialogue(purpose, (conversation, subject) =>
    askUntilAccepted(conversation, subject, {
      during: "setup",
      ask(ctx, division) {
        requireUploader(ctx, division, purpose);
        ctx.answer.send(uploadRequest(ctx.words, division, purpose));
      },
      accept: (ctx, division, list) => receive(ctx, division, purpose, list),
    }),
  );
}

export const askAppraisal = askForList("appraisal");
export const askRoster = askForList("roster");
dm.use(askAppraisal, askRoster);
uploads.use(corrections);

function groupUpload(purpose: Purpose) {
  return inDivision(async (ctx, division, input) => {
    if (hasContent(input)) return receive(ctx, division, purpose, input);
    const { words } = ctx;
    requireUploader(ctx, division, purpose);
    await expectReply(ctx, division, purpose);
    ctx.answer.send(screen(words, [words.html(`ask-${purpose}`), words.html("ask-as-reply")]), true);
  });
}

group.command("appraise", groupUpload("appraisal"));
group.command("roster", groupUpload("roster"));
onReply(
  group,
  "appraisal",
  (ctx, division, input) => looksLikeList(input) && receive(ctx, division, "appraisal", input),
);
onReply(group, "roster", (ctx, division, input) => receive(ctx, division, "roster", input));
onReply(group, "more", async (ctx, division, { text }) =>
  extend(ctx, division, (await ctx.tx.read(UPLOADS, uploadId(ctx))) ?? refuse("refusal-old-upload"), text),
);

onTap(group, BUTTONS.upload, async (ctx, division) => {
  if (mayAppraise(division, ctx.actor.id)) return ctx.answer.leadToDm(division, "appraisal");
  await publish(ctx, await claimAppraising(ctx, division.id));
  ctx.answer.explain(remark("appraiser-requested", { name: division.organiser.name }));
});

onTap(group, BUTTONS.uploadRoster, (ctx, division) => {
  requireUploader(ctx, division, "roster");
  return ctx.answer.leadToDm(division, "roster");
});

dm.command("appraise", async (ctx) => {
  const input = inputOf(ctx);
  const fitting = appraisingSeats(ctx, await seatsOf(ctx));
  if (fitting.length === 0)
    requireUploader(ctx, ((await likelySeat(ctx)) ?? refuse("refusal-no-seat")).division, "appraisal");
  const { division } = (await chooseSeat(ctx, fitting, "reading")) ?? {};
  if (!division) return;
  await (hasContent(input)
    ? receive(ctx, division, "appraisal", input)
    : askAppraisal.enter(ctx, { divisionId: division.id }));
});

onTap(dm, BUTTONS.upload, (ctx, { id }) => askAppraisal.enter(ctx, { divisionId: id }));

onTap(dm, BUTTONS.template, (ctx, division) => {
  requireUploader(ctx, division, "appraisal");
  ctx.answer.attach("template");
  return askAppraisal.enter(ctx, { divisionId: division.id, asked: true });
});

onTap(uploads, BUTTONS.uploadAnswer, async (ctx, division, { token, choice }) => {
  const upload = await tappedUpload(ctx, division, token);
  const value = upload.question?.values[choice];
  if (!upload.question || value === undefined) refuse("refusal-old-upload");
  await readUpload(ctx, division, { ...upload, answers: { ...upload.answers, [upload.question.id]: value } });
});

onTap(uploads, BUTTONS.previewPage, async (ctx, division, { token, page }) => {
  const upload = await tappedUpload(ctx, division, token);
  if (upload.editing) awaitCorrection(ctx, upload, undefined);
  showProposal(ctx, division, { ...upload, editing: undefined }, page);
});

export function sendOriginals(ctx: BotContext, { originals = [] }: Division): void {
  if (originals.length === 0) refuse("refusal-old-button");
  for (const original of originals) ctx.answer.passOn(original);
}

onTap(group, BUTTONS.originals, (ctx, division) => ctx.answer.leadToDm(division, "originals"));
onTap(dm, BUTTONS.originals, sendOriginals);

onTap(uploads, BUTTONS.publish, async (ctx, division, { token }) => {
  const { proposal } = await tappedUpload(ctx, division, token);
  await adopt(ctx, division, proposal ?? refuse("refusal-old-upload"));
});

onTap(uploads, BUTTONS.discard, async (ctx, division, { token }) => {
  await tappedUpload(ctx, division, token);
  await endUpload(ctx, division, "upload-discarded");
});
