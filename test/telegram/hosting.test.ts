import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { plainDescription } from "../../src/telegram/logging.js";
import { freePort } from "../support/redis.js";
import { createRig, eventually, message, texts } from "./rig.js";

/** Tunnels to the Bot API on loopback, whatever host is asked for. */
async function startProxy(apiUrl) {
  const asked = [];
  const tunnels = new Set();
  const proxy = createServer().on("connect", ({ url, headers }, client) => {
    asked.push([url, headers["proxy-authorization"]]);
    const api = connect(Number(new URL(apiUrl).port), "127.0.0.1", () => client.write("HTTP/1.1 200 OK\r\n\r\n"));
    for (const socket of [client, api]) tunnels.add(socket.on("error", () => {}));
    client.pipe(api).pipe(client);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    for (const socket of tunnels) socket.destroy();
    proxy.close();
  });
  return { asked, url: `http://me:secret@127.0.0.1:${proxy.address().port}` };
}

test("calls go through the proxy, with its password, unless NO_PROXY names the host", async () => {
  const rig = await createRig();
  const { asked, url } = await startProxy(rig.server.url);
  const direct = await rig.start({}, { proxies: { httpProxy: url, noProxy: "127.0.0.1" } });
  await direct.stop();
  expect(asked).toEqual([]);

  // Nothing listens there, so only the proxy can bring an answer.
  const host = `127.0.0.1:${await freePort()}`;
  await rig.start({}, { apiRoot: `http://${host}`, proxies: { httpProxy: url } });
  await rig.send(rig.dana.dm, message("by proxy"));
  await eventually(() => expect(texts(rig.dana.dm)).toEqual(["by proxy"]));
  expect(asked[0]).toEqual([host, `Basic ${btoa("me:secret")}`]);
});

test("the log gives a network fault's cause and a refusal's description, and never the token", async () => {
  const rig = await createRig();
  await rig.start();
  rig.server.inject({ method: "sendMessage", loseResponse: true });
  rig.server.inject({ chat: rig.yossi.dm, error: { code: 400, description: "Bad Request: SOMETHING_NEW" } });
  await rig.send(rig.dana.dm, message("2,059,000"));
  await eventually(() => expect(rig.logs.join()).toMatch(/"cause":"(UND_ERR_SOCKET|ECONNRESET)"/));
  await rig.send(rig.yossi.dm, message("2,059,000"));
  await eventually(() => expect(rig.logs.join()).toContain('"description":"Bad Request: SOMETHING_NEW"'));
  expect(rig.logs.join()).not.toMatch(/secret-token|2,059/);
});

test.each([
  [
    'Bad Request: can\'t parse entities: Unsupported start tag "dana" at byte offset 4',
    "Bad Request: can't parse entities",
  ],
  ["Bad Request: inline keyboard button URL 'http://x/2059000' is invalid", "Bad Request: inline keyboard button URL"],
  ["Too Many Requests: retry after 35", "Too Many Requests: retry after 35"],
  ["Bad Request: wrong amount 2059000", "Bad Request: wrong amount"],
  ["Bad Request: no דנה here", "Bad Request: no"],
])("a description is logged without what it quotes: %s", (description, logged) => {
  expect(plainDescription(description)).toBe(logged);
});

test("/metrics shows when Telegram last answered, and which chats are muted", async () => {
  const rig = await createRig();
  const port = await freePort();
  const startedSeconds = Date.now() / 1_000;
  await rig.start({}, { monitoring: { host: "127.0.0.1", port } });
  const gauge = async (name) => {
    const text = await (await fetch(`http://127.0.0.1:${port}/metrics`)).text();
    return Number(new RegExp(`^haluka_${name} (.*)$`, "m").exec(text)[1]);
  };
  expect(await gauge("telegram_last_answer_timestamp_seconds")).toBeGreaterThanOrEqual(startedSeconds);

  const group = rig.server.group("Family", { members: [rig.dana] }).addBot();
  group.forbid("text");
  await rig.send(group, message("waits"));
  await eventually(async () => expect(await gauge("chats_muted")).toBe(1));
  group.forbid();
  await eventually(async () => expect(await gauge("chats_muted")).toBe(0));
});
