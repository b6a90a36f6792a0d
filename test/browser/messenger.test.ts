import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { playgroundWithSmallBot } from "../playground/small-bot.js";
import { DESKTOP, visit } from "./browser.js";

const open = async (viewport = undefined) => visit((await playgroundWithSmallBot()).pageUrl, viewport);

test("buttons bring toasts, alerts, a start link and an edit in place", async () => {
  const { page, botSays, tap, become, openGroup, screenshot } = await open();
  await become("דנה");
  await tap("הודעה קופצת");
  await page.locator("#toast", { hasText: "שלום דנה" }).waitFor();
  await screenshot("messenger-toast");
  await tap("התראה");
  await page.locator("dialog[open]", { hasText: "זהירות" }).getByRole("button").click();
  await tap("הצטרפות");
  await botSays("שמעתי: /start abc");
  expect(await page.locator("#dm-tab[aria-pressed=true]").innerText()).toContain("דנה");
  await openGroup();
  await tap("עריכה של ההודעה");
  await botSays("נערך");
  expect([await page.locator(".message").count(), await page.locator(".keyboard").count()]).toEqual([1, 0]);
});

test("each line follows its first strong character, long labels are cut and quotes expand", async () => {
  const { page, botSays, overflows } = await open();
  const message = await botSays("Latin first");
  const gaps = await message.locator(".text").evaluate((text) => {
    const latin = new Range();
    latin.setStart(text.childNodes[1], 1);
    latin.setEnd(text.childNodes[1], 6);
    const box = text.getBoundingClientRect();
    const hebrew = text.querySelector("b").getBoundingClientRect();
    return [latin.getBoundingClientRect().left - box.left, box.right - hebrew.right].map(Math.abs);
  });
  expect(Math.max(...gaps)).toBeLessThan(1);
  const label = page.locator(".keyboard span", { hasText: "ארוכה" });
  expect(await label.evaluate((node) => node.scrollWidth > node.clientWidth)).toBe(true);
  const quote = message.locator("blockquote");
  const folded = await quote.boundingBox();
  await quote.click();
  expect((await quote.boundingBox()).height).toBeGreaterThan(folded.height);
  expect(await overflows()).toBe(false);
});

test("commands can be tapped or picked, and pictures enlarge", async () => {
  const { page, botSays, screenshot } = await open(DESKTOP);
  await page.getByRole("link", { name: "/help" }).click();
  await botSays("שמעתי: /help@haluka_bot");
  await page.click("#commands");
  await screenshot("messenger-menu");
  await page.locator("#menu button", { hasText: "תמונה" }).click();
  await page.click(".picture");
  await expect.poll(async () => (await page.locator("#viewer-picture").boundingBox()).height).toBeGreaterThan(600);
  await screenshot("messenger-picture");
  expect(await page.locator("#viewer-picture").evaluate((image) => image.naturalWidth)).toBe(900);
});

test("in the group the bot hears replies and edits, and the visitor is told when it hears nothing", async () => {
  const { page, botSays, write, screenshot } = await open();
  await write("סתם דיבורים");
  await page.locator("#toast", { hasText: "הבוט לא ראה" }).waitFor();
  await write("/ask");
  await page.locator(".note", { hasText: "מה השם?" }).waitFor();
  await screenshot("messenger-reply");
  await write("לוי");
  await botSays("שמעתי: לוי");
  await page.locator(".mine").last().getByRole("button", { name: "עריכה" }).click();
  await write("כהן");
  await botSays("תוקן: כהן");
  await (await botSays("Latin first")).getByRole("button", { name: "השב" }).click();
  await write("תודה");
  await botSays("שמעתי: תודה");
  expect(await page.locator(".bot", { hasText: "סתם דיבורים" }).count()).toBe(0);
});

test("a file goes up with its caption and comes back down unchanged", async () => {
  const { page, choose, write, screenshot } = await open();
  const buffer = Buffer.from([0, 1, 254, 255]);
  await choose({ name: "שומה 2.csv", mimeType: "text/csv", buffer });
  await write("/appraise");
  await page.locator(".mine .reaction", { hasText: "👍" }).waitFor();
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(".bot .document")]);
  await screenshot("messenger-file");
  expect([download.suggestedFilename(), readFileSync(await download.path())]).toEqual(["שומה 2.csv", buffer]);
});

test("a DM is one person's own: its badge, its messages and its unsent draft", async () => {
  const { page, botSays, write, become, openDm, openGroup, screenshot } = await open();
  await openDm();
  await screenshot("messenger-unstarted");
  await page.click("#start");
  await botSays("שמעתי: /start");
  await page.fill("#text", "2,100,000");
  await openGroup();
  expect(await page.inputValue("#text")).toBe("");
  await write("/whisper");
  await become("יוסי");
  const badge = page.locator(".person", { hasText: "מרים" }).locator(".badge");
  expect(await badge.innerText()).toBe("1");
  await openDm();
  expect(await page.locator(".message").count()).toBe(0);
  await become("מרים");
  await botSays("סוד");
  expect([await badge.count(), await page.inputValue("#text")]).toEqual([0, "2,100,000"]);
});

test("twelve people fit, English turns the page around, and starting over can be undone", async () => {
  const { page, addPerson, overflows, screenshot } = await open();
  for (let count = 7; count <= 12; count++) await addPerson(`שכן ${count}`);
  expect(await overflows()).toBe(false);
  await page.click("#more");
  await screenshot("messenger-twelve");
  await page.click("#language");
  await page.locator("html[dir=ltr]").getByText("Who am I now?").waitFor();
  await page.click("#more");
  await page.click("#start-over");
  await page.locator(".person", { hasText: "Miriam" }).waitFor();
  await screenshot("messenger-english");
  expect([await page.locator(".person").count(), await overflows()]).toEqual([8, false]);
  await page.click("#more");
  await page.click("#go-back");
  await page.locator(".person", { hasText: "שכן 12" }).waitFor();
});
