import { LANGUAGES } from "../division/language.js";
import type { MessageKey } from "../division/remark.js";
import type { Account, Holding } from "../division/state.js";
import { readerOf } from "../division/state.js";
import { type Args, leftToRight, type Verbatim, verbatim, type Words } from "./words.js";

export interface Button {
  text: string;
  callback_data?: string;
  url?: string;
  web_app?: { url: string };
  copy_text?: { text: string };
  style?: "primary" | "success" | "danger";
}

/** One chat message that anybody in the division may see. */
export interface Screen {
  /** Telegram HTML. */
  text: string;
  buttons?: Button[][];
}

/** A message that belongs to one holding. It is not a `Screen`, so nothing that sends to a group takes it. */
export class PrivateScreen {
  readonly #holding: Holding;
  readonly #content: Screen;

  constructor(holding: Holding, content: Screen) {
    this.#holding = holding;
    this.#content = content;
  }

  unwrap(): { reader: Account; content: Screen } {
    return { reader: readerOf(this.#holding), content: this.#content };
  }
}

type Maybe<T> = T | false | undefined;
/** A paragraph: one line, or several. */
export type Block = Maybe<string> | Maybe<string>[];
export type Rows = Maybe<Maybe<Button>[]>[];

const OPENS_IN_OWN_SCRIPT = new Map(
  Object.values(LANGUAGES).map(({ letter }) => [
    letter,
    new RegExp(`^(?:<[^>]+>|[^\\p{L}<\u2066\u2068])*${letter}`, "u"),
  ]),
);
const COMMAND_OR_CODE = /<code>[^<א-ת\n]*<\/code>|(?<=^|[\s(])\/[a-z]+/g;

/** A line takes the direction of its first letter, so one that opens with a name or a number gets a mark first. */
export function directed({ isRightToLeft, traits }: Words, text: string): string {
  const opensWell = OPENS_IN_OWN_SCRIPT.get(traits.letter);
  const mark = isRightToLeft ? "\u200f" : "\u200e";
  // In a Hebrew line a command's slash would otherwise stand on its wrong side.
  const hasCode = isRightToLeft && /<code>|[^<]\/|^\//.test(text);
  return (hasCode ? text.replace(COMMAND_OR_CODE, (code) => leftToRight(code).verbatim) : text)
    .split("\n")
    .map((line) => (line === "" || opensWell?.test(line) ? line : mark + line))
    .join("\n");
}

export function present<T>(items: Maybe<T>[]): T[] {
  return items.filter((item): item is T => item !== false && item !== undefined);
}

export function joined(blocks: Block[]): string {
  return blocks
    .map((block) => (Array.isArray(block) ? present(block).join("\n") : block || ""))
    .filter((paragraph) => paragraph !== "")
    .join("\n\n");
}

export function screen(words: Words, blocks: Block[], rows: Rows = []): Screen {
  const buttons = present(rows)
    .map((row) => present(row))
    .filter((row) => row.length > 0);
  return { text: directed(words, joined(blocks)), buttons: buttons.length > 0 ? buttons : undefined };
}

export function privateScreen(
  { holding }: { holding: Holding },
  words: Words,
  blocks: Block[],
  rows?: Rows,
): PrivateScreen {
  return new PrivateScreen(holding, screen(words, blocks, rows));
}

export function paragraph<Key extends MessageKey>(words: Words, key: Key, ...args: Args<Key>): Screen {
  return screen(words, [words.html(key, ...args)]);
}

/** A worded message as an argument of another. */
export function phrase<Key extends MessageKey>(words: Words, key: Key, ...args: Args<Key>): Verbatim {
  return verbatim(words.html(key, ...args));
}
