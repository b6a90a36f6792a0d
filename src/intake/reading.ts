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

export interface RefusedAppraisal {
  status: "refused";
  problems: Remark[];
  offerTemplate: boolean;
  /** Which table the problems' rows belong to. Without it, no row can be left out. */
  scope?: string;
}

/** The id of the answer that lists the rows to leave out of one table, with commas between them. */
export const omissionId = (scope: string) => `${scope}omit`;

export type AppraisalReading =
  | { status: "read"; properties: ReadProperty[]; notes: Remark[]; origins: Origin[]; particulars?: Particulars }
  | Question
  | RefusedAppraisal;

export type RosterReading =
  { status: "read" | "offer"; owners: { name: string; share?: string }[] } | { status: "refused"; problems: Remark[] };
