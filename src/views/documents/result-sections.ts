import type { Charter } from "../../division/charter.js";
import { netTotal } from "../../division/charter.js";
import { type Figures, partOf } from "../../division/deciding/figures.js";
import type { PublicResult } from "../../division/deciding/result.js";
import { jointProperties } from "../../division/deciding/result.js";
import { at, sum } from "../../engine/lists.js";
import { percentOfFraction, percentText } from "../proportions.js";
import { verbatim, type Words } from "../words.js";
import { fractionText, keptIndexes, leftoverIndexes, lotText, ownerName, propertyName } from "./phrases.js";
import { type Cell, columnsOf, type Section, withoutEmptyColumns } from "./report.js";

type Settlement = Pick<Figures, "owners" | "transfers" | "setAside">;

/** Who gets what, who pays whom, and who holds the leftover. */
export function resultSections(words: Words, charter: Charter, settlement: Settlement): Section[] {
  return [
    assignmentSection(words, charter, settlement),
    transfersSection(words, charter, settlement.transfers),
    ...(leftoverIndexes(charter, settlement).length > 0 ? [leftoverSection(words, charter, settlement)] : []),
    sourcesSection(words, charter, settlement),
  ];
}

/** An amount under "to pay" or under "to receive", which spares the reader a minus sign. */
export function payOrReceive(amount: number): [Cell, Cell] {
  return [amount > 0 ? { money: amount } : "", amount < 0 ? { money: -amount } : ""];
}

function assignmentSection(words: Words, charter: Charter, { owners }: Settlement): Section {
  const moved = owners.reduce((total, { payment }) => total + Math.max(payment, 0), 0);
  return {
    title: words.text("doc-assignment"),
    table: withoutEmptyColumns({
      columns: columnsOf(words, {
        "doc-owner": "text",
        "doc-properties-received": "text",
        "doc-kept": "text",
        "doc-leftover-part": "figure",
        "doc-to-pay": "figure",
        "doc-to-receive": "figure",
      }),
      rows: owners.map(({ properties, leftoverPart, payment }, owner) => [
        ownerName(charter, owner),
        lotText(words, charter, properties),
        keptIndexes(charter, owner)
          .map((kept) => propertyName(words, charter, kept))
          .join(", "),
        leftoverPart === "0" ? "" : fractionText(leftoverPart).verbatim,
        ...payOrReceive(payment),
      ]),
      ...(moved > 0 && { total: [words.text("doc-total"), "", "", "", { money: moved }, { money: moved }] }),
    }),
  };
}

export function transfersSection(words: Words, charter: Charter, transfers: PublicResult["transfers"]): Section {
  const title = words.text("doc-transfers");
  if (transfers.length === 0) return { title, lead: [words.text("doc-no-transfers")] };
  return {
    title,
    table: {
      columns: columnsOf(words, { "doc-from": "text", "doc-to": "text", "doc-amount": "figure" }),
      rows: transfers.map(({ from, to, amount }) => [
        ownerName(charter, from),
        ownerName(charter, to),
        { money: amount },
      ]),
    },
  };
}

/** Tells what each owner takes from the estate from what passes through owners' pockets, since tax may turn on that. */
function sourcesSection(words: Words, charter: Charter, settlement: Settlement): Section {
  const joint = netTotal(jointProperties(charter, settlement));
  const rows = settlement.owners.map(({ properties, leftoverPart, payment }, owner): Cell[] => {
    const own = netTotal([...properties, ...keptIndexes(charter, owner)].map((index) => at(charter.properties, index)));
    return [
      ownerName(charter, owner),
      { money: own },
      joint > 0 ? { money: partOf(joint, leftoverPart) } : "",
      ...payOrReceive(payment),
    ];
  });
  const outside = sum(settlement.transfers.map(({ amount }) => amount));
  const columns = columnsOf(words, {
    "doc-owner": "text",
    "doc-within-own": "even",
    "doc-within-joint": "even",
    "doc-outside-paid": "even",
    "doc-outside-received": "even",
  });
  return {
    title: words.text("doc-sources"),
    lead: [
      outside > 0
        ? words.text("doc-sources-outside", { amount: words.money(outside) })
        : words.text("doc-sources-none"),
    ],
    table: withoutEmptyColumns({ columns, rows }),
    notes: [words.text("doc-sources-tax")],
  };
}

function leftoverSection(words: Words, charter: Charter, { owners, setAside }: Settlement): Section {
  const total = netTotal(jointProperties(charter, { setAside }));
  const leftover = verbatim(lotText(words, charter, leftoverIndexes(charter, { setAside })));
  const holders = owners.flatMap(({ leftoverPart: part }, owner): Cell[][] =>
    part === "0"
      ? []
      : [
          [
            ownerName(charter, owner),
            { code: part },
            { percent: percentOfFraction(part) },
            { money: partOf(total, part) },
          ],
        ],
  );
  return {
    title: words.text("doc-leftover-parts"),
    lead: [
      words.text(setAside?.length ? "doc-set-aside-about" : "doc-leftover-about", {
        leftover,
        amount: words.money(total),
      }),
    ],
    table: {
      columns: columnsOf(words, {
        "doc-owner": "text",
        "doc-exact-part": "figure",
        "doc-in-percent": "figure",
        "doc-appraised-value": "figure",
      }),
      rows: holders,
    },
  };
}

export function lotteryEnvyText(words: Words, { someoneEnvious, exact }: PublicResult["lottery"]): string {
  return words.text(exact ? "doc-lottery-envy-exact" : "doc-lottery-envy-sampled", {
    percent: percentText(someoneEnvious * 100),
  });
}
