import { Composer } from "grammy";
import { setAdvance, setDebt, setKeeper } from "../../actions/setup.js";
import { requireHolding, requireOrganiserInSetup } from "../../division/guards.js";
import { refuse } from "../../division/refusal.js";
import type { Division } from "../../division/state.js";
import { cleanName } from "../../intake/names.js";
import { BUTTONS } from "../../views/buttons.js";
import { debtPanel, keeperPanel } from "../../views/panels/burdens.js";
import { short } from "../../views/phrases.js";
import { requireAmount } from "../amounts.js";
import type { BotContext } from "../context.js";
import { GROUP } from "../context.js";
import { keepInGroup, slots } from "../messages/chats.js";
import { expectReply } from "../middleware/prompts.js";
import { onReply, onTap } from "../routing.js";
import { publishInPanel } from "./panels.js";

export const burdens = new Composer<BotContext>();
const group = burdens.chatType(GROUP);

/** A button names a property by its place in one appraisal. */
function tappedName(
  division: Division,
  { index, appraisalNumber }: { index: number; appraisalNumber: number },
): string {
  const property = appraisalNumber === division.appraisalNumber ? division.properties[index] : undefined;
  return property?.name ?? refuse("refusal-old-button");
}

onTap(group, BUTTONS.toPropertyPanel, async (ctx, division, tap) => {
  requireOrganiserInSetup(division, ctx.actor);
  const property = tappedName(division, tap);
  const draw = tap.panel === "debts" ? debtPanel : keeperPanel;
  keepInGroup(ctx, division, slots.panel(division), draw(ctx.words, division, tap.index, tap.page));
  if (tap.panel === "debts") await expectReply(ctx, division, "debt", { property });
});

onTap(group, BUTTONS.clearDebt, async (ctx, division, tap) =>
  publishInPanel(ctx, await setDebt(ctx, division.id, tappedName(division, tap), 0), "debts"),
);

onTap(group, BUTTONS.keep, async (ctx, division, tap) =>
  publishInPanel(ctx, await setKeeper(ctx, division.id, tappedName(division, tap), tap.holdingId), "kept"),
);

onReply(group, "debt", async (ctx, division, { text }) =>
  publishInPanel(
    ctx,
    await setDebt(ctx, division.id, ctx.prompt?.property ?? "", requireAmount(division, text)),
    "debts",
  ),
);

onReply(group, "advance", async (ctx, division, { holdingId, text }) => {
  const name = cleanName(ctx.words.text("advance-name", { name: short(requireHolding(division, holdingId).name, 60) }));
  await publishInPanel(ctx, await setAdvance(ctx, division.id, holdingId, name, requireAmount(division, text)), "kept");
});
