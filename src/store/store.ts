import { ATOMIC_WRITE, type Cause, CHECK_READS, prepareWrite, type WriteReply } from "./atomic-write.js";
import { KeyedMutex } from "./keyed-mutex.js";
import { script } from "./lua.js";
import { type ChatClaim, readClaims } from "./outbox/outbox.js";
import { NewerFormat, refuseNewerFormats } from "./record-format.js";
import { RecordReader } from "./record-reader.js";
import type { RedisLink } from "./redis-link.js";
import { StagedTransaction } from "./staged-transaction.js";
import type { RecordKind } from "./transaction.js";

/** This process's sender and timers, which start on a write's messages and tasks without waiting to find them. */
export interface WriteListener {
  /** How many more chats the sender can take, and for how long. */
  offer(): { room: number; leaseMs: number };
  onWritten(claims: ChatClaim[], setTimers: boolean): void;
  onConflict(): void;
}

const NOBODY: WriteListener = { offer: () => ({ room: 0, leaseMs: 0 }), onWritten() {}, onConflict() {} };

const READ_FORMATS = script("read-formats", "return call('HGETALL', formatsKey)");

/** Slow work gives up the mutex, so that it cannot hold up a whole division. */
const LONGEST_HOLD_MS = 1_000;

/** `repeated`: this cause has had its write, and this run's is not known to be the one. */
export type Transacted<T> = { repeated: false; value: T } | { repeated: true };

type Attempt<T> = Transacted<T> | { staleKeys: string[] };

export class Store {
  listener = NOBODY;
  private readonly reader: RecordReader;
  private readonly collisions = new KeyedMutex<string>();

  constructor(private readonly link: RedisLink) {
    this.reader = new RecordReader(link);
  }

  async refuseNewerData(kinds: readonly RecordKind<unknown>[]): Promise<void> {
    refuseNewerFormats(await this.link.run(READ_FORMATS, []), kinds);
  }

  /** Runs `work` until what it read still stands at the moment of its write. Waits out any outage. */
  async transact<T>(work: (tx: StagedTransaction) => Promise<T>, cause?: Cause): Promise<Transacted<T>> {
    let attempt = await this.attempt(work, cause);
    while ("staleKeys" in attempt) {
      // Those who collided on a record go again one by one. All at once, only one would succeed in each round.
      const key = attempt.staleKeys[0] ?? "";
      const release = await this.collisions.acquire(key);
      const limit = setTimeout(release, LONGEST_HOLD_MS);
      try {
        do {
          this.listener.onConflict();
          attempt = await this.attempt(work, cause);
        } while ("staleKeys" in attempt && attempt.staleKeys.includes(key));
      } finally {
        clearTimeout(limit);
        release();
      }
    }
    return attempt;
  }

  private async attempt<T>(work: (tx: StagedTransaction) => Promise<T>, cause?: Cause): Promise<Attempt<T>> {
    const tx = new StagedTransaction(this.reader);
    let value: T;
    let write: ReturnType<typeof prepareWrite> | undefined;
    try {
      value = await work(tx);
      if (cause || tx.changesAnything) write = prepareWrite(tx, cause, this.listener.offer());
    } catch (error) {
      // It is no fault of the work if records read at different moments disagreed, or an outage used up its time.
      const starved = tx.loading > 0 && !this.link.available && !this.link.closed;
      const stale = await this.checkReads(tx);
      if (stale) return stale;
      if (starved) return this.attempt(work, cause);
      throw error;
    }
    if (!write) return (await this.checkReads(tx)) ?? { repeated: false, value };

    let resent = false;
    const reply = await this.link.run<WriteReply>(ATOMIC_WRITE, write.args, () => {
      resent = true;
    });
    if (reply[0] === "newer") throw new NewerFormat(reply[1]);
    if (reply[0] === "conflict") return this.dropStale(tx, reply[1]);
    if (reply[0] === "repeated") {
      // A write that was sent again may have met its own first sending, or an earlier run for the same cause.
      const isOwn = resent && (!cause || (await this.leftRevision(tx, write.revision)));
      return isOwn ? { repeated: false, value } : { repeated: true };
    }
    for (const { key, characters, ...copy } of write.copies) this.reader.keep(key, copy, characters);
    this.listener.onWritten(readClaims(reply[1], write.revision), tx.timers.size > 0);
    return { repeated: false, value };
  }

  private async leftRevision(tx: StagedTransaction, revision: string): Promise<boolean> {
    const written = [...tx.records.keys()].map((key) => [key, revision]);
    return (await this.link.run<string[]>(CHECK_READS, [JSON.stringify(written)])).length < written.length;
  }

  private async checkReads(tx: StagedTransaction) {
    if (tx.revisions.size === 0) return undefined;
    const staleKeys = await this.link.run<string[]>(CHECK_READS, [JSON.stringify([...tx.revisions])]);
    return staleKeys.length > 0 ? this.dropStale(tx, staleKeys) : undefined;
  }

  private dropStale(tx: StagedTransaction, staleKeys: string[]) {
    for (const key of staleKeys) this.reader.dropStale(key, tx.revisions.get(key));
    return { staleKeys };
  }
}
