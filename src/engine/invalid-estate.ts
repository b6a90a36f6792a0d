export type InvalidEstateCode =
  | "malformed"
  | "too-few-owners"
  | "too-many-owners"
  | "too-many-properties"
  | "no-offered-property"
  | "no-bidder"
  | "invalid-name"
  | "repeated-name"
  | "invalid-appraisal"
  | "invalid-debt"
  | "invalid-keeper"
  | "invalid-limit"
  | "limit-below-kept"
  | "purse-out-of-range"
  | "bid-below-debt"
  | "invalid-share"
  | "shares-total"
  | "shares-too-fine"
  | "invalid-count"
  | "counts-too-many"
  | "counts-too-few"
  | "invalid-rule"
  | "invalid-tolerance"
  | "price-needs-budget"
  | "price-needs-minimum"
  | "missing-bids"
  | "invalid-bid"
  | "bids-all-zero"
  | "off-budget"
  | "money-only-bids"
  | "invalid-order";

/** The owner or property at fault, by name. */
export interface Culprit {
  owner?: string;
  property?: string;
}

/** Input that the engine refuses. The message is one line, and may quote a bid, so keep it out of logs. */
export class InvalidEstate extends Error {
  override readonly name = "InvalidEstate";
  readonly owner?: string;
  readonly property?: string;

  constructor(
    readonly code: InvalidEstateCode,
    reason: string,
    { owner, property }: Culprit = {},
  ) {
    const names = [];
    if (owner !== undefined) names.push(`owner "${oneLine(owner)}"`);
    if (property !== undefined) names.push(`property "${oneLine(property)}"`);
    const text = names.length > 0 ? `${names.join(", ")}: ${reason}` : reason;
    super(`${text.charAt(0).toUpperCase()}${text.slice(1)}.`);
    this.owner = owner;
    this.property = property;
  }
}

const LONGEST_QUOTE = 40;

/** Untrusted input as it may stand in a message. */
export function quote(value: unknown): string {
  if (value === undefined) return "missing";
  if (Array.isArray(value)) return "a list";
  if (typeof value === "object" && value !== null) return "an object";
  if (typeof value !== "string") return oneLine(String(value));
  return `the text "${oneLine(value.slice(0, LONGEST_QUOTE))}${value.length > LONGEST_QUOTE ? "…" : ""}"`;
}

export function grouped(amount: number): string {
  return amount.toLocaleString("en-US");
}

function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu, " ");
}
