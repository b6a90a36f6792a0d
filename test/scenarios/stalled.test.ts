import { expect, onTestFinished, test, vi } from "vitest";
import { bidAndSeal, boardOf, openBidding, RESULT } from "../support/family.js";
import { lastText, textOf } from "../support/member.js";
import { caseNamed, useStage } from "../support/stage.js";

const stage = useStage();
const estate = caseNamed("equal-shares");

test("when the solve job keeps failing the chat says so, and a retry brings the result", async () => {
  stage.expectedRefusals = /timer kept failing/;
  const properties = Array.from({ length: 32 }, (_, index) => ({ name: `P${index + 1}`, appraisal: 1000000 }));
  const { owners, group } = await openBidding(stage, { ...estate, properties });
  const failing = vi.spyOn(stage.jobs, "run").mockRejectedValue(new Error("out of memory"));
  onTestFinished(() => failing.mockRestore());
  for (const owner of owners) await owner.write("/seal");
  expect(lastText(group)).toContain("החישוב נתקע");
  expect(boardOf(group)).toContain("החישוב נתקע");
  expect(await owners[1].write("/unseal")).toContain("החישוב נתקע");

  await owners[1].click("לנסות שוב");
  expect(textOf(group).match(/החישוב נתקע בגלל תקלה אצלי\. עוד אין/g)).toHaveLength(1);
  failing.mockRestore();
  await owners[1].click("לנסות שוב");
  expect(textOf(group)).toContain(RESULT);
});

test("an engine that fails on a small division keeps the last seal, and the organiser can cancel", async () => {
  stage.expectedRefusals = /timer kept failing/;
  const { organiser, owners, group } = await openBidding(stage, estate);
  await bidAndSeal(...owners.slice(0, 3));
  const { client } = stage.redis;
  const [key] = await client.keys("haluka:record:ballot:*:1");
  await client.set(key, (await client.get(key)).replace(/"salt":"\w+"/, '"salt":"damaged"'));
  await stage.restart();
  await bidAndSeal(owners[3]);
  expect(textOf(owners[3].dm)).toMatch(/[0-9a-f]{64}[\s\S]*החישוב נתקע/);
  await organiser.click("ביטול החלוקה", "כן, לבטל");
  expect(boardOf(group)).toContain("החלוקה בוטלה");
});
