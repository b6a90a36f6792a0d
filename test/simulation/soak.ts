import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { simulate } from "./simulate.js";

const SEEDS_PER_REPORT = 100;
/** Much of a seed is spent waiting out its faults. */
const SEEDS_AT_ONCE = 3;
/** Compiled code still settles after the first report. */
const MOST_GROWTH_MB = 5;

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

const { values } = parseArgs({
  options: {
    seed: { type: "string" },
    from: { type: "string", default: "1" },
    count: { type: "string", default: "1000" },
  },
});
const isReplay = values.seed !== undefined;
const first = Number(values.seed ?? values.from);
const count = isReplay ? 1 : Number(values.count);
if (!Number.isSafeInteger(first) || !Number.isSafeInteger(count) || count < 1) {
  console.error("--seed, --from and --count take whole numbers, and --count at least 1");
  process.exit(2);
}

const tally = new Map<string, number>();
const failed: number[] = [];

function note(event, detail = "") {
  tally.set(event, (tally.get(event) ?? 0) + 1);
  if (isReplay) console.log(event === "act" ? detail : `  [${event}] ${detail}`);
}

async function playAll(seeds: number[]) {
  for (let seed = seeds.shift(); seed !== undefined; seed = seeds.shift()) {
    // A replay may not meet the same timing, so a failure tells what led to it.
    const story: string[] = [];
    const noteAndKeep = (event, detail = "") => {
      story.push(`  [${event}] ${detail}`);
      note(event, detail);
    };
    await simulate(seed, noteAndKeep).catch((error) => {
      failed.push(seed);
      if (!isReplay) console.error(story.slice(-40).join("\n"));
      console.error(isReplay ? error.cause : error.message);
    });
  }
}

async function measureMb() {
  // Closed sockets and their time-outs let go a moment later.
  await sleep(500);
  collectGarbage();
  const { heapUsed, rss } = process.memoryUsage();
  return { heap: heapUsed / 2 ** 20, rss: rss / 2 ** 20 };
}

const heapsMb: number[] = [];
for (let done = 0; done < count; ) {
  const seeds = Array.from({ length: Math.min(SEEDS_PER_REPORT, count - done) }, (_, index) => first + done + index);
  done += seeds.length;
  await Promise.all(Array.from({ length: SEEDS_AT_ONCE }, () => playAll(seeds)));
  const { heap, rss } = await measureMb();
  heapsMb.push(heap);
  const memory = `heap ${heap.toFixed(1)} MB, RSS ${rss.toFixed(0)} MB`;
  console.log(`${done} seeds, ${failed.length} failed, ${process.uptime().toFixed(0)} s, ${memory}`);
}

if (!isReplay) console.table(Object.fromEntries([...tally].sort()));
const growthMb = heapsMb.at(-1) - heapsMb[0];
if (failed.length > 0) console.error(`Failed seeds: ${failed.join(" ")}`);
if (growthMb > MOST_GROWTH_MB) console.error(`The heap grew by ${growthMb.toFixed(1)} MB after the first report`);
process.exitCode = failed.length > 0 || growthMb > MOST_GROWTH_MB ? 1 : 0;
