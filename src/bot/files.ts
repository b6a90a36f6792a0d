import { LIMITS, MEGABYTE } from "../division/limits.js";
import { Refusal, refuse } from "../division/refusal.js";
import type { JobInput, JobName, JobOutput, Jobs } from "../jobs/jobs.js";
import { refusalFor } from "../jobs/jobs.js";
import { JobFailed } from "../jobs/protocol.js";
import type { Input } from "../store/records.js";
import type { Work } from "../telegram/application.js";
import { DownloadFailed } from "../telegram/application.js";

function refuseDownload(reason: DownloadFailed["reason"]): never {
  if (reason === "large") refuse("intake-file-large", { limit: LIMITS.fileBytes / MEGABYTE });
  return refuse(reason === "hosting" ? "refusal-download-hosting" : "refusal-download");
}

export async function fetchFile(work: Work, file: NonNullable<Input["file"]>): Promise<Uint8Array> {
  if ((file.bytes ?? 0) > LIMITS.fileBytes) refuseDownload("large");
  try {
    return await work.download(file.id, LIMITS.fileBytes);
  } catch (error) {
    if (error instanceof DownloadFailed) refuseDownload(error.reason);
    throw error;
  }
}

/** Reads a user's file off the bot's thread. One that breaks its reader, or passes a cap, is refused. */
export async function readSafely<Name extends JobName>(
  jobs: Jobs,
  name: Name,
  input: JobInput<Name>,
): Promise<JobOutput<Name>> {
  try {
    return await jobs.run(name, input);
  } catch (error) {
    throw error instanceof JobFailed ? new Refusal(refusalFor(error)) : error;
  }
}
