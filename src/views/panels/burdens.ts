import type { Property } from "../../division/charter.js";
import { termsBlockers } from "../../division/setup/readiness.js";
import type { Division } from "../../division/state.js";
import { at } from "../../engine/lists.js";
import { propertyLine } from "../board.js";
import { BUTTONS, inRows } from "../buttons.js";
import { pageOf, pager } from "../paging.js";
import { short } from "../phrases.js";
import type { Screen } from "../screen.js";
import { screen } from "../screen.js";
import type { Words } from "../words.js";
import type { HoldingPanel, Panel } from "./frame.js";
import { CHOICES_PER_PAGE, choices, exits, goTo, ticked } from "./frame.js";

const listed = ({ properties }: Division) => [...properties.entries()].filter(([, { cash }]) => !cash);

function propertyChoices(
  words: Words,
  division: Division,
  panel: "debts" | "kept",
  page: number,
  isSet: (property: Property) => boolean,
) {
  const { appraisalNumber } = division;
  const items = listed(division).filter(([, { advance }]) => panel === "kept" || !advance);
  return choices(words, division, { panel, page }, items, ([index, property]) =>
    BUTTONS.toPropertyPanel.button(ticked(short(property.name, 24), isSet(property)), division, {
      panel,
      index,
      appraisalNumber,
      page: 0,
    }),
  );
}

export const debtsPanel: Panel = (words, division, page) =>
  screen(
    words,
    [
      words.html("debts-about"),
      division.properties
        .filter(({ debt }) => debt)
        .slice(0, 15)
        .map((property) => propertyLine(words, property)),
    ],
    [...propertyChoices(words, division, "debts", page, ({ debt }) => debt !== undefined), exits(words, division)],
  );

export function debtPanel(words: Words, division: Division, index: number): Screen {
  const { name, debt } = at(division.properties, index);
  const clear = BUTTONS.clearDebt.button(words.text("button-no-debt"), division, {
    index,
    appraisalNumber: division.appraisalNumber,
  });
  return screen(
    words,
    [words.html("debt-ask", { name })],
    [[debt !== undefined && clear], exits(words, division, "debts")],
  );
}

export const keptPanel: Panel = (words, division, page) => {
  const kept = division.properties.filter(({ keptBy }) => keptBy !== undefined);
  return screen(
    words,
    [
      words.html("kept-about"),
      kept.slice(0, 15).map((property) => propertyLine(words, property)),
      kept.length > 0 && words.html("kept-nothing-more"),
      termsBlockers(division).map((blocker) => words.remark(blocker)),
    ],
    [
      ...propertyChoices(words, division, "kept", page, ({ keptBy }) => keptBy !== undefined),
      [goTo(words.text("button-advance"), division, "advances")],
      exits(words, division),
    ],
  );
};

export function keeperPanel(words: Words, division: Division, index: number, wantedPage: number): Screen {
  const { holdings, appraisalNumber } = division;
  const { name, keptBy } = at(division.properties, index);
  const page = pageOf(holdings, wantedPage, CHOICES_PER_PAGE);
  const choice = (label: string, holdingId?: number) =>
    BUTTONS.keep.button(label, division, { index, appraisalNumber, holdingId });
  return screen(
    words,
    [words.html("keeper-ask", { name }), holdings.length === 0 && words.html("keeper-nobody")],
    [
      ...inRows(
        page.items.map((holding) => choice(ticked(short(holding.name, 24), holding.name === keptBy), holding.id)),
        2,
      ),
      pager(words, page, (label, to) =>
        BUTTONS.toPropertyPanel.button(label, division, { panel: "kept", index, appraisalNumber, page: to }),
      ),
      [keptBy !== undefined && choice(words.text("button-not-kept"))],
      exits(words, division, "kept"),
    ],
  );
}

export const advancesPanel: Panel = (words, division, page) =>
  screen(
    words,
    [words.html("advances-about"), division.holdings.length === 0 && words.html("keeper-nobody")],
    [
      ...choices(words, division, { panel: "advances", page }, division.holdings, ({ id, name }) =>
        BUTTONS.toHoldingPanel.button(short(name, 24), division, { panel: "advance", holdingId: id }),
      ),
      exits(words, division, "kept"),
    ],
  );

export const advancePanel: HoldingPanel = (words, division, { name }) =>
  screen(words, [words.html("advance-ask", { name })], [exits(words, division, "advances")]);
