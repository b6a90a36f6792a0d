import type { Act, Edit, OwnerPage, PageButton, PageReply, PageSection } from "../../views/page/model.js";
import type { BrowserKey } from "../../views/page/words.js";
import * as server from "./server.js";
import { tellTelegram } from "./telegram.js";
import { Unsent } from "./unsent.js";

const POLL_MS = 3_000;
/** A moving thumb is saved when it rests. */
const REST_MS = 400;

/** An elderly double tap can take a second, and its second half must not seal on a screen that has just appeared. */
const SETTLE_MS = 1_500;

interface State {
  page: OwnerPage;
  sheet?: PageSection;
  note?: string;
  /** Why the server is not being reached, in words if it gave any. */
  trouble?: { said?: string };
  isBusy: boolean;
  /** The screen is new, so its buttons do not yet decide anything. */
  isSettling?: boolean;
  /** A field holds text that does not count yet, so nothing may be called saved. */
  isTyping?: boolean;
  /** The property whose amount is being changed, until the thumb rests. */
  moving?: number;
  /** The id of what should take the focus next. */
  destination?: string;
}

export const state: State = { page: JSON.parse(document.getElementById("first")?.textContent ?? ""), isBusy: false };
export const unsent = new Unsent();

let version: string | undefined;
let redraw = () => {};
let lastErrand = Promise.resolve();
let resting: number | undefined;
let guardsClosing = false;
let settling: number | undefined;
let shownScreen: PageSection | string = state.page.step;

export function update(changes: Partial<State> = {}): void {
  Object.assign(state, changes);
  const screen = state.sheet ?? state.page.step;
  if (screen !== shownScreen) {
    state.isSettling = shownScreen !== "loading";
    shownScreen = screen;
    clearTimeout(settling);
    settling = window.setTimeout(() => update({ isSettling: false }), SETTLE_MS);
  }
  if (guardsClosing !== (state.isTyping || unsent.entries.length > 0)) {
    guardsClosing = !guardsClosing;
    tellTelegram("web_app_setup_closing_behavior", { need_confirmation: guardsClosing });
  }
  redraw();
}

export function fill(template: string, values: Record<string, string | number>): string {
  return template.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));
}

export function say(key: BrowserKey, values: Record<string, string | number> = {}): string {
  return fill(state.page.words[key], values);
}

const grouped = new Intl.NumberFormat("en-US");
export const digits = (amount: number) => grouped.format(amount);
export const money = (amount: number) => fill(state.page.words.money, { amount: digits(amount) });

/** One request at a time, so that answers come in order. */
function inTurn(errand: () => Promise<unknown>): Promise<void> {
  lastErrand = lastErrand.then(errand).then(() => update(), console.error);
  return lastErrand;
}

function warning(...lines: string[]): PageSection {
  const buttons: PageButton[] = [{ label: say("page-ok"), local: "close" }];
  return { heading: say("page-attention"), paragraphs: [lines.map((line) => [line])], buttons, tone: "warning" };
}

function show(reply: PageReply): void {
  const { page } = reply;
  const earlier = state.page;
  state.page = page;
  version = reply.version;
  if (page.step !== earlier.step) Object.assign(state, { sheet: undefined, note: undefined, isTyping: false });
  if (page.holder) unsent.belongTo(page.holder);
  const late = page.holder ? unsent.dropLate(page) : [];
  const isOutdated = state.sheet?.stamp !== page.draft?.stamp || unsent.entries.length > 0;
  if (state.sheet?.stamp && isOutdated) state.sheet = warning(say("page-draft-changed"));
  // A thumb may have moved while the last check was on its way.
  if (reply.sheet && !(reply.sheet.stamp && unsent.entries.length > 0)) state.sheet = reply.sheet;
  if (reply.note) state.note = reply.note;
  if (late.length > 0) state.sheet = warning(say("page-unsaved"), ...late);
}

/** Whether it was the server's own answer. Otherwise the page stays as it is, and tries again. */
function isAnswer(heard: server.Heard | undefined): heard is server.Heard {
  const isPassing = !heard || heard.status === 429 || heard.status >= 500;
  state.trouble = isPassing ? { said: heard?.reply?.page.above[0]?.heading } : undefined;
  return !isPassing;
}

function take(heard: server.Heard | undefined): boolean {
  if (!isAnswer(heard)) return false;
  if (heard.reply) show(heard.reply);
  return true;
}

/** Stops at a question, since its answer comes before the edits behind it. */
async function sendUnsent(): Promise<void> {
  while (state.page.holder && !state.sheet) {
    const entry = unsent.next();
    const heard = entry && (await server.sendAct(entry.edit));
    if (!entry || !isAnswer(heard) || !heard.reply) return;
    const { page, sheet } = heard.reply;
    if (!sheet && page.holder) unsent.confirm(entry, page);
    show({ ...heard.reply, sheet: sheet && unsent.holdForQuestion(entry) ? sheet : undefined });
    update();
  }
}

function refresh(): Promise<void> {
  return inTurn(async () => {
    if (!state.page.holder && (state.page.step === "loading" || state.trouble)) take(await server.enter());
    else if (state.page.holder && (state.sheet || unsent.entries.length === 0)) take(await server.fetchState(version));
    await sendUnsent();
  });
}

export function edit(change: Edit, label: string): void {
  unsent.add(change, label, state.page);
  clearTimeout(resting);
  resting = window.setTimeout(() => {
    update({ moving: undefined });
    void inTurn(sendUnsent);
  }, REST_MS);
  update({ note: undefined, moving: change.do === "bid" ? change.index : undefined });
}

/** Unlike an edit, an act is never sent again by the page itself: a seal must be what its owner means now. */
function act(ordered: Act): Promise<void> {
  const askedOn = state.sheet;
  return whileBusy(async () => {
    await sendUnsent();
    if (state.sheet !== askedOn) return;
    if (unsent.entries.length > 0) return update({ note: say("page-not-done") });
    const heard = await server.sendAct(ordered);
    if (!isAnswer(heard)) return update({ note: say("page-unsure") });
    state.sheet = undefined;
    take(heard);
  });
}

async function whileBusy(errand: () => Promise<unknown>): Promise<void> {
  if (state.isBusy) return;
  // An iPhone leaves a field in focus when a button is tapped, and what was typed there must count.
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
  update({ isBusy: true, note: undefined });
  await inTurn(errand);
  update({ isBusy: false });
}

export function press(button: PageButton): void {
  if ("download" in button) return;
  if ("act" in button) {
    const ordered = button.act;
    if (ordered.do !== "bid" && ordered.do !== "limit") return void act(ordered);
    unsent.closeQuestion({ edit: ordered, label: button.label });
  } else if (button.local === "take") {
    return void whileBusy(async () => take(await server.takeLink()) || update({ note: say("page-unsure") }));
  } else unsent.closeQuestion();
  update({ sheet: undefined, destination: "local" in button && button.local === "to-limit" ? "limit" : undefined });
  void inTurn(sendUnsent);
}

export function switchLanguage(): void {
  server.chooseLanguage(state.page.otherLanguage.code);
  void inTurn(async () => take(await (state.page.holder ? server.fetchState() : server.enter())));
}

export function start(draw: () => void): void {
  redraw = draw;
  const poll = async () => {
    if (!document.hidden || unsent.entries.length > 0 || state.page.step === "loading") await refresh();
    setTimeout(poll, POLL_MS);
  };
  addEventListener("online", refresh);
  document.addEventListener("visibilitychange", refresh);
  addEventListener("hashchange", () => location.reload());
  addEventListener("beforeunload", (event) => {
    if (state.isTyping || (unsent.entries.length > 0 && !unsent.isKept)) event.preventDefault();
  });
  update();
  void poll();
}
