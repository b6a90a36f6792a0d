import { z } from "zod";
import type { Property } from "../charter.js";
import { type Charter, ruleSchema } from "../charter.js";

/** An account that acted for a holding. */
export const agentSchema = z.object({
  id: z.int(),
  name: z.string(),
  /** From set-up; by a move that the earlier holder agreed to, or did not oppose; or given a free line later. */
  how: z.enum(["setup", "agreed", "unopposed", "granted"]),
});
export type Agent = z.infer<typeof agentSchema>;

/** What the whole group may know of a result. Owners follow the charter's order. */
export const publicResultSchema = z.object({
  decidedAtMs: z.int(),
  attempt: z.int().positive(),
  /** The rule and tolerance that decided, which a vote or the fallback may have moved away from the terms'. */
  rule: ruleSchema,
  tolerancePercent: z.number(),
  owners: z.array(
    z.object({
      /** Indexes into the charter's properties. */
      properties: z.array(z.int()),
      /** Positive: pays. */
      payment: z.int(),
      /** A fraction as text; "0" for none. */
      leftoverPart: z.string(),
      /** Purse rule: the price of a bidder's lot. */
      price: z.int().optional(),
      receipt: z.string(),
      /** Did not seal by the deadline, and so counts as accepting the appraisal. */
      silent: z.boolean(),
      /** Absent for a silent one. */
      sealedBy: agentSchema.optional(),
      /** Absent unless a vote decided. */
      votedBy: agentSchema.optional(),
    }),
  ),
  /** `from` and `to` are indexes into the owners. */
  transfers: z.array(z.object({ from: z.int(), to: z.int(), amount: z.int() })),
  /** Price rule: the price of each offered property. */
  prices: z.array(z.int()).optional(),
  /** Indexes into the charter's properties. Present, if only empty, just where the purse rule decided. */
  setAside: z.array(z.int()).optional(),
  /** How often a lottery would have left someone envious, from 0 to 1. */
  lottery: z.object({ someoneEnvious: z.number(), exact: z.boolean() }),
});
export type PublicResult = z.infer<typeof publicResultSchema>;

/**
 * One owner's own figures, net of debts. They add up exactly:
 * payment = lotValue + keptValue − entitlement − compensation − potShare + leftoverValue + rounding.
 */
export const privateResultSchema = z.object({
  /** The whole estate by this owner's values, or under the purse rule at its appraisal. */
  estateValue: z.int(),
  lotValue: z.int(),
  keptValue: z.int().optional(),
  purse: z.int().optional(),
  entitlement: z.int(),
  compensation: z.int(),
  potShare: z.int(),
  /** The appraised value of this owner's part of the leftover. */
  leftoverValue: z.int(),
  /** The shekel or two by which the rounded steps miss the payment. */
  rounding: z.int(),
  net: z.int(),
  /** Empty for a money-only owner. */
  envyRow: z.array(z.number()),
  lottery: z.object({ average: z.int(), best: z.int(), worst: z.int() }),
});
export type PrivateResult = z.infer<typeof privateResultSchema>;

/** Everything that the group's messages, pictures and documents are made from. It has no field for a bid. */
export interface PublicView {
  charter: Charter;
  fingerprint: string;
  result: PublicResult;
}

/** What one owner alone may see. */
export interface OwnerView extends PublicView {
  /** Index into the charter's owners. */
  owner: number;
  /** In the offered properties' order; empty for a money-only owner. */
  bids: number[];
  limit?: number;
  salt: string;
  figures: PrivateResult;
}

/** What stays in common: the leftovers, and whatever the purse rule set aside. */
export function jointProperties(
  { properties }: Charter,
  { setAside = [] }: Pick<PublicResult, "setAside">,
): Property[] {
  return properties.filter(({ leftover }, index) => leftover || setAside.includes(index));
}
