import { describe, expect, test, vi } from "vitest";
import { restoreSnapshot, takeSnapshot } from "../../src/store/snapshot.js";
import { openStore } from "../store/open-store.js";
import { bidAndSeal, boardOf, expectOutcome, openBidding, RESULT } from "../support/family.js";
import { openWithAbsent, takeLine } from "../support/listed.js";
import { lastText, textOf } from "../support/member.js";
import { caseNamed, useStage } from "../support/stage.js";

const stage = useStage();
const estate = caseNamed("equal-shares");
const HOUR_MS = 3_600_000;
const SILENT = "בלי נעילה עד המועד האחרון";

/** Three have sealed, the fourth has his draft ready, and the deadline is 24 hours off. */
async function oneMissing() {
  const family = await openBidding(stage, estate, { terms: ["silent accept"] });
  const last = family.owners[3];
  await family.organiser.say("/deadline 24h");
  await bidAndSeal(...family.owners.slice(0, 3));
  await last.write(`/bid ${last.bids.join(" ")}`);
  return { ...family, last };
}

async function comeBackAfter(hours) {
  stage.nowMs += hours * HOUR_MS;
  await stage.start();
  await stage.settle();
}

describe("when the bot is down across a deadline", () => {
  test("a seal that waited at Telegram counts", async () => {
    const family = await oneMissing();
    await stage.advance({ hours: 23 });
    await stage.bot.stop();
    family.last.person.say(family.last.dm, "/seal");
    stage.api.inject({ method: "getUpdates", delayMs: 300 });
    await comeBackAfter(2);
    expect(textOf(family.group)).not.toMatch(new RegExp(`${SILENT}|נדחה`));
    expectOutcome(family, estate.expected);
  });

  test.each([
    ["for hours", 0, 25],
    ["for two minutes", 24 - 1 / 60, 1 / 30],
    ["until just before it", 1, 22.5],
  ])("%s, it is postponed, that is said, and the missing owner gets 12 hours", async (_, before, down) => {
    const { group, last } = await oneMissing();
    await stage.advance({ hours: before });
    await stage.bot.stop();
    await comeBackAfter(down);
    await stage.advance({ hours: Math.max(0, 24 - before - down) });
    expect(lastText(group)).toContain("המועד האחרון נדחה, כי הבוט לא היה זמין");
    expect(lastText(last.dm)).toContain("בלי נעילה עד אז");
    await stage.advance({ hours: 11, minutes: 59 });
    expect(textOf(group)).not.toContain(RESULT);
    await stage.advance({ minutes: 1 });
    expect(textOf(group)).toContain(SILENT);
  });

  test("it is the same if the bot was up but could not hear Telegram", async () => {
    const { group } = await oneMissing();
    let isCut = true;
    stage.api.inject(({ method }) => (isCut && method === "getUpdates" ? { error: { code: 502 } } : undefined));
    const settling = stage.settle();
    await vi.waitFor(() =>
      expect(stage.logs.filter((line) => line.includes("Cannot fetch")).length).toBeGreaterThan(5),
    );
    stage.nowMs += 25 * HOUR_MS;
    await new Promise((resolve) => setTimeout(resolve, 300));
    isCut = false;
    await settling;
    await stage.settle();
    expect(lastText(group)).toContain("המועד האחרון נדחה");
  });

  test("a quick restart beforehand postpones nothing", async () => {
    const { group } = await oneMissing();
    await stage.advance({ hours: 23 });
    await stage.restart();
    await stage.advance({ hours: 1 });
    expect(textOf(group)).toContain(SILENT);
  });
});

test.each([
  ["after the deadline", 30],
  ["before the deadline", 2],
])("a backup from the bidding, restored %s, publishes no second result unasked", async (_, hours) => {
  const { organiser, owners, group, last } = await oneMissing();
  const results = () => textOf(group).split(RESULT).length - 1;
  const { link } = await openStore(stage.redis.url);
  const backup = await takeSnapshot(link);
  await last.write("/seal");
  await stage.advance({ hours });
  await restoreSnapshot(link, backup, true);
  await stage.restart();
  expect(results()).toBe(1);
  for (const chat of [group, owners[1].dm]) expect(textOf(chat)).toContain("שוחזרו מגיבוי");
  expect(textOf(group).includes("המועד האחרון נדחה")).toBe(hours > 24);

  await stage.advance({ hours: 96 });
  expect(results()).toBe(1);
  expect(lastText(group)).toContain("שום דבר לא הוכרע");
  await organiser.say("/deadline 24h");
  await stage.advance({ hours: 24 });
  expect(results()).toBe(2);
});

test("a restored backup in which a given line was waiting out its 48 hours publishes nothing unasked", async () => {
  const { organiser, present, group } = await openWithAbsent(stage, estate);
  await bidAndSeal(...present);
  await takeLine(organiser, "O4");
  await organiser.touch("להמשך", "נעילה", "כן, לנעול");
  const { link } = await openStore(stage.redis.url);
  const backup = await takeSnapshot(link);
  await restoreSnapshot(link, backup, true);
  await stage.restart();
  await stage.advance({ hours: 100 });
  expect(boardOf(group)).toContain("נעלו 3 מתוך 4");
});

test("an owner who has blocked the bot is warned in the group", async () => {
  stage.expectedRefusals = /blocked by the user/;
  const { organiser, owners, group } = await openBidding(stage, estate, { terms: ["silent accept"] });
  owners[3].person.block();
  await organiser.say("/deadline 24h");
  expect(lastText(group)).toMatch(/מחכים לתשובה של O4\.[\s\S]*בלי נעילה עד אז/);
});

test("silence does not count once the bot has been put out of the group", async () => {
  stage.expectedRefusals = /bot was kicked/;
  const { group } = await oneMissing();
  group.removeBot();
  await stage.settle();
  await stage.advance({ hours: 25 });
  group.addBot();
  await stage.settle();
  expect(textOf(group)).not.toContain(RESULT);
  expect(textOf(group)).toContain("שום דבר לא הוכרע");
});

describe("an owner who has asked for his line", () => {
  async function waitingForLine() {
    const family = await openWithAbsent(stage, estate);
    await family.organiser.say("/deadline 24h");
    await bidAndSeal(...family.present);
    await family.owners[3].say("/join");
    return family;
  }

  test("is not silent while the organiser ignores him", async () => {
    const { group } = await waitingForLine();
    await stage.advance({ hours: 25 });
    expect(textOf(group)).not.toContain(RESULT);
    expect(lastText(group)).toContain("עוד לא נקבע מי פועל בשם O4");
  });

  test.each([
    ["rejected", "דחיית בקשה"],
    ["approved", "✅ 1."],
  ])("is not made silent by being %s at the last moment", async (_, button) => {
    const { organiser, group } = await waitingForLine();
    await stage.advance({ hours: 23, minutes: 58 });
    await organiser.click("בקשות לאישור", button);
    await stage.advance({ hours: 1 });
    expect(textOf(group)).not.toContain(RESULT);
    expect(lastText(group)).toContain("המועד האחרון נדחה");
  });
});

describe("the 12 hours count from the private warning", () => {
  test("so a deadline set at 21:00 cannot fall before 20:00 the next day", async () => {
    const { organiser, owners, group } = await openBidding(stage, estate, { terms: ["silent accept"] });
    await bidAndSeal(...owners.slice(0, 3));
    await stage.advance({ hours: 9 });
    expect(await organiser.say("/deadline 13/1 09:01")).toContain("משמונה בערב");
    await organiser.say("/deadline 13/1 20:00");
    await stage.advance({ hours: 11 });
    expect(lastText(owners[3].dm)).toContain("בלי נעילה עד אז");
    await stage.advance({ hours: 12 });
    expect(textOf(group)).toContain(SILENT);
  });

  test("so a deadline from set-up warns the owners at the opening", async () => {
    const { organiser, owners } = await openBidding(stage, estate, { terms: ["silent accept"] });
    await organiser.click("ניהול", "חזרה לשלב ההכנה", "כן");
    await organiser.say("/deadline 3");
    await organiser.say("/open");
    expect(lastText(owners[1].dm)).toContain("בלי נעילה עד אז");
  });

  test("so an owner who had sealed before the warning, and unseals late, gets his own", async () => {
    const { organiser, owners, group } = await openBidding(stage, estate, { terms: ["silent accept"] });
    await bidAndSeal(...owners.slice(0, 3));
    await organiser.say("/deadline 24h");
    await stage.advance({ hours: 23 });
    await owners[1].write("/unseal");
    await stage.advance({ hours: 1 });
    expect(lastText(group)).toContain("שלכל מי שעוד לא נעלו יהיו 12 שעות");
    expect(boardOf(group)).toContain("13/1, בשעה 23:00");
  });
});
