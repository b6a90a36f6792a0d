import { createHash } from "node:crypto";
import type { Charter } from "../charter.js";

// The canonical form is public (docs/receipts.md), and released records depend on it: it must never change.
// It is made of arrays alone, so that neither key order nor a missing key can move a hash.
type Canonical = string | number | boolean | null | readonly Canonical[];

function digestOf(value: Canonical): string {
  return createHash("sha256").update(JSON.stringify(value), "utf8").digest("hex");
}

function canonical(value: unknown): Canonical {
  if (Array.isArray(value)) return value.map(canonical);
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return value;
  return value ? entriesOf(value) : null;
}

/**
 * Every field that has no fixed place follows those that do, as a name and a value. So a new field is hashed without
 * anybody's remembering it, and where it is absent the hash is what it always was.
 */
function entriesOf(fields: object): Canonical[] {
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .sort(([first], [second]) => (first < second ? -1 : 1))
    .map(([name, value]) => [name, canonical(value)]);
}

export const CHARTER_PARTS = ["heading", "appraisal", "roster", "shares", "terms"] as const;
export type CharterPart = (typeof CHARTER_PARTS)[number];

/** Each part is hashed by itself, so that a check can say which one was altered. */
export function digestsOf(charter: Charter): Record<CharterPart, string> {
  const { divisionId, opening, title, properties, owners, terms, ...otherParts } = charter;
  const { budget, rule, tolerancePercent, fallback, silentAccepts, currency, ...otherTerms } = terms;
  return {
    heading: digestOf([divisionId, opening, title, ...entriesOf(otherParts)]),
    appraisal: digestOf(
      properties.map(({ name, appraisal, leftover, cash = false, details, ...others }) => [
        ...[name, appraisal, leftover, cash],
        details.map(({ label, value, ...more }) => [label, value, ...entriesOf(more)]),
        ...entriesOf(others),
      ]),
    ),
    roster: digestOf(
      owners.map(({ name, moneyOnly, count, share: _, ...others }) => [
        name,
        moneyOnly,
        count ?? null,
        ...entriesOf(others),
      ]),
    ),
    shares: digestOf(owners.map(({ share }) => share)),
    terms: digestOf([budget, rule, tolerancePercent, fallback, silentAccepts, currency, ...entriesOf(otherTerms)]),
  };
}

export function fingerprintOf(charter: Charter): string {
  const digests = digestsOf(charter);
  return digestOf(["haluka-fingerprint-1", ...CHARTER_PARTS.map((part) => digests[part])]);
}

export interface SealedBids {
  fingerprint: string;
  /** Index into the charter's owners. */
  owner: number;
  name: string;
  /** Empty for a money-only owner; the appraisals for a silent one. */
  bids: readonly number[];
  /** 128 random bits in hex. Without them, likely bids could be tried against the receipt. */
  salt: string;
  limit?: number;
}

export function receiptOf({ fingerprint, owner, name, bids, salt, ...others }: SealedBids): string {
  return digestOf(["haluka-receipt-1", fingerprint, owner, name, bids, salt, ...entriesOf(others)]);
}
