/** The version of the keys below and of the outbox's entries. Each kind of record has a format of its own as well. */
export const LAYOUT_FORMAT = 3;

export const PREFIX = "haluka:";

/** Every key in Redis. Those that end in a colon are followed by an id. */
export const KEYS = {
  /** Hash: `layout`, and each kind of record → the newest format written. */
  formats: `${PREFIX}formats`,
  record: `${PREFIX}record:`,
  /** Sets of handled update ids. */
  seen: `${PREFIX}seen:`,
  /** Marks a write that has no update or timer to tell that it was done. */
  written: `${PREFIX}written:`,
  /** Hash for each bot: update id → a slow update, kept here so that Telegram can hand over later ones. */
  inbox: `${PREFIX}inbox:`,
  /** Sorted set: timer → when it is due. */
  timers: `${PREFIX}timers`,
  /** Hash: timer → its lease's token and end. */
  timerLeases: `${PREFIX}timer-leases`,
  /** Hash: when a bot was last in touch with Telegram, and when it came back from its last absences. */
  uptime: `${PREFIX}uptime`,
  /** Stream for each chat. */
  outbox: `${PREFIX}outbox:`,
  /** Hash for each chat: slot → message id. */
  slots: `${PREFIX}slots:`,
  /** Sorted set: chat with messages → when its lease or its pause ends. */
  due: `${PREFIX}chats-due`,
  /** Hash: chat → the token of its lease. */
  leases: `${PREFIX}chat-leases`,
  /** Sorted set: unreachable chat → since when its newest message waits. */
  waiting: `${PREFIX}chats-waiting`,
  /** Set: chats that were resumed while a message was on its way to them. */
  resumed: `${PREFIX}chats-resumed`,
  /** Hash: chat → the last entry that was reported as waiting. */
  reported: `${PREFIX}chats-reported`,
  /** Hash: chat that refuses the bot's messages → since when. */
  muted: `${PREFIX}chats-muted`,
  /** Hash for each chat: a way in which its first entry has failed → how often. */
  failures: `${PREFIX}outbox-failures:`,
  /** Hash: a group's old id → its new one. */
  redirects: `${PREFIX}redirects`,
} as const;

export const recordKey = (kindName: string, id: string) => `${KEYS.record}${kindName}:${id}`;

// Redis packs a set of up to 512 integers into a few bytes each.
const IDS_PER_SET = 512;

export const seenKey = (botId: number, updateId: number) =>
  `${KEYS.seen}${botId}:${Math.floor(updateId / IDS_PER_SET)}`;
