import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import type { Remark } from "../division/remark.js";
import { remark } from "../division/remark.js";
import { CATALOGUE } from "./catalogue.js";
import { Lane, type LaneSettings } from "./lane.js";
import type { JobFailed, LaneName } from "./protocol.js";

export { JobFailed } from "./protocol.js";

export type JobName = keyof typeof CATALOGUE;
type Runner<Name extends JobName> = Awaited<ReturnType<(typeof CATALOGUE)[Name]["load"]>>;
export type JobInput<Name extends JobName> = Parameters<Runner<Name>>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<Runner<Name>>>;

export interface Jobs {
  /** Rejects with `JobFailed` if the job passes a cap, throws or crashes. */
  run<Name extends JobName>(name: Name, input: JobInput<Name>): Promise<JobOutput<Name>>;
  close(): Promise<void>;
}

const LANES: Record<LaneName, LaneSettings> = {
  // With the start of a process, this much work still leaves a refusal within two seconds.
  read: { processes: 4, workMs: 1_400, deadlineMs: 20_000, memoryMb: 512, idleMs: 30_000 },
  pdf: { processes: 2, workMs: 9_000, deadlineMs: 60_000, memoryMb: 512, idleMs: 30_000 },
  solve: { processes: 2, workMs: 300_000, deadlineMs: 600_000, memoryMb: 2_048, idleMs: 30_000 },
  draw: { processes: 2, workMs: 120_000, deadlineMs: 240_000, memoryMb: 2_048, idleMs: 30_000 },
};

export function createJobs(): Jobs {
  const entry = fileURLToPath(new URL(`./worker${extname(import.meta.url)}`, import.meta.url));
  const lanes = {
    read: new Lane(entry, LANES.read),
    pdf: new Lane(entry, LANES.pdf),
    solve: new Lane(entry, LANES.solve),
    draw: new Lane(entry, LANES.draw),
  };
  return {
    run: <Name extends JobName>(name: Name, input: JobInput<Name>) =>
      lanes[CATALOGUE[name].lane].run({ name, input }) as Promise<JobOutput<Name>>,
    async close() {
      await Promise.all(Object.values(lanes).map((lane) => lane.close()));
    },
  };
}

/** What to tell the sender of a file whose reading failed. */
export function refusalFor(error: JobFailed): Remark {
  return remark(error.reason === "error" ? "intake-file-corrupt" : "intake-file-heavy");
}
