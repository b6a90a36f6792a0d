import type { Origin } from "../division/charter.js";
import { totalAppraisal } from "../division/charter.js";
import type { KeyTaking, Remark } from "../division/remark.js";
import type { AppraisedProperty } from "../division/setup/terms.js";
import type { Division } from "../division/state.js";
import { propertyLine } from "./board.js";
import { BUTTONS, styled } from "./buttons.js";
import { packLines, pageOf, pager } from "./paging.js";
import { fractionText, short, titleLine } from "./phrases.js";
import type { Button } from "./screen.js";
import { type Screen, screen } from "./screen.js";
import { verbatim, type Words } from "./words.js";

const LINES_PER_PAGE = 25;
const SOURCED_LINES_PER_PAGE = 10;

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

/** `ways` are the buttons that lead on from here. */
export function problemsScreen(
  words: Words,
  step: UploadStep,
  problems: Remark[],
  headingKey: KeyTaking,
  ways: { omit?: boolean; type?: boolean; back?: boolean } = {},
): Screen {
  const { division, token } = step;
  const [shown = []] = packLines(problems.map((problem) => words.remark(problem)));
  return screen(
    words,
    [words.html(headingKey), shown],
    [
      ways.omit && [BUTTONS.omitRows.button(words.text("button-omit-rows"), division, { token })],
      ways.type && [BUTTONS.addRow.button(words.text("button-type-rows"), division, { token })],
      ways.back && [BUTTONS.previewPage.button(words.text("button-to-preview"), division, { token, page: 0 })],
    ],
  );
}

function preview(
  words: Words,
  step: UploadStep,
  lines: string[],
  wantedPage: number,
  closing: string[],
  caution?: KeyTaking,
  corrections: Button[] = [],
): Screen {
  const { division, token } = step;
  const page = pageOf(
    lines,
    wantedPage,
    lines.some((line) => line.length > 120) ? SOURCED_LINES_PER_PAGE : LINES_PER_PAGE,
  );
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
      corrections,
      lines.length > 0 && [
        styled("success", BUTTONS.publish.button(words.text("button-publish"), division, { token })),
      ],
      [discard(words, step)],
    ],
  );
}

function originLine(words: Words, { page, row, quote }: Origin): string {
  const place = [page && words.text("origin-page", { page }), row && words.text("origin-row", { row })]
    .filter(Boolean)
    .join(", ");
  return words.html("preview-origin", {
    place: verbatim(place || words.text("origin-text")),
    quote: quote.length > 100 ? `…${quote.slice(-99).replace(/^\S* /, "")}` : quote,
  });
}

export interface PreviewedAppraisal {
  properties: (AppraisedProperty & { origin?: Origin })[];
  notes: Remark[];
  originals?: unknown[];
}

export function appraisalPreview(
  words: Words,
  step: UploadStep,
  { properties, notes, originals = [] }: PreviewedAppraisal,
  page: number,
  caution?: KeyTaking,
): Screen {
  const { division, token } = step;
  const lines = properties.map((property) =>
    [propertyLine(words, property), property.origin && originLine(words, property.origin)].filter(Boolean).join("\n"),
  );
  const closing = [
    words.html("board-total", { amount: words.money(totalAppraisal(properties)) }),
    ...notes.slice(0, 8).map((note) => `<i>${words.remark(note)}</i>`),
    ...(originals.length > 0 ? [words.html("preview-originals", { count: originals.length })] : []),
    ...(originals.length > 0 && originals.length === properties.length ? [words.html("preview-more-files")] : []),
  ];
  const corrections = [
    ...(properties.length > 0
      ? [BUTTONS.chooseRow.button(words.text("button-correct-row"), division, { token, page: 0 })]
      : []),
    BUTTONS.addRow.button(words.text("button-add-row"), division, { token }),
  ];
  return preview(words, step, lines, page, closing, caution, corrections);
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
    [
      template,
      purpose === "appraisal" &&
        division.properties.length > 0 && [BUTTONS.correctBoard.button(words.text("button-correct-board"), division)],
    ],
  );
}
