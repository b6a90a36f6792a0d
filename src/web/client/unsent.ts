import type { Edit, OwnerPage } from "../../views/page/model.js";
import { keep, recall } from "./storage.js";

interface Entry {
  id: number;
  edit: Edit;
  /** Names it to the owner, should it come too late to be saved. */
  label: string;
  /** It may have arrived, so it stays as it is until the server says. */
  wasSent?: boolean;
}

const targetOf = (edit: Edit) => (edit.do === "bid" ? edit.index : "limit");

const isLaterTry = (entry: Entry, first: Entry) =>
  entry.id !== first.id && targetOf(entry.edit) === targetOf(first.edit);
const entryOf = (edit: Edit, label: string): Entry => ({ id: Math.random(), edit, label });

/** `edit`, to be applied only over the value that the server last showed. */
function over(edit: Edit, { draft }: OwnerPage): Edit {
  return edit.do === "bid"
    ? { ...edit, was: draft?.editor?.bids[edit.index] }
    : { ...edit, was: draft?.limit?.amount ?? null };
}

/** The edits that the server has not confirmed, in order. They outlive the page, and its tabs share them. */
export class Unsent {
  isKept = true;
  private all: Entry[] = [];
  private holder: string | undefined;
  /** The one whose question is on the screen. It is kept, so that a reload asks again. */
  private askedId: number | undefined;

  get entries(): Entry[] {
    return this.all.filter(({ id }) => id !== this.askedId);
  }

  /** Whoever acts here next must not inherit them. */
  belongTo(holder: string): void {
    if (holder !== this.holder) Object.assign(this, { holder, all: [], isKept: true });
  }

  add(edit: Edit, label: string, page: OwnerPage): void {
    this.change((all) => {
      const waiting = all.find((entry) => !entry.wasSent && targetOf(entry.edit) === targetOf(edit));
      // A new id, since another tab may be about to confirm the old one.
      const entry = entryOf(waiting ? ({ ...edit, was: waiting.edit.was } as Edit) : over(edit, page), label);
      return waiting ? all.map((each) => (each === waiting ? entry : each)) : [...all, entry];
    });
  }

  /** Ends the question about an edit. An `answer` takes its place, before the later ones. */
  closeQuestion(answer?: { edit: Edit; label: string }): void {
    const rest = (all: Entry[]) => all.filter(({ id }) => id !== this.askedId);
    this.change((all) => (answer ? [entryOf(answer.edit, answer.label), ...rest(all)] : rest(all)));
  }

  next(): Entry | undefined {
    this.change((all) => all.map((entry, place) => (place === 0 ? { ...entry, wasSent: true } : entry)));
    return this.all[0];
  }

  /** It was applied and gave `page`, which a later edit of the same value now builds on. */
  confirm(done: Entry, page: OwnerPage): void {
    this.change((all) =>
      all
        .filter(({ id }) => id !== done.id)
        .map((entry) => (isLaterTry(entry, done) ? { ...entry, edit: over(entry.edit, page) } : entry)),
    );
  }

  /** It met a question. False if that need not be asked, since a later edit of the same value has replaced it. */
  holdForQuestion(asked: Entry): boolean {
    this.askedId = asked.id;
    const isReplaced = this.all.some((entry) => isLaterTry(entry, asked));
    if (isReplaced) this.closeQuestion();
    return !isReplaced;
  }

  /** Takes out the edits that `page` has no place for any more, and names them. */
  dropLate({ step, draft }: OwnerPage): string[] {
    const isLate = ({ edit }: Entry) => (step !== "edit" && step !== "confirm") || edit.opening !== draft?.opening;
    return this.change((all) => all.filter((entry) => !isLate(entry)))
      .filter(isLate)
      .map(({ label }) => label);
  }

  /** Starts from what is stored, which another tab may have changed, and gives that. */
  private change(rule: (all: Entry[]) => Entry[]): Entry[] {
    const name = `unsent:${this.holder}`;
    const before = this.isKept ? (recall<Entry[]>(name) ?? []) : this.all;
    this.all = rule(before);
    if (JSON.stringify(this.all) !== JSON.stringify(before))
      this.isKept = keep(name, this.all.length > 0 ? this.all : undefined);
    return before;
  }
}
