import { fileURLToPath } from "node:url";
import { I18n } from "@grammyjs/i18n";
import type { Context } from "grammy";
import type { Currency } from "../division/charter.js";
import type { Language } from "../division/language.js";
import { DEFAULT_LANGUAGE, LANGUAGES } from "../division/language.js";
import type { MessageKey, Remark, Variables } from "../division/remark.js";

export const i18n = new I18n<Context & { words: Words }>({
  defaultLocale: DEFAULT_LANGUAGE,
  directory: fileURLToPath(new URL("../../locales", import.meta.url)),
  // The sender's own language would be wrong in a group, so the bot chooses.
  localeNegotiator: ({ words }) => words.language,
  globalTranslationContext: ({ words }) => ({ currency: words.currency }),
  // Fluent's own isolation marks would land inside links and commands, so we isolate users' text ourselves.
  fluentBundleOptions: { useIsolating: false },
  fluentOptions: {
    warningHandler: ({ path }) => {
      throw new Error(`The message "${path}" is missing from locales/`);
    },
  },
});

/**
 * The library negotiates the locale anew for each message, which was a quarter of a tap's work. So a message is worded
 * once, with gaps for its variables, unless a value could change the wording: a number, or a word that selects.
 */
const templates = new Map<string, string[]>();
const GAP = "\0";
const SELECTOR = /^[\w-]*$/;

function translate(language: Language, currency: Currency, key: MessageKey, values: Record<string, string | number>) {
  if (Object.values(values).some((value) => typeof value === "number" || SELECTOR.test(value))) {
    return i18n.t(language, key, { ...values, currency });
  }
  const id = language + currency + key;
  let parts = templates.get(id);
  if (!parts) {
    const gaps = Object.fromEntries(Object.keys(values).map((name) => [name, GAP + name + GAP]));
    parts = i18n.t(language, key, { ...gaps, currency }).split(GAP);
    templates.set(id, parts);
  }
  return parts.reduce((text, part, index) => text + (index % 2 === 1 ? values[part] : part));
}

/** Text that is ours and already worded, so it goes into a message as it is. Also serves as a Fluent selector. */
export interface Verbatim {
  verbatim: string;
}
export const verbatim = (text: string): Verbatim => ({ verbatim: text });

/** A plain string is a user's text: it gets isolated, and escaped where the message is HTML. */
export type Args<Key extends MessageKey> = Variables<Key, string | number | Verbatim>;

const DIRECTION_CONTROLS = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

/** Keeps a user's text from changing the direction of the text around it. */
export function isolate(text: string): string {
  return `\u2068${text.replace(DIRECTION_CONTROLS, "")}\u2069`;
}

/** Keeps a sign, a fraction or a code in reading order inside a Hebrew line. */
export function leftToRight(text: string): Verbatim {
  return verbatim(`\u2066${text}\u2069`);
}

export function escapeHtml(text: string): string {
  if (!/[&<>]/.test(text)) return text;
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

export function isolateHtml(text: string): string {
  return isolate(escapeHtml(text));
}

const grouped = new Intl.NumberFormat("en-US", { maximumFractionDigits: 2 });

export function formatNumber(value: number): string {
  if (!Number.isSafeInteger(value) || value < 0) return grouped.format(value);
  // Intl is many times slower, and a draft holds dozens of amounts.
  return value < 1_000 ? String(value) : `${formatNumber(Math.floor(value / 1_000))},${String(value).slice(-3)}`;
}

/** One language's messages, with one division's currency sign. */
export class Words {
  constructor(
    readonly language: Language,
    readonly currency: Currency = "₪",
  ) {}

  get traits() {
    return LANGUAGES[this.language];
  }

  get isRightToLeft(): boolean {
    return this.traits.direction === "rtl";
  }

  /** A message as plain text: for buttons, documents and the terminal. */
  text<Key extends MessageKey>(key: Key, ...[args]: Args<Key>): string {
    return this.format(key, args, isolate);
  }

  /** A message as Telegram HTML. */
  html<Key extends MessageKey>(key: Key, ...[args]: Args<Key>): string {
    return this.format(key, args, isolateHtml);
  }

  remark({ key, args }: Remark): string {
    return this.format(key, args, isolateHtml);
  }

  remarkText({ key, args }: Remark): string {
    return this.format(key, args, isolate);
  }

  money(amount: number): Verbatim {
    const digits = formatNumber(amount);
    return verbatim(this.traits.signFollowsAmount ? `${digits}\u00a0${this.currency}` : `${this.currency}${digits}`);
  }

  protected keyFor(key: MessageKey): MessageKey {
    return key;
  }

  private format(
    key: MessageKey,
    args: Record<string, string | number | Verbatim> | undefined,
    protect: (text: string) => string,
  ): string {
    const values: Record<string, string | number> = {};
    for (const [name, value] of Object.entries(args ?? {})) {
      if (typeof value === "string") values[name] = protect(value);
      else values[name] = typeof value === "number" ? value : value.verbatim;
    }
    return translate(this.language, this.currency, this.keyFor(key), values);
  }
}
