import { z } from "zod";
import {
  charterSchema,
  countSchema,
  languageSchema,
  particularsSchema,
  propertySchema,
  ruleSchema,
  termsSchema,
} from "./charter.js";
import type { Agent } from "./deciding/result.js";
import { agentSchema, publicResultSchema } from "./deciding/result.js";
import { isLink } from "./link-accounts.js";
import { remarkSchema } from "./remark.js";

export const accountSchema = z.object({ id: z.int(), name: z.string() });
/** Whoever acts in a division: a Telegram account, or a personal link. */
export type Account = z.infer<typeof accountSchema>;

/** A file that Telegram keeps. */
export const fileSchema = z.object({ id: z.string(), name: z.string().optional(), bytes: z.int().optional() });

const holdingSchema = z.object({
  id: z.int(),
  name: z.string(),
  /** Absent while the line waits to be claimed. */
  account: accountSchema.optional(),
  /** Taken from an earlier account, so it had no way to speak and is never counted as silent. */
  vacated: z.boolean().optional(),
  /** The account that it was last taken from, which may object to whoever is given it next. */
  former: accountSchema.optional(),
  /** How its account came by it, if that was after the opening. */
  gained: agentSchema.shape.how.optional(),
  /** Whose sealed bids stand, where another account has since been given the vote and may not read them. */
  sealedBy: agentSchema.optional(),
  /** Holdings without one split equally whatever the others leave. */
  share: z.string().optional(),
  moneyOnly: z.boolean(),
  count: countSchema.optional(),
  /** As the report should give it. */
  fullName: z.string().optional(),
});
export type Holding = z.infer<typeof holdingSchema>;

/** A request that waits for the organiser: to act for a holding, or without one, to be the appraiser. */
const claimSchema = z.object({ id: z.int(), account: accountSchema, holdingId: z.int().optional() });
export type Claim = z.infer<typeof claimSchema>;

/** A change of who acts, which waits for agreement or for its time to pass without an objection. */
const handoverSchema = z.object({
  id: z.int(),
  /** A move of a holding and a change of organiser are yet to happen. A grant of a line has, and can be undone. */
  kind: z.enum(["move", "grant", "organiser"]),
  line: z.object({ id: z.int(), name: z.string() }).optional(),
  from: accountSchema.optional(),
  to: accountSchema.optional(),
  askedBy: accountSchema,
  /** Those who have lost a line or asked for this one. They may stop it, though it does not wait for them. */
  concerned: z.array(accountSchema).optional(),
  /** The ids of the accounts that have agreed. */
  agreed: z.array(z.int()),
  toldAtMs: z.int(),
  endsAtMs: z.int(),
});
export type Handover = z.infer<typeof handoverSchema>;

const deadlineSchema = z.object({
  atMs: z.int(),
  passed: z.boolean(),
  /** By holding id, when it was told that its silence would count as consent. */
  warnedAtMs: z.record(z.string(), z.int()),
  /** Silence does not count at it, since a backup was restored or the bot was put out of the group. */
  decidesNothing: z.boolean().optional(),
});
export type Deadline = z.infer<typeof deadlineSchema>;

export const VOTES = ["tolerance", "price", "again"] as const;
export type Vote = (typeof VOTES)[number];

const decidedBySchema = z.object({ rule: ruleSchema, tolerancePercent: z.number() });

const phaseSchema = z.discriminatedUnion("name", [
  z.object({ name: z.literal("setup") }),
  z.object({ name: z.literal("bidding") }),
  z.object({ name: z.literal("computing"), decidedBy: decidedBySchema, stalled: z.boolean().optional() }),
  z.object({
    name: z.literal("voting"),
    leastTolerancePercent: z.number(),
    priceAvailable: z.boolean(),
    /** By holding id. */
    votes: z.record(z.string(), z.enum(VOTES)),
  }),
  z.object({
    name: z.literal("settled"),
    result: publicResultSchema,
    /** By holding id, whether it agrees to release the record. Absent until somebody asks. */
    consents: z.record(z.string(), z.boolean()).optional(),
    released: z.boolean(),
  }),
  z.object({ name: z.literal("cancelled") }),
]);
export type Phase = z.infer<typeof phaseSchema>;

const sealSchema = z.object({ receipt: z.string(), silent: z.boolean() });
export type Seal = z.infer<typeof sealSchema>;

/** All that is public about a division. Bids live apart, one ballot for each holding. */
export const divisionSchema = z.object({
  id: z.string(),
  title: z.string(),
  chatId: z.int(),
  threadId: z.int().optional(),
  language: languageSchema,
  /** A rehearsal in one person's DM. */
  practice: z.boolean(),
  phase: phaseSchema,
  organiser: accountSchema,
  /** The organiser, unless he has appointed somebody. */
  appraiser: accountSchema.optional(),
  properties: z.array(propertySchema),
  /** Counts the appraisals, so that an old button never marks a property of a new one. */
  appraisalNumber: z.int(),
  /** How the appraisal was read. */
  reading: z.array(remarkSchema),
  particulars: particularsSchema.optional(),
  /** The files that the appraisal was read from, which every owner may have. */
  originals: z.array(fileSchema).optional(),
  holdings: z.array(holdingSchema),
  claims: z.array(claimSchema),
  handovers: z.array(handoverSchema),
  /** Numbers holdings, claims, links and handovers, so that an old button can never point at a new one. */
  nextId: z.int(),
  /** As the organiser left them. `termsInForce` fits them to the estate. */
  terms: termsSchema,
  /** He has set the budget himself, so no default overrides it. */
  budgetChosen: z.boolean().optional(),
  /** Whether it was opened with the defaults for one flat and a few small things. */
  buyout: z.boolean().optional(),
  /** How many times bidding has been opened from set-up. */
  opening: z.int(),
  /** Starts at 1, and grows each time the engine sends the owners back to bid. */
  attempt: z.int(),
  fingerprint: z.string(),
  /** What the last opening offered, by which drafts are carried into the next. */
  lastOffer: z.array(z.object({ name: z.string(), appraisal: z.int() })),
  /** After a return to set-up: what was last opened, and who acted for each line that was ever opened. */
  lastOpened: z
    .object({
      charter: charterSchema.optional(),
      lines: z.array(z.object({ id: z.int(), name: z.string(), account: accountSchema.optional() })),
    })
    .optional(),
  /** By holding id. */
  seals: z.record(z.string(), sealSchema),
  /** Holdings whose owners have erased their bids. */
  forgotten: z.array(z.int()),
  /** By a personal link's number, when a browser took it. */
  linksTakenAtMs: z.record(z.string(), z.int()).optional(),
  /** Accounts that their result could not reach. */
  unreached: z.array(z.int()),
  deadline: deadlineSchema.optional(),
  timeZone: z.string(),
  remindedAtMs: z.int().optional(),
  boardPage: z.int(),
});
export type Division = z.infer<typeof divisionSchema>;

export type Place = Pick<Division, "chatId" | "threadId">;

export function newDivision(start: Place & Pick<Division, "id" | "title" | "language" | "organiser">): Division {
  return {
    ...start,
    practice: false,
    phase: { name: "setup" },
    properties: [],
    appraisalNumber: 0,
    reading: [],
    holdings: [],
    claims: [],
    handovers: [],
    nextId: 1,
    terms: {
      budget: true,
      rule: "share",
      tolerancePercent: 0,
      fallback: "vote",
      silentAccepts: false,
      currency: "₪",
      limits: true,
      floor: true,
    },
    opening: 0,
    attempt: 1,
    fingerprint: "",
    lastOffer: [],
    seals: {},
    forgotten: [],
    unreached: [],
    timeZone: "Asia/Jerusalem",
    boardPage: 0,
  };
}

export function hasEnded({ phase }: Division): boolean {
  return phase.name === "settled" || phase.name === "cancelled";
}

export function engineHasRun({ phase, attempt }: Division): boolean {
  return attempt > 1 || (phase.name !== "setup" && phase.name !== "bidding");
}

export function holdingsOf(division: Division, accountId: number): Holding[] {
  return division.holdings.filter((holding) => holding.account?.id === accountId);
}

export function withHolding(division: Division, changed: Holding): Division {
  return { ...division, holdings: division.holdings.map((holding) => (holding.id === changed.id ? changed : holding)) };
}

/** The holdings that the division is waiting for, to seal or to vote. */
export function missingHoldings({ phase, holdings, seals }: Division): Holding[] {
  if (phase.name === "bidding") return holdings.filter(({ id }) => !seals[id]);
  if (phase.name === "voting") return holdings.filter(({ id }) => !phase.votes[id]);
  return [];
}

export function distinctAccounts(accounts: readonly (Account | undefined)[]): Account[] {
  return [...new Map(accounts.flatMap((account) => (account ? [[account.id, account] as const] : []))).values()];
}

/** Every Telegram account that has a part in the division, once each. */
export function knownAccounts({ organiser, appraiser, holdings, claims }: Division): Account[] {
  const all = distinctAccounts([organiser, appraiser, ...[...holdings, ...claims].map(({ account }) => account)]);
  return all.filter((account) => !isLink(account));
}

/** Who acts for a holding now, and how he came to. */
export function agentOf({ account, gained = "setup" }: Holding): Agent | undefined {
  return account && { ...account, how: gained };
}

/** The lines that were given after the opening and may still be objected to. There is no result before they end. */
export function openGrants({ handovers }: Division): Handover[] {
  return handovers.filter(({ kind }) => kind === "grant");
}

/** A copy of a table by holding id, without one holding. */
export function withoutEntry<Value>(table: Record<string, Value>, holdingId: number): Record<string, Value> {
  const { [holdingId]: _removed, ...rest } = table;
  return rest;
}

/** The one account that may be shown a holding's bids and figures. */
export function readerOf({ account, sealedBy }: Holding): Account {
  if (!account || sealedBy) throw new Error("Nobody may be shown this holding's figures");
  return account;
}
