import { Composer } from "grammy";
import { agreeToHandover, objectToHandover } from "../../actions/acting.js";
import { BUTTONS } from "../../views/buttons.js";
import type { BotContext } from "../context.js";
import { publish } from "../messages/publish.js";
import { onTap } from "../routing.js";

/** Agreeing and objecting work in the group and in a DM alike. */
export const handovers = new Composer<BotContext>();

onTap(handovers, BUTTONS.agree, async (ctx, { id }, { handoverId }) => {
  await publish(ctx, await agreeToHandover(ctx, id, handoverId));
  ctx.answer.confirm("toast-handover-agreed");
});

onTap(handovers, BUTTONS.object, async (ctx, { id }, { handoverId }) => {
  await publish(ctx, await objectToHandover(ctx, id, handoverId));
  ctx.answer.confirm("toast-handover-stopped");
});
