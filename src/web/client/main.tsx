import { render } from "preact";
import type { PageSection } from "../../views/page/model.js";
import { liveDraft } from "./draft.js";
import { Properties, TotalBar } from "./editor.js";
import { Limit } from "./limit.js";
import { Section } from "./section.js";
import { say, start, state, switchLanguage, unsent, update } from "./state.js";
import { settleIntoTelegram } from "./telegram.js";

function troubleLine(): string | undefined {
  const { trouble, page } = state;
  if (!trouble) return undefined;
  const key =
    page.step === "loading" ? "page-unreachable" : unsent.entries.length > 0 ? "page-offline-kept" : "page-offline";
  return trouble.said ? `${trouble.said}. ${say("page-retrying")}` : say(key);
}

const sections = (list: PageSection[]) => list.map((section) => <Section key={section.heading} section={section} />);

function App() {
  const { page, sheet, note, trouble } = state;
  const { draft, otherLanguage } = page;
  const live = draft?.editor && liveDraft(draft.editor, draft.opening);
  const isSaving = unsent.entries.length > 0;
  return (
    <>
      <header>
        <div>
          <h1>
            <bdi>{page.title}</bdi>
          </h1>
          <p>{page.subtitle}</p>
        </div>
        <button type="button" class="plain" lang={otherLanguage.code} hidden={!!sheet} onClick={switchLanguage}>
          {otherLanguage.name}
        </button>
      </header>
      <main>
        <div id="sheet">{sheet && <Section section={sheet} />}</div>
        <div id="page" hidden={!!sheet}>
          {page.step === "loading" && <p class="fallback">{say("page-loading")}</p>}
          {sections(page.above)}
          {live && <Properties key={live.opening} draft={live} />}
          {draft?.limit && <Limit opening={draft.opening} limit={draft.limit} />}
          {draft?.standing && (
            <Section
              section={isSaving ? { ...draft.standing, paragraphs: [[[say("page-after-saving")]]] } : draft.standing}
            />
          )}
          {sections(page.below)}
        </div>
      </main>
      <footer>
        {live && !sheet && !trouble && !state.isTyping && (isSaving || live.canUndo) && (
          <p class="saved">{say(isSaving ? "page-saving" : "page-saved")}</p>
        )}
        <div role="alert">{trouble && <p class="trouble">{troubleLine()}</p>}</div>
        <div role="status">
          {note && (
            <p class="note">
              {note}
              <button type="button" aria-label={say("button-close")} onClick={() => update({ note: undefined })}>
                ✕
              </button>
            </p>
          )}
        </div>
        {live && !sheet && <TotalBar draft={live} />}
      </footer>
    </>
  );
}

const root = document.getElementById("app") ?? document.body;
let drawn = { step: state.page.step, sheet: state.sheet };
let left: { scrollY: number; focus: Element | null } | undefined;

function startAt(selector: string): void {
  scrollTo(0, 0);
  root.querySelector<HTMLElement>(`${selector} h2`)?.focus({ preventScroll: true });
}

/** A new step or a sheet is read from its top. Closing a sheet leads back to where the owner was. */
function draw(): void {
  const { page, sheet, destination } = state;
  if (sheet && !drawn.sheet) left = { scrollY, focus: document.activeElement };
  // Setting these, even to what they were, has the browser style the whole page again.
  if (document.documentElement.lang !== page.language)
    Object.assign(document.documentElement, { lang: page.language, dir: page.direction });
  if (document.title !== page.title) document.title = page.title;
  render(<App />, root);
  if (sheet) {
    if (sheet !== drawn.sheet) startAt("#sheet");
  } else if (page.step !== drawn.step) startAt("#page");
  else if (destination) {
    document.getElementById(destination)?.focus();
    document.getElementById(destination)?.scrollIntoView({ block: "center" });
  } else if (drawn.sheet && left) {
    scrollTo(0, left.scrollY);
    (left.focus instanceof HTMLInputElement && left.focus.isConnected
      ? left.focus
      : root.querySelector<HTMLElement>(".total button")
    )?.focus({ preventScroll: true });
  }
  drawn = { step: page.step, sheet };
  state.destination = undefined;
}

root.textContent = "";
settleIntoTelegram();
start(draw);
