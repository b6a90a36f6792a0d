import { LIMITS } from "../../../division/limits.js";
import { refuse } from "../../../division/refusal.js";
import { remark } from "../../../division/remark.js";
import type { ProposedAppraisal } from "../../../store/records.js";
import { short } from "../../../views/phrases.js";

const MOST_ORIGINALS = 50;

/** Adds what one more file or line gave. The same flat at the same value is the same file again. */
export function addUp(earlier: ProposedAppraisal | undefined, read: ProposedAppraisal): ProposedAppraisal {
  if (!earlier) return read;
  const properties = [...earlier.properties];
  const notes = [...earlier.notes.filter(({ key }) => key === "intake-note-file-unread"), ...read.notes];
  for (const property of read.properties) {
    const twin = properties.find(({ name }) => name === property.name);
    if (twin)
      notes.push(
        remark(twin.appraisal === property.appraisal ? "intake-note-twice" : "intake-note-namesake", {
          name: short(property.name),
        }),
      );
    if (twin?.appraisal === property.appraisal) continue;
    properties.push(twin ? { ...property, name: `${short(property.name, 90)} (${properties.length + 1})` } : property);
  }
  if (properties.length > LIMITS.properties)
    refuse("intake-too-many-properties", { count: properties.length, limit: LIMITS.properties });
  const added = properties.length > earlier.properties.length ? (read.originals ?? []) : [];
  const originals = [...(earlier.originals ?? []), ...added];
  if (originals.length > MOST_ORIGINALS) refuse("refusal-too-many-files", { limit: MOST_ORIGINALS });
  // A block and parcel that belong to one flat must not head the whole report.
  const particulars = Object.fromEntries(
    Object.entries(earlier.particulars ?? {}).filter(([field, value]) =>
      Object.entries(read.particulars ?? {}).some((other) => other[0] === field && other[1] === value),
    ),
  );
  return { of: "appraisal", properties, notes, originals, particulars };
}

export const NO_ROWS: ProposedAppraisal = { of: "appraisal", properties: [], notes: [] };
