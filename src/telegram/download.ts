import { createReadStream } from "node:fs";
import { isAbsolute } from "node:path";
import { GrammyError, HttpError } from "grammy";
import { DownloadFailed } from "./application.js";
import { describeError } from "./logging.js";
import type { Services } from "./services.js";

const TRIES = 5;

async function readCapped(body: AsyncIterable<Uint8Array>, mostBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of body) {
    bytes += chunk.length;
    if (bytes > mostBytes) throw new DownloadFailed("large");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function unshared({ logger }: Services, cause: string): DownloadFailed {
  logger.error(
    { cause },
    "The Bot API server hands over no files. Run it with --local, and share its folder under the same path",
  );
  return new DownloadFailed("hosting");
}

async function fetchFile(services: Services, path: string, mostBytes: number): Promise<Uint8Array> {
  const { telegram, tuning } = services;
  try {
    // With --local, a self-hosted server names a file on its own disk.
    if (telegram.isSelfHosted && isAbsolute(path)) {
      return await readCapped(createReadStream(path), mostBytes).catch((error: NodeJS.ErrnoException) => {
        throw error instanceof DownloadFailed ? error : unshared(services, String(error.code));
      });
    }
    const { statusCode, body } = await telegram.requestFile(path, AbortSignal.timeout(tuning.downloadTimeoutMs));
    if (statusCode === 200) return await readCapped(body, mostBytes);
    await body.dump();
    if (statusCode === 404 && telegram.isSelfHosted) throw unshared(services, "HTTP_404");
    throw Object.assign(new Error(), { code: `HTTP_${statusCode}` });
  } catch (error) {
    throw error instanceof DownloadFailed ? error : new HttpError("The download broke off", error);
  }
}

export async function download(services: Services, fileId: string, mostBytes: number): Promise<Uint8Array> {
  const { telegram, logger } = services;
  try {
    return await telegram.insist(async () => {
      const { file_path = "", file_size = 0 } = await telegram.api.getFile(fileId);
      if (file_size > mostBytes) throw new DownloadFailed("large");
      return fetchFile(services, file_path, mostBytes);
    }, TRIES);
  } catch (error) {
    if (error instanceof DownloadFailed) throw error;
    if (error instanceof GrammyError && /too big/.test(error.description)) throw new DownloadFailed("large");
    logger.warn({ error: describeError(error) }, "A file could not be fetched");
    throw new DownloadFailed("passing");
  }
}
