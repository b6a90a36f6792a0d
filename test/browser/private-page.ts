import { join } from "node:path";
import { AxeBuilder } from "@axe-core/playwright";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { chromiumPath } from "../support/chromium.js";
import { plain } from "../support/member.js";
import { PHONE } from "./browser.js";

/** What an owner does on his page, be it a tab or a frame. */
export function ownerAt(view) {
  const button = (name) => view.getByRole("button", { name }).locator("visible=true").first();
  const text = async () => plain(await view.locator("#app").innerText());
  const reads = (said) =>
    expect.poll(text, { timeout: 40_000 })[typeof said === "string" ? "toContain" : "toMatch"](said);
  const field = (index) => view.locator(`#bid-${index}`);
  const card = (index) => view.locator(".property", { has: field(index) });
  async function type(index, value) {
    await field(index).fill(String(value));
    await field(index).press("Enter");
  }
  return {
    text,
    reads,
    button,
    field,
    card,
    type,
    slider: (index) => card(index).getByRole("slider"),
    tap: (name) => button(name).click(),
    saved: () => expect.poll(() => view.locator(".saved").allInnerTexts(), { timeout: 40_000 }).toEqual(["נשמר"]),
    async bid(values) {
      for (const [index, value] of values.entries()) await type(index, value);
    },
  };
}

/** Gives a function that opens an address on a phone of its own, with its own cookies and storage. */
export function usePhones() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: chromiumPath() });
  });
  afterAll(() => browser.close());

  return async (url, options = {}) => {
    const context = await browser.newContext({
      viewport: PHONE,
      hasTouch: true,
      isMobile: true,
      ignoreHTTPSErrors: true,
      ...options,
    });
    const page = await context.newPage();
    const troubles = [];
    const origins = new Set();
    page.on("pageerror", (error) => troubles.push(error.message));
    // A refusal, or a connection that a test cuts, is logged as a failed load.
    page.on(
      "console",
      (line) => line.type() === "error" && !/Failed to load/.test(line.text()) && troubles.push(line.text()),
    );
    page.on("request", (request) => origins.add(new URL(request.url()).origin));
    onTestFinished(async () => {
      await context.close();
      expect(troubles).toEqual([]);
    });
    if (url) await page.goto(url);
    return {
      ...ownerAt(page),
      page,
      context,
      origins,
      /** Holds the screen to axe and to the phone's width, and saves a picture if SCREENSHOTS names a folder. */
      async inspect(name) {
        const { violations } = await new AxeBuilder({ page }).analyze();
        const faults = violations.filter(({ impact }) => impact !== "minor");
        expect(faults.map(({ id, nodes }) => `${name}: ${id} at ${nodes[0].target}`)).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(page.viewportSize().width);
        if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `page-${name}.png`) });
        if (process.env.SCREENSHOTS)
          await page.screenshot({ path: join(process.env.SCREENSHOTS, `whole-${name}.png`), fullPage: true });
      },
    };
  };
}
