import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { GrammyError } from "grammy";
import type { Update, WebhookInfo } from "grammy/types";
import { type Answer, healthAnswer, type Listening, pathOf } from "../http.js";
import type { Services } from "../services.js";
import { UPDATE_KINDS } from "../telegram.js";
import { pauseAfter } from "../tuning.js";
import { pause, within } from "../waiting.js";
import type { Dispatcher } from "./dispatcher.js";
import type { UpdateSource } from "./source.js";

export interface WebhookSettings extends Listening {
  url: string;
  secret: string;
}

export class WebhookRefused extends Error {}

const LARGEST_BODY_BYTES = 1024 * 1024;
/** The most that Telegram allows. */
const CONNECTIONS = 100;

const WATCH_EVERY_MS = 30_000;
/** Telegram tries a failing webhook again within minutes, so an older failure is over. */
const RECENT_FAILURE_MS = 10 * 60_000;
const BUSY_TRIES = 8;

export function isFailing({ last_error_date = 0, pending_update_count }: WebhookInfo): boolean {
  return pending_update_count > 0 && Date.now() - last_error_date * 1_000 < RECENT_FAILURE_MS;
}

const digest = (text: string) => createHash("sha256").update(text).digest();

/** `undefined` if it is too large. The rest is then read and thrown away, so that the refusal reaches the sender. */
function readBody(request: IncomingMessage): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let bytes = 0;
    if (Number(request.headers["content-length"]) > LARGEST_BODY_BYTES) return resolve(undefined);
    request.on("data", (chunk: Buffer) => {
      bytes += chunk.length;
      if (bytes > LARGEST_BODY_BYTES) resolve(undefined);
      else chunks.push(chunk);
    });
    request.on("end", () => resolve(Buffer.concat(chunks).toString()));
    request.on("error", reject);
  });
}

function parseUpdate(body: string): Update | undefined {
  try {
    const update: Update = JSON.parse(body);
    return Number.isSafeInteger(update.update_id) ? update : undefined;
  } catch {
    return undefined;
  }
}

/** Answers 200, which confirms an update, only after its write. Telegram sends it again after any other answer. */
export class Webhook implements UpdateSource {
  inTouch = false;
  private readonly path: string;
  private readonly secretDigest: Buffer;
  private readonly stopping = new AbortController();

  constructor(
    private readonly services: Services,
    private readonly dispatcher: Dispatcher,
    private readonly settings: WebhookSettings,
    private readonly isHealthy: () => boolean,
  ) {
    this.path = new URL(settings.url).pathname;
    this.secretDigest = digest(settings.secret);
  }

  async start(): Promise<void> {
    const { telegram, logger } = this.services;
    const { url, secret } = this.settings;
    const options = { secret_token: secret, allowed_updates: UPDATE_KINDS, max_connections: CONNECTIONS };
    try {
      await telegram.insist(() => telegram.api.setWebhook(url, options), Number.POSITIVE_INFINITY, logger);
    } catch (error) {
      throw error instanceof GrammyError ? new WebhookRefused(error.description) : error;
    }
    void this.watch();
  }

  /** Telegram counts an update as pending until some replica has written it. */
  async caughtUp(): Promise<void> {
    const { signal } = this.stopping;
    for (let tries = 1; !signal.aborted; tries++) {
      const pending = await this.countPending();
      // A busy bot always has some on their way. While none of them fails, a backlog is gone within seconds.
      if (pending === 0 || (this.inTouch && tries >= BUSY_TRIES && (pending ?? 0) < CONNECTIONS)) break;
      await pause(pauseAfter(tries, this.services.tuning), signal);
    }
    await this.dispatcher.handled();
  }

  /** Telegram pushes, so there is nothing to ask for. */
  async drained(): Promise<void> {}

  /** The webhook stays set, for the other replicas. */
  async stop(): Promise<void> {
    this.stopping.abort();
  }

  /** Whether the request is for the webhook, and not for a page that shares its port. */
  takes(request: IncomingMessage): boolean {
    const path = pathOf(request);
    return path === "/healthz" || (path === this.path && (request.method === "POST" || path !== "/"));
  }

  async answer(request: IncomingMessage): Promise<Answer> {
    const path = pathOf(request);
    if (path === "/healthz" && request.method !== "POST") return healthAnswer(this.isHealthy());
    if (path !== this.path) return { status: 404 };
    if (request.method !== "POST") return { status: 405 };
    const secret = String(request.headers["x-telegram-bot-api-secret-token"] ?? "");
    if (!timingSafeEqual(digest(secret), this.secretDigest)) return { status: 401 };

    const body = await readBody(request);
    if (body === undefined) return { status: 413 };
    const update = parseUpdate(body);
    if (!update) return { status: 400 };
    if (this.stopping.signal.aborted || this.dispatcher.full) return { status: 503 };
    const written = await within(this.services.tuning.webhookAnswerMs, this.dispatcher.handle(update));
    return { status: written ? 200 : 503 };
  }

  /** A proxy in front can fail while the bot sees only quiet, so Telegram is asked whether its posts get through. */
  private async watch(): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      await this.countPending();
      await pause(WATCH_EVERY_MS, signal);
    }
  }

  /** `undefined` if Telegram does not say. */
  private async countPending(): Promise<number | undefined> {
    const info = await this.services.telegram.api.getWebhookInfo().catch(() => undefined);
    this.inTouch = info?.url === this.settings.url && !isFailing(info);
    return info?.pending_update_count;
  }
}
