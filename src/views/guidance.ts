import { languageSchema } from "../division/charter.js";
import { appraiserOf, mayAppraise } from "../division/guards.js";
import type { KeyTaking } from "../division/remark.js";
import { sharesOf } from "../division/setup/shares.js";
import { type Division, type Holding, hasEnded, holdingsOf } from "../division/state.js";
import type { ButtonKind } from "./button-data.js";
import { BUTTONS, commandButton, inRows, languageButton, styled } from "./buttons.js";
import { pageOf, pager } from "./paging.js";
import { fractionText, seatHeading, short, titleLine } from "./phrases.js";
import { type Screen, screen } from "./screen.js";
import { Words } from "./words.js";

export function greeting(words: Words): Screen {
  return screen(
    words,
    [words.html("greeting")],
    [[styled("primary", commandButton(words.text("button-start-division"), "start"))], [languageButton(words)]],
  );
}

/** For a person with no division to attend to. */
export function welcome(words: Words, botUsername: string): Screen {
  return screen(
    words,
    [words.html("welcome")],
    [
      [styled("primary", commandButton(words.text("button-practice"), "practice"))],
      [{ text: words.text("button-add-to-group"), url: `https://t.me/${botUsername}?startgroup=new` }],
      [commandButton(words.text("button-privacy"), "privacy"), languageButton(words)],
    ],
  );
}

export function languageChoice(words: Words): Screen {
  const choices = languageSchema.options.map((each) =>
    commandButton(new Words(each).text("language-name"), "language", each),
  );
  return screen(words, [words.html("language-ask")], [choices]);
}

/** What this person can do now, given the phase and his roles. */
export function help(
  words: Words,
  division: Division,
  asker: { accountId: number; isDm: boolean; lead?: KeyTaking },
): Screen {
  const { accountId, isDm, lead } = asker;
  const { phase, organiser } = division;
  const isOwner = holdingsOf(division, accountId).length > 0;
  const organises = organiser.id === accountId && !hasEnded(division);
  return screen(words, [
    lead && words.html(lead),
    [titleLine(words, division), words.html(`help-${phase.name}`)],
    phase.name === "setup" && !isOwner && words.html("help-join"),
    mayAppraise(division, accountId) && words.html("help-appraiser"),
    phase.name === "bidding" && isOwner && words.html(isDm ? "help-bidder" : "help-bidder-group"),
    organises && words.html(phase.name === "setup" ? "help-organiser-setup" : "help-organiser"),
    words.html(isDm ? "help-always-dm" : "help-always-group"),
  ]);
}

/** An owner's DM while the division is being set up. */
export function waitingRoom(words: Words, division: Division, holding: Holding): Screen {
  const share = fractionText(String(sharesOf(division.holdings)[division.holdings.indexOf(holding)]));
  const holdingId = holding.id;
  const button = (key: KeyTaking, kind: ButtonKind<{ holdingId: number }>) =>
    kind.button(words.text(key), division, { holdingId });
  const moneyLabel = words.text(holding.moneyOnly ? "button-want-property" : "button-money-only");
  const appraises = appraiserOf(division).id === holding.account?.id;
  return screen(
    words,
    [
      [seatHeading(words, division.title, holding.name), words.html("waiting-joined")],
      holding.share !== undefined && words.html("waiting-share", { share }),
      words.html(holding.moneyOnly ? "waiting-money-only" : "waiting-next"),
    ],
    [
      appraises &&
        division.properties.length === 0 && [
          styled("primary", BUTTONS.upload.button(words.text("button-upload"), division)),
        ],
      [commandButton(words.text("button-practice"), "practice")],
      [
        BUTTONS.moneyOnly.button(moneyLabel, division, { holdingId, wanted: !holding.moneyOnly }),
        button("button-rename", BUTTONS.rename),
      ],
      [button("button-act-for", BUTTONS.actFor)],
      [button("button-leave", BUTTONS.leave), languageButton(words)],
    ],
  );
}

export function lineChoice(words: Words, division: Division, lines: Holding[], wantedPage: number): Screen {
  const page = pageOf(lines, wantedPage, 20);
  return screen(
    words,
    [[titleLine(words, division), words.html("claim-ask")]],
    [
      ...inRows(
        page.items.map(({ id, name }) => BUTTONS.claimLine.button(short(name, 24), division, { holdingId: id })),
        2,
      ),
      pager(words, page, (label, to) => BUTTONS.linesPage.button(label, division, { page: to })),
    ],
  );
}

export function forgetQuestion(words: Words, division: Division, holding: Holding): Screen {
  return screen(
    words,
    [[seatHeading(words, division.title, holding.name), words.html("forget-ask")]],
    [
      [styled("danger", BUTTONS.forget.button(words.text("button-forget-yes"), division, { holdingId: holding.id }))],
      [commandButton(words.text("button-keep"), "cancel")],
    ],
  );
}

export function practiceEnded(words: Words): Screen {
  return screen(words, [words.html("practice-ended")], [[commandButton(words.text("button-continue"), "start")]]);
}

export function dmInvitation(words: Words, key: KeyTaking, url: string): Screen {
  return screen(words, [words.html(key)], [[{ text: words.text("button-open-dm"), url }]]);
}
