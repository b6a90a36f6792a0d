import type { Api, Context, MiddlewareFn } from "grammy";
import type { Attachment } from "../store/outgoing.js";
import type { MuteCause } from "../store/timers.js";
import type { Task, Transaction } from "../store/transaction.js";
import type { Uptime } from "../store/uptime.js";
import type { Content } from "./sender/courier.js";

/** What the runtime lends to one update or one task. The work may be run again, so its effects go through `tx`. */
export interface Work {
  tx: Transaction;
  nowMs: number;
  botUsername: string;
  /** The public address of the bot's own pages, if it serves any. Without HTTPS, Telegram opens no Mini App. */
  site?: { url: string; hasMiniApp: boolean };
  /** Fetches a file that a user sent. Throws a `DownloadFailed` if Telegram will not give it. */
  download(fileId: string, mostBytes: number): Promise<Uint8Array>;
}

export class DownloadFailed extends Error {
  /** The file is too large, Telegram keeps failing, or this bot's own Bot API server does not hand files over. */
  constructor(readonly reason: "large" | "passing" | "hosting") {
    super(reason);
  }
}

export const TAP_ANSWER_CHARACTERS = 200;

export interface TapAnswer {
  text?: string;
  show_alert?: boolean;
  url?: string;
}

export type UpdateContext = Context &
  Work & {
    /** Goes out only after the atomic write, since it acknowledges the tap. Every tap gets one, empty by default. */
    tapAnswer?: TapAnswer;
  };

export interface DrawnFile {
  as: "photo" | "document";
  fileName: string;
  bytes: Uint8Array;
  /** Telegram HTML. */
  caption?: string;
}

/** What the bot does, apart from how updates reach it and how its messages leave. */
export interface Application {
  middleware: MiddlewareFn<UpdateContext>;
  /** Runs in place of an update that kept throwing, or of the first that is dropped from a flood. */
  apologise(ctx: UpdateContext, reason: "failed" | "flood"): Promise<void>;
  runTask(work: Work, task: Task, uptime: Uptime): Promise<void>;
  /** Whether the task reads meaning into silence, and so must wait until all that Telegram kept has been handled. */
  awaitsUpdates(task: Task): boolean;
  /** The task has failed several times running. It will be tried again later. */
  onTaskFailing(work: Work, task: Task): Promise<void>;
  /** A file, or a message too secret to wait in the outbox. `undefined` when there is nothing left to send. */
  draw(work: Work, attachment: Attachment): Promise<DrawnFile | Content | undefined>;
  /** Telegram HTML to send in place of an attachment that could not be drawn, if anything should be said. */
  drawingFailed(attachment: Attachment): string | undefined;
  /** What to send in place of an attachment, in a group that forbids its kind. */
  fileForbidden(attachment: Attachment, permission: "photos" | "documents"): Content;
  /** A group refuses the bot's messages, which wait. May be called again and again while that lasts. */
  onMuted(work: Work, chatId: number, cause: MuteCause): Promise<void>;
  /** A message with `reportTo` could not reach its chat, and now waits. Called once for each such wait. */
  onUnreachable(work: Work, chatId: number, reportTo: string): Promise<void>;
  /** Telegram refused a message because its group has become a supergroup. */
  onMigrated(work: Work, fromChatId: number, toChatId: number): Promise<void>;
  registerCommands(api: Api, hasPages: boolean): Promise<void>;
}
