import { randomUUID } from "node:crypto";
import { setMaxListeners } from "node:events";
import { join } from "node:path";
import type { Logger } from "pino";
import { createApplication } from "../bot/index.js";
import { createJobs } from "../jobs/jobs.js";
import { STOP_SIGNALS } from "../jobs/protocol.js";
import { PrivateRedis } from "../store/embedded/private-redis.js";
import { RECORD_KINDS } from "../store/records.js";
import { CannotListen } from "../telegram/http.js";
import { createLogger, describeError } from "../telegram/logging.js";
import type { PageSettings } from "../telegram/pages.js";
import type { RunningBot } from "../telegram/run-bot.js";
import { type BotOptions, runBot } from "../telegram/run-bot.js";
import type { Route } from "../telegram/telegram.js";
import { Telegram } from "../telegram/telegram.js";
import { DEFAULT_TUNING } from "../telegram/tuning.js";
import { CommandFailure } from "./failure.js";
import { pagesFor, placeOfPages } from "./pages.js";
import { asServerFailure } from "./server-failure.js";
import { readSettings, routeOf, type Settings } from "./settings.js";
import { say } from "./words.js";

const PLAYGROUND_PORT = 3000;
const WEBHOOK_PORT = 8080;

/** One run of the command. What it opens is closed in reverse order when it ends. */
interface Run {
  settings: Settings;
  logger: Logger;
  signal: AbortSignal;
  opened: { close(): Promise<void> }[];
}

type Connections = Pick<BotOptions, keyof Route | "redisUrl" | "webhook" | "monitoring"> & {
  pagesAt?: Pick<PageSettings, "site" | "listening">;
  onRunning?(bot: RunningBot): void;
};

/** Copies of one bot may share a Redis. Two different bots would send each other's messages. */
async function openPrivateRedis({ logger, opened }: Run, folder: string, botName: string): Promise<string> {
  const name = `bot-${botName}`;
  const onFetch = () => console.log(say("cli-server-fetching-redis"));
  const redis = await PrivateRedis.open(folder, { name, logger, onFetch });
  opened.push(redis);
  if ((await redis.users()).some((other) => other.startsWith("bot-") && other !== name)) {
    throw new CommandFailure(say("cli-server-folder-in-use", { folder }), 1);
  }
  return redis.address;
}

function readListeners(settings: Settings): Pick<BotOptions, "webhook" | "monitoring"> {
  const { WEBHOOK_URL: url, WEBHOOK_SECRET: secret, PORT, HOST = "0.0.0.0", METRICS_PORT, METRICS_HOST } = settings;
  const monitoringOn = (port: number | undefined) => (port === undefined ? undefined : { port, host: METRICS_HOST });
  if (!url) return { monitoring: monitoringOn(METRICS_PORT ?? PORT) };
  if (!secret) throw new CommandFailure(say("cli-server-bad-webhook-secret"));
  const port = PORT ?? WEBHOOK_PORT;
  if (port === METRICS_PORT) throw new CommandFailure(say("cli-server-bad-metrics-port"));
  return { webhook: { url, secret, port, host: HOST }, monitoring: monitoringOn(METRICS_PORT) };
}

async function connectToTelegram(run: Run, token: string): Promise<Connections> {
  const { REDIS_URL, DATA_DIR } = run.settings;
  const route = routeOf(token, run.settings);
  const ports = readListeners(run.settings);
  const listeners = { ...ports, pagesAt: placeOfPages(run.settings, ports) };
  if (REDIS_URL) return { ...route, redisUrl: REDIS_URL, ...listeners };
  // The token comes first, so that a wrong one costs no download and leaves no files.
  const me = await new Telegram(route, DEFAULT_TUNING, run.signal).identify(run.logger);
  return { ...route, redisUrl: await openPrivateRedis(run, DATA_DIR, String(me.id)), ...listeners };
}

async function openPlayground(run: Run): Promise<Connections> {
  const { DATA_DIR, PORT } = run.settings;
  const folder = join(DATA_DIR, "playground");
  // Each playground has chats of its own, so no two count as the same bot.
  const redisUrl = await openPrivateRedis(run, folder, randomUUID());
  const { startPlayground } = await import("../playground/playground.js");
  const startOn = (port: number) => startPlayground({ port, stateFile: join(folder, "chats.json") });
  const playground = await startOn(PORT ?? PLAYGROUND_PORT).catch((error: NodeJS.ErrnoException) => {
    if (error.syscall !== "listen") throw error;
    if (PORT === undefined) return startOn(0);
    throw new CannotListen(PORT, String(error.code));
  });
  run.opened.push(playground);
  return {
    token: playground.token,
    apiRoot: playground.apiRoot,
    redisUrl,
    pagesAt: { site: { url: playground.publicUrl, hasMiniApp: true }, listening: { host: "127.0.0.1", port: 0 } },
    onRunning({ pagesPort }) {
      playground.forwardTo(pagesPort);
      console.log(say("cli-server-playground", { url: playground.pageUrl }));
    },
  };
}

async function serve(run: Run): Promise<void> {
  const { settings, logger, signal } = run;
  const { pagesAt, onRunning, ...connections } = await (settings.BOT_TOKEN
    ? connectToTelegram(run, settings.BOT_TOKEN)
    : openPlayground(run));
  const jobs = createJobs();
  run.opened.push(jobs);
  const application = createApplication({ jobs });
  const pages = pagesAt && (await pagesFor(jobs, pagesAt));
  const bot = await runBot({ ...connections, pages, application, recordKinds: RECORD_KINDS, logger, signal });
  onRunning?.(bot);
  const reason = await bot.stopped;
  if (reason) throw reason;
  logger.info("The bot has stopped");
}

export async function start(): Promise<void> {
  const settings = readSettings();
  const logger = createLogger(settings.LOG_LEVEL ?? (settings.BOT_TOKEN ? "info" : "warn"));
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  // npm passes Ctrl+C on to a process that the terminal has signalled already, so a second signal means nothing.
  for (const signal of STOP_SIGNALS) process.on(signal, () => stopping.abort());
  // Node's own report would print the error's fields, which may hold a bid or the token.
  process.on("uncaughtException", (error) => {
    logger.fatal({ error: describeError(error) }, "The bot has crashed");
    process.exit(1);
  });

  const run: Run = { settings, logger, signal: stopping.signal, opened: [] };
  try {
    await serve(run);
  } catch (error) {
    if (!stopping.signal.aborted) throw asServerFailure(error);
  } finally {
    for (const resource of run.opened.reverse()) await resource.close();
  }
}
