import type { Edit, OwnerPage } from "../../views/page/model.js";
import { keep, recall } from "./storage.js";

interface Entry {
  edit: Edit;
  /** Names it to the owner, should it come too late to be saved. */
  label: string;
  /** It may have arrived, so it stays as it is until the server says. */
  wasSent?: boolean;
}

const targetOf = (edit: Edit) => (edit.do === "bid" ? edit.index : "limit");

/** `edit`, to be applied only over the value that the server last showed. */
function over(edit: Edit, { draft }: OwnerPage): Edit {
  return edit.do === "bid"
    ? { ...edit, was: draft?.editor?.bids[edit.index] }
    : { ...edit, was: draft?.limit?.amount ?? null };
}

/** The edits that the server has not confirmed, in order. They outlive the page, on this device. */
export class Unsent {
  entries: Entry[] = [];
  isKept = true;
  private holder: string | undefined;

  /** Whoever acts here next must not inherit them. */
  belongTo(holder: string): void {
    if (holder !== this.holder) this.entries = recall(`unsent:${holder}`) ?? [];
    this.holder = holder;
  }

  add(edit: Edit, label: string, page: OwnerPage): void {
    const waiting = this.entries.find((entry) => !entry.wasSent && targetOf(entry.edit) === targetOf(edit));
    if (waiting) Object.assign(waiting, { label, edit: { ...edit, was: waiting.edit.was } });
    else this.entries.push({ label, edit: over(edit, page) });
    this.save();
  }

  /** An answer to a question about an earlier edit, which must go before the later ones. */
  addFirst(edit: Edit, label: string): void {
    this.entries.unshift({ label, edit });
    this.save();
  }

  next(): Edit | undefined {
    const [first] = this.entries;
    if (first) first.wasSent = true;
    this.save();
    return first?.edit;
  }

  /** The first was answered with `page`, which a later edit of the same value now builds on. */
  confirm(page: OwnerPage): void {
    const done = this.entries.shift();
    const later = done && this.entries.find(({ edit }) => targetOf(edit) === targetOf(done.edit));
    if (later) later.edit = over(later.edit, page);
    this.save();
  }

  /** Takes out the edits that `page` has no place for any more, and names them. */
  dropLate({ step, draft }: OwnerPage): string[] {
    const isOpen = step === "edit" || step === "confirm";
    const late = this.entries.filter(({ edit }) => !isOpen || edit.opening !== draft?.opening);
    this.entries = this.entries.filter((entry) => !late.includes(entry));
    this.save();
    return late.map(({ label }) => label);
  }

  private save(): void {
    this.isKept = keep(`unsent:${this.holder}`, this.entries.length > 0 ? this.entries : undefined);
  }
}
