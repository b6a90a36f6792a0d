import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { filesIn, pdfText } from "../support/documents.js";
import { bidAndSeal, divide, expectOutcome, money, openBidding, RESULT } from "../support/family.js";
import { lastText, messageWith, textOf } from "../support/member.js";
import { caseNamed, useStage } from "../support/stage.js";

const stage = useStage();
const estate = caseNamed("equal-shares");

test("the group gets every receipt in a message of its own, before the result", async () => {
  const { owners, group } = await divide(stage, estate);
  const receipts = messageWith(group, "אסמכתאות הנעילה");
  expect(receipts.id).toBeLessThan(messageWith(group, RESULT).id);
  expect(receipts.text.match(/[0-9a-f]{64}/g)).toEqual(owners.map(({ dm }) => textOf(dm).match(/[0-9a-f]{64}/)[0]));
});

test("the group's report holds the payments and no bid, and an owner's statement holds only his own", async () => {
  const { owners, group } = await divide(stage, estate);
  await owners[2].say("/report");
  await owners[2].write("/report");
  const [report, workbook] = filesIn(group);
  expect(workbook.name).toMatch(/\.xlsx$/);
  const [shared, own] = [await pdfText(report), await pdfText(filesIn(owners[2].dm)[0])];
  for (const amount of messageWith(group, RESULT).text.match(/\d+,\d{3}/g)) expect(shared).toContain(amount);
  for (const [index, { bids }] of estate.owners.entries()) {
    for (const bid of bids) {
      expect(shared).not.toContain(money(bid));
      expect(own.includes(money(bid))).toBe(index === 2);
    }
  }
});

test("the text result goes out even if no picture can be drawn", async () => {
  stage.pictures = "broken";
  stage.expectedRefusals = /draw/i;
  const family = await divide(stage, estate);
  expectOutcome(family, estate.expected);
  expect(family.group.botMessages.filter(({ file }) => file)).toEqual([]);
});

test("the record is released only when all agree, and `haluka verify` accepts it", async () => {
  const { owners, group } = await divide(stage, estate);
  await owners[1].say("/release");
  for (const owner of owners.slice(0, 3)) await owner.click("כן, לפרסם");
  await owners[0].click("לא לפרסם");
  await owners[3].touch("כן, לפרסם");
  expect(lastText(group)).toContain("לא הסכימו: O1");
  expect(filesIn(group)).toEqual([]);
  await owners[0].click("כן, לפרסם");

  const folder = mkdtempSync(join(tmpdir(), "haluka-record-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "record.json"), filesIn(group)[0].bytes);
  const verdict = execFileSync(process.execPath, ["src/cli/main.ts", "verify", join(folder, "record.json")]).toString();
  for (const code of textOf(group).match(/[0-9a-f]{64}/g)) expect(verdict).toContain(code);
});

test("forgetting removes every private figure from Redis, and the public result stays", async () => {
  const { owners, organiser } = await openBidding(stage, estate);
  const [, forgetful] = owners;
  await forgetful.touch("P1", "הקלדת סכום");
  await forgetful.write("2447583 בערך");
  expect(await stage.stored()).toContain("2447583 בערך");
  expect(await forgetful.write("/forget")).toContain("רק אחרי");
  await bidAndSeal(...owners);
  const secrets = [...forgetful.bids, 2424256, 2241425, 2441502];
  for (const secret of secrets) expect(await stage.stored()).toContain(String(secret));

  await forgetful.write("/forget");
  await forgetful.touch("כן, למחוק");
  for (const secret of secrets) expect(await stage.stored()).not.toMatch(new RegExp(`${secret}|${money(secret)}`));
  expect(await forgetful.write("/envy")).toContain("נמחקו לבקשתכם");
  expect(await forgetful.write("/result")).toContain("O2: P3 · לקבלה 144,847");
  expect(await organiser.write("/envy")).toContain("2,468,357");
  expect(await organiser.say("/release")).toContain("אין רישום מלא");
});
