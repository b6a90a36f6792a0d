import { CURRENCIES, offered, type Terms, totalAppraisal } from "../../division/charter.js";
import { fitsPurseRule, termsInForce } from "../../division/setup/defaults.js";
import { countsOf, termsBlockers } from "../../division/setup/readiness.js";
import type { Division } from "../../division/state.js";
import { BUTTONS, inRows, styled } from "../buttons.js";
import { percent, short } from "../phrases.js";
import { type Screen, screen } from "../screen.js";
import { termsSummary } from "../terms-summary.js";
import type { Words } from "../words.js";
import type { HoldingPanel } from "./frame.js";
import { choices, dismissal, exits, goTo, type Panel, ticked } from "./frame.js";

function choice<Name extends string, Choice extends string>(name: Name, chosen: Choice, patch: Partial<Terms>) {
  return { choice: chosen, key: `term-${name}-${chosen}` as const, patch };
}

/** The terms with two choices. Each choice has a label and one sentence in `locales/`, as `term-NAME-CHOICE`. */
export const SWITCHES = {
  budget: [choice("budget", "on", { budget: true }), choice("budget", "off", { budget: false })],
  rule: [choice("rule", "share", { rule: "share" }), choice("rule", "price", { rule: "price" })],
  fallback: [choice("fallback", "vote", { fallback: "vote" }), choice("fallback", "price", { fallback: "price" })],
  floor: [choice("floor", "on", { floor: true }), choice("floor", "off", { floor: false })],
  silent: [choice("silent", "wait", { silentAccepts: false }), choice("silent", "accept", { silentAccepts: true })],
};
type SwitchName = keyof typeof SWITCHES;

const TOLERANCES = [0, 0.5, 1, 2, 3, 5];
const COUNTS = ["0-1", "1-1", "0-2", "1-2", "2-2", "2-3", "3-3", "3-4"];

function choicesOf(name: SwitchName, terms: Terms) {
  const values: Record<string, unknown> = { floor: false, ...terms };
  return SWITCHES[name].map((option) => ({
    ...option,
    isChosen: Object.entries(option.patch).every(([field, value]) => values[field] === value),
  }));
}

/** Every term as it stands, for those who may read them but not change them. */
export function termsToRead(words: Words, division: Division): Screen {
  const sentence = (name: SwitchName) =>
    choicesOf(name, termsInForce(division)).flatMap(({ key, isChosen }) =>
      isChosen ? [words.html(`${key}.about`)] : [],
    );
  const blocks = [
    termsSummary(words, division).join("\n"),
    ...(offered(division.properties).length === 1 ? [] : sentence("budget")),
    ...sentence("rule"),
    ...(division.terms.rule === "share" ? sentence("fallback") : []),
    ...(fitsPurseRule(division) ? sentence("floor") : []),
    ...sentence("silent"),
    words.html("terms-ties"),
    words.html(division.phase.name === "setup" ? "terms-organiser-only" : "terms-frozen", {
      name: division.organiser.name,
    }),
  ];
  return screen(words, blocks, [[dismissal(words, division)]]);
}

export const termsPanel: Panel = (words, division) => {
  const terms = termsInForce(division);
  const hasLimit = terms.maxPayment !== undefined;
  const toSwitch = (name: SwitchName) => {
    const chosen = choicesOf(name, terms).find(({ isChosen }) => isChosen);
    return goTo(chosen ? words.text(chosen.key) : "", division, name);
  };
  const tolerance = words.text("button-tolerance", { percent: percent(terms.tolerancePercent) });
  return screen(
    words,
    [
      words.html("terms-intro"),
      termsSummary(words, division),
      words.html("terms-ties"),
      termsBlockers(division).map((blocker) => words.remark(blocker)),
    ],
    [
      (hasLimit || fitsPurseRule(division)) && [
        BUTTONS.term.button(
          ticked(words.text(terms.maxPayment ? "button-common-limit" : "button-no-outside"), hasLimit),
          division,
          { name: "maxpay", value: hasLimit ? "off" : "0" },
        ),
      ],
      fitsPurseRule(division) && [toSwitch("floor")],
      [toSwitch("budget")],
      [toSwitch("rule")],
      terms.rule === "share" && [goTo(tolerance, division, "tolerance")],
      terms.rule === "share" && [toSwitch("fallback")],
      [toSwitch("silent")],
      [
        goTo(words.text("button-leftovers"), division, "leftovers"),
        goTo(words.text("button-counts"), division, "counts"),
      ],
      [
        goTo(words.text("button-particulars"), division, "particulars"),
        goTo(words.text("button-currency"), division, "currency"),
      ],
      exits(words, division),
    ],
  );
};

export function switchPanel(name: SwitchName): Panel {
  return (words, division) => {
    const options = choicesOf(name, termsInForce(division));
    return screen(
      words,
      options.map(({ key }) => [`<b>${words.html(key)}</b>`, words.html(`${key}.about`)]),
      [
        ...options.map(({ key, choice, isChosen }) => [
          BUTTONS.term.button(ticked(words.text(key), isChosen), division, { name, value: choice }),
        ]),
        exits(words, division, "terms"),
      ],
    );
  };
}

export const tolerancePanel: Panel = (words, division) => {
  const offer = (value: number) =>
    BUTTONS.term.button(ticked(`${value}%`, value === division.terms.tolerancePercent), division, {
      name: "tolerance",
      value: String(value),
    });
  return screen(
    words,
    [words.html("tolerance-about"), words.html("tolerance-other")],
    [...inRows(TOLERANCES.map(offer), 3), exits(words, division, "terms")],
  );
};

export const currencyPanel: Panel = (words, division) => {
  const offer = (sign: string) =>
    BUTTONS.term.button(ticked(sign, sign === division.terms.currency), division, { name: "currency", value: sign });
  return screen(words, [words.html("currency-about")], [CURRENCIES.map(offer), exits(words, division, "terms")]);
};

function rangeLabel(words: Words, [least = 0, most = 0]: readonly number[]): string {
  return least === most ? words.text("count-exactly", { most }) : words.text("count-range", { least, most });
}

export const countsPanel: Panel = (words, division, page) => {
  const counts = countsOf(division);
  const bidders = [...division.holdings.entries()].filter(([, { moneyOnly }]) => !moneyOnly);
  return screen(
    words,
    [words.html("counts-about"), termsBlockers(division).map((blocker) => words.remark(blocker))],
    [
      ...choices(words, division, { panel: "counts", page }, bidders, ([index, { id, name, count }]) => {
        const range = count ?? counts?.[index];
        return BUTTONS.toHoldingPanel.button(
          range ? `${short(name, 16)}: ${rangeLabel(words, range)}` : short(name, 24),
          division,
          { panel: "count", holdingId: id },
        );
      }),
      exits(words, division, "terms"),
    ],
  );
};

export const countPanel: HoldingPanel = (words, division, { id: holdingId, name, count }) => {
  const offer = (label: string, value?: string) =>
    BUTTONS.count.button(ticked(label, count?.join("-") === value), division, { holdingId, range: value });
  const ranges = COUNTS.map((value) => offer(rangeLabel(words, value.split("-").map(Number)), value));
  return screen(
    words,
    [words.html("count-ask", { name }), words.html("count-other")],
    [...inRows(ranges, 2), [offer(words.text("button-count-default"))], exits(words, division, "counts")],
  );
};

export function leftoversPanel(...[words, division, page, { advice }]: Parameters<Panel>): Screen {
  const { properties } = division;
  const advised = short((advice && properties[advice.index]?.name) ?? "", 24);
  const cash = totalAppraisal(properties.filter((property) => property.cash));
  const setAside = (label: string, index: number, leftover: boolean) =>
    BUTTONS.setAside.button(label, division, { index, leftover, page, appraisalNumber: division.appraisalNumber });
  const real = [...properties.entries()].filter(([, { cash, keptBy }]) => !cash && keptBy === undefined);
  return screen(
    words,
    [
      words.html("leftovers-about"),
      advice &&
        words.html("leftovers-advice", {
          name: advised,
          now: words.money(advice.cashNow),
          after: words.money(advice.cashThen),
        }),
      offered(properties).length < division.holdings.length && words.html("leftovers-too-few"),
      cash > 0 && words.html("leftovers-cash", { amount: words.money(cash) }),
    ],
    [
      advice && [styled("primary", setAside(words.text("button-set-aside", { name: advised }), advice.index, true))],
      ...choices(words, division, { panel: "leftovers", page }, real, ([index, { name, leftover }]) =>
        setAside(ticked(short(name, 22), leftover), index, !leftover),
      ),
      [goTo(words.text("button-cash"), division, "cash")],
      exits(words, division, "terms"),
    ],
  );
}

export const cashPanel: Panel = (words, division) =>
  screen(
    words,
    [words.html("cash-ask")],
    [
      division.properties.some(({ cash }) => cash) && [
        BUTTONS.term.button(words.text("button-no-cash"), division, { name: "cash", value: "0" }),
      ],
      exits(words, division, "leftovers"),
    ],
  );
