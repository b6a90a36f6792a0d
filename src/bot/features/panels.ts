import { Composer } from "grammy";
import { requireMovable } from "../../division/acting/moves.js";
import { charterOf } from "../../division/bidding/offer.js";
import type { Change } from "../../division/change.js";
import { requireHolding, requireOrganiser, requireOrganiserInSetup } from "../../division/guards.js";
import { remark } from "../../division/remark.js";
import type { LeftoverAdvice } from "../../division/setup/leftover-advice.js";
import { adviseLeftover, isQuickToAdvise } from "../../division/setup/leftover-advice.js";
import { requireReturnable } from "../../division/setup/opening.js";
import { blockersOf } from "../../division/setup/readiness.js";
import type { Account, Division } from "../../division/state.js";
import { hasEnded } from "../../division/state.js";
import type { Prompt } from "../../store/records.js";
import type { PanelName } from "../../views/buttons.js";
import { BUTTONS } from "../../views/buttons.js";
import { advancePanel, advancesPanel, debtsPanel, keptPanel } from "../../views/panels/burdens.js";
import type { Panel } from "../../views/panels/frame.js";
import { linkPanel } from "../../views/panels/links.js";
import * as manageViews from "../../views/panels/manage.js";
import { fullNamePanel, particularPanel, particularsPanel } from "../../views/panels/particulars.js";
import { sharePanel, sharesPanel } from "../../views/panels/shares.js";
import * as termsViews from "../../views/panels/terms.js";
import type { Screen } from "../../views/screen.js";
import type { BotContext } from "../context.js";
import { GROUP, remember } from "../context.js";
import { closeInGroup, keepInGroup, slots } from "../messages/chats.js";
import { publish } from "../messages/publish.js";
import { expectReply } from "../middleware/prompts.js";
import { onTap } from "../routing.js";

interface PanelEntry {
  /** Spares a person a panel whose every button would refuse him. */
  guard: (division: Division, actor: Account) => void;
  draw: Panel;
  /** What a reply to this panel is taken as. */
  prompt?: Prompt["about"];
}

const inSetup = (draw: Panel, prompt?: Prompt["about"]) => ({ guard: requireOrganiserInSetup, draw, prompt });
const whileLive = (draw: Panel, prompt?: Prompt["about"]) => ({ guard: requireOrganiser, draw, prompt });

const PANELS: Record<PanelName, PanelEntry> = {
  shares: inSetup(sharesPanel),
  terms: inSetup(termsViews.termsPanel),
  budget: inSetup(termsViews.switchPanel("budget")),
  rule: inSetup(termsViews.switchPanel("rule")),
  fallback: inSetup(termsViews.switchPanel("fallback")),
  silent: inSetup(termsViews.switchPanel("silent")),
  floor: inSetup(termsViews.switchPanel("floor")),
  debts: inSetup(debtsPanel),
  kept: inSetup(keptPanel),
  advances: inSetup(advancesPanel),
  particulars: inSetup(particularsPanel),
  "particular-appraiser": inSetup(particularPanel("appraiser"), "particular-appraiser"),
  "particular-date": inSetup(particularPanel("date"), "particular-date"),
  "particular-parcel": inSetup(particularPanel("parcel"), "particular-parcel"),
  tolerance: inSetup(termsViews.tolerancePanel, "tolerance"),
  currency: inSetup(termsViews.currencyPanel),
  counts: inSetup(termsViews.countsPanel),
  leftovers: inSetup(termsViews.leftoversPanel),
  cash: inSetup(termsViews.cashPanel, "cash"),
  appoint: inSetup(manageViews.appointPanel),
  remove: inSetup(manageViews.removePanel),
  manage: whileLive(manageViews.managePanel),
  claims: whileLive(manageViews.claimsPanel),
  hand: whileLive(manageViews.handOverPanel),
  cancel: whileLive(manageViews.cancelPanel),
  deadline: whileLive(manageViews.deadlinePanel, "deadline"),
  move: { guard: requireMovable, draw: manageViews.movePanel },
  link: { guard: requireMovable, draw: linkPanel, prompt: "link" },
  return: { guard: requireReturnable, draw: manageViews.returnPanel },
};

async function leftoverAdvice({ jobs }: BotContext, division: Division): Promise<LeftoverAdvice | undefined> {
  const charter = charterOf(division);
  return isQuickToAdvise(charter) ? adviseLeftover(charter) : jobs.run("adviseLeftover", charter);
}

async function showPanel(ctx: BotContext, division: Division, name: PanelName, page: number, fresh = false) {
  const { guard, draw, prompt } = PANELS[name];
  guard(division, ctx.actor);
  const advice = name === "leftovers" ? await leftoverAdvice(ctx, division) : undefined;
  await (prompt ? expectReply(ctx, division, prompt) : remember(ctx, { prompt: undefined }));
  keepInGroup(
    ctx,
    division,
    slots.panel(division),
    draw(ctx.words, division, page, { advice, offersLinks: ctx.site !== undefined }),
    fresh,
  );
}

/** Anybody may read the terms or ask to organise; the panels themselves are the organiser's. */
export async function openPanel(ctx: BotContext, division: Division, name: PanelName): Promise<void> {
  const organises = ctx.actor.id === division.organiser.id;
  const aside = (shown: Screen) => keepInGroup(ctx, division, slots.aside(division), shown, true);
  if (name === "terms" && !(organises && division.phase.name === "setup"))
    return aside(termsViews.termsToRead(ctx.words, division));
  if (name === "manage" && !organises && !hasEnded(division))
    return aside(manageViews.takeOverOffer(ctx.words, division));
  await showPanel(ctx, division, name, 0, true);
}

/** After a change that was asked for in the panel: shows where it leads. */
export async function publishInPanel(ctx: BotContext, change: Change, next: PanelName, page = 0): Promise<void> {
  await publish(ctx, change);
  await showPanel(ctx, change.division, next, page);
  if (!ctx.callbackQuery) ctx.answer.confirm();
}

async function closePanel(ctx: BotContext, division: Division): Promise<void> {
  closeInGroup(ctx, division, slots.panel(division));
  await remember(ctx, { prompt: undefined });
}

/** After a change that ends the panel's errand. */
export async function publishAndClose(ctx: BotContext, change: Change): Promise<void> {
  await closePanel(ctx, change.division);
  await publish(ctx, change);
  ctx.answer.confirm();
}

/** After a typed change in set-up: a mark on the message, or the reason why the division now cannot open. */
export async function publishTyped(ctx: BotContext, change: Change, before: Division): Promise<void> {
  await publish(ctx, change);
  const known = new Set(blockersOf(before).map(({ key }) => key));
  const added = blockersOf(change.division).filter(({ key }) => !known.has(key));
  if (added.length > 0) ctx.answer.explain(remark("saved-but"), ...added);
  else ctx.answer.confirm();
}

export const panels = new Composer<BotContext>();
const group = panels.chatType(GROUP);

onTap(group, BUTTONS.openPanel, (ctx, division, { panel }) => openPanel(ctx, division, panel));
onTap(group, BUTTONS.toPanel, (ctx, division, { panel, page }) => showPanel(ctx, division, panel, page));

onTap(group, BUTTONS.toHoldingPanel, async (ctx, division, { panel, holdingId }) => {
  requireOrganiserInSetup(division, ctx.actor);
  const draw = { share: sharePanel, count: termsViews.countPanel, advance: advancePanel, fullname: fullNamePanel }[
    panel
  ];
  keepInGroup(ctx, division, slots.panel(division), draw(ctx.words, division, requireHolding(division, holdingId)));
  await expectReply(ctx, division, panel, { holdingId });
});

onTap(group, BUTTONS.closePanel, (ctx, division) => {
  if (!hasEnded(division)) requireOrganiser(division, ctx.actor);
  return closePanel(ctx, division);
});

onTap(group, BUTTONS.dismiss, (ctx, division) => closeInGroup(ctx, division, slots.aside(division)));
