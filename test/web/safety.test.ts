import { sign, validate } from "@tma.js/init-data-node";
import { expect, test, vi } from "vitest";
import { buttonsIn } from "../simulation/reading.js";
import { bidAndSeal, boardOf, gather, money, openBidding } from "../support/family.js";
import { textOf } from "../support/member.js";
import { gatherWithLink, linkIn, miniAppIn, openMiniApp, openWithLink, PageClient } from "../support/page-client.js";
import { caseNamed, useStage } from "../support/stage.js";

const stage = useStage({ withPage: true });
const ESTATE = caseNamed("equal-shares");

/** Signed by a library that is not ours. */
function launchOf({ user, dm }, { token = stage.api.token, ageMinutes = 0 } = {}) {
  const initData = sign({ user, query_id: String(Math.random()) }, token, new Date(stage.nowMs - ageMinutes * 60_000));
  return new PageClient(stage, `${miniAppIn(dm)}#${new URLSearchParams({ tgWebAppData: initData })}`);
}

test("initData must be Telegram's own, for this bot, this person and this hour", async () => {
  const { owners } = await openBidding(stage, ESTATE);
  const [cheat, victim] = owners;
  const altered = launchOf({ ...victim, user: cheat.user, dm: victim.dm });
  altered.secret = altered.secret.replace(String(cheat.user.id), String(victim.user.id));
  const unsigned = launchOf(victim);
  unsigned.secret = unsigned.secret.replace(/&hash=\w+/, "");
  const doubled = launchOf({ user: cheat.user, dm: victim.dm });
  doubled.secret = `user=${encodeURIComponent(JSON.stringify(victim.user))}&${doubled.secret}`;
  const tries = [
    [altered, 401, "לא הצלחתי לזהות"],
    [unsigned, 401, "לא הצלחתי לזהות"],
    [doubled, 401, "לא הצלחתי לזהות"],
    [launchOf(victim, { token: "1:another-bot" }), 401, "לא הצלחתי לזהות"],
    [launchOf(victim, { ageMinutes: 61 }), 401, "תוקף הכניסה פג"],
    [launchOf(victim, { ageMinutes: -6 }), 401, "תוקף הכניסה פג"],
    [launchOf({ user: cheat.user, dm: victim.dm }), 403, "הדף הזה לא שלכם"],
    [launchOf(victim, { ageMinutes: 59 }), 200, "הדף האישי של O2"],
  ];
  for (const [client, status, said] of tries) {
    expect([await client.open(), client.status]).toEqual([expect.stringContaining(said), status]);
    await client.look();
    expect(client.status).toBe(status === 200 ? 200 : 401);
  }
});

test("initData starts one session, however it is sent again and even after a restart", async () => {
  const { owners } = await openBidding(stage, ESTATE);
  const app = await openMiniApp(stage, owners[1]);
  expect(() => validate(app.secret, stage.api.token, { expiresIn: 0 })).not.toThrow();
  await stage.restart();
  const reordered = app.secret.split("&").reverse().join("&").replace("auth_date", "auth%5Fdate");
  for (const secret of [app.secret, reordered]) {
    const thief = Object.assign(new PageClient(stage, app.address.href), { secret });
    expect([await thief.open(), thief.status]).toEqual([expect.stringContaining("לפתוח את הדף מחדש"), 401]);
  }
  expect(await app.look()).toContain("הדף האישי של O2");
  expect((await stage.stored()) + stage.logs).not.toContain(app.key);
  await stage.advance({ hours: 24 });
  expect(await app.look()).toContain("הדף נסגר");
});

test("a session reaches nothing under another holding's ids, not even the same account's", async () => {
  const { organiser, owners, phone } = await gatherWithLink(stage, ESTATE);
  await phone.take();
  await organiser.say("/link סבא");
  await organiser.say("/join אמא");
  await organiser.say("/shares 1/6 1/6 1/6 1/6 1/6 1/6");
  const grandfather = new PageClient(stage, linkIn(organiser.dm));
  await grandfather.take();
  await organiser.say("/open");
  await owners[1].write(`/bid ${owners[1].bids.join(" ")}`);
  const mothers = await openMiniApp(stage, organiser);
  expect(mothers.text).toContain("הדף האישי של אמא");

  const base = mothers.address.href.replace(/\/app\/([\w-]+)\/.*/, "/WAY/$1");
  const before = await stage.redis.client.mget(await stage.redis.client.keys("*:ballot:*"));
  for (const own of [phone, mothers]) {
    const key = own.cookie.split("=")[1] ?? own.key;
    for (const address of ["app", "link"].flatMap((way) =>
      [1, 2, 3, 4, 5, 6].map((id) => `${base.replace("WAY", way)}/${id}`),
    )) {
      if (new URL(address).pathname === own.address.pathname) continue;
      const prober = Object.assign(new PageClient(stage, address), { key, cookie: `haluka=${key}` });
      const answers = [await prober.request("state"), await prober.request("act", { do: "reset", opening: 1 })];
      expect(
        answers.map(({ status }) => status),
        address,
      ).toEqual([401, 401]);
    }
    await own.act({ do: "reset", opening: 1, holdingId: 2 });
    expect(own.status).toBe(400);
  }
  expect(await stage.redis.client.mget(await stage.redis.client.keys("*:ballot:*"))).toEqual(before);
  expect(await new PageClient(stage, `${grandfather.address.href.split("#")[0]}#${phone.secret}`).open()).toContain(
    "לא פועל כאן",
  );
});

test("/forget ends the holding's sessions, and no other's", async () => {
  const { owners } = await openBidding(stage, ESTATE);
  const [first, second, other] = [
    await openMiniApp(stage, owners[1]),
    await openMiniApp(stage, owners[1]),
    await openMiniApp(stage, owners[2]),
  ];
  await bidAndSeal(...owners);
  const later = new PageClient(stage, stage.api.launch(owners[1].person, miniAppIn(owners[1].dm)));
  await owners[1].write("/forget");
  await owners[1].touch("כן, למחוק");
  for (const app of [first, second, other]) await app.look();
  expect([first.status, second.status, other.status]).toEqual([401, 401, 200]);
  expect(await later.open()).toContain("מי מקבל מה");
  expect(later.text).not.toContain(money(ESTATE.expected.owners[1].net));
});

test("every answer forbids other hosts and referrers, and no private one may be cached", async () => {
  const { phone, link } = await openWithLink(stage, ESTATE);
  const entered = await phone.request("enter", { secret: phone.secret });
  expect(entered.headers.get("set-cookie")).toMatch(
    new RegExp(`Path=${phone.address.pathname}; HttpOnly; SameSite=Strict$`),
  );
  const answers = [
    entered,
    await fetch(link),
    await phone.request("state"),
    await phone.request("files/chart"),
    await phone.request("act", "{"),
  ];
  for (const { headers } of answers) {
    expect(headers.get("cache-control")).toBe("no-store");
    expect(headers.get("referrer-policy")).toBe("no-referrer");
    expect(headers.get("x-content-type-options")).toBe("nosniff");
    expect(headers.get("content-security-policy")).toMatch(/^default-src 'none'; script-src 'self'; (?!.*unsafe)/);
    expect(headers.has("access-control-allow-origin")).toBe(false);
  }
  expect((await fetch(new URL("/assets/..%2F..%2Fpackage.json", link))).status).toBe(404);
});

test("a foreign or missing origin, a broken body and a large one are refused, and change nothing", async () => {
  const { phone } = await openWithLink(stage, ESTATE);
  const edit = { do: "bid", opening: 1, index: 0, value: 5 };
  const tries = [
    [edit, { origin: "http://127.0.0.1:1" }, 403, "מכתובת אחרת"],
    [edit, { origin: "null" }, 403, "מכתובת אחרת"],
    ["{", {}, 400, "לא הבנתי"],
    [{ ...edit, value: -1 }, {}, 400, "לא הבנתי"],
    [{ ...edit, value: 0.5 }, {}, 400, "לא הבנתי"],
    [{ ...edit, index: 4 }, {}, 409, "המצב השתנה"],
    [{ ...edit, value: "9".repeat(17_000) }, {}, 413, "16 קילובייט"],
  ];
  for (const [body, headers, status, said] of tries) {
    expect([await phone.ask("act", body, headers), phone.status]).toEqual([expect.stringContaining(said), status]);
  }
  const { origin, pathname } = phone.address;
  const bare = await fetch(`${origin}${pathname}/act`, {
    method: "POST",
    headers: { cookie: phone.cookie },
    body: JSON.stringify(edit),
  });
  expect(bare.status).toBe(403);
  await phone.look();
  expect(phone.page.draft.editor.canUndo).toBe(false);
});

test("a flood is told to wait, and strangers cannot use up an owner's allowance", async () => {
  const { phone, link } = await openWithLink(stage, ESTATE);
  const stranger = new PageClient(stage, link);
  const flood = (client, count, path) => Promise.all(Array.from({ length: count }, () => client.request(path)));
  await flood(stranger, 120, "state");
  expect([await stranger.look(), stranger.status]).toEqual([expect.stringContaining("חכו דקה"), 429]);
  expect((await stranger.request("state", undefined, { "x-forwarded-for": "192.0.2.7" })).status).toBe(401);
  expect(await phone.look()).toContain("הדף האישי");
  await flood(phone, 20, "files/chart");
  const refused = await phone.request("state");
  expect([refused.status, refused.headers.get("retry-after")]).toEqual([429, "60"]);
});

test("while Redis is down a seal is refused at once, and does not happen later", async () => {
  stage.expectedRefusals = /./;
  const { phone } = await openWithLink(stage, ESTATE);
  await phone.order("review");
  const { act } = phone.button("כן, לנעול");
  await stage.redis.kill();
  await vi.waitFor(() => expect(stage.logs.join()).toContain("Redis is unavailable"), { timeout: 20_000 });
  expect((await phone.request("act", act)).status).toBe(503);
  await stage.redis.restart();
  await stage.settle();
  await expect.poll(() => phone.look().then(() => phone.page.step), { timeout: 20_000 }).toBe("edit");
});

/** The second owner acts for the last too. She has her own draft before her in the chat, and the other's page open. */
async function daughterAndMother(estate) {
  const family = await gather(stage, { ...estate, owners: estate.owners.slice(0, -1) });
  const [organiser, daughter] = family.owners;
  await daughter.say("/join אמא");
  await organiser.say(`/shares ${estate.owners.map(({ share }) => share).join(" ")}`);
  await organiser.say("/open");
  const mothers = await openMiniApp(stage, daughter);
  const [{ message, data }] = buttonsIn(daughter.dm, "d:2:1:step");
  await daughter.press(message, data);
  return { ...family, daughter, mothers };
}

test("after work on one holding's page, a typed seal does not fall on the account's other holding", async () => {
  const { daughter, mothers, group } = await daughterAndMother(ESTATE);
  await daughter.write(`/bid ${daughter.bids.join(" ")}`);
  await mothers.bid(ESTATE.owners[3].bids);
  await daughter.write("/seal");
  expect(boardOf(group)).toContain("נעלו 0");
  await daughter.touch("אמא");
  expect(await mothers.look()).toContain("נעולה");
});

test("a page votes and answers a move for its own holding alone", async () => {
  const estate = caseNamed("needs-tolerance");
  const { organiser, owners, daughter, mothers, group } = await daughterAndMother(estate);
  await bidAndSeal(...owners);
  await mothers.seal(estate.owners[3].bids);
  expect(await mothers.tap("להסכים לפער")).toMatch(/בעד ״להסכים לפער״: אמא\n/);

  await organiser.say("/link O2");
  const [{ data }] = buttonsIn(group, "agree");
  expect(await mothers.look()).not.toContain("נדרשת תשובה");
  await mothers.act({ do: "agree", handoverId: Number(data.split(":").at(-1)) });
  expect(mothers.status).toBe(409);
  await daughter.touch("בהסכמתי");
  expect(textOf(group)).toContain("הקישור האישי החדש פועל בשם O2");
});
