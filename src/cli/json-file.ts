import { createReadStream } from "node:fs";
import { MEGABYTE } from "../division/limits.js";
import type { MessageKey } from "../division/remark.js";
import type { Args } from "../views/words.js";
import { CommandFailure } from "./failure.js";

/** Room for the most owners and properties, indented and in UTF-16. */
const MOST_MEGABYTES = 50;
const MOST_BYTES = MOST_MEGABYTES * MEGABYTE;

/** The words are loaded only when there is something to say. */
async function failure<Key extends MessageKey>(key: Key, ...args: Args<Key>): Promise<CommandFailure> {
  return new CommandFailure((await import("./words.js")).say(key, ...args));
}

/** Reads JSON in UTF-8 or UTF-16, as Notepad and PowerShell save it. */
export async function readJsonFile(file: string): Promise<unknown> {
  const bytes = await readPastLimit(file);
  if (bytes.length > MOST_BYTES) throw await failure("solve-file-large", { file, megabytes: MOST_MEGABYTES });
  const text = await decode(file, bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = error instanceof Error ? error.message : "";
    const position = /at position (\d+)/.exec(reason)?.[1];
    if (position === undefined) throw await failure("solve-file-not-json", { file, reason });
    const line = text.slice(0, Number(position)).split("\n").length;
    throw await failure("solve-file-not-json-at", { file, line: String(line), reason });
  }
}

/** Stops one byte past the limit, which also bounds a pipe. */
async function readPastLimit(file: string): Promise<Buffer> {
  const stream = createReadStream(file, { end: MOST_BYTES, highWaterMark: MEGABYTE });
  return stream.toArray().then(Buffer.concat, async (error: NodeJS.ErrnoException) => {
    throw await failure("solve-file-unreadable", { file, code: { verbatim: error.code ?? error.message } });
  });
}

async function decode(file: string, bytes: Uint8Array): Promise<string> {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw await failure("solve-file-encoding", { file });
  }
}

/** JSON begins with an ASCII character, so without a byte-order mark UTF-16 shows by a zero byte. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return "utf-16le";
  return first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}
