import { keptBy } from "../division/charter.js";
import type { OwnerView } from "../division/deciding/result.js";
import { jointProperties } from "../division/deciding/result.js";
import type { KeyTaking } from "../division/remark.js";
import { fractionOf } from "../division/setup/shares.js";
import type { Holding } from "../division/state.js";
import { at, sum } from "../engine/lists.js";
import { actedFor, agentsPhrase } from "./agents.js";
import { BUTTONS } from "./buttons.js";
import { compareOutcomes, comparePrices, type OutcomeComparison } from "./comparison.js";
import {
  fractionText,
  nameList,
  partText,
  paymentPhrase,
  percent,
  pricePhrase,
  seatHeading,
  short,
} from "./phrases.js";
import { hasEqualShares } from "./proportions.js";
import { purseRow } from "./purse-result.js";
import type { PrivateScreen } from "./screen.js";
import { type Block, phrase, privateScreen } from "./screen.js";
import { leftToRight, verbatim, type Words } from "./words.js";

/** The rest of a longer row is in the owner's statement. */
const MOST_COMPARED = 11;

function heading(words: Words, { charter, owner }: OwnerView): string {
  return seatHeading(words, charter.title, at(charter.owners, owner).name);
}

function propertiesOf({ charter, result }: OwnerView, owner: number) {
  return {
    kept: keptBy(charter.properties, at(charter.owners, owner).name),
    won: at(result.owners, owner).properties.map((index) => at(charter.properties, index)),
  };
}

function received(words: Words, view: OwnerView): Block[] {
  const { charter, result, owner } = view;
  const { payment, leftoverPart, silent } = at(result.owners, owner);
  const { kept, won } = propertiesOf(view, owner);
  const debt = sum([...kept, ...won].map(({ debt = 0 }) => debt));
  const transfers = result.transfers.filter(({ from, to }) => from === owner || to === owner);
  return [
    [
      kept.length > 0 && words.html("own-kept", { names: nameList(words, kept) }),
      won.length > 0
        ? words.html("own-lot", { lot: nameList(words, won, 15) })
        : kept.length === 0 && words.html("own-no-lot"),
      debt > 0 && words.html("own-debt", { amount: words.money(debt) }),
      leftoverPart !== "0" &&
        words.html("own-leftover", {
          part: partText(leftoverPart, 21),
          names: nameList(words, jointProperties(charter, result), 4),
          amount: words.money(view.figures.leftoverValue),
        }),
      words.html("own-payment", { payment: paymentPhrase(words, payment) }),
      ...transfers.slice(0, MOST_COMPARED).map(({ from, to, amount }) =>
        words.html(from === owner ? "own-transfer-to" : "own-transfer-from", {
          name: short(at(charter.owners, from === owner ? to : from).name),
          amount: words.money(amount),
        }),
      ),
      transfers.length > MOST_COMPARED && words.html("own-more", { count: transfers.length - MOST_COMPARED }),
    ],
    silent && words.html("own-silent"),
    actedFor(view).includes(owner) &&
      words.html("own-agents", {
        agents: verbatim(agentsPhrase(at(result.owners, owner), (said) => words.remark(said))),
      }),
  ];
}

function steps(words: Words, { charter, result, owner, figures }: OwnerView): Block {
  const { share, moneyOnly } = at(charter.owners, owner);
  const step = (key: KeyTaking<"amount">, amount: number) =>
    amount !== 0 && words.html(key, { amount: words.money(Math.abs(amount)) });
  return [
    words.html(moneyOnly ? "steps-heading-money" : result.setAside ? "steps-heading-purse" : "steps-heading"),
    charter.properties.some(({ debt }) => debt) && words.html("own-net-of-debts"),
    words.html("steps-entitlement", {
      amount: words.money(figures.entitlement),
      share: fractionText(share),
      estate: words.money(figures.estateValue),
    }),
    step(result.rule === "price" || result.setAside ? "steps-discount" : "steps-compensation", figures.compensation),
    step(result.setAside ? "steps-surplus" : "steps-pot", figures.potShare),
    step("steps-lot", figures.lotValue),
    step("steps-kept", figures.keptValue ?? 0),
    step("steps-leftover", figures.leftoverValue),
    step(figures.rounding > 0 ? "steps-rounded-up" : "steps-rounded-down", figures.rounding),
    words.html("steps-result", { payment: paymentPhrase(words, at(result.owners, owner).payment) }),
  ];
}

function gain(words: Words, { figures: { net, entitlement } }: OwnerView): string {
  if (net <= entitlement) return words.html("own-no-gain", { net: words.money(net) });
  const args = { net: words.money(net), gain: words.money(net - entitlement) };
  if (entitlement === 0) return words.html("own-gain-plain", args);
  return words.html("own-gain", { ...args, percent: percent(((net - entitlement) / entitlement) * 100) });
}

export function resultBlocks(words: Words, view: OwnerView): Block[] {
  return [...received(words, view), steps(words, view), gain(words, view)];
}

export function ownerResult(words: Words, view: OwnerView, holding: Holding): PrivateScreen {
  const holdingId = holding.id;
  const division = { id: view.charter.divisionId };
  return privateScreen(
    { holding },
    words,
    [[heading(words, view), words.html("own-heading")], ...resultBlocks(words, view)],
    [
      [
        BUTTONS.report.button(words.text("button-statement"), division, { holdingId }),
        BUTTONS.lottery.button(words.text("button-lottery"), division, { holdingId }),
      ],
    ],
  );
}

/** Hebrew readers expect a word rather than a minus sign. */
function worth(words: Words, value: number) {
  return value < 0 ? phrase(words, "worth-loss", { amount: words.money(-value) }) : words.money(value);
}

function outcomeLine(words: Words, view: OwnerView, { owner, value, percentOfOwn, standing }: OutcomeComparison) {
  const { payment, leftoverPart } = at(view.result.owners, owner);
  const cash = leftoverPart !== "0" ? "leftover" : payment > 0 ? "pays" : payment < 0 ? "receives" : "none";
  const { kept, won } = propertiesOf(view, owner);
  const all = [...kept, ...won];
  const lot = nameList(words, all, 2);
  const what = phrase(words, all.length > 0 ? "envy-what" : "envy-what-money", { lot, cash: verbatim(cash) });
  const shareOf = (index: number) => fractionOf(at(view.charter.owners, index).share);
  const ratio = shareOf(view.owner).over(shareOf(owner));
  const factor = leftToRight(String(ratio).length <= 7 ? String(ratio) : ratio.toNumber().toPrecision(3));
  const scaled = String(ratio) === "1" ? what : phrase(words, "envy-times", { what, factor });
  const amount = worth(words, value);
  return [
    words.html("envy-other", { name: short(at(view.charter.owners, owner).name, 32), what: scaled }),
    words.html("envy-worth", {
      amount:
        percentOfOwn === undefined ? amount : phrase(words, "envy-of-own", { amount, percent: percent(percentOfOwn) }),
      standing: verbatim(standing),
    }),
  ].join("\n");
}

function outcomeRow(words: Words, view: OwnerView): Block[] {
  const others = compareOutcomes(view);
  const unequal = !hasEqualShares(view.charter);
  const tolerated = others.some(({ value }) => value > view.figures.net);
  return [
    [words.html("envy-heading"), words.html("envy-own", { amount: worth(words, view.figures.net) })],
    unequal && words.html("envy-scaled"),
    others.slice(0, MOST_COMPARED).map((other) => outcomeLine(words, view, other)),
    others.length > MOST_COMPARED && words.html("own-more", { count: others.length - MOST_COMPARED }),
    tolerated
      ? words.html("envy-tolerated", { percent: percent(view.result.tolerancePercent) })
      : words.html("envy-none"),
  ];
}

function priceRow(words: Words, view: OwnerView): Block[] {
  const all = comparePrices(view);
  const lines = all.slice(0, MOST_COMPARED).map(({ property, bid, price, gain, own }) => {
    const name = short(at(view.charter.properties, property).name);
    const sign = verbatim(gain > 0 ? "gain" : gain < 0 ? "loss" : "even");
    return [
      words.html(own ? "price-own" : "price-other", { name }),
      words.html("price-gain", {
        bid: words.money(bid),
        price: pricePhrase(words, price),
        sign,
        amount: words.money(Math.abs(gain)),
      }),
    ].join("\n");
  });
  return [
    words.html("price-heading"),
    lines,
    all.length > MOST_COMPARED && words.html("own-more", { count: all.length - MOST_COMPARED }),
    words.html("price-promise"),
  ];
}

/** The owner's envy row in words, or under the price rule each property against its price. */
export function envyBlocks(words: Words, view: OwnerView): Block[] {
  if (view.bids.length === 0) return [words.html("envy-money-only")];
  const row = view.result.setAside ? purseRow : view.result.rule === "price" ? priceRow : outcomeRow;
  return row(words, view);
}

export function envyScreen(words: Words, view: OwnerView, holding: Holding): PrivateScreen {
  return privateScreen({ holding }, words, [heading(words, view), ...envyBlocks(words, view)]);
}

export function lotteryBlocks(words: Words, view: OwnerView): Block[] {
  const { net, lottery } = view.figures;
  return [
    words.html("lottery-own", {
      net: worth(words, net),
      average: worth(words, lottery.average),
      best: worth(words, lottery.best),
      worst: worth(words, lottery.worst),
    }),
    [
      words.html("lottery-honest"),
      view.result.setAside && words.html("lottery-ignores-limits"),
      lottery.best > net && words.html("lottery-luckier"),
      !view.result.lottery.exact && words.html("lottery-sampled"),
    ],
  ];
}

export function ownerLottery(words: Words, view: OwnerView, holding: Holding): PrivateScreen {
  return privateScreen({ holding }, words, [heading(words, view), ...lotteryBlocks(words, view)]);
}
