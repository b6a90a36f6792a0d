import { KEYS } from "../../src/store/keys.js";

/**
 * Each write also leaves a note of what it stores and sends, in the outbox of a chat that is never served. The note shares the
 * write's fate and reads nothing, so the notes show which writes happened, and in what order, without hiding a race.
 */
const JOURNAL_CHAT = 1;

export function openJournal(client) {
  return client.zadd(KEYS.waiting, Date.now(), JOURNAL_CHAT);
}

/** `beforeWrite` is called between the work and its write. */
export function journalled(application, beforeWrite) {
  function note({ tx, nowMs }, about = {}) {
    const messages = tx.messages.map(({ chatId, outgoing }) => ({ chatId, ...outgoing }));
    const records = [...tx.records.values()]
      .filter(({ kind }) => kind.name === "division" || kind.name === "ballot")
      .map(({ kind, id, value }) => ({ kind: kind.name, id, value }));
    tx.send(JOURNAL_CHAT, { kind: "message", text: JSON.stringify({ ...about, nowMs, messages, records }) });
    beforeWrite();
  }
  const noting =
    (name) =>
    async (work, ...args) => {
      await application[name](work, ...args);
      note(work);
    };
  return {
    ...application,
    async middleware(ctx, next) {
      await application.middleware(ctx, next);
      const { update, from, callbackQuery, tapAnswer } = ctx;
      note(ctx, { updateId: update.update_id, fromId: from?.id, tapId: callbackQuery?.id, tapAnswer });
    },
    runTask: noting("runTask"),
    onUnreachable: noting("onUnreachable"),
    onMuted: noting("onMuted"),
    onMigrated: noting("onMigrated"),
  };
}

export async function writesAfter(client, lastId) {
  const entries = await client.xrange(KEYS.outbox + JOURNAL_CHAT, lastId ? `(${lastId}` : "-", "+");
  return entries.map(([id, [, message]]) => ({ id, ...JSON.parse(JSON.parse(message).text) }));
}
