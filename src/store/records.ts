import { z } from "zod";
import { ballotSchema } from "../division/bidding/ballot.js";
import { languageSchema, originSchema, PARTICULARS, particularsSchema, propertySchema } from "../division/charter.js";
import { remarkSchema } from "../division/remark.js";
import { accountSchema, divisionSchema, fileSchema } from "../division/state.js";
import { dialogueToFormat2, divisionToFormat2 } from "./migrations.js";
import type { RecordKind } from "./transaction.js";

const HOUR_SECONDS = 3_600;

function kind<T>(definition: RecordKind<T>): RecordKind<T> {
  return definition;
}

export const DIVISIONS = kind({
  name: "division",
  schema: divisionSchema,
  cached: true,
  migrations: [divisionToFormat2],
});

export const BALLOTS = kind({ name: "ballot", schema: ballotSchema, cached: true });

export function ballotId(divisionId: string, holdingId: number): string {
  return `${divisionId}:${holdingId}`;
}

const groupSchema = z.object({
  /** Oldest first. Only the last can be live. */
  divisionIds: z.array(z.string()),
  /** For the next division; a live one has its own. */
  language: languageSchema,
  greetedAtMs: z.int().optional(),
  /** When its organisers were last told that the bot cannot write there. */
  toldOfMuteAtMs: z.int().optional(),
  /** On a forum's own record: the topics that have had a division. */
  topicIds: z.array(z.int()).optional(),
});
/** A group, or one topic of a forum. */
export type Group = z.infer<typeof groupSchema>;
export const GROUPS = kind({ name: "group", schema: groupSchema });

const promptSchema = z.object({
  divisionId: z.string(),
  about: z.enum([
    "appraisal",
    "roster",
    "more",
    "share",
    "tolerance",
    "count",
    "cash",
    "deadline",
    "debt",
    "advance",
    "fullname",
    "link",
    ...PARTICULARS.map((field) => `particular-${field}` as const),
  ]),
  holdingId: z.int().optional(),
  property: z.string().optional(),
  askedAtMs: z.int(),
});
/** What the bot asked a person to send as a reply in the group. */
export type Prompt = z.infer<typeof promptSchema>;

const personSchema = z.object({
  /** The person's own choice, or else what his Telegram app reported. */
  language: languageSchema.optional(),
  /** Whether he has written to the bot, without which it cannot write to him. */
  hasDm: z.boolean(),
  /** His messages wait until he unblocks the bot. */
  hasBlocked: z.boolean().optional(),
  /** Those in which he has had a part, or whose group he has tapped in. */
  divisionIds: z.array(z.string()),
  /** What his DM is about. */
  focus: z.object({ divisionId: z.string(), holdingId: z.int().optional() }).optional(),
  prompt: promptSchema.optional(),
});
export type Person = z.infer<typeof personSchema>;
export const PEOPLE = kind({ name: "person", schema: personSchema, cached: true });

const inputSchema = z.object({ text: z.string(), file: fileSchema.optional() });
/** What a person typed or sent. */
export type Input = z.infer<typeof inputSchema>;

/** By person: what he sent, while he says which of his divisions he meant. It may hold a bid. */
export const HELD_INPUTS = kind({
  name: "held",
  schema: inputSchema.extend({ token: z.int() }),
  ttlSeconds: HOUR_SECONDS,
});

/** By chat and message: what an anonymous admin sent, until he says with a tap who he is. */
export const ANONYMOUS_INPUTS = kind({ name: "anonymous", schema: inputSchema, ttlSeconds: HOUR_SECONDS });

/** By chat and message: a short keyed hash of what it said, which tells an edit from a reaction. */
export const MESSAGE_MARKS = kind({ name: "mark", schema: z.string(), ttlSeconds: 49 * HOUR_SECONDS });

/** By person: the log of his open dialogue, in the conversations plugin's own form. */
export const DIALOGUES = kind({
  name: "dialogue",
  schema: z.string(),
  ttlSeconds: HOUR_SECONDS,
  cached: true,
  migrations: [dialogueToFormat2],
});

const listedOwnerSchema = z.object({ name: z.string(), share: z.string().optional() });

const proposedAppraisalSchema = z.object({
  of: z.literal("appraisal"),
  properties: z.array(propertySchema.omit({ leftover: true }).extend({ origin: originSchema.optional() })),
  notes: z.array(remarkSchema),
  originals: z.array(fileSchema).optional(),
  particulars: particularsSchema.optional(),
});
export type ProposedAppraisal = z.infer<typeof proposedAppraisalSchema>;

const proposalSchema = z.discriminatedUnion("of", [
  proposedAppraisalSchema,
  z.object({ of: z.enum(["roster", "shares"]), owners: z.array(listedOwnerSchema) }),
]);
/** What was read, while its sender checks it. */
export type Proposal = z.infer<typeof proposalSchema>;

const uploadSchema = z.object({
  divisionId: z.string(),
  purpose: z.enum(["appraisal", "roster", "shares"]),
  /** Changes with each step, so that an old button answers nothing. */
  token: z.int(),
  sentAtMs: z.int(),
  file: fileSchema.optional(),
  /** Nothing asked for it, so it might be mere talk, and its sender confirms it first. */
  unasked: z.boolean().optional(),
  /** The pieces of a paste. */
  texts: z.array(z.string()),
  answers: z.record(z.string(), z.string()),
  question: z.object({ id: z.string(), values: z.array(z.string()) }).optional(),
  proposal: proposalSchema.optional(),
  /** What earlier files or lines gave, which this one adds to. */
  earlier: proposedAppraisalSchema.optional(),
  /** It adds to them only if it holds a single property, and otherwise replaces them. */
  mayReplace: z.boolean().optional(),
  /** Files that came while a question about this one was open. */
  waiting: z.array(fileSchema).optional(),
  /** What the sender's next message corrects. */
  editing: z.object({ what: z.enum(["value", "name", "add"]), index: z.int() }).optional(),
  faultyRows: z.array(z.int()).optional(),
  /** The table that those rows are in. */
  faultyScope: z.string().optional(),
  /** Names a message that says what to check in the proposal. */
  caution: z.enum(["preview-may-be-cut", "preview-exact-shares", "preview-replaces-roster"]).optional(),
});
export type Upload = z.infer<typeof uploadSchema>;
/** By chat and sender: the latest list that he sent there. */
export const UPLOADS = kind({ name: "upload", schema: uploadSchema, ttlSeconds: 48 * HOUR_SECONDS });

export function linkId(divisionId: string, number: number): string {
  return `${divisionId}:${number}`;
}

/** A personal link: the hashes of the tokens that were sent for it, and of the key of the browser that took it. */
export const LINKS = kind({
  name: "link",
  schema: z.object({ name: z.string(), tokenHashes: z.array(z.string()), browserHash: z.string().optional() }),
});

export const SESSION_HOURS = 24;

/** By ballot id: the holding's open Mini Apps. */
export const SESSIONS = kind({
  name: "sessions",
  schema: z.array(z.object({ keyHash: z.string(), account: accountSchema, endsAtMs: z.int() })),
  ttlSeconds: SESSION_HOURS * HOUR_SECONDS,
});

/** By hash: a launch of the Mini App that has started its session. It is kept until long after it has expired. */
export const LAUNCHES = kind({ name: "launch", schema: z.literal(true), ttlSeconds: SESSION_HOURS * HOUR_SECONDS });

export const RECORD_KINDS = [
  DIVISIONS,
  BALLOTS,
  GROUPS,
  PEOPLE,
  HELD_INPUTS,
  ANONYMOUS_INPUTS,
  MESSAGE_MARKS,
  DIALOGUES,
  UPLOADS,
  LINKS,
  SESSIONS,
  LAUNCHES,
];
