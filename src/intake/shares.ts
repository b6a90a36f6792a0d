import type { Remark } from "../division/remark.js";
import { remark } from "../division/remark.js";
import { Fraction } from "../engine/fraction.js";
import { sum } from "../engine/lists.js";
import { excerpt, fold, splitLines } from "./characters.js";
import { parseShare, SHARE_PHRASES, type WrittenShare } from "./share-forms.js";
import { withoutChatMarks } from "./text/chat-lines.js";

export type SharesReading =
  | { status: "read"; shares: string[] }
  /** The shares as written miss the whole only by rounding, and these are what they round from. */
  | { status: "offer"; shares: string[] }
  | { status: "refused"; problem: Remark };

const LARGEST_DENOMINATOR = 2_000;
const SHARE_TOKEN = new RegExp(
  `${SHARE_PHRASES}|\\d+ \\d/\\d ?%|%?\\d+(?:[.,]\\d+)?(?: ?/ ?\\d+)?(?:%| %(?!\\d)| אחוז(?:ים)?| percent)?(?=[ ,;]|$)|[^ ,;]+`,
  "g",
);

function unreadable(text: string): Remark {
  return remark("intake-share-unreadable", { text: excerpt(text) });
}

/** Reads one share, as a fraction in lowest terms. */
export function readShare(text: string): { share: string } | { problem: Remark } {
  const written = parseShare(text);
  return written && !written.bare ? { share: written.value.toString() } : { problem: unreadable(text) };
}

/** The share as a count of equal parts, if it is that or a rounding of that. */
function inParts({ value, step }: WrittenShare, parts: number): Fraction | undefined {
  const exact = Fraction.of(Math.max(1, Math.round(value.toNumber() * parts)), parts);
  if (exact.equals(value)) return exact;
  return Math.abs(exact.minus(value).toNumber()) < step * 0.999 ? exact : undefined;
}

function unrounded(shares: readonly WrittenShare[]): Fraction[] | undefined {
  const finestStep = Math.min(...shares.map(({ step }) => step || Number.POSITIVE_INFINITY));
  // With parts nearly as fine as the rounding, any numbers at all would seem to fit.
  const mostParts = Math.min(LARGEST_DENOMINATOR, Math.max(shares.length, 0.05 / finestStep));
  for (let parts = 2; parts <= mostParts; parts++) {
    if (!shares.every((share) => inParts(share, parts))) continue;
    const exact = shares.flatMap((share) => inParts(share, parts) ?? []);
    if (Fraction.sum(exact).equals(Fraction.ONE)) return exact;
  }
  return undefined;
}

function describe(fraction: Fraction): string {
  const percent = fraction.toNumber() * 100;
  const shown = `${percent < 0.01 ? Number(percent.toPrecision(2)) : Number(percent.toFixed(4))}%`;
  const endsSoon = 1_000_000n % fraction.denominator === 0n;
  return endsSoon || fraction.denominator > 10_000n ? shown : `${fraction} (${Number(percent.toFixed(2))}%)`;
}

/** Checks that shares make one whole. */
export function totalShares(shares: readonly WrittenShare[]): SharesReading {
  const values = shares.map(({ value }) => value);
  const total = Fraction.sum(values);
  if (total.equals(Fraction.ONE)) {
    return { status: shares.some(({ bare }) => bare) ? "offer" : "read", shares: values.map(String) };
  }
  const exact = unrounded(shares);
  if (exact) return { status: "offer", shares: exact.map(String) };
  const problem =
    total.compare(Fraction.ONE) < 0
      ? remark("intake-shares-short", { total: describe(total), gap: describe(Fraction.ONE.minus(total)) })
      : remark("intake-shares-over", { total: describe(total), gap: describe(total.minus(Fraction.ONE)) });
  return { status: "refused", problem };
}

const EQUAL = /^(?:שווה בשווה|(?:ב?חלקים )?שווים|שווה|equal(?:ly)?)\.?$/;
const FOR_EACH = /^(?:ל?כל אח[דת] (.+)|(.+?) (?:ל?כל אח[דת]|each))\.?$/;

function tokensOf(text: string, ownerCount: number): string[] {
  const whole = fold(text);
  const [, after, before = after] = FOR_EACH.exec(whole) ?? [];
  if (EQUAL.test(whole) || before) return Array<string>(ownerCount).fill(before ?? `1/${ownerCount}`);
  // `50/25/25` and `50-50` are percentages, if there is one for each owner and they make a whole.
  const run = /^\d{1,2}(?:([/:,-])\d{1,2})(?:\1\d{1,2})*%?$/.exec(whole);
  const parts = run ? whole.replace("%", "").split(run[1] ?? "") : [];
  if (parts.length === ownerCount && sum(parts.map(Number)) === 100)
    return parts.map((part) => (run?.[1] === "," ? part : `${part}%`));
  return withoutChatMarks(splitLines(text)).flatMap(
    (line) =>
      fold(line)
        .replace(/^\d{1,3}[.)] |\.$| חלקים| and(?= )/g, "")
        .replace(/(?<!\S)ו-?(?=\S)/g, "")
        .match(SHARE_TOKEN) ?? [],
  );
}

/** Reads every owner's share, in the roster's order. */
export function readShares(text: string, ownerCount: number): SharesReading {
  const shares: WrittenShare[] = [];
  for (const token of tokensOf(text, ownerCount)) {
    const share = parseShare(token);
    if (!share) return { status: "refused", problem: unreadable(token) };
    shares.push(share);
  }
  if (shares.length === ownerCount) return totalShares(shares);
  return { status: "refused", problem: remark("intake-shares-count", { found: shares.length, needed: ownerCount }) };
}
