import type { PublicView } from "../../division/deciding/result.js";
import { at } from "../../engine/lists.js";
import { isolate, verbatim, type Words } from "../words.js";
import { dateOf, fractionText, keptIndexes, leftoverIndexes, lotText, ownerName } from "./phrases.js";

const MOST_ROWS = 12;
/** Past the most rows a picture cannot list everyone, so it stays short and points to the report. */
const ROWS_WHEN_CUT = 8;
const MOST_PROPERTY_NAMES = 3;
const LOT_CHARACTERS = 40;
const DIRECTIONS = { pays: "doc-to-pay", receives: "doc-to-receive", even: "doc-no-payment" } as const;

/** The content of card.typ: who gets what, and who pays or receives. */
export function resultCard({ charter, result }: PublicView, words: Words) {
  const shown = result.owners.length > MOST_ROWS ? result.owners.slice(0, ROWS_WHEN_CUT) : result.owners;
  const hidden = result.owners.length - shown.length;
  const leftover = verbatim(lotText(words, charter, leftoverIndexes(charter, result), 2));
  const moved = result.transfers.reduce((total, { amount }) => total + amount, 0);
  const date = dateOf(words, result.decidedAtMs).verbatim;
  const namesThatFit = (lot: readonly number[]) => {
    const lengths = lot.slice(0, MOST_PROPERTY_NAMES).map((property) => at(charter.properties, property).name.length);
    return Math.max(1, Math.min(MOST_PROPERTY_NAMES, Math.floor(LOT_CHARACTERS / Math.max(...lengths))));
  };

  const rows = shown.map(({ properties, payment, leftoverPart, silent }, owner) => {
    const lines = [];
    const kept = keptIndexes(charter, owner);
    if (kept.length > 0) lines.push(words.text("doc-card-kept", { lot: verbatim(lotText(words, charter, kept, 1)) }));
    const holdsLeftover = leftoverPart !== "0";
    if (properties.length > 0) lines.push(lotText(words, charter, properties, namesThatFit(properties)));
    else if (!holdsLeftover && kept.length === 0) {
      lines.push(words.text(at(charter.owners, owner).moneyOnly ? "doc-money-only" : "doc-no-property"));
    }
    if (holdsLeftover) lines.push(words.text("doc-card-leftover", { part: fractionText(leftoverPart) }));
    const tone = payment === 0 ? "even" : payment > 0 ? "pays" : "receives";
    return {
      name: `${ownerName(charter, owner)}${silent ? " *" : ""}`,
      lines,
      tone,
      direction: words.text(DIRECTIONS[tone]),
      amount: payment === 0 ? "" : words.money(Math.abs(payment)).verbatim,
    };
  });

  const notes = [
    hidden > 0 && words.text("doc-card-more", { more: hidden }),
    leftoverIndexes(charter, result).length > 0 && words.text("doc-card-leftover-is", { leftover }),
    shown.some(({ silent }) => silent) && words.text("doc-card-silent"),
    moved > 0 ? words.text("doc-card-moved", { amount: words.money(moved) }) : words.text("doc-no-transfers"),
  ];
  return {
    language: words.language,
    rightToLeft: words.isRightToLeft,
    title: words.text("doc-card-title"),
    subtitle: charter.title ? `${isolate(charter.title)} · ${date.replaceAll(" ", "\u00a0")}` : date,
    rows,
    notes: notes.filter((note) => note !== false),
  };
}
