import { describe, expect, test } from "vitest";
import {
  bidAndSeal,
  boardOf,
  divide,
  expectOutcome,
  gather,
  openBidding,
  RESULT,
  resultOf,
} from "../support/family.js";
import { lastText, messageWith, plain, textOf } from "../support/member.js";
import { caseNamed, useStage } from "../support/stage.js";

const stage = useStage();
const estate = caseNamed("equal-shares");

describe("a group that becomes a supergroup", () => {
  const basic = { groupOptions: { kind: "basic" } };

  test("keeps its division", async () => {
    stage.expectedRefusals = /upgraded to a supergroup/;
    const family = await openBidding(stage, estate, basic);
    family.group.upgrade();
    await stage.settle();
    await bidAndSeal(...family.owners);
    expectOutcome(family, estate.expected);
  });

  test("is recognised by a command that comes before the notice", async () => {
    stage.expectedRefusals = /upgraded to a supergroup/;
    const { organiser, group } = await gather(stage, estate, basic);
    const { sendNotice } = group.upgrade({ lateNotice: true });
    expect(await organiser.say("/open")).toContain("שלב ההערכות נפתח");
    sendNotice();
    expect(await organiser.say("/status")).toContain("נעלו 0 מתוך 4");
  });

  test("gets its result even if the notice never comes", async () => {
    stage.expectedRefusals = /upgraded to a supergroup/;
    const family = await openBidding(stage, estate, basic);
    family.group.upgrade({ lateNotice: true });
    await bidAndSeal(...family.owners);
    expectOutcome(family, estate.expected);
    expect(await family.organiser.say("/result")).toContain(RESULT);
  });
});

test("each forum topic has a division of its own", async () => {
  const [rachel, david] = [stage.person("רחל"), stage.person("דוד")];
  const group = await stage.group([rachel, david], { kind: "forum" });
  const topic = group.createTopic("חיפה");
  await rachel.say("/new בכללי");
  for (const command of ["/new בחיפה", "/appraise\nדירה 1 900,000\nדירה 2 700,000", "/join"])
    await rachel.say(command, { topic });
  await david.say("/join", { topic });
  await rachel.say("/open", { topic });
  await bidAndSeal(rachel, david);
  expect(messageWith(group, RESULT).topic).toBe(topic);
  expect(await rachel.say("/status")).toMatch(/^בכללי[\s\S]*כדי להתחיל/);
  expect(group.botMessages.at(-1).topic).toBeUndefined();
});

test("an anonymous admin is asked for a tap, and then acts as himself", async () => {
  const [rachel, david] = [stage.person("רחל"), stage.person("דוד")];
  const group = await stage.group([rachel, david]);
  expect(await rachel.say("/new סבתא", { anonymous: true })).toContain("בעילום שם");
  await rachel.click("להמשיך בשמי");
  expect(boardOf(group)).toMatch(/^סבתא\nניהול ושומה: רחל/);
  expect(await stage.stored()).not.toContain("1087968824");
});

test("a deleted board comes back with the next change", async () => {
  stage.expectedRefusals = /message to edit not found/;
  const { organiser, group } = await openBidding(stage, estate);
  organiser.person.delete(messageWith(group, "הנכסים לפי השומה"));
  await bidAndSeal(organiser);
  expect(lastText(group)).toContain("נעלו 1 מתוך 4");
});

test("a result reached while the bot was out of the group is posted when it is added again", async () => {
  stage.expectedRefusals = /bot was kicked/;
  const family = await openBidding(stage, estate);
  family.group.removeBot();
  await bidAndSeal(...family.owners);
  expect(textOf(family.group)).not.toContain(RESULT);
  family.group.addBot();
  await stage.settle();
  expectOutcome(family, estate.expected);
});

test("an owner who leaves the group still bids, votes and gets the result in his DM", async () => {
  const { owners, group } = await openBidding(stage, caseNamed("needs-tolerance"));
  const [, , , away] = owners;
  away.person.leave(group);
  await stage.settle();
  expect(lastText(group)).toContain("לא משנה את הבעלות של O4");
  await bidAndSeal(...owners);
  for (const owner of owners) await owner.write("/vote price");
  expect(await away.write("/result")).toMatch(/מי משלם למי[\s\S]*קיבלתם: P3/);
});

test("an owner who blocked the bot gets his result when he returns, and the group hears only that", async () => {
  stage.expectedRefusals = /blocked by the user/;
  const family = await openBidding(stage, estate);
  const [first, blocker, ...rest] = family.owners;
  await bidAndSeal(blocker);
  blocker.person.block();
  await bidAndSeal(first, ...rest);
  expect(textOf(family.group)).toContain("לא הצלחתי לשלוח הודעה פרטית אל O2.");
  expect(textOf(family.group)).not.toMatch(/חסמ|2,442,818/);
  expect(textOf(blocker.dm)).not.toContain("התוצאה שלכם");
  blocker.person.unblock();
  await stage.settle();
  expectOutcome(family, estate.expected);
});

test("a spreadsheet that waited for a blocked chat is not drawn once the holding has moved", async () => {
  stage.expectedRefusals = /blocked by the user/;
  const properties = Array.from({ length: 9 }, (_, index) => ({ name: `P${index + 1}`, appraisal: 1000000 }));
  const { organiser, owners } = await openBidding(stage, { ...estate, properties });
  const [, earlier] = owners;
  const draft = earlier.dm.botMessages.at(-1);
  earlier.person.say(earlier.dm, "/help");
  const tapped = earlier.person.tap(draft, "אקסל");
  earlier.person.block();
  await tapped;
  await organiser.click("ניהול", "החלפת חשבון", "O2", "O3");
  await earlier.click("בהסכמתי");
  earlier.person.unblock();
  await stage.settle();
  expect(textOf(earlier.dm)).toContain("/privacy");
  expect(earlier.dm.botMessages.filter(({ file }) => file)).toEqual([]);
});

test("commands work after a direction mark, in capitals and with the bot's name, but not with another bot's", async () => {
  const { organiser } = await gather(stage, estate);
  stage.api.setPrivacyMode(false);
  expect(await organiser.say("/status@other_bot")).toBe("");
  expect(await organiser.say("/weather")).toBe("");
  expect(await organiser.say("\u200f/Status@Haluka_Bot")).toContain("הנכסים לפי השומה");
});

test("hostile names stay plain text, and every Hebrew line opens right to left", async () => {
  const names = ["<b>x</b> &amp;", "=1+1", "#let $x$", "\u2067abc{ $name }"];
  const hostile = {
    title: "<i>Estate",
    properties: estate.properties.map((property, index) => ({ ...property, name: `${names[index].slice(0, 3)} flat` })),
    owners: estate.owners.map((owner, index) => ({ ...owner, name: names[index] })),
  };
  const { group, owners } = await divide(stage, hostile);
  for (const name of names) expect(resultOf(group)).toContain(`• ${plain(name)}: `);
  for (const { text } of [group, ...owners.map(({ dm }) => dm)].flatMap((chat) => chat.botMessages)) {
    expect(text).not.toContain("\u2067");
    for (const line of text.split("\n").filter(Boolean)) expect(line).toMatch(/^\P{L}*[\u200fא-ת]/u);
  }
});
