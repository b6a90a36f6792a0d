import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseEnv } from "node:util";
import { z } from "zod";
import type { KeyTaking } from "../division/remark.js";
import type { Route } from "../telegram/telegram.js";
import { CommandFailure } from "./failure.js";
import { say } from "./words.js";

const port = (error: KeyTaking) =>
  z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number().max(65_535, error)).optional();
const url = (protocol: RegExp, error: KeyTaking) => z.url({ protocol, error });

/** As with curl, a proxy may be given without its scheme. */
const proxy = z
  .string()
  .transform((address) => (address.includes("://") ? address : `http://${address}`))
  .pipe(url(/^(https?|socks5?)$/, "cli-server-bad-proxy"))
  .optional();

const isRedisAddress = (text: string) =>
  text.startsWith("/") || (/^rediss?:\/\//.test(text) && URL.canParse(text) && !/%(?![\da-f]{2})/i.test(text));

/** Bids would cross the network in the clear, so plain HTTP is for this machine alone. */
function isPublicUrl(text: string): boolean {
  if (!URL.canParse(text) || /[?#@]/.test(text)) return false;
  const { protocol, hostname, pathname } = new URL(text);
  const isLoopback = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
  return /^[\w./~-]*$/.test(pathname) && (protocol === "https:" || (protocol === "http:" && isLoopback));
}

/** Each error is a Fluent key. No message repeats the value, which may hold a password. */
const settingsSchema = z.object({
  BOT_TOKEN: z
    .string()
    .regex(/^[^\s/?#]+$/, "cli-server-bad-token")
    .optional(),
  TELEGRAM_API_ROOT: url(/^https?$/, "cli-server-bad-api-root").optional(),
  HTTPS_PROXY: proxy,
  HTTP_PROXY: proxy,
  NO_PROXY: z.string().optional(),
  REDIS_URL: z.string().refine(isRedisAddress, "cli-server-bad-redis-url").optional(),
  DATA_DIR: z
    .string()
    .default("data")
    .transform((folder) => resolve(folder)),
  PORT: port("cli-server-bad-port"),
  HOST: z.string().optional(),
  WEBHOOK_URL: url(/^https?$/, "cli-server-bad-webhook-url").optional(),
  WEBHOOK_SECRET: z
    .string()
    .regex(/^[\w-]{1,256}$/, "cli-server-bad-webhook-secret")
    .optional(),
  PUBLIC_URL: z.string().refine(isPublicUrl, "cli-server-bad-public-url").optional(),
  WEB_PORT: port("cli-server-bad-web-port"),
  METRICS_PORT: port("cli-server-bad-metrics-port"),
  METRICS_HOST: z.string().default("127.0.0.1"),
  LOG_LEVEL: z
    .string()
    .toLowerCase()
    .pipe(z.enum(["trace", "debug", "info", "warn", "error", "fatal", "silent"], "cli-server-bad-log-level"))
    .optional(),
});

export type Settings = z.infer<typeof settingsSchema>;

function readEnvFile(): object {
  try {
    return parseEnv(readFileSync(".env", "utf8").replace(/^\ufeff/, ""));
  } catch (error) {
    if (error instanceof Error && "code" in error && error.code === "ENOENT") return {};
    throw new CommandFailure(say("cli-server-env-unreadable"));
  }
}

/** From the environment, and else from .env in the current folder. An empty setting counts as not set. */
export function readSettings(): Settings {
  const given = Object.entries({ ...readEnvFile(), ...process.env })
    .map(([name, value]) => [/^(https?|no)_proxy$/.test(name) ? name.toUpperCase() : name, value?.trim()])
    .filter(([, value]) => value);
  const parsed = settingsSchema.safeParse(Object.fromEntries(given));
  if (!parsed.success) throw new CommandFailure(say(parsed.error.issues[0]?.message as KeyTaking));
  return parsed.data;
}

export function routeOf(token: string, { TELEGRAM_API_ROOT, HTTP_PROXY, HTTPS_PROXY, NO_PROXY }: Settings): Route {
  return {
    token,
    apiRoot: TELEGRAM_API_ROOT,
    proxies: { httpProxy: HTTP_PROXY, httpsProxy: HTTPS_PROXY, noProxy: NO_PROXY },
  };
}
