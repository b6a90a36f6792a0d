import { expect, test } from "vitest";
import { verify } from "../../src/division/record/verify.js";
import { solve } from "../../src/engine/index.js";
import { bidAndSeal, boardOf, gather, money, RESULT, resultOf } from "../support/family.js";
import { lastText, messageWith, plain, textOf } from "../support/member.js";
import { gatherWithLink, linkIn, openWithLink, PageClient } from "../support/page-client.js";
import { caseNamed, useStage } from "../support/stage.js";

const stage = useStage({ withPage: true });
const ESTATE = caseNamed("equal-shares");
const VOTED = caseNamed("needs-tolerance");

const records = async () =>
  JSON.parse(await stage.stored())
    .filter(([key]) => key.includes(":record:"))
    .sort();

test("an owner without Telegram goes from a link to her result, and everything says how she acted", async () => {
  const { organiser, owners, group, phone, link, bids } = await gatherWithLink(stage, ESTATE);
  expect(boardOf(group)).toContain("O4: 1/4 · בקישור אישי, שעוד לא הופעל");
  expect(textOf(group)).not.toContain(phone.secret);
  expect(messageWith(organiser.dm, link).buttons[0][0].copy_text.text).toContain(link);

  expect(await phone.take()).toContain("החלוקה עוד בהכנה");
  expect(lastText(group)).toMatch(/הקישור האישי של O4 הופעל ביום שלישי, 12\/1, בשעה 12:00/);
  expect(boardOf(group)).toContain("בקישור אישי, שהופעל");

  await organiser.say("/open");
  expect(textOf(organiser.dm)).toMatch(/העבירו אל O4.*\n\nO4, אפשר עכשיו לקבוע/);
  expect(textOf(group)).not.toContain("O4: לחצו על הכפתור");
  expect(await phone.seal(bids)).toContain("ההערכה האישית שלכם נעולה");
  await bidAndSeal(...owners);

  expect(resultOf(group)).toContain("בשם O4: נעילה בקישור אישי");
  expect(textOf(organiser.dm)).toContain("O4, יש תוצאה לחלוקה");
  const { net, payment, envyRow, entitlement } = solve(ESTATE).owners[3];
  const own = await phone.look();
  for (const amount of [net, payment, entitlement, ...envyRow]) expect(own).toContain(money(amount));
  const chats = [group, ...owners.map(({ dm }) => dm)].map(textOf).join();
  for (const amount of bids) expect(chats).not.toContain(money(amount));
  for (const amount of owners.flatMap((owner) => owner.bids)) expect(own).not.toContain(money(amount));

  const statement = await phone.request(`files/${phone.button("הדוח האישי").download}`);
  expect(statement.headers.get("content-disposition")).toMatch(/^attachment; filename\*=UTF-8''/);
  expect(await statement.text()).toMatch(/^%PDF/);
  const openings = { report: /^%PDF/, word: /^PK/, workbook: /^PK/, receipts: /[\da-f]{64}/ };
  for (const [file, opening] of Object.entries(openings))
    expect(await (await phone.request(`files/${file}`)).text(), file).toMatch(opening);
  expect((await phone.request("files/record")).status).toBe(404);

  await organiser.say("/release");
  expect(textOf(organiser.dm)).toContain("O4, מבקשים את הסכמתכם");
  for (const owner of owners) await owner.click("כן, לפרסם");
  await phone.look();
  await phone.tap("כן, לפרסם");
  const record = await (await phone.request(`files/${phone.button("הרישום המלא").download}`)).json();
  expect(verify(record)).toEqual([]);
  expect(record.seals.map(({ sealedBy }) => sealedBy.link)).toEqual([undefined, undefined, undefined, true]);
  expect(stage.api.calls.filter(({ chatId }) => chatId < 0 && chatId !== group.id)).toEqual([]);
});

test("a preview and an opening change nothing, and once it is taken the link tells anybody else only when", async () => {
  const { phone, link, group } = await gatherWithLink(stage, ESTATE);
  const before = await records();
  expect(await (await fetch(link)).text()).not.toMatch(/O4|העיזבון/);
  const organisers = new PageClient(stage, link);
  expect(await organisers.open()).toContain("כן, אני O4");
  await organisers.look();
  expect(organisers.status).toBe(401);
  expect(await records()).toEqual(before);

  await stage.advance({ minutes: 95 });
  await phone.take();
  expect(await organisers.take()).toMatch(/כבר הופעל\nהוא הופעל ביום שלישי, 12\/1, בשעה 13:35/);
  expect([organisers.status, organisers.page.holder]).toEqual([403, undefined]);
  await organisers.act({ do: "money-only", yes: true });
  expect(organisers.status).toBe(401);
  expect(textOf(group).match(/הקישור האישי של O4 הופעל/g)).toHaveLength(1);
  expect(await phone.open()).toContain("הדף האישי של O4");
});

test("of two browsers that take a link at one moment, one gets it", async () => {
  const { link } = await gatherWithLink(stage, ESTATE);
  const rivals = [1, 2, 3].map(() => new PageClient(stage, link));
  await Promise.all(rivals.map((rival) => rival.take()));
  expect(rivals.map(({ status }) => status).sort()).toEqual([200, 403, 403]);
});

test("a lost answer to the taking, or a browser without cookies, does not spend the link", async () => {
  const { phone, link } = await gatherWithLink(stage, ESTATE);
  expect(await new PageClient(stage, link).ask("take", { secret: phone.secret })).toContain("לא יכול לזכור אתכם");
  await phone.open();
  const { cookie } = phone;
  await phone.request("take", { secret: phone.secret });
  phone.cookie = cookie;
  expect(await phone.ask("take", { secret: phone.secret })).toContain("הדף האישי של O4");
});

test("no token or key is in Redis or the log, even while the link waits for the organiser's DM", async () => {
  stage.expectedRefusals = /initiate conversation|chat not found/;
  const organiser = stage.person("דנה");
  const group = await stage.group([organiser]);
  await organiser.say("/new");
  expect(await organiser.say("/link סבתא רחל")).toContain("דנה, הקישור של סבתא רחל מחכה לכם בשיחה הפרטית");
  const waiting = await stage.stored();
  await organiser.tap(group, "לשיחה הפרטית");
  const phone = new PageClient(stage, linkIn(organiser.dm));
  await phone.take();
  expect(phone.page.holder).toBeDefined();
  const secrets = [phone.secret, phone.cookie.split("=")[1]];
  expect(secrets.map(({ length }) => length * 4)).toEqual([128, 256]);
  expect(waiting).not.toContain("#");
  for (const secret of secrets) expect(waiting + (await stage.stored()) + stage.logs).not.toContain(secret);
});

test("if Telegram's answer is lost and the link is sent twice, either copy works, once", async () => {
  const { organiser } = await gather(stage, ESTATE);
  stage.api.inject({ method: "sendMessage", chat: organiser.dm, loseResponse: true });
  await organiser.say("/link סבתא");
  const copies = [...textOf(organiser.dm).matchAll(/http\S+#\w+/g)].map(([link]) => new PageClient(stage, link));
  for (const copy of copies) await copy.take();
  expect(copies.map(({ status }) => status)).toEqual([200, 403]);
});

test("buttons alone add an owner with a link, or give one to a listed line", async () => {
  const { organiser, owners, group } = await gather(stage, ESTATE);
  expect(await owners[1].say("/link סבתא")).toContain("שמור למנהל החלוקה");
  await organiser.click("בעלים בלי טלגרם");
  await organiser.reply("<b>סבתא</b> & רחל");
  const phone = new PageClient(stage, linkIn(organiser.dm));
  expect(await phone.open()).toContain("הקישור האישי של <b>סבתא</b> & רחל");
  await organiser.click("בעלים בלי טלגרם", "O2", "קישור אישי חדש");
  expect(boardOf(group)).toMatch(/O2: 1\/5 · בקישור אישי/);
  expect(textOf(owners[1].dm)).toContain("כבר לא פועל בשם O2");
  await organiser.click("ניהול", "העברת הניהול");
  expect(
    group.botMessages
      .at(-1)
      .buttons.flat()
      .map(({ text }) => text)
      .join(),
  ).not.toMatch(/סבתא|O2/);
});

test("during set-up a new link voids the old one at once", async () => {
  const { organiser, phone } = await gatherWithLink(stage, ESTATE);
  await organiser.say("/link O4");
  expect(await phone.take()).toContain("הקישור הזה לא פועל כאן");
  expect(await new PageClient(stage, linkIn(organiser.dm)).take()).toContain("הדף האישי של O4");
});

test("after the opening a new link waits for her, and one tap on her page stops it", async () => {
  const { organiser, phone, link, group, bids } = await openWithLink(stage, ESTATE);
  await phone.seal(bids);
  expect(await organiser.say("/link דודה")).toContain("לא ברשימת הבעלים");
  expect(await organiser.say("/link O4")).toMatch(/הקישור האישי החדש יפעל בשם O4, במקום הקישור האישי של O4.*ספרו להם/s);
  expect(lastText(organiser.dm)).toMatch(/אפשר להתנגד בדף שלכם. אם לא תהיה התנגדות עד יום חמישי/);
  expect(linkIn(organiser.dm)).toBe(link);
  await stage.advance({ hours: 47 });
  await phone.look();
  expect(await phone.tap("התנגדות")).toContain("נעולה");
  await stage.advance({ hours: 48 });
  expect(textOf(group)).toContain("בוטלה, לבקשת O4");
  expect(linkIn(organiser.dm)).toBe(link);
});

test("a lost phone gets a new link after 48 hours, with nothing of the old bids", async () => {
  const { organiser, owners, phone, group, bids } = await openWithLink(stage, ESTATE);
  await phone.seal(bids);
  await organiser.say("/link O4");
  await stage.advance({ hours: 48 });
  const newPhone = new PageClient(stage, linkIn(organiser.dm));
  await newPhone.take();
  expect(newPhone.page.draft.editor.bids).toEqual(ESTATE.properties.map(({ appraisal }) => appraisal));

  expect(await phone.look()).toContain("כבר לא פועל בשמכם");
  await phone.act({ do: "bid", opening: 1, index: 0, value: 1 });
  expect([phone.status, phone.page.draft]).toEqual([409, undefined]);
  await newPhone.seal(bids);
  await bidAndSeal(...owners);
  expect(resultOf(group)).toContain("נעילה בקישור אישי (אחרי החלפה שלא נענתה)");
  for (const file of ["statement", "chart", "report"]) expect((await phone.request(`files/${file}`)).status).toBe(404);
});

test("a return to set-up is no way around her objection", async () => {
  const { organiser, phone } = await openWithLink(stage, ESTATE);
  await organiser.click("ניהול", "חזרה לשלב ההכנה", "כן, לחזור");
  expect(await organiser.say("/link O4")).toContain("שכבר הופעל, הוחלף בקישור חדש");
  const organisers = new PageClient(stage, linkIn(organiser.dm));
  await organisers.take();
  await organiser.say("/open");
  expect(textOf(organiser.dm)).toContain(`ההחלפה תאושר.\n${phone.address.origin}${phone.address.pathname}`);
  await phone.look();
  expect(await phone.tap("התנגדות")).toContain("צריך לכתוב אותם שוב");
  expect(phone.page.step).toBe("edit");
  expect(await organisers.look()).toContain("כבר לא פועל בשמכם");
});

test("she votes on her page", async () => {
  const { organiser, owners, phone, group, bids } = await openWithLink(stage, VOTED);
  await bidAndSeal(...owners);
  expect(await phone.seal(bids)).toContain("נדרשת החלטה משותפת");
  expect(textOf(organiser.dm)).toContain("O4, בחלוקה נדרשת הצבעה");
  for (const owner of owners) await owner.say("/vote tolerance");
  expect(await phone.tap("הערכה מחדש")).toContain("ההצבעה תקועה");
  expect(phone.button("הערכה מחדש").isChosen).toBe(true);
  expect(await phone.tap("להסכים לפער")).toContain("התוצאה שלכם");
  expect(textOf(group)).toContain("בשם O4: נעילה והצבעה בקישור אישי");
});

test("a new link during a vote gives only the vote, and the result stays with the link that sealed", async () => {
  const { organiser, owners, phone, bids } = await openWithLink(stage, VOTED);
  await bidAndSeal(...owners);
  await phone.seal(bids);
  await organiser.say("/link O4");
  await phone.look();
  expect(await phone.tap("בהסכמתי")).toContain("לוותר על הדף הזה?");
  expect(await phone.tap("כן, להעביר")).toContain("ההצבעה שלכם עברה");
  const voter = new PageClient(stage, linkIn(organiser.dm));
  expect(await voter.take()).toContain("קיבלתם רק את זכות ההצבעה");
  for (const owner of owners) await owner.say("/vote tolerance");
  const seen = await voter.tap("להסכים לפער");
  expect(seen).toContain("מי מקבל מה");
  expect(seen).not.toContain("התוצאה שלכם");
  expect((await voter.request("files/statement")).status).toBe(404);
  expect(await phone.look()).toContain("התוצאה שלכם");
});

test("her warning goes to the organiser and the group, and her page says it too", async () => {
  const { organiser, owners, phone, group } = await openWithLink(stage, ESTATE, ["silent accept"]);
  await bidAndSeal(...owners);
  await organiser.say("/deadline 2");
  expect(lastText(organiser.dm)).toMatch(
    /O4, תזכורת.* אם לא תנעלו עד יום חמישי, 14\/1, בשעה 20:00, זה ייחשב הסכמה לשומה/,
  );
  expect(textOf(group)).toContain("מחכים לנעילה של O4. אני לא יכול לכתוב להם");
  expect(await phone.look()).toContain("החישוב ייעשה לפי השומה");
  await stage.advance({ hours: 57 });
  expect(await phone.look()).toContain("לא נעלתם עד המועד האחרון");
});

test("if the organiser has blocked the bot, the group is asked to pass a reminder on", async () => {
  const { organiser, owners, group } = await openWithLink(stage, ESTATE);
  await bidAndSeal(...owners);
  organiser.person.block();
  await organiser.say("/remind");
  expect(textOf(group)).toContain("בבקשה העבירו אל O4");
  expect(textOf(group)).not.toContain("#");
});

test("she can ask for money only, and then only confirms", async () => {
  const { organiser, phone, group } = await gatherWithLink(stage, ESTATE);
  await phone.take();
  await phone.tap("כסף בלבד");
  expect(boardOf(group)).toMatch(/O4.*כסף בלבד/);
  await organiser.say("/open");
  expect(await phone.seal()).toContain("נעולה");
});

test("forgetting erases her bids and ends her link, and a repeated division gives a new one", async () => {
  const { organiser, owners, phone, link, bids } = await openWithLink(stage, ESTATE);
  await phone.seal(bids);
  await phone.act({ do: "forget" });
  expect(phone.status).toBe(409);
  await bidAndSeal(...owners);
  await phone.look();
  await phone.tap("מחיקת ההערכות");
  expect(await phone.tap("כן, למחוק")).toContain("ההערכות שלכם נמחקו");
  expect(await stage.stored()).not.toContain(String(bids[0]));
  await phone.take();
  expect(phone.status).toBe(401);

  await organiser.say("/again");
  expect(linkIn(organiser.dm)).not.toBe(link);
  expect(await new PageClient(stage, linkIn(organiser.dm)).take()).toContain("החלוקה עוד בהכנה");
});

test("the others' last check says that a link is still anybody's to take", async () => {
  const { organiser, phone } = await gatherWithLink(stage, ESTATE);
  await organiser.say("/open");
  await organiser.touch("נעילה");
  expect(plain(messageWith(organiser.dm, "בדיקה אחרונה").text)).toContain("הקישור האישי של O4 עוד לא הופעל");
  await phone.take();
  await organiser.write("/bid");
  await organiser.touch("נעילה");
  expect(plain(messageWith(organiser.dm, "בדיקה אחרונה").text)).not.toContain("עוד לא הופעל");
});

test("a new link that wiped her limit and that nobody took is never counted as silent", async () => {
  const { organiser, owners, phone, group } = await openWithLink(stage, ESTATE, ["silent accept"]);
  await phone.order("limit", { value: "0" });
  await phone.seal();
  await organiser.say("/link O4");
  await stage.advance({ hours: 48 });
  await bidAndSeal(...owners);
  await organiser.say("/deadline 2");
  await stage.advance({ hours: 96 });
  expect(textOf(group)).not.toContain(RESULT);
  expect(textOf(group)).toMatch(/המועד האחרון הגיע.*\nעדיין מחכים לתשובה של O4/);
});

test("with the page turned off, her silence does not count and no bidding opens without her", async () => {
  const { organiser, owners, group } = await openWithLink(stage, ESTATE, ["silent accept"]);
  await bidAndSeal(...owners);
  const { site } = stage;
  stage.site = undefined;
  await stage.restart();
  stage.site = site;
  await organiser.say("/deadline 2");
  for (const hours of [48, 48]) await stage.advance({ hours });
  expect(textOf(group)).not.toContain(RESULT);
  expect(textOf(group)).toContain("הדף האישי כבוי");
  await organiser.click("ניהול", "חזרה לשלב ההכנה", "כן, לחזור");
  expect(await organiser.say("/open")).toContain("הדף האישי כבוי");
  expect(boardOf(group)).not.toContain("נעלו");
});

test("after a return to set-up her page lists what changed", async () => {
  const { organiser, phone } = await openWithLink(stage, ESTATE);
  await organiser.click("ניהול", "חזרה לשלב ההכנה", "כן, לחזור");
  await organiser.say("/shares 3/10 1/4 1/4 1/5");
  await organiser.say("/open");
  expect(await phone.look()).toContain("החלק של O4: 1/5 במקום 1/4");
});

test("a lost phone is told to ask for a new link only while one can be given", async () => {
  const { owners, phone, link, bids } = await openWithLink(stage, ESTATE);
  expect(await new PageClient(stage, link).open()).toContain("בקשו ממנהל החלוקה קישור חדש");
  await phone.seal(bids);
  await bidAndSeal(...owners);
  expect(await new PageClient(stage, link).open()).toContain("בקשו משאר הבעלים את דוח החלוקה");
});
