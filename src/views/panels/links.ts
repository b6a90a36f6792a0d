import { BUTTONS } from "../buttons.js";
import { short } from "../phrases.js";
import { screen } from "../screen.js";
import type { Panel } from "./frame.js";
import { choices, exits } from "./frame.js";

/** A line that somebody already acts for leads to the screen that explains a move. */
export const linkPanel: Panel = (words, division, page) =>
  screen(
    words,
    [words.html("link-about"), words.html(division.phase.name === "setup" ? "link-ask-setup" : "link-ask")],
    [
      ...choices(words, division, { panel: "link", page }, division.holdings, ({ id, name, account }) =>
        account
          ? BUTTONS.moveTargets.button(short(name, 24), division, { holdingId: id, page: 0 })
          : BUTTONS.giveLink.button(short(name, 24), division, { holdingId: id }),
      ),
      exits(words, division),
    ],
  );
