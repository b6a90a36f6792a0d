import { expect, test } from "vitest";
import { freePort } from "../support/redis.js";
import { createRig, eventually, message, texts } from "./rig.js";

const SECRET = "webhook-secret";

async function startReplica(rig, tuning = {}) {
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const bot = await rig.start(
    {},
    { webhook: { url: `${origin}/hook`, secret: SECRET, host: "127.0.0.1", port }, tuning },
  );
  async function post(body, secret = SECRET) {
    const headers = { "x-telegram-bot-api-secret-token": secret };
    return (await fetch(`${origin}/hook`, { method: "POST", headers, body, duplex: "half" })).status;
  }
  return { bot, origin, post };
}

const said = (id, { user }, text) =>
  JSON.stringify({
    update_id: id,
    message: { message_id: id, date: 1, chat: { id: user.id, type: "private" }, from: user, text },
  });

test("the bot sets its webhook and takes Telegram's updates through it", async () => {
  const rig = await createRig();
  const description = "Conflict: terminated by other setWebhook";
  rig.server.inject({ method: "setWebhook", error: { code: 409, description } });
  await startReplica(rig);
  rig.dana.say(rig.dana.dm, "pushed");
  await rig.dana.dm.waitFor("1 pushed");
  await rig.server.confirmed();
  expect(rig.calls("getUpdates")).toEqual([]);
});

test("a wrong secret, an oversized or broken body and any other path are refused", async () => {
  const rig = await createRig();
  const { bot, origin, post } = await startReplica(rig);
  const huge = said(1, rig.dana, "x".repeat(2_000_000));
  expect([await post(said(1, rig.dana, "a"), "wrong"), await post(said(1, rig.dana, "a"), "")]).toEqual([401, 401]);
  expect([await post(huge), await post(new Blob([huge]).stream())]).toEqual([413, 413]);
  expect([await post("{"), await post("null"), await post("{}")]).toEqual([400, 400, 400]);
  expect(await post('{"update_id":2,"message":null,"callback_query":{}}')).toBe(200);
  const get = async (path) => (await fetch(origin + path)).status;
  expect([await get("/metrics"), await get("/hook"), await get("/healthz")]).toEqual([404, 405, 200]);
  await bot.idle();
  expect(texts(rig.dana.dm)).toEqual([]);
});

test("an update is not confirmed while Redis is down, and counts once when it comes again", async () => {
  const rig = await createRig();
  const { bot, post } = await startReplica(rig, { webhookAnswerMs: 100 });
  await rig.redis.kill();
  expect(await post(said(1, rig.dana, "a"))).toBe(503);
  await rig.redis.restart();
  await eventually(async () => expect(await post(said(1, rig.dana, "a"))).toBe(200));
  await bot.idle();
  expect(texts(rig.dana.dm)).toEqual(["1 a"]);
});

test("replicas that each get every update of one chat write it once, and send in order", async () => {
  const rig = await createRig();
  const tuning = { leaseMs: 5_000 };
  const replicas = [await startReplica(rig, tuning), await startReplica(rig, tuning), await startReplica(rig, tuning)];
  const ids = Array.from({ length: 30 }, (_, place) => place + 1);
  for (const id of ids) await Promise.all(replicas.map(({ post }) => post(said(id, rig.dana, String(id)))));
  await Promise.all(replicas.map(({ bot }) => bot.idle()));
  expect(texts(rig.dana.dm)).toEqual(ids.map((id) => `${id} ${id}`));
});

test("a replica keeps a chat through a slow call, and another takes over when it dies", async () => {
  const rig = await createRig();
  const { dana, server, redis, send } = rig;
  const first = await startReplica(rig, { leaseMs: 1_000 });
  server.inject({ method: "sendMessage", skip: 1, hang: true });
  await send(dana.dm, message("1"), message("2"), message("3"));
  await dana.dm.waitFor("1");
  const leaseEndMs = async () => Number(await redis.client.zscore("haluka:chats-due", dana.id));
  const firstEndMs = await leaseEndMs();
  const second = await startReplica(rig);
  await eventually(async () => expect(await leaseEndMs()).toBeGreaterThan(firstEndMs + 1_100));
  expect(texts(dana.dm)).toEqual(["1"]);
  await first.bot.abandon();
  await second.bot.idle();
  expect(texts(dana.dm)).toEqual(["1", "2", "3"]);
});
