import type { Charter } from "../division/charter.js";
import { fingerprintOf } from "../division/record/receipt.js";
import { propertyLine } from "./board.js";
import { fractionText, short } from "./phrases.js";
import type { Block } from "./screen.js";
import { ruleLines } from "./terms-summary.js";
import type { Words } from "./words.js";
import { verbatim } from "./words.js";

const MOST_LINES = 15;

type Named = { name: string };

function compare<Item extends Named>(
  before: readonly Item[],
  now: readonly Item[],
  lines: { added(item: Item): string; removed(item: Item): string; kept(was: Item, is: Item): (string | false)[] },
): string[] {
  const [earlier, present] = [before, now].map((items) => new Map(items.map((item) => [item.name, item])));
  return [
    ...now.flatMap((item) => {
      const was = earlier?.get(item.name);
      return was ? lines.kept(was, item).filter((line) => line !== false) : lines.added(item);
    }),
    ...before.filter(({ name }) => !present?.has(name)).map(lines.removed),
  ];
}

function ownerLines(words: Words, before: Charter, now: Charter, readers: readonly Named[]): string[] {
  // The reader's own share must not be cut off the end of a long list.
  const isOwn = ({ name }: Named) => Number(readers.some((reader) => reader.name === name));
  return compare(
    before.owners,
    now.owners.toSorted((a, b) => isOwn(b) - isOwn(a)),
    {
      added: ({ name, share }) => words.html("changed-owner-added", { name: short(name), share: fractionText(share) }),
      removed: ({ name }) => words.html("changed-owner-removed", { name: short(name) }),
      kept: (was, is) => {
        const name = short(is.name);
        return [
          was.share !== is.share &&
            words.html("changed-share", { name, before: fractionText(was.share), after: fractionText(is.share) }),
          was.moneyOnly !== is.moneyOnly &&
            words.html(is.moneyOnly ? "changed-money-only" : "changed-bidder", { name }),
          String(was.count) !== String(is.count) &&
            (is.count
              ? words.html("changed-count", { name, least: is.count[0], most: is.count[1] })
              : words.html("changed-count-default", { name })),
        ];
      },
    },
  );
}

function fateLine(words: Words, { name, leftover, keptBy }: Charter["properties"][number]): string {
  if (keptBy !== undefined) return words.html("changed-kept", { name: short(name), keeper: short(keptBy) });
  return words.html(leftover ? "changed-leftover" : "changed-offered", { name: short(name) });
}

function propertyLines(words: Words, before: Charter, now: Charter): string[] {
  return compare(before.properties, now.properties, {
    added: (property) =>
      words.html("changed-property-added", { line: verbatim(propertyLine(words, property).replace(/^• /, "")) }),
    removed: ({ name }) => words.html("changed-property-removed", { name: short(name) }),
    kept: (was, is) => {
      const name = short(is.name);
      return [
        was.appraisal !== is.appraisal &&
          words.html("changed-appraisal", {
            name,
            before: words.money(was.appraisal),
            after: words.money(is.appraisal),
          }),
        (was.leftover !== is.leftover || was.keptBy !== is.keptBy) && fateLine(words, is),
        was.debt !== is.debt &&
          words.html("changed-debt", { name, before: words.money(was.debt ?? 0), after: words.money(is.debt ?? 0) }),
        JSON.stringify(was.details) !== JSON.stringify(is.details) && words.html("changed-details", { name }),
      ];
    },
  });
}

function termLines(words: Words, before: Charter, now: Charter): string[] {
  const [were, are] = [ruleLines(words, before), ruleLines(words, now)];
  const bare = (line: string) => ({ term: verbatim(line.replace(/^\S+ /, "")) });
  return [
    ...are.filter((line) => !were.includes(line)).map((line) => words.html("changed-term-added", bare(line))),
    ...were.filter((line) => !are.includes(line)).map((line) => words.html("changed-term-removed", bare(line))),
    ...(before.terms.currency === now.terms.currency ? [] : [words.html("changed-currency")]),
  ];
}

/** What changed between two openings, the `readers`' own lines first. `before` is unknown to data of format 1. */
export function differences(
  words: Words,
  before: Charter | undefined,
  now: Charter,
  readers: readonly Named[] = [],
): Block {
  if (!before) return words.html("changed-unknown");
  // The fingerprint sees every change, also one that has no words of its own here, such as the roster's order.
  if (fingerprintOf({ ...before, opening: now.opening }) === fingerprintOf(now)) return words.html("changed-nothing");
  const lines = [
    ...termLines(words, before, now),
    ...ownerLines(words, before, now, readers),
    ...propertyLines(words, before, now),
  ];
  if (lines.length === 0) return words.html("changed-unknown");
  return [
    words.html("changed-heading"),
    ...lines.slice(0, MOST_LINES),
    lines.length > MOST_LINES && words.html("changed-more", { count: lines.length - MOST_LINES }),
  ];
}
