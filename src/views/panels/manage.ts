import { uncontested } from "../../division/acting/claims.js";
import { HANDOVER_HOURS } from "../../division/acting/handovers.js";
import { requireHolding } from "../../division/guards.js";
import type { KeyTaking } from "../../division/remark.js";
import { type Claim, type Division, engineHasRun, knownAccounts } from "../../division/state.js";
import type { PanelName } from "../buttons.js";
import { BUTTONS, inRows, styled } from "../buttons.js";
import { pageOf, pager } from "../paging.js";
import { deadlineLine, short } from "../phrases.js";
import { type Screen, screen } from "../screen.js";
import type { Words } from "../words.js";
import { choices, dismissal, exits, goTo, type Panel } from "./frame.js";

const CLAIMS_PER_PAGE = 10;
const DEADLINE_DAYS = [1, 2, 3, 7, 14, 30];

export const managePanel: Panel = (words, division, _page, { offersLinks }) => {
  const to = (key: KeyTaking, panel: PanelName) => goTo(words.text(key), division, panel);
  const inSetup = division.phase.name === "setup";
  const beforeEngine = !engineHasRun(division);
  const { claims } = division;
  return screen(
    words,
    [words.html("manage-intro")],
    [
      claims.length > 0 && [goTo(words.text("button-claims", { count: claims.length }), division, "claims")],
      [inSetup && to("button-appoint", "appoint"), to("button-hand-over", "hand")],
      inSetup && [to("button-remove", "remove"), BUTTONS.uploadRoster.button(words.text("button-roster"), division)],
      division.phase.name !== "computing" && [to("button-move", "move")],
      offersLinks && division.phase.name !== "computing" && [to("button-links", "link")],
      beforeEngine && !inSetup && [to("button-return", "return")],
      [to("button-deadline", "deadline"), to("button-cancel-division", "cancel")],
      exits(words, division),
    ],
  );
};

/** What anybody but the organiser gets for asking to manage. */
export function takeOverOffer(words: Words, division: Division): Screen {
  return screen(
    words,
    [words.html("manage-not-yours", { name: division.organiser.name, hours: HANDOVER_HOURS })],
    [
      [BUTTONS.takeOver.button(words.text("button-take-over"), division)],
      [BUTTONS.askToOrganise.button(words.text("button-ask-organise"), division)],
      [dismissal(words, division)],
    ],
  );
}

function accountPanel(panel: "appoint" | "hand"): Panel {
  return (words, division, page) =>
    screen(
      words,
      [words.html(panel === "appoint" ? "appoint-ask" : "hand-ask")],
      [
        ...choices(
          words,
          division,
          { panel, page },
          knownAccounts(division).filter(({ id }) => panel === "appoint" || id !== division.organiser.id),
          ({ id, name }) =>
            BUTTONS[panel === "appoint" ? "appoint" : "passOrganising"].button(short(name, 24), division, {
              accountId: id,
            }),
        ),
        exits(words, division, "manage"),
      ],
    );
}

export const appointPanel = accountPanel("appoint");
export const handOverPanel = accountPanel("hand");

function holdingPanel(panel: "remove" | "move"): Panel {
  return (words, division, page) =>
    screen(
      words,
      [words.html(panel === "remove" ? "remove-ask" : "move-ask")],
      [
        ...choices(words, division, { panel, page }, division.holdings, ({ id, name }) =>
          panel === "remove"
            ? BUTTONS.remove.button(short(name, 24), division, { holdingId: id })
            : BUTTONS.moveTargets.button(short(name, 24), division, { holdingId: id, page: 0 }),
        ),
        exits(words, division, "manage"),
      ],
    );
}

export const removePanel = holdingPanel("remove");
export const movePanel = holdingPanel("move");

export function moveTargetPanel(
  words: Words,
  division: Division,
  holdingId: number,
  wantedPage: number,
  offersLinks: boolean,
): Screen {
  const { name, account } = requireHolding(division, holdingId);
  const isAtOnce = division.phase.name === "setup" || account?.id === division.organiser.id;
  const rule = isAtOnce ? "at-once" : account ? "holder" : "free";
  const page = pageOf(
    knownAccounts(division).filter(({ id }) => id !== account?.id),
    wantedPage,
    16,
  );
  return screen(
    words,
    [[words.html("move-target-ask", { name }), words.html(`move-rule-${rule}`, { hours: HANDOVER_HOURS })]],
    [
      account && [BUTTONS.move.button(words.text("button-move-new"), division, { holdingId, accountId: undefined })],
      offersLinks && [BUTTONS.giveLink.button(words.text("button-new-link"), division, { holdingId })],
      ...inRows(
        page.items.map((target) =>
          BUTTONS.move.button(short(target.name, 24), division, { holdingId, accountId: target.id }),
        ),
        2,
      ),
      pager(words, page, (label, to) => BUTTONS.moveTargets.button(label, division, { holdingId, page: to })),
      exits(words, division, "move"),
    ],
  );
}

function claimLine(words: Words, division: Division, { account, holdingId }: Claim): string {
  if (holdingId === undefined) return words.html("claim-appraiser", { account: short(account.name) });
  return words.html("claim-line", {
    account: short(account.name),
    name: short(requireHolding(division, holdingId).name),
  });
}

export const claimsPanel: Panel = (words, division, wantedPage) => {
  const page = pageOf(division.claims, wantedPage, CLAIMS_PER_PAGE);
  const clear = uncontested(division).filter((claim) => page.items.includes(claim));
  const [first, last] = [clear[0], clear.at(-1)];
  const approveAll = words.text("button-approve-all", { count: clear.length });
  return screen(
    words,
    [
      words.html(page.items.length > 0 ? "claims-intro" : "claims-none"),
      page.items.map((claim, index) => `${index + 1}. ${claimLine(words, division, claim)}`),
    ],
    [
      first &&
        last &&
        first !== last && [
          styled("primary", BUTTONS.approveAll.button(approveAll, division, { firstId: first.id, lastId: last.id })),
        ],
      ...page.items.map(({ id, account }, index) => [
        BUTTONS.approve.button(
          words.text("button-approve", { number: index + 1, name: short(account.name, 12) }),
          division,
          { claimId: id },
        ),
        BUTTONS.reject.button(words.text("button-reject", { number: index + 1 }), division, { claimId: id }),
      ]),
      pager(words, page, (label, to) => goTo(label, division, "claims", to)),
      exits(words, division),
    ],
  );
};

export const returnPanel: Panel = (words, division) =>
  screen(
    words,
    [words.html("return-ask")],
    [
      [
        styled(
          "danger",
          BUTTONS.returnToSetup.button(words.text("button-return-yes"), division, { opening: division.opening }),
        ),
      ],
      [BUTTONS.closePanel.button(words.text("button-keep"), division)],
    ],
  );

export const cancelPanel: Panel = (words, division) =>
  screen(
    words,
    [words.html("cancel-ask", { title: division.title })],
    [
      [styled("danger", BUTTONS.cancel.button(words.text("button-cancel-yes"), division))],
      [BUTTONS.closePanel.button(words.text("button-keep"), division)],
    ],
  );

export const deadlinePanel: Panel = (words, division) =>
  screen(
    words,
    [
      words.html(division.terms.silentAccepts ? "deadline-ask-silent" : "deadline-ask"),
      deadlineLine(words, division),
      words.html("deadline-other"),
    ],
    [
      ...inRows(
        DEADLINE_DAYS.map((days) =>
          BUTTONS.deadline.button(words.text("button-in-days", { days }), division, { days }),
        ),
        2,
      ),
      division.deadline && [BUTTONS.deadline.button(words.text("button-no-deadline"), division, { days: undefined })],
      exits(words, division),
    ],
  );
