import { bidAfterStep, decliningBid, FAR_FROM_APPRAISAL, isFar, leastBid } from "../../division/bidding/outlook.js";
import { at } from "../../engine/lists.js";
import { AmountField } from "./amount-field.js";
import type { LiveDraft } from "./draft.js";
import { digits, edit, fill, money, say } from "./state.js";

/** Each way from the appraisal. Past it a bid counts as far, and is typed. */
const SLIDER_REACH = FAR_FROM_APPRAISAL;

/** A round amount, of at most half a percent. */
function stepFor(appraisal: number): number {
  const most = Math.max(1, appraisal / 200);
  const unit = 10 ** Math.floor(Math.log10(most));
  return unit * (most >= 5 * unit ? 5 : 1);
}

function meaningText({ meaning, gap }: LiveDraft, payment: ReturnType<LiveDraft["outlook"]["meaningOf"]>): string {
  if (typeof payment === "string") return say(payment === "declined" ? "page-declined" : `meaning-${payment}`);
  const bound = say(payment > 0 ? "bound-pays" : payment < 0 ? "bound-receives" : "bound-nothing", {
    amount: money(Math.abs(payment)),
  });
  return fill(meaning, { bound }).replace("↲ ", "") + (gap === 0 ? "" : ` ${say("page-provisional")}`);
}

function changeOf(difference: number, isOwn: boolean): string {
  if (difference === 0) return say("page-same");
  const amount = money(Math.abs(difference));
  if (isOwn) return say(difference > 0 ? "page-above" : "page-below", { amount });
  return say(difference > 0 ? "page-balanced-up" : "page-balanced-down", { amount });
}

export function Property({ draft, index }: { draft: LiveDraft; index: number }) {
  const { name, details } = at(draft.properties, index);
  const appraisal = at(draft.stake.appraisals, index);
  const debt = at(draft.stake.debts, index);
  const bid = at(draft.bids, index);
  const isOwn = draft.own.has(index);
  const meaning = draft.outlook.meaningOf(index);
  const isDeclined = meaning === "declined";
  // A property that was appraised at nothing may still be worth something to its owner.
  const scale = appraisal || draft.stake.worth / draft.bids.length;
  const step = stepFor(scale);
  const reach = Math.max(1, Math.floor((scale * SLIDER_REACH) / step)) * step;
  const set = (value: number | string, restores?: true) =>
    edit(
      { do: "bid", opening: draft.opening, index, value, restores },
      `${name}: ${typeof value === "number" ? money(value) : value}`,
    );
  const slide = (value: number) => set(Math.max(leastBid(debt), value));
  const nudge = (direction: 1 | -1) => (
    <button
      type="button"
      class="nudge"
      // The slider's arrow keys do the same, so a keyboard need not stop here.
      tabIndex={-1}
      aria-label={say(direction > 0 ? "page-raise" : "page-lower", { name })}
      onClick={() => set(bidAfterStep(isDeclined ? "declined" : bid, direction * step, appraisal, debt))}
    >
      {direction > 0 ? "+" : "−"}
    </button>
  );
  return (
    <article class="panel property">
      <h3>
        <bdi>{name}</bdi>
      </h3>
      {details && (
        <p class="quiet">
          <bdi>{details}</bdi>
        </p>
      )}
      {debt > 0 && <p class="quiet">{say("draft-debt", { amount: money(debt) })}</p>}
      <label class="field" for={`bid-${index}`}>
        {say("page-bid")}
        <AmountField
          id={`bid-${index}`}
          label={say("page-bid-for", { name })}
          text={draft.unread.get(index) ?? (isDeclined ? "" : digits(bid))}
          onTyped={(text) => text.trim() && set(text.trim())}
        />
      </label>
      <div class="slider">
        {nudge(-1)}
        <div class="track">
          <input
            type="range"
            min={appraisal - reach}
            max={appraisal + reach}
            step={step}
            value={bid}
            aria-label={say("page-slider-for", { name })}
            aria-valuetext={isDeclined ? say("page-decline") : money(bid)}
            aria-describedby={`meaning-${index}`}
            onInput={({ currentTarget }) => slide(Number(currentTarget.value))}
          />
        </div>
        {nudge(1)}
      </div>
      <p class="mark">{say("page-appraisal", { amount: money(appraisal) })}</p>
      <div class="change">
        <strong class={bid > appraisal && !isOwn ? "caution" : ""}>
          {!isDeclined && changeOf(bid - appraisal, isOwn)}
        </strong>
        <button type="button" class="plain" disabled={bid === appraisal} onClick={() => set(appraisal, true)}>
          {say("button-restore")}
        </button>
      </div>
      <p id={`meaning-${index}`} class="meaning">
        {meaningText(draft, meaning)}
      </p>
      {isOwn && !isDeclined && isFar(bid, appraisal) && <p class="caution">{say("draft-far")}</p>}
      {draft.mayDecline && !isDeclined && (
        <button type="button" class="button" onClick={() => set(decliningBid(debt))}>
          {say("page-decline")}
        </button>
      )}
    </article>
  );
}
