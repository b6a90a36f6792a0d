import { STATUS_CODES } from "node:http";
import type { ResponseParameters } from "grammy/types";
import { ApiError } from "./api-error.js";
import type { Parameters } from "./parameters.js";

export interface Call {
  /** A Bot API method, or `download` for a file's bytes. */
  method: string;
  chatId?: number;
  params: Parameters;
}

export interface Fault {
  /** Wait this long first. With nothing else, the call then goes through. */
  delayMs?: number;
  /** Refuse the call. */
  error?: { code: number; description?: string; parameters?: ResponseParameters };
  /** Neither do the call nor answer it. */
  hang?: boolean;
  /** Do the call, then drop the connection. */
  loseResponse?: boolean;
}

export interface FaultRule extends Fault {
  method?: string;
  chat?: number | { id: number };
  /** Matching calls to let through first. */
  skip?: number;
  /** Matching calls to hit: 1 unless given, and `Infinity` for all. */
  times?: number;
}

export type FaultPicker = (call: Call) => Fault | undefined;

export function pickerFor({ method, chat, skip = 0, times = 1, ...fault }: FaultRule): FaultPicker {
  let matches = 0;
  return (call) => {
    if (method !== undefined && method !== call.method) return undefined;
    if (chat !== undefined && (typeof chat === "number" ? chat : chat.id) !== call.chatId) return undefined;
    matches++;
    return matches > skip && matches <= skip + times ? fault : undefined;
  };
}

export function apiErrorFor({ code, description, parameters }: NonNullable<Fault["error"]>): ApiError {
  if (code !== 429) return new ApiError(code, description ?? STATUS_CODES[code] ?? "Error", parameters);
  const retry_after = parameters?.retry_after ?? 1;
  return new ApiError(code, description ?? `Too Many Requests: retry after ${retry_after}`, { retry_after });
}
