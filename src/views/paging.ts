import type { Button } from "./screen.js";
import type { Words } from "./words.js";

export interface Page<T> {
  items: T[];
  /** Counted from 0. */
  number: number;
  count: number;
}

/** A page past the end, as an old button may ask for, is the last one. */
export function pageOf<T>(items: readonly T[], wanted: number, size: number): Page<T> {
  const count = Math.max(1, Math.ceil(items.length / size));
  const number = Math.min(Math.max(0, wanted || 0), count - 1);
  return { items: items.slice(number * size, (number + 1) * size), number, count };
}

/** The pages form a ring, so the last is one tap from the first. */
export function pager(words: Words, page: Page<unknown>, to: (label: string, page: number) => Button): Button[] {
  const { number, count } = page;
  if (count === 1) return [];
  const row = [
    to(words.text("button-previous"), (number + count - 1) % count),
    to(words.text("button-page", { page: number + 1, count }), number),
    to(words.text("button-next"), (number + 1) % count),
  ];
  // Telegram lays a row out from the left in any language.
  return words.isRightToLeft ? row.reverse() : row;
}

/** Leaves room under Telegram's 4,096 characters for a heading and direction marks. */
const MESSAGE_CHARACTERS = 3_600;

/** Packs lines into as few messages as Telegram's limit allows. */
export function packLines(lines: readonly string[]): string[][] {
  const pages: string[][] = [];
  let room = 0;
  for (const line of lines) {
    if (line.length + 2 > room) {
      pages.push([]);
      room = MESSAGE_CHARACTERS;
    }
    pages.at(-1)?.push(line);
    room -= line.length + 2;
  }
  return pages;
}
