import type { Currency, Origin, Particulars, Property } from "../division/charter.js";
import type { Remark } from "../division/remark.js";

/** A file, or the messages of one paste in the order that they came. */
export type Source = { bytes: Uint8Array; fileName?: string } | { texts: string[] };

export type ReadProperty = Omit<Property, "leftover">;

/** A property, and where its value stood. */
export type Sourced = ReadProperty & { origin: Origin };

export interface AppraisalRequest {
  source: Source;
  currency: Currency;
  /** The chosen `value` of each earlier question, by its id. */
  answers: Record<string, string>;
}

export interface Question {
  status: "question";
  id: string;
  question: Remark;
  options: { value: string; label: Remark }[];
}

export type AppraisalReading =
  | { status: "read"; properties: ReadProperty[]; notes: Remark[]; origins: Origin[]; particulars?: Particulars }
  | Question
  | { status: "refused"; problems: Remark[]; offerTemplate: boolean };

export type RosterReading =
  { status: "read" | "offer"; owners: { name: string; share?: string }[] } | { status: "refused"; problems: Remark[] };
