import { randomUUID } from "node:crypto";
import { z } from "zod";
import { KEYS, LAYOUT_FORMAT, PREFIX, recordKey } from "./keys.js";
import { script } from "./lua.js";
import {
  decodeRecord,
  NewerFormat,
  REVISION_END,
  REVISION_START,
  refuseNewerFormats,
  revisionOf,
} from "./record-format.js";
import { DIVISIONS } from "./records.js";
import type { RedisLink } from "./redis-link.js";
import { timerName } from "./timers.js";
import type { RecordKind } from "./transaction.js";

const strings = z.array(z.string()).min(1);
const isPaired = (values: unknown[]) => values.length % 2 === 0;
const isScored = (values: string[]) =>
  values.every((value, place) => place % 2 === 0 || /^-?\d{1,30}(\.\d+)?(e[+-]\d\d?)?$/.test(value));
const stored = { key: z.string().startsWith(PREFIX), expiresMs: z.int().positive().optional() };

// Strict enough that Redis cannot refuse a value halfway through a restore.
const entrySchema = z.discriminatedUnion("type", [
  z.object({ ...stored, type: z.literal("string"), value: z.string() }),
  z.object({ ...stored, type: z.literal("set"), value: strings }),
  z.object({ ...stored, type: z.literal("hash"), value: strings.refine(isPaired) }),
  z.object({ ...stored, type: z.literal("zset"), value: strings.refine(isPaired).refine(isScored) }),
  z.object({ ...stored, type: z.literal("stream"), value: z.array(strings.max(100).refine(isPaired)).min(1) }),
]);

const headerSchema = z.object({ backup: z.literal("haluka"), format: z.int().min(1) });

const snapshotSchema = headerSchema.extend({
  takenAt: z.string(),
  keys: z.array(entrySchema).refine((entries) => new Set(entries.map(({ key }) => key)).size === entries.length),
});

export type Snapshot = z.infer<typeof snapshotSchema>;

/** Leases and uptime belong to running processes. What was reported is named by stream ids, and a restore makes new ones. */
const TAKE = script(
  "take-snapshot",
  `
local transient = { [leasesKey] = true, [timerLeasesKey] = true, [resumedKey] = true, [reportedKey] = true }
transient[uptimeKey] = true
local readers = {
  string = function(key) return call('GET', key) end,
  set = function(key) return call('SMEMBERS', key) end,
  hash = function(key) return call('HGETALL', key) end,
  zset = function(key) return call('ZRANGE', key, 0, -1, 'WITHSCORES') end,
  stream = function(key)
    local entries = {}
    for i, entry in ipairs(call('XRANGE', key, '-', '+')) do entries[i] = entry[2] end
    return entries
  end,
}
local keys = {}
for _, key in ipairs(call('KEYS', '${PREFIX}*')) do
  local type = call('TYPE', key).ok
  if readers[type] and not transient[key] then
    local ttl = call('PTTL', key)
    keys[#keys + 1] = { key, type, readers[type](key), ttl >= 0 and now_ms() + ttl or 0 }
  end
end
return keys`,
);

const RESTORE = script(
  "restore-snapshot",
  `
if layout_is_newer() then return redis.error_reply('NEWER layout') end
local forced, incoming, record_count = ARGV[1] == 'force', {}, 0
local function is_record(key) return string.sub(key, 1, #recordKey) == recordKey end
for i = 2, #ARGV, 4 do
  if is_record(ARGV[i]) then
    incoming[ARGV[i]] = ARGV[i + 3]
    record_count = record_count + 1
  end
end
local present, alike, unlike = call('KEYS', '${PREFIX}*'), 0, 0
for _, key in ipairs(present) do
  if is_record(key) then
    local same = incoming[key] and call('TYPE', key).ok == 'string' and
      call('GETRANGE', key, ${REVISION_END}, -1) == string.sub(incoming[key], ${REVISION_END + 1})
    if same then alike = alike + 1 else unlike = unlike + 1 end
  end
end
if not forced and unlike > 0 then return { 'differs', unlike } end
if not forced and alike > 0 and alike == record_count then return { 'same', 0 } end

-- The first write. It needs memory, so a full Redis stops the script here, with nothing changed.
call('SET', writtenKey, '')
call('DEL', writtenKey)
for _, key in ipairs(present) do call('DEL', key) end
for i = 2, #ARGV, 4 do
  local key, type, expires_ms, value = unpack(ARGV, i, i + 3)
  if type == 'string' then
    call('SET', key, value)
  else
    local items = cjson.decode(value)
    for j = 1, #items, (type == 'hash' or type == 'zset') and 2 or 1 do
      if type == 'hash' then call('HSET', key, items[j], items[j + 1])
      elseif type == 'zset' then call('ZADD', key, items[j + 1], items[j])
      elseif type == 'set' then call('SADD', key, items[j])
      else call('XADD', key, '*', unpack(items[j])) end
    end
  end
  if expires_ms ~= '' then call('PEXPIREAT', key, expires_ms) end
end
call('HSET', formatsKey, 'layout', ${LAYOUT_FORMAT})
return { 'restored', unlike }`,
);

export const countRecords = ({ keys }: Snapshot) => keys.filter(({ key }) => key.startsWith(KEYS.record)).length;

/** One script reads everything, so no write falls in the middle. */
export async function takeSnapshot(link: RedisLink): Promise<Snapshot> {
  const rows = await link.runOnce<[string, string, unknown, number][]>(TAKE, []);
  const keys = rows
    .map(([key, type, value, expiresMs]) => entrySchema.parse({ key, type, value, expiresMs: expiresMs || undefined }))
    .sort((a, b) => (a.key < b.key ? -1 : 1));
  return { backup: "haluka", format: LAYOUT_FORMAT, takenAt: new Date().toISOString(), keys };
}

/** One key to a line. */
export function snapshotText({ keys, ...header }: Snapshot): string {
  const lines = keys.map((entry) => JSON.stringify(entry)).join(",\n");
  return `${JSON.stringify(header).slice(0, -1)},"keys":[\n${lines}\n]}\n`;
}

/** Throws `NewerFormat`, or any other error for a file that is no backup. Counts the records that are corrupt. */
export function readSnapshot(text: string, kinds: readonly RecordKind<unknown>[]) {
  const json: unknown = JSON.parse(text);
  if (headerSchema.parse(json).format > LAYOUT_FORMAT) throw new NewerFormat("layout");
  const snapshot = snapshotSchema.parse(json);
  let corrupt = 0;
  for (const { key, type, value } of snapshot.keys) {
    if (key === KEYS.formats && type === "hash") refuseNewerFormats(value, kinds);
    const kind = kinds.find(({ name }) => key.startsWith(`${KEYS.record}${name}:`));
    try {
      if (kind) decodeRecord(kind, "", String(value));
    } catch (error) {
      if (error instanceof NewerFormat) throw error;
      corrupt++;
    }
  }
  return { snapshot, corrupt };
}

function withNewRevision(record: string, revision: string): string {
  const isWhole = revisionOf(record).length === revision.length;
  return isWhole ? record.slice(0, REVISION_START) + revision + record.slice(REVISION_END) : record;
}

/** A division that was under way gets the task "restored" in place of its deadline, which that task sets anew. */
function withRestoredTasks(keys: Snapshot["keys"]): Snapshot["keys"] {
  const prefix = recordKey(DIVISIONS.name, "");
  const ids = keys.flatMap(({ key, value }) =>
    key.startsWith(prefix) && isUnderWay(String(value)) ? [key.slice(prefix.length)] : [],
  );
  if (ids.length === 0) return keys;
  const namesOf = (kind: string) => ids.map((divisionId) => timerName({ on: "task", task: { kind, divisionId } }));
  const replaced = new Set(namesOf("deadline"));
  const timers = keys.flatMap((entry) => (entry.key === KEYS.timers && entry.type === "zset" ? entry.value : []));
  const kept = timers.filter((_, place) => !replaced.has(timers[place - (place % 2)] ?? ""));
  const value = [...kept, ...namesOf("restored").flatMap((name) => [name, "0"])];
  return [...keys.filter(({ key }) => key !== KEYS.timers), { key: KEYS.timers, type: "zset", value }];
}

function isUnderWay(record: string): boolean {
  try {
    const { phase, practice, handovers } = decodeRecord(DIVISIONS, "", record);
    return !practice && (phase.name === "bidding" || phase.name === "voting" || handovers.length > 0);
  } catch {
    // A corrupt record is restored as it is, and counted by `readSnapshot`.
    return false;
  }
}

/** Makes the store equal to the snapshot. Without `force`, only if that loses or changes no stored record. */
export async function restoreSnapshot(link: RedisLink, { keys }: Snapshot, force: boolean) {
  const revision = randomUUID();
  const args = withRestoredTasks(keys).flatMap(({ key, type, value, expiresMs = "" }) => {
    if (type !== "string") return [key, type, expiresMs, JSON.stringify(value)];
    return [key, type, expiresMs, key.startsWith(KEYS.record) ? withNewRevision(value, revision) : value];
  });
  const [outcome, differing] = await link.runOnce<["restored" | "same" | "differs", number]>(RESTORE, [
    force ? "force" : "",
    ...args,
  ]);
  return { outcome, differing };
}
