import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { startPlayground } from "../../src/playground/playground.js";
import { playgroundWithSmallBot, scratchFolder } from "./small-bot.js";

async function look({ pageUrl }) {
  let event = "";
  for await (const text of (await fetch(`${pageUrl}/events`)).body.pipeThrough(new TextDecoderStream())) {
    event += text;
    if (event.includes("\n\n")) break;
  }
  return JSON.parse(/^data: (.*)/m.exec(event)[1]);
}

const post = async ({ pageUrl }, path, body) => (await fetch(pageUrl + path, { method: "POST", body })).json();
const act = (playground, request) => post(playground, "/act", JSON.stringify(request));
const inGroup = ({ people, group }) => ({ personId: people[0].id, chatId: group.id });
const typed = ({ messages }) => messages.filter(({ fromBot, text }) => !fromBot && text).map(({ text }) => text);

test("chats, files and the token survive a restart, and the bot is not added twice", async () => {
  const stateFile = join(scratchFolder(), "new-folder", "chats");
  const first = await playgroundWithSmallBot(stateFile);
  await act(first, { act: "send-sample", ...inGroup(await look(first)) });
  await expect.poll(async () => (await look(first)).group.messages.length, { timeout: 10_000 }).toBe(6);
  await first.close();

  const second = await playgroundWithSmallBot(stateFile);
  const { group } = await look(second);
  expect([second.token, group.messages.length, typed(group)]).toEqual([first.token, 6, ["/new", "/appraise"]]);
  const download = await fetch(second.pageUrl + group.messages.find(({ file }) => file).file.url);
  expect((await download.text()).slice(0, 2)).toBe("PK");
});

test("what the bot had not read before a restart reaches it afterwards", async () => {
  const stateFile = join(scratchFolder(), "chats");
  await (await startPlayground({ port: 0, stateFile })).close();
  const playground = await playgroundWithSmallBot(stateFile);
  const greetings = async () => (await look(playground)).group.messages.filter(({ fromBot }) => fromBot);
  await expect.poll(greetings, { timeout: 10_000 }).toHaveLength(1);
});

test("an unreadable state file is set aside, and the playground still opens", async () => {
  const stateFile = join(scratchFolder(), "chats");
  writeFileSync(stateFile, "not ours");
  const { people } = await look(await playgroundWithSmallBot(stateFile));
  expect([people.length, existsSync(`${stateFile}.unreadable`)]).toEqual([6, true]);
});

test("a taken port is reported", async () => {
  const port = Number(new URL((await playgroundWithSmallBot()).pageUrl).port);
  const starting = startPlayground({ port, stateFile: join(scratchFolder(), "chats") });
  await expect(starting).rejects.toMatchObject({ code: "EADDRINUSE" });
});

test("a foreign Host or Origin is refused, and only the page's own files are served", async () => {
  const { pageUrl } = await playgroundWithSmallBot();
  const status = (path, headers = {}) =>
    new Promise((resolve) =>
      request(pageUrl, { path, headers }, (answer) => resolve(answer.resume().statusCode)).end(),
    );
  expect(await status("/", { origin: pageUrl })).toBe(200);
  expect(await status("/fonts/400Regular.ttf", { host: "localhost:8080" })).toBe(200);
  expect(await status("/", { host: "localhost.example" })).toBe(403);
  expect(await status("/events", { origin: "http://site.example" })).toBe(403);
  expect(await status("/../playground.ts")).toBe(404);
});

test("bad acts get a sentence that the page has, and change nothing", async () => {
  const playground = await playgroundWithSmallBot();
  const before = await look(playground);
  const uploadPath = `/upload?${new URLSearchParams({ ...inGroup(before), name: "a.csv" })}`;
  const refusals = await Promise.all([
    post(playground, "/act", "{"),
    act(playground, { act: "say", text: "x", personId: before.people[0].id, chatId: before.people[1].id }),
    act(playground, { act: "add-person", name: " \u200f" }),
    post(playground, uploadPath, ""),
    post(playground, `${uploadPath}&caption=${"x".repeat(1025)}`, "1"),
    post(playground, uploadPath, Buffer.alloc(25 * 1024 * 1024 + 1)),
  ]);
  const keys = ["stale", "stale", "bad-name", "empty-file", "long-caption", "too-big"].map((it) => `playground-${it}`);
  expect(refusals.map(({ refusal }) => refusal)).toEqual(keys);
  expect(Object.keys(before.words)).toEqual(expect.arrayContaining(keys));
  const after = await look(playground);
  expect([after.people, typed(after.group)]).toEqual([before.people, []]);
});

test("the sample takes a fresh family from any state, and every bid in it is on budget", async () => {
  const playground = await playgroundWithSmallBot();
  const posted = [];
  const page = createServer(async (asked, answer) => {
    if (asked.method === "POST") posted.push(await json(asked));
    answer.end('{"page":{}}');
  });
  await once(page.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void page.close());
  playground.forwardTo(page.address().port);
  const before = await look(playground);
  await act(playground, { act: "say", text: "/new שלנו", ...inGroup(before) });
  await act(playground, { act: "play" });
  await act(playground, { act: "hurry" });
  await expect
    .poll(async () => (await look(playground)).sample.playing, { timeout: 60_000, interval: 250 })
    .toBe(false);
  const { group, people, sample } = await look(playground);
  expect(sample).toMatchObject({ narration: "playground-step-result", chatId: group.id });
  expect(typed(group).slice(1)).toEqual(["/appraise", ...Array(4).fill("/join"), "/link סבתא לאה", "/open"]);
  for (const [start, bid, seal] of people.slice(0, 4).map(typed)) {
    const total = bid.match(/\d+/g).reduce((sum, amount) => sum + Number(amount), 0);
    expect([start, total, seal]).toEqual(["/start", 8_700_000, "/seal"]);
  }
  expect(posted.map((body) => body.secret ?? body.do)).toEqual(["secret", "secret", ...Array(5).fill("bid"), "seal"]);
  expect(posted.reduce((sum, { value = 0 }) => sum + value, 0)).toBe(8_700_000);
  await act(playground, { act: "go-back" });
  expect(typed((await look(playground)).group)).toEqual(["/new שלנו"]);
});
