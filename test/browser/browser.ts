import { join } from "node:path";
import { chromium } from "playwright-core";
import { expect, onTestFinished, vi } from "vitest";
import { chromiumPath } from "../support/chromium.js";

export const PHONE = { width: 390, height: 844 };
export const DESKTOP = { width: 1280, height: 860 };

/** The browser logs the refusal that a link gives once it is taken. */
const isTakenLink = (line) => line.text().includes("403") && /\/link\/.*\/enter/.test(line.location().url);

/** Opens the playground. The test fails if the page throws, logs an error or asks anything of another origin. */
export async function visit(pageUrl, viewport = PHONE) {
  const browser = await chromium.launch({ executablePath: chromiumPath() });
  const page = await browser.newPage({ viewport });
  const troubles = [];
  page.on("pageerror", (error) => troubles.push(error.message));
  page.on("console", (line) => line.type() === "error" && !isTakenLink(line) && troubles.push(line.text()));
  page.on(
    "request",
    (request) =>
      request
        .url()
        .replace(/^blob:/, "")
        .startsWith(pageUrl) || troubles.push(request.url()),
  );
  onTestFinished(async () => {
    await browser.close();
    expect(troubles).toEqual([]);
  });
  await page.goto(pageUrl);
  const messages = page.locator(".message");
  return {
    page,
    /** The bot's newest message that holds this text, once there is one. */
    async botSays(hasText) {
      const message = page.locator(".message.bot", { hasText }).last();
      await message.waitFor();
      return message;
    },
    tap: (name) => messages.getByRole("button", { name }).last().click(),
    become: (hasText) => page.locator(".person", { hasText }).click(),
    openGroup: () => page.click("#group-tab"),
    openDm: () => page.click("#dm-tab"),
    async write(text) {
      await page.fill("#text", text);
      await page.press("#text", "Enter");
    },
    async choose(file) {
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.click("#attach")]);
      await chooser.setFiles(file);
    },
    async addPerson(name) {
      await page.click("#add-person");
      await page.fill("#newcomer-name", name);
      await page.press("#newcomer-name", "Enter");
      await page.locator(".person[aria-pressed=true]", { hasText: name }).waitFor();
    },
    overflows: () => page.evaluate(() => document.documentElement.scrollWidth > innerWidth),
    /** Saves a picture for a person to look at, when SCREENSHOTS names a folder. */
    async screenshot(name, message?) {
      if (!process.env.SCREENSHOTS) return;
      // A message is shown whole, however long it is.
      if (message) await page.setViewportSize({ ...viewport, height: 2_000 });
      // The page may draw a message anew at any moment.
      await vi.waitFor(() => (message ?? page).screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) }), {
        timeout: 20_000,
        interval: 1_000,
      });
      await page.setViewportSize(viewport);
    },
  };
}
