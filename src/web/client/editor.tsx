import { Component } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { LiveDraft } from "./draft.js";
import { LongList } from "./long-list.js";
import { Property } from "./property.js";
import { Button } from "./section.js";
import { OPEN_SIEVE, SieveControls, sift } from "./sifting.js";
import { money, say, state, unsent } from "./state.js";

const MOST_UNSIFTED = 8;

/** While one amount moves the others hold still, which keeps it quick and keeps the slider under the thumb. */
class SteadyProperty extends Component<{ draft: LiveDraft; index: number }> {
  override shouldComponentUpdate(): boolean {
    return state.moving === undefined || state.moving === this.props.index;
  }

  render() {
    return <Property {...this.props} />;
  }
}

export function Properties({ draft }: { draft: LiveDraft }) {
  const [sieve, setSieve] = useState(OPEN_SIEVE);
  // Only a new choice sorts the list again, so that a property never moves from under the thumb.
  const shown = useMemo(() => sift(draft, sieve), [sieve]);
  const isChanged = draft.bids.some((bid, index) => bid !== draft.stake.appraisals[index]);
  return (
    <section class="properties" aria-label={say("page-properties")}>
      {draft.bids.length > MOST_UNSIFTED && (
        <SieveControls draft={draft} sieve={sieve} shown={shown.length} onChange={setSieve} />
      )}
      <LongList items={shown} draw={(index) => <SteadyProperty key={index} draft={draft} index={index} />} />
      {isChanged && draft.bids.length > 1 && (
        <Button button={{ label: say("button-reset"), act: { do: "reset", opening: draft.opening } }} />
      )}
    </section>
  );
}

function totalLine({ stake, gap, total }: LiveDraft): string {
  if (gap !== 0) return say(gap > 0 ? "page-over" : "page-under", { amount: money(Math.abs(gap)) });
  return say(stake.budget === undefined ? "page-total" : "page-on-budget", { total: money(total) });
}

/** Stays on the screen, with the total and the next step. */
export function TotalBar({ draft }: { draft: LiveDraft }) {
  const { gap, opening, bids, canUndo } = draft;
  const next = gap === 0 ? "review" : "balance";
  return (
    <div class={gap === 0 ? "total" : "total off"}>
      {bids.length > 1 && <p role="status">{totalLine(draft)}</p>}
      <div class="row">
        <Button button={{ label: say(`page-${next}`), style: "primary", act: { do: next, opening } }} />
        {/* Always there, or the other button would shrink under the tap that ends an edit. */}
        <Button
          button={{ label: say("button-undo"), act: { do: "undo", opening } }}
          isOff={!canUndo && unsent.entries.length === 0}
        />
      </div>
    </div>
  );
}
