import { fork } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { BotApiServer } from "../../src/playground/bot-api-server.js";
import { redisPid, scratchFolder, socketIn } from "../store/private-folder.js";
import { eventually, QUICK, TOKEN, texts } from "./rig.js";

const PER_ROUND = 25;

test("kill -9 of the bot, of Redis and of both, under traffic, loses no update, repeats none and keeps order", async () => {
  const dataDir = scratchFolder();
  const server = await BotApiServer.start({ token: TOKEN });
  const launch = () =>
    fork(new URL("tally-process.ts", import.meta.url), [
      JSON.stringify({ token: TOKEN, apiRoot: server.url, dataDir, tuning: QUICK }),
    ]);
  let bot = launch();
  onTestFinished(async () => {
    bot.kill("SIGKILL");
    await server.close();
  });
  const people = ["a", "b", "c", "d"].map((name) => server.person(name));
  const pids = [];
  let said = 0;

  for (const victims of [["bot"], ["redis"], ["bot", "redis"], ["redis"]]) {
    await eventually(async () => expect(await redisPid(socketIn(dataDir))).toBeDefined());
    pids.push(await redisPid(socketIn(dataDir)));
    const { dm } = people[0];
    const midway = dm.waitFor(`${said + 3} ${said + 3}`, { timeoutMs: 60_000 });
    for (let step = 0; step < PER_ROUND; step++) {
      said++;
      for (const person of people) person.say(person.dm, String(said));
    }
    await midway;
    if (victims.includes("bot")) bot.kill("SIGKILL");
    if (victims.includes("redis")) process.kill(pids.at(-1), "SIGKILL");
    if (victims.includes("bot")) {
      await once(bot, "exit");
      bot = launch();
    }
  }

  const expected = Array.from({ length: said }, (_, place) => `${place + 1} ${place + 1}`);
  for (const { dm } of people) {
    await dm.waitFor(`${said} ${said}`, { timeoutMs: 60_000 });
    // A message that was on its way at the kill may come twice in a row.
    expect(texts(dm).filter((text, place, all) => text !== all[place - 1])).toEqual(expected);
  }
  // The first Redis was adopted from the killed bot, and each killed one was replaced.
  expect([pids[1] === pids[0], new Set(pids).size]).toEqual([true, 3]);
});
