import { Composer } from "grammy";
import { setShare, setShares } from "../../actions/setup.js";
import { requireOrganiserInSetup } from "../../division/guards.js";
import { Refusal, refuse } from "../../division/refusal.js";
import type { Division } from "../../division/state.js";
import { readShare, readShares } from "../../intake/shares.js";
import { BUTTONS } from "../../views/buttons.js";
import type { BotContext } from "../context.js";
import { GROUP } from "../context.js";
import { inDivision, onReply, onTap } from "../routing.js";
import { openPanel, publishInPanel, publishTyped } from "./panels.js";
import { proposeShares } from "./uploads/proposals.js";

export const shares = new Composer<BotContext>();
const group = shares.chatType(GROUP);

async function setOne(ctx: BotContext, { id }: Division, holdingId: number, text: string | undefined): Promise<void> {
  const reading = text === undefined ? { share: undefined } : readShare(text);
  if ("problem" in reading) throw new Refusal(reading.problem);
  await publishInPanel(ctx, await setShare(ctx, id, holdingId, reading.share), "shares");
}

group.command(
  "shares",
  inDivision(async (ctx, division, { text }) => {
    if (text.trim() === "") return openPanel(ctx, division, "shares");
    requireOrganiserInSetup(division, ctx.actor);
    if (division.holdings.length === 0) refuse("shares-nobody");
    const reading = readShares(text, division.holdings.length);
    if (reading.status === "refused") throw new Refusal(reading.problem);
    if (reading.status === "offer") return proposeShares(ctx, division, reading.shares);
    await publishTyped(ctx, await setShares(ctx, division.id, reading.shares), division);
  }),
);
onTap(group, BUTTONS.share, (ctx, division, { holdingId, share }) => setOne(ctx, division, holdingId, share));
onTap(group, BUTTONS.equalShares, async (ctx, { id }) =>
  publishInPanel(ctx, await setShares(ctx, id, undefined), "shares"),
);
onReply(group, "share", (ctx, division, { holdingId, text }) => setOne(ctx, division, holdingId, text || "?"));
