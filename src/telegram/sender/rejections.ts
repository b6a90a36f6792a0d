import { GrammyError, HttpError } from "grammy";
import type { MuteCause } from "../../store/timers.js";
import { networkCauseOf } from "../logging.js";
import { floodWaitSeconds } from "../telegram.js";

/** What a refusal from Telegram means for the message. */
export type Rejection =
  "migrated" | "unreachable" | "muted" | "no-files" | "unchanged" | "gone" | "misplaced" | "content";

const ABOUT_CONTENT = [
  /can't parse|too long|TOO_LONG|(text|caption) is empty|must be non-empty|MESSAGE_EMPTY|must be encoded in UTF-8/,
  /BUTTON_|REPLY_MARKUP_|ENTIT(Y|IES)_|inline keyboard|wrong HTTP URL|URL_INVALID/,
  /IMAGE_PROCESS_FAILED|PHOTO_(INVALID|EXT_|SAVE_)|too big|Entity Too Large|wrong (type of the web|file identifier)/,
].map((pattern): [RegExp, Rejection] => [new RegExp(pattern, "i"), "content"]);

const MEANINGS: [RegExp, Rejection][] = [
  [/chat not found|PEER_ID_INVALID|user not found|chat was deactivated|CHANNEL_PRIVATE/i, "unreachable"],
  [/rights to send (documents|photos)|CHAT_SEND_(DOCS|PHOTOS|MEDIA)_FORBIDDEN/i, "no-files"],
  [/message is not modified/i, "unchanged"],
  [/message to (edit|delete|react) not found|message can't be edited|MESSAGE_ID_INVALID|no text in the/i, "gone"],
  [/replied( message)? not found|thread not found|TOPIC_DELETED/i, "misplaced"],
  ...ABOUT_CONTENT,
];

/**
 * `undefined` for a failure that says nothing about the message or its chat. Telegram turns every upper-case 403 into
 * a 400, so no list of the ways to mute a bot is complete, and any 400 that is not known counts as one.
 */
export function rejectionOf(error: unknown): Rejection | undefined {
  if (!(error instanceof GrammyError) || floodWaitSeconds(error)) return undefined;
  if (error.parameters.migrate_to_chat_id) return "migrated";
  // An older server does not know every method.
  if (error.error_code === 413 || (error.error_code === 404 && /method/i.test(error.description))) return "content";
  if (error.error_code !== 400 && error.error_code !== 403) return undefined;
  const meaning = MEANINGS.find(([pattern]) => pattern.test(error.description))?.[1];
  return meaning ?? (error.error_code === 403 ? "unreachable" : "muted");
}

export function muteCauseOf(error: unknown): MuteCause {
  const description = error instanceof GrammyError ? error.description : "";
  if (/TOPIC_CLOSED/.test(description)) return "topic";
  return /rights|PLAIN_FORBIDDEN|WRITE_FORBIDDEN|write access|RESTRICTED|BANNED/i.test(description) ? "text" : "other";
}

const NEVER_CONNECTED =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|UND_ERR_CONNECT_TIMEOUT|ERR_TLS_|ERR_SSL_)|CERT/;

/** Whether a new message may have been posted although no answer came. Edits are safe to repeat. */
export function mayHavePosted(error: unknown): boolean {
  return error instanceof HttpError && /'send\w+'/.test(error.message) && !NEVER_CONNECTED.test(networkCauseOf(error));
}
