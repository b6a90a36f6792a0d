import { GrammyError } from "grammy";

/** What a rejection from Telegram means for the message. */
export type Rejection = "migrated" | "unreachable" | "muted" | "unchanged" | "gone" | "misplaced" | "content";

const MEANINGS: [RegExp, Rejection][] = [
  [/chat not found|PEER_ID_INVALID|user not found|chat was deactivated|CHANNEL_PRIVATE/i, "unreachable"],
  [/rights to send (text|a message)|CHAT_WRITE_FORBIDDEN|CHAT_RESTRICTED/i, "muted"],
  [/message is not modified/i, "unchanged"],
  [/message to (edit|delete) not found|message can't be edited|MESSAGE_ID_INVALID|no text in the/i, "gone"],
  [/replied( message)? not found|thread not found|TOPIC_CLOSED|TOPIC_DELETED/i, "misplaced"],
];

/** `undefined` for a failure that says nothing about the message or its chat. */
export function rejectionOf(error: unknown): Rejection | undefined {
  if (!(error instanceof GrammyError)) return undefined;
  if (error.parameters.migrate_to_chat_id) return "migrated";
  // An older server does not know every method.
  if (error.error_code === 404 && /method/i.test(error.description)) return "content";
  if (![400, 403, 413].includes(error.error_code)) return undefined;
  const meaning = MEANINGS.find(([pattern]) => pattern.test(error.description))?.[1];
  return meaning ?? (error.error_code === 403 ? "unreachable" : "content");
}
