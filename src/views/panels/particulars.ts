import type { Particulars } from "../../division/charter.js";
import { PARTICULARS } from "../../division/charter.js";
import type { Division } from "../../division/state.js";
import { BUTTONS } from "../buttons.js";
import { short } from "../phrases.js";
import type { Screen } from "../screen.js";
import { screen } from "../screen.js";
import type { Words } from "../words.js";
import type { HoldingPanel, Panel } from "./frame.js";
import { choices, exits, goTo, ticked } from "./frame.js";

export const particularsPanel: Panel = (words, division, page) => {
  const { particulars = {}, holdings } = division;
  const stated = [
    ...PARTICULARS.map(
      (field) =>
        particulars[field] &&
        words.html("particular-line", { label: words.text(`particular-${field}`), value: particulars[field] }),
    ),
    ...holdings
      .filter(({ fullName }) => fullName)
      .slice(0, 15)
      .map(({ name, fullName = "" }) => words.html("particular-line", { label: short(name), value: short(fullName) })),
  ];
  return screen(
    words,
    [words.html("particulars-about"), stated],
    [
      PARTICULARS.map((field) =>
        goTo(ticked(words.text(`particular-${field}`), field in particulars), division, `particular-${field}`),
      ),
      ...choices(words, division, { panel: "particulars", page }, holdings, ({ id, name, fullName }) =>
        BUTTONS.toHoldingPanel.button(ticked(short(name, 24), fullName !== undefined), division, {
          panel: "fullname",
          holdingId: id,
        }),
      ),
      exits(words, division, "terms"),
    ],
  );
};

function askPanel(words: Words, division: Division, label: string): Screen {
  return screen(words, [words.html("particular-ask", { label })], [exits(words, division, "particulars")]);
}

export function particularPanel(field: keyof Particulars): Panel {
  return (words, division) => askPanel(words, division, words.text(`particular-${field}`));
}

export const fullNamePanel: HoldingPanel = (words, division, { name }) =>
  askPanel(words, division, words.text("particular-full-name", { name }));
