import type { OwnerView } from "../division/deciding/result.js";
import type { Lessons, Trial } from "../division/setup/lessons.js";
import type { Holding } from "../division/state.js";
import { at } from "../engine/lists.js";
import { BUTTONS, commandButton } from "./buttons.js";
import { paymentPhrase } from "./phrases.js";
import type { Block, PrivateScreen } from "./screen.js";
import { privateScreen } from "./screen.js";
import type { Words } from "./words.js";

function trialArgs(words: Words, { charter }: OwnerView, { favourite }: Lessons, { bid, lot, payment, worth }: Trial) {
  const name = (index: number) => at(charter.properties, index).name;
  return {
    favourite: name(favourite),
    bid: words.money(bid),
    lot: name(lot),
    payment: paymentPhrase(words, payment),
    worth: words.money(worth),
  };
}

/** What the siblings bid, and how the player's payment stands against the appraisal. */
function openCards(words: Words, { charter, figures }: OwnerView, { siblings, actual }: Lessons): Block[] {
  const [sister = [], brother = []] = siblings;
  const premium = actual.payment + figures.entitlement - at(charter.properties, actual.lot).appraisal;
  return [
    words.html("lesson-cards"),
    ...charter.properties.map(({ name }, index) =>
      words.html("lesson-bids", {
        name,
        sister: words.money(at(sister, index)),
        brother: words.money(at(brother, index)),
      }),
    ),
    premium > 0 && words.html("lesson-premium", { amount: words.money(premium) }),
  ];
}

function whatIfs(words: Words, view: OwnerView, lessons: Lessons): Block[] {
  const tried = (trial: Trial | undefined) => {
    if (!trial) return undefined;
    const change = trial.worth - lessons.actual.worth;
    const verdict = words.html(change < 0 ? "lesson-worse" : change > 0 ? "lesson-better" : "lesson-same", {
      amount: words.money(Math.abs(change)),
    });
    return [words.html("lesson-what-if", trialArgs(words, view, lessons, trial)), verdict];
  };
  const { outbid } = lessons;
  return [
    words.html("lesson-what-ifs"),
    tried(lessons.higher),
    tried(lessons.lower),
    outbid &&
      words.html("lesson-outbid", {
        ...trialArgs(words, view, lessons, outbid),
        due: words.money(view.figures.entitlement),
      }),
  ];
}

/** What follows a rehearsal's result. */
export function lessonScreens(
  words: Words,
  view: OwnerView,
  holding: Holding,
  lessons: Lessons | undefined,
): PrivateScreen[] {
  const again = commandButton(words.text("button-practice-again"), "practice");
  const end = BUTTONS.endPractice.button(words.text("button-end-practice"), { id: view.charter.divisionId });
  return [
    ...(lessons
      ? [openCards, whatIfs].map((part) => privateScreen({ holding }, words, part(words, view, lessons)))
      : []),
    privateScreen({ holding }, words, [words.html("practice-done")], [[again, end]]),
  ];
}
