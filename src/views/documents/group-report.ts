import type { Charter } from "../../division/charter.js";
import { PARTICULARS } from "../../division/charter.js";
import type { PublicView } from "../../division/deciding/result.js";
import type { KeyTaking } from "../../division/remark.js";
import { at } from "../../engine/lists.js";
import { countVoters } from "../agents.js";
import { percentText } from "../proportions.js";
import { isolate, leftToRight, type Words } from "../words.js";
import { engineTerms, methodSection, ownersSection, propertiesSection } from "./charter-sections.js";
import { dateOf, formalName, fractionText, keptIndexes, lotText, ownerName, paymentText } from "./phrases.js";
import type { Cell } from "./report.js";
import { columnsOf, type Report, type Section } from "./report.js";
import { lotteryEnvyText, resultSections } from "./result-sections.js";

const FOOTER_FINGERPRINT_CHARACTERS = 16;

/** The group's copy. It is made from the public view alone, so it cannot hold a bid. */
export function groupReport(view: PublicView, words: Words): Report {
  const { charter, fingerprint, result } = view;
  const method = methodSection(words, result);
  return {
    title: words.text("doc-group-title"),
    subtitles: subtitlesOf(view, words),
    footer: words.text("doc-group-footer", {
      fingerprint: leftToRight(fingerprint.slice(0, FOOTER_FINGERPRINT_CHARACTERS)),
    }),
    sections: [
      ...particularsSection(words, charter),
      ...resultSections(words, charter, result),
      propertiesSection(words, charter, result.prices),
      ownersSection(words, charter, result.owners),
      termsSection(view, words),
      { ...method, lead: [...(method.lead ?? []), lotteryEnvyText(words, result.lottery)] },
      receiptsSection(view, words),
      {
        title: words.text("doc-signatures"),
        lead: [words.text("doc-legal"), words.text("doc-signatures-about")],
        signatures: {
          signers: charter.owners.map((_, owner) => ({
            name: formalName(charter, owner),
            terms: signedTerms(view, words, owner),
          })),
          captions: (["doc-signature", "doc-identity", "doc-date"] as const).map((key) => words.text(key)),
        },
      },
    ],
  };
}

export function subtitlesOf({ charter, result }: PublicView, words: Words): string[] {
  const decided = words.text("doc-decided-on", { date: dateOf(words, result.decidedAtMs) });
  return charter.title ? [isolate(charter.title), decided] : [decided];
}

function particularsSection(words: Words, { particulars = {} }: Charter): Section[] {
  const facts = PARTICULARS.flatMap((field): [string, Cell][] => {
    const value = particulars[field];
    return value === undefined ? [] : [[words.text(`particular-${field}`), isolate(value)]];
  });
  return facts.length > 0 ? [{ title: words.text("doc-particulars"), facts }] : [];
}

function signedTerms({ charter, result }: PublicView, words: Words, owner: number): string {
  const { properties, leftoverPart, payment } = at(result.owners, owner);
  const part = leftoverPart !== "0" && words.text("doc-card-leftover", { part: fractionText(leftoverPart) });
  return [
    lotText(words, charter, [...keptIndexes(charter, owner), ...properties], 4),
    part,
    paymentText(words, payment),
  ]
    .filter(Boolean)
    .join(" · ");
}

function termsSection({ charter, result }: PublicView, words: Words): Section {
  const { terms } = charter;
  const facts = engineTerms(words, charter);
  const add = (label: KeyTaking, value: string) => facts.push([words.text(label), value]);
  if (terms.rule === "share") {
    add("doc-fallback", words.text(terms.fallback === "price" ? "doc-fallback-price" : "doc-fallback-vote"));
  }
  add("doc-silence", words.text(terms.silentAccepts ? "doc-silence-accepts" : "doc-silence-waits"));
  if (result.setAside) {
    add("doc-decided-by", words.text("doc-decided-by-purse"));
  } else if (result.rule !== terms.rule) {
    add("doc-decided-by", words.text(terms.fallback === "price" ? "doc-moved-by-fallback" : "doc-moved-by-vote"));
  } else if (result.rule === "share" && result.tolerancePercent !== terms.tolerancePercent) {
    add("doc-decided-by", words.text("doc-tolerance-voted", { tolerance: percentText(result.tolerancePercent) }));
  }
  const voters = countVoters(result);
  if (voters > 0) add("doc-vote", words.text("doc-vote-cast", { owners: charter.owners.length, voters }));
  if (result.attempt > 1) add("doc-attempt", words.text("doc-attempt-number", { attempt: result.attempt }));
  return { title: words.text("doc-terms"), facts };
}

function receiptsSection({ charter, fingerprint, result }: PublicView, words: Words): Section {
  return {
    title: words.text("doc-receipts"),
    lead: [words.text("doc-receipts-about")],
    facts: [[words.text("doc-fingerprint"), { code: fingerprint }]],
    table: {
      columns: columnsOf(words, { "doc-owner": "text", "doc-receipt": "short" }),
      rows: result.owners.map(({ receipt }, owner) => [ownerName(charter, owner), { code: receipt }]),
    },
  };
}
