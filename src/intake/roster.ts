import { LIMITS } from "../division/limits.js";
import type { Remark } from "../division/remark.js";
import { remark } from "../division/remark.js";
import { Fraction } from "../engine/fraction.js";
import { excerpt, fold, tidy, wordPattern } from "./characters.js";
import { openSource } from "./files/open.js";
import type { Row } from "./grid.js";
import { type Cell, cellAt, EMPTY, filledCells, isFilled } from "./grid.js";
import { orRefusal, refused } from "./problems.js";
import type { RosterReading, Source } from "./reading.js";
import { isTotalRow, layOut, type RosterLayout, type ShareColumn, shareIn } from "./roster/columns.js";
import { rosterRows } from "./roster/rows.js";
import { ANY_PART, parseShare, type WrittenShare } from "./share-forms.js";
import { totalShares } from "./shares.js";
import { nameProblems } from "./table/naming.js";
import { isStruck } from "./text/chat-lines.js";

export type { RosterReading } from "./reading.js";

type Usable = Exclude<RosterReading, { status: "refused" }>;

function shareProblem(row: number, name: string, cell: Cell): Remark[] {
  if (shareIn(cell)) return [];
  const args = { row, name: excerpt(name), text: excerpt(cell.text) };
  if (cell.fault === "date" || /^\d+-\p{L}{3}|^\p{L}{3}-\d/u.test(cell.text))
    return [remark("intake-roster-date", args)];
  return [remark(cell.text === "" ? "intake-roster-no-share" : "intake-roster-bad-share", args)];
}

/** Among bare percentages, 0.5 is half of one percent. */
function sharesIn(cells: readonly Cell[], inPercent: boolean): WrittenShare[] {
  const percentages = cells.some((cell) => shareIn(cell)?.bare);
  return cells.flatMap((cell) => {
    const number = cell.text.includes("%") ? cell.text : String(cell.stored ?? cell.text);
    const share = percentages && /^[\d.,]+$/.test(number) ? parseShare(`${number}%`) : undefined;
    return share ? { ...share, bare: !inPercent } : (shareIn(cell) ?? []);
  });
}

const isFootnote = (row: Row) => /^\*.* .* /.test(filledCells(row)[0]?.text ?? "") && filledCells(row).length === 1;

/** A share that stayed in a name was not read, and would leave the owners equal. */
const SHARE_IN_NAME = new RegExp(
  `%|[¼-¾⅐-⅞]|(?<!דירה )(?<![\\d/])\\d+ ?/ ?\\d+|\\d ?(?:אחוז|חלק|מתוך)|\\d:\\d|(?<![\\d.])0[.,]\\d|${wordPattern(`[וב]?(?:${ANY_PART}|אחוז|אחוזים|בשלמות|השאר|היתר|כפול|חלקים|חלק אחד|פי \\S+)`).source}`,
  "u",
);

/** Flats' numbers are neither repeated nor all round, as weights and percentages are. */
function endInWeights(names: readonly string[]): boolean {
  const numbers = names.map((name) => Number(/(?<!דירה|\d) (\d\d?)$/.exec(name)?.[1]));
  return (
    numbers.every((number) => number > 0) &&
    ((new Set(numbers).size < numbers.length && Math.max(...numbers) <= 6) ||
      numbers.every((number) => number % 5 === 0))
  );
}

function readOwners({ body, names }: RosterLayout, column: ShareColumn | undefined): RosterReading {
  const entries = body
    .filter((row) => !isTotalRow(row) && !isFootnote(row))
    .map((row) => ({
      row: row.number,
      hidden: row.hidden,
      name: tidy(names.map((index) => cellAt(row, index).text).join(" ")),
      cell: column?.cellOf(row) ?? EMPTY,
    }))
    // A total may have no label.
    .filter(({ name, cell }) => name !== "" || (isFilled(cell) && !shareIn(cell)?.value.equals(Fraction.ONE)));
  const { leastOwners: least, owners: most } = LIMITS;
  if (entries.length < least || entries.length > most) {
    return refused([remark("intake-roster-count", { count: entries.length, least, most })]);
  }
  const withShares = entries.some(({ cell }) => isFilled(cell));
  const isWeighted = !withShares && endInWeights(entries.map(({ name }) => name));
  const problems = entries.flatMap(({ row, name, cell, hidden }) => {
    if (isStruck(name)) return [remark("intake-roster-struck", { row, name: excerpt(name) })];
    if (hidden) return [remark("intake-roster-hidden", { row, name: excerpt(name) })];
    if (isWeighted || SHARE_IN_NAME.test(fold(name)))
      return [remark("intake-roster-share-in-name", { row, name: excerpt(name, 60) })];
    return withShares ? shareProblem(row, name, cell) : [];
  });
  problems.push(...nameProblems(entries));
  if (problems.length > 0) return refused(problems);
  if (!withShares) return { status: "read", owners: entries.map(({ name }) => ({ name })) };

  const cells = entries.map(({ cell }) => cell);
  const total = totalShares(sharesIn(cells, column?.inPercent === true));
  if (total.status === "refused") return refused([total.problem]);
  return { status: total.status, owners: entries.map(({ name }, at) => ({ name, share: total.shares[at] ?? "" })) };
}

function fractionsOf({ owners }: Usable): Fraction[] {
  return owners.map(({ share }) => Fraction.parse(share ?? "") ?? Fraction.ZERO);
}

/** A fraction and its rounded percentage often stand side by side. Columns that disagree are not ours to choose from. */
function reconcile(readings: readonly Usable[]): RosterReading | undefined {
  const finest = (reading: Usable) => Math.max(...fractionsOf(reading).map(({ denominator }) => Number(denominator)));
  const [simplest] = readings.toSorted((one, other) => finest(one) - finest(other));
  if (!simplest) return undefined;
  const exact = fractionsOf(simplest);
  const agrees = (reading: Usable) =>
    fractionsOf(reading).every((share, at) => Math.abs(share.minus(exact[at] ?? Fraction.ZERO).toNumber()) <= 0.001);
  return readings.every(agrees) ? simplest : refused([remark("intake-roster-columns")]);
}

/** Reads the owners, and their shares if they are given. `offer` means that the shares had to be made exact. */
export function readRoster({ source }: { source: Source }): Promise<RosterReading> {
  return orRefusal(async () => {
    const layout = layOut(rosterRows(await openSource(source)));
    const readings = layout.shares.map((column) => readOwners(layout, column));
    const withShares = readings
      .filter((reading) => reading.status !== "refused")
      .filter(({ owners }) => owners[0]?.share);
    return (
      reconcile(withShares) ?? readings.find(({ status }) => status === "refused") ?? readOwners(layout, undefined)
    );
  });
}
