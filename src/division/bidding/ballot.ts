import { z } from "zod";
import type { Property } from "../charter.js";
import { privateResultSchema } from "../deciding/result.js";
import type { Division, Holding } from "../state.js";

const bidChangeSchema = z.object({ index: z.int(), bid: z.int().nonnegative() });
export type BidChange = z.infer<typeof bidChangeSchema>;

/** Everything private about one holding. Only its owner and the engine ever read it. */
export const ballotSchema = z.object({
  /** In the offered properties' order. */
  bids: z.array(z.int().nonnegative()),
  /** The properties that the owner set himself, which balancing leaves alone. */
  touched: z.array(z.int()),
  /** For each recent step, what it replaced. */
  undo: z.array(z.object({ changes: z.array(bidChangeSchema), touched: z.array(z.int()) })),
  /** Grows with each change, so that a button seals only the draft that it was shown with. */
  revision: z.int(),
  /** The property on the owner's screen, to which a bare typed amount belongs. */
  shown: z.int().optional(),
  /** The readings of an unclear amount, while the owner chooses among them. */
  question: z.object({ id: z.int(), options: z.array(z.array(bidChangeSchema)) }).optional(),
  /** The most that he will pay. */
  limit: z.int().nonnegative().optional(),
  /** Of the latest seal. */
  salt: z.string().optional(),
  figures: privateResultSchema.optional(),
});
export type Ballot = z.infer<typeof ballotSchema>;

export function blankBallot(appraisals: readonly number[]): Ballot {
  return { bids: [...appraisals], touched: [], undo: [], revision: 0 };
}

type Offered = readonly Pick<Property, "name" | "appraisal">[];

/** Carries a draft into a new opening: a changed bid stays with its property, and the rest follow the appraisal. */
export function refit(ballot: Ballot, before: Offered, now: Offered): Ballot {
  const earlier = new Map(before.map(({ name, appraisal }, index) => [name, { appraisal, index }]));
  const wasTouched = new Set(ballot.touched);
  const touched: number[] = [];
  const bids = now.map(({ name, appraisal }, index) => {
    const old = earlier.get(name);
    const bid = old && ballot.bids[old.index];
    if (!old || bid === undefined) return appraisal;
    if (wasTouched.has(old.index)) touched.push(index);
    return wasTouched.has(old.index) || bid !== old.appraisal ? bid : appraisal;
  });
  return { bids, touched, undo: [], revision: ballot.revision + 1, limit: ballot.limit };
}

/** A ballot as its owner has it open. */
export interface Draft {
  division: Division;
  holding: Holding;
  ballot: Ballot;
}
