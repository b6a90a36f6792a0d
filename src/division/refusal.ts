import type { MessageKey, Remark, Variables } from "./remark.js";
import { remark } from "./remark.js";

/** An order that cannot be carried out, with the reasons to give. It is thrown before anything changes. */
export class Refusal extends Error {
  readonly remarks: Remark[];

  constructor(...remarks: Remark[]) {
    // Only keys go into the message, since arguments may hold a bid.
    super(remarks.map(({ key }) => key).join(", "));
    this.remarks = remarks;
  }
}

export function refuse<Key extends MessageKey>(key: Key, ...args: Variables<Key>): never {
  throw new Refusal(remark(key, ...args));
}
