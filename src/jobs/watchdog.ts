import { Worker } from "node:worker_threads";
import { CAP_SIGNALS, type Caps } from "./protocol.js";

// Plain JavaScript, so that the thread starts at once and needs no loader.
const WATCH = `
const { parentPort, workerData: { parentPid, caps, signals } } = require("node:worker_threads");
let job;
parentPort.on("message", (started) => { job = started; });
setInterval(() => {
  if (process.ppid !== parentPid) process.kill(process.pid, "SIGKILL");
  if (process.memoryUsage.rss() > caps.memoryMb * 2 ** 20) process.kill(process.pid, signals.memory);
  if (!job) return;
  const { user, system } = process.cpuUsage(job.cpu);
  const workedMs = Math.min((user + system) / 1000, Date.now() - job.atMs);
  if (workedMs > caps.workMs) process.kill(process.pid, signals.time);
}, 40);
`;

/**
 * Ends this process when it passes a cap or loses its parent. It is a thread of its own because a job may never yield,
 * and it counts processor time so that a busy machine does not turn an honest file into a slow one.
 */
export class Watchdog {
  private readonly thread: Worker;

  constructor(parentPid: number, caps: Caps) {
    this.thread = new Worker(WATCH, {
      eval: true,
      execArgv: [],
      workerData: { parentPid, caps, signals: CAP_SIGNALS },
    });
    this.thread.unref();
  }

  async watch<T>(work: () => T): Promise<Awaited<T>> {
    this.thread.postMessage({ atMs: Date.now(), cpu: process.cpuUsage() });
    try {
      return await work();
    } finally {
      this.thread.postMessage(undefined);
    }
  }
}
