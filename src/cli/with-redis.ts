import { pino } from "pino";
import { PrivateRedis } from "../store/embedded/private-redis.js";
import { RECORD_KINDS } from "../store/records.js";
import { RedisLink } from "../store/redis-link.js";
import { Store } from "../store/store.js";
import { asServerFailure } from "./server-failure.js";
import type { Settings } from "./settings.js";
import { say } from "./words.js";

const PATIENCE_MS = 3_000;
const SILENCE_MS = 300_000;

/** Connects to the bot's Redis for one command, starting the private one if need be. */
export async function withRedis<T>(
  { REDIS_URL, DATA_DIR }: Settings,
  work: (link: RedisLink) => Promise<T>,
): Promise<T> {
  const logger = pino({ enabled: false });
  let own: PrivateRedis | undefined;
  let link: RedisLink | undefined;
  try {
    const onFetch = () => console.log(say("cli-server-fetching-redis"));
    if (!REDIS_URL) own = await PrivateRedis.open(DATA_DIR, { name: "command", logger, onFetch });
    link = new RedisLink(own?.address ?? REDIS_URL ?? "", { logger, retryMs: 250, silenceMs: SILENCE_MS });
    await link.connect(PATIENCE_MS);
    await new Store(link).refuseNewerData(RECORD_KINDS);
    return await work(link);
  } catch (error) {
    throw asServerFailure(error);
  } finally {
    link?.close();
    await own?.close();
  }
}
