import { z } from "zod";
import { agentsOf } from "../division/deciding/conclusion.js";
import { isByVote } from "../division/deciding/estate.js";
import type { Division } from "../division/state.js";
import { divisionSchema } from "../division/state.js";

const divisionFormat1 = divisionSchema.omit({ handovers: true }).extend({
  deadline: z.object({ atMs: z.int(), passed: z.boolean() }).optional(),
});

/** In format 1 no holding could move once the engine had run, so a result's agents are the holdings' accounts. */
export function divisionToFormat2(earlier: unknown): Division {
  const { deadline, phase, ...division } = divisionFormat1.parse(earlier);
  const moved = { ...division, handovers: [], deadline: deadline && { ...deadline, warnedAtMs: {} } };
  if (phase.name === "setup" && division.opening > 0)
    return { ...moved, phase, lastOpened: { lines: division.holdings } };
  if (phase.name !== "settled") return { ...moved, phase };
  const voted = isByVote(division.terms, phase.result);
  const owners = phase.result.owners.map((outcome, owner) => {
    const holding = division.holdings[owner];
    return { ...outcome, ...(holding && agentsOf(holding, outcome, voted)) };
  });
  return { ...moved, phase: { ...phase, result: { ...phase.result, owners } } };
}

const dialogueFormat1 = z.object({ state: z.object({ ask: z.tuple([z.looseObject({ args: z.string() })]) }) });

/** Format 1 had one conversation, whose argument said what it was about, and which began after its question. */
export function dialogueToFormat2(earlier: unknown): string {
  const [log] = dialogueFormat1.parse(JSON.parse(String(earlier))).state.ask;
  const [{ about, ...subject }] = z.tuple([z.looseObject({ about: z.string() })]).parse(JSON.parse(log.args));
  const args = JSON.stringify([{ ...subject, asked: true }]);
  return JSON.stringify({ version: [0, 2], state: { [about]: [{ ...log, args }] } });
}
