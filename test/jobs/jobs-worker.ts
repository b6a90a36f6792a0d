import { writeFileSync } from "node:fs";
import { job } from "../../src/jobs/protocol.js";
import { serve } from "../../src/jobs/serve.js";

// Jobs that misbehave in each way that the runner must survive.
const runs = {
  echo: (input) => ({ input, pid: process.pid, env: process.env }),
  wait: (ms) => new Promise((resolve) => setTimeout(resolve, ms, process.pid)),
  spin: (pidFile) => {
    if (pidFile) writeFileSync(pidFile, String(process.pid));
    for (;;);
  },
  hoard: () => {
    for (const kept = []; ; ) kept.push(Buffer.alloc(2 ** 20, 1));
  },
  fail: (secret) => {
    throw new Error(secret);
  },
  exit: () => process.exit(1),
  print: (secret) => {
    console.log(secret);
    console.error(secret);
  },
};

serve(Object.fromEntries(Object.entries(runs).map(([name, run]) => [name, job("read", async () => run)])));
