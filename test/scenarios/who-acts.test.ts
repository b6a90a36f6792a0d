import { describe, expect, test } from "vitest";
import { verify } from "../../src/division/record/verify.js";
import { filesIn, pdfText } from "../support/documents.js";
import {
  bidAndSeal,
  boardOf,
  divide,
  expectOutcome,
  gather,
  money,
  openBidding,
  RESULT,
  resultOf,
} from "../support/family.js";
import { openWithAbsent, takeLine } from "../support/listed.js";
import { lastText, messageWith, plain, textOf } from "../support/member.js";
import { caseNamed, useStage } from "../support/stage.js";

const stage = useStage();
const estate = caseNamed("equal-shares");
const voted = caseNamed("needs-tolerance");
const ALL_ON_ONE = "/bid 9550000 0 0 0";

const move = (organiser, name, to) => organiser.click("ניהול", "החלפת חשבון", name, to);

async function sealAs(member, name, bids = "/bid") {
  await member.write("/switch");
  await member.touch(`${name} · `);
  await member.write(bids);
  await member.write("/seal");
}

describe("a holding that has an account", () => {
  test("cannot be taken by the organiser alone: its bids and seal stand, and decide the result", async () => {
    const family = await openBidding(stage, estate);
    const { organiser, owners, group } = family;
    await bidAndSeal(...owners.slice(1));
    await move(organiser, "O2", "O1");
    expect(boardOf(group)).toContain("✅ O2: 1/4\n");
    for (const chat of [group, owners[1].dm])
      expect(lastText(chat)).toMatch(/O1 יפעל בשם O2[\s\S]*יום חמישי, 14\/1, בשעה 12:00/);
    expect(await organiser.click("בהסכמתי")).toContain("לא בידיכם");
    expect(await owners[2].click("בהסכמתי")).toContain("לא בידיכם");

    await bidAndSeal(organiser);
    expectOutcome(family, estate.expected);
    await stage.advance({ hours: 49 });
    expect(boardOf(group)).not.toContain("דרך O1");
  });

  test.each(["in his DM", "in the group"])("stays when its holder objects with one tap %s", async (where) => {
    const { organiser, owners, group } = await openBidding(stage, estate);
    await bidAndSeal(owners[1]);
    await move(organiser, "O2", "O1");
    await stage.advance({ hours: 47 });
    await owners[1].tap(where === "in his DM" ? owners[1].dm : group, "התנגדות");
    expect(lastText(group)).toContain("בוטלה, לבקשת O2");
    await stage.advance({ hours: 48 });
    expect(boardOf(group)).toContain("✅ O2: 1/4\n");
  });

  test("moves after 48 hours with no answer, without its bids, and the result says who sealed", async () => {
    const { organiser, owners, group } = await openBidding(stage, estate);
    await bidAndSeal(...owners.slice(1));
    await move(organiser, "O2", "O1");
    await stage.advance({ hours: 47, minutes: 59 });
    expect(boardOf(group)).toContain("✅ O2");
    await stage.advance({ minutes: 1 });
    expect(boardOf(group)).toContain("⏳ O2: 1/4 · דרך O1");
    expect(await stage.stored()).not.toContain(String(owners[1].bids[0]));
    for (const name of ["O1", "O2"]) await sealAs(organiser, name);
    expect(resultOf(group)).toContain("בשם O2: נעילה מהחשבון של O1 (אחרי החלפה שלא נענתה)");
  });

  test.each([50, 35])(
    "is not moved by an outage of %i hours, in which an objection could have been lost",
    async (hours) => {
      const { organiser, owners, group } = await openBidding(stage, estate);
      await move(organiser, "O2", "O1");
      await stage.bot.stop();
      stage.nowMs += hours * 3_600_000;
      await stage.start();
      await stage.settle();
      stage.nowMs += (50 - hours) * 3_600_000;
      await stage.settle();
      expect(boardOf(group)).not.toContain("דרך O1");
      expect(lastText(owners[1].dm)).toContain("המועד נדחה");
      await stage.advance({ hours: 12 });
      expect(boardOf(group)).toContain("דרך O1");
    },
  );

  test("moves at once during set-up, in view of the group", async () => {
    const { organiser, group } = await gather(stage, estate);
    await move(organiser, "O2", "O3");
    expect(lastText(group)).toContain("החשבון של O3 פועל בשם O2");
    expect(boardOf(group)).toContain("O2: 1/4 · דרך O3");
  });

  const remove = (organiser) => organiser.click("ניהול", "הסרה", "O2");
  const reopen = async (organiser) => {
    await organiser.say("/open");
    await organiser.click("ניהול", "חזרה לשלב ההכנה", "כן");
  };

  test.each([
    ["moving it", (organiser) => move(organiser, "O2", "O1")],
    ["adding a line in its place", (organiser) => remove(organiser).then(() => organiser.say("/join O2 ז"))],
    [
      "having a friend join in its place",
      (organiser, friend) => remove(organiser).then(() => friend.say("/join O2 ז")),
    ],
    [
      "giving his own line its name",
      async (organiser) => {
        await remove(organiser);
        await organiser.write("/start");
        await organiser.touch("שינוי השם");
        await organiser.write("O2");
        await organiser.say("/join O1");
      },
    ],
    [
      "opening once without it",
      async (organiser) => {
        await remove(organiser);
        await reopen(organiser);
        await organiser.say("/join O2");
      },
    ],
  ])("cannot be taken by returning to set-up and %s", async (_, take) => {
    const friend = stage.person("חבר");
    const { organiser, owners, group } = await openBidding(stage, estate, { others: [friend] });
    await friend.write("/start");
    await organiser.click("ניהול", "חזרה לשלב ההכנה", "כן");
    await take(organiser, friend);
    await organiser.say("/open");
    const accounts = { O1: organiser, חבר: friend, O3: owners[2], O4: owners[3] };
    for (const [, name, account = name] of boardOf(group).matchAll(/⏳ (.+): 1\/4(?: · דרך (.+))?/g))
      await sealAs(accounts[account], name);
    expect(boardOf(group)).toMatch(/נעלו 4 מתוך 4\nהתוצאה תחכה/);
    await owners[1].touch("התנגדות");
    expect(boardOf(group)).toContain("נעלו 3 מתוך 4");
  });

  test("that its owner left in set-up gives him no say over a line added since", async () => {
    const { organiser, owners, group } = await openBidding(stage, estate);
    await organiser.click("ניהול", "חזרה לשלב ההכנה", "כן");
    await owners[1].say("/leave");
    await owners[2].say("/join אמא");
    await organiser.say("/open");
    expect(textOf(group)).not.toContain("התנגדות");
  });

  test("that was freed for its owner's new account can still be defended from his old one", async () => {
    const { organiser, owners, group } = await openBidding(stage, estate);
    await move(organiser, "O2", "חשבון חדש");
    await owners[1].touch("בהסכמתי");
    await takeLine(organiser, "O2");
    await owners[1].touch("התנגדות");
    expect(boardOf(group)).toContain("O2: 1/4 · בהמתנה");
  });
});

describe("a line that nobody had claimed", () => {
  async function takenByOrganiser() {
    const family = await openWithAbsent(stage, estate);
    await bidAndSeal(...family.present);
    await takeLine(family.organiser, "O4");
    await sealAs(family.organiser, "O4", ALL_ON_ONE);
    return family;
  }

  test("is given at once and announced, and there is no result for 48 hours", async () => {
    const { owners, group } = await takenByOrganiser();
    expect(textOf(group)).not.toContain(RESULT);
    for (const chat of [group, owners[1].dm]) expect(textOf(chat)).toContain("החשבון של O1 פועל מעכשיו בשם O4");
    expect(boardOf(group)).toMatch(/נעלו 4 מתוך 4\nהתוצאה תחכה/);
    await stage.advance({ hours: 47, minutes: 59 });
    expect(textOf(group)).not.toContain(RESULT);
    await stage.advance({ minutes: 1 });
    expect(resultOf(group)).toContain("בשם O4: נעילה מהחשבון של O1 (הצטרף אחרי הפתיחה)");
  });

  test("is freed by any owner's objection, loses the bids made for it, and is not then counted silent", async () => {
    const { organiser, owners, group } = await takenByOrganiser();
    await owners[2].click("התנגדות");
    expect(boardOf(group)).toContain("⏳ O4: 1/4 · בהמתנה");
    expect(await stage.stored()).not.toContain("[9550000,0,0,0]");
    await organiser.say("/deadline 13h");
    await stage.advance({ hours: 49 });
    expect(textOf(group)).not.toContain(RESULT);
  });

  test("can be defended by the heir whose own request was passed over", async () => {
    const { organiser, owners, group } = await openWithAbsent(stage, estate);
    await owners[3].write("/start");
    await organiser.say("/join O4");
    await owners[3].say("/join");
    await organiser.click("בקשות לאישור", "✅ 1.");
    await owners[3].touch("התנגדות");
    expect(boardOf(group)).toContain("O4: 1/4 · בהמתנה");
  });

  test("lets the result come sooner once every other account has agreed", async () => {
    const family = await openWithAbsent(stage, estate);
    const { organiser, owners, group } = family;
    await owners[3].write("/start");
    await owners[3].say("/join");
    await organiser.click("בקשות לאישור", "✅ 1.", "סיום");
    await bidAndSeal(...owners);
    expect(await owners[3].click("בהסכמתי")).toContain("לא בידיכם");
    await owners[0].click("בהסכמתי");
    await owners[1].touch("בהסכמתי");
    expect(textOf(group)).toContain("עוד לא הסכימו: O3");
    expect(textOf(group)).not.toContain(RESULT);
    await owners[2].click("בהסכמתי");
    expectOutcome(family, estate.expected);
  });

  test("waits its 48 hours even where there is no other account to agree", async () => {
    const { organiser, group } = await openWithAbsent(stage, estate, 3);
    for (const name of ["O2", "O3", "O4"]) await takeLine(organiser, name);
    for (const name of ["O1", "O2", "O3", "O4"]) await sealAs(organiser, name);
    expect(boardOf(group)).toContain("נעלו 4 מתוך 4");
    expect(textOf(group)).not.toContain(RESULT);
  });

  test("holds a vote back in the same way", async () => {
    const silent = { ...voted.owners[3], bids: voted.properties.map(({ appraisal }) => appraisal) };
    const { organiser, present, group } = await openWithAbsent(stage, {
      ...voted,
      owners: voted.owners.with(3, silent),
    });
    await organiser.say("/deadline 13h");
    await bidAndSeal(...present);
    await stage.advance({ hours: 13 });
    await takeLine(organiser, "O4");
    for (const owner of present) await owner.say("/vote price");
    expect(boardOf(group)).toMatch(/הצביעו 4 מתוך 4.\nהתוצאה תחכה/);
    await present[1].touch("התנגדות");
    await stage.advance({ hours: 49 });
    expect(boardOf(group)).toContain("הצביעו 3 מתוך 4");
    await takeLine(organiser, "O4");
    await organiser.say("/vote price");
    await stage.advance({ hours: 48 });
    expect(resultOf(group)).toContain("בשם O4: הצבעה מהחשבון של O1");
  });

  test("is announced even during set-up when it goes to somebody who has one already", async () => {
    const { organiser, group } = await openWithAbsent(stage, estate);
    await organiser.click("ניהול", "חזרה לשלב ההכנה", "כן");
    await takeLine(organiser, "O4");
    expect(textOf(group)).toContain("החשבון של O1 פועל מעכשיו בשם O4");
  });
});

describe("an owner who deletes his account before a vote", () => {
  async function movedInVote() {
    stage.expectedRefusals = /deactivated/;
    const family = await divide(stage, voted);
    const { organiser, owners } = family;
    owners[3].person.deleteAccount();
    await move(organiser, "O4", "O3");
    await stage.advance({ hours: 48 });
    return { ...family, heir: owners[2], secrets: owners[3].bids.map(money) };
  }

  test("is replaced for the vote alone: his bids count, and stay unread", async () => {
    const { owners, group, heir, secrets } = await movedInVote();
    const id = messageWith(heir.dm, "רק את זכות ההצבעה").buttons[0][0].callback_data.split(":")[1];
    for (const data of [`d:${id}:4:1:show:all:0`, `report:${id}:4`, `lottery:${id}:4`]) {
      expect(await heir.press(heir.dm.botMessages.at(-1), data)).not.toBe("");
    }
    for (const owner of owners.slice(0, 3)) await owner.say("/vote tolerance");
    const { payment } = caseNamed("with-tolerance").expected.owners[3];
    expect(resultOf(group)).toMatch(new RegExp(`O4: P3 · .* ${money(payment)}`));
    expect(resultOf(group)).toContain("בשם O4: נעילה מהחשבון של O4; הצבעה מהחשבון של O3");
    for (const command of ["/result", "/envy", "/lottery"]) await heir.write(command);
    expect(await heir.press(heir.dm.botMessages.at(-1), `report:${id}:4`)).toContain("לא מיועד לכם");
    for (const secret of secrets) expect(textOf(heir.dm)).not.toContain(secret);

    await heir.say("/release");
    for (const owner of owners.slice(0, 3)) await owner.click("כן, לפרסם");
    expect(filesIn(group)).toEqual([]);
  });

  test("is not replaced for the bidding if the owners vote to bid again", async () => {
    const { owners, heir, secrets, group } = await movedInVote();
    for (const owner of owners.slice(0, 3)) await owner.say("/vote again");
    expect(textOf(group)).toContain("החשבון של O4 חוזר לפעול בשם O4");
    expect(boardOf(group)).not.toContain("דרך");
    for (const secret of secrets) expect(textOf(heir.dm)).not.toContain(secret);
  });
});

describe("an organiser who has gone", () => {
  test("is replaced by any owner after 48 hours, though he was the only admin", async () => {
    stage.expectedRefusals = /deactivated/;
    const outsider = stage.person("שכן");
    const { organiser, owners, group } = await gather(stage, estate, { others: [outsider] });
    organiser.person.deleteAccount();
    await owners[1].say("/manage");
    expect(await outsider.click("בקשה לנהל")).toContain("לא ברשימת הבעלים");
    await owners[1].click("בקשה לנהל");
    await stage.advance({ hours: 47 });
    expect(await owners[1].say("/open")).toContain("פנו אל O1");
    await stage.advance({ hours: 1 });
    expect(lastText(group)).toContain("מידי O1 לידי O2");
    expect(await owners[1].say("/open")).toContain("שלב ההערכות נפתח");
  });

  test("stays, if he was there after all and objects", async () => {
    const { organiser, owners } = await openBidding(stage, estate);
    await owners[1].click("ניהול", "בקשה לנהל");
    await organiser.touch("התנגדות");
    await stage.advance({ hours: 49 });
    expect(await owners[1].say("/cancel")).toContain("פנו אל O1");
  });
});

test("the result, both reports and the record say that one heir sealed and voted for her mother too", async () => {
  const { organiser, owners, group } = await gather(stage, voted);
  const [, daughter, third, mother] = owners;
  await move(organiser, "O4", "O2");
  await organiser.say("/open");
  await bidAndSeal(organiser, third);
  for (const { person, bids } of [daughter, mother]) await sealAs(daughter, person.name, `/bid ${bids.join(" ")}`);
  for (const owner of [organiser, daughter, third]) await owner.say("/vote tolerance");
  expect(resultOf(group)).toContain("בשם O4: נעילה והצבעה מהחשבון של O2");

  await organiser.say("/release");
  for (const owner of [organiser, daughter, third]) await owner.click("כן, לפרסם");
  const record = JSON.parse(filesIn(group)[0].bytes);
  const agent = { account: 2, name: "O2", how: "setup" };
  expect(record.seals[3]).toMatchObject({ name: "O4", sealedBy: agent, votedBy: agent });
  expect(verify(record)).toEqual([]);

  await organiser.say("/language en");
  await organiser.say("/report");
  await daughter.write("/report");
  const report = await pdfText(filesIn(group)[1]);
  expect(report).toMatch(/O4 1\/6 [\d.]+% sealed and vote cast by O2/);
  expect(report).toContain("The votes of the 4 owners were cast by 3 accounts");
  expect(await pdfText(filesIn(daughter.dm)[0])).toContain("Who acted for you sealed and vote cast by O2");
});

test("each owner hears what changed between two openings, his own share first", async () => {
  const { organiser, owners, group } = await openBidding(stage, estate);
  await organiser.click("ניהול", "חזרה לשלב ההכנה", "כן");
  await organiser.say("/shares 1/2 1/4 1/8 1/8");
  await organiser.say("/appraise\nP1 2,400,000\nP2 2,546,000\nP3 2,353,000\nP5 900,000");
  await organiser.say("/terms silent accept");
  await organiser.say("/open");
  const told = plain(messageWith(owners[3].dm, "מה השתנה").text)
    .split("\n")
    .filter((line) => line.startsWith("•"));
  expect(told).toEqual([
    "• תנאי חדש: אם לא נועלים עד המועד האחרון, זה נחשב הסכמה לשומה.",
    "• החלק של O4: 1/8 במקום 1/4",
    "• החלק של O1: 1/2 במקום 1/4",
    "• החלק של O3: 1/8 במקום 1/4",
    "• השומה של P1: 2,400,000 ₪ במקום 2,326,000 ₪",
    "• נוסף: P5: 900,000 ₪",
    "• הוסר נכס: P4",
  ]);
  expect(textOf(group)).toContain("החלק של O1: 1/2 במקום 1/4");

  await organiser.click("ניהול", "חזרה לשלב ההכנה", "כן");
  await organiser.say("/open");
  expect(textOf(owners[3].dm)).toContain("לא השתנו מאז הפתיחה הקודמת");
});
