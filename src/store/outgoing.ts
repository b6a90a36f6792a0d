import { z } from "zod";

const buttonSchema = z.object({
  text: z.string(),
  callback_data: z.string().optional(),
  url: z.string().optional(),
  web_app: z.object({ url: z.string() }).optional(),
  copy_text: z.object({ text: z.string() }).optional(),
  style: z.enum(["primary", "success", "danger"]).optional(),
});

const content = {
  /** Telegram HTML. */
  text: z.string(),
  buttons: z.array(z.array(buttonSchema)).optional(),
};

const placement = {
  threadId: z.int().optional(),
  /** The division whose group should hear of it, should this message find its chat unreachable. */
  reportTo: z.string().optional(),
};

/** Names a picture, a document or a personal link. It is drawn only when its turn comes to be sent. */
const attachmentSchema = z.object({
  kind: z.string(),
  language: z.string(),
  divisionId: z.string().optional(),
  holdingId: z.int().optional(),
  linkNumber: z.int().optional(),
  /** A file that Telegram already has, to be passed on. */
  original: z.object({ id: z.string(), name: z.string().optional() }).optional(),
  /** Whom a private one is for: the holding may have moved to another account by the time it is drawn. */
  accountId: z.int().optional(),
});
export type Attachment = z.infer<typeof attachmentSchema>;

export const outgoingSchema = z.discriminatedUnion("kind", [
  z.object({
    kind: z.literal("message"),
    ...content,
    ...placement,
    replyTo: z.int().optional(),
    /** Opens the reply box for the person whom the message answers. */
    forceReply: z.boolean().optional(),
  }),
  /** The one message that a chat keeps under `slot`: edited in place, or sent if there is none. */
  z.object({
    kind: z.literal("live"),
    slot: z.string(),
    ...content,
    ...placement,
    /** Send it anew at the bottom of the chat, and remove the earlier one. */
    fresh: z.boolean().optional(),
    /** This message, whose button was tapped, holds the slot from now on. */
    adopt: z.int().optional(),
  }),
  /** Removes a live message. */
  z.object({ kind: z.literal("close"), slot: z.string() }),
  z.object({ kind: z.literal("edit"), messageId: z.int(), ...content, ...placement }),
  z.object({ kind: z.literal("attachment"), attachment: attachmentSchema, ...placement }),
  /** These two are tried once: the bot may lack the right. */
  z.object({ kind: z.literal("delete"), messageId: z.int() }),
  z.object({
    kind: z.literal("acknowledge"),
    messageId: z.int(),
    /** Sent as a reply where the bot may not react. */
    otherwise: z.object({ text: z.string(), threadId: z.int().optional() }).optional(),
  }),
]);
export type Outgoing = z.infer<typeof outgoingSchema>;
