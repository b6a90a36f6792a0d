interface Traits {
  direction: "rtl" | "ltr";
  /** A letter of its script, as part of a regular expression. */
  letter: string;
  dateLocale: string;
  signFollowsAmount: boolean;
}

/** A new language is a row here and a folder in `locales/`. */
export const LANGUAGES = {
  he: { direction: "rtl", letter: "[א-ת]", dateLocale: "he-IL", signFollowsAmount: true },
  en: { direction: "ltr", letter: "[A-Za-z]", dateLocale: "en-GB", signFollowsAmount: false },
} satisfies Record<string, Traits>;

export type Language = keyof typeof LANGUAGES;
export const DEFAULT_LANGUAGE = "he" satisfies Language;
