import type { Property } from "../charter.js";
import { refuse } from "../refusal.js";

export type Measure = "rooms" | "floor" | "area";

/** A detail in which the properties differ, so that an owner can raise or lower by it. */
export interface Trait {
  /** The appraiser's own heading. Empty for a measure that was found in free text. */
  label: string;
  measure?: Measure;
  /** For each property. */
  values: (string | number | undefined)[];
  /** The values to choose from: numbers in rising order, or texts. */
  choices: (string | number)[];
}

export const TESTS = ["is", "from", "to"] as const;

/** `trait` and `choice` are indexes, which hold for as long as one opening does. */
export interface Condition {
  trait: number;
  test: (typeof TESTS)[number];
  choice: number;
}

type Described = { name: string; details?: Property["details"] };

const MOST_CHOICES = 12;
const MOST_TRAITS = 6;
const MEASURES: { measure: Measure; label: RegExp; inText: RegExp }[] = [
  { measure: "rooms", label: /חדרים|חד['׳]|rooms?/i, inText: /(\d+(?:\.\d)?) ?(?:חדרים|חד['׳]|(?:bed)?rooms?)/i },
  {
    measure: "floor",
    label: /^(?:מס\S* )?ה?קומה|^(?:floor|level|storey)(?! area)/i,
    inText: /(?:קומ[הת]|floor) (-?\d+|קרקע)/i,
  },
  { measure: "area", label: /^(?:שטח|מ["״]ר|area|floor area|size)/i, inText: /(\d+(?:\.\d+)?) ?(?:מ["״]ר|sqm)/i },
];

function numberIn(text: string | undefined): number | undefined {
  if (/^(?:קומת )?קרקע|^ק['׳]?$|^g(?:round)?$/i.test(text ?? "")) return 0;
  const [digits] = /^-?\d+(?:\.\d+)?(?![\d,])/.exec(text ?? "") ?? [];
  return digits === undefined ? undefined : Number(digits);
}

function traitOf(label: string, measure: Measure | undefined, texts: (string | undefined)[]): Trait[] {
  const isNumeric = measure !== undefined || texts.every((text) => text === undefined || /^\d+(?:\.\d+)?$/.test(text));
  const values: Trait["values"] = isNumeric ? texts.map(numberIn) : texts;
  const distinct = [...new Set(values)].filter((value) => value !== undefined);
  if (distinct.length === 0 || new Set(values).size < 2) return [];
  if (!measure && (distinct.length > MOST_CHOICES || distinct.length === values.length)) return [];
  const stride = Math.ceil(distinct.length / MOST_CHOICES);
  const choices = isNumeric
    ? distinct.sort((a, b) => Number(a) - Number(b)).filter((_, at) => at % stride === 0)
    : distinct;
  return [{ label, measure, values, choices }];
}

const known = new WeakMap<readonly Described[], Trait[]>();

export function traitsOf(properties: readonly Described[]): Trait[] {
  const cached = known.get(properties);
  if (cached) return cached;
  const labels = [...new Set(properties.flatMap(({ details = [] }) => details.map(({ label }) => label)))];
  const column = (label: string) =>
    properties.map(({ details }) => details?.find((detail) => detail.label === label)?.value);
  const freeTexts = properties.map(({ name, details = [] }) =>
    [name, ...details.map(({ value }) => value)].join(" · "),
  );
  const measured = MEASURES.map(({ measure, label: heading, inText }) => {
    const label = labels.find((each) => heading.test(each));
    return {
      label,
      traits: traitOf(label ?? "", measure, label ? column(label) : freeTexts.map((text) => inText.exec(text)?.[1])),
    };
  });
  const others = labels.filter((label) => label !== "" && !measured.some((each) => each.label === label));
  const traits = [
    ...measured.flatMap((each) => each.traits),
    ...others.flatMap((label) => traitOf(label, undefined, column(label))),
  ];
  known.set(properties, traits.slice(0, MOST_TRAITS));
  return traits.slice(0, MOST_TRAITS);
}

/** The properties that meet every condition. */
export function fitting(properties: readonly Described[], conditions: readonly Condition[]): number[] {
  const traits = traitsOf(properties);
  return conditions.reduce(
    (indexes, { trait, test, choice }) => {
      const bound = traits[trait]?.choices[choice] ?? refuse("refusal-old-button");
      const meets = (value: string | number | undefined) =>
        value === bound || (typeof value === "number" && test !== "is" && value > Number(bound) === (test === "from"));
      return indexes.filter((index) => meets(traits[trait]?.values[index]));
    },
    [...properties.keys()],
  );
}
