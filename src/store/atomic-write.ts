import { randomUUID } from "node:crypto";
import { KEYS, LAYOUT_FORMAT, seenKey } from "./keys.js";
import { script } from "./lua.js";
import { CHAT_FUNCTIONS } from "./outbox/chat-functions.js";
import type { RawClaim } from "./outbox/outbox.js";
import { decodeRecord, encodeRecord, formatOf, REVISION_END, REVISION_START } from "./record-format.js";
import type { StagedTransaction } from "./staged-transaction.js";
import { TIMER_FUNCTIONS, type TimerLease } from "./timers.js";

/** What a write is for. It happens at most once for each cause, also when it is sent again after a lost reply. */
export type Cause = { botId: number; updateId: number } | { timer: TimerLease };

/** Telegram keeps an update for a day, and may reuse its id after a week. */
const SEEN_SECONDS = 3 * 24 * 60 * 60;

const STALE_KEYS = `
local function stale_keys(reads)
  local stale = {}
  for _, read in ipairs(reads) do
    if call('GETRANGE', read[1], ${REVISION_START}, ${REVISION_END - 1}) ~= read[2] then stale[#stale + 1] = read[1] end
  end
  return stale
end
`;

export const CHECK_READS = script("check-reads", STALE_KEYS, "return stale_keys(cjson.decode(ARGV[1]))");

export type WriteReply = ["written", RawClaim[]] | ["repeated"] | ["conflict", string[]] | ["newer", string];

export const ATOMIC_WRITE = script(
  "write",
  CHAT_FUNCTIONS,
  TIMER_FUNCTIONS,
  STALE_KEYS,
  `
if layout_is_newer() then return redis.error_reply('NEWER layout') end
local plan = cjson.decode(ARGV[1])
local update, timer = plan.update, plan.timer

if update then
  if call('SISMEMBER', update.seen, update.id) == 1 then return { 'repeated' } end
elseif timer then
  if timer_lease(timer.name) ~= timer.token then return { 'repeated' } end
elseif call('EXISTS', writtenKey .. plan.revision) == 1 then
  return { 'repeated' }
end
local stale = stale_keys(plan.reads)
if #stale > 0 then return { 'conflict', stale } end
local raised = {}
for name, format in pairs(plan.formats) do
  local stored = tonumber(call('HGET', formatsKey, name) or 0)
  if stored > format then return { 'newer', name } end
  if stored < format then raised[name] = format end
end

-- The first write. It needs memory, so a full Redis stops the script here, with nothing changed.
call('HSET', formatsKey, 'layout', ${LAYOUT_FORMAT})
for name, format in pairs(raised) do call('HSET', formatsKey, name, format) end

if update then
  call('SADD', update.seen, update.id)
  call('EXPIRE', update.seen, ${SEEN_SECONDS})
  call('HDEL', update.inbox, update.id)
elseif timer then
  call('ZREM', timersKey, timer.name)
  call('HDEL', timerLeasesKey, timer.name)
else
  call('SET', writtenKey .. plan.revision, '', 'EX', ${SEEN_SECONDS})
end

for _, record in ipairs(plan.records) do
  if not record.arg then
    call('DEL', record.key)
  elseif record.ttl then
    call('SET', record.key, ARGV[record.arg], 'EX', record.ttl)
  else
    call('SET', record.key, ARGV[record.arg])
  end
end

for _, change in ipairs(plan.timers) do
  call('HDEL', timerLeasesKey, change.name)
  if change.due then call('ZADD', timersKey, change.due, change.name) else call('ZREM', timersKey, change.name) end
end

local touched, is_touched = {}, {}
local function touch(chat)
  if not is_touched[chat] then touched[#touched + 1] = chat end
  is_touched[chat] = true
end

local function current_id(chat)
  local later = call('HGET', redirectsKey, chat)
  return later and current_id(later) or chat
end

for _, redirect in ipairs(plan.redirects) do
  local from, to = redirect[1], current_id(redirect[2])
  if from ~= to then
    call('HSET', redirectsKey, from, to)
    for _, entry in ipairs(call('XRANGE', outboxKey .. from, '-', '+')) do
      append(to, entry[2][2], entry[2][4] or '', entry[2][6] or '', '1')
      touch(to)
    end
    forget_chat(from)
    call('ZREM', waitingKey, from)
    call('DEL', slotsKey .. from)
  end
end

for _, addressed in ipairs(plan.resumes) do
  local chat = current_id(addressed)
  if call('ZREM', waitingKey, chat) == 1 then
    touch(chat)
  elseif call('HEXISTS', leasesKey, chat) == 1 then
    -- A refusal may be on its way back from Telegram, and must not put the chat to wait.
    call('SADD', resumedKey, chat)
  elseif call('HEXISTS', mutedKey, chat) == 1 then
    -- Nothing announces the end of a mute, so any sign of life is worth a try.
    call('ZREM', dueKey, chat)
    touch(chat)
  end
end

for _, message in ipairs(plan.messages) do
  local chat = current_id(message.chat)
  append(chat, ARGV[message.arg], message.slot or '', message.report or '', chat == message.chat and '' or '1')
  touch(chat)
end

-- The writer takes the lease of each idle chat at once, which saves its sender a round trip.
local claims = {}
for _, chat in ipairs(touched) do
  if call('HEXISTS', mutedKey, chat) == 1 then trim(chat) end
  if call('ZSCORE', waitingKey, chat) then
    wait_for(chat)
  elseif not call('ZSCORE', dueKey, chat) then
    if #claims < plan.room then
      claims[#claims + 1] = claim(chat, plan.revision, plan.leaseMs)
    else
      call('ZADD', dueKey, now_ms(), chat)
    end
  end
end
return { 'written', claims }`,
);

function describeCause(cause: Cause | undefined) {
  if (!cause || "timer" in cause) return cause;
  const { botId, updateId } = cause;
  return { update: { id: String(updateId), seen: seenKey(botId, updateId), inbox: KEYS.inbox + botId } };
}

/** The script's arguments, and the copies to cache once it succeeds. Throws if a record would not read back. */
export function prepareWrite(
  tx: StagedTransaction,
  cause: Cause | undefined,
  lease: { room: number; leaseMs: number },
) {
  // Random, since a counter would repeat itself after a failover or a restore.
  const revision = randomUUID();
  // Records and messages travel beside the plan, so that Lua never parses them.
  const args = [""];
  const formats: Record<string, number> = {};
  const copies: { key: string; revision: string; value: unknown; characters: number }[] = [];

  const records = [...tx.records].map(([key, { kind, id, value }]) => {
    formats[`record:${kind.name}`] = formatOf(kind);
    if (value === undefined) {
      if (kind.cached) copies.push({ key, revision: "", value, characters: 0 });
      return { key };
    }
    const stored = encodeRecord(kind, value, revision);
    const readBack = decodeRecord(kind, id, stored);
    if (kind.cached) copies.push({ key, revision, value: readBack, characters: stored.length });
    return { key, arg: args.push(stored), ttl: kind.ttlSeconds && Math.max(1, Math.ceil(kind.ttlSeconds)) };
  });
  const messages = tx.messages.map(({ chatId, outgoing }) => ({
    chat: String(chatId),
    arg: args.push(JSON.stringify(outgoing)),
    slot: "slot" in outgoing ? outgoing.slot : undefined,
    report: "reportTo" in outgoing ? outgoing.reportTo : undefined,
  }));

  args[0] = JSON.stringify({
    ...describeCause(cause),
    ...lease,
    revision,
    reads: [...tx.revisions],
    formats,
    records,
    messages,
    timers: [...tx.timers].map(([name, due]) => ({ name, due })),
    resumes: [...tx.resumes].map(String),
    redirects: [...tx.redirects].map((ids) => ids.map(String)),
  });
  return { revision, args, copies };
}
