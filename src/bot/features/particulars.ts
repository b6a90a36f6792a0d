import { Composer } from "grammy";
import { setFullName, setParticular } from "../../actions/setup.js";
import { PARTICULARS } from "../../division/charter.js";
import { requireName } from "../../division/guards.js";
import { cleanName } from "../../intake/names.js";
import type { BotContext } from "../context.js";
import { GROUP } from "../context.js";
import { onReply } from "../routing.js";
import { publishInPanel } from "./panels.js";

export const particulars = new Composer<BotContext>();
const group = particulars.chatType(GROUP);

/** A dash removes it. */
function typedValue(text: string): string | undefined {
  const value = cleanName(text);
  return /^(?:[-–]|off)$/i.test(value) ? undefined : requireName(value);
}

for (const field of PARTICULARS) {
  onReply(group, `particular-${field}`, async (ctx, { id }, { text }) =>
    publishInPanel(ctx, await setParticular(ctx, id, field, typedValue(text)), "particulars"),
  );
}

onReply(group, "fullname", async (ctx, { id }, { holdingId, text }) =>
  publishInPanel(ctx, await setFullName(ctx, id, holdingId, typedValue(text)), "particulars"),
);
