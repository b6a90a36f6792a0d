export type LaneName = "read" | "pdf" | "solve" | "draw";

export interface Job<Input, Output> {
  lane: LaneName;
  /** Runs in the child process only, so that the bot never loads a job's libraries. */
  load(): Promise<(input: Input) => Output>;
}

export function job<Input, Output>(lane: LaneName, load: Job<Input, Output>["load"]): Job<Input, Output> {
  return { lane, load };
}

export interface Caps {
  /** How long a job may compute. It must have used this much of both the clock and the processor. */
  workMs: number;
  /** How long a job may take in all, with its process's start, on however busy a machine. */
  deadlineMs: number;
  memoryMb: number;
}

export interface Order {
  name: string;
  input: unknown;
}

export type Reply = { ok: true; output: unknown; residentMb: number } | { ok: false };

/** A child that passes a cap ends itself with one of these, since its main thread is too busy to reply. */
export const CAP_SIGNALS = { time: "SIGALRM", memory: "SIGUSR2" } as const;

/** Ctrl+C and a service manager signal the children too. It is for the bot to end them, once their work is safe. */
export const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Its message never holds anything from the job's input, so it is safe to log. */
export class JobFailed extends Error {
  override readonly name = "JobFailed";

  constructor(
    jobName: string,
    readonly reason: "time" | "memory" | "stopped" | "error",
  ) {
    super(`The job ${jobName} failed: ${reason}`);
  }
}
