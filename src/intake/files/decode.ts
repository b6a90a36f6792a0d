import { remark } from "../../division/remark.js";
import { Unreadable } from "../problems.js";

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no mark, the high bytes give it away: 0 for Latin and digits, 5 for Hebrew.
  const head = bytes.subarray(0, 2_000);
  const highAt = (parity: number) => head.filter((byte, at) => at % 2 === parity && byte <= 6).length;
  if (highAt(1) > head.length * 0.4) return "utf-16le";
  return highAt(0) > head.length * 0.4 ? "utf-16be" : undefined;
}

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function share(text: string, pattern: RegExp): number {
  const head = text.slice(0, 10_000);
  return (head.match(pattern)?.length ?? 0) / Math.max(head.length, 1);
}

/** A text file's characters: UTF-16 or UTF-8 where the bytes say so, else Hebrew Windows. */
export function decodeText(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  const exact = strictly(order ?? "utf-8", bytes);
  const lenient = exact ?? new TextDecoder(order ?? "utf-8").decode(bytes);
  // A stray control character does no harm, but many mean that this is no text, and a run that a piece of it is gone.
  if (share(lenient, /[^\P{Cc}\s]/gu) > 0.04 || lenient.includes("\0".repeat(16))) {
    throw new Unreadable([remark("intake-file-corrupt")], true);
  }
  // Hebrew that reads as UTF-8 shows that the file is damaged UTF-8, not Hebrew Windows.
  const text = exact ?? (order || /[א-ת]{2}/.test(lenient) ? undefined : strictly("windows-1255", bytes));
  if (text === undefined) throw new Unreadable([remark("intake-file-encoding")]);
  return text;
}
