import type { Sheet } from "../grid.js";

const STRIKE = /<strike(?! val="(?:0|false)")/;

function within(xml: string, tag: string): string[] {
  const list = new RegExp(`<${tag}s[ >][^]*?</${tag}s>`).exec(xml)?.[0] ?? "";
  return list.split(tag === "font" ? /<font[ />]/ : /<xf[ />]/).slice(1);
}

/** Marks an xlsx's rows that have a struck-out cell, which the library does not report. */
export function markStruck(sheets: readonly Sheet[], parts: ReadonlyMap<string, string>): void {
  const styles = parts.get("xl/styles.xml") ?? "";
  const fonts = within(styles, "font").map((font) => STRIKE.test(font));
  if (!fonts.includes(true)) return;
  const isStruck = within(styles, "cellXf").map((format) => fonts[Number(/fontId="(\d+)"/.exec(format)?.[1])]);
  const relations = parts.get("xl/_rels/workbook.xml.rels")?.split("<Relationship ") ?? [];
  const ids = [...(parts.get("xl/workbook.xml") ?? "").matchAll(/<sheet [^>]*?r:id="([^"]+)"/g)].map(([, id]) => id);
  for (const [index, sheet] of sheets.entries()) {
    const file = /(worksheets\/[^"]+)"/.exec(
      relations.find((relation) => relation.includes(`Id="${ids[index]}"`)) ?? "",
    )?.[1];
    const cells = [...(parts.get(`xl/${file}`) ?? "").matchAll(/<c r="[A-Z]+(\d+)"[^>]*? s="(\d+)"[^>]*(?<!\/)>/g)];
    const rows = new Set(cells.filter(([, , style]) => isStruck[Number(style)]).map(([, row]) => Number(row)));
    for (const row of sheet.rows) if (rows.has(row.number)) row.struck = true;
  }
}
