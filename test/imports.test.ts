import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const src = fileURLToPath(new URL("../src", import.meta.url));

const BENEATH_BOT = ["engine", "division", "intake", "store", "actions", "views", "jobs", "telegram"];
const MAY_IMPORT = {
  engine: [],
  division: ["engine"],
  intake: ["engine", "division"],
  store: ["division"],
  actions: ["engine", "division", "store"],
  views: ["engine", "division"],
  jobs: ["engine", "division", "intake", "views"],
  telegram: ["store"],
  bot: BENEATH_BOT,
  web: BENEATH_BOT.filter((folder) => folder !== "telegram"),
  playground: [],
  cli: [...BENEATH_BOT, "bot", "web", "playground"],
};

const sources = readdirSync(src, { recursive: true })
  .filter((file) => /\.tsx?$/.test(file))
  .map((file) => ({ file, text: readFileSync(join(src, file), "utf8") }));

const imports = sources.flatMap(({ file, text }) =>
  [...text.matchAll(/(?:\bfrom |\bimport\(|^import )"([^"]+)"/gm)].map(([, path]) => {
    const target = path.startsWith(".") ? normalize(join(dirname(file), path)) : undefined;
    return { file, from: file.split("/")[0], to: target?.split("/")[0], path: target ?? path };
  }),
);

const filesThat = (pattern, folders) =>
  sources
    .filter(({ file, text }) => folders.includes(file.split("/")[0]) && pattern.test(text))
    .map(({ file }) => file)
    .sort();

test("each folder imports only what the architecture allows", () => {
  const outside = imports.filter(({ from, to }) => to && to !== from && !MAY_IMPORT[from].includes(to));
  expect(readdirSync(src).sort()).toEqual(Object.keys(MAY_IMPORT).sort());
  expect(outside.map(({ file, path }) => `${file} ${path}`)).toEqual(["division/remark.ts ../locales/messages.js"]);
});

test("the engine depends on no package, not even Node's own", () => {
  expect(imports.filter(({ from }) => from === "engine").length).toBeGreaterThan(0);
  expect(imports.filter(({ from, to }) => from === "engine" && !to)).toEqual([]);
});

test("the rules and the actions know nothing of Telegram", () => {
  expect(filesThat(/grammy|\btx\.send\(/, ["division", "actions"])).toEqual([]);
});

test("the bot and the page reach divisions and bids only through actions", () => {
  expect(
    filesThat(/\b(DIVISIONS|BALLOTS)\b|actions\/(ballots|save|action)\.js"(?<!type \{[^}]*\} from "[^"]*")/, [
      "bot",
      "web",
    ]),
  ).toEqual([]);
  expect(filesThat(/\b(DIVISIONS|BALLOTS)\b/, ["actions"])).not.toEqual([]);
});

test("messages are addressed in two files, and a private screen is opened in one", () => {
  expect(filesThat(/\btx\.send\(/, ["bot"])).toEqual(["bot/answer.ts", "bot/messages/chats.ts"]);
  expect(filesThat(/\.unwrap\(/, Object.keys(MAY_IMPORT))).toEqual(["bot/messages/chats.ts"]);
});

test("views do not run the solver", () => {
  expect(filesThat(/\b(solve|explain|lottery|reachVerdict|adviseLeftover|leftoverTip)\(/, ["views"])).toEqual([]);
});
