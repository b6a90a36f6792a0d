import type { Uptime } from "../division/bidding/deadline.js";
import { script } from "./lua.js";
import type { RedisLink } from "./redis-link.js";

/** A shorter absence, such as a restart, costs nobody his chance to answer. */
const LONG_ABSENCE_MS = 10 * 60_000;

// No record of the last sighting, as after a restore or an upgrade, counts as a long absence.
const MARK = script(
  "mark-uptime",
  `
if layout_is_newer() then return redis.error_reply('NEWER layout') end
local clock_ms, unbroken = ARGV[1], ARGV[2] == 'unbroken'
local seen_ms = tonumber(call('HGET', uptimeKey, 'seen'))
write_even_if_full()
if not (seen_ms and unbroken) then
  call('HSET', uptimeKey, 'back', clock_ms)
  if not seen_ms or clock_ms - seen_ms > ${LONG_ABSENCE_MS} then call('HSET', uptimeKey, 'steady', clock_ms) end
end
call('HSET', uptimeKey, 'seen', clock_ms)
return call('HMGET', uptimeKey, 'back', 'steady')`,
);

export type { Uptime };

/** Notes that a bot is in touch with Telegram now. `unbroken` if this process has been so since its last mark. */
export async function markUptime(link: RedisLink, clockMs: number, unbroken: boolean): Promise<Uptime> {
  const [back, steady] = await link.run<[string, string]>(MARK, [clockMs, unbroken ? "unbroken" : ""]);
  return { backAtMs: Number(back), steadySinceMs: Number(steady) };
}
