import type { Currency } from "../division/charter.js";
import type { MessageKey, Remark, Variables } from "../division/remark.js";
import { remark } from "../division/remark.js";
import type { Question } from "./reading.js";
import { omissionId } from "./reading.js";

const MOST_OPTIONS = 12;

/** Ends a reading at its first open question. */
export class Asked extends Error {
  constructor(readonly question: Question) {
    super("An open question");
  }
}

/** One pass over an appraisal: the answers given so far, and the notes on how it was read. */
export class Inquiry {
  constructor(
    readonly currency: Currency,
    private readonly answers: Readonly<Record<string, string>>,
    readonly notes: Remark[] = [],
    readonly scope = "",
  ) {}

  /** The same inquiry, for one of several tables that each raise their own questions. */
  within(scope: string): Inquiry {
    return new Inquiry(this.currency, this.answers, this.notes, scope);
  }

  /** The chosen option. Throws `Asked` until there is an answer that is one of them. */
  choose<Option extends Question["options"][number]>(topic: string, question: Remark, all: Option[]): Option {
    const id = this.scope + topic;
    const options = all.slice(0, MOST_OPTIONS);
    const chosen = options.find(({ value }) => value === this.answers[id]);
    if (chosen) return chosen;
    throw new Asked({
      status: "question",
      id,
      question,
      options: options.map(({ value, label }) => ({ value, label })),
    });
  }

  /** A question whose only other answer is to send a corrected appraisal. */
  confirm(topic: string, question: Remark, label = remark("intake-option-go-on")): void {
    this.choose(topic, question, [{ value: "yes", label }]);
  }

  /** Whether the sender chose to go on without this faulty row. */
  omits(row: number): boolean {
    return this.answers[omissionId(this.scope)]?.split(",").includes(String(row)) ?? false;
  }

  includes(topic: string, question: Remark): boolean {
    const options = [
      { value: "skip", label: remark("intake-option-skip") },
      { value: "include", label: remark("intake-option-include") },
    ];
    return this.choose(topic, question, options).value === "include";
  }

  note<Key extends MessageKey>(key: Key, ...args: Variables<Key>): void {
    const note = remark(key, ...args);
    if (!this.notes.some((earlier) => JSON.stringify(earlier) === JSON.stringify(note))) this.notes.push(note);
  }
}
