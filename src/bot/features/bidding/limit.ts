import { Composer } from "grammy";
import type { DraftRef, HoldingRef } from "../../../actions/bidding.js";
import { readDraft, setLimit } from "../../../actions/bidding.js";
import { requireUnsealed } from "../../../division/bidding/draft.js";
import { requireLimitsOffered } from "../../../division/bidding/limit.js";
import { offerOf } from "../../../division/bidding/offer.js";
import { isSealable } from "../../../division/bidding/sealing.js";
import { parseFigure } from "../../../intake/figure.js";
import { intentOf } from "../../../intake/speech/intents.js";
import { namedIn } from "../../../intake/speech/owner-text.js";
import { DRAFT_BUTTONS } from "../../../views/buttons.js";
import { limitQuestion } from "../../../views/draft/money.js";
import { reviewScreen } from "../../../views/draft/seal.js";
import { typedLimit } from "../../amounts.js";
import type { Placing } from "../../answer.js";
import type { BotContext } from "../../context.js";
import { inputOf } from "../../context.js";
import type { Subject } from "../../dialogues.js";
import { askUntilAccepted, dialogue } from "../../dialogues.js";
import { asOwner, refOf } from "../../seats.js";
import { onDraftTap, showDraft, showInSeat } from "./draft-message.js";
import { readTypedBids } from "./typed.js";

export const limits = new Composer<BotContext>();
const dm = limits.chatType("private");

/** Sets the limit, and shows what it means: on the last check if the draft is ready for that. */
export async function applyLimit(
  ctx: BotContext,
  ref: DraftRef,
  limit: number | undefined,
  placing: Placing = "anew",
): Promise<void> {
  const draft = await setLimit(ctx, ref, limit);
  if (isSealable(draft)) await showInSeat(ctx, draft, reviewScreen, placing);
  else await showDraft(ctx, ref, { placing });
}

const askLimit = dialogue<Subject & HoldingRef>("limit", (conversation, ref) =>
  askUntilAccepted(conversation, ref, {
    during: "bidding",
    async ask(ctx) {
      const draft = await readDraft(ctx, ref);
      requireUnsealed(draft.division, draft.holding);
      requireLimitsOffered(draft.division);
      await showInSeat(ctx, draft, limitQuestion, "in-place");
    },
    accept(ctx, division, { text }) {
      const intent = intentOf(text, offerOf(division).properties);
      const said = intent?.kind === "limit" ? intent.amount : undefined;
      // He has gone back to his bids, and a later amount must not be taken for the limit.
      if (said === undefined && namedIn(text, offerOf(division).properties).length > 0 && !parseFigure(text))
        return readTypedBids(ctx, ref, { text });
      return applyLimit(ctx, ref, typedLimit(division, said ?? text));
    },
  }),
);
dm.use(askLimit);

export function enterLimit(ctx: BotContext, { divisionId, holdingId }: HoldingRef): Promise<void> {
  return askLimit.enter(ctx, { divisionId, holdingId });
}

onDraftTap(dm, DRAFT_BUTTONS.limit, (ctx, { ref }) => enterLimit(ctx, ref));
onDraftTap(dm, DRAFT_BUTTONS.setLimit, (ctx, { ref, none }) => applyLimit(ctx, ref, none ? undefined : 0, "in-place"));

dm.command(
  "limit",
  asOwner("bidding", "editing", (ctx, seat) => {
    const { text } = inputOf(ctx);
    return text.trim() === ""
      ? enterLimit(ctx, refOf(seat))
      : applyLimit(ctx, refOf(seat), typedLimit(seat.division, text));
  }),
);
