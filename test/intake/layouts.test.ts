import { describe, expect, it } from "vitest";
import { outline, read, workbook } from "./sources.js";

const THREE = "דירה 1=2059000; דירה 2=1800000; דירה 3=1869000";
const FLATS = "Flat 1=2059000; Flat 2=1800000; Flat 3=1869000";

/** Rows are parted by ` / ` and cells by `|`. Each layout is read as a workbook and as two kinds of CSV. */
const LAYOUTS = [
  ["a serial number before the name", "מס'|נכס|שווי / 1|דירה 1|2059000 / 2|דירה 2|1800000 / 3|דירה 3|1869000", THREE],
  ["no header", "דירה 1|2059000 / דירה 2|1800000 / דירה 3|1869000", THREE],
  ["no header, the value first", "2059000|דירה 1 / 1800000|דירה 2 / 1869000|דירה 3", THREE],
  [
    "no header, among other numbers",
    "דירה 1|30070|1998|104|19798|2059000 / דירה 2|30070|1998|92|19565|1800000 / דירה 3|30070|2004|98|19071|1869000",
    THREE,
  ],
  ["no header, a serial number too", "1|דירה 1|2059000 / 2|דירה 2|1800000 / 3|דירה 3|1869000", THREE],
  [
    "headers in another language",
    "Квартира|Этаж|Стоимость / Flat 1|1|2059000 / Flat 2|2|1800000 / Flat 3|3|1869000",
    FLATS,
  ],
  ["a single property", "נכס|שווי / הדירה של אבא|2059000", "הדירה של אבא=2059000"],
  [
    "a six-digit block number",
    "דירה|גוש|חלקה|שווי / 1|100177|3|2059000 / 2|100177|3|1800000 / 3|100177|3|1869000",
    THREE,
  ],
  [
    "a letterhead of facts",
    "משרד כהן, שמאות מקרקעין / מספר תיק|2026114 / תאריך|01/11/2026 / מטרת השומה|חלוקת עיזבון / גוש|30070 /  / דירה|שווי / 1|2059000 / 2|1800000 / 3|1869000",
    THREE,
  ],
  ["facts right above the header", "מזמין השומה|משפחת לוי / דירה|שווי / 1|2059000 / 2|1800000 / 3|1869000", THREE],
  [
    "a signature below",
    "דירה|שווי / 1|2059000 / 2|1800000 / 3|1869000 /  / בכבוד רב / ישראל ישראלי, שמאי מקרקעין / טלפון|03-5551234",
    THREE,
  ],
  [
    "numbered notes below",
    'דירה|שווי / 1|2059000 / 2|1800000 / 3|1869000 / סה"כ|5728000 / הערות: / 1. השווי כולל מע"מ / 2. לא נבדק היתר בנייה',
    THREE,
  ],
  [
    "an equivalent area and its factors",
    "מס\"ד|תת חלקה|מס' דירה|קומה|שטח אקוו'|מקדם קומה|שווי מ\"ר אקוו'|שווי מעוגל / 1|11|1|קרקע|104.5|0.98|19,700|2,059,000 / 2|12|2|א|92|1|19,565|1,800,000 / 3|13|3|ב|98|1.02|19,071|1,869,000",
    THREE,
  ],
  [
    "rent and a mortgage beside the value",
    "דירה|שכר דירה שנתי|יתרת משכנתא|שווי שוק|מחיר רכישה / 1|120000|400000|2059000|900000 / 2|110000|350000|1800000|800000 / 3|115000|300000|1869000|850000",
    "? debts",
  ],
  [
    "an English table",
    "Unit No.|Floor|Bedrooms|Floor area (sqm)|Year built|Price per sqm|Valuation date|Market value (NIS) / 1|G|3|104|1998|19798|2026-11-01|2059000 / 2|1|2|92|1998|19565|2026-11-01|1800000 / Grand Total|||196||||3859000",
    "Unit 1=2059000; Unit 2=1800000",
  ],
  [
    "headers from a database",
    "property_name,area_sqm,appraised_value / Flat 1,104,2059000 / Flat 2,92,1800000 / Flat 3,98,1869000".replaceAll(
      ",",
      "|",
    ),
    FLATS,
  ],
  [
    "a header of two rows",
    'דירה|שטח||שווי| / |בנוי|מרפסת|למ"ר|סה"כ / 1|104|12|19798|2059000 / 2|92|10|19565|1800000 / 3|98|12|19071|1869000',
    THREE,
  ],
  [
    "a header whose names are in its second row",
    'פרטי הנכס||הערכת השמאי| / דירה|קומה|למ"ר|כולל / 1|1|19798|2059000 / 2|2|19565|1800000 / 3|3|19071|1869000',
    THREE,
  ],
  ["a row of units", 'דירה|שטח|שווי / |מ"ר|אלפי ש"ח / 1|104|2059 / 2|92|1800 / 3|98|1869', THREE],
  ["a unit alone under the header", "דירה|שווי / |(באלפי ₪) / 1|2059 / 2|1800 / 3|1869", THREE],
  ["thousands as an abbreviation", 'דירה|שווי באש"ח / 1|2,059 / 2|1,800 / 3|1,869 / סה"כ|5,728', THREE],
  ["thousands in a footnote", 'דירה|שווי / 1|2059 / 2|1800 / 3|1869 / * כל הסכומים באלפי ש"ח', THREE],
  ["thousands with points", "Flat|Value (NIS '000) / 1|2.059,0 / 2|1.800,0 / 3|1.869,0", FLATS],
  ["millions", 'דירה|שווי (מיליוני ש"ח) / 1|2.059 / 2|1.8 / 3|1.869', THREE],
  ["millions with decimal commas", "Flat|Value (₪M) / 1|2,059 / 2|1,8 / 3|1,869", FLATS],
  ["a title that quotes the total", 'שומה בסך 5.7 מיליון ש"ח / דירה|שווי / 1|2059000 / 2|1800000 / 3|1869000', THREE],
  ["units in the cells", "דירה|שווי / 1|2.059 מיליון / 2|כ-1,800,000 ₪ / 3|1,869 אלף*", THREE],
  ["agorot", "דירה|שווי / 1|2059000.4 / 2|1799999.5 / 3|1869000", THREE],
  [
    "sections with subtotals",
    'דירה|קומה|שווי / בניין א / 1|1|2059000 / 2|2|1800000 / סה"כ בניין א||3859000 /  / בניין ב / 3|1|1869000 / סה"כ בניין ב||1869000 / סה"כ כללי||5728000',
    THREE,
  ],
  [
    "numbers that start again in each section",
    "דירה|שווי / בניין א / 1|2059000 / 2|1800000 / בניין ב / 1|1869000",
    "בניין א, דירה 1=2059000; בניין א, דירה 2=1800000; בניין ב, דירה 1=1869000",
  ],
  [
    "a header under each heading",
    "הרצל 12 / דירה|שווי / 1|2059000 / 2|1800000 /  / ביאליק 5 / דירה|שווי / 1|1869000",
    "הרצל 12, דירה 1=2059000; הרצל 12, דירה 2=1800000; ביאליק 5, דירה 1=1869000",
  ],
  [
    "a column of buildings",
    "בניין|דירה|שווי / א|1|2059000 / |2|1800000 / ב|1|1869000",
    "בניין א, דירה 1=2059000; בניין א, דירה 2=1800000; בניין ב, דירה 1=1869000",
  ],
  [
    "addresses",
    "מס'|כתובת|עיר|שווי / 1|הרצל 12|חיפה|2059000 / 2|ביאליק 5|חולון|1800000",
    "הרצל 12=2059000; ביאליק 5=1800000",
  ],
  [
    "addresses and apartment numbers",
    "כתובת|מס' דירה|שווי / הרצל 12|3|2059000 / ביאליק 5|7|1800000",
    "הרצל 12, דירה 3=2059000; ביאליק 5, דירה 7=1800000",
  ],
  [
    "owners' names beside the apartments",
    "שם הבעלים|דירה|שווי / כהן|1|2059000 / לוי|2|1800000 / מזרחי|3|1869000",
    THREE,
  ],
  [
    "sub-parcels alone",
    "גוש|חלקה|תת חלקה|שווי / 6638|14|1|2059000 / 6638|14|2|1800000",
    "תת חלקה 1=2059000; תת חלקה 2=1800000",
  ],
  [
    "descriptions that repeat",
    "מס'|תיאור|שווי / 1|דירת 4 חדרים|2059000 / 2|דירת 4 חדרים|1800000",
    "דירת 4 חדרים (1)=2059000; דירת 4 חדרים (2)=1800000",
  ],
  [
    "subtotals in the headings",
    "נכס|שווי / בניין א|3859000 / דירה 1|2059000 / דירה 2|1800000 / Total|3859000",
    "דירה 1=2059000; דירה 2=1800000",
  ],
  ["a total on top", 'דירה|שווי / סה"כ|5728000 / 1|2059000 / 2|1800000 / 3|1869000', THREE],
  ["a total with no label", "דירה|שווי / 1|2059000 / 2|1800000 / 3|1869000 / |5728000", THREE],
  [
    "a total, its rounding and an average",
    'דירה|שווי / 1|2059000 / 2|1800000 / 3|1869000 / סך הכל|5728000 / סה"כ במעוגל|5730000 / ממוצע לדירה|1909333',
    THREE,
  ],
  ["a total that is called the value", "דירה|שווי / 1|2059000 / 2|1800000 / 3|1869000 / שווי העיזבון|5728000", THREE],
  ["the word total in a note", 'דירה|שווי|הערות / 1|2059000|סה"כ 2 חניות / 2|1800000| / 3|1869000|', THREE],
  [
    "an apartment worth the two before it",
    "דירה|שווי / 1|1000000 / 2|1000000 / 3|2000000",
    "דירה 1=1000000; דירה 2=1000000; דירה 3=2000000",
  ],
  [
    "parts and their sum",
    'דירה|שווי דירה|שווי חניה|סה"כ שווי / 1|1959000|100000|2059000 / 2|1800000||1800000 / 3|1769000|100000|1869000',
    THREE,
  ],
  [
    "the same values in dollars too",
    "דירה|שווי ($)|שווי (₪) / 1|556486|2059000 / 2|486486|1800000 / 3|505135|1869000",
    THREE,
  ],
  [
    "parking and storage",
    "נכס|שווי / דירה 1|2059000 / דירה 2|1800000 / חניה 7|80000 / מחסן|25000",
    "דירה 1=2059000; דירה 2=1800000; חניה 7=80000; מחסן=25000",
  ],
  ["two blocks side by side", "דירה|שווי||דירה|שווי / 1|2059000||3|1869000 / 2|1800000|||", THREE],
  ["a column for each apartment", "דירה|1|2|3 / שטח|104|92|98 / שווי|2059000|1800000|1869000", THREE],
  [
    "comparable sales above",
    "עסקאות השוואה / כתובת|תאריך עסקה|מחיר / הרצל 3|01/02/2026|2100000 / הרצל 9|01/03/2026|1750000 /  / דירה|שטח|שווי / 1|104|2059000 / 2|92|1800000 / 3|98|1869000",
    THREE,
  ],
  ["a margin of empty rows and columns", " /  / ||דירה|שווי /  / ||1|2059000 /  / ||2|1800000 / ||3|1869000", THREE],

  [
    "values before and after VAT",
    'דירה|שווי לפני מע"מ|שווי כולל מע"מ / 1|1744915|2059000 / 2|1525424|1800000',
    "? column",
  ],
  [
    "plots",
    "נכס|שווי / גוש 6638 חלקה 14|2059000 / גוש 7104 חלקה 3|1800000",
    "גוש 6638 חלקה 14=2059000; גוש 7104 חלקה 3=1800000",
  ],
  [
    "streets that sound like statistics",
    "Address|Value / Max Nordau|2059000 / Herzl|1800000",
    "Max Nordau=2059000; Herzl=1800000",
  ],
  ["a floor for each apartment", "קומה|שווי / 1|2059000 / 2|1800000", "קומה 1=2059000; קומה 2=1800000"],
  ["streets as headings", "דירה|שווי / רחוב הרצל 12 / 1|2059000 / 2|1800000 / שדרות ביאליק 5 / 3|1869000", THREE],
  [
    "a title with a date beside it",
    "טבלת שווי||תאריך: 1.11.2026 / דירה|קומה|מחיר / 1|1|2059000 / 2|2|1800000 / 3|3|1869000",
    THREE,
  ],
  ["capitals, and numbers with a point", "FLAT|VALUE / 1.0|2059000.0 / 2.0|1800000.0 / 3.0|1869000.0", FLATS],
  ["a column of currency signs", "דירה|שווי| / 1|2059000|₪ / 2|1800000|₪ / 3|1869000|₪", THREE],
  [
    "kinds that share numbers",
    "סוג|מספר|שווי / דירה|1|2059000 / דירה|2|1800000 / חנות|1|900000",
    "דירה 1=2059000; דירה 2=1800000; חנות 1=900000",
  ],
  ["a column that says dollars", "דירה|שווי|מטבע / 1|559000|USD / 2|480000|USD", "? currency"],
  ["a last row larger than all the others", "דירה|שווי / 1|2059000 / 2|1800000 / 3|1869000 / ביחד|8615000", "? row-5"],
  [
    "a building that may be a property",
    "נכס|שווי / הרצל 3|2059000 / בניין ברחוב יפו| / ביאליק 5|1869000",
    "? headings",
  ],
  ["francs", "Flat|Value (CHF) / 1|559000 / 2|480000", "? currency"],
  ["a row of dashes", "דירה|שווי / -|- / 1|2059000 / 2|1800000 / 3|1869000", THREE],
  ["exponents that show every digit", "דירה|שווי / 1|2.059000E+06 / 2|1.800000E+06 / 3|1.869000E+06", THREE],
  ["an exponent that lost digits", "דירה|שווי / 1|2.06E+06 / 2|1800000", "! row-unreadable@2"],
  ["a value for each year", "דירה|שווי 2025|שווי 2026 / 1|1900000|2059000 / 2|1700000|1800000", "? column"],
  ["two unnamed columns of values", "דירה 1|1900000|2059000 / דירה 2|1700000|1800000", "? column"],
  ["parts with no sum", "דירה|שווי דירה|שווי חניה / 1|1959000|90000 / 2|1800000|80000", "? column"],
  ["purchase prices alone", "דירה|מחיר רכישה / 1|900000 / 2|800000", "? column"],
  ["small values with no unit", "דירה|שווי / 1|2059 / 2|1800", "? unit"],
  ["full values under a title of thousands", 'באלפי ש"ח / דירה|שווי / 1|2059000 / 2|1800000', "? unit"],
  ["dollars", "Flat|Value (USD) / 1|559000 / 2|480000", "? currency"],
  ["dollars in the title", "הערכים בדולרים / דירה|שווי / 1|559000 / 2|480000", "? currency"],
  ["a wrong subtotal", 'דירה|שווי / 1|2059000 / 2|1800000 / סה"כ|3959000 / 3|1869000', "? total-4"],
  ["a wrong total in a sentence", 'דירה|שווי / 1|2059000 / 2|1800000 / סה"כ שווי הנכסים: 5,728,000 ₪', "? total-4"],
  ["a figure after the total", 'דירה|שווי / 1|2059000 / 2|1800000 / סה"כ|3859000 / לכל יורש|1286333', "? row-5"],
  ["a last row that sums the others", "דירה|שווי / 1|2059000 / 2|1800000 / Итого|3859000", "? row-4"],
  ["one value in thousands", "דירה|שווי / 1|2059000 / 2|1800 / 3|1869000", "? outliers"],
  ["a name that may be a heading", "נכס|שווי / הרצל|2059000 / סבתא רחל| / ביאליק|1869000", "? headings"],

  ["a blank value", "דירה|קומה|שווי / 1|1|2059000 / 2|2| / 3|3|1869000", "! row-blank@3"],
  ["a blank last value", "דירה|שווי / 1|2059000 / 2|1800000 / 3|", "! row-blank@4"],
  ["a blank first value and no header", "דירה 1| / דירה 2|1800000 / דירה 3|1869000", "! row-blank@1"],
  ["words for a value", "נכס|שווי / דירה 1|2059000 / חנות|טרם נקבע שווי / מחסן|50000", "! row-unreadable@3"],
  ["words for the last value", "נכס|שווי / דירה 1|2059000 / הנכס בחיפה|הערכה תימסר בהמשך", "! row-unreadable@3"],
  ["ranges", "דירה|שווי / 1|2,000,000-2,100,000 / 2|1.8 עד 1.9 מיליון / 3|1869000", "! row-range@2 row-range@3"],
  [
    "a zero and a debt",
    "נכס|שווי / דירה 1|2059000 / דירה 2|0 / דירה 3|-300000",
    "! row-not-positive@3 row-not-positive@4",
  ],
  ["a repeated name", "מס'|דירה|קומה|שווי / 1|דירה 1|1|2059000 / 2|דירה 1|2|1800000", "! row-repeated@3"],
  ["two scenarios", "דירה|שווי / מצב קיים / 1|1059000 /  / מצב חדש / 1|2059000", "! row-repeated@6"],
  ["a value with no name", "דירה|שווי / 1|2059000 / |1800000 / 3|1869000", "! row-no-name@3"],
  [
    "a value in the wrong column",
    "דירה|שווי|הערות / 1|2059000| / 2||1800000 / 3|1869000|מרפסת / 4|1434000|גינה",
    "! row-blank@3",
  ],
  ["mixed currencies", "דירה|שווי / 1|2059000 / 2|$480,000", "! row-currency@3"],
  ["only a price per metre", 'דירה|שטח|מחיר למ"ר / 1|104|19798 / 2|92|19565', "! no-table"],
  ["an amount past the limit", "דירה|שווי / 1|100000000001 / 2|1800000", "! row-too-large@2"],
  ["a name past the limit", `דירה|שווי / ${"א".repeat(101)}|2059000 / ב|1800000`, "! row-long-name@2"],
];

const quoted = (cell) => (/[",]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
const typed = (cell) => (cell === "" ? null : /^-?\d+(\.\d+)?$/.test(cell) ? Number(cell) : cell);

describe("a table is read right, or raises a question or a problem by row", () => {
  it.each(LAYOUTS)("%s", async (_, layout, expected) => {
    const rows = layout.split(" / ").map((row) => row.split("|").map((cell) => cell.trim()));
    const width = Math.max(...rows.map(({ length }) => length));
    const padded = rows.map((row) => Array.from({ length: width }, (_, at) => row[at] ?? ""));
    const files = {
      xlsx: workbook({ Sheet1: rows.map((row) => row.map(typed)) }),
      csv: Buffer.from(padded.map((row) => row.map(quoted).join(",")).join("\r\n")),
      semicolons: Buffer.from(rows.map((row) => row.join(";")).join("\n")),
    };
    for (const [kind, bytes] of Object.entries(files)) expect(outline(await read(bytes)), kind).toBe(expected);
  });
});
