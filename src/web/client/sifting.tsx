import { at } from "../../engine/lists.js";
import type { LiveDraft } from "./draft.js";
import { say } from "./state.js";

const ORDERS = {
  listed: () => 0,
  dear: ({ stake }: LiveDraft, index: number) => -at(stake.appraisals, index),
  cheap: ({ stake }: LiveDraft, index: number) => at(stake.appraisals, index),
  raised: ({ stake, bids }: LiveDraft, index: number) => at(stake.appraisals, index) - at(bids, index),
};
type Order = keyof typeof ORDERS;

export interface Sieve {
  search: string;
  order: Order;
  onlyChanged: boolean;
  /** By trait, the value that a property must have. */
  wanted: Record<number, string>;
}

export const OPEN_SIEVE: Sieve = { search: "", order: "listed", onlyChanged: false, wanted: {} };

export function sift(draft: LiveDraft, { search, order, onlyChanged, wanted }: Sieve): number[] {
  const terms = search.toLowerCase().split(/\s+/);
  // A number is looked for whole, and beside its words, or flat 1 could not be told from flat 10 or from floor 1.
  const holdsTerms = (text: string) =>
    terms.every((term) => (/^\d+$/.test(term) ? text.split(/\D+/).includes(term) : text.includes(term)));
  const fits = (index: number) => {
    const { name, details } = at(draft.properties, index);
    return (
      [name, details].some((text) => holdsTerms(text.toLowerCase())) &&
      (!onlyChanged || (draft.own.has(index) && draft.bids[index] !== draft.stake.appraisals[index])) &&
      draft.traits.every(({ values }, trait) => !wanted[trait] || values[index] === wanted[trait])
    );
  };
  return [...draft.bids.keys()].filter(fits).sort((a, b) => ORDERS[order](draft, a) - ORDERS[order](draft, b));
}

interface Props {
  draft: LiveDraft;
  sieve: Sieve;
  shown: number;
  onChange(sieve: Sieve): void;
}

export function SieveControls({ draft, sieve, shown, onChange }: Props) {
  const change = (changes: Partial<Sieve>) => onChange({ ...sieve, ...changes });
  return (
    <div class="panel sieve">
      <label class="wide">
        {say("page-search")}
        <input
          type="search"
          value={sieve.search}
          onInput={({ currentTarget }) => change({ search: currentTarget.value })}
        />
      </label>
      <label class="wide">
        {say("page-sort")}
        <select value={sieve.order} onChange={({ currentTarget }) => change({ order: currentTarget.value as Order })}>
          {(Object.keys(ORDERS) as Order[]).map((order) => (
            <option value={order}>{say(`page-sort-${order}`)}</option>
          ))}
        </select>
      </label>
      {draft.traits.map(({ label, choices }, trait) => (
        <label>
          {label}
          <select
            value={sieve.wanted[trait] ?? ""}
            onChange={({ currentTarget }) => change({ wanted: { ...sieve.wanted, [trait]: currentTarget.value } })}
          >
            <option value="">{say("page-any")}</option>
            {choices.map((choice) => (
              <option value={choice}>{choice}</option>
            ))}
          </select>
        </label>
      ))}
      <label class="wide tick">
        <input
          type="checkbox"
          checked={sieve.onlyChanged}
          onChange={({ currentTarget }) => change({ onlyChanged: currentTarget.checked })}
        />
        {say("button-changed")}
      </label>
      <p class="wide quiet" role="status">
        {say("page-shown", { count: shown, total: draft.bids.length })}
      </p>
    </div>
  );
}
