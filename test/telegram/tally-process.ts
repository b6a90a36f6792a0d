import { PrivateRedis } from "../../src/store/embedded/private-redis.js";
import { createLogger } from "../../src/telegram/logging.js";
import { runBot } from "../../src/telegram/run-bot.js";
import { tallyApplication } from "./tally.js";

// The tally bot on a private Redis, as a process that a test can kill.
const { token, apiRoot, dataDir, tuning } = JSON.parse(process.argv[2]);
const logger = createLogger("silent");
const redis = await PrivateRedis.open(dataDir, { name: "tally", logger, onFetch() {} });
await runBot({ token, apiRoot, redisUrl: redis.address, application: tallyApplication(), logger, tuning });
process.on("disconnect", () => process.exit());
