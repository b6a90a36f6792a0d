import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openBuilding } from "../support/buildings.js";
import { bidAndSeal, boardOf, openBidding } from "../support/family.js";
import { textOf } from "../support/member.js";
import { gatherWithLink, miniAppIn } from "../support/page-client.js";
import { caseNamed, useStage } from "../support/stage.js";
import { usePhones } from "./private-page.js";

const stage = useStage({ withPage: true });
const openPhone = usePhones();

const FAMILY = {
  title: "הדירות של אבא",
  properties: [
    { name: "הדירה בחיפה", appraisal: 2_400_000 },
    { name: "הדירה בחולון", appraisal: 2_000_000 },
    { name: "החנות", appraisal: 1_600_000 },
  ],
  owners: [
    { name: "דנה", share: "1/3", bids: [2_350_000, 2_100_000, 1_550_000] },
    { name: "יוסי", share: "1/3", bids: [2_300_000, 1_980_000, 1_720_000] },
    { name: "סבתא רחל", share: "1/3" },
  ],
};

async function grandmotherBidding(estate = FAMILY, options = {}) {
  const family = await gatherWithLink(stage, estate);
  await family.organiser.say("/open");
  const phone = await openPhone(family.link, options);
  await phone.tap("כן, אני");
  await phone.field(0).waitFor();
  return { ...family, phone };
}

async function inMiniApp(estate = FAMILY) {
  const family = await openBidding(stage, estate);
  const owner = family.owners[1];
  const app = await openPhone(stage.api.launch(owner.person, miniAppIn(owner.dm)));
  await app.field(0).waitFor();
  return { ...family, owner, app };
}

/** A real finger, which the browser may take for a scroll. */
async function swipe({ page, context }, from, by) {
  const input = await context.newCDPSession(page);
  const touch = (type, step) =>
    input.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: [{ x: from.x + (by.x * step) / 10, y: from.y + (by.y * step) / 10 }],
    });
  await touch("touchStart", 0);
  for (let step = 1; step <= 10; step++) await touch("touchMove", step);
  return () => input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

test("a grandmother goes from her link to her report, and every screen on the way is accessible", async () => {
  const { organiser, owners, link } = await gatherWithLink(stage, FAMILY);
  stage.pictures = "real";
  const phone = await openPhone(link);
  await phone.reads("הקישור האישי של סבתא רחל");
  await phone.inspect("invitation");
  await phone.tap("כן, אני");
  await phone.reads("החלוקה עוד בהכנה");
  await phone.inspect("setup");
  const second = await openPhone(link);
  await second.reads("כבר הופעל");
  await second.inspect("taken");

  await organiser.say("/open");
  await phone.reads("תשלמו לכל היותר 400,000 ₪\n");
  await phone.inspect("draft");
  await phone.slider(0).fill("2550000");
  await phone.reads(/150,000 ₪ מעל השומה.*תשלמו לכל היותר 550,000 ₪ \(לא סופי.*הסכום הכולל גבוה מהשומה ב־150,000 ₪/s);
  await phone.saved();
  await phone.inspect("sliding");
  const scrolled = await phone.page.evaluate(() => scrollY);
  await phone.tap("איזון");
  await phone.reads(/550,000 ₪\n.*האיזון הוריד ב־75,000.*מאוזן: 6,000,000/s);
  expect(await phone.page.evaluate(() => scrollY)).toBe(scrolled);
  await phone.inspect("balanced");
  await phone.type(1, "1925");
  await phone.reads("לאיזה סכום התכוונתם");
  await phone.inspect("question");
  await phone.tap(/1,925,000/);

  await phone.tap("לבדיקה ונעילה");
  await phone.reads("תוכלו באמת לגייס 550,000");
  await phone.inspect("review");
  await phone.tap("זה יותר מדי");
  await phone.page.keyboard.type("500000");
  await phone.inspect("limit");
  // She never taps "save", and the amount counts all the same.
  await phone.tap("לבדיקה ונעילה");
  await phone.reads(/בדיקה אחרונה.*קבעתם שתשלמו לכל היותר: 500,000/s);
  await phone.tap("כן, לנעול");
  await phone.reads("נעולה");
  await phone.inspect("sealed");

  await organiser.say("/link סבתא רחל");
  await phone.reads("נדרשת תשובה שלכם");
  await phone.inspect("handover");
  await phone.tap("התנגדות");
  await phone.reads("ההחלפה בוטלה");
  await bidAndSeal(...owners);
  await phone.reads("קיבלתם: הדירה בחיפה");
  await expect
    .poll(() => phone.page.locator("img").evaluate((chart) => chart.naturalWidth), { timeout: 60_000 })
    .toBeGreaterThan(100);
  await phone.inspect("result");
  const [download] = await Promise.all([
    phone.page.waitForEvent("download"),
    phone.page.getByRole("link", { name: "הדוח האישי" }).click(),
  ]);
  expect([download.suggestedFilename(), readFileSync(await download.path(), "latin1").slice(0, 4)]).toEqual([
    "דוח-אישי.pdf",
    "%PDF",
  ]);
  await phone.tap("English");
  await phone.reads("The private page of");
  await phone.inspect("english");
  expect([...phone.origins]).toEqual([stage.site.url]);
}, 240_000);

test("the figures follow a thumb that is still down, and a scroll across a slider moves no bid", async () => {
  const { phone } = await grandmotherBidding();
  await phone.slider(0).evaluate((slider) => slider.scrollIntoView({ block: "center" }));
  const { x, y, width, height } = await phone.slider(0).boundingBox();
  const lift = await swipe(phone, { x: x + width / 2, y: y + height / 2 }, { x: -40, y: 0 });
  await expect.poll(() => phone.field(0).inputValue()).not.toBe("2,400,000");
  const bid = await phone.field(0).inputValue();
  const payment = Number(bid.replaceAll(",", "")) - 2_000_000;
  expect(payment).toBeGreaterThan(400_000);
  await phone.reads(`תשלמו לכל היותר ${payment.toLocaleString("en-US")}`);
  await lift();

  const scrolledBefore = await phone.page.evaluate(() => scrollY);
  await (await swipe(phone, { x: x + width - 10, y: y + height / 2 }, { x: 0, y: -200 }))();
  await expect.poll(() => phone.page.evaluate(() => scrollY)).toBeGreaterThan(scrolledBefore);
  expect(await phone.field(0).inputValue()).toBe(bid);
});

test("a keyboard alone gets from the link to a vote, on a phone zoomed to 200%", async () => {
  const { organiser, owners, link, bids, group } = await gatherWithLink(stage, caseNamed("needs-tolerance"));
  await organiser.say("/open");
  await bidAndSeal(...owners);
  const phone = await openPhone(link, { viewport: { width: 195, height: 422 }, deviceScaleFactor: 2, isMobile: false });
  const { keyboard } = phone.page;
  async function tabTo(target) {
    await target.waitFor();
    for (let tabs = 0; !(await target.evaluate((element) => element === document.activeElement)); tabs++) {
      expect(tabs).toBeLessThan(40);
      await keyboard.press("Tab");
    }
    const isInSight = (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    };
    await expect.poll(() => target.evaluate(isInSight)).toBe(true);
  }
  async function choose(name) {
    await tabTo(phone.button(name));
    await expect.poll(() => phone.button(name).isEnabled(), { timeout: 10_000 }).toBe(true);
    await keyboard.press("Enter");
  }

  await choose("כן, אני");
  await tabTo(phone.slider(0));
  await keyboard.press("ArrowUp");
  expect(await phone.field(0).inputValue()).toBe("1,892,000");
  await phone.inspect("zoomed");
  for (const [index, bid] of bids.entries()) {
    await tabTo(phone.field(index));
    await keyboard.type(`${bid}\n`);
  }
  await choose("לבדיקה ונעילה");
  await phone.reads("בדיקה אחרונה");
  await phone.inspect("zoomed-review");
  await choose("כן, לנעול");
  await phone.reads("נדרשת החלטה משותפת");
  await choose("להסכים לפער");
  await phone.reads("ההצבעה שלכם נרשמה");
  await phone.inspect("zoomed-vote");
  await stage.settle();
  expect(textOf(group)).toContain("בעד: O4");
}, 240_000);

test("changes made with no connection are said to be kept, and arrive after the page is closed and opened", async () => {
  const { phone, link, group } = await grandmotherBidding();
  await phone.context.setOffline(true);
  await phone.bid([2_500_000, 1_950_000]);
  await phone.reads("אין חיבור. השינויים שמורים במכשיר");
  await phone.type(0, 2_450_000);
  await phone.page.locator("#limit").fill("450,000");
  await phone.tap("לבדיקה ונעילה");
  await phone.reads("הפעולה לא בוצעה");
  expect(await phone.text()).not.toContain("לכל היותר תצטרכו");
  await phone.inspect("offline");

  await phone.page.goto("about:blank");
  await phone.context.setOffline(false);
  await phone.page.goto(link);
  await phone.saved();
  expect(await stage.stored()).toMatch(/\[2450000,1950000,1600000\].*limit\W+450000/);
  expect(await phone.page.evaluate(() => JSON.stringify(localStorage))).toBe("{}");
  expect(boardOf(group)).toContain("נעלו 0");
});

test("lost answers lose no edit, and a seal that did not get through is never sent again unasked", async () => {
  const { phone, group } = await grandmotherBidding();
  await phone.page.route("**/act?*", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await phone.type(0, 2_500_000);
  await phone.reads("אין חיבור");
  await phone.bid([2_450_000, 1_950_000]);
  await phone.saved();
  await phone.tap("לבדיקה ונעילה");
  await phone.reads(/בדיקה אחרונה.*2,450,000/s);

  await phone.page.route("**/act?*", (route) => route.abort(), { times: 1 });
  await phone.tap("כן, לנעול");
  await phone.reads("לא ברור אם הפעולה בוצעה");
  for (const _ of [1, 2]) await phone.page.waitForResponse("**/state?*");
  await stage.settle();
  expect(boardOf(group)).toContain("נעלו 0");
  await phone.tap("כן, לנעול");
  await phone.reads("נעולה");
});

test("a last check is withdrawn when the chat changes the draft, and an edit that comes after a seal is named", async () => {
  const { app, owner, group } = await inMiniApp();
  await app.tap("לבדיקה ונעילה");
  await app.reads("בדיקה אחרונה");
  await owner.write(`/bid ${owner.bids.join(" ")}`);
  await app.reads("ההערכות השתנו במקום אחר");
  await app.tap("הבנתי");
  expect(await app.field(0).inputValue()).toBe("2,300,000");
  expect(boardOf(group)).toContain("נעלו 0");

  await app.context.setOffline(true);
  await app.type(2, 1_800_000);
  await app.reads("אין חיבור");
  await owner.write("/seal");
  await app.context.setOffline(false);
  await app.reads(/השינויים האלה לא נשמרו.*החנות: 1800000/s);
  await app.tap("הבנתי");
  await app.page.reload();
  await app.reads(/נעולה.*החנות: 1,720,000/s);
});

test("one flat is a question of buying the others out, with a way to say no", async () => {
  const { phone } = await grandmotherBidding({ ...FAMILY, properties: FAMILY.properties.slice(0, 1) });
  await phone.reads(/תרצו לקנות.*תשלמו לכל היותר 1,600,000/s);
  await phone.inspect("one-flat");
  await phone.tap("לא מעוניינים");
  await phone.tap("לבדיקה ונעילה");
  await phone.reads(/הדירה בחיפה: לא מעוניינים.*תקבלו לפחות 800,000/s);
});

test("a step down never raises a declined bid, and a step up starts from the appraisal", async () => {
  const { phone } = await grandmotherBidding({ ...FAMILY, properties: FAMILY.properties.slice(0, 1) });
  await phone.tap("לא מעוניינים");
  await phone.tap("להוריד");
  await phone.saved();
  expect(await phone.field(0).inputValue()).toBe("");
  expect(await stage.stored()).toMatch(/bids\W+1\]/);
  await phone.tap("להעלות");
  await expect.poll(() => phone.field(0).inputValue()).toBe("2,410,000");
});

test("hostile names stay text", async () => {
  const [name, property] = ["<img src=x onerror=f()>{name}$&", "</script><b>{name}&amp;x"];
  const { phone } = await grandmotherBidding({
    title: "<i>כותרת</i>",
    properties: [property, "W".repeat(100), "החנות"].map((each) => ({ name: each, appraisal: 1_000_000 })),
    owners: FAMILY.owners.with(2, { name, share: "1/3" }),
  });
  for (const text of [name, property, "<i>כותרת</i>"]) await phone.reads(text);
  await phone.inspect("hostile");
  await phone.tap("לבדיקה ונעילה");
  await phone.reads(`${property}: 1,000,000`);
  expect(await phone.page.locator("body :is(img, script, i, b)").count()).toBe(0);
});

test("thirty flats are sorted and filtered, and stay in place under the thumb", async () => {
  const phone = await openPhone(await openBuilding(stage, 30));
  await phone.tap("כן, אני");
  await phone.reads("מוצגים 30 מתוך 30");
  await phone.inspect("building");
  const names = () => phone.page.locator("h3").allInnerTexts();
  await phone.page.getByLabel("חדרים").selectOption("5");
  await phone.page.getByLabel("קומה").selectOption("3");
  await expect.poll(names).toEqual(["דירה 9", "דירה 12"]);
  await phone.page.getByLabel("סדר").selectOption("raised");
  await phone.type(11, "+5%");
  await phone.saved();
  expect(await names()).toEqual(["דירה 9", "דירה 12"]);
  await phone.page.getByLabel("קומה").selectOption("");
  await expect.poll(async () => (await names()).slice(0, 2)).toEqual(["דירה 12", "דירה 3"]);
  await phone.page.getByLabel("רק מה ששיניתי").check();
  await expect.poll(names).toEqual(["דירה 12"]);
});

test("a thousand flats load in under 100 KB, and only those near the screen are drawn", async () => {
  const link = await openBuilding(stage, 1_000);
  const phone = await openPhone(link);
  await phone.tap("כן, אני");
  await phone.reads("מוצגים 1000 מתוך 1000");
  const loaded = await phone.page.evaluate(() => performance.getEntries().map((entry) => entry.toJSON()));
  const counted = loaded.filter(({ name, transferSize }) => transferSize && !name.endsWith(".ttf"));
  expect(counted.map(({ name }) => name).join()).toMatch(/page\.js.*take/);
  expect(counted.reduce((bytes, { transferSize }) => bytes + transferSize, 0)).toBeLessThan(100_000);

  await phone.page.getByText("מה זה אומר בכסף").scrollIntoViewIfNeeded();
  await phone.type(999, "2,000,000");
  await phone.saved();
  await phone.page.getByLabel("חיפוש").fill("דירה 500");
  await expect.poll(() => phone.page.locator("h3").allInnerTexts()).toEqual(["דירה 500"]);
  await phone.page.getByLabel("חיפוש").fill("");
  await phone.page.evaluate(() => scrollTo(0, document.body.scrollHeight / 2));
  await expect.poll(() => phone.page.locator("h3").allInnerTexts()).toContain("דירה 500");
  expect(await phone.page.locator(".property").count()).toBeLessThan(30);
  await phone.tap("איזון");
  await phone.reads("מאוזן");
}, 240_000);

test("a question is about the owner's last word, comes again after a reload, and its answer stands", async () => {
  const { app, owner } = await inMiniApp();
  const limit = app.page.locator("#limit");
  await app.context.setOffline(true);
  for (const amount of ["500,000", "600,000"]) {
    await limit.fill(amount);
    await limit.press("Enter");
    await app.reads("אין חיבור. השינויים שמורים");
  }
  await owner.write("/limit 100,000");
  await app.context.setOffline(false);
  await app.reads(/כאן קבעתם: 600,000.*100,000/);
  await app.page.reload();
  await app.reads(/כאן קבעתם: 600,000.*100,000/);
  await app.tap(/100,000/);
  await app.page.waitForResponse("**/state?*");
  expect(await stage.stored()).toMatch(/limit\W+100000/);
  expect(await limit.inputValue()).toBe("100,000");
});

test("a second tab sends the edits that the first could not", async () => {
  const { phone, link } = await grandmotherBidding();
  const other = await phone.context.newPage();
  await other.goto(link);
  await other.locator("#bid-0").waitFor();
  await phone.page.route("**/act?*", (route) => route.abort());
  await phone.type(0, 2_450_000);
  await phone.page.close();
  await expect.poll(() => stage.stored(), { timeout: 20_000 }).toContain("[2450000,");
});

test("a lost answer to the taking is made up unasked, and half-typed text is not closed on without a word", async () => {
  const { organiser, link } = await gatherWithLink(stage, FAMILY);
  await organiser.say("/open");
  const phone = await openPhone(link);
  await phone.page.route("**/take?*", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await phone.tap("כן, אני");
  await phone.page.locator("#limit").fill("450,000");
  const asked = phone.page.waitForEvent("dialog");
  await phone.page.close({ runBeforeUnload: true });
  const dialog = await asked;
  // Chromium may crash if a context is closed over a tab whose own closing was begun and not finished.
  await Promise.all([phone.page.waitForEvent("close"), dialog.accept()]);
  expect(dialog.type()).toBe("beforeunload");
});

test("one tap after typing opens the last check, and a slow second tap does not seal it", async () => {
  const { phone, group } = await grandmotherBidding();
  await phone.page.locator("#limit").fill("450,000");
  const { x, y } = await phone.button("לבדיקה ונעילה").boundingBox();
  await phone.page.clock.install();
  await phone.page.clock.pauseAt(Date.now() + 60_000);
  await phone.page.touchscreen.tap(x + 10, y + 10);
  await phone.reads("בדיקה אחרונה");
  await phone.page.clock.runFor(1_200);
  await phone.button("כן, לנעול").click({ force: true });
  await phone.page.clock.resume();
  await phone.page.waitForResponse("**/state?*");
  expect(boardOf(group)).toContain("נעלו 0");
  await phone.tap("כן, לנעול");
  await phone.reads("נעולה");
});
