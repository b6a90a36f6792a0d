/** How many of a chat's messages its sender holds at once, and so how far ahead it can merge edits. */
export const WINDOW_ENTRIES = 200;

/** An unreachable or muted chat keeps no more than this, results aside. */
export const MOST_WAITING_ENTRIES = 500;

/** Lua shared by the atomic write and the sender's scripts. A chat with messages is either due or waiting. */
export const CHAT_FUNCTIONS = `
local function append(chat, message, slot, report, moved)
  return call('XADD', outboxKey .. chat, '*', 'message', message, 'slot', slot, 'report', report, 'moved', moved)
end

local function entries_after(chat, last_id, count)
  local entries = {}
  if count == 0 then return entries end
  for _, entry in ipairs(call('XRANGE', outboxKey .. chat, last_id, '+', 'COUNT', count + 1)) do
    if entry[1] ~= last_id and #entries < count then
      local fields = entry[2]
      local shown = (fields[4] or '') ~= '' and call('HGET', slotsKey .. chat, fields[4]) or ''
      entries[#entries + 1] = { entry[1], fields[2], fields[8] or '', shown }
    end
  end
  return entries
end

local function claim(chat, token, lease_ms)
  call('ZADD', dueKey, now_ms() + lease_ms, chat)
  call('HSET', leasesKey, chat, token)
  return { chat, entries_after(chat, '-', ${WINDOW_ENTRIES}) }
end

local function forget_chat(chat)
  call('DEL', outboxKey .. chat, failuresKey .. chat)
  call('HDEL', mutedKey, chat)
  call('ZREM', dueKey, chat)
  call('HDEL', leasesKey, chat)
  call('HDEL', reportedKey, chat)
end

-- Drops the states of live messages that a later one replaces, and then the oldest entries, but never a result.
local function trim(chat)
  local key, later, droppable = outboxKey .. chat, {}, {}
  if call('XLEN', key) <= ${MOST_WAITING_ENTRIES} then return end
  for _, entry in ipairs(call('XREVRANGE', key, '+', '-')) do
    local slot, report = entry[2][4] or '', entry[2][6] or ''
    if later[slot] then call('XDEL', key, entry[1]) elseif report == '' then droppable[#droppable + 1] = entry[1] end
    if slot ~= '' then later[slot] = true end
  end
  -- Well under the cap, so that the next message need not read the whole stream again.
  for i = ${MOST_WAITING_ENTRIES * 0.8} + 1, #droppable do call('XDEL', key, droppable[i]) end
end

-- Sets a timer for each division that should hear of messages which have begun to wait.
local function wait_for(chat)
  call('ZADD', waitingKey, now_ms(), chat)
  local reported = call('HGET', reportedKey, chat) or '-'
  local last_id = reported
  for _, entry in ipairs(call('XRANGE', outboxKey .. chat, reported, '+')) do
    local division = entry[2][6] or ''
    if entry[1] ~= reported and division ~= '' then
      call('ZADD', timersKey, 0, cjson.encode({ 'unreachable', chat, division }))
    end
    last_id = entry[1]
  end
  call('HSET', reportedKey, chat, last_id)
  trim(chat)
end
`;
