import { sum } from "../../engine/lists.js";
import { tidy } from "../characters.js";
import type { Cell, Row } from "../grid.js";
import { EMPTY, textCell } from "../grid.js";
import { parseShare } from "../share-forms.js";

const LONGEST_SHARE_WORDS = 3;
const PHONE = /^\+?\d[\d-]{8,}$/;
const OF_THE_WHOLE = /^(?:מ?ה?(?:נכס|נכסים|דירה|דירות|עיזבון|עזבון|ירושה|זכויות|בעלות)|בנכס|חלקים|חלק|each|share)$/;
const PARTS = /^(.*?)[ :–-]+(\d{1,3}) (?:חלקים|חלק|parts?|shares?)\.?$/;

const unwrapped = (text: string) => text.replace(/[.,;]$/, "").replace(/^\((.*)\)$/, "$1");

/** `משה 2 חלקים` gives a share only beside everybody else's parts. */
export function withPartsAsFractions(lines: readonly string[]): string[] {
  const parts = lines.map((line) => PARTS.exec(tidy(line)));
  const total = sum(parts.map((found) => Number(found?.[2] ?? 0)));
  const isWhole = lines.every((line, at) => parts[at] || !/\d/.test(line));
  return lines.map((line, at) => (isWhole && parts[at] ? `${parts[at][1]} ${parts[at][2]}/${total}` : line));
}

/** Parts a line into a name and a share, wherever the share stands. A second share that agrees with the first is dropped. */
export function typedRow(
  line: string,
  index: number,
  isShare: (cell: Cell) => boolean,
): Row & { isShareFirst: boolean } {
  const words = tidy(line)
    .replace(/^(?:\d{1,3}[.)]|[-•]) /, "")
    .replace(/(?<=\D)[:,=-](?=\d+[/%])/, " ")
    .split(" ")
    .filter((word) => !PHONE.test(word));
  const shares: { at: number; text: string }[] = [];
  const rest: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const textOf = (length: number) => unwrapped(words.slice(at, at + length).join(" "));
    const length = [LONGEST_SHARE_WORDS, 2, 1].find(
      (each) => at + each <= words.length && isShare({ text: textOf(each) }),
    );
    // A bare number is a share only at the line's end.
    if (length && (at + length === words.length || !/^[\d.,]+$/.test(textOf(length)))) {
      shares.push({ at, text: textOf(length) });
      at += length - 1;
    } else if (shares.length === 0 || !OF_THE_WHOLE.test(unwrapped(words[at] ?? ""))) rest.push(words[at] ?? "");
  }
  const [first, ...others] = shares.sort((a, b) => Number(a.text.includes("%")) - Number(b.text.includes("%")));
  const sizeOf = (text = "") => parseShare(text)?.value.toNumber() ?? Number.NaN;
  const agrees = others.every(({ text }) => Math.abs(sizeOf(text) - sizeOf(first?.text)) <= 0.005);
  const name = rest.join(" ").replace(/^[\s:,=–—-]+|[\s:,=–—-]+$/g, "");
  const share = first && { text: agrees ? first.text : shares.map(({ text }) => text).join(" ") };
  return {
    number: index + 1,
    cells: [textCell(share ? name : words.join(" ").replace(/,$/, "")), share ?? EMPTY],
    isShareFirst: shares.some(({ at }) => at === 0),
  };
}
