import { useState } from "preact/hooks";
import { state, update } from "./state.js";

interface Props {
  id: string;
  label?: string;
  text: string;
  onTyped(text: string): void;
}

/** What is typed counts once the field is left. The server reads it, as it reads an amount in the chat. */
export function AmountField({ id, label, text, onTyped }: Props) {
  const [typing, setTyping] = useState<string>();
  const finish = () => {
    if (typing !== undefined && typing !== text) onTyped(typing);
    setTyping(undefined);
    update({ isTyping: false });
  };
  const type = (typed: string) => {
    setTyping(typed);
    if (!state.isTyping) update({ isTyping: true });
  };
  return (
    <span class="amount">
      <input
        id={id}
        type="text"
        inputMode="numeric"
        enterKeyHint="done"
        autocomplete="off"
        dir="ltr"
        maxLength={40}
        aria-label={label}
        value={typing ?? text}
        onFocus={({ currentTarget }) => currentTarget.select()}
        onInput={({ currentTarget }) => type(currentTarget.value)}
        onBlur={finish}
        onKeyDown={({ key }) => key === "Enter" && finish()}
      />
      <span aria-hidden="true">{state.page.words.money.replace("{amount}", "").trim()}</span>
    </span>
  );
}
