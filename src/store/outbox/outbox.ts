import { randomUUID } from "node:crypto";
import { KEYS } from "../keys.js";
import { script } from "../lua.js";
import { type Outgoing, outgoingSchema } from "../outgoing.js";
import type { RedisLink } from "../redis-link.js";
import { CHAT_FUNCTIONS } from "./chat-functions.js";

export interface Entry {
  id: string;
  /** `undefined` if what is stored cannot be read. */
  outgoing: Outgoing | undefined;
  /** It was addressed to the chat's earlier id, so the message ids in it mean nothing here. */
  moved: boolean;
  /** The message that held its slot when the entry was fetched. */
  shownId: number | undefined;
}

export interface ChatLease {
  chatId: number;
  token: string;
}

export interface ChatClaim extends ChatLease {
  entries: Entry[];
}

export interface Settlement {
  doneIds: string[];
  slot?: { name: string; messageId: number | undefined };
  next: { step: "continue"; lastId: string; count: number } | { step: "pause" | "mute"; ms: number } | { step: "wait" };
}

type RawEntry = [id: string, message: string, moved: string, shownId: string];
export type RawClaim = [chatId: string, entries: RawEntry[]];

/** A muted chat is tried ever more rarely. In the end it waits, like an unreachable one, for a sign of life. */
const LONGEST_MUTED_PAUSE_MS = 10 * 60_000;
const MUTED_RETRIES_MS = 30 * 24 * 3_600_000;

const CLAIM = script(
  "claim-chats",
  CHAT_FUNCTIONS,
  `
if layout_is_newer() then return redis.error_reply('NEWER layout') end
local token, lease_ms, room, wait_ms = ARGV[1], ARGV[2], ARGV[3], ARGV[4]
for i = 5, #ARGV, 2 do
  if call('HGET', leasesKey, ARGV[i]) == ARGV[i + 1] then
    write_even_if_full()
    call('ZADD', dueKey, now_ms() + lease_ms, ARGV[i])
  end
end
for _, chat in ipairs(call('ZRANGEBYSCORE', waitingKey, '-inf', now_ms() - wait_ms, 'LIMIT', 0, 100)) do
  call('ZREM', waitingKey, chat)
  forget_chat(chat)
end
local claims = {}
for i, chat in ipairs(call('ZRANGEBYSCORE', dueKey, '-inf', now_ms(), 'LIMIT', 0, room)) do
  write_even_if_full()
  claims[i] = claim(chat, token, lease_ms)
end
return claims`,
);

const SETTLE = script(
  "settle",
  CHAT_FUNCTIONS,
  `
local chat, token, slot, shown, step, amount, last_id = unpack(ARGV, 1, 7)
if call('HGET', leasesKey, chat) ~= token then return false end
-- As the first write, this also lets the rest through when Redis is full.
local resumed = call('SREM', resumedKey, chat) == 1
if #ARGV > 7 then
  call('XDEL', outboxKey .. chat, unpack(ARGV, 8))
  call('DEL', failuresKey .. chat)
  call('HDEL', mutedKey, chat)
end
if shown ~= '' then
  call('HSET', slotsKey .. chat, slot, shown)
elseif slot ~= '' then
  call('HDEL', slotsKey .. chat, slot)
end

if call('XLEN', outboxKey .. chat) == 0 then
  forget_chat(chat)
  return false
end
if step == 'continue' then return entries_after(chat, last_id, tonumber(amount)) end
call('HDEL', leasesKey, chat)
if step == 'mute' then
  call('HSETNX', mutedKey, chat, now_ms())
  local muted_ms = now_ms() - call('HGET', mutedKey, chat)
  if muted_ms > ${MUTED_RETRIES_MS} then step = 'wait' end
  amount = resumed and 0 or math.max(tonumber(amount), math.min(math.floor(muted_ms / 100), ${LONGEST_MUTED_PAUSE_MS}))
end
if step == 'wait' and not resumed then
  call('ZREM', dueKey, chat)
  wait_for(chat)
else
  call('ZADD', dueKey, now_ms() + amount, chat)
end
return false`,
);

const COUNT_FAILURE = script(
  "count-failure",
  "write_even_if_full() return call('HINCRBY', failuresKey .. ARGV[1], ARGV[2], 1)",
);

const COUNT_DUE = script("count-due-chats", "return call('ZCOUNT', dueKey, '-inf', now_ms() + ARGV[1])");

function readEntry([id, message, moved, shownId]: RawEntry): Entry {
  const entry = { id, moved: moved !== "", shownId: shownId === "" ? undefined : Number(shownId) };
  try {
    return { ...entry, outgoing: outgoingSchema.parse(JSON.parse(message)) };
  } catch {
    return { ...entry, outgoing: undefined };
  }
}

export function readClaims(claims: RawClaim[], token: string): ChatClaim[] {
  return claims.map(([chatId, entries]) => ({ chatId: Number(chatId), token, entries: entries.map(readEntry) }));
}

/** The sender's side of the outbox. Leases run on Redis's clock, so replicas need not agree on the time. */
export class Outbox {
  constructor(private readonly link: RedisLink) {}

  /** Renews the leases held, gives up on chats that have waited too long, and takes chats that nobody serves. */
  async claim(held: ChatLease[], room: number, times: { leaseMs: number; waitMs: number }): Promise<ChatClaim[]> {
    const token = randomUUID();
    const leases = held.flatMap((lease) => [lease.chatId, lease.token]);
    return readClaims(await this.link.run(CLAIM, [token, times.leaseMs, room, times.waitMs, ...leases]), token);
  }

  /** Deletes what was sent. Gives the entries after `lastId`, or `undefined` once the lease has ended. */
  async settle({ chatId, token }: ChatLease, { doneIds, slot, next }: Settlement): Promise<Entry[] | undefined> {
    const amount = next.step === "continue" ? next.count : next.step === "wait" ? 0 : Math.ceil(next.ms);
    const lastId = next.step === "continue" ? next.lastId : "";
    const args = [chatId, token, slot?.name ?? "", slot?.messageId ?? "", next.step, amount, lastId, ...doneIds];
    return (await this.link.run<RawEntry[] | null>(SETTLE, args))?.map(readEntry);
  }

  /** How often the chat's first entry has now failed in this way, across restarts and replicas. */
  countFailure(chatId: number, way: string): Promise<number> {
    return this.link.run(COUNT_FAILURE, [chatId, way]);
  }

  countMuted(): Promise<number> {
    return this.link.client.hlen(KEYS.muted);
  }

  chatsDueWithin(ms: number): Promise<number> {
    return this.link.run(COUNT_DUE, [ms]);
  }

  countChats(state: "due" | "waiting"): Promise<number> {
    return this.link.client.zcard(KEYS[state]);
  }
}
