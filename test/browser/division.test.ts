import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { DESKTOP, visit } from "./browser.js";
import { startHaluka } from "./haluka.js";
import { ownerAt } from "./private-page.js";

const APPRAISAL = fileURLToPath(new URL("../fixtures/appraisals/appraiser.xlsx", import.meta.url));
const FAMILY = ["מרים", "יוסי", "דנה", "אבי", "רחל"];
const RESULT = /מי מקבל מה[^•]*•.*מי משלם למי/s;

/** A message's text without its invisible direction marks. */
const read = async (message) => (await message.locator(".text").innerText()).replace(/[\u200f\u2066-\u2069]/g, "");

function assignments(text) {
  return [...text.matchAll(/^• ([^:\n]+): \D*(\d) · (לתשלום|לקבלה) ([\d,]+)/gm)].map(
    ([, owner, property, side, amount]) => ({
      owner,
      property: Number(property),
      payment: Number(amount.replaceAll(",", "")) * (side === "לתשלום" ? 1 : -1),
    }),
  );
}

test("a family on a phone completes a division by taps and one upload", async () => {
  const { page, botSays, tap, become, openGroup, openDm, choose, overflows, screenshot } = await visit(
    await startHaluka(),
  );
  await tap("התחלת חלוקה");
  await tap("העלאת שומה");
  await botSays("שלחו את השומה");
  await choose(APPRAISAL);
  await screenshot("division-upload");
  await page.click("#send");
  await tap("לפרסם בקבוצה");
  await botSays("פורסם בלוח");
  await openGroup();
  await botSays("2,059,000");
  await screenshot("division-board");

  for (const name of FAMILY) {
    await become(name);
    await tap("אני מהבעלים");
    await botSays("אתם ברשימת הבעלים");
    await openGroup();
  }
  await become("מרים");
  await tap("פתיחת שלב ההערכות");
  await botSays("שלב ההערכות נפתח");

  // Each owner raises a different apartment, so that is the one he must get.
  const wanted = [3, 1, 5, 2, 4];
  await openDm();
  for (const [index, name] of FAMILY.entries()) {
    await become(name);
    const raises = page.getByRole("button", { name: "+5%" });
    await raises.nth(wanted[index] - 1).click();
    await page.getByRole("button", { name: "איזון" }).waitFor();
    await screenshot("division-draft");
    await tap("איזון");
    // The draft's buttons move when it is redrawn, and a click at that moment is lost.
    await page.getByRole("button", { name: "איזון" }).waitFor({ state: "detached" });
    await tap("🔒 נעילה");
    await tap("כן, לנעול");
    await botSays("הנעילה נשמרה");
  }

  await botSays("התוצאה שלכם");
  await page.locator(".bot .picture").waitFor({ timeout: 60_000 });
  await screenshot("division-chart");
  await openGroup();
  const lots = assignments(await read(await botSays(RESULT)));
  expect(lots.map(({ owner, property }) => [owner, property])).toEqual(FAMILY.map((name, at) => [name, wanted[at]]));
  expect(lots.reduce((sum, { payment }) => sum + payment, 0)).toBe(0);

  await tap("דוח החלוקה");
  const report = page.locator(".bot .document", { hasText: ".pdf" });
  await report.waitFor({ timeout: 60_000 });
  const [download] = await Promise.all([page.waitForEvent("download"), report.click()]);
  expect(readFileSync(await download.path(), "latin1")).toMatch(/^%PDF/);
  await screenshot("division-report");
  expect(await overflows()).toBe(false);
}, 240_000);

test("one click sends the sample appraisal, and one more plays a division to its result", async () => {
  const { page, botSays, openDm, screenshot } = await visit(await startHaluka(), DESKTOP);
  await page.click("#sample-appraisal");
  await botSays("8,700,000");
  await page.click("#play");
  await page.click("#hurry");
  await page.locator("#narration", { hasText: "זו התוצאה" }).waitFor({ timeout: 90_000 });
  const lots = assignments(await read(await botSays(RESULT)));
  expect(lots.map(({ property }) => property)).toEqual([4, 1, 2, 3, 5]);
  const card = page.locator(".bot .picture img");
  await card.waitFor({ timeout: 60_000 });
  await expect.poll(() => card.evaluate((image) => image.naturalWidth), { timeout: 10_000 }).toBeGreaterThan(0);
  await card.scrollIntoViewIfNeeded();
  await screenshot("sample-result");
  expect(await read(await botSays(RESULT))).toContain("בשם סבתא לאה: נעילה בקישור אישי");
  expect(await page.locator("#messages").innerText()).not.toContain("1,648,000");
  await openDm();
  await botSays("1,648,000");
  await botSays("לא הייתם מתחלפים");

  // Her link was sent to this DM, and no longer opens here.
  const phone = ownerAt(page.frameLocator("#phone iframe"));
  await page.locator(".message a", { hasText: /#\w{32}/ }).click();
  await phone.reads("הקישור הזה כבר הופעל");
  await page.click("#grandmother");
  await phone.reads("קיבלתם: דירה 5");
  await screenshot("sample-grandmother");
}, 240_000);

test("on a phone, the playground opens the Mini App and the grandmother's link in a frame", async () => {
  const { page, botSays, tap, write, become, openGroup, openDm, overflows, screenshot } = await visit(
    await startHaluka(),
  );
  const phone = ownerAt(page.frameLocator("#phone iframe"));
  await page.click("#grandmother");
  await page.getByText("עוד לא הגיע קישור אישי").waitFor();
  await openGroup();
  await page.click("#sample-appraisal");
  await botSays("8,700,000");
  await tap("אני מהבעלים");
  await botSays("אתם ברשימת הבעלים");
  await openGroup();
  await tap("בעלים בלי טלגרם");
  await screenshot("link-panel", await botSays("כדי להוסיף בעלים"));
  await write("/link סבתא לאה");
  await screenshot("link-board", await botSays("שעוד לא הופעל"));
  await tap("פתיחת שלב ההערכות");
  await openDm();
  await screenshot("link-invitation", await botSays("אל תפעילו את הקישור"));
  await screenshot("link-relay", await botSays("בבקשה העבירו"));
  await screenshot("link-draft", await botSays("כמה שווה לכם כל נכס?"));

  await tap("לעריכה בדף");
  await phone.reads("הדף האישי של מרים");
  await screenshot("playground-mini-app");
  await phone.tap("לבדיקה ונעילה");
  await phone.tap("כן, לנעול");
  await phone.reads("נעולה");
  await become("סבתא לאה");
  await phone.tap("כן, אני");
  await phone.tap("לבדיקה ונעילה");
  await phone.tap("כן, לנעול");
  await phone.reads("התוצאה שלכם");
  expect(await overflows()).toBe(false);
}, 240_000);

test("in English the sample is English throughout", async () => {
  const { page, openDm, screenshot } = await visit(await startHaluka(), DESKTOP);
  await page.click("#language");
  await page.getByRole("button", { name: "Full demo" }).click();
  await page.click("#hurry");
  await page.locator("#narration", { hasText: "Here is the result" }).waitFor({ timeout: 90_000 });
  const lastText = () => page.locator(".bot .text").last().innerText();
  expect(await lastText()).toMatch(/^[^א-ת]*Father's apartments[^א-ת]*$/);
  await openDm();
  await screenshot("sample-english");
  expect(await lastText()).toMatch(/^[^א-ת]*Miriam[^א-ת]*$/);
});

test("hostile names stay text in the page and in the bot's messages", async () => {
  const { page, botSays, tap, write, choose, addPerson, openGroup, overflows, screenshot } = await visit(
    await startHaluka(),
  );
  const name = "<img src onerror=f()><b>$&";
  const property = "<script>alert(2)</script>&amp;";
  await addPerson(name);
  await write("/new <i>כותרת</i>");
  await botSays("<i>כותרת</i>");
  await choose({
    name: "<svg onload=alert(3)>.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(`נכס,שווי\n${property},2000000\n${"W".repeat(100)},1500000\n`),
  });
  await write("/appraise");
  await botSays(property);
  await tap("אני מהבעלים");
  await botSays("אתם ברשימת הבעלים");
  await openGroup();
  expect(await read(await botSays(property))).toContain(name);
  await screenshot("hostile-names");
  expect(await page.locator(".document").innerText()).toContain("<svg onload=alert(3)>.csv");
  expect(await page.locator("[onerror], [onload], body script").count()).toBe(0);
  expect(await overflows()).toBe(false);
});
