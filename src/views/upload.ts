import { totalAppraisal } from "../division/charter.js";
import type { KeyTaking, Remark } from "../division/remark.js";
import type { AppraisedProperty } from "../division/setup/terms.js";
import type { Division } from "../division/state.js";
import { propertyLine } from "./board.js";
import { BUTTONS, styled } from "./buttons.js";
import { packLines, pageOf, pager } from "./paging.js";
import { fractionText, short, titleLine } from "./phrases.js";
import { type Screen, screen } from "./screen.js";
import { verbatim, type Words } from "./words.js";

const LINES_PER_PAGE = 25;

/** Ties a screen's buttons to one step of one upload. */
export interface UploadStep {
  division: Division;
  token: number;
}

function discard(words: Words, { division, token }: UploadStep) {
  return BUTTONS.discard.button(words.text("button-discard"), division, { token });
}

export function uploadQuestion(words: Words, step: UploadStep, question: Remark, labels: Remark[]): Screen {
  const answer = (label: Remark, index: number) => [
    BUTTONS.uploadAnswer.button(words.remarkText(label), step.division, { token: step.token, choice: index }),
  ];
  return screen(words, [words.remark(question)], [...labels.map(answer), [discard(words, step)]]);
}

export function problemsScreen(words: Words, problems: Remark[], headingKey: KeyTaking): Screen {
  const [shown = []] = packLines(problems.map((problem) => words.remark(problem)));
  return screen(words, [words.html(headingKey), shown]);
}

function preview(
  words: Words,
  step: UploadStep,
  lines: string[],
  wantedPage: number,
  closing: string[],
  caution?: KeyTaking,
): Screen {
  const { division, token } = step;
  const page = pageOf(lines, wantedPage, LINES_PER_PAGE);
  return screen(
    words,
    [
      [titleLine(words, division), words.html("preview-heading", { count: lines.length })],
      page.items,
      closing,
      caution && words.html(caution),
    ],
    [
      pager(words, page, (label, to) => BUTTONS.previewPage.button(label, division, { token, page: to })),
      [styled("success", BUTTONS.publish.button(words.text("button-publish"), division, { token }))],
      [discard(words, step)],
    ],
  );
}

export function appraisalPreview(
  words: Words,
  step: UploadStep,
  { properties, notes }: { properties: AppraisedProperty[]; notes: Remark[] },
  page: number,
  caution?: KeyTaking,
): Screen {
  const total = words.html("board-total", { amount: words.money(totalAppraisal(properties)) });
  const lines = properties.map((property) => propertyLine(words, property));
  return preview(words, step, lines, page, [total, ...notes.map((note) => `<i>${words.remark(note)}</i>`)], caution);
}

export function ownersPreview(
  words: Words,
  step: UploadStep,
  owners: { name: string; share?: string }[],
  page: number,
  caution?: KeyTaking,
): Screen {
  const lines = owners.map(({ name, share }) =>
    words.html("board-owner", {
      mark: verbatim("•"),
      name: short(name, 60),
      share: fractionText(share ?? `1/${owners.length}`),
    }),
  );
  return preview(words, step, lines, page, [], caution);
}

export function uploadRequest(words: Words, division: Division, purpose: "appraisal" | "roster"): Screen {
  const template = purpose === "appraisal" && [BUTTONS.template.button(words.text("button-template"), division)];
  return screen(
    words,
    [[titleLine(words, division), words.html(`ask-${purpose}`)], words.html("ask-preview-first")],
    [template],
  );
}
