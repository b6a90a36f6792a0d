import { describe, expect, test } from "vitest";
import { bidAndSeal, boardOf, gather, openBidding } from "../support/family.js";
import { lastText, messageWith, textOf } from "../support/member.js";
import { caseNamed, useStage } from "../support/stage.js";

const stage = useStage();
const estate = caseNamed("equal-shares");

async function divisionRecords() {
  const keys = await stage.redis.client.keys("haluka:record:[db][ia][vl]*");
  return stage.redis.client.mget(keys.sort());
}

describe("the wrong person, place or time gets a plain answer and changes nothing", () => {
  test.each([
    ["/open", "פנו אל O1"],
    ["/shares 1/2 1/6 1/6 1/6", "פנו אל O1"],
    ["/terms budget off", "פנו אל O1"],
    ["/appraise\nדירה 1 1,000,000", "בידי O1"],
    ["/cancel", "פנו אל O1"],
    ["/deadline 3", "פנו אל O1"],
    ["/language en", "שפת הקבוצה, פנו אל O1"],
    ["/new", "כבר מתנהלת"],
    ["/join", "כבר ברשימה"],
    ["/join O1", "כבר ברשימה"],
    [`/join ${"א".repeat(101)}`, "100 תווים"],
    ["/vote price", "בשלב ההכנה"],
    ["/result", "בשלב ההכנה"],
    ["/seal", "בשיחה הפרטית"],
    ["/nonsense@haluka_bot", "/help"],
  ])("%s in the group during set-up", async (command, answer) => {
    const { owners } = await gather(stage, estate);
    const before = await divisionRecords();
    expect(await owners[1].say(command)).toContain(answer);
    expect(await divisionRecords()).toEqual(before);
  });

  test("every change to the frozen terms, once bidding is open", async () => {
    const { organiser } = await openBidding(stage, estate);
    const before = await divisionRecords();
    for (const command of [
      "/join אחר",
      "/leave",
      "/shares 1/2 1/6 1/6 1/6",
      "/terms budget off",
      "/appraise\nחנות 900,000",
    ]) {
      expect(await organiser.say(command)).toMatch(/קבועים.*\/manage/);
    }
    expect(await divisionRecords()).toEqual(before);
  });

  test("forged and foreign buttons, and a stranger with the start link", async () => {
    const { owners, organiser, group } = await openBidding(stage, estate);
    const [, second] = owners;
    await organiser.write(`/bid ${organiser.bids.join(" ")}`);
    const stolen = organiser.dm.botMessages
      .at(-1)
      .buttons.flat()
      .map(({ callback_data }) => callback_data);
    const id = stolen[0].split(":")[1];
    const stranger = stage.person("זר");
    const elsewhere = await stage.group([stranger]);
    const before = await divisionRecords();

    expect(await stranger.write(`/start seat-${id}`)).not.toContain("העיזבון");
    const forged = [
      ...stolen,
      `seat:${id}:1`,
      `report:${id}:1`,
      `cancel:${id}`,
      `move:${id}:1:${second.user.id}`,
      "",
      "d",
      `d:${id}:2:1:step:all:0:0:900`,
      `d:${id}:2:1:show:one:99`,
      "constructor:x",
      `go:${id}:__proto__:0`,
    ];
    for (const data of forged) {
      for (const [who, chat] of [
        [second, second.dm],
        [second, group],
        [stranger, stranger.dm],
        [stranger, elsewhere],
      ]) {
        expect(await who.press(chat.botMessages.at(-1), data), data).not.toBe("");
      }
    }
    expect(await stranger.press(elsewhere.botMessages.at(-1), `join:${id}`)).toContain("לא מיועד לכם");
    expect(await divisionRecords()).toEqual(before);
    for (const chat of [second.dm, stranger.dm, group, elsewhere]) expect(textOf(chat)).not.toContain("2,491,684");
  });
});

describe("the organiser", () => {
  test("is offered exact thirds, and any other total is refused with the gap", async () => {
    const { organiser, owners, group } = await gather(stage, caseNamed("all-indifferent"));
    expect(await organiser.say("/shares 50% 30% 10%")).toContain("10%");
    await organiser.say("/shares 33.33% 33.33% 33.33%");
    expect(boardOf(group)).toContain("O3: 1/2");
    expect(await owners[1].click("נכון")).toContain("לרשימה שלא אתם שלחתם");
    await organiser.click("נכון");
    expect(boardOf(group)).toContain("O3: 1/3");
  });

  test("cannot open once the roster has outgrown the shares", async () => {
    const late = stage.person("מאוחר");
    const { organiser } = await gather(stage, caseNamed("unequal-shares"), { others: [late] });
    await late.say("/join");
    expect(await organiser.say("/open")).toContain("לא נשאר חלק בבעלות עבור מאוחר");
    await organiser.click("ניהול", "הסרה", "מאוחר");
    expect(lastText(organiser.group)).toContain("מאוחר הוסר");
    expect(await organiser.say("/open")).toContain("שלב ההערכות נפתח");
  });

  test("hands over, and only a group admin can take over", async () => {
    const { organiser, owners, group } = await gather(stage, estate);
    await organiser.click("ניהול", "העברת הניהול", "O2");
    expect(await organiser.say("/open")).toContain("פנו אל O2");
    await owners[2].say("/manage");
    expect(await owners[2].click("לקיחת הניהול")).toContain("רק מנהלי הקבוצה");
    await organiser.click("לקיחת הניהול");
    expect(lastText(group)).toContain("מידי O2 לידי O1");
  });

  test("returns to set-up, which voids the seals and keeps the drafts that still fit", async () => {
    const { organiser, owners, group } = await openBidding(stage, estate);
    const [, second] = owners;
    const fingerprint = () => messageWith(group, "טביעת האצבע").text.match(/[0-9a-f]{64}/)[0];
    const first = fingerprint();
    await second.write("P2 +1%\nP3 -25,460");
    const oldDraft = second.dm.botMessages.at(-1);
    await second.write("/seal");
    await organiser.click("ניהול", "חזרה לשלב ההכנה", "כן");
    expect(textOf(group)).toContain("כל הנעילות בוטלו");
    await organiser.say("/appraise\nP0 1,000,000\nP1 2,400,000\nP2 2,546,000\nP4 2,325,000");
    await organiser.say("/open");

    expect(fingerprint()).not.toBe(first);
    expect(boardOf(group)).toContain("נעלו 0 מתוך 4");
    expect(lastText(second.dm)).toMatch(/P0: 1,000,000[\s\S]*P1: 2,400,000[\s\S]*P2: 2,571,460[\s\S]*P4: 2,325,000/);
    expect(await second.press(oldDraft, oldDraft.buttons[0][2])).toContain("המסך הזה ישן");
  });

  test("cannot read an owner's bids by moving the holding to himself", async () => {
    const { organiser, owners, group } = await openBidding(stage, estate);
    await bidAndSeal(owners[1]);
    await organiser.click("ניהול", "החלפת חשבון", "O2", "O1");
    expect(lastText(group)).toContain("יימחקו");
    await owners[1].touch("בהסכמתי");
    expect(boardOf(group)).toContain("⏳ O2: 1/4 · דרך O1");
    await organiser.touch("להמשך");
    expect(lastText(organiser.dm)).toMatch(/· O2\n[\s\S]*P1: 2,326,000/);
    expect(await stage.stored()).not.toContain("2447583");
    expect(await owners[1].write("/bid")).toContain("עוד לא הצטרפתם לחלוקה");
  });

  test("moves a holding to a new account, which claims it", async () => {
    const newPhone = stage.person("טלפון חדש");
    const { organiser, owners, group } = await openBidding(stage, estate, { others: [newPhone] });
    await organiser.click("ניהול", "החלפת חשבון", "O3", "חשבון חדש");
    await owners[2].touch("בהסכמתי");
    await newPhone.tap(group, "בחירת השם שלי");
    await newPhone.touch("O3");
    expect(await newPhone.write("/seal")).not.toContain("נעולה");
    await organiser.click("בקשות לאישור", "טלפון חדש");
    expect(textOf(group)).toContain("החשבון של טלפון חדש פועל מעכשיו בשם O3");
    await newPhone.write("/seal");
    expect(boardOf(group)).toContain("✅ O3");
  });

  test("cancels only after confirming, and a new division can follow", async () => {
    const { organiser, owners, group } = await openBidding(stage, estate);
    await organiser.say("/cancel");
    expect(await owners[1].click("כן, לבטל")).toContain("פנו אל O1");
    await organiser.click("כן, לבטל");
    expect(await owners[1].write("/seal")).toContain("בוטלה");
    await owners[1].click("חלוקה חדשה");
    expect(boardOf(group)).toContain("ניהול ושומה: O2");
  });
});

test("owners rename themselves and leave, and two namesakes both join with a tap", async () => {
  const people = [stage.person("דוד"), stage.person("דוד"), stage.person("מרים")];
  const group = await stage.group(people);
  await people[0].say("/new");
  for (const person of people) await person.click("אני מהבעלים");
  expect(boardOf(group)).toContain("דוד (2): 1/3");
  await people[1].touch("שינוי השם");
  expect(await people[1].write("מרים")).toContain("כבר ברשימה");
  await people[1].write("דוד הצעיר");
  await people[2].say("/leave");
  expect(boardOf(group)).toMatch(/• דוד: 1\/2\n• דוד הצעיר: 1\/2/);
});

describe("help", () => {
  test("fits the phase and the role", async () => {
    const { organiser, owners } = await gather(stage, estate);
    expect(await organiser.say("/help")).toContain("/open");
    expect(await owners[1].say("/help")).not.toContain("/open");
    await organiser.say("/open");
    expect(await owners[1].write("/help")).toContain("/seal");
    expect(await owners[1].write("/privacy")).toContain("השרת");
  });

  test("no DM message is met with silence, in any phase", async () => {
    const stranger = stage.person("זר");
    const { organiser, owners } = await gather(stage, estate);
    const commands =
      "start help status bid seal unseal result report lottery envy forget cancel appraise language new vote switch xyz";
    const pester = async (who) => {
      const acts = [
        ...["שלום", "123", ...commands.split(" ").map((name) => `/${name}`)].map(
          (text) => () => who.person.say(who.dm, text),
        ),
        () => who.person.sendSticker(who.dm),
        () => who.person.sendFile(who.dm, { name: "a.pdf", bytes: "%PDF-1.4" }),
      ];
      for (const act of acts) {
        const { id, text } = act();
        await stage.settle();
        expect(who.dm.botMessages.at(-1).id, text).toBeGreaterThan(id);
      }
    };
    await pester(stranger);
    await pester(owners[1]);
    await organiser.say("/open");
    await pester(owners[1]);
    await bidAndSeal(...owners);
    await pester(owners[1]);
  });
});
