import { HttpError } from "grammy";
import { DownloadFailed } from "./application.js";
import type { Telegram } from "./telegram.js";

const TRIES = 3;

async function readCapped(body: AsyncIterable<Uint8Array>, mostBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of body) {
    bytes += chunk.length;
    if (bytes > mostBytes) throw new DownloadFailed();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function fetchFile(telegram: Telegram, path: string, mostBytes: number, timeoutMs: number): Promise<Uint8Array> {
  try {
    const { statusCode, body } = await telegram.requestFile(path, AbortSignal.timeout(timeoutMs));
    if (statusCode === 200) return await readCapped(body, mostBytes);
    await body.dump();
    throw statusCode >= 500 || statusCode === 429 ? new Error() : new DownloadFailed();
  } catch (error) {
    throw error instanceof DownloadFailed ? error : new HttpError("The download broke off", undefined);
  }
}

export async function download(
  telegram: Telegram,
  fileId: string,
  mostBytes: number,
  timeoutMs: number,
): Promise<Uint8Array> {
  try {
    return await telegram.insist(async () => {
      const { file_path, file_size = 0 } = await telegram.api.getFile(fileId);
      if (!file_path || file_size > mostBytes) throw new DownloadFailed();
      return fetchFile(telegram, file_path, mostBytes, timeoutMs);
    }, TRIES);
  } catch {
    // No cause is kept, since it would hold the link, and the link holds the token.
    throw new DownloadFailed();
  }
}
