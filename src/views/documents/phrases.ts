import { DateTime } from "luxon";
import type { Charter } from "../../division/charter.js";
import type { PublicResult } from "../../division/deciding/result.js";
import { jointProperties } from "../../division/deciding/result.js";
import { at } from "../../engine/lists.js";
import { fractionText as fractionWithin } from "../phrases.js";
import { isolate, type Verbatim, verbatim, type Words } from "../words.js";

const LONGEST_READABLE_FRACTION = 7;

export function dateOf(words: Words, atMs: number): Verbatim {
  const locale = words.traits.dateLocale;
  return verbatim(DateTime.fromMillis(atMs, { zone: "Asia/Jerusalem", locale }).toLocaleString(DateTime.DATE_FULL));
}

/** A fraction where a person can take it in, and otherwise a percentage. */
export function fractionText(fraction: string): Verbatim {
  return fractionWithin(fraction, LONGEST_READABLE_FRACTION);
}

/** What an outcome is worth. Below zero it is a debt, said in words. */
export function worthText(words: Words, value: number): string {
  return value < 0 ? words.text("doc-debt", { amount: words.money(-value) }) : words.money(value).verbatim;
}

export function paymentText(words: Words, payment: number): string {
  if (payment === 0) return words.text("doc-no-payment");
  return words.text(payment > 0 ? "doc-pays" : "doc-receives", { amount: words.money(Math.abs(payment)) });
}

/** A property that nobody wants can have a price below zero: whoever takes it is paid. */
export function priceText(words: Words, price: number): string {
  return price < 0 ? paymentText(words, price) : words.money(price).verbatim;
}

export function gainText(words: Words, gain: number): string {
  if (gain === 0) return words.text("doc-no-gain");
  return words.text(gain > 0 ? "doc-gain" : "doc-loss", { amount: words.money(Math.abs(gain)) });
}

export function ownerName(charter: Charter, owner: number): string {
  return isolate(at(charter.owners, owner).name);
}

/** A bare number reads as a count, so it gets the word "property" before it. */
export function propertyName(words: Words, charter: Charter, property: number): string {
  const { name } = at(charter.properties, property);
  return /^\d+$/.test(name) ? words.text("doc-numbered-property", { name }) : isolate(name);
}

export function lotText(words: Words, charter: Charter, lot: readonly number[], mostNames = lot.length): string {
  if (lot.length === 0) return words.text("doc-no-property");
  const names = lot
    .slice(0, mostNames)
    .map((property) => propertyName(words, charter, property))
    .join(", ");
  if (lot.length <= mostNames) return names;
  return words.text("doc-lot-and-more", { names: verbatim(names), more: lot.length - mostNames });
}

export function leftoverIndexes(charter: Charter, result: Pick<PublicResult, "setAside">): number[] {
  return jointProperties(charter, result).map((property) => charter.properties.indexOf(property));
}

export function keptIndexes({ properties, owners }: Charter, owner: number): number[] {
  return properties.flatMap(({ keptBy }, property) => (keptBy === at(owners, owner).name ? [property] : []));
}

/** The full name where there is one, beside the name that the rest of the report uses. */
export function formalName(charter: Charter, owner: number): string {
  const { name, fullName = name } = at(charter.owners, owner);
  return fullName === name ? isolate(name) : `${isolate(fullName)} (${isolate(name)})`;
}
