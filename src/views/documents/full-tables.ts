import { type Charter, offered } from "../../division/charter.js";
import type { KeyTaking } from "../../division/remark.js";
import { at, sum } from "../../engine/lists.js";
import { percentOf } from "../comparison.js";
import { isolate, type Words } from "../words.js";
import { ownerName } from "./phrases.js";
import { type Cell, type Column, columnsOf, type Section } from "./report.js";

type Matrix = readonly (readonly number[])[];

/** The tables of the full report that grow with the square of the group. */
export class FullTables {
  /** A table of more than `mostCells` gives way to a summary with one line for each of its rows. */
  constructor(
    private readonly words: Words,
    private readonly charter: Charter,
    private readonly mostCells: number,
  ) {}

  bids(bids: Matrix): Section {
    const { words, charter } = this;
    const title = words.text("doc-full-bids");
    const bidders = bids.flatMap((row, owner) => (row.length > 0 ? [{ row, name: ownerName(charter, owner) }] : []));
    const properties = offered(charter.properties);
    const bidsOn = (index: number) => bidders.map(({ row }) => at(row, index));
    if (bidders.length * properties.length <= this.mostCells) {
      const appraisals = properties.map(({ appraisal }) => appraisal);
      const table = {
        columns: this.wideColumns("doc-property", [words.text("doc-appraisal"), ...bidders.map(({ name }) => name)]),
        rows: properties.map(({ name, appraisal }, index) => [isolate(name), appraisal, ...bidsOn(index)]),
        total: [words.text("doc-total"), sum(appraisals), ...bidders.map(({ row }) => sum(row))],
      };
      return { title, wide: true, table };
    }
    const rows = properties.map(({ name, appraisal }, index) => {
      const column = bidsOn(index);
      const highest = Math.max(...column);
      return [isolate(name), appraisal, Math.min(...column), highest, at(bidders, column.indexOf(highest)).name];
    });
    return this.abridged(title, rows, {
      "doc-property": "text",
      "doc-appraisal": "figure",
      "doc-full-lowest-bid": "figure",
      "doc-full-highest-bid": "figure",
      "doc-full-highest-bidder": "text",
    });
  }

  /** An envy table in money and in percent. A money-only owner has a column in it, but no row. */
  envy(table: Matrix, titleKey: KeyTaking, percentTitleKey: KeyTaking): Section[] {
    const { words, charter } = this;
    const viewers = table.flatMap((row, owner) => (row.length > 0 ? [{ row, owner, own: at(row, owner) }] : []));
    const percentCell = (value: number, own: number): Cell => {
      const percent = percentOf(value, own);
      return percent === undefined ? "" : { percent };
    };
    if (viewers.length * table.length > this.mostCells) {
      const rows = viewers.map(({ row, owner, own }) => {
        const best = Math.max(...row.filter((_, other) => other !== owner));
        const closest = row.findIndex((value, other) => other !== owner && value === best);
        return [ownerName(charter, owner), own, ownerName(charter, closest), best, percentCell(best, own)];
      });
      return [
        this.abridged(words.text(titleKey), rows, {
          "doc-full-viewer": "text",
          "doc-full-own": "figure",
          "doc-full-closest": "text",
          "doc-full-closest-value": "figure",
          "doc-in-percent": "figure",
        }),
      ];
    }
    const columns = this.wideColumns(
      "doc-full-viewer",
      charter.owners.map(({ name }) => isolate(name)),
    );
    const section = (key: KeyTaking, cellOf: (value: number, own: number, isOwn: boolean) => Cell): Section => ({
      title: words.text(key),
      wide: true,
      table: {
        columns,
        rows: viewers.map(({ row, owner, own }) => [
          ownerName(charter, owner),
          ...row.map((value, other) => cellOf(value, own, other === owner)),
        ]),
      },
    });
    return [
      {
        ...section(titleKey, (value, _, isOwn) => (isOwn ? { strong: value } : value)),
        lead: [words.text("doc-full-envy-about")],
      },
      section(percentTitleKey, percentCell),
    ];
  }

  rounds(rounds: Matrix): Section {
    const { words, charter } = this;
    const title = words.text("doc-full-rounds");
    if (rounds.length === 0) return { title, lead: [words.text("doc-full-no-rounds")] };
    const totals = rounds.map((paid) => paid.reduce((total, amount) => total + amount, 0));
    if (rounds.length * charter.owners.length > this.mostCells) {
      const rows = rounds.map((paid, round) => [
        round + 1,
        paid.filter((amount) => amount > 0).length,
        Math.max(...paid),
        at(totals, round),
      ]);
      return this.abridged(title, rows, {
        "doc-full-round": "text",
        "doc-full-round-owners": "figure",
        "doc-full-round-greatest": "figure",
        "doc-total": "figure",
      });
    }
    const headings = rounds.map((_, round) => words.text("doc-full-round-number", { round: round + 1 }));
    const table = {
      columns: this.wideColumns("doc-owner", headings),
      rows: charter.owners.map((_, owner) => [ownerName(charter, owner), ...rounds.map((paid) => at(paid, owner))]),
      total: [words.text("doc-total"), ...totals],
    };
    return { title, wide: true, table };
  }

  private wideColumns(firstKey: KeyTaking, headings: string[]): Column[] {
    return [
      { heading: this.words.text(firstKey), kind: "text" },
      ...headings.map((heading): Column => ({ heading, kind: "even" })),
    ];
  }

  private abridged(title: string, rows: Cell[][], kinds: Record<string, Column["kind"]>): Section {
    const { words } = this;
    return { title, lead: [words.text("doc-full-abridged")], table: { columns: columnsOf(words, kinds), rows } };
  }
}
