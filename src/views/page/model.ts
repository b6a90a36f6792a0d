import type { Stake } from "../../division/bidding/outlook.js";
import type { Language } from "../../division/language.js";
import type { Vote } from "../../division/state.js";
import type { BrowserKey } from "./words.js";

// What passes between the private page and its server. It holds no markup, so users' text can only be text.

export type Span = string | { strong: string };
export type Line = Span[];

/** A change to the draft. It applies only over the value that it `was`, so it never undoes a newer one unasked. */
export type Edit =
  | { do: "bid"; opening: number; index: number; value: number | string; was?: number; restores?: true }
  | { do: "limit"; opening: number; value: string; was?: number | null };

/** `stamp` names the very draft that the owner was shown. */
export type DraftOrder =
  | { do: "balance" | "undo" | "reset" | "review" | "unseal"; opening: number }
  | { do: "balance-all" | "seal"; opening: number; stamp: string };

export type Act =
  | Edit
  | DraftOrder
  | { do: "vote"; attempt: number; choice: Vote }
  | { do: "ask-agree" | "agree" | "object"; handoverId: number }
  | { do: "consent" | "money-only"; yes: boolean }
  | { do: "send-file"; file: string }
  | { do: "ask-forget" | "forget" };

export type PageButton = { label: string; style?: "primary" | "danger"; isChosen?: boolean } & (
  | { act: Act }
  | { download: string }
  | { local: "close" | "to-limit" | "take" }
);

export interface PageSection {
  heading: string;
  paragraphs: Line[][];
  buttons: PageButton[];
  tone?: "warning" | "good";
  /** Shown as its heading alone, until it is opened. */
  isFolded?: boolean;
  picture?: { file: string; description: string };
  /** It speaks of this draft, and is withdrawn when there is a newer one. */
  stamp?: string;
}

export interface Editor {
  stake: Stake;
  properties: { name: string; details: string }[];
  /** Details to filter by, with each property's value. */
  traits: { label: string; values: string[]; choices: string[] }[];
  bids: number[];
  touched: number[];
  limit?: number;
  canUndo: boolean;
  mayDecline: boolean;
  /** What getting a property would mean, around a `{bound}`. */
  meaning: string;
}

export interface OwnerPage {
  language: Language;
  direction: "rtl" | "ltr";
  otherLanguage: { code: Language; name: string };
  words: Record<BrowserKey | "money", string>;
  title: string;
  subtitle?: string;
  /** Changes when there is something else to do. */
  step: string;
  /** Who is looking. Absent while the page is closed to this browser. */
  holder?: string;
  draft?: {
    opening: number;
    stamp: string;
    editor?: Editor;
    limit?: { section: PageSection; amount?: number };
    /** What the saved draft means in money. */
    standing?: PageSection;
  };
  above: PageSection[];
  below: PageSection[];
}

export type PageParts = Pick<OwnerPage, "step" | "draft" | "above" | "below">;

export interface PageReply {
  page: OwnerPage;
  /** Lets the browser ask whether anything has changed. */
  version?: string;
  /** Takes the page's place until it is answered. */
  sheet?: PageSection;
  note?: string;
}
