import { chromium } from "playwright-core";
import { chromiumPath } from "../support/chromium.js";

const PAGES = 100;
const PROSE = "הדירה נמצאת בקומה השלישית בבניין בן 8 קומות, ושטחה הרשום 94 מ״ר. הסביבה שקטה, והפיתוח בה מלא. ";
const SALE = "<tr><td>הגפן 3<td>12/03/2025<td>4<td>96<td>2,180,000";
const PAGE = `<section style="break-after: page"><canvas width="180" height="175"></canvas><p>${PROSE.repeat(22)}</p>
  <h3>עסקאות להשוואה</h3><table width="100%"><tr><th>כתובת<th>תאריך<th>חדרים<th>שטח<th>מחיר${SALE.repeat(6)}</table></section>`;
const CLOSING = "<h3>השומה</h3><p>לאור האמור, שווי הנכס הוא 2,350,000 ₪ (שני מיליון שלוש מאות וחמישים אלף שקלים).</p>";

/** One flat's report of 100 full pages and almost 10 MB, printed by Chromium. Each page has a photo's worth of noise. */
export async function longReport() {
  const browser = await chromium.launch({ executablePath: chromiumPath() });
  const page = await browser.newPage();
  await page.setContent(`<body dir="rtl"><p>חוות דעת: דירה ברחוב הדקל 8, חולון</p>${PAGE.repeat(PAGES - 1)}${CLOSING}`);
  await page.evaluate(() => {
    for (const canvas of document.querySelectorAll("canvas")) {
      const noise = new ImageData(canvas.width, canvas.height);
      noise.data.set(noise.data.map((_, at) => (at % 4 === 3 ? 255 : Math.random() * 256)));
      canvas.getContext("2d").putImageData(noise, 0, 0);
    }
  });
  const bytes = await page.pdf({ format: "A4" });
  await browser.close();
  return bytes;
}
