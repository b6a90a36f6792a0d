import fc from "fast-check";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { read } from "../intake/sources.js";
import { chromiumPath } from "../support/chromium.js";

const LAYOUTS = 120;
const oneOf = fc.constantFrom;
const digits = (amount) => Math.round(amount).toLocaleString("en-US");

const flat = fc.record({
  street: oneOf("הרצל", "שדרות ירושלים", "דרך מנחם בגין", "הרב קוק"),
  city: oneOf("חולון", "פתח תקווה", "תל אביב-יפו"),
  about: oneOf("", "חנות", "דירת 4 חדרים", "דירת גן עם חצר, מחסן ושתי חניות, זקוקה לשיפוץ יסודי"),
  area: fc.integer({ min: 60, max: 140 }),
  value: fc.integer({ min: 180, max: 580 }).map((steps) => steps * 5_000),
});
const layout = fc.record({
  flats: oneOf(2, 3, 8, 20, 40).chain((count) => fc.array(flat, { minLength: count, maxLength: count })),
  extras: fc.subarray(["מס'", "תיאור", 'שטח במ"ר', 'שווי למ"ר']),
  heading: oneOf("שווי", 'שווי שוק בש"ח'),
  sign: oneOf("", " ₪"),
  hasTotal: fc.boolean(),
  font: oneOf("11px/1.1", "13px/1.5", "16px/1.2", "16px/1.8"),
  width: oneOf(55, 75, 100),
  padding: oneOf("1px 8px", "3px 5px", "3px 12px", "8px"),
  across: oneOf("right", "center"),
  down: oneOf("top", "middle", "bottom"),
  rule: oneOf(0, 1),
});

const nameOf = ({ street, city }, at) => `${street} ${at + 101}, ${city}`;

function pageOf({ flats, extras, heading, sign, hasTotal, font, width, padding, across, down, rule }) {
  const columns = Object.entries({
    "מס'": (_, at) => at + 1,
    כתובת: nameOf,
    תיאור: ({ about }) => about,
    'שטח במ"ר': ({ area }) => area,
    'שווי למ"ר': ({ area, value }) => digits(value / area),
    [heading]: ({ value }) => digits(value) + sign,
  }).filter(([label]) => ["כתובת", heading, ...extras].includes(label));
  const rows = flats.map((each, at) => `<tr>${columns.map(([, cell]) => `<td>${cell(each, at)}`).join("")}`);
  const sum = digits(flats.reduce((sofar, { value }) => sofar + value, 0));
  const total = hasTotal ? `<tr><td>סה"כ${"<td>".repeat(columns.length - 1)}${sum}` : "";
  return `<style>body, table { font: ${font} sans-serif } table { border-collapse: collapse; width: ${width}% }
    td, th { padding: ${padding}; text-align: ${across}; vertical-align: ${down}; border: ${rule}px solid }</style>
    <body dir="rtl"><h3>שמאות מקרקעין</h3><p>להלן ריכוז שווי הנכסים:</p>
    <table><thead><tr>${columns.map(([label]) => `<th>${label}`).join("")}</thead>${rows.join("")}${total}</table>
    <p>הריני מצהיר כי אין לי עניין אישי בנכסים.</p>`;
}

test("a table printed to PDF never gives other values, however its cells wrap, and mostly reads exactly", async () => {
  const browser = await chromium.launch({ executablePath: chromiumPath() });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  let exact = 0;
  for (const each of fc.sample(layout, { seed: 14, numRuns: LAYOUTS, unbiased: true })) {
    await page.setContent(pageOf(each));
    const margin = { top: 50, bottom: 50, left: 40, right: 40 };
    const { properties } = await read(await page.pdf({ format: "A4", margin }));
    if (!properties) continue;
    expect(
      properties.map(({ appraisal }) => appraisal),
      pageOf(each),
    ).toEqual(each.flats.map(({ value }) => value));
    if (properties.every(({ name }, at) => name === nameOf(each.flats[at], at))) exact++;
  }
  console.log(`${exact} of ${LAYOUTS} layouts read with every name exact`);
  expect(exact / LAYOUTS).toBeGreaterThan(0.9);
}, 240_000);
