import type { OwnerPage } from "../../views/page/model.js";
import { AmountField } from "./amount-field.js";
import { Section } from "./section.js";
import { digits, edit, say, unsent } from "./state.js";

type Draft = NonNullable<OwnerPage["draft"]>;

export function Limit({
  opening,
  limit: { section, amount },
}: {
  opening: number;
  limit: NonNullable<Draft["limit"]>;
}) {
  const waiting = unsent.entries.filter((entry) => entry.edit.do === "limit").pop()?.edit.value;
  const text = String(waiting ?? (amount === undefined ? "" : digits(amount)));
  const set = (value: string) =>
    edit({ do: "limit", opening, value }, `${say("page-limit")}: ${value || say("button-limit-none")}`);
  return (
    <Section section={section}>
      <label class="field" for="limit">
        {say("page-limit")}
        <AmountField id="limit" text={text} onTyped={set} />
      </label>
      <div class="row">
        {/* Leaving the field is what saves it, and this gives the thumb somewhere to go. */}
        <button type="button" class="button" onClick={() => document.getElementById("limit")?.blur()}>
          {say("page-limit-save")}
        </button>
        {text !== "" && (
          <button type="button" class="button" onClick={() => set("")}>
            {say("button-limit-none")}
          </button>
        )}
      </div>
    </Section>
  );
}
