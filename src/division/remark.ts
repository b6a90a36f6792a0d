import { z } from "zod";
import type { Messages } from "../../locales/messages.js";

export type MessageKey = keyof Messages;

/** The messages that take no variables but these. */
export type KeyTaking<Name extends string = never> = {
  [Key in MessageKey]: Messages[Key] extends Name ? Key : never;
}[MessageKey];

/** What follows a key in a call: its variables, if it has any. Every message is also given `$currency`. */
export type Variables<Key extends MessageKey, Value = string | number> = [Messages[Key]] extends [never]
  ? [variables?: Record<string, Value>]
  : [variables: Record<Messages[Key], Value> & Record<string, Value>];

/** Only `remark` makes one, so its variables are known to fit its key. */
export const remarkSchema = z
  .object({
    key: z.string().transform((key) => key as MessageKey),
    args: z.record(z.string(), z.union([z.string(), z.number()])).optional(),
  })
  .brand("Remark");
/** Something to tell a person, still unworded. Its text arguments are users' own text. */
export type Remark = z.infer<typeof remarkSchema>;

export function remark<Key extends MessageKey>(key: Key, ...[args]: Variables<Key>): Remark {
  const made: Pick<Remark, "key" | "args"> = args ? { key, args } : { key };
  return made as Remark;
}
