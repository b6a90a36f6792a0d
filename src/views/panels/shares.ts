import { shareBlockers } from "../../division/setup/readiness.js";
import { sharesOf } from "../../division/setup/shares.js";
import { BUTTONS, inRows } from "../buttons.js";
import { fractionText, short } from "../phrases.js";
import { screen } from "../screen.js";
import type { HoldingPanel } from "./frame.js";
import { choices, exits, type Panel, ticked } from "./frame.js";

const COMMON_SHARES = ["1/2", "1/3", "1/4", "1/5", "1/6", "1/8", "1/10", "1/12", "2/3", "3/4", "2/5", "3/8"];

export const sharesPanel: Panel = (words, division, page) => {
  const { holdings } = division;
  const shares = sharesOf(holdings);
  return screen(
    words,
    [
      words.html(holdings.length > 0 ? "shares-intro" : "shares-nobody"),
      shareBlockers(division).map((blocker) => words.remark(blocker)),
    ],
    [
      ...choices(words, division, { panel: "shares", page }, [...holdings.entries()], ([index, { id, name }]) => {
        const label = words.text("button-owner-share", {
          name: short(name, 18),
          share: fractionText(`${shares[index]}`),
        });
        return BUTTONS.toHoldingPanel.button(label, division, { panel: "share", holdingId: id });
      }),
      holdings.some(({ share }) => share) && [BUTTONS.equalShares.button(words.text("button-equal-shares"), division)],
      exits(words, division),
    ],
  );
};

export const sharePanel: HoldingPanel = (words, division, { id: holdingId, name, share }) => {
  const offer = (label: string, value?: string) =>
    BUTTONS.share.button(ticked(label, share === value), division, { holdingId, share: value });
  return screen(
    words,
    [words.html("share-ask", { name }), words.html("share-other")],
    [
      ...inRows(
        COMMON_SHARES.map((value) => offer(value, value)),
        4,
      ),
      [offer(words.text("button-share-rest"))],
      exits(words, division, "shares"),
    ],
  );
};
