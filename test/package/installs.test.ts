import { execFileSync, execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { BotApiServer } from "../../src/playground/bot-api-server.js";
import { chromiumPath } from "../support/chromium.js";
import { linkIn } from "../support/page-client.js";
import { freePort } from "../support/redis.js";

const checkout = fileURLToPath(new URL("../..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "haluka-package-"));
const source = join(scratch, "source");
const PATIENT = { timeoutMs: 60_000 };

// What npm sets for this run would steer the installs below.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
);
const sh = (command, cwd) => execSync(command, { cwd, env, stdio: "pipe" }).toString();

function folder(name) {
  mkdirSync(join(scratch, name), { recursive: true });
  return join(scratch, name);
}

function install(name, specifier) {
  const home = folder(name);
  writeFileSync(join(home, "package.json"), JSON.stringify({ type: "module", private: true }));
  sh(`npm install --prefer-offline ${specifier}`, home);
  return { home, command: [join(home, "node_modules/.bin/haluka")] };
}

/** Follows the Dockerfile's COPY and RUN steps, each stage in a clean folder. It needs no Docker, and proves no image. */
function replayDockerfile() {
  const stages = new Map();
  let home = "";
  let command: string[] = [];
  for (const line of readFileSync(join(source, "Dockerfile"), "utf8").split("\n")) {
    const [step, ...words] = line.split(" ");
    if (step === "FROM") {
      home = folder(`stage-${stages.size}`);
      stages.set(words[2], home);
    }
    if (step === "RUN") sh(words.join(" "), home);
    if (step === "ENTRYPOINT") command = JSON.parse(words.join(" "));
    if (step !== "COPY") continue;
    const from = stages.get(line.match(/--from=(\S+)/)?.[1] ?? "context");
    const paths = words.filter((word) => !word.startsWith("--"));
    const target = join(home, paths.pop());
    for (const path of paths.map((each) => join(from ?? source, each.replace(/^\/app/, "")))) {
      cpSync(path, statSync(path).isDirectory() ? target : join(target, basename(path)), {
        recursive: true,
        verbatimSymlinks: true,
      });
    }
  }
  expect(existsSync(join(home, "node_modules/typescript"))).toBe(false);
  return { home, command };
}

beforeAll(() => {
  // The tracked files as they stand, so that nothing built or left in the checkout can help.
  for (const file of sh("git ls-files -z", checkout).split("\0").filter(Boolean)) {
    if (existsSync(join(checkout, file))) cpSync(join(checkout, file), join(source, file));
  }
  sh("git init -q && git add -A && git -c user.name=test -c user.email=test@example.org commit -qm source", source);
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const INSTALLS = {
  "npm pack": () => {
    const packing = folder("packing");
    sh(`git clone -q ${source} . && npm ci --prefer-offline && npm pack`, packing);
    return install("packed", join(packing, "haluka-*.tgz"));
  },
  "a git URL": () => install("cloned", `git+file://${source}`),
  "the Dockerfile's steps": replayDockerfile,
};

describe.each(Object.keys(INSTALLS))("installed from %s", (way) => {
  let home: string;
  let command: string[];
  beforeAll(() => {
    ({ home, command } = INSTALLS[way]());
  }, 900_000);

  const haluka = (...args) => execFileSync(command[0], [...command.slice(1), ...args], { cwd: home, env }).toString();

  function start(settings) {
    const child = spawn(command[0], [...command.slice(1), "start"], { cwd: home, env: { ...env, ...settings } });
    onTestFinished(async () => {
      child.kill();
      expect(await once(child, "exit")).toEqual([0, null]);
    });
    return child;
  }

  test("answers --version and --help", () => {
    expect(haluka("--version").trim()).toBe(JSON.parse(readFileSync(join(source, "package.json"), "utf8")).version);
    expect(haluka("--help")).toContain("solve");
  });

  test("runs a division, from a workbook to pictures and a PDF", async () => {
    const api = await BotApiServer.start({ token: "1:package" });
    onTestFinished(() => api.close());
    start({ BOT_TOKEN: api.token, TELEGRAM_API_ROOT: api.url });
    const owners = [api.person("רחל"), api.person("דוד")];
    const group = api.group("המשפחה", { members: owners }).addBot();
    const bytes = readFileSync(join(source, "test/fixtures/appraisals/appraiser.xlsx"));
    owners[0].say(group, "/new");
    owners[0].sendFile(group, { name: "a.xlsx", bytes }, { caption: "/appraise" });
    for (const owner of owners) owner.say(group, "/join");
    owners[0].say(group, "/open");
    await group.waitFor(/[0-9a-f]{64}/, PATIENT);
    for (const owner of owners) owner.say(owner.dm, "/seal");
    for (const chat of [group, owners[1].dm]) await chat.waitFor(({ file }) => file?.kind === "photo", PATIENT);
    owners[0].say(group, "/report");
    const report = await group.waitFor(({ file }) => Boolean(file?.name.endsWith(".pdf")), PATIENT);
    expect(report.file.bytes.toString("latin1")).toMatch(/^%PDF[\s\S]*Heebo/);
  });

  test("opens the playground, with its styles and fonts", async () => {
    const port = await freePort();
    await once(start({ PORT: String(port) }).stdout, "data");
    const get = (path) => fetch(new URL(path, `http://127.0.0.1:${port}/`));
    await expect.poll(async () => (await get("/")).status, { timeout: 60_000 }).toBe(200);
    const page = await (await get("/")).text();
    const styles = await Promise.all(
      [...page.matchAll(/href="([^"]+\.css)"/g)].map(async ([, path]) => (await get(path)).text()),
    );
    const [, font] = styles.join("").match(/url\("?([^")]+\.ttf)/);
    expect((await (await get(font)).arrayBuffer()).byteLength).toBeGreaterThan(10_000);
  });

  test("serves the private page, with all that it loads", async () => {
    const api = await BotApiServer.start({ token: "1:package" });
    onTestFinished(() => api.close());
    const WEB_PORT = String(await freePort());
    start({
      BOT_TOKEN: api.token,
      TELEGRAM_API_ROOT: api.url,
      WEB_PORT,
      PUBLIC_URL: `http://127.0.0.1:${WEB_PORT}`,
      DATA_DIR: "page-data",
    });
    const organiser = api.person("דנה");
    const group = api.group("המשפחה", { members: [organiser] }).addBot();
    organiser.start();
    for (const text of ["/new", "/link סבתא"]) organiser.say(group, text);
    await organiser.dm.waitFor(/#\w{32}/, PATIENT);

    const browser = await chromium.launch({ executablePath: chromiumPath() });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const loaded = [];
    page.on("response", (response) => loaded.push(`${response.status()} ${basename(response.url())}`));
    await page.goto(linkIn(organiser.dm));
    await page.getByRole("button", { name: "כן, אני" }).click();
    await group.waitFor(/הקישור האישי של .* הופעל/, PATIENT);
    await expect.poll(() => loaded).toEqual(expect.arrayContaining(["200 page.js", "200 page.css", "200 bold.ttf"]));
  });

  if (way.includes("Dockerfile")) return;

  test("is a library with types", () => {
    const program = `import { solve } from "haluka";
      const outcome = solve({
        properties: [{ name: "flat", appraisal: 100 }],
        owners: [{ name: "a", share: "1/2", bids: [120] }, { name: "b", share: "1/2", bids: [100] }],
      });
      export const payment: PAYMENT = outcome.status === "settled" ? outcome.owners[0].payment : 0;`;
    const compile = (type) => {
      writeFileSync(join(home, "use.ts"), program.replace("PAYMENT", type));
      return sh(`${join(checkout, "node_modules/.bin/tsc")} --strict --module nodenext use.ts`, home);
    };
    expect(() => compile("string")).toThrow();
    compile("number");
    expect(sh(`node -e 'import("./use.js").then(({ payment }) => console.log(String(payment)))'`, home).trim()).toBe(
      "55",
    );
  });
});
