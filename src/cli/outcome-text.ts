import type { Estate, Outcome, OwnerOutcome, Settled } from "../engine/index.js";
import { formatNumber, verbatim } from "../views/words.js";
import { type Column, textTable } from "./text-table.js";
import { say } from "./words.js";

/** An outcome as readable tables. */
export function outcomeText(estate: Estate, outcome: Outcome): string {
  const totals = say("solve-totals", {
    welfare: verbatim(formatNumber(outcome.welfare)),
    pot: verbatim(formatNumber(outcome.pot)),
  });
  if (outcome.status === "no-surplus") return `${say("solve-no-surplus")}\n${totals}`;
  if (outcome.status === "needs-tolerance") {
    return `${say("solve-needs-tolerance", { percent: verbatim(`${outcome.leastTolerancePercent}`) })}\n${totals}`;
  }
  return [
    `${say("solve-settled")}\n${totals}`,
    ownersTable(outcome.owners),
    transfersTable(outcome),
    outcome.rule ? pursesTable(outcome) : outcome.prices ? pricesTable(estate, outcome.prices) : roundsTable(outcome),
    envyTable(outcome.owners),
    envyVerdict(estate, outcome),
  ].join("\n\n");
}

export function ownerColumn(owners: readonly { name: string }[]): Column {
  return { title: say("solve-owner"), cells: owners.map((owner) => owner.name) };
}

export function lotColumn(owners: readonly { properties: readonly string[] }[]): Column {
  return { title: say("solve-properties"), cells: owners.map((owner) => owner.properties.join(", ") || "-") };
}

/** Who pays and who receives, with no minus sign to misread. */
export function paymentColumns(owners: readonly { payment: number }[]): Column[] {
  const side = (sign: number) => owners.map(({ payment }) => (sign * payment > 0 ? sign * payment : "-"));
  return [
    { title: say("solve-pays"), cells: side(1), alignRight: true },
    { title: say("solve-receives"), cells: side(-1), alignRight: true },
  ];
}

function ownersTable(owners: readonly OwnerOutcome[]): string {
  const parts = owners.map((owner) => owner.leftoverPart);
  return textTable(say("solve-owners-title"), ownerColumn(owners), [
    lotColumn(owners),
    ...(parts.some((part) => part !== "0") ? [{ title: say("solve-leftover-part"), cells: parts }] : []),
    ...paymentColumns(owners),
    { title: say("solve-entitlement"), cells: owners.map((owner) => owner.entitlement) },
    { title: say("solve-compensation"), cells: owners.map((owner) => owner.compensation) },
    { title: say("solve-pot-share"), cells: owners.map((owner) => owner.potShare) },
    { title: say("solve-net"), cells: owners.map((owner) => owner.net) },
  ]);
}

function transfersTable({ transfers }: Settled): string {
  if (transfers.length === 0) return say("solve-no-transfers");
  return textTable(
    say("solve-transfers-title"),
    { title: say("solve-from"), cells: transfers.map(({ from }) => from) },
    [
      { title: say("solve-to"), cells: transfers.map(({ to }) => to) },
      { title: say("solve-amount"), cells: transfers.map(({ amount }) => amount) },
    ],
  );
}

function pricesTable({ properties }: Estate, prices: readonly number[]): string {
  const offered = properties.filter(({ leftover, keptBy }) => !leftover && !keptBy);
  return textTable(
    say("solve-prices-title"),
    { title: say("solve-property"), cells: offered.map(({ name }) => name) },
    [
      { title: say("solve-appraisal"), cells: offered.map(({ appraisal, debt }) => appraisal - (debt ?? 0)) },
      { title: say("solve-price"), cells: prices },
    ],
  );
}

function pursesTable({ owners, setAside = [] }: Settled): string {
  const bidders = owners.filter(({ purse }) => purse !== undefined);
  const table = textTable(say("solve-purse-title"), ownerColumn(bidders), [
    { title: say("solve-purse"), cells: bidders.map(({ purse = 0 }) => purse) },
    { title: say("solve-price"), cells: bidders.map(({ price = 0 }) => price) },
  ]);
  return setAside.length > 0 ? `${table}\n\n${say("solve-set-aside", { names: setAside.join(", ") })}` : table;
}

function roundsTable({ rounds = [], owners }: Settled): string {
  if (rounds.length === 0) return say("solve-no-rounds");
  const columns = rounds.map((cells, index) => ({ title: say("solve-round", { round: index + 1 }), cells }));
  return textTable(say("solve-rounds-title"), ownerColumn(owners), columns);
}

function envyTable(owners: readonly OwnerOutcome[]): string {
  const bidders = owners.filter((owner) => owner.envyRow.length > 0);
  const columns = owners.map((seen, index) => ({
    title: seen.name,
    alignRight: true,
    cells: bidders.map((viewer) => {
      const value = viewer.envyRow[index] ?? 0;
      if (viewer === seen) return `${formatNumber(value)}*`;
      return `${formatNumber(value)}${value > viewer.net ? "!" : " "}`;
    }),
  }));
  return textTable(say("solve-envy-title"), ownerColumn(bidders), columns);
}

function envyVerdict({ tolerancePercent = 0 }: Estate, { owners, prices, rule }: Settled): string {
  if (rule) return say("solve-envy-purse");
  if (owners.every(({ envyRow, net }) => envyRow.every((value) => value <= net))) return say("solve-no-envy");
  return prices ? say("solve-envy-price") : say("solve-envy-tolerated", { percent: verbatim(`${tolerancePercent}`) });
}
