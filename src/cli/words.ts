import type { MessageKey, Remark } from "../division/remark.js";
import type { Args } from "../views/words.js";
import { Words } from "../views/words.js";

const english = new Words("en");

/** No isolation marks, and nothing from a user's text that could steer the terminal. */
function forTerminal(text: string): string {
  return text.replace(/[\u2066-\u2069]/g, "").replace(/[^\P{Cc}\n]/gu, " ");
}

export function say<Key extends MessageKey>(key: Key, ...args: Args<Key>): string {
  return forTerminal(english.text(key, ...args));
}

export function sayRemark(said: Remark): string {
  return forTerminal(english.remarkText(said));
}
