import { remark } from "../../division/remark.js";
import { excerpt } from "../characters.js";
import { cellAt, magnitude } from "../grid.js";
import type { Inquiry } from "../inquiry.js";
import type { Column } from "./find.js";
import type { Entry } from "./rows.js";
import { opensWithHeading } from "./vocabulary.js";

const ROWS_LISTED = 8;

export function listRows(entries: readonly Entry[]): string {
  const listed = entries.slice(0, ROWS_LISTED).map(({ row }) => row.number);
  return listed.join(", ") + (entries.length > ROWS_LISTED ? "…" : "");
}

/** Whether the rows after a heading add up to the value beside it. */
function sumsWhatFollows(entries: readonly Entry[], at: number, size: number): boolean {
  let sum = 0;
  for (let next = at + 1; entries[next]?.kind === "property" && sum < size; next++) {
    sum += magnitude(entries[next]?.value ?? { text: "" });
    if (next > at + 1 && Math.abs(sum - size) < 1e-6) return true;
  }
  return false;
}

/** Finds the totals that do not say so, by their being the sum of the rows beside them. */
function markSilentTotals(entries: Entry[], nameColumn: Column): void {
  const last = entries.findLastIndex(({ value }) => value.figure);
  const all = { sum: 0, rows: 0 };
  let section = { sum: 0, rows: 0 };
  for (const [at, entry] of entries.entries()) {
    const size = magnitude(entry.value);
    if ((entry.kind === "property" || entry.kind === "stray") && size > 0) {
      const { text, merged } = cellAt(entry.row, nameColumn.index);
      const nameless = text === "" || merged === "across";
      const sums = [all, section].some(({ sum, rows }) => rows >= (nameless ? 1 : 2) && Math.abs(sum - size) < 1e-6);
      const isHeading = opensWithHeading(entry.label);
      if (sums && (nameless || entry.kind === "stray")) entry.kind = "total";
      else if (isHeading && (sums || sumsWhatFollows(entries, at, size)))
        entry.kind = entry.familiar && sums ? "stray" : "total";
      else if (!entry.familiar && (sums || (at === last && all.rows > 2 && size > all.sum))) entry.kind = "stray";
    }
    if (entry.kind === "total" || entry.kind === "heading") section = { sum: 0, rows: 0 };
    if (entry.kind !== "property") continue;
    for (const running of [all, section]) {
      running.sum += size;
      running.rows++;
    }
  }
}

/** Settles every row that may or may not be a property, asking where the table does not tell. */
export function settleRows(entries: Entry[], nameColumn: Column, inquiry: Inquiry): Entry[] {
  markSilentTotals(entries, nameColumn);
  const about = (rows: Entry[]) => ({ rows: listRows(rows), count: rows.length, text: excerpt(rows[0]?.label ?? "") });
  const become = (rows: Entry[], kind: Entry["kind"]) => {
    for (const entry of rows) Object.assign(entry, { kind, isSettled: true });
  };

  become(
    entries.filter(({ row }) => inquiry.omits(row.number)),
    "note",
  );
  const struck = entries.filter(({ row, kind }) => row.struck && (kind === "property" || kind === "stray"));
  if (struck.length > 0 && !inquiry.includes("struck", remark("intake-ask-struck", about(struck))))
    become(struck, "note");

  const hidden = entries.filter(
    ({ row, kind }) => row.hidden && kind !== "total" && kind !== "note" && kind !== "heading",
  );
  if (hidden.length > 0 && !inquiry.includes("hidden", remark("intake-ask-hidden", about(hidden))))
    become(hidden, "note");

  const unsure = entries.filter(({ kind }) => kind === "unsure");
  if (unsure.length > 0)
    inquiry.confirm("headings", remark("intake-ask-headings", about(unsure)), remark("intake-option-skip"));
  become(unsure, "heading");

  for (const stray of entries.filter(({ kind }) => kind === "stray")) {
    const args = { row: stray.row.number, text: excerpt(stray.label), value: excerpt(stray.value.text) };
    stray.kind = inquiry.includes(`row-${stray.row.number}`, remark("intake-ask-stray", args)) ? "property" : "note";
  }
  return entries;
}
