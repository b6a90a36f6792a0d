import type { Draft } from "../../division/bidding/ballot.js";
import { gapOf } from "../../division/bidding/draft.js";
import { offerOf } from "../../division/bidding/offer.js";
import type { Condition, Trait } from "../../division/bidding/traits.js";
import { fitting, TESTS, traitsOf } from "../../division/bidding/traits.js";
import { at } from "../../engine/lists.js";
import { DRAFT_BUTTONS, inRows, styled } from "../buttons.js";
import { short } from "../phrases.js";
import type { PrivateScreen } from "../screen.js";
import { privateScreen } from "../screen.js";
import type { Words } from "../words.js";
import { bidLines, draftButton, draftHeading, MOST_UNPAGED, placeIn, signedPercent } from "./parts.js";

// Raising or lowering several properties at once, by the appraisal's own details.

const MOST_CONDITIONS = 3;
const GROUP_STEPS = [5, 10];

export function traitName(words: Words, { label, measure }: Trait): string {
  return measure ? words.text(`trait-${measure}`) : short(label, 20);
}

function choiceText(words: Words, test: Condition["test"], value: string | number): string {
  return words.text(`trait-${test}`, { value: short(String(value), 20) });
}

export function hasGroups({ division }: Draft): boolean {
  const { properties } = offerOf(division);
  return properties.length > 5 && traitsOf(properties).length > 0;
}

/** With `choosing`, offers that trait's values. Otherwise it offers the steps, and the traits that can narrow the group. */
export function groupScreen(words: Words, draft: Draft, conditions: Condition[], choosing?: number): PrivateScreen {
  const { division, ballot } = draft;
  const { properties } = offerOf(division);
  const traits = traitsOf(properties);
  const members = fitting(properties, conditions);
  const go = (label: string, to: Condition[], trait?: number) =>
    DRAFT_BUTTONS.group.button(label, division, { ...placeIn(draft), conditions: to, trait });
  const described = conditions.map(
    ({ trait, test, choice }) =>
      `${traitName(words, at(traits, trait))} ${choiceText(words, test, at(at(traits, trait).choices, choice))}`,
  );
  const heading = [
    ...draftHeading(words, draft),
    conditions.length > 0 && words.html("group-chosen", { described: described.join(", "), count: members.length }),
  ];

  const trait = choosing === undefined ? undefined : traits[choosing];
  if (trait && choosing !== undefined) {
    const tests = trait.measure ? TESTS : (["is"] as const);
    const rows = trait.choices.map((value, choice) =>
      tests.flatMap((test) => {
        const narrowed = [...conditions, { trait: choosing, test, choice }];
        const { length } = fitting(properties, narrowed);
        return length > 0 && (test === "is" || length < members.length)
          ? [go(choiceText(words, test, value), narrowed)]
          : [];
      }),
    );
    const question = words.html("group-which-value", { trait: traitName(words, trait) });
    return privateScreen(
      draft,
      words,
      [heading, question],
      [...(trait.measure ? rows : inRows(rows.flat(), 2)), [go(words.text("button-back"), conditions)]],
    );
  }

  const step = (percent: number) =>
    DRAFT_BUTTONS.groupStep.button(signedPercent(percent), division, { ...placeIn(draft), conditions, percent });
  const further = traits.flatMap((each, index) =>
    conditions.length < MOST_CONDITIONS && conditions.every((condition) => condition.trait !== index)
      ? [go(traitName(words, each), conditions, index)]
      : [],
  );
  const shown = conditions.length > 0 ? members.slice(0, MOST_UNPAGED) : [];
  const isOnBudget = gapOf(offerOf(division), ballot.bids) === 0;
  return privateScreen(
    draft,
    words,
    [
      heading,
      [
        ...shown.flatMap((index) => bidLines(words, draft, index).slice(0, 2)),
        shown.length > 0 &&
          members.length > shown.length &&
          words.html("group-more", { count: members.length - shown.length }),
      ],
      words.html(conditions.length > 0 ? "group-step-or-narrow" : "group-which-trait"),
    ],
    [
      conditions.length > 0 && [...GROUP_STEPS.toReversed().map((percent) => step(-percent)), ...GROUP_STEPS.map(step)],
      ...inRows(further, 3),
      [
        !isOnBudget && styled("primary", draftButton(draft, words.text("button-balance"), DRAFT_BUTTONS.balance)),
        ballot.undo.length > 0 && draftButton(draft, words.text("button-undo"), DRAFT_BUTTONS.undo),
      ],
      [draftButton(draft, words.text("button-to-list"), DRAFT_BUTTONS.show)],
    ],
  );
}
