import { type ChildProcess, fork } from "node:child_process";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { CAP_SIGNALS, type Caps, JobFailed, type Order, type Reply, STOP_SIGNALS } from "./protocol.js";

/** Children open strangers' files, so they get no setting of the bot's. */
const INHERITED = ["PATH", "HOME", "TMPDIR", "TZ", "LANG", "SystemRoot"];

function reasonFor(signal: NodeJS.Signals | null): JobFailed["reason"] {
  if (signal === CAP_SIGNALS.time) return "time";
  if (STOP_SIGNALS.some((stop) => stop === signal)) return "stopped";
  // V8 aborts or traps when its heap is full.
  return signal === CAP_SIGNALS.memory || signal === "SIGABRT" || signal === "SIGTRAP" ? "memory" : "error";
}

function loaderFor(entry: string): string[] {
  return entry.endsWith(".ts") ? ["--import", pathToFileURL(createRequire(entry).resolve("tsx")).href] : [];
}

/** One child process, which runs one job at a time. */
export class Child {
  usable = true;
  readonly ended: Promise<void>;
  private readonly process: ChildProcess;
  private settle: ((outcome: Reply | JobFailed["reason"]) => void) | undefined;

  constructor(
    entry: string,
    private readonly caps: Caps,
  ) {
    this.process = fork(entry, [JSON.stringify({ parentPid: process.pid, caps })], {
      execArgv: [...loaderFor(entry), `--max-old-space-size=${caps.memoryMb}`],
      env: Object.fromEntries(INHERITED.map((name) => [name, process.env[name]])),
      serialization: "advanced",
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    this.process.on("message", (reply: Reply) => this.settle?.(reply));
    this.ended = new Promise((resolve) => {
      const end = (reason: JobFailed["reason"]) => {
        this.stop();
        this.settle?.(reason);
        resolve();
      };
      this.process.on("exit", (_code, signal) => end(reasonFor(signal)));
      this.process.on("error", () => end("error"));
    });
  }

  async run(order: Order): Promise<unknown> {
    const deadline = setTimeout(() => this.settle?.("time"), this.caps.deadlineMs);
    const outcome = await new Promise<Reply | JobFailed["reason"]>((resolve) => {
      this.settle = resolve;
      this.process.send(order);
    }).catch(() => "error" as const);
    clearTimeout(deadline);
    this.settle = undefined;

    if (typeof outcome === "string" || !outcome.ok) {
      this.stop();
      throw new JobFailed(order.name, typeof outcome === "string" ? outcome : "error");
    }
    // What one job leaves behind must not count against the next.
    if (outcome.residentMb > this.caps.memoryMb / 2) this.stop();
    return outcome.output;
  }

  stop(): void {
    this.usable = false;
    this.process.kill("SIGKILL");
  }
}
