import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { bidAndSeal, boardOf, divide, expectOutcome, money, RESULT, resultOf } from "../support/family.js";
import { labelsOf, lastText, messageWith, plain, textOf } from "../support/member.js";
import { caseNamed, fixture, useStage } from "../support/stage.js";

const stage = useStage();

const settledCases = readdirSync(new URL("../fixtures/cases", import.meta.url))
  .map((file) => file.replace(".json", ""))
  .filter((name) => caseNamed(name).expected.status === "settled");

test.each(settledCases)("%s gives its expected figures by typed commands", async (name) => {
  const estate = caseNamed(name);
  expectOutcome(await divide(stage, estate), estate.expected, { rows: estate.rule !== "price" });
});

test("five owners go from the appraiser's file to their envy rows, across restarts, and no bid leaks", async () => {
  stage.pictures = "real";
  const owners = ["רחל", "דוד", "מרים", "יוסי", "דנה"].map((name) => stage.person(name));
  const [organiser] = owners;
  const appraiser = stage.person("השמאי");
  const group = await stage.group([...owners, appraiser]);
  await organiser.say("/new@haluka_bot הדירות של אבא");
  await appraiser.click("העלאת שומה");
  await organiser.click("בקשות לאישור", "השמאי", "סיום");
  await appraiser.send(
    group,
    { name: "שומה.xlsx", bytes: fixture("appraisals/appraiser.xlsx") },
    { caption: "/appraise" },
  );
  const appraisals = [2059000, 1800000, 1869000, 1434000, 1453000];
  for (const appraisal of [...appraisals, 8615000]) expect(boardOf(group)).toContain(money(appraisal));
  for (const owner of owners) await owner.click("אני מהבעלים");
  await organiser.say("/open");

  // Each wants one flat, at amounts that nothing public could equal by chance.
  for (const [index, owner] of owners.entries()) {
    const step = 11_117 + 2_347 * index;
    owner.bids = appraisals.map((appraisal, flat) => appraisal + (flat === index ? 4 * step : -step));
  }
  await bidAndSeal(owners[0], owners[1]);
  await owners[2].write(`/bid ${owners[2].bids.join(" ")}`);
  await stage.restart();
  await owners[2].write("/seal");
  await stage.redis.restart();
  await bidAndSeal(owners[3], owners[4]);

  // Nobody envies, so each pays his bid less a fifth of the appraisal and of the surplus.
  const won = owners.map(({ bids }, index) => bids[index]);
  const net = won.reduce((sum, bid) => sum + bid) / 5;
  expectOutcome(
    { group, owners },
    {
      owners: owners.map(({ person, bids }, index) => ({
        name: person.name,
        properties: [`דירה ${index + 1}`],
        payment: won[index] - net,
        net,
        entitlement: 1723000,
        envyRow: bids.map((bid, flat) => bid - won[flat] + net),
      })),
    },
  );
  for (const chat of [group, ...owners.map(({ dm }) => dm)]) expect(chat.botMessages.at(-1).file.kind).toBe("photo");

  const heardBy = (chatId) =>
    plain(
      JSON.stringify(
        stage.api.calls
          .filter((call) => call.chatId === chatId)
          .map(({ params }) => [params.text, params.caption, params.reply_markup]),
      ),
    );
  const toasts = JSON.stringify(stage.api.calls.filter(({ method }) => method === "answerCallbackQuery"));
  for (const owner of owners) {
    const elsewhere = [
      group.id,
      ...[...owners, appraiser].filter((other) => other !== owner).map(({ user }) => user.id),
    ];
    const outside = [...elsewhere.map(heardBy), toasts, ...stage.logs].join("\n");
    for (const bid of owner.bids) {
      expect(heardBy(owner.user.id)).toContain(money(bid));
      expect(outside).not.toMatch(new RegExp(`${money(bid)}|\\b${bid}\\b`));
    }
  }
  for (const secret of [net, net * 5, net * 5 - 8615000]) expect(heardBy(group.id)).not.toContain(money(secret));
  expect(stage.logs.join("")).not.toMatch(/scenario-secret|[א-ת]/);
});

test("a widow and three children finish by buttons alone", async () => {
  const owners = ["אמא", "דוד", "מרים", "יוסי"].map((name) => stage.person(name));
  const [mother, david] = owners;
  const group = await stage.group(owners);
  await david.click("התחלת חלוקה", "העלאת שומה");
  await david.write("דירה 1 1,675,000\nדירה 2 2,565,000\nדירה 3 1,529,000\nדירה 4 1,922,000");
  expect(boardOf(group)).not.toContain("1,675,000");
  await david.touch("לפרסם בקבוצה");
  for (const owner of owners) await owner.click("אני מהבעלים");
  await david.click("חלקים", "אמא", "1/2", "סיום");
  expect(boardOf(group)).toMatch(/אמא: 1\/2\n• דוד: 1\/6\n• מרים: 1\/6\n• יוסי: 1\/6/);
  await david.click("פתיחת שלב ההערכות");

  mother.taps = 0;
  await mother.tap(mother.dm, "+5%", "דירה 2");
  await mother.tap(mother.dm, "−5%", "דירה 4");
  await mother.touch("איזון", "נעילה", "כן, לנעול");
  expect(mother.taps).toBe(5);
  expect(boardOf(group)).toMatch(/✅ אמא.*\n⏳ דוד/);

  for (const [index, owner] of owners.slice(1).entries()) {
    await owner.tap(owner.dm, "+5%", `דירה ${[1, 3, 4][index]}`);
    await owner.touch("איזון", "נעילה", "כן, לנעול");
  }
  expect(textOf(group)).toMatch(/אמא: דירה 2 · לקבלה.*\n• דוד: דירה 1 · לתשלום.*\n• מרים: דירה 3.*\n• יוסי: דירה 4/);
});

test("a five-owner division puts at most 8 bot messages in the group, deleted ones included", async () => {
  const { group } = await divide(stage, caseNamed("five-heirs"));
  const sent = stage.api.calls.filter(
    ({ method, chatId }) => chatId === group.id && /^send(Message|Photo|Document)/.test(method),
  );
  expect(textOf(group)).toContain(RESULT);
  expect(sent.length).toBeLessThanOrEqual(8);
});

test("the whole division runs in English, while one owner keeps his DM in Hebrew", async () => {
  const owners = [
    stage.person("Ann", { language: "en" }),
    stage.person("Bob"),
    stage.person("Gil", { language: "he" }),
  ];
  const [ann, bob, gil] = owners;
  const group = await stage.group(owners, { title: "The Cohens" });
  await ann.click("English", "Start a division");
  await ann.say("/appraise");
  await ann.reply("Haifa flat 1.5M\nEilat flat 1,200,000\nShop 900K");
  for (const owner of owners) await owner.click("I am an owner");
  await ann.click("Open bidding");
  await ann.tap(ann.dm, "+5%", "Haifa flat");
  await ann.touch("Balance", "Seal", "Yes, seal");
  await bob.write("/seal");
  await gil.touch("נעילה", "כן, לנעול");

  expect(textOf(group)).toMatch(/Ann: Haifa flat · to pay ₪[\d,]+/);
  for (const chat of [group, ann.dm, bob.dm]) expect(textOf(chat)).not.toMatch(/[א-ת]/);
  expect(textOf(bob.dm)).toContain("No envy");
  expect(textOf(gil.dm)).toContain("לא הייתם מתחלפים");
  await gil.write("/language");
  await gil.touch("English");
  expect(textOf(gil.dm)).toContain("Your result");
});

test("the command menu is registered for groups and DMs in both languages", async () => {
  await stage.settle();
  const menus = stage.api.calls.filter(({ method }) => method === "setMyCommands").map(({ params }) => params);
  const menu = (type, language) =>
    menus.find(({ scope, language_code }) => scope.type === type && language_code === language).commands;
  expect(menu("all_group_chats", "he")).toContainEqual({ command: "open", description: "פתיחת שלב ההערכות" });
  expect(menu("all_group_chats", "en")).toContainEqual({ command: "open", description: "Open bidding" });
  expect(menu("all_private_chats", undefined)).toContainEqual({ command: "seal", description: "נעילת ההערכה" });
  expect(menu("all_private_chats", "en").map(({ command }) => command)).not.toContain("open");
});

test("a result stays readable, and is never computed again, while a new division follows", async () => {
  const { organiser, owners, group } = await divide(stage, caseNamed("equal-shares"));
  const result = resultOf(group);
  expect(await organiser.say("/cancel")).toContain("התוצאה אינה משתנה");
  await organiser.say("/new עוד חלוקה");
  expect(await owners[1].say("/result")).toContain(result);
  expect(await owners[1].write("/result")).toContain(result);
  expect(await owners[1].write("/envy")).toContain("2,442,818");
  expect(labelsOf(messageWith(group, "עוד חלוקה"))).toContain("🙋 אני מהבעלים");
  expect(lastText(owners[1].dm)).toContain("העיזבון · O2");
});
