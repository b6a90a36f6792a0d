import { LIMITS } from "../../../division/limits.js";
import { refuse } from "../../../division/refusal.js";
import type { Remark } from "../../../division/remark.js";
import { remark } from "../../../division/remark.js";
import type { ProposedAppraisal } from "../../../store/records.js";
import { short } from "../../../views/phrases.js";

type Row = ProposedAppraisal["properties"][number];

const MOST_ORIGINALS = 50;

export const NO_ROWS: ProposedAppraisal = { of: "appraisal", properties: [], notes: [] };

export const isAboutUnreadFile = ({ key }: Remark) => key === "intake-note-file-unread";

/** The warnings come first, since a preview shows only so many notes. */
export function withUnread(earlier: ProposedAppraisal | undefined, files: { name?: string }[]): ProposedAppraisal {
  const rows = earlier ?? NO_ROWS;
  const warnings = files.map(({ name = "" }) => remark("intake-note-file-unread", { name: short(name) }));
  return { ...rows, notes: [...warnings, ...rows.notes] };
}

/** A second flat of one name is told apart by a number. */
const numbered = (name: string, number: number) => `${short(name, 90)} (${number})`;

function isSameFlat(listed: Row, { name, appraisal }: Row): boolean {
  const number = Number(/\((\d+)\)$/.exec(listed.name)?.[1]);
  return listed.appraisal === appraisal && [name, numbered(name, number)].includes(listed.name);
}

function freeName(name: string, taken: readonly string[]): string {
  let number = taken.length + 1;
  while (taken.includes(numbered(name, number))) number++;
  return numbered(name, number);
}

/** Adds what one more file or line gave. The same flat at the same value is the same file again. */
export function addUp(earlier: ProposedAppraisal | undefined, read: ProposedAppraisal): ProposedAppraisal {
  if (!earlier) return read;
  const properties = [...earlier.properties];
  const notes = earlier.notes.filter((note) => isAboutUnreadFile(note) || note.key === "intake-note-namesake");
  for (const property of read.properties) {
    const args = { name: short(property.name) };
    const names = properties.map(({ name }) => name);
    if (earlier.properties.some((listed) => isSameFlat(listed, property))) {
      notes.push(remark("intake-note-twice", args));
    } else if (names.includes(property.name)) {
      notes.push(remark("intake-note-namesake", args));
      properties.push({ ...property, name: freeName(property.name, names) });
    } else properties.push(property);
  }
  if (properties.length > LIMITS.properties)
    refuse("intake-too-many-properties", { count: properties.length, limit: LIMITS.properties });
  const added = properties.length > earlier.properties.length ? (read.originals ?? []) : [];
  const originals = [...(earlier.originals ?? []), ...added];
  if (originals.length > MOST_ORIGINALS) refuse("refusal-too-many-files", { limit: MOST_ORIGINALS });
  // A block and parcel that belong to one flat must not head the whole report.
  const shared = Object.fromEntries(
    Object.entries(earlier.particulars ?? {}).filter(([field, value]) =>
      Object.entries(read.particulars ?? {}).some((other) => other[0] === field && other[1] === value),
    ),
  );
  const particulars = earlier.properties.length > 0 ? shared : read.particulars;
  return { of: "appraisal", properties, notes: [...notes, ...read.notes], originals, particulars };
}
