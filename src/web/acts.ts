import { z } from "zod";
import { agreeToHandover, objectToHandover } from "../actions/acting.js";
import type { DraftRef } from "../actions/bidding.js";
import * as bidding from "../actions/bidding.js";
import { answerRelease, forget, vote } from "../actions/deciding.js";
import type { News } from "../actions/news.js";
import { setMoneyOnly } from "../actions/setup.js";
import type { Draft } from "../division/bidding/ballot.js";
import { isLink } from "../division/link-accounts.js";
import type { Refusal } from "../division/refusal.js";
import { refuse } from "../division/refusal.js";
import { VOTES } from "../division/state.js";
import { balanceNote } from "../views/draft/parts.js";
import { balanceSheet, reviewSheet, stampOf } from "../views/page/bidding.js";
import { agreeSheet, forgetSheet, isSeatsAffair } from "../views/page/deciding.js";
import { forgottenGate } from "../views/page/gates.js";
import type { Act, DraftOrder, Edit, PageReply } from "../views/page/model.js";
import { unmarked, warningSheet } from "../views/page/sections.js";
import { editBid, editLimit } from "./edits.js";
import { attachmentFor } from "./files.js";
import type { Visit } from "./visit.js";
import { seatOf, show } from "./visit.js";

const count = z.int().nonnegative();
const typed = z.string().max(200);
const opening = count;

/** Strict, so that an id of another holding is refused rather than ignored. */
export const actSchema: z.ZodType<Act> = z.discriminatedUnion("do", [
  z.strictObject({
    do: z.literal("bid"),
    opening,
    index: count,
    value: z.union([count, typed]),
    was: count.optional(),
    restores: z.literal(true).optional(),
  }),
  z.strictObject({ do: z.literal("limit"), opening, value: typed, was: count.nullish() }),
  z.strictObject({ do: z.enum(["balance", "undo", "reset", "review", "unseal"]), opening }),
  z.strictObject({ do: z.enum(["balance-all", "seal"]), opening, stamp: typed }),
  z.strictObject({ do: z.literal("vote"), attempt: count, choice: z.enum(VOTES) }),
  z.strictObject({ do: z.enum(["ask-agree", "agree", "object"]), handoverId: count }),
  z.strictObject({ do: z.enum(["consent", "money-only"]), yes: z.boolean() }),
  z.strictObject({ do: z.literal("send-file"), file: typed }),
  z.strictObject({ do: z.enum(["ask-forget", "forget"]) }),
]);

/** What an act did, and what the owner is told of it. */
export type Outcome = News & Pick<PageReply, "sheet" | "note">;

async function requireStamp(visit: Visit, ref: DraftRef, stamp: string): Promise<Draft> {
  const draft = await bidding.readDraft(visit, ref);
  return stampOf(draft) === stamp ? draft : refuse("refusal-old-draft");
}

async function onDraft(visit: Visit, ref: DraftRef, act: Edit | DraftOrder): Promise<Outcome> {
  const { words } = visit;
  switch (act.do) {
    case "bid":
      return editBid(visit, ref, act);
    case "limit":
      return editLimit(visit, ref, act);
    case "undo":
      return { draft: await bidding.undoBids(visit, ref), note: words.text("draft-undone") };
    case "reset":
      return { draft: await bidding.resetBids(visit, ref), note: words.text("draft-was-reset") };
    case "balance": {
      const { before, after, proposed = [] } = await bidding.balanceBids(visit, ref);
      if (!after) return { sheet: balanceSheet(words, before, proposed) };
      return { draft: after, note: unmarked(balanceNote(words, before.ballot.bids, after.ballot.bids)) };
    }
    case "balance-all": {
      const { ballot } = await requireStamp(visit, ref, act.stamp);
      return {
        draft: await bidding.balanceAllBids(visit, ref, ballot.revision),
        note: words.text("draft-balanced-all"),
      };
    }
    case "review":
      return { sheet: reviewSheet(words, await bidding.reviewDraft(visit, ref)) };
    case "seal": {
      await requireStamp(visit, ref, act.stamp);
      const { sealed, change } = await bidding.seal(visit, ref);
      return { draft: sealed, change };
    }
    case "unseal": {
      const change = await bidding.unseal(visit, ref);
      return { change, draft: await bidding.readDraft(visit, ref), note: words.text("draft-unsealed") };
    }
  }
}

async function outcomeOf(visit: Visit, act: Act): Promise<Outcome> {
  const { words, actor } = visit;
  const { division, holding } = await seatOf(visit);
  const { id } = division;
  const holdingId = () => holding?.id ?? refuse("refusal-not-yours");
  if ("opening" in act) {
    const ref = { divisionId: id, holdingId: holdingId(), opening: act.opening };
    // The chat goes back to the list, so a property or a question that was left open there is closed.
    if (act.do !== "seal") await bidding.turnToProperty(visit, ref, undefined);
    return onDraft(visit, ref, act);
  }
  if (
    "handoverId" in act &&
    division.handovers.some((each) => each.id === act.handoverId && !isSeatsAffair(each, holding))
  )
    refuse("refusal-not-yours");
  switch (act.do) {
    case "ask-agree":
      return { sheet: agreeSheet(words, act.handoverId) };
    case "agree":
      return { change: await agreeToHandover(visit, id, act.handoverId), note: words.text("toast-handover-agreed") };
    case "object":
      return { change: await objectToHandover(visit, id, act.handoverId), note: words.text("toast-handover-stopped") };
    case "vote":
      return { change: await vote(visit, id, act.choice, act.attempt, holdingId()), note: words.text("toast-voted") };
    case "consent":
      return { change: await answerRelease(visit, id, act.yes, holdingId()) };
    case "money-only":
      return { change: await setMoneyOnly(visit, id, holdingId(), act.yes) };
    case "send-file":
      if (isLink(actor)) refuse("refusal-not-yours");
      return {
        file: { to: actor, attachment: await attachmentFor(visit, act.file) },
        note: words.text("page-file-sent"),
      };
    case "ask-forget":
      return { sheet: forgetSheet(words) };
    case "forget":
      return { change: await forget(visit, id, holdingId()) };
  }
}

export async function perform(visit: Visit, act: Act): Promise<PageReply> {
  const { sheet, note, ...news } = await outcomeOf(visit, act);
  await visit.tell(news);
  return act.do === "forget" ? forgottenGate(visit.words) : { ...(await show(visit)), sheet, note };
}

export async function explain(visit: Visit, { remarks }: Refusal): Promise<PageReply> {
  const { words } = visit;
  return {
    ...(await show(visit)),
    sheet: warningSheet(
      words,
      remarks.map((said) => words.remark(said)),
    ),
  };
}
