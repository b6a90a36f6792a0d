import type { DraftRef } from "../../../actions/bidding.js";
import { readDraft, undoBids } from "../../../actions/bidding.js";
import type { Draft } from "../../../division/bidding/ballot.js";
import { offerOf } from "../../../division/bidding/offer.js";
import { isSealable } from "../../../division/bidding/sealing.js";
import type { Intent } from "../../../intake/speech/intents.js";
import { intentOf } from "../../../intake/speech/intents.js";
import { namedIn } from "../../../intake/speech/owner-text.js";
import type { Input } from "../../../store/records.js";
import { answerScreen } from "../../../views/draft/answers.js";
import { reviewScreen } from "../../../views/draft/seal.js";
import { typedLimit } from "../../amounts.js";
import type { BotContext } from "../../context.js";
import { tellHolder } from "../../messages/chats.js";
import { focusOn } from "../../seats.js";
import { balanceDraft, showDraft, showInSeat } from "./draft-message.js";
import { applyLimit, enterLimit } from "./limit.js";
import { readTypedBids } from "./typed.js";

async function obey(ctx: BotContext, ref: DraftRef, draft: Draft, intent: Intent, text: string): Promise<void> {
  const { division, holding } = draft;
  switch (intent.kind) {
    case "question":
      return tellHolder(ctx, answerScreen(ctx.words, draft, intent.topic, namedIn(text, offerOf(division).properties)));
    case "limit":
      return intent.amount === undefined
        ? enterLimit(ctx, ref)
        : applyLimit(ctx, ref, typedLimit(division, intent.amount));
    case "balance":
      return balanceDraft(ctx, ref, { placing: "anew" });
    case "undo":
      await undoBids(ctx, ref);
      return showDraft(ctx, ref, { note: "draft-undone" });
    case "done":
      // Only the button on the last check seals.
      if (isSealable(draft)) return showInSeat(ctx, draft, reviewScreen);
      return showDraft(ctx, ref, { note: division.seals[holding.id] ? undefined : "draft-not-ready" });
  }
}

/** Whatever an owner writes while bidding is open. It may change his draft, in plain sight, and never seals it. */
export async function hearOwner(ctx: BotContext, ref: DraftRef, input: Input): Promise<void> {
  const draft = await readDraft(ctx, ref);
  const intent = input.file ? undefined : intentOf(input.text, offerOf(draft.division).properties);
  await focusOn(ctx, draft);
  await (intent ? obey(ctx, ref, draft, intent, input.text) : readTypedBids(ctx, ref, input));
}
