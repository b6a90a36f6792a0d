import { Agent, request } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import type { Update } from "grammy/types";
import { badRequest } from "./api-error.js";
import type { PendingUpdate, UpdateQueue } from "./updates.js";

const FIRST_RETRY_MS = 50;
const LONGEST_RETRY_MS = 2000;
const ANSWER_TIMEOUT_MS = 60_000;

export interface WebhookSettings {
  url: string;
  secret: string;
  maxConnections: number;
}

export function checkWebhook({ url, secret }: WebhookSettings): void {
  if (!URL.canParse(url)) throw badRequest("invalid webhook URL specified");
  const { protocol, hostname } = new URL(url);
  if (protocol !== "http:" || !["127.0.0.1", "localhost", "[::1]"].includes(hostname)) {
    throw badRequest("bad webhook: this local server delivers only to http:// URLs on loopback");
  }
  if (secret.length > 256) throw badRequest("secret token is too long");
  if (!/^[\w-]*$/.test(secret)) throw badRequest("secret token contains unallowed characters");
}

/** Posts updates to the bot until it answers 2xx: chats side by side, and each chat in order. */
export class Webhook {
  lastError?: { atMs: number; message: string };
  private readonly agent = new Agent({ keepAlive: true });
  private readonly busyChats = new Set<number>();
  private stopped = false;

  constructor(
    readonly settings: WebhookSettings,
    private readonly queue: UpdateQueue,
  ) {
    queue.events.on("queued", this.deliverWaiting);
    this.deliverWaiting();
  }

  stop(): void {
    this.stopped = true;
    this.queue.events.off("queued", this.deliverWaiting);
    this.agent.destroy();
  }

  private readonly deliverWaiting = (): void => {
    const isFull = () => this.stopped || this.busyChats.size >= this.settings.maxConnections;
    for (const entry of isFull() ? [] : this.queue.peek()) {
      if (isFull()) return;
      if (!this.busyChats.has(entry.chatId)) void this.deliver(entry);
    }
  };

  private async deliver(entry: PendingUpdate): Promise<void> {
    this.busyChats.add(entry.chatId);
    for (let waitMs = FIRST_RETRY_MS; !this.stopped; waitMs = Math.min(waitMs * 2, LONGEST_RETRY_MS)) {
      const failure = await this.post(entry.update);
      if (failure === undefined) {
        this.queue.confirm(entry);
        break;
      }
      this.lastError = { atMs: Date.now(), message: failure };
      await sleep(waitMs, undefined, { ref: false });
      if (!this.queue.peek().includes(entry)) break;
    }
    this.busyChats.delete(entry.chatId);
    this.deliverWaiting();
  }

  /** Resolves with what went wrong, if anything did. */
  private post(update: Update): Promise<string | undefined> {
    const { url, secret } = this.settings;
    const headers = {
      "content-type": "application/json",
      ...(secret && { "x-telegram-bot-api-secret-token": secret }),
    };
    return new Promise((resolve) => {
      const outgoing = request(url, { method: "POST", headers, agent: this.agent, timeout: ANSWER_TIMEOUT_MS });
      outgoing.on("response", (response) => {
        const { statusCode = 0, statusMessage } = response.resume();
        const accepted = statusCode >= 200 && statusCode < 300;
        resolve(accepted ? undefined : `Wrong response from the webhook: ${statusCode} ${statusMessage}`);
      });
      outgoing.on("timeout", () => outgoing.destroy(new Error("Read timeout expired")));
      outgoing.on("error", (error) => resolve(error.message));
      outgoing.end(JSON.stringify(update));
    });
  }
}
