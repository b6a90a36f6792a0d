import { Counter, Gauge, Histogram, Registry } from "prom-client";
import type { Outbox } from "../store/outbox/outbox.js";
import type { RedisLink } from "../store/redis-link.js";
import type { Telegram } from "./telegram.js";

export type Metrics = ReturnType<typeof createMetrics>;

export function createMetrics(link: RedisLink, outbox: Outbox, telegram: Telegram) {
  const registry = new Registry();
  const registers = [registry];
  const byOutcome = (name: string, help: string) => new Counter({ name, help, labelNames: ["outcome"], registers });
  const gauge = (name: string, help: string, read: () => Promise<number>) =>
    new Gauge({
      name,
      help,
      registers,
      async collect() {
        this.set(await read().catch(() => Number.NaN));
      },
    });

  gauge("haluka_redis_up", "Whether Redis takes this process's calls", async () => Number(link.available));
  gauge("haluka_chats_due", "Chats with messages to send", () => outbox.countChats("due"));
  gauge("haluka_chats_waiting", "Unreachable chats with messages waiting", () => outbox.countChats("waiting"));
  gauge("haluka_chats_muted", "Groups that refuse the bot's messages", () => outbox.countMuted());
  gauge(
    "haluka_telegram_last_answer_timestamp_seconds",
    "When Telegram last answered this process",
    async () => telegram.lastAnswerMs / 1_000,
  );

  return {
    registry,
    updates: byOutcome("haluka_updates_total", "Updates received"),
    sends: byOutcome("haluka_sends_total", "Tries to deliver an outbox entry"),
    timers: byOutcome("haluka_timers_total", "Timers run"),
    conflicts: new Counter({ name: "haluka_conflicts_total", help: "Work run again on fresh data", registers }),
    updateSeconds: new Histogram({ name: "haluka_update_seconds", help: "From an update to its write", registers }),
  };
}
