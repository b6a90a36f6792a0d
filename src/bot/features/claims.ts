import { Composer } from "grammy";
import { approveClaim, approveClaims, claimHolding, rejectClaim } from "../../actions/acting.js";
import { unclaimed } from "../../division/acting/claims.js";
import { requireHolding, requireLive } from "../../division/guards.js";
import { refuse } from "../../division/refusal.js";
import type { Division, Holding } from "../../division/state.js";
import { at } from "../../engine/lists.js";
import { findByName } from "../../intake/names.js";
import { BUTTONS } from "../../views/buttons.js";
import { lineChoice } from "../../views/guidance.js";
import { paragraph } from "../../views/screen.js";
import type { BotContext } from "../context.js";
import { GROUP } from "../context.js";
import { askUntilAccepted, dialogue } from "../dialogues.js";
import { publish } from "../messages/publish.js";
import { onTap } from "../routing.js";
import { publishInPanel } from "./panels.js";

export const claims = new Composer<BotContext>();
const group = claims.chatType(GROUP);
const dm = claims.chatType("private");

function freeLines(division: Division): Holding[] {
  requireLive(division);
  const lines = unclaimed(division);
  return lines.length > 0 ? lines : refuse("refusal-not-owner");
}

export const findLine = dialogue("line", (conversation, subject) =>
  askUntilAccepted(conversation, subject, {
    ask: (ctx, division) => ctx.answer.send(lineChoice(ctx.words, division, freeLines(division), 0)),
    accept(ctx, division, { text }) {
      const lines = freeLines(division);
      const names = lines.map(({ name }) => name);
      const found = findByName(names, text).map((index) => at(lines, index));
      if (found.length === 0) refuse("refusal-no-such-line");
      ctx.answer.send(lineChoice(ctx.words, division, found, 0));
    },
  }),
);
dm.use(findLine);

onTap(dm, BUTTONS.linesPage, async (ctx, division, { page }) => {
  ctx.answer.replace(lineChoice(ctx.words, division, freeLines(division), page));
  await findLine.enter(ctx, { divisionId: division.id, asked: true });
});

onTap(dm, BUTTONS.claimLine, async (ctx, division, { holdingId }) => {
  await publish(ctx, await claimHolding(ctx, division.id, holdingId));
  const args = { name: requireHolding(division, holdingId).name, organiser: division.organiser.name };
  ctx.answer.replace(paragraph(ctx.words, "claim-sent", args));
});

onTap(group, BUTTONS.findLine, (ctx, division) => ctx.answer.leadToDm(division, "claim"));

onTap(group, BUTTONS.approve, async (ctx, { id }, { claimId }) =>
  publishInPanel(ctx, await approveClaim(ctx, id, claimId), "claims"),
);
onTap(group, BUTTONS.approveAll, async (ctx, { id }, { firstId, lastId }) =>
  publishInPanel(ctx, await approveClaims(ctx, id, firstId, lastId), "claims"),
);
onTap(group, BUTTONS.reject, async (ctx, { id }, { claimId }) =>
  publishInPanel(ctx, await rejectClaim(ctx, id, claimId), "claims"),
);
