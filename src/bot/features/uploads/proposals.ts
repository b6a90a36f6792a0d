import { groupId } from "../../../actions/divisions.js";
import { setAppraisal, setListedShares, setRoster } from "../../../actions/setup.js";
import { refuse } from "../../../division/refusal.js";
import type { KeyTaking } from "../../../division/remark.js";
import type { Division } from "../../../division/state.js";
import type { Proposal, Upload } from "../../../store/records.js";
import { UPLOADS } from "../../../store/records.js";
import type { Screen } from "../../../views/screen.js";
import { paragraph } from "../../../views/screen.js";
import { appraisalPreview, ownersPreview } from "../../../views/upload.js";
import type { BotContext } from "../../context.js";
import { isDm, remember, tokenOf } from "../../context.js";
import { publish } from "../../messages/publish.js";

/** Each person has one upload at a time in a chat, shown in one live message. */
export function uploadId({ place, actor }: BotContext): string {
  return `${groupId(place)}:${actor.id}`;
}

const slotOf = (ctx: BotContext) => `upload:${uploadId(ctx)}`;

export function sentAtMs({ message, nowMs }: BotContext): number {
  return message ? message.date * 1000 : nowMs;
}

export function blankUpload(ctx: BotContext, { id }: Division, purpose: Upload["purpose"]): Upload {
  return {
    divisionId: id,
    purpose,
    token: tokenOf(ctx),
    sentAtMs: sentAtMs(ctx),
    texts: [],
    answers: {},
  };
}

/** Takes the sender's next message as this correction. */
export function awaitCorrection(ctx: BotContext, upload: Upload, editing: Upload["editing"]): void {
  ctx.tx.write(UPLOADS, uploadId(ctx), { ...upload, editing, sentAtMs: ctx.nowMs });
}

export function showUpload(ctx: BotContext, shown: Screen): void {
  ctx.answer.show(slotOf(ctx), shown, "in-place");
}

/** The upload whose button was tapped. Somebody else's, or an earlier one, is not found. */
export async function tappedUpload(ctx: BotContext, division: Division, token: number): Promise<Upload> {
  const upload = await ctx.tx.read(UPLOADS, uploadId(ctx));
  return upload?.divisionId === division.id && upload.token === token ? upload : refuse("refusal-old-upload");
}

export function showProposal(
  ctx: BotContext,
  division: Division,
  { token, proposal, caution, editing }: Upload,
  page: number,
): void {
  if (!proposal) refuse("refusal-old-upload");
  const step = { division, token };
  const shown =
    proposal.of === "appraisal"
      ? appraisalPreview(ctx.words, step, proposal, page, editing ? "preview-next-row" : caution)
      : ownersPreview(ctx.words, step, proposal.owners, page, caution);
  showUpload(ctx, shown);
}

export function propose(
  ctx: BotContext,
  division: Division,
  upload: Upload,
  proposal: Proposal,
  { caution, editing }: Pick<Upload, "caution" | "editing"> = {},
): void {
  const proposed = { ...upload, question: undefined, earlier: undefined, editing, proposal, caution };
  ctx.tx.write(UPLOADS, uploadId(ctx), proposed);
  showProposal(ctx, division, proposed, 0);
}

/** Offers the exact shares that the typed ones round from. */
export function proposeShares(ctx: BotContext, division: Division, exact: string[]): void {
  const upload = blankUpload(ctx, division, "shares");
  const owners = division.holdings.map(({ name }, index) => ({ name, share: exact[index] }));
  propose(ctx, division, upload, { of: "shares", owners }, { caution: "preview-exact-shares" });
}

export async function endUpload(ctx: BotContext, { title }: Division, key: KeyTaking<"title">): Promise<void> {
  ctx.tx.erase(UPLOADS, uploadId(ctx));
  await remember(ctx, { prompt: undefined });
  if (isDm(ctx)) showUpload(ctx, paragraph(ctx.words, key, { title }));
  else ctx.answer.close(slotOf(ctx));
}

export async function adopt(ctx: BotContext, division: Division, proposal: Proposal): Promise<void> {
  const change = await (proposal.of === "appraisal"
    ? setAppraisal(
        ctx,
        division.id,
        proposal.properties.map(({ origin: _origin, ...property }) => property),
        proposal.notes,
        proposal,
      )
    : (proposal.of === "roster" ? setRoster : setListedShares)(ctx, division.id, proposal.owners));
  await endUpload(ctx, division, "upload-published");
  await publish(ctx, change);
}
