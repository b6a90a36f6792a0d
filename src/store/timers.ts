import { randomUUID } from "node:crypto";
import { z } from "zod";
import { script } from "./lua.js";
import type { RedisLink } from "./redis-link.js";
import type { Task } from "./transaction.js";

export const MUTE_CAUSES = ["text", "topic", "other"] as const;
/** Sending messages is forbidden, the topic is closed, or Telegram refuses for a reason that we do not know. */
export type MuteCause = (typeof MUTE_CAUSES)[number];

/** What the sender finds out travels as a timer too, so that it is acted on once, whatever crashes. */
export type Timer =
  | { on: "task"; task: Task }
  | { on: "unreachable"; chatId: number; reportTo: string }
  | { on: "muted"; chatId: number; cause: MuteCause }
  | { on: "migrated"; fromChatId: number; toChatId: number };

export interface TimerLease {
  name: string;
  token: string;
}

export function timerName(timer: Exclude<Timer, { on: "unreachable" }>): string {
  const named = (...parts: (string | number)[]) => JSON.stringify([timer.on, ...parts.map(String)]);
  if (timer.on === "task") return named(timer.task.kind, timer.task.divisionId);
  return timer.on === "muted" ? named(timer.chatId, timer.cause) : named(timer.fromChatId, timer.toChatId);
}

const nameSchema = z.tuple([z.enum(["task", "unreachable", "muted", "migrated"]), z.string(), z.string()]);

export function readTimer(name: string): Timer {
  const [on, first, second] = nameSchema.parse(JSON.parse(name));
  if (on === "task") return { on, task: { kind: first, divisionId: second } };
  if (on === "unreachable") return { on, chatId: Number(first), reportTo: second };
  if (on === "muted") return { on, chatId: Number(first), cause: z.enum(MUTE_CAUSES).parse(second) };
  return { on, fromChatId: Number(first), toChatId: Number(second) };
}

/** A lease stays good past its end until another is taken, so a stalled process does not lose finished work. */
export const TIMER_FUNCTIONS = `
local function timer_lease(name)
  local token, end_ms = string.match(call('HGET', timerLeasesKey, name) or '', '(%S+) (%d+)')
  return token, tonumber(end_ms or 0)
end

local function lease_timer(name, token, ms)
  write_even_if_full()
  call('HSET', timerLeasesKey, name, string.format('%s %.0f', token, now_ms() + ms))
end
`;

const CLAIM = script(
  "claim-timers",
  TIMER_FUNCTIONS,
  `
if layout_is_newer() then return redis.error_reply('NEWER layout') end
local token, lease_ms, room, clock_ms = ARGV[1], ARGV[2], tonumber(ARGV[3]), ARGV[4]
for i = 5, #ARGV, 2 do
  if timer_lease(ARGV[i]) == ARGV[i + 1] then lease_timer(ARGV[i], ARGV[i + 1], lease_ms) end
end
local names, unfinished = {}, 0
local reach = room + call('HLEN', timerLeasesKey) + 1
for _, name in ipairs(call('ZRANGEBYSCORE', timersKey, '-inf', clock_ms, 'LIMIT', 0, reach)) do
  local holder, end_ms = timer_lease(name)
  if end_ms <= now_ms() and #names < room then
    lease_timer(name, token, lease_ms)
    names[#names + 1] = name
  end
  if holder ~= 'resting' or end_ms <= now_ms() then unfinished = unfinished + 1 end
end
return { names, unfinished }`,
);

const REST = script(
  "rest-timer",
  TIMER_FUNCTIONS,
  "if timer_lease(ARGV[1]) == ARGV[2] then lease_timer(ARGV[1], 'resting', ARGV[3]) end",
);

export class Timers {
  constructor(private readonly link: RedisLink) {}

  /** Renews the leases held and takes due timers. `unfinished` also counts those that others are running. */
  async claim(held: TimerLease[], room: number, times: { leaseMs: number; clockMs: number }) {
    const token = randomUUID();
    const args = [token, times.leaseMs, room, times.clockMs, ...held.flatMap((lease) => [lease.name, lease.token])];
    const [names, unfinished] = await this.link.run<[string[], number]>(CLAIM, args);
    return { leases: names.map((name): TimerLease => ({ name, token })), unfinished };
  }

  /** Keeps every replica off a timer whose work failed, for a while. */
  async rest({ name, token }: TimerLease, ms: number): Promise<void> {
    await this.link.run(REST, [name, token, ms]);
  }
}
