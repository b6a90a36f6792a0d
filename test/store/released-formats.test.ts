import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { verify } from "../../src/division/record/verify.js";
import { solve } from "../../src/engine/index.js";
import { KEYS } from "../../src/store/keys.js";
import { RECORD_KINDS } from "../../src/store/records.js";
import { readSnapshot, restoreSnapshot } from "../../src/store/snapshot.js";
import { Words } from "../../src/views/words.js";
import { checkGroupResult, checkOwnResult } from "../simulation/checks/figures.js";
import { buttonsIn, digits, worded } from "../simulation/reading.js";
import { bidAndSeal } from "../support/family.js";
import { textOf } from "../support/member.js";
import { linkIn, PageClient } from "../support/page-client.js";
import { fixture, useStage } from "../support/stage.js";
import { openStore } from "./open-store.js";

const stage = useStage({ withPage: true });
const words = new Words("he");
const FORMATS = readdirSync(new URL("../fixtures/stored", import.meta.url)).flatMap(
  (file) => /^(format-\d+)\.backup\.json$/.exec(file)?.[1] ?? [],
);

/** Moves what runs on Redis's own clock, as if the backup had been taken just now. Timers keep to the bot's clock. */
function asOfNow(snapshot) {
  const shiftMs = Date.now() - Date.parse(snapshot.takenAt);
  const later = (score, place) => (place % 2 === 1 ? String(Number(score) + shiftMs) : score);
  const keys = snapshot.keys.map(({ expiresMs, ...entry }) => ({
    ...entry,
    ...(expiresMs && { expiresMs: expiresMs + shiftMs }),
    ...([KEYS.due, KEYS.waiting].includes(entry.key) && { value: entry.value.map(later) }),
  }));
  return { ...snapshot, keys };
}

/** The old messages come back without their words, so whatever a chat says was written after the restore. */
function refill({ id, messages }) {
  const { world } = stage.api.backend;
  const chat = world.chat(id);
  const blank = { chatId: id, from: world.settings.bot, fromBot: true, sentAtMs: stage.nowMs, text: "", entities: [] };
  for (const { id, buttons } of messages) {
    world.put(chat, { ...blank, id, buttons: buttons.map((callback_data) => [{ text: "", callback_data }]) });
  }
  if (chat.type === "private") chat.status = "open";
  else Object.assign(chat, { bot: "member", lastMessageId: 100_000 });
  world.state.lastMessageId = 100_000;
}

/** Brings back Telegram's chats and Redis's data, and starts the bot on them. */
async function restore(format) {
  await stage.bot.stop();
  const saved = JSON.parse(fixture(`stored/${format}.chats.json`).toString());
  stage.nowMs = saved.nowMs;
  const families = {};
  for (const [title, { estate, group: chat, dms, browsers }] of Object.entries(saved.families)) {
    const owners = dms.map(({ name, id }) => stage.person(name, { id }));
    const group = chat && stage.api.group(title, { id: chat.id, members: owners });
    for (const [index, owner] of owners.entries()) Object.assign(owner, { group, bids: estate?.owners[index].bids });
    for (const each of chat ? [chat, ...dms] : dms) refill(each);
    families[title] = { title, estate, group, owners, browsers };
  }

  const { snapshot, corrupt } = readSnapshot(fixture(`stored/${format}.backup.json`).toString(), RECORD_KINDS);
  expect(corrupt).toBe(0);
  const { link } = await openStore(stage.redis.url);
  expect((await restoreSnapshot(link, asOfNow(snapshot), false)).outcome).toBe("restored");
  await stage.start();
  await stage.settle();
  return families;
}

function press(member, chat, pattern) {
  const [{ message, data }] = buttonsIn(chat, pattern);
  return member.press(message, data);
}

function expectResult({ title, estate, group, owners }, { terms = {}, readers = [...owners.keys()] } = {}) {
  const decided = { estate, outcome: solve({ ...estate, ...terms }) };
  checkGroupResult(words, group, decided);
  for (const owner of readers) checkOwnResult(words, owners[owner].dm, title, owner, decided);
}

test("every released format stays among the fixtures", () => {
  expect(FORMATS).toEqual(expect.arrayContaining(["format-1", "format-2", "format-3"]));
});

describe.each(FORMATS.filter((format) => format !== "format-1"))("what %s holds beyond the first", (format) => {
  test("keeps limits, a kept home and a debt, before the result and after it", async () => {
    const { limited, purse } = await restore(format);
    await limited.owners[3].write("/seal");
    await purse.owners[0].say("/result");
    for (const family of [limited, purse]) expectResult(family, { terms: { floor: true }, readers: [] });
  });

  test("lets a holder object to a move that was waiting", async () => {
    const { moving } = await restore(format);
    const [, holder] = moving.owners;
    await press(holder, holder.dm, "object");
    await stage.advance({ hours: 96 });
    await bidAndSeal(...moving.owners.toSpliced(1, 1));
    expectResult(moving);
  });
});

describe.each(FORMATS.filter((format) => !/^format-[12]$/.test(format)))("the private pages of %s", (format) => {
  const reopen = ({ path, ...secrets }) => Object.assign(new PageClient(stage, stage.site.url + path), secrets);

  test("keep a taken link with its draft, an untaken one and a Mini App's session", async () => {
    const { linked } = await restore(format);
    const { estate, browsers, owners } = linked;
    const [taken, untaken, miniApp] = [browsers.taken, browsers.untaken, browsers.miniApp].map(reopen);
    expect(await reopen({ ...browsers.taken, cookie: "" }).take()).toContain("כבר הופעל");
    await taken.seal();
    await untaken.take();
    await untaken.seal(estate.owners[2].bids);
    await miniApp.seal(estate.owners[1].bids);
    await bidAndSeal(owners[0]);
    expectResult(linked, { readers: [0, 1] });
    expect(await taken.look()).toContain(digits(solve(estate).owners[3].net));
  });

  test("keep a launch spent", async () => {
    const replayed = reopen({ ...(await restore(format)).linked.browsers.miniApp, key: "0".repeat(64) });
    expect(await replayed.open()).toContain("צריך לפתוח את הדף מחדש");
  });

  test("send a link that was waiting for the organiser", async () => {
    const [{ person, dm }] = (await restore(format)).inviting.owners;
    person.block();
    person.unblock();
    await stage.settle();
    expect(await new PageClient(stage, linkIn(dm)).take()).toContain("הדף האישי של Grandmother");
  });
});

describe.each(FORMATS)("a backup in %s", (format) => {
  test("holds a division in every phase, and every kind of waiting", () => {
    const { keys } = JSON.parse(fixture(`stored/${format}.backup.json`).toString());
    const under = (prefix) => keys.filter(({ key }) => key.startsWith(prefix));
    const phases = under(`${KEYS.record}division:`).map(({ value }) => JSON.parse(value).value.phase.name);
    expect(new Set(phases)).toEqual(new Set(["setup", "bidding", "computing", "voting", "settled", "cancelled"]));
    for (const prefix of [`${KEYS.record}dialogue:`, `${KEYS.record}upload:`, KEYS.timers, KEYS.waiting, KEYS.outbox]) {
      expect(under(prefix), prefix).not.toEqual([]);
    }
  });

  test("carries a set-up on from its waiting claims and its waiting upload", async () => {
    const { setup } = await restore(format);
    const [organiser] = setup.owners;
    await press(organiser, organiser.dm, "publish");
    await press(organiser, setup.group, "panel:claims");
    await press(organiser, setup.group, "approve-all");
    await organiser.say("/open");
    await bidAndSeal(...setup.owners);
    expectResult(setup);
  });

  test("carries bidding on from its seals, drafts, dialogue and deadline", async () => {
    const { bidding } = await restore(format);
    const [organiser, undoing, asked, untouched] = bidding.owners;
    // An open dialogue asks again after an answer that is no amount; without one the draft would come back.
    await asked.write("?");
    expect(textOf(asked.dm)).not.toContain(digits(asked.bids[1]));
    await asked.write(String(asked.bids[0]));
    await asked.write("/seal");
    await press(undoing, undoing.dm, "d:2:1:undo");
    await undoing.write("/seal");
    await stage.advance({ hours: 96 });
    const names = { names: untouched.person.name, organiser: organiser.person.name };
    expect(textOf(bidding.group)).toContain(worded(words, "deadline-missed", names));
    await bidAndSeal(untouched);
    expectResult(bidding);
  });

  test("finishes a computation unasked", async () => {
    expectResult((await restore(format)).computing);
  });

  test("carries a vote on from the votes cast", async () => {
    const { voting } = await restore(format);
    for (const owner of voting.owners.slice(1)) await press(owner, voting.group, "vote:1:tolerance");
    expectResult(voting, { terms: { tolerancePercent: solve(voting.estate).leastTolerancePercent } });
  });

  test("keeps a result, one owner's forgetting, and the messages that wait for another", async () => {
    const { forgotten } = await restore(format);
    const [first, forgetter, blocker] = forgotten.owners;
    expect(textOf(blocker.dm).trim()).toBe("");
    blocker.person.block();
    blocker.person.unblock();
    await stage.settle();
    // These were worded before the backup, so only their figures are compared.
    const { net, entitlement, envyRow } = solve(forgotten.estate).owners[2];
    for (const amount of [net, entitlement, ...envyRow]) expect(textOf(blocker.dm)).toContain(digits(amount));

    await first.say("/result");
    await first.write("/result");
    expectResult(forgotten, { readers: [0] });
    expect(await forgetter.write("/envy")).toBe(worded(words, "refusal-forgotten"));
  });

  test("keeps a released record that still verifies", async () => {
    const { released } = await restore(format);
    await released.owners[0].say("/result");
    for (const owner of released.owners) await owner.write("/result");
    expectResult(released);
    await released.owners[0].say("/release");
    const record = JSON.parse(released.group.botMessages.at(-1).file.bytes);
    expect(record.seals.map(({ bids }) => bids)).toEqual(released.owners.map(({ bids }) => bids));
    expect(verify(record)).toEqual([]);
  });

  test("keeps a cancelled division closed, and lets a new one follow", async () => {
    const { owners, group } = (await restore(format)).cancelled;
    expect(await owners[1].write("/seal")).toBe(worded(words, "refusal-now-cancelled"));
    await owners[1].say("/new The next one");
    expect(buttonsIn(group, "join")[0].message.text).toContain("The next one");
  });

  test("carries a practice on to its result", async () => {
    const [player] = (await restore(format)).practice.owners;
    const appraisals = [2_000_000, 1_800_000, 1_600_000];
    const bids = [
      [1_970_000, 1_890_000, 1_540_000],
      [2_060_000, 1_780_000, 1_560_000],
      [1_940_000, 1_830_000, 1_630_000],
    ];
    const { net, payment, envyRow } = solve({
      properties: appraisals.map((appraisal, index) => ({ name: `P${index}`, appraisal })),
      owners: bids.map((row, index) => ({ name: `O${index}`, share: "1/3", bids: row })),
    }).owners[0];
    const answer = await player.write("/seal");
    for (const amount of [net, payment, ...envyRow]) expect(answer).toContain(digits(amount));
  });
});
