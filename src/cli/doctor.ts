import { existsSync } from "node:fs";
import { statfs } from "node:fs/promises";
import { dirname } from "node:path";
import { GrammyError, HttpError } from "grammy";
import type { UserFromGetMe } from "grammy/types";
import { charterOfEstate } from "../division/deciding/estate.js";
import { DEFAULT_LANGUAGE } from "../division/language.js";
import { MEGABYTE } from "../division/limits.js";
import { createJobs } from "../jobs/jobs.js";
import { JobFailed } from "../jobs/protocol.js";
import { durabilityFaults } from "../store/durability.js";
import { outageReason } from "../store/redis-link.js";
import { networkCauseOf } from "../telegram/logging.js";
import { hasCode, LIVE_API_ROOT, Telegram } from "../telegram/telegram.js";
import { DEFAULT_TUNING } from "../telegram/tuning.js";
import { isFailing } from "../telegram/updates/webhook.js";
import { CommandFailure } from "./failure.js";
import type { Settings } from "./settings.js";
import { readSettings, routeOf } from "./settings.js";
import { withRedis } from "./with-redis.js";
import { say } from "./words.js";

const ANSWER_WITHIN_MS = 10_000;
/** Redis needs room for a second copy of its file while it rewrites it. */
const LEAST_FREE_MB = 500;

interface Finding {
  check: "route" | "token" | "privacy" | "webhook" | "redis" | "disk" | "drawing";
  status: "ok" | "fail" | "skip";
  said: string;
}

const passed = (check: Finding["check"], said: string): Finding => ({ check, status: "ok", said });
const failed = (check: Finding["check"], said: string): Finding => ({ check, status: "fail", said });
const skipped = (...checks: Finding["check"][]) =>
  checks.map((check): Finding => ({ check, status: "skip", said: say("doctor-skipped") }));

function causeOf(error: unknown): string {
  if (error instanceof HttpError) return networkCauseOf(error);
  return error instanceof GrammyError ? `HTTP_${error.error_code}` : "unknown";
}

function checkPrivacy({ can_join_groups, can_read_all_group_messages }: UserFromGetMe): Finding {
  if (!can_join_groups) return failed("privacy", say("doctor-no-groups"));
  return can_read_all_group_messages
    ? failed("privacy", say("doctor-privacy-off"))
    : passed("privacy", say("doctor-privacy-on"));
}

async function checkWebhook({ api }: Telegram, { WEBHOOK_URL: wanted = "" }: Settings): Promise<Finding> {
  try {
    const info = await api.getWebhookInfo();
    const { url = "", pending_update_count: pending, last_error_message: reason = "" } = info;
    // Its path may be a secret.
    const host = URL.canParse(url) ? new URL(url).host : "";
    if (url !== wanted) return failed("webhook", say(url ? "doctor-webhook-other" : "doctor-webhook-unset", { host }));
    if (url && isFailing(info)) return failed("webhook", say("doctor-webhook-failing", { pending, reason }));
    return passed("webhook", say(url ? "doctor-webhook-set" : "doctor-webhook-polling", { host, pending }));
  } catch (error) {
    return failed("webhook", say("doctor-webhook-unknown", { cause: causeOf(error) }));
  }
}

async function checkTelegram(settings: Settings): Promise<Finding[]> {
  const { BOT_TOKEN: token, TELEGRAM_API_ROOT: apiRoot = LIVE_API_ROOT } = settings;
  if (!token) return [...skipped("route"), failed("token", say("doctor-no-token")), ...skipped("privacy", "webhook")];
  const { host } = new URL(apiRoot);
  const reached = passed("route", say("doctor-route-answers", { host }));
  const done = new AbortController();
  const telegram = new Telegram(
    routeOf(token, settings),
    { ...DEFAULT_TUNING, requestTimeoutMs: ANSWER_WITHIN_MS },
    done.signal,
  );
  try {
    const me = await telegram.api.getMe();
    const accepted = passed("token", say("doctor-token-accepted", { bot: me.username }));
    return [reached, accepted, checkPrivacy(me), await checkWebhook(telegram, settings)];
  } catch (error) {
    if (hasCode(error, 401) || hasCode(error, 404)) {
      return [reached, failed("token", say("cli-server-token-refused")), ...skipped("privacy", "webhook")];
    }
    return [
      failed("route", say("doctor-no-route", { host, cause: causeOf(error) })),
      ...skipped("token", "privacy", "webhook"),
    ];
  } finally {
    done.abort();
  }
}

async function checkRedis(settings: Settings): Promise<Finding> {
  try {
    const faults = await withRedis(settings, ({ client }) => durabilityFaults(client));
    if (faults.length === 0) return passed("redis", say("doctor-redis-durable"));
    return failed("redis", faults.map((fault) => say(`doctor-redis-${fault}`)).join(" "));
  } catch (error) {
    return failed(
      "redis",
      error instanceof CommandFailure
        ? error.message
        : say("cli-server-redis-unreachable", { reason: outageReason(error) }),
    );
  }
}

async function checkDisk({ DATA_DIR }: Settings): Promise<Finding> {
  let folder = DATA_DIR;
  while (!existsSync(folder)) folder = dirname(folder);
  const { bavail, bsize } = await statfs(folder);
  const args = { folder, free: Math.floor((bavail * bsize) / MEGABYTE), least: LEAST_FREE_MB };
  return args.free < LEAST_FREE_MB
    ? failed("disk", say("doctor-disk-full", args))
    : passed("disk", say("doctor-disk-free", args));
}

/** Draws a made-up result, through the same child processes, fonts and templates as a real one. */
async function checkDrawing(): Promise<Finding> {
  const owners = ["A", "B"].map((name) => ({ name, share: "1/2" }));
  const charter = charterOfEstate({ properties: [{ name: "1", appraisal: 2 }], owners });
  const outcomes = [1, -1].map((payment) => ({
    properties: payment > 0 ? [0] : [],
    payment,
    leftoverPart: "0",
    receipt: "",
    silent: false,
  }));
  const result = {
    decidedAtMs: 0,
    attempt: 1,
    ...charter.terms,
    owners: outcomes,
    transfers: [],
    lottery: { someoneEnvious: 0, exact: true },
  };
  const input = { view: { charter, fingerprint: "", result }, language: DEFAULT_LANGUAGE } as const;
  const jobs = createJobs();
  try {
    await jobs.run("drawResultCard", input);
    await jobs.run("writeGroupPdf", input);
    return passed("drawing", say("doctor-drawing-works"));
  } catch (error) {
    return failed(
      "drawing",
      say("doctor-drawing-fails", { cause: error instanceof JobFailed ? error.reason : "unknown" }),
    );
  } finally {
    await jobs.close();
  }
}

/** Changes nothing at Telegram and takes no update, so it is safe beside a running bot. */
export async function doctor(): Promise<void> {
  const settings = readSettings();
  const findings = (
    await Promise.all([checkTelegram(settings), checkRedis(settings), checkDisk(settings), checkDrawing()])
  ).flat();
  for (const { check, status, said } of findings)
    console.log(`${say(`doctor-${status}`).padEnd(5)}${say(`doctor-${check}`)}: ${said}`);
  if (findings.some(({ status }) => status === "fail")) process.exitCode = 1;
}
