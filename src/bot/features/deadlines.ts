import { Composer } from "grammy";
import { askReminder, setDeadline } from "../../actions/deadlines.js";
import { refuse } from "../../division/refusal.js";
import { remark } from "../../division/remark.js";
import type { Division } from "../../division/state.js";
import { missingHoldings } from "../../division/state.js";
import { readMoment } from "../../intake/moment.js";
import { BUTTONS } from "../../views/buttons.js";
import { deadlineScreen } from "../../views/deadlines.js";
import type { BotContext } from "../context.js";
import { GROUP } from "../context.js";
import { tellGroup } from "../messages/chats.js";
import { publish } from "../messages/publish.js";
import { inDivision, onReply, onTap } from "../routing.js";
import { openPanel, publishAndClose } from "./panels.js";

export const deadlines = new Composer<BotContext>();
const group = deadlines.chatType(GROUP);

async function askForReminder(ctx: BotContext, division: Division): Promise<void> {
  const change = await askReminder(ctx, division.id);
  await publish(ctx, change);
  const count = missingHoldings(division).length;
  ctx.answer.explain(change.events.length > 0 ? remark("reminder-sent", { count }) : remark("reminder-in-morning"));
}

async function changeDeadline(ctx: BotContext, { id, timeZone }: Division, text: string): Promise<void> {
  const isOff = ["", "off"].includes(text.trim().toLowerCase());
  const when = isOff ? undefined : (readMoment(text, ctx.nowMs, timeZone) ?? refuse("refusal-bad-deadline"));
  const change = await setDeadline(ctx, id, when);
  const { division } = change;
  await publishAndClose(ctx, change);
  // In set-up the board shows it, and the opening will repeat it.
  if (division.phase.name !== "setup") tellGroup(ctx, division, deadlineScreen(ctx.words, division));
}

group.command(
  "deadline",
  inDivision((ctx, division, { text }) =>
    text.trim() === "" ? openPanel(ctx, division, "deadline") : changeDeadline(ctx, division, text),
  ),
);
onTap(group, BUTTONS.deadline, (ctx, division, { days = "" }) => changeDeadline(ctx, division, String(days)));
onReply(group, "deadline", (ctx, division, { text }) => changeDeadline(ctx, division, text || "?"));

group.command("remind", inDivision(askForReminder));
onTap(group, BUTTONS.remind, askForReminder);
