import { Refusal } from "../division/refusal.js";
import type { Division } from "../division/state.js";
import { readLimit } from "../intake/amount.js";

/** `undefined` for `off`. */
export function typedLimit({ terms }: Division, text: string): number | undefined {
  const reading = readLimit(text, terms.currency);
  if ("problem" in reading) throw new Refusal(reading.problem);
  return reading.amount;
}

export function requireAmount(division: Division, text: string): number {
  return typedLimit(division, text) ?? 0;
}
