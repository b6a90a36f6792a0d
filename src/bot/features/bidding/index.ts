import { Composer } from "grammy";
import type { DraftRef, HoldingRef } from "../../../actions/bidding.js";
import * as actions from "../../../actions/bidding.js";
import type { KeyTaking } from "../../../division/remark.js";
import { holdingsOf } from "../../../division/state.js";
import { BUTTONS, DRAFT_BUTTONS } from "../../../views/buttons.js";
import { answerScreen } from "../../../views/draft/answers.js";
import { groupScreen } from "../../../views/draft/groups.js";
import { bidToast, entryAt, pageHolding, TOP } from "../../../views/draft/parts.js";
import { receiptScreen, reviewScreen, sealedScreen } from "../../../views/draft/seal.js";
import { short } from "../../../views/phrases.js";
import { seatChoice } from "../../../views/seats.js";
import type { Placing } from "../../answer.js";
import type { BotContext } from "../../context.js";
import { hasContent, inputOf } from "../../context.js";
import type { Subject } from "../../dialogues.js";
import { askUntilAccepted, dialogue } from "../../dialogues.js";
import { attachForHolder, tellHolder } from "../../messages/chats.js";
import { publish } from "../../messages/publish.js";
import { asOwner, focusOn, refOf } from "../../seats.js";
import type { DraftTap } from "./draft-message.js";
import { balanceDraft, onDraftTap, showDraft, showInSeat } from "./draft-message.js";
import { readTypedBids, readTypedDraft } from "./typed.js";

export const bidding = new Composer<BotContext>();
const dm = bidding.chatType("private");

async function sealDraft(ctx: BotContext, ref: DraftRef, seen?: { revision: number; attempt: number }): Promise<void> {
  const { sealed, change } = await actions.seal(ctx, ref, seen);
  const { division, holding } = sealed;
  await showInSeat(ctx, sealed, sealedScreen, seen ? "in-place" : "anew");
  if (!division.practice) tellHolder(ctx, receiptScreen(ctx.words, sealed));
  await publish(ctx, change);
  const others = holdingsOf(division, ctx.actor.id).filter(({ id }) => id !== holding.id && !division.seals[id]);
  const seats = others.map((other) => ({ division, holding: other }));
  if (seats.length > 0) ctx.answer.send(seatChoice(ctx.words, seats, BUTTONS.seat, "seal-others"));
}

async function unsealDraft(ctx: BotContext, ref: DraftRef, placing: Placing): Promise<void> {
  await publish(ctx, await actions.unseal(ctx, ref));
  await showDraft(ctx, ref, { note: "draft-unsealed", placing });
}

const redraw = (ctx: BotContext, { ref, spot }: DraftTap, note?: KeyTaking) =>
  showDraft(ctx, ref, { spot, note, placing: "in-place" });

const askBid = dialogue<Subject & HoldingRef>("bid", (conversation, ref) =>
  askUntilAccepted(conversation, ref, {
    during: "bidding",
    async ask(ctx) {
      const draft = await actions.readEditableDraft(ctx, ref);
      const { name, appraisal } = entryAt(draft, draft.ballot.shown ?? 0).property;
      ctx.answer.say("ask-bid", { name: short(name), appraisal: ctx.words.money(appraisal) });
    },
    accept: (ctx, _, answer) => readTypedBids(ctx, ref, answer, true),
  }),
);
dm.use(askBid);

/** The "+" and "−" buttons. */
export const steps = new Composer<BotContext>();

onDraftTap(steps, DRAFT_BUTTONS.step, async (ctx, tap) => {
  const draft = await actions.stepBid(ctx, tap.ref, tap.index, tap.percent);
  ctx.answer.toast(bidToast(ctx.words, draft, tap.index));
  await redraw(ctx, tap);
});

onDraftTap(dm, DRAFT_BUTTONS.show, redraw);

onDraftTap(dm, DRAFT_BUTTONS.decline, async (ctx, tap) => {
  await actions.declineProperty(ctx, tap.ref, tap.index);
  await redraw(ctx, tap);
});

onDraftTap(dm, DRAFT_BUTTONS.balance, (ctx, { ref, spot }) => balanceDraft(ctx, ref, { spot, placing: "in-place" }));

onDraftTap(dm, DRAFT_BUTTONS.balanceAll, async (ctx, tap) => {
  await actions.balanceAllBids(ctx, tap.ref, tap.revision);
  await redraw(ctx, tap, "draft-balanced-all");
});

onDraftTap(dm, DRAFT_BUTTONS.group, async (ctx, { ref, conditions, trait }) =>
  showInSeat(
    ctx,
    await actions.readEditableDraft(ctx, ref),
    (words, view) => groupScreen(words, view, conditions, trait),
    "in-place",
  ),
);

onDraftTap(dm, DRAFT_BUTTONS.groupStep, async (ctx, { ref, conditions, percent }) =>
  showInSeat(
    ctx,
    await actions.stepGroup(ctx, ref, conditions, percent),
    (words, view) => groupScreen(words, view, conditions),
    "in-place",
  ),
);

onDraftTap(dm, DRAFT_BUTTONS.ask, async (ctx, { ref, topic }) =>
  tellHolder(ctx, answerScreen(ctx.words, await actions.readDraft(ctx, ref), topic, [])),
);

onDraftTap(dm, DRAFT_BUTTONS.undo, async (ctx, tap) => {
  await actions.undoBids(ctx, tap.ref);
  await redraw(ctx, tap, "draft-undone");
});

onDraftTap(dm, DRAFT_BUTTONS.reset, async (ctx, { ref }) => {
  await actions.resetBids(ctx, ref);
  await redraw(ctx, { ref, spot: TOP }, "draft-was-reset");
});

onDraftTap(dm, DRAFT_BUTTONS.answer, async (ctx, { ref, questionId, choice }) => {
  const { draft, changes } = await actions.answerQuestion(ctx, ref, questionId, choice);
  await redraw(ctx, { ref, spot: pageHolding(draft.ballot, changes[0]?.index ?? 0) });
});

onDraftTap(dm, DRAFT_BUTTONS.type, async (ctx, { ref, spot }) => {
  await focusOn(ctx, await actions.turnToProperty(ctx, ref, spot.at));
  await askBid.enter(ctx, ref);
});

onDraftTap(dm, DRAFT_BUTTONS.sheet, async (ctx, { ref }) => {
  const draft = await actions.readEditableDraft(ctx, ref);
  await focusOn(ctx, draft);
  attachForHolder(ctx, draft, "sheet", ctx.words.language);
});

onDraftTap(dm, DRAFT_BUTTONS.review, async (ctx, { ref }) =>
  showInSeat(ctx, await actions.reviewDraft(ctx, ref), reviewScreen, "in-place"),
);
onDraftTap(dm, DRAFT_BUTTONS.seal, (ctx, { ref, revision, attempt }) => sealDraft(ctx, ref, { revision, attempt }));
onDraftTap(dm, DRAFT_BUTTONS.unseal, (ctx, { ref }) => unsealDraft(ctx, ref, "in-place"));

dm.command(
  "bid",
  asOwner("bidding", "editing", (ctx, seat) => {
    const input = inputOf(ctx);
    return hasContent(input) ? readTypedDraft(ctx, refOf(seat), input) : showDraft(ctx, refOf(seat));
  }),
);
dm.command(
  "seal",
  asOwner("bidding", "sealing", (ctx, seat) => sealDraft(ctx, refOf(seat))),
);
dm.command(
  "unseal",
  asOwner("bidding", "editing", (ctx, seat) => unsealDraft(ctx, refOf(seat), "anew")),
);
