import { Composer, GrammyError } from "grammy";
import { appointAppraiser, askToOrganise, moveHolding, passOrganising, takeOver } from "../../actions/acting.js";
import { cancel, removeHolding, returnToSetup } from "../../actions/setup.js";
import { requireMovable } from "../../division/acting/moves.js";
import { refuse } from "../../division/refusal.js";
import { BUTTONS } from "../../views/buttons.js";
import { moveTargetPanel } from "../../views/panels/manage.js";
import type { BotContext } from "../context.js";
import { GROUP } from "../context.js";
import { closeInGroup, keepInGroup, slots } from "../messages/chats.js";
import { publish } from "../messages/publish.js";
import { inDivision, onTap } from "../routing.js";
import { openPanel, publishAndClose } from "./panels.js";

export const manage = new Composer<BotContext>();
const group = manage.chatType(GROUP);

async function isGroupAdmin(ctx: BotContext): Promise<boolean> {
  try {
    const { status } = await ctx.getAuthor();
    return status === "creator" || status === "administrator";
  } catch (error) {
    // Telegram promises an answer only to a bot that is an admin itself.
    return refuse(error instanceof GrammyError && error.error_code < 429 ? "refusal-admin-unknown" : "sorry-failed");
  }
}

group.command(
  "manage",
  inDivision((ctx, division) => openPanel(ctx, division, "manage")),
);
group.command(
  "cancel",
  inDivision((ctx, division) => openPanel(ctx, division, "cancel")),
);

onTap(group, BUTTONS.appoint, async (ctx, { id }, { accountId }) =>
  publishAndClose(ctx, await appointAppraiser(ctx, id, accountId)),
);
onTap(group, BUTTONS.passOrganising, async (ctx, { id }, { accountId }) =>
  publishAndClose(ctx, await passOrganising(ctx, id, accountId)),
);
onTap(group, BUTTONS.remove, async (ctx, { id }, { holdingId }) =>
  publishAndClose(ctx, await removeHolding(ctx, id, holdingId)),
);
onTap(group, BUTTONS.move, async (ctx, { id }, { holdingId, accountId }) =>
  publishAndClose(ctx, await moveHolding(ctx, id, holdingId, accountId)),
);
onTap(group, BUTTONS.returnToSetup, async (ctx, { id }, { opening }) =>
  publishAndClose(ctx, await returnToSetup(ctx, id, opening)),
);
onTap(group, BUTTONS.cancel, async (ctx, { id }) => publishAndClose(ctx, await cancel(ctx, id)));

onTap(group, BUTTONS.moveTargets, (ctx, division, { holdingId, page }) => {
  requireMovable(division, ctx.actor);
  keepInGroup(
    ctx,
    division,
    slots.panel(division),
    moveTargetPanel(ctx.words, division, holdingId, page, ctx.site !== undefined),
  );
});

onTap(group, BUTTONS.takeOver, async (ctx, division) => {
  await publishAndClose(ctx, await takeOver(ctx, division.id, await isGroupAdmin(ctx)));
  closeInGroup(ctx, division, slots.aside(division));
});

onTap(group, BUTTONS.askToOrganise, async (ctx, division) => {
  await publish(ctx, await askToOrganise(ctx, division.id));
  closeInGroup(ctx, division, slots.aside(division));
});
