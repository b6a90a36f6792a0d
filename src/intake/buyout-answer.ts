import type { Draft } from "../division/bidding/ballot.js";
import { valueIfPayment } from "../division/bidding/stake.js";
import { remark } from "../division/remark.js";
import type { BidsReading } from "./bid-value.js";

/** Asked whether he would buy the others out, an owner may well answer with what he would pay them. */
export function askingIfPayment(draft: Draft, reading: BidsReading): BidsReading {
  const [change, another] =
    reading.status === "read" ? reading.changes : reading.status === "question" ? (reading.options[0] ?? []) : [];
  const value = change && !another ? valueIfPayment(draft, change) : undefined;
  if (!change || value === undefined) return reading;
  const question = remark("draft-ask-payment", { amount: change.bid, value });
  return { status: "question", question, options: [[{ ...change, bid: value }], [change]] };
}
