import { expect, test } from "vitest";
import { Outlook } from "../../src/division/bidding/outlook.js";
import { bidAndSeal, boardOf, gather, money, openBidding } from "../support/family.js";
import { messageWith, plain, textOf } from "../support/member.js";
import { linkIn, openMiniApp, openWithLink, PageClient } from "../support/page-client.js";
import { caseNamed, fixture, useStage } from "../support/stage.js";

const stage = useStage({ withPage: true });
const ESTATE = caseNamed("equal-shares");
const APPRAISALS = ESTATE.properties.map(({ appraisal }) => appraisal);

async function open(estate = ESTATE, index = 1) {
  const family = await openBidding(stage, estate);
  const owner = family.owners[index];
  return { ...family, owner, app: await openMiniApp(stage, owner) };
}
const bidsOn = (app) => app.page.draft.editor.bids;

test("an owner starts on the page and finishes in the chat, or the other way", async () => {
  const { owner, owners, app, group } = await open();
  await app.order("bid", { index: 0, value: 2_416_000 });
  expect(await app.order("balance")).toContain("האיזון הוריד 3 נכסים");
  expect(textOf(owner.dm)).toMatch(/P1: 2,416,000.*P2: 2,516,000/s);
  await owner.touch("נעילה", "כן, לנעול");
  expect(await app.look()).toContain("נעולה");

  await owners[2].write(`/bid ${owners[2].bids.join(" ")}`);
  const other = await openMiniApp(stage, owners[2]);
  expect(bidsOn(other)).toEqual(owners[2].bids);
  const [receipt] = (await other.seal()).match(/[\da-f]{64}/);
  expect(textOf(owners[2].dm)).toMatch(new RegExp(`נעולה.*${receipt}`, "s"));
  expect(boardOf(group)).toContain("נעלו 2 מתוך 4");
  await other.tap("פתיחת הנעילה");
  expect(boardOf(group)).toContain("נעלו 1 מתוך 4");
});

test.each([
  ["a bid", ({ owner }) => owner.write(`/bid ${owner.bids.join(" ")}`)],
  ["a limit", ({ owner }) => owner.write("/limit 0")],
  ["a seal and its undoing", ({ owner }) => owner.write("/seal").then(() => owner.write("/unseal"))],
  [
    "a new opening",
    ({ organiser }) => organiser.click("ניהול", "חזרה לשלב ההכנה", "כן, לחזור").then(() => organiser.say("/open")),
  ],
])("a last check from before %s seals nothing", async (_, change) => {
  const family = await open();
  const { app, group } = family;
  await app.order("review");
  await change(family);
  expect(await app.tap("כן, לנעול")).toContain("ההערכות השתנו במקום אחר");
  expect([app.status, app.page.step]).toEqual([409, "edit"]);
  expect(boardOf(group)).toContain("נעלו 0 מתוך 4");
});

test("a stale last check seals nothing even when the revisions have come to agree", async () => {
  const { app, owner, organiser } = await open();
  await owner.write(`/bid ${owner.bids.join(" ")}`);
  await app.order("review");
  const { act } = app.button("כן, לנעול");
  await organiser.click("ניהול", "החלפת חשבון", "O2", "O1");
  await owner.touch("בהסכמתי");
  await organiser.click("ניהול", "החלפת חשבון", "O2", "חשבון חדש");
  await owner.click("בחירת השם שלי");
  await owner.touch("O2");
  await organiser.click("בקשות לאישור", "O2");
  await owner.write(`/bid ${organiser.bids.join(" ")}`);
  await app.act(act);
  expect([app.status, app.page.step, bidsOn(app)]).toEqual([409, "edit", organiser.bids]);
});

test("an edit that is sent again is one step, and one that comes late asks before it undoes a newer value", async () => {
  const { app, owner } = await open();
  const edit = { index: 0, value: 2_400_000, was: APPRAISALS[0] };
  for (const _ of [1, 2]) await app.order("bid", edit);
  await app.order("undo");
  expect([bidsOn(app), app.page.draft.editor.canUndo]).toEqual([APPRAISALS, false]);

  await owner.write("P1 2,500,000");
  expect(await app.order("bid", edit)).toContain("כאן קבעתם: 2,400,000 ₪. בינתיים נקבע במסך אחר: 2,500,000 ₪");
  expect(bidsOn(app)[0]).toBe(2_500_000);
  await app.tap("2,400,000");
  expect(bidsOn(app)[0]).toBe(2_400_000);

  await owner.write("/limit 0");
  expect(await app.order("limit", { value: "900,000", was: null })).toContain("איזה סכום נכון");
  expect(app.page.draft.limit.amount).toBe(0);
});

test("typed amounts are read as in the chat, with a question where there is doubt", async () => {
  const { app } = await open();
  await app.order("bid", { index: 1, value: "2.6 מיליון" });
  await app.order("bid", { index: 2, value: "+5%" });
  expect(await app.order("bid", { index: 0, value: "2400" })).toContain("לאיזה סכום התכוונתם");
  await app.tap("2,400,000");
  for (const value of ["הרבה", 100_000_000_001]) {
    await app.order("bid", { index: 3, value });
    expect(app.status).toBe(409);
  }
  expect(bidsOn(app)).toEqual([2_400_000, 2_600_000, 2_470_650, APPRAISALS[3]]);
  expect(await app.order("review")).toContain("עוד אי אפשר לנעול: הסכום הכולל גבוה מהשומה ב־245,650");
  expect(await app.order("limit", { value: "200" })).toMatch(/התכוונתם ל־200,000.*הסכום המרבי לא השתנה/s);
});

test("balancing asks before it rewrites the owner's own figures", async () => {
  const { app } = await open();
  const raised = APPRAISALS.map((appraisal) => appraisal + 10_000);
  await app.bid(raised);
  expect(await app.order("balance")).toContain("P1: 2,326,000 ₪ במקום 2,336,000 ₪");
  expect(bidsOn(app)).toEqual(raised);
  await app.tap("כן, לשנות");
  expect(bidsOn(app)).toEqual(APPRAISALS);
});

test("the browser's figures are the chat's, and a limit set on the page binds the result", async () => {
  const { app, owner, owners } = await open(caseNamed("widow-keeps-her-home"), 2);
  await app.bid(owner.bids);
  expect(await app.order("review")).toContain("תוכלו באמת לגייס");
  expect(await app.order("limit", { value: "600 אלף" })).toMatch(/קבעתם שתשלמו לכל היותר: 600,000.*Tel Aviv/s);
  const { stake, bids, limit } = app.page.draft.editor;
  const outlook = new Outlook(stake, { bids, limit });
  const draft = plain(messageWith(owner.dm, "Beer Sheva").text);
  expect(outlook.meaningOf(0)).toBe("out-of-reach");
  for (const index of [1, 2]) expect(draft).toContain(`תקבלו לפחות ${money(outlook.meaningOf(index))}`);
  await app.seal();
  await bidAndSeal(...owners.filter((other) => other !== owner));
  expect(await app.look()).toContain("למה חולק כך");
  expect(app.text).not.toMatch(/קיבלתם: Tel Aviv/);
});

test("a low answer about a single flat asks whether it was the payment", async () => {
  const estate = caseNamed("floor-buyout");
  const { app } = await open(estate);
  const paid = Math.round(estate.properties[0].appraisal * 0.6);
  expect(await app.order("bid", { index: 0, value: String(paid) })).toContain("זה מה שתשלמו לאחרים");
});

test("the original appraisal is a download for a link, and a message for the Mini App", async () => {
  const { organiser, owners } = await gather(stage, ESTATE);
  const bytes = fixture("appraisals/appraiser.xlsx");
  await organiser.send(organiser.group, { name: "שומה.xlsx", bytes }, { caption: "/appraise" });
  await organiser.say("/link סבתא");
  const phone = new PageClient(stage, linkIn(organiser.dm));
  await phone.take();
  const file = await phone.request(`files/${phone.button("השומה המקורית").download}`);
  expect(Buffer.from(await file.arrayBuffer())).toEqual(bytes);

  await organiser.say("/open");
  const app = await openMiniApp(stage, owners[1]);
  expect(await app.tap("השומה המקורית")).toContain("נשלח לשיחה הפרטית");
  expect(owners[1].dm.botMessages.at(-1).file.bytes).toEqual(bytes);
});

test("the page follows the owner's language, and can be switched", async () => {
  const { app, owner } = await open();
  await owner.write("/language en");
  expect(await app.look()).toMatch(/^[^א-ת]*What is each property worth[^א-ת]*$/);
  expect(await app.ask("state?language=he")).toContain("כמה שווה לכם");
});

test("a rehearsal runs on the page too", async () => {
  const player = stage.person("דנה");
  await player.write("/practice");
  const app = await openMiniApp(stage, player);
  expect(await app.seal([2_100_000, 1_750_000, 1_550_000])).toContain("קיבלתם: דירה ליד הים");
  await player.touch("סיום התרגול");
  await app.look();
  expect(app.status).toBe(401);
});

test("going back to the appraisal lets balancing move that property again, as in the chat", async () => {
  const { phone } = await openWithLink(stage, ESTATE);
  await phone.bid([APPRAISALS[0] + 90_000, APPRAISALS[1] + 1]);
  await phone.order("bid", { index: 1, value: APPRAISALS[1], restores: true });
  await phone.order("balance");
  expect(phone.page.draft.editor.bids.map((bid, index) => bid - APPRAISALS[index])).toEqual([
    90_000, -30_000, -30_000, -30_000,
  ]);
});

test("after an edit on the page, the chat takes no bare amount for the property that it had open", async () => {
  const { owner, app } = await open();
  await owner.write("P2");
  await app.order("bid", { index: 0, value: 2_400_000 });
  await owner.write("2,500,000");
  await app.look();
  expect(app.page.draft.editor.bids[1]).toBe(APPRAISALS[1]);
});

test.each([
  ["23,000,000", "2,300,000"],
  ["230,000", "2,300,000"],
])("a typed %s asks whether %s was meant", async (value, meant) => {
  const { app } = await open();
  expect(await app.order("bid", { index: 0, value })).toContain("טעות במספר האפסים");
  expect(app.page.draft.editor.bids).toEqual(APPRAISALS);
  await app.tap(meant);
  expect(app.page.draft.editor.bids[0]).toBe(2_300_000);
});

test("a widow whose home is worth more than her share is offered the lowest limit, in place of none", async () => {
  const properties = [2_400_000, 1_800_000, 1_500_000].map((appraisal, index) => ({
    name: `P${index + 1}`,
    appraisal,
  }));
  const owners = ["O1", "O2", "O3"].map((name) => ({ name, share: "1/3" }));
  const { phone } = await openWithLink(stage, { properties, owners }, ["keep P1: O3", "debt P1 300,000"]);
  expect(phone.text).toMatch(/P1.*2,100,000.*אחרי המשכנתאות: 5,400,000/s);
  expect(phone.text).not.toContain("כתבו 0");
  expect(await phone.order("limit", { value: "0" })).toContain("הסכום המרבי לא השתנה");
  await phone.tap("לקבוע 300,000");
  expect(phone.page.draft.limit.amount).toBe(300_000);
});
