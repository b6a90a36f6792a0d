import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { totalAppraisal } from "../division/charter.js";
import { LIMITS } from "../division/limits.js";
import { isPdf } from "../intake/pdf/kind.js";
import type { AppraisalReading, ReadProperty } from "../intake/reading.js";
import { createJobs, JobFailed, refusalFor } from "../jobs/jobs.js";
import { formatNumber } from "../views/words.js";
import { CommandFailure } from "./failure.js";
import { say, sayRemark } from "./words.js";

async function bytesOf(file: string): Promise<Uint8Array> {
  try {
    // One byte past the limit is enough to have the file refused.
    return await buffer(createReadStream(file, { end: LIMITS.fileBytes }));
  } catch (error) {
    throw new CommandFailure(say("intake-cli-unopened", { file, code: (error as NodeJS.ErrnoException).code ?? "" }));
  }
}

async function read(bytes: Uint8Array): Promise<AppraisalReading> {
  const jobs = createJobs();
  try {
    return await jobs.run(isPdf(bytes) ? "readPdfAppraisal" : "readAppraisal", {
      source: { bytes },
      currency: "₪",
      answers: {},
    });
  } catch (error) {
    throw error instanceof JobFailed ? new CommandFailure(sayRemark(refusalFor(error))) : error;
  } finally {
    await jobs.close();
  }
}

/** Amounts come first on each line, since a Hebrew name would upset any column after it. */
function table(properties: readonly ReadProperty[]): string[] {
  const total = formatNumber(totalAppraisal(properties));
  const lines = properties.map(({ name, appraisal, details }) => {
    const about = details.map(({ label, value }) => (label ? `${label}: ${value}` : value)).join(", ");
    return `${formatNumber(appraisal).padStart(total.length)}  ${name}${about && `  (${about})`}`;
  });
  return [...lines, `${total}  ${say("intake-cli-total", { count: properties.length })}`];
}

/** `haluka appraisal`: reads a file as the bot would, under the same caps. */
export async function appraisalFile(file: string, { json }: { json?: boolean }): Promise<void> {
  const reading = await read(await bytesOf(file));
  if (reading.status === "refused") throw new CommandFailure(reading.problems.map(sayRemark).join(" "));
  if (reading.status === "question") {
    const options = reading.options.map(({ label }) => `[${sayRemark(label)}]`).join(" ");
    throw new CommandFailure(`${sayRemark(reading.question)} ${say("intake-cli-options", { options })}`);
  }
  const notes = reading.notes.map(sayRemark);
  console.log(
    json
      ? JSON.stringify({ properties: reading.properties, notes }, null, 2)
      : [...table(reading.properties), "", ...notes].join("\n").trimEnd(),
  );
}
