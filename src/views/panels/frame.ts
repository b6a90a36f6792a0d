import type { LeftoverAdvice } from "../../division/setup/leftover-advice.js";
import type { Division, Holding } from "../../division/state.js";
import type { PanelName } from "../buttons.js";
import { BUTTONS, inRows, styled } from "../buttons.js";
import { pageOf, pager } from "../paging.js";
import type { Button, Screen } from "../screen.js";
import type { Words } from "../words.js";

/** One face of the organiser's panel, a group message that is edited as he moves about in it. */
export type Panel = (
  words: Words,
  division: Division,
  page: number,
  extras: { advice?: LeftoverAdvice; offersLinks: boolean },
) => Screen;
export type HoldingPanel = (words: Words, division: Division, holding: Holding) => Screen;

export const CHOICES_PER_PAGE = 16;

export function goTo(label: string, division: Division, panel: PanelName, page = 0): Button {
  return BUTTONS.toPanel.button(label, division, { panel, page });
}

/** The last row of every panel. */
export function exits(words: Words, division: Division, back?: PanelName): Button[] {
  const done = styled("success", BUTTONS.closePanel.button(words.text("button-done"), division));
  return back ? [goTo(words.text("button-back"), division, back), done] : [done];
}

export function dismissal(words: Words, division: Division): Button {
  return BUTTONS.dismiss.button(words.text("button-close"), division);
}

export function ticked(label: string, isChosen: boolean): string {
  return isChosen ? `✅ ${label}` : label;
}

/** A page of buttons, one for each item. */
export function choices<T>(
  words: Words,
  division: Division,
  where: { panel: PanelName; page: number },
  items: readonly T[],
  button: (item: T) => Button,
): Button[][] {
  const page = pageOf(items, where.page, CHOICES_PER_PAGE);
  return [
    ...inRows(page.items.map(button), items.length > 6 ? 2 : 1),
    pager(words, page, (label, to) => goTo(label, division, where.panel, to)),
  ];
}
