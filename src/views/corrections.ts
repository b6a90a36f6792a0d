import type { KeyTaking } from "../division/remark.js";
import type { AppraisedProperty } from "../division/setup/terms.js";
import { propertyLine } from "./board.js";
import { BUTTONS, inRows } from "./buttons.js";
import { pageOf, pager } from "./paging.js";
import { short } from "./phrases.js";
import type { Button, Screen } from "./screen.js";
import { screen } from "./screen.js";
import type { UploadStep } from "./upload.js";
import type { Words } from "./words.js";

const ROWS_PER_PAGE = 16;

function back(words: Words, { division, token }: UploadStep): Button {
  return BUTTONS.previewPage.button(words.text("button-back"), division, { token, page: 0 });
}

export function rowChoice(
  words: Words,
  step: UploadStep,
  rows: readonly { name: string }[],
  wantedPage: number,
): Screen {
  const { division, token } = step;
  const page = pageOf([...rows.entries()], wantedPage, ROWS_PER_PAGE);
  const buttons = page.items.map(([index, { name }]) =>
    BUTTONS.correctRow.button(short(name, 24), division, { token, index, what: "show" }),
  );
  return screen(
    words,
    [words.html("correct-which")],
    [
      ...inRows(buttons, 2),
      pager(words, page, (label, to) => BUTTONS.chooseRow.button(label, division, { token, page: to })),
      [back(words, step)],
    ],
  );
}

export function rowScreen(
  words: Words,
  step: UploadStep,
  row: AppraisedProperty,
  index: number,
  what: "show" | "value" | "name",
): Screen {
  const offer = (key: KeyTaking, to: "value" | "name" | "drop") =>
    BUTTONS.correctRow.button(words.text(key), step.division, { token: step.token, index, what: to });
  return screen(
    words,
    [propertyLine(words, row), what !== "show" && words.html(`correct-ask-${what}`)],
    [
      what === "show" && [
        offer("button-correct-value", "value"),
        offer("button-correct-name", "name"),
        offer("button-drop-row", "drop"),
      ],
      [back(words, step)],
    ],
  );
}

export function addRequest(words: Words, step: UploadStep, hasPreview: boolean): Screen {
  return screen(words, [words.html("correct-ask-add")], [hasPreview && [back(words, step)]]);
}
