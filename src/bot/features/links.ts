import { Composer } from "grammy";
import { giveLink, giveLinkByName } from "../../actions/acting.js";
import { refuse } from "../../division/refusal.js";
import type { Division } from "../../division/state.js";
import { cleanName } from "../../intake/names.js";
import type { Input } from "../../store/records.js";
import { BUTTONS } from "../../views/buttons.js";
import type { BotContext } from "../context.js";
import { GROUP } from "../context.js";
import { inDivision, onReply, onTap } from "../routing.js";
import { openPanel, publishAndClose } from "./panels.js";

export const links = new Composer<BotContext>();
const group = links.chatType(GROUP);

function requireSite({ site }: BotContext): void {
  if (!site) refuse("refusal-no-page");
}

async function linkByName(ctx: BotContext, division: Division, { text }: Input): Promise<void> {
  requireSite(ctx);
  const name = cleanName(text);
  if (name === "") return openPanel(ctx, division, "link");
  await publishAndClose(ctx, await giveLinkByName(ctx, division.id, name));
}

group.command("link", inDivision(linkByName));
onReply(group, "link", linkByName);

onTap(group, BUTTONS.giveLink, async (ctx, { id }, { holdingId }) => {
  requireSite(ctx);
  await publishAndClose(ctx, await giveLink(ctx, id, holdingId));
});
