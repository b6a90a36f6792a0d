import { Mutex } from "async-mutex";

/** A mutex for each key, kept only while somebody holds it or waits for it. */
export class KeyedMutex<Key> {
  private readonly mutexes = new Map<Key, Mutex>();

  /** Resolves with the function that releases it. Releasing twice is harmless. */
  async acquire(key: Key): Promise<() => void> {
    const mutex = this.mutexes.get(key) ?? new Mutex();
    this.mutexes.set(key, mutex);
    const release = await mutex.acquire();
    return () => {
      release();
      if (!mutex.isLocked() && this.mutexes.get(key) === mutex) this.mutexes.delete(key);
    };
  }
}
