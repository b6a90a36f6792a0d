import { DateTime } from "luxon";
import type { Property } from "../division/charter.js";
import type { MessageKey } from "../division/remark.js";
import { withoutCutNumber } from "../division/shortening.js";
import type { Division } from "../division/state.js";
import { percentOfFraction, percentText } from "./proportions.js";
import { phrase, type Screen, screen } from "./screen.js";
import { type Args, formatNumber, isolateHtml, leftToRight, type Verbatim, verbatim, type Words } from "./words.js";

/** Cuts from the middle, since names in one estate tend to differ at their end. */
export function short(name: string, most = 40): string {
  if (name.length <= most) return name;
  const tail = Math.floor(most / 2);
  const head = name.slice(0, most - tail - 1).replace(/[\ud800-\udbff]$/, "");
  const end = name.slice(-tail).replace(/^[\udc00-\udfff]/, "");
  const startsInNumber = /\d[/,.-]?$/.test(name.slice(0, -end.length));
  return `${withoutCutNumber(head, name.slice(head.length))}…${startsInNumber ? end.replace(/^[\d/,.-]+/, "") : end}`;
}

export function beginningOf(name: string, most: number): string {
  if (name.length <= most) return name;
  const head = [...name].slice(0, most - 1).join("");
  return `${withoutCutNumber(head, name.slice(head.length)).trimEnd()}…`;
}

/** The first few names, and how many more there are. */
export function nameList(words: Words, named: readonly { name: string }[], most = 12): Verbatim {
  const shown = named.length > most ? named.slice(0, most - 1) : named;
  const names = verbatim(shown.map(({ name }) => isolateHtml(short(name))).join(", "));
  return shown === named ? names : phrase(words, "names-and-more", { names, more: named.length - shown.length });
}

export function percent(value: number): Verbatim {
  return leftToRight(`${formatNumber(value)}%`);
}

/** A fraction too long to read is given as a percentage. */
export function fractionText(share: string, mostCharacters = 13): Verbatim {
  return share.includes("/") && share.length <= mostCharacters
    ? leftToRight(share)
    : percentText(percentOfFraction(share));
}

/** A part of the leftover: a percentage to grasp, and the exact fraction where it is short enough to read. */
export function partText(part: string, mostCharacters: number): Verbatim {
  const rounded = percentText(percentOfFraction(part));
  return part.includes("/") && part.length <= mostCharacters ? leftToRight(`${rounded.verbatim} (${part})`) : rounded;
}

export function paymentPhrase(words: Words, payment: number): Verbatim {
  if (payment === 0) return phrase(words, "payment-none");
  return phrase(words, payment > 0 ? "payment-pays" : "payment-receives", { amount: words.money(Math.abs(payment)) });
}

/** A property that nobody wants can have a price below zero: whoever takes it is paid. */
export function pricePhrase(words: Words, price: number): Verbatim {
  return price < 0 ? paymentPhrase(words, price) : words.money(price);
}

/** As many whole details as fit. Only a first one that is too long by itself is cut. */
export function detailsText(details: Property["details"], most: number): string {
  const [first = "", ...rest] = details.map(({ label, value }) => (label ? `${label}: ${value}` : value));
  return rest.reduce(
    (text, next) => (text.length + next.length < most ? `${text} · ${next}` : text),
    short(first, most),
  );
}

/** In the division's zone, with the zone's name where that is not Israel. */
export function plainTime(words: Words, { timeZone }: Division, atMs: number): Verbatim {
  const time = DateTime.fromMillis(atMs, { zone: timeZone, locale: words.language });
  const args = {
    weekday: verbatim(time.toFormat("cccc")),
    date: leftToRight(time.toFormat("d/M")),
    time: leftToRight(time.toFormat("HH:mm")),
  };
  if (timeZone === "Asia/Jerusalem") return phrase(words, "time-israel", args);
  return phrase(words, "time-zoned", { ...args, zone: timeZone });
}

/** Tapping it shows the time in the reader's own zone. */
export function timePhrase(words: Words, division: Division, atMs: number): Verbatim {
  return verbatim(`<tg-time unix="${Math.floor(atMs / 1000)}">${plainTime(words, division, atMs).verbatim}</tg-time>`);
}

export function deadlineLine(words: Words, division: Division): string | undefined {
  const { deadline } = division;
  if (!deadline) return undefined;
  const time = timePhrase(words, division, deadline.atMs);
  return words.html(deadline.passed ? "deadline-line-passed" : "deadline-line", { time });
}

export function titleLine(words: Words, { title }: Pick<Division, "title">): string {
  return words.html("title-line", { title });
}

/** A one-paragraph message for a DM, which must say what division it is about. */
export function titled<Key extends MessageKey>(words: Words, division: Division, key: Key, ...args: Args<Key>): Screen {
  return screen(words, [[titleLine(words, division), words.html(key, ...args)]]);
}

/** Heads every private message, so that nobody mistakes one division or holding for another. */
export function seatHeading(words: Words, title: string, name: string): string {
  return words.html("seat-heading", { title: short(title, 60), name: short(name, 60) });
}
