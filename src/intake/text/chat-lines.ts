import { tidy } from "../characters.js";

const STAMP =
  /^(?:\[[\d.,/: ]{10,24}(?: ?[AP]M)?\]|[\d./]{6,10},? \d{1,2}:\d\d(?::\d\d)?(?: ?[AP]M)? -) [^:\d]{1,40}: /i;
const EMPHASIS = /(?<![\p{L}\d*_])([*_]{1,2})(?=[^\s*_])([^*_]*[^\s*_])\1(?![\p{L}\d])/gu;
const PICTURE_BULLET = /^[\p{Extended_Pictographic}\p{Variation_Selector} ]+(?=[\p{L}\d])/u;

/** Lines as they were meant, without what WhatsApp adds when they are copied: stamps, bold and bullets. */
export function withoutChatMarks(lines: readonly string[]): string[] {
  const bare = lines.map((line) =>
    /^\P{L}*\d:\d\d|[*_]|^\P{L}*\p{Extended_Pictographic}/u.test(line) && !line.includes("\t")
      ? tidy(line).replace(STAMP, "").replace(EMPHASIS, "$2").replace(PICTURE_BULLET, "")
      : line,
  );
  // One such line is a footnote, and several are a list.
  const isList =
    bare.filter((line) => line.startsWith("* ")).length * 2 > bare.filter((line) => /\p{L}/u.test(line)).length;
  return isList ? bare.map((line) => line.replace(/^\* /, "")) : bare;
}

export function isStruck(line: string): boolean {
  return /^~[^~]+~$|^~[^~]*\p{L}[^~]*~ /u.test(tidy(line));
}
