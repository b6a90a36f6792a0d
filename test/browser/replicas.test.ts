import { readFileSync } from "node:fs";
import { createServer, request as forward } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { expect, onTestFinished, test } from "vitest";
import { solve } from "../../src/engine/index.js";
import { launchAddress } from "../../src/playground/api/launch.js";
import { listenOnLoopback, stopListening } from "../../src/playground/api/listening.js";
import { BotApiServer } from "../../src/playground/bot-api-server.js";
import { launch } from "../cli/server-process.js";
import { scratchFolder } from "../store/private-folder.js";
import { selfSigned } from "../support/certificate.js";
import { money, RESULT } from "../support/family.js";
import { plain } from "../support/member.js";
import { linkIn, miniAppIn } from "../support/page-client.js";
import { freePort, startRedis } from "../support/redis.js";
import { ownerAt, usePhones } from "./private-page.js";

const openPhone = usePhones();
const PATIENT = { timeoutMs: 60_000 };
const ESTATE = {
  properties: [2_400_000, 2_000_000, 1_600_000].map((appraisal, index) => ({
    name: `דירה ${"אבג"[index]}`,
    appraisal,
  })),
  owners: [
    { name: "דנה", share: "1/3", bids: [2_351_000, 2_103_000, 1_546_000] },
    { name: "יוסי", share: "1/3", bids: [2_307_000, 1_982_000, 1_711_000] },
    { name: "סבתא רחל", share: "1/3", bids: [2_533_000, 1_929_000, 1_538_000] },
  ],
};

/** Two real `haluka start` processes, which take requests in turn behind one TLS proxy, on their webhook's port. */
async function deploy() {
  const folder = scratchFolder();
  const [redis, api] = [await startRedis(), await BotApiServer.start({ token: "7:replicas" })];
  const ports = [await freePort(), await freePort()];
  const passed = [];
  const relay = (request, response) => {
    const { url: path, method, headers } = request;
    const port = ports[passed.length % 2];
    passed.push({ port, path, referer: headers.referer });
    const onward = forward({ host: "127.0.0.1", port, path, method, headers, agent: false }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(
      onward.on("error", () =>
        response.headersSent ? response.destroy() : response.writeHead(502).end("Bad gateway"),
      ),
    );
  };
  const { key, certificate } = selfSigned(folder);
  const proxies = [
    createServer(relay),
    createTlsServer({ key: readFileSync(key), cert: readFileSync(certificate) }, relay),
  ];
  const [hook, site] = await Promise.all(proxies.map((proxy) => listenOnLoopback(proxy, 0)));
  onTestFinished(() => Promise.all([...proxies.map(stopListening), api.close(), redis.stop()]));
  const settings = {
    ...{
      BOT_TOKEN: api.token,
      TELEGRAM_API_ROOT: api.url,
      REDIS_URL: redis.url,
      HOST: "127.0.0.1",
      LOG_LEVEL: "trace",
    },
    ...{ WEBHOOK_URL: `${hook}/telegram`, WEBHOOK_SECRET: "secret" },
    PUBLIC_URL: `https://localhost:${new URL(site).port}/haluka`,
  };
  const started = [];
  async function start() {
    started.push(...ports.map((PORT) => launch(folder, ["start"], { ...settings, PORT })));
    await Promise.all(started.slice(-2).map((replica) => replica.says("The bot is running")));
  }
  await start();
  const kill = () => Promise.all(started.map((replica) => replica.stop("SIGKILL")));
  return { api, passed, start, kill, logs: () => JSON.stringify(started.map(({ printed }) => printed)) };
}

/** A stand-in for Telegram's web client, made inside the browser: the page in a frame of another site. */
async function openInTelegram(url) {
  const phone = await openPhone(undefined, { permissions: ["local-network-access"] });
  const body = `<meta name="viewport" content="width=device-width"><body style="margin:0">
    <script>events = []; onmessage = ({ data }) => events.push(JSON.parse(data))</script>
    <iframe allow="local-network-access" src="${url}" style="border:0;width:100%;height:98vh"></iframe>`;
  await phone.page.route("https://web.telegram.org/**", (route) => route.fulfill({ contentType: "text/html", body }));
  await phone.page.goto("https://web.telegram.org/");
  return { ...ownerAt(await (await phone.page.$("iframe")).contentFrame()), page: phone.page };
}

test("the chat, the Mini App and a link make one division, on two replicas that are killed midway", async () => {
  const { api, passed, start, kill, logs } = await deploy();
  const [dana, yossi] = ESTATE.owners.slice(0, 2).map(({ name }) => api.person(name));
  const group = api.group("המשפחה", { members: [dana, yossi] }).addBot();
  const appraisal = ESTATE.properties.map(({ name, appraisal }) => `${name} ${money(appraisal)}`).join("\n");
  for (const person of [dana, yossi]) person.start();
  await api.confirmed();
  for (const text of ["/new", `/appraise\n${appraisal}`, "/join"]) dana.say(group, text);
  yossi.say(group, "/join");
  for (const text of ["/link סבתא רחל", "/open"]) dana.say(group, text);
  await dana.dm.waitFor(/#\w{32}/, PATIENT);
  await yossi.dm.waitFor(({ buttons }) => buttons.flat().some(({ web_app }) => web_app), PATIENT);

  const link = linkIn(dana.dm);
  const grandmother = await openPhone(link);
  await grandmother.tap("כן, אני");
  await grandmother.type(0, ESTATE.owners[2].bids[0]);
  await grandmother.saved();
  expect(await grandmother.context.cookies()).toMatchObject([{ httpOnly: true, secure: true, sameSite: "Strict" }]);
  const launched = api.launch(yossi, miniAppIn(yossi.dm));
  const app = await openInTelegram(launched);
  await app.bid(ESTATE.owners[1].bids);
  await app.saved();
  expect(await app.page.evaluate("events")).toContainEqual({
    eventType: "web_app_setup_swipe_behavior",
    eventData: { allow_vertical_swipe: false },
  });
  dana.say(dana.dm, `/bid ${ESTATE.owners[0].bids.join(" ")}`);
  await dana.dm.waitFor(/2,351,000/, PATIENT);

  await kill();
  await grandmother.bid(ESTATE.owners[2].bids);
  await grandmother.reads("אין חיבור. השינויים שמורים");
  await start();
  await grandmother.saved();

  const expired = launchAddress(miniAppIn(yossi.dm), yossi.user, api.token, Date.now() - 2 * 3_600_000);
  const refused = [
    [link, "כבר הופעל"],
    [link.split("#")[0], "לא פועל כאן"],
    [launched, "לפתוח את הדף מחדש"],
    [expired, "תוקף הכניסה פג"],
    [api.launch(dana, miniAppIn(yossi.dm)).replace(String(dana.id), String(yossi.id)), "לא הצלחתי לזהות"],
    [api.launch(dana, miniAppIn(yossi.dm)), "הדף הזה לא שלכם"],
  ];
  for (const [url, said] of refused) {
    const intruder = await openPhone(url);
    await intruder.reads(said);
    expect(await intruder.text()).not.toMatch(/\d,\d{3}/);
    await intruder.page.close();
  }
  const others = `${miniAppIn(yossi.dm).split("?")[0]}/state`;
  expect(await grandmother.page.evaluate(async (url) => (await fetch(url)).status, others)).toBe(401);

  for (const owner of [grandmother, app]) {
    await owner.tap("לבדיקה ונעילה");
    await owner.tap("כן, לנעול");
    await owner.reads("נעולה");
  }
  dana.say(dana.dm, "/seal");
  const result = plain((await group.waitFor(({ text }) => text.includes(RESULT), PATIENT)).text);
  const outcomes = solve(ESTATE).owners;
  for (const { name, properties, payment } of outcomes) {
    expect(result).toContain(`${name}: ${properties} · ${payment > 0 ? "לתשלום" : "לקבלה"} ${money(payment)}`);
  }
  await app.reads(new RegExp(`קיבלתם: ${outcomes[1].properties}.*${money(outcomes[1].net)}`, "s"));
  await grandmother.reads(new RegExp(`קיבלתם: ${outcomes[2].properties}.*${money(outcomes[2].net)}`, "s"));
  await app.tap("הדוח האישי");
  await yossi.dm.waitFor(({ file }) => file?.name.endsWith(".pdf"), PATIENT);

  expect(new Set(passed.filter(({ path }) => path.includes("/act")).map(({ port }) => port)).size).toBe(2);
  const secrets = [link.split("#")[1], (await grandmother.context.cookies())[0].value, "tgWebAppData", "2533000"];
  for (const secret of secrets) expect(logs() + JSON.stringify(passed)).not.toContain(secret);
}, 300_000);
