import { expect, onTestFinished, test } from "vitest";
import { BotApiServer } from "../../src/playground/bot-api-server.js";
import { scratchFolder } from "../store/private-folder.js";
import { freePort, startRedis } from "../support/redis.js";
import { launch } from "./server-process.js";

const TOKEN = "4242:secret-token";

async function doctor(settings = {}, serverOptions = {}) {
  const server = await BotApiServer.start({ token: TOKEN, ...serverOptions });
  onTestFinished(() => server.close());
  const all = { BOT_TOKEN: TOKEN, TELEGRAM_API_ROOT: server.url, ...settings };
  const { code, stdout, stderr } = await launch(scratchFolder(), ["doctor"], all).ended;
  expect(stdout + stderr).not.toContain("secret");
  const lines = stdout.trim().split("\n");
  return {
    code,
    lines,
    failures: lines.filter((line) => line.startsWith("FAIL")),
    methods: server.calls.map(({ method }) => method),
  };
}

test("a healthy set-up passes all seven checks, and nothing at Telegram is changed or taken", async () => {
  const { code, lines, methods } = await doctor();
  expect(lines.map((line) => line.split(":")[0])).toEqual(
    ["route", "token", "privacy mode", "webhook", "Redis", "disk", "drawing"].map((check) => `ok   ${check}`),
  );
  expect([code, methods]).toEqual([0, ["getMe", "getWebhookInfo"]]);
});

test("each fault gets a line with its remedy", async () => {
  const redis = await startRedis({ appendfsync: "everysec" });
  onTestFinished(() => redis.stop());
  const settings = { REDIS_URL: redis.url, WEBHOOK_URL: "https://example.org/hook", WEBHOOK_SECRET: "secret" };
  const { code, failures } = await doctor(settings, { privacyMode: false });
  expect(failures).toEqual(
    [/\/setprivacy/, /WEBHOOK_URL is not registered/, /appendfsync always/].map((line) => expect.stringMatching(line)),
  );
  expect(code).toBe(1);
});

test("a wrong token is told from a blocked route", async () => {
  expect((await doctor({ BOT_TOKEN: "4242:wrong" })).failures).toEqual([
    expect.stringMatching(/^FAIL token: .*BOT_TOKEN/),
  ]);
  const closed = `127.0.0.1:${await freePort()}`;
  const { code, failures } = await doctor({ http_proxy: `me:secret@${closed}`, REDIS_URL: `redis://${closed}` });
  expect(failures).toEqual(
    [/^FAIL route: .*ECONNREFUSED.*HTTPS_PROXY/, /^FAIL Redis/].map((line) => expect.stringMatching(line)),
  );
  expect(code).toBe(1);
});
