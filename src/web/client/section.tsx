import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Line, PageButton, PageSection } from "../../views/page/model.js";
import { addressOf, fetchPicture } from "./server.js";
import { press, say, state } from "./state.js";

const HARMLESS = ["review", "balance", "undo", "reset", "send-file"];

export function Button({ button, isOff }: { button: PageButton; isOff?: boolean }) {
  const { label, style, isChosen } = button;
  const isDisabled = isOff || (state.isSettling && "act" in button && !HARMLESS.includes(button.act.do));
  if ("download" in button) {
    return (
      <a class="button" href={addressOf(`files/${button.download}`)}>
        {label}
      </a>
    );
  }
  return (
    <button
      type="button"
      class={`button ${style ?? ""}`}
      aria-pressed={isChosen}
      aria-disabled={state.isBusy || isDisabled}
      // The second half of a double tap must not land on whatever has just appeared.
      onClick={({ detail }) => detail < 2 && !isDisabled && press(button)}
    >
      {isChosen && "✓ "}
      {label}
    </button>
  );
}

function Picture({ file, description }: NonNullable<PageSection["picture"]>) {
  const [address, setAddress] = useState<string | false>();
  useEffect(() => void fetchPicture(file).then((found) => setAddress(found ?? false)), [file, state.page.language]);
  if (address) return <img src={address} alt={description} />;
  return <p class="quiet">{say(address === false ? "page-no-picture" : "page-loading")}</p>;
}

const spansOf = (line: Line) => line.map((span) => (typeof span === "string" ? span : <strong>{span.strong}</strong>));

/** `children` follow the first paragraph. */
export function Section({ section, children }: { section: PageSection; children?: ComponentChildren }) {
  const { heading, paragraphs, buttons, tone, isFolded, picture } = section;
  const [first, ...rest] = paragraphs.map((lines) => (
    <p>
      {lines.map((line) => (
        <span class="line">{spansOf(line)}</span>
      ))}
    </p>
  ));
  const body = (
    <>
      {picture && <Picture {...picture} />}
      {first}
      {children}
      {rest}
      {buttons.map((button) => (
        <Button key={button.label} button={button} />
      ))}
    </>
  );
  return isFolded ? (
    <details class="panel">
      <summary>{heading}</summary>
      {body}
    </details>
  ) : (
    <section class={`panel ${tone ?? ""}`}>
      <h2 tabIndex={-1}>{heading}</h2>
      {body}
    </section>
  );
}
