import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { open, readFile, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { NewerFormat } from "../store/record-format.js";
import { RECORD_KINDS } from "../store/records.js";
import { countRecords, readSnapshot, restoreSnapshot, snapshotText, takeSnapshot } from "../store/snapshot.js";
import { CommandFailure } from "./failure.js";
import { readSettings } from "./settings.js";
import { withRedis } from "./with-redis.js";
import { say } from "./words.js";

/** Readable by its owner alone. A file that it replaces stays whole until the new one is on disk. */
async function writePrivately(file: string, text: string, replace: boolean): Promise<void> {
  const draft = replace ? `${file}.${randomUUID()}` : file;
  const handle = await open(draft, "wx", 0o600);
  try {
    await handle.writeFile(text);
    await handle.sync();
    if (replace) await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  } finally {
    await handle.close();
  }
}

export async function backup(named: string | undefined, { force = false }: { force?: boolean }): Promise<void> {
  const settings = readSettings();
  const file = named ?? `haluka-backup-${new Date().toISOString().slice(0, 19).replaceAll(":", "")}.json`;
  if (!force && existsSync(file)) throw new CommandFailure(say("cli-server-backup-exists", { file }));
  // An empty backup from the wrong folder would pass for a good one.
  if (!settings.REDIS_URL && !existsSync(join(settings.DATA_DIR, "redis"))) {
    throw new CommandFailure(say("cli-server-backup-no-data", { folder: settings.DATA_DIR }));
  }
  const snapshot = await withRedis(settings, takeSnapshot);
  await writePrivately(file, snapshotText(snapshot), force).catch((error: NodeJS.ErrnoException) => {
    throw new CommandFailure(say("cli-server-path", { path: file, reason: String(error.code) }));
  });
  console.log(say("cli-server-backup-done", { file, records: countRecords(snapshot) }));
}

async function readBackup(file: string) {
  const text = await readFile(file, "utf8").catch((error: NodeJS.ErrnoException) => {
    throw new CommandFailure(say("cli-server-path", { path: file, reason: String(error.code) }));
  });
  try {
    return readSnapshot(text, RECORD_KINDS);
  } catch (error) {
    const key = error instanceof NewerFormat ? "cli-server-restore-newer" : "cli-server-restore-damaged";
    throw new CommandFailure(say(key, { file }));
  }
}

export async function restore(file: string, { force = false }: { force?: boolean }): Promise<void> {
  const settings = readSettings();
  const { snapshot, corrupt } = await readBackup(file);
  const { outcome, differing } = await withRedis(settings, (link) => restoreSnapshot(link, snapshot, force));
  if (outcome === "differs") throw new CommandFailure(say("cli-server-restore-differs", { records: differing }));
  if (outcome === "same") return console.log(say("cli-server-restore-same"));
  console.log(say("cli-server-restore-done", { file, records: countRecords(snapshot) }));
  if (differing > 0) console.log(say("cli-server-restore-replaced", { records: differing }));
  if (corrupt > 0) console.error(say("cli-server-restore-corrupt", { records: corrupt }));
}
