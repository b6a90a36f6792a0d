import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { BotApiServer } from "../../src/playground/bot-api-server.js";
import { redisPid, scratchFolder, socketIn } from "../store/private-folder.js";
import { selfSigned } from "../support/certificate.js";
import { freePort, startRedis } from "../support/redis.js";
import { launch } from "./server-process.js";

const TOKEN = "4242:secret-token";

async function telegram(token = TOKEN) {
  const server = await BotApiServer.start({ token });
  onTestFinished(() => server.close());
  async function greets() {
    const person = server.person("Dana");
    person.start();
    await person.dm.waitFor(/./, { timeoutMs: 90_000 });
  }
  return { greets, settings: { BOT_TOKEN: token, TELEGRAM_API_ROOT: `${server.url}/` } };
}

test("with a token in .env the bot runs on its own Redis, keeps another bot out, and stops cleanly", async () => {
  const folder = scratchFolder();
  const { greets, settings } = await telegram();
  writeFileSync(join(folder, ".env"), `\ufeffBOT_TOKEN="${TOKEN}"\r\nREDIS_URL=\r\nTELEGRAM_API_ROOT=overridden\r\n`);
  const bot = launch(folder, ["start"], { TELEGRAM_API_ROOT: settings.TELEGRAM_API_ROOT });
  await greets();

  const intruder = await launch(folder, ["start"], (await telegram("777:other")).settings).ended;
  expect(intruder).toMatchObject({ code: 1, stderr: expect.stringContaining("Another bot is running") });
  await greets();

  const { code, stdout, stderr } = await bot.stop();
  expect([code, stderr, await redisPid(socketIn(join(folder, "data")))]).toEqual([0, "", undefined]);
  expect(stdout).toContain("The bot has stopped");
  expect(stdout).not.toContain("secret-token");
});

test("a wrong token gets one line, and leaves no files", async () => {
  const folder = scratchFolder();
  const ended = await launch(folder, ["start"], { ...(await telegram()).settings, BOT_TOKEN: "4242:wrong" }).ended;
  expect(ended).toEqual({ code: 1, stdout: "", stderr: expect.stringMatching(/^[^\n]*BOT_TOKEN[^\n]*\n$/) });
  expect(readdirSync(folder)).toEqual([]);
});

test("without a token the playground opens, on a Redis of its own", async () => {
  const folder = scratchFolder();
  const playground = launch(folder, ["start"], { PORT: 0, REDIS_URL: `redis://127.0.0.1:${await freePort()}` });
  await playground.says("The playground is open");
  const [url] = /http:\/\/\S+/.exec(playground.printed.stdout);
  expect(await (await fetch(url)).text()).toContain("<html");
  expect([existsSync(join(folder, "data/playground/redis")), existsSync(join(folder, "data/redis"))]).toEqual([
    true,
    false,
  ]);
  expect(await playground.stop("SIGINT")).toMatchObject({ code: 0, stderr: "" });
});

test("a webhook runs on Redis over TLS with a password, with metrics on their own port alone", async () => {
  const folder = scratchFolder();
  const { key, certificate } = selfSigned(folder);
  const [tlsPort, PORT, METRICS_PORT] = [await freePort(), await freePort(), await freePort()];
  const redis = await startRedis({
    ...{ "tls-port": String(tlsPort), "tls-cert-file": certificate, "tls-key-file": key, "tls-auth-clients": "no" },
    ...{ requirepass: "p@ss/word", appendonly: "no" },
  });
  onTestFinished(() => redis.stop());
  const { greets, settings } = await telegram();
  const startWith = (password) =>
    launch(folder, ["start"], {
      ...settings,
      ...{ PORT, METRICS_PORT, HOST: "127.0.0.1", WEBHOOK_URL: `http://127.0.0.1:${PORT}/hook`, WEBHOOK_SECRET: "s3" },
      ...{ REDIS_URL: `rediss://:${password}@localhost:${tlsPort}`, NODE_EXTRA_CA_CERTS: certificate },
    });

  expect(await startWith("wrong").ended).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^Redis refused the password.*\n$/),
  });
  const bot = startWith("p%40ss%2Fword");
  await bot.says("The bot is running");
  await greets();
  const status = async (port) => (await fetch(`http://127.0.0.1:${port}/metrics`)).status;
  expect([await status(PORT), await status(METRICS_PORT)]).toEqual([404, 200]);
  const { code, stdout } = await bot.stop();
  expect([code, stdout]).toEqual([0, expect.stringContaining("does not persist")]);
  expect(stdout).not.toMatch(/p@ss|p%40ss/);
});
