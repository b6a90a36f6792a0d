import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { plain } from "../support/member.js";
import { visit } from "./browser.js";
import { startHaluka } from "./haluka.js";

// Families with real troubles, on a phone. With SCREENSHOTS these also make the guides' pictures.

async function gather(appraisal, names) {
  const phone = await visit(await startHaluka());
  const { page, tap, botSays, write, become, openGroup, openDm, screenshot } = phone;
  const lastText = async () => plain(await page.locator(".message.bot .text").last().innerText());
  const shows = (pattern) => expect.poll(lastText, { timeout: 20_000 }).toMatch(pattern);
  await tap("התחלת חלוקה");
  await tap("העלאת שומה");
  await botSays("שלחו את השומה");
  if (appraisal.report) {
    await phone.choose(appraisal.report);
    await page.click("#send");
  } else await write(appraisal);
  return {
    ...phone,
    shows,
    async join() {
      await tap("לפרסם בקבוצה");
      await botSays("פורסם בלוח");
      for (const name of names) {
        await openGroup();
        await become(name);
        await tap("אני מהבעלים");
        await botSays("אתם ברשימת הבעלים");
      }
      await openGroup();
      await become(names[0]);
    },
    async open() {
      await tap("פתיחת שלב ההערכות");
      await botSays("שלב ההערכות נפתח");
      await openDm();
    },
    async seal(picture?) {
      await shows(/בדיקה אחרונה/);
      if (picture) await screenshot(picture, await botSays("בדיקה אחרונה"));
      await tap("כן, לנעול");
      await botSays("הנעילה נשמרה");
    },
  };
}

test("a widow keeps her home, and nobody is asked for money that he lacks", async () => {
  const appraisal =
    "הבית של אמא 3,800,000\nדירה בתל אביב 2,900,000\nדירה בחיפה 1,400,000\nמשכנתא 400,000\nדירה בבאר שבע 850,000";
  const { page, tap, write, become, botSays, openGroup, shows, join, open, seal, screenshot, overflows } = await gather(
    appraisal,
    ["מרים", "יוסי", "דנה", "אבי"],
  );
  await tap(/על .דירה בחיפה/);
  await screenshot("appraisal", await botSays("דירה בבאר שבע"));
  await join();
  await write("/shares 1/2 1/6 1/6 1/6");
  for (const label of ["נשאר אצל…", "הבית של אמא", /^מרים$/, "סיום", "כסף בלבד"]) await tap(label);
  await page.locator("#alert button").click();
  await screenshot("board", await botSays(/מרים.*כסף בלבד/));
  await tap(/^תנאים$/);
  await screenshot("terms", await botSays("תנאי החלוקה"));
  await open();
  await seal("widow-seal");

  await become("יוסי");
  await write("הדירה בחיפה שווה לי מיליון וחצי");
  await shows(/גבוה מהשומה/);
  await tap("איזון");
  await shows(/מאוזן/);
  await screenshot("draft", await botSays("מאוזן"));
  await tap("🔒 נעילה");
  await screenshot("seal", await botSays("תוכלו באמת לגייס"));
  await tap("לא, זה יותר מדי");
  await shows(/כמה אפשר לשלם לכל היותר/);
  await write("200 אלף");
  await seal("limit");
  for (const name of ["דנה", "אבי"]) {
    await become(name);
    await write("אני יכולה לשלם עד 100,000");
    await seal();
  }

  await become("יוסי");
  await screenshot("own-result", await botSays("התוצאה שלכם"));
  await screenshot("why", await botSays("למה חולק כך"));
  await openGroup();
  const result = await botSays("נשאר בבעלות משותפת, או יימכר");
  await screenshot("group-result", result);
  expect(await result.innerText()).not.toContain("לתשלום");
  expect(await overflows()).toBe(false);
}, 240_000);

test("one of two siblings buys the other out of their one flat", async () => {
  const { tap, become, botSays, openGroup, shows, join, open, seal, screenshot } = await gather(
    "הדירה בחולון 2,000,000",
    ["מרים", "יוסי"],
  );
  await join();
  await open();
  await screenshot("one-flat", await botSays("תרצו לקנות"));
  await tap("לא מעוניינים");
  await shows(/בחולון: לא מעוניינים/);
  await tap("🔒 נעילה");
  await seal();
  await become("יוסי");
  await tap("🔒 נעילה");
  await seal();
  await openGroup();
  expect(await (await botSays("מי משלם למי\n")).innerText()).toMatch(/לקבלה 1,000,000/);
}, 240_000);

test("a divorcing couple divides a mortgaged flat, a car and their savings", async () => {
  const appraisal = "דירה ברעננה 2,400,000 משכנתא 800,000\nרכב 90,000\nחסכונות בבנק 200,000";
  const { tap, write, become, botSays, openGroup, shows, join, open, seal, screenshot } = await gather(appraisal, [
    "מרים",
    "יוסי",
  ]);
  await tap("כן, זה כסף לחלוקה");
  await tap(/על .דירה ברעננה/);
  await join();
  await open();
  await write("הדירה שווה לי 2.6 מיליון");
  await shows(/2,600,000/);
  await tap(/לא מעוניינים: .רכב/);
  await shows(/רכב: לא מעוניינים/);
  await screenshot("couple-draft", await botSays("תרצו לקנות"));
  await write("אני יכולה לשלם עד 800 אלף");
  await seal("couple-seal");
  await become("יוסי");
  await tap(/לא מעוניינים: .דירה/);
  await shows(/ברעננה: לא מעוניינים/);
  await write("סיימתי");
  await seal();
  await openGroup();
  const result = await botSays("מי משלם למי\n");
  await screenshot("couple-result", result);
  expect(await result.innerText()).toMatch(/מרים.*דירה ברעננה.*לתשלום 727,500.*\n.*יוסי.*רכב.*לקבלה 727,500/);
}, 240_000);

test("an appraiser's own PDF of one flat goes from upload to result", async () => {
  const report = fileURLToPath(new URL("../fixtures/misread/pdf-one-flat-report.pdf", import.meta.url));
  const { tap, write, become, botSays, openGroup, shows, join, open, seal, screenshot } = await gather({ report }, [
    "מרים",
    "דנה",
  ]);
  await shows(/הדקל 8, חולון: 2,350,000 ₪\nעמוד 3/);
  await screenshot("pdf-preview", await botSays("עמוד 3"));
  await join();
  await open();
  await write("/bid 2,400,000");
  await shows(/2,400,000/);
  await tap("🔒 נעילה");
  await seal();
  await become("דנה");
  await tap("לא מעוניינים");
  await shows(/חולון: לא מעוניינים/);
  await tap("🔒 נעילה");
  await seal();
  await openGroup();
  expect(await (await botSays("מי משלם למי\n")).innerText()).toMatch(/הדקל 8.*לתשלום 1,200,000/);
});
