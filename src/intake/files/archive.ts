import { crc32 } from "node:zlib";
import yauzl from "yauzl";
import { LIMITS } from "../../division/limits.js";
import { remark } from "../../division/remark.js";
import { Unreadable } from "../problems.js";

const MOST_ENTRIES = 5_000;

export function megabytes(bytes: number): number {
  return bytes / 2 ** 20;
}

/**
 * Checks a zip's unpacked size, both as declared and as it really is, before any reader sees it. Also checks its
 * checksums, which the readers do not: a flipped bit could change a digit. Gives the text of the wanted entries.
 */
export async function inspectArchive(bytes: Buffer, wanted: RegExp): Promise<Map<string, string>> {
  const zip = await yauzl.fromBufferPromise(bytes, { validateEntrySizes: true });
  if (zip.entryCount > MOST_ENTRIES) throw new Unreadable([remark("intake-file-heavy")]);
  const entries: yauzl.Entry[] = [];
  for await (const entry of zip.eachEntry()) entries.push(entry);
  if (entries.some((entry) => entry.isEncrypted())) throw new Unreadable([remark("intake-file-encrypted")]);
  if (entries.reduce((total, entry) => total + entry.uncompressedSize, 0) > LIMITS.unpackedBytes) {
    throw new Unreadable([remark("intake-file-unpacked", { limit: megabytes(LIMITS.unpackedBytes) })]);
  }

  const texts = new Map<string, string>();
  const source = await yauzl.fromBufferPromise(bytes, { validateEntrySizes: true });
  for (const entry of entries) {
    const keep = wanted.test(entry.fileName);
    const chunks: Buffer[] = [];
    let checksum = 0;
    for await (const chunk of await source.openReadStreamPromise(entry)) {
      checksum = crc32(chunk, checksum);
      if (keep) chunks.push(chunk);
    }
    // Some writers leave the checksum out.
    if (entry.crc32 !== 0 && checksum !== entry.crc32) throw new Error("A checksum differs");
    if (keep) texts.set(entry.fileName, Buffer.concat(chunks).toString());
  }
  return texts;
}
