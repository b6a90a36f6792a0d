import { z } from "zod";
import { at } from "../../engine/lists.js";
import { charterSchema, ruleSchema } from "../charter.js";
import type { Agent, PublicView } from "../deciding/result.js";
import { agentSchema } from "../deciding/result.js";
import { isLink } from "../link-accounts.js";
import { distinctAccounts } from "../state.js";
import { CHARTER_PARTS, digestsOf } from "./receipt.js";

export const RECORD_FORMAT = "haluka-record";
export const RECORD_VERSION = 1;

/** `account` numbers the accounts from 1, which tells namesakes apart without their Telegram ids. `link` marks a personal link. */
const recordedAgentSchema = agentSchema
  .omit({ id: true })
  .extend({ account: z.int(), link: z.literal(true).optional() });

// Figures are plain numbers here, so that an odd one is reported as an alteration and not as an unreadable file.
export const recordSchema = z.object({
  format: z.literal(RECORD_FORMAT),
  version: z.literal(RECORD_VERSION),
  fingerprint: z.string(),
  digests: z.record(z.enum(CHARTER_PARTS), z.string()),
  charter: charterSchema,
  seals: z.array(
    z.object({
      name: z.string(),
      bids: z.array(z.number()),
      limit: z.number().optional(),
      salt: z.string(),
      receipt: z.string(),
      silent: z.boolean(),
      sealedBy: recordedAgentSchema.optional(),
      votedBy: recordedAgentSchema.optional(),
    }),
  ),
  result: z.object({
    decidedAt: z.string(),
    attempt: z.int(),
    rule: ruleSchema,
    tolerancePercent: z.number(),
    owners: z.array(
      z.object({
        name: z.string(),
        properties: z.array(z.string()),
        payment: z.number(),
        leftoverPart: z.string(),
        price: z.number().optional(),
      }),
    ),
    transfers: z.array(z.object({ from: z.string(), to: z.string(), amount: z.number() })),
    prices: z.array(z.number()).optional(),
    /** Only where the purse rule decided. */
    setAside: z.array(z.string()).optional(),
  }),
});
export type DivisionRecord = z.infer<typeof recordSchema>;

/** The full record, every bid included, for release once all owners agree. `secrets` follow the charter's owners. */
export function recordOf(
  { charter, fingerprint, result }: PublicView,
  secrets: readonly { bids: readonly number[]; limit?: number; salt: string }[],
): DivisionRecord {
  const ownerName = (index: number) => at(charter.owners, index).name;
  const accounts = distinctAccounts(result.owners.flatMap(({ sealedBy, votedBy }) => [sealedBy, votedBy]));
  const recorded = ({ id, name, how }: Agent) => ({
    account: accounts.findIndex((each) => each.id === id) + 1,
    name,
    how,
    ...(isLink({ id }) && { link: true as const }),
  });
  return {
    format: RECORD_FORMAT,
    version: RECORD_VERSION,
    fingerprint,
    digests: digestsOf(charter),
    charter,
    seals: result.owners.map(({ receipt, silent, sealedBy, votedBy }, owner) => {
      const { bids, limit, salt } = at(secrets, owner);
      return {
        name: ownerName(owner),
        bids: [...bids],
        ...(limit !== undefined && { limit }),
        salt,
        receipt,
        silent,
        ...(sealedBy && { sealedBy: recorded(sealedBy) }),
        ...(votedBy && { votedBy: recorded(votedBy) }),
      };
    }),
    result: {
      decidedAt: new Date(result.decidedAtMs).toISOString(),
      attempt: result.attempt,
      rule: result.rule,
      tolerancePercent: result.tolerancePercent,
      owners: result.owners.map(({ properties, payment, leftoverPart, price }, owner) => ({
        name: ownerName(owner),
        properties: properties.map((property) => at(charter.properties, property).name),
        payment,
        leftoverPart,
        ...(price !== undefined && { price }),
      })),
      transfers: result.transfers.map(({ from, to, amount }) => ({ from: ownerName(from), to: ownerName(to), amount })),
      ...(result.setAside && { setAside: result.setAside.map((property) => at(charter.properties, property).name) }),
      ...(result.prices && { prices: result.prices }),
    },
  };
}
