import writeXlsxFile, { type Row as WrittenRow } from "write-excel-file/node";
import type { Currency } from "../division/charter.js";
import { remark } from "../division/remark.js";
import { type BidsReading, combine, type Meaning, meaningOf, type Offered } from "./bid-value.js";
import { fold } from "./characters.js";
import { openSource } from "./files/open.js";
import { cellAt, isFilled, magnitude, type Row } from "./grid.js";
import { orRefusal, refused, Unreadable } from "./problems.js";
import { HEADER_STYLE, MONEY_FORMAT, sheetName } from "./template.js";
import { readDelimited } from "./text/delimited.js";

export interface DraftSheetRequest {
  properties: readonly Offered[];
  bids: readonly number[];
  budget: boolean;
  /** Names the division and the holding. */
  tag: string;
  rightToLeft: boolean;
  labels: Record<
    "sheet" | "number" | "property" | "appraisal" | "bid" | "difference" | "total" | "gap" | "hint",
    string
  >;
}

export interface ReturnedDraft {
  bytes: Uint8Array;
  properties: readonly Offered[];
  tag: string;
  currency: Currency;
}

const TAG_PREFIX = "haluka:";
const FIRST_ROW = 6;
const MOST_DETAILS = 12;
const FAINT = { textColor: "#AAAAAA", fontSize: 7 };
const SIGNED_FORMAT = "+#,##0;-#,##0;0";

/**
 * An owner's draft, to edit and send back. The sums stand above the header, where they stay in sight and where sorting
 * the rows does not move them.
 */
export function writeDraftSheet({
  properties,
  bids,
  budget,
  tag,
  rightToLeft,
  labels,
}: DraftSheetRequest): Promise<Uint8Array> {
  const align = rightToLeft ? ("right" as const) : ("left" as const);
  const text = (value: string) => ({ type: String, value, format: "@", align });
  // Without the marks, a closing full stop or geresh jumps to the other end.
  const label = (value: string) => text(rightToLeft ? `\u200f${value}\u200f` : value);
  const formula = (value: string, format: string) => ({ type: "Formula" as const, value, format });
  const sum = (column: string) => `SUM(${column}${FIRST_ROW}:${column}${FIRST_ROW + properties.length - 1})`;
  const detailLabels = [...new Set(properties.flatMap(({ details = [] }) => details.map(({ label }) => label)))].slice(
    0,
    MOST_DETAILS,
  );
  const bold = { fontWeight: "bold" } as const;
  const rows: WrittenRow[] = [
    // The tag also marks the column of the bids, wherever inserted columns may push it.
    [
      { ...label(labels.hint), columnSpan: 3, wrap: true, height: 64 },
      null,
      null,
      { ...text(TAG_PREFIX + tag), ...FAINT },
    ],
    [null, { ...label(labels.total), ...bold }, formula(sum("C"), MONEY_FORMAT), formula(sum("D"), MONEY_FORMAT)],
    budget ? [null, { ...label(labels.gap), ...bold }, null, { ...formula("D2-C2", SIGNED_FORMAT), ...bold }] : [],
    [],
    [labels.number, labels.property, labels.appraisal, labels.bid, labels.difference, ...detailLabels].map((value) => ({
      ...label(value),
      ...HEADER_STYLE,
    })),
    ...properties.map(({ name, appraisal, details = [] }, index) => [
      index + 1,
      text(name),
      { value: appraisal, format: MONEY_FORMAT },
      { value: bids[index] ?? appraisal, format: MONEY_FORMAT, backgroundColor: "#FFF8DC" },
      formula(`D${FIRST_ROW + index}-C${FIRST_ROW + index}`, SIGNED_FORMAT),
      ...detailLabels.map((heading) => {
        const value = details
          .filter(({ label }) => label === heading)
          .map((detail) => detail.value)
          .join(" · ");
        // As numbers, so that the rows can be sorted and filtered by them.
        return /^[1-9]\d{0,5}(?:\.\d{1,2})?$/.test(value) ? Number(value) : text(value);
      }),
    ]),
  ];
  const columns = [5, 22, 13, 14, 12, ...detailLabels.map(() => 12)].map((width) => ({ width }));
  return writeXlsxFile(rows, {
    sheet: sheetName(labels.sheet),
    rightToLeft,
    stickyRowsCount: FIRST_ROW - 1,
    columns,
  }).toBuffer();
}

/** The draft's rows, and the column that its tag stands in. */
async function openDraft(bytes: Uint8Array, tag: string): Promise<{ rows: Row[]; bidColumn: number }> {
  const content = await openSource({ bytes });
  const sheets = "sheets" in content ? content.sheets : [readDelimited(content.lines) ?? { rows: [] }];
  const tags = sheets.flatMap(({ rows }) =>
    rows.flatMap(({ cells }) =>
      cells.flatMap(({ text, merged }, bidColumn) =>
        text.startsWith(TAG_PREFIX) && !merged ? { text, rows, bidColumn } : [],
      ),
    ),
  );
  const [own, ...copies] = tags.filter(({ text }) => text === TAG_PREFIX + tag);
  if (copies.length > 0) throw new Unreadable([remark("intake-draft-copies")]);
  if (!own) throw new Unreadable([remark(tags.length > 0 ? "intake-draft-foreign" : "intake-draft-unknown")]);
  return own;
}

/** The property that a row stands for, going by its number, name and appraisal together. */
function propertyIn(row: Row, bidColumn: number, properties: readonly Offered[]): number | undefined {
  const before = row.cells.slice(0, bidColumn);
  const indexes = before.map((cell) => magnitude(cell) - 1);
  return indexes.find((index, at) => {
    const property = properties[index];
    if (!property) return false;
    const rest = before.slice(at + 1);
    // Through CSV, a name such as 3/1 or =1+1 comes back as something else.
    const named = !/^\p{L}/u.test(property.name) || rest.some(({ text }) => fold(text) === fold(property.name));
    return named && rest.some((cell) => cell.figure && magnitude(cell) === property.appraisal);
  });
}

function bidIn(row: Row, column: number, index: number, { properties, currency }: ReturnedDraft): Meaning {
  const cell = cellAt(row, column);
  const { name = "", appraisal = 0 } = properties[index] ?? {};
  if (cell.fault || !isFilled(cell)) return { problem: remark("intake-draft-no-bid", { row: row.number, name }) };
  if (cell.stored === undefined || cell.figure?.percent) return meaningOf(cell.text, properties, index, currency);

  // A formula may leave agorot, while 2.1 may be millions.
  const amount = Math.abs(cell.stored) >= 1_000 ? Math.round(cell.stored) : cell.stored;
  const meaning = meaningOf(`${amount} ${cell.figure?.currency ?? ""}`, properties, index, currency);
  if ("problem" in meaning || meaning.doubt || amount < 1_000 || amount > appraisal / 10) return meaning;
  // A spreadsheet drops the plus of +50,000.
  const doubt = remark("intake-bid-doubt", { text: cell.text, name, appraisal });
  return { index, bids: [appraisal + amount, amount], doubt };
}

/** Reads a draft that was sent back, with its rows in any order. It gives a bid for every property. */
export function readDraftSheet(draft: ReturnedDraft): Promise<BidsReading> {
  return orRefusal(async () => {
    const { properties } = draft;
    const { rows, bidColumn } = await openDraft(draft.bytes, draft.tag);
    const meanings = new Map<number, Meaning>();
    for (const row of rows) {
      const index = propertyIn(row, bidColumn, properties);
      if (index === undefined) continue;
      const repeated = { problem: remark("intake-bid-repeated", { name: properties[index]?.name ?? "" }) };
      meanings.set(index, meanings.has(index) ? repeated : bidIn(row, bidColumn, index, draft));
    }
    if (meanings.size === 0) return refused([remark("intake-draft-outdated")]);
    const missing = (name: string) => ({ problem: remark("intake-draft-missing", { name }) });
    return combine(properties.map(({ name }, index) => meanings.get(index) ?? missing(name)));
  });
}
