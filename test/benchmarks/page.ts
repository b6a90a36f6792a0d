// Run with `npm run bench:page`. It compares 1,000 flats with 30, in Chromium at phone width on a slowed processor.
import { chromium } from "playwright-core";
import { createJobs } from "../../src/jobs/jobs.js";
import { openBuilding } from "../support/buildings.js";
import { chromiumPath } from "../support/chromium.js";
import { freePort, startRedis } from "../support/redis.js";
import { Stage } from "../support/stage.js";

const SLOWDOWN = 4;
const ROUNDS = 5;
const MOST_RATIO = 1.5;
const MOST_LOAD_BYTES = 100_000;

/** The time of each of 150 frames, while the page scrolls at 3,000 pixels a second or a thumb moves. */
const framesOf = (step: string) => `(async () => {
  const thumb = [...document.querySelectorAll("[type=range]")].find((each) => each.getBoundingClientRect().top > 0);
  const times = [];
  for (let frame = 0, last = await new Promise(requestAnimationFrame); frame < 150; frame++) {
    ${step}
    const now = await new Promise(requestAnimationFrame);
    times.push(now - last);
    last = now;
  }
  return times;
})()`;
const MOTIONS = {
  scrolling: framesOf("frame === 0 ? scrollTo(0, 1000) : scrollBy(0, 50);"),
  sliding: framesOf(`frame % 40 < 20 ? thumb.stepUp() : thumb.stepDown();
    thumb.dispatchEvent(new Event("input", { bubbles: true }));`),
};

const stage = Object.assign(new Stage(), { redis: await startRedis(), jobs: createJobs() });
stage.site = { url: `http://127.0.0.1:${await freePort()}`, hasMiniApp: false };
await stage.reset();
const browser = await chromium.launch({ executablePath: chromiumPath() });

async function open(flats: number) {
  const page = await browser.newPage({ viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true });
  await page.goto(await openBuilding(stage, flats));
  await page.getByRole("button", { name: "כן, אני" }).click();
  await page.locator("#bid-0").waitFor();
  const bytes = await page.evaluate(`performance.getEntries()
    .filter(({ name }) => !name.endsWith(".ttf")).reduce((total, { transferSize = 0 }) => total + transferSize, 0)`);
  await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  return { page, bytes, frames: { scrolling: [], sliding: [] } };
}

const [small, large] = [await open(30), await open(1_000)];
for (let round = 0; round < ROUNDS; round++) {
  for (const [name, motion] of Object.entries(MOTIONS)) {
    for (const { page, frames } of [small, large]) frames[name].push(...(await page.evaluate(motion)));
  }
}

const mean = (times) => times.reduce((total, ms) => total + ms) / times.length;
const p95 = (times) => times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.95)];
const rows = Object.keys(MOTIONS).map((motion) => {
  const [few, many] = [small.frames[motion], large.frames[motion]];
  const figures = { "30: mean ms": mean(few), "1,000: mean ms": mean(many), ratio: mean(many) / mean(few) };
  const all = { ...figures, "30: p95 ms": p95(few), "1,000: p95 ms": p95(many) };
  return {
    motion,
    ...Object.fromEntries(Object.entries(all).map(([name, value]) => [name, Number(value.toFixed(2))])),
  };
});
console.table(rows);
console.log(`First load, fonts aside: ${small.bytes} bytes with 30 flats, and ${large.bytes} with 1,000.`);
process.exitCode = rows.some(({ ratio }) => ratio > MOST_RATIO) || large.bytes > MOST_LOAD_BYTES ? 1 : 0;

await browser.close();
await stage.bot.stop();
await Promise.all([stage.api.close(), stage.redis.stop(), stage.jobs.close()]);
