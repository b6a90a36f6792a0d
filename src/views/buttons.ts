import type { Condition } from "../division/bidding/traits.js";
import { TESTS } from "../division/bidding/traits.js";
import { languageSchema } from "../division/charter.js";
import type { Language } from "../division/language.js";
import type { Division } from "../division/state.js";
import { VOTES } from "../division/state.js";
import { at } from "../engine/lists.js";
import type { Field } from "./button-data.js";
import { ButtonKind, flag, oneOf, optional, signed, whole, word } from "./button-data.js";
import type { Button } from "./screen.js";
import { Words } from "./words.js";

export const LIST_PANELS = [
  ...(["shares", "terms", "budget", "rule", "fallback", "silent", "tolerance", "currency", "counts"] as const),
  ...(["leftovers", "cash", "manage", "claims", "appoint", "hand", "remove", "move", "return", "cancel"] as const),
  ...(["deadline", "debts", "kept", "advances", "floor", "link"] as const),
  ...(["particulars", "particular-appraiser", "particular-date", "particular-parcel"] as const),
] as const;
export type PanelName = (typeof LIST_PANELS)[number];
export const HOLDING_PANELS = ["share", "count", "advance", "fullname"] as const;

export const PUBLIC_FILES = ["card", "report", "word", "workbook", "receipts", "record", "template"] as const;
export type PublicFile = (typeof PUBLIC_FILES)[number];

const holdingId = whole;
const page = whole;
const listedProperty = { index: whole, appraisalNumber: whole };
/** Ties a button to one step of one upload, or to one waiting message. */
const token = whole;

const conditions: Field<Condition[]> = {
  pattern: "(?:\\d\\d\\d{1,2}_){0,3}",
  read: (text) =>
    text
      .split("_")
      .slice(0, -1)
      .map((each) => ({ trait: Number(each[0]), test: TESTS[Number(each[1])] ?? "is", choice: Number(each.slice(2)) })),
  write: (all) => all.map(({ trait, test, choice }) => `${trait}${TESTS.indexOf(test)}${choice}_`).join(""),
};

const onDraft = <Rest extends Record<string, Field<unknown>>>(action: string, rest: Rest) =>
  ButtonKind.of("d", { holdingId, opening: whole, action, list: oneOf(["all", "changed", "one"]), at: whole, ...rest });

/** Every button about a division. Buttons outlive a release, so a verb and the order of its fields never change. */
export const BUTTONS = {
  boardPage: ButtonKind.of("page", { page }),
  join: ButtonKind.of("join"),
  moneyOnlyOnBoard: ButtonKind.of("money"),
  open: ButtonKind.of("open"),
  remind: ButtonKind.of("remind"),
  vote: ButtonKind.of("vote", { attempt: whole, choice: oneOf(VOTES) }),
  itsMe: ButtonKind.of("its-me", { messageId: whole }),
  fileInDm: ButtonKind.of("file", { file: oneOf(PUBLIC_FILES) }),
  retryEngine: ButtonKind.of("retry"),

  seat: ButtonKind.of("seat", { holdingId: optional(whole) }),
  chooseSeat: ButtonKind.of("choose", { holdingId: optional(whole), token }),
  moneyOnly: ButtonKind.of("money", { holdingId, wanted: flag }),
  rename: ButtonKind.of("rename", { holdingId }),
  actFor: ButtonKind.of("act-for", { holdingId }),
  leave: ButtonKind.of("leave", { holdingId }),
  endPractice: ButtonKind.of("end-practice"),

  findLine: ButtonKind.of("claim"),
  linesPage: ButtonKind.of("claim-page", { page }),
  claimLine: ButtonKind.of("claim-line", { holdingId }),
  approve: ButtonKind.of("approve", { claimId: whole }),
  approveAll: ButtonKind.of("approve-all", { firstId: whole, lastId: whole }),
  reject: ButtonKind.of("reject", { claimId: whole }),

  upload: ButtonKind.of("upload"),
  uploadRoster: ButtonKind.of("roster"),
  template: ButtonKind.of("template"),
  uploadAnswer: ButtonKind.of("answer", { token, choice: whole }),
  previewPage: ButtonKind.of("preview", { token, page }),
  correctBoard: ButtonKind.of("correct-board"),
  chooseRow: ButtonKind.of("rows", { token, page }),
  correctRow: ButtonKind.of("row", { token, index: whole, what: oneOf(["show", "value", "name", "drop"]) }),
  addRow: ButtonKind.of("add-row", { token }),
  omitRows: ButtonKind.of("omit-rows", { token }),
  originals: ButtonKind.of("originals"),
  publish: ButtonKind.of("publish", { token }),
  discard: ButtonKind.of("discard", { token }),

  openPanel: ButtonKind.of("panel", { panel: oneOf(LIST_PANELS) }),
  toPanel: ButtonKind.of("go", { panel: oneOf(LIST_PANELS), page }),
  toHoldingPanel: ButtonKind.of("go", { panel: oneOf(HOLDING_PANELS), holdingId }),
  closePanel: ButtonKind.of("close"),
  dismiss: ButtonKind.of("dismiss"),
  share: ButtonKind.of("share", { holdingId, share: optional(word) }),
  equalShares: ButtonKind.of("equal"),
  term: ButtonKind.of("term", { name: word, value: word }),
  count: ButtonKind.of("count", { holdingId, range: optional(word) }),
  setAside: ButtonKind.of("aside", { index: whole, leftover: flag, page, appraisalNumber: whole }),
  toPropertyPanel: ButtonKind.of("go-property", { panel: oneOf(["debts", "kept"]), ...listedProperty, page }),
  clearDebt: ButtonKind.of("no-debt", listedProperty),
  keep: ButtonKind.of("keep", { ...listedProperty, holdingId: optional(whole) }),
  deadline: ButtonKind.of("deadline", { days: optional(whole) }),
  appoint: ButtonKind.of("appoint", { accountId: whole }),
  passOrganising: ButtonKind.of("hand", { accountId: whole }),
  takeOver: ButtonKind.of("take"),
  askToOrganise: ButtonKind.of("ask-organise"),
  remove: ButtonKind.of("remove", { holdingId }),
  moveTargets: ButtonKind.of("moving", { holdingId, page }),
  move: ButtonKind.of("move", { holdingId, accountId: optional(whole) }),
  giveLink: ButtonKind.of("link", { holdingId }),
  agree: ButtonKind.of("agree", { handoverId: whole }),
  object: ButtonKind.of("object", { handoverId: whole }),
  returnToSetup: ButtonKind.of("return", { opening: whole }),
  cancel: ButtonKind.of("cancel"),

  result: ButtonKind.of("result"),
  resultPage: ButtonKind.of("result-page", { page }),
  report: ButtonKind.of("report", { holdingId: optional(whole) }),
  lottery: ButtonKind.of("lottery", { holdingId: optional(whole) }),
  consent: ButtonKind.of("consent", { answer: oneOf(["yes", "no"]) }),
  askForget: ButtonKind.of("forget-ask", { holdingId: optional(whole) }),
  forget: ButtonKind.of("forget", { holdingId }),
};

/** Each also says where in which draft it stood. */
export const DRAFT_BUTTONS = {
  step: onDraft("step", { index: whole, percent: signed }),
  show: onDraft("show", {}),
  balance: onDraft("balance", {}),
  balanceAll: onDraft("balance-all", { revision: whole }),
  group: onDraft("by", { conditions, trait: optional(whole) }),
  groupStep: onDraft("by-step", { conditions, percent: signed }),
  ask: onDraft("ask", { topic: oneOf(["pay", "meaning"]) }),
  undo: onDraft("undo", {}),
  reset: onDraft("reset", {}),
  type: onDraft("type", {}),
  sheet: onDraft("sheet", {}),
  answer: onDraft("answer", { questionId: whole, choice: whole }),
  decline: onDraft("decline", { index: whole }),
  limit: onDraft("limit", {}),
  setLimit: onDraft("set-limit", { none: flag }),
  review: onDraft("review", {}),
  seal: onDraft("seal", { revision: whole, attempt: whole }),
  unseal: onDraft("unseal", {}),
};

export const COMMAND_BUTTON = /^command:(?<name>[a-z]+):?(?<argument>.*)$/s;

/** Does what typing the command would. */
export function commandButton(text: string, command: string, argument = ""): Button {
  return { text, callback_data: `command:${command}:${argument}` };
}

export function styled(style: Button["style"], button: Button): Button {
  return { ...button, style };
}

export type Errand = "seat" | "appraisal" | "roster" | "claim" | "lottery" | "originals" | PublicFile;

/** Opens the bot's DM. It grants nothing, so it is harmless in a stranger's hands. */
export function startLink(botUsername: string, errand: Errand, { id }: Pick<Division, "id">): string {
  return `https://t.me/${botUsername}?start=${errand}-${id}`;
}

/** Each language names the next one in the table. */
export function nextLanguage(language: Language): Language {
  const all = languageSchema.options;
  return at(all, (all.indexOf(language) + 1) % all.length);
}

export function languageButton(words: Words): Button {
  const next = nextLanguage(words.language);
  return commandButton(`🌐 ${new Words(next).text("language-name")}`, "language", next);
}

export function inRows<T>(items: T[], perRow: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / perRow) }, (_, row) =>
    items.slice(row * perRow, (row + 1) * perRow),
  );
}

export function originalsButton(words: Words, division: Division): Button | undefined {
  return division.originals?.length ? BUTTONS.originals.button(words.text("button-originals"), division) : undefined;
}
