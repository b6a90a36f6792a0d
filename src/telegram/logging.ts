import { GrammyError, HttpError } from "grammy";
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

/** The innermost code of a network fault, such as ECONNREFUSED. Its messages would hold the URL, and so the token. */
export function networkCauseOf({ error }: HttpError): string {
  let cause = "unknown";
  for (let inner = error; inner instanceof Error; inner = inner.cause) {
    const code = "code" in inner && typeof inner.code === "string" ? inner.code : undefined;
    const proxyStatus = /^Proxy response \((\d+)\)/.exec(inner.message)?.[1];
    if (proxyStatus) return `PROXY_${proxyStatus}`;
    cause =
      code ??
      (/timed out|timeout/i.test(inner.message) ? "TIMEOUT" : inner instanceof SyntaxError ? "NOT_JSON" : cause);
  }
  return cause;
}

/** Telegram quotes what it could not take, so a description is kept only as far as it is plain words. */
export function plainDescription(description: string): string {
  const [head = ""] = /^(?:[A-Za-z_ ,.;:-]|(?<=[a-z])'(?=[a-z])|(?<=after |_)\d{1,5}\b)*/.exec(description) ?? [];
  return head
    .replace(/(parse [a-z ]+|URL):?.*/i, "$1")
    .trim()
    .slice(0, 160);
}

/**
 * All that may be logged of an error: its type, its cause and where it was thrown. Messages and fields are left out, since
 * grammY's hold the token and the text sent, ioredis's the record written, and zod's the value refused.
 */
export function describeError(error: unknown) {
  if (!(error instanceof Error)) return { type: typeof error };
  const stack = error.stack ?? "";
  const afterMessage = stack.slice(stack.indexOf(error.message) + error.message.length);
  return {
    type: error.constructor.name,
    ...(error instanceof GrammyError && {
      method: error.method,
      code: error.error_code,
      description: plainDescription(error.description),
    }),
    ...(error instanceof HttpError && { cause: networkCauseOf(error) }),
    ...(error instanceof RecordError && { record: error.record }),
    frames: afterMessage.match(/(?<=^ {4}at ).*:\d+:\d+\)?$/gm)?.slice(0, LOGGED_FRAMES),
  };
}
