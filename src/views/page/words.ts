import type { KeyTaking, MessageKey } from "../../division/remark.js";
import { verbatim, Words } from "../words.js";
import type { OwnerPage } from "./model.js";

/** The chat's messages that name a command, or promise a message, and what the page says in their place. */
const INSTEAD: Partial<Record<MessageKey, MessageKey>> = {
  "refusal-now-setup": "page-stale",
  "refusal-now-bidding": "page-stale",
  "refusal-now-voting": "page-stale",
  "refusal-now-settled": "page-stale",
  "refusal-now-cancelled": "page-stale",
  "refusal-frozen": "page-stale",
  "refusal-old-button": "page-stale",
  "refusal-not-yours": "page-stale",
  "refusal-not-owner": "page-stale",
  "refusal-not-sealed": "page-stale",
  "refusal-money-only": "page-stale",
  "refusal-forget-early": "page-stale",
  "refusal-record-forgotten": "page-stale",
  "refusal-old-draft": "page-draft-changed",
  "refusal-question-open": "page-draft-changed",
  "refusal-sealed": "page-already-sealed",
  "refusal-forgotten": "page-forgotten",
  "refusal-limit-lapsed": "page-limit-lapsed",
  "refusal-now-stalled": "board-stalled",
  "own-more": "page-more",
  "vote-stuck": "page-vote-stuck",
};

export class PageWords extends Words {
  protected override keyFor(key: MessageKey): MessageKey {
    return INSTEAD[key] ?? key;
  }
}

/** What the browser says by itself, while a thumb moves or there is no connection. */
const BROWSER_KEYS = [
  ...(["bound-nothing", "bound-pays", "bound-receives", "meaning-below-floor", "meaning-out-of-reach"] as const),
  ...(["draft-debt", "draft-far", "button-restore", "button-undo", "button-reset", "button-changed"] as const),
  ...([
    "button-close",
    "button-limit-none",
    "page-ok",
    "page-loading",
    "page-unreachable",
    "page-offline",
    "page-retrying",
    "page-after-saving",
  ] as const),
  ...(["page-offline-kept", "page-saving", "page-saved", "page-unsure", "page-not-done", "page-unsaved"] as const),
  ...(["page-draft-changed", "page-attention", "page-bid", "page-bid-for", "page-slider-for", "page-raise"] as const),
  ...(["page-lower", "page-appraisal", "page-same", "page-above", "page-below", "page-balanced-up"] as const),
  ...(["page-balanced-down", "page-provisional", "page-decline", "page-declined", "page-total"] as const),
  ...(["page-on-budget", "page-over", "page-under", "page-balance", "page-review", "page-properties"] as const),
  ...(["page-search", "page-sort", "page-sort-listed", "page-sort-dear", "page-sort-cheap"] as const),
  ...(["page-sort-raised", "page-any", "page-shown", "page-limit", "page-limit-save", "page-no-picture"] as const),
] satisfies KeyTaking<"amount" | "name" | "count" | "total">[];
export type BrowserKey = (typeof BROWSER_KEYS)[number];

export const gap = (name: string) => verbatim(`{${name}}`);

/** Each variable is left as `{name}`, for the browser to fill in. */
export function browserWords(words: Words): OwnerPage["words"] {
  const gaps = { amount: gap("amount"), name: gap("name"), count: gap("count"), total: gap("total") };
  const worded = Object.fromEntries(BROWSER_KEYS.map((key) => [key, words.text(key, gaps)]));
  return { ...(worded as Record<BrowserKey, string>), money: words.money(0).verbatim.replace("0", "{amount}") };
}
