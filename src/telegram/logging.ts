import { GrammyError } from "grammy";
import { type Logger, pino } from "pino";
import { RecordError } from "../store/record-format.js";

const LOGGED_FRAMES = 8;

export function createLogger(level: string): Logger {
  return pino({
    level,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label) => ({ level: label }) },
  });
}

/**
 * All that may be logged of an error: its type and where it was thrown. Messages and fields are left out, since
 * grammY's hold the token and the text sent, ioredis's the record written, and zod's the value refused.
 */
export function describeError(error: unknown) {
  if (!(error instanceof Error)) return { type: typeof error };
  const stack = error.stack ?? "";
  const afterMessage = stack.slice(stack.indexOf(error.message) + error.message.length);
  return {
    type: error.constructor.name,
    ...(error instanceof GrammyError && { method: error.method, code: error.error_code }),
    ...(error instanceof RecordError && { record: error.record }),
    frames: afterMessage.match(/(?<=^ {4}at ).*:\d+:\d+\)?$/gm)?.slice(0, LOGGED_FRAMES),
  };
}
