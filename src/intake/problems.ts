import { LIMITS } from "../division/limits.js";
import type { Remark } from "../division/remark.js";
import { remark } from "../division/remark.js";

const MOST_PROBLEMS = 10;

export interface Refused {
  status: "refused";
  problems: Remark[];
}

export function refused(problems: readonly Remark[]): Refused {
  const more = problems.length - MOST_PROBLEMS;
  const shown = problems.slice(0, MOST_PROBLEMS);
  return { status: "refused", problems: more > 0 ? [...shown, remark("intake-more-problems", { more })] : shown };
}

/** Ends a reading from however deep inside it. */
export class Unreadable extends Error {
  constructor(
    readonly problems: Remark[],
    /** Whether a template to fill in is the likely way forward. */
    readonly offerTemplate = false,
    /** The scope of the table whose rows are at fault. */
    readonly scope?: string,
  ) {
    super("Unreadable input");
  }
}

export function tooManyRows(): Unreadable {
  return new Unreadable([remark("intake-too-many-rows", { properties: LIMITS.properties, owners: LIMITS.owners })]);
}

/** Runs a reading, and turns its giving up into a refusal. */
export async function orRefusal<Reading>(read: () => Promise<Reading>): Promise<Reading | Refused> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof Unreadable) return refused(error.problems);
    throw error;
  }
}
