import type { Offered } from "../bid-value.js";
import { fold, wordPattern } from "../characters.js";
import { isFiller, isOwnWord, meansNot } from "./lexicon.js";
import { mentionsOf, wordsOf } from "./mentions.js";
import { amountsIn } from "./sentence.js";

export type Topic = "pay" | "missing" | "meaning" | "mortgage" | "privacy" | "money-only";

export type Intent =
  /** Without `amount`, he has said that money is short and not how short. */
  { kind: "limit"; amount?: string } | { kind: "done" | "balance" | "undo" } | { kind: "question"; topic: Topic };

const ASKS = /\?|^(?:ו?(?:מה|מי|כמה|מתי|איך|למה|האם|ומה|איפה)|what|who|how|when|why)(?!\p{L})/u;
const says = (alternatives: string) => wordPattern(`[וש]?(?:${alternatives})`);

const TOPICS: [Topic, RegExp][] = [
  ["mortgage", says("[הבלמ]{0,2}(?:משכנת[אה]|משכנתאות|הלוואה|חוב|חובות)|mortgages?|loan|debts?")],
  [
    "privacy",
    says(
      "(?:מי|מישהו|האחרים|האחים|הילדים|המשפחה|הם|כולם|אחי|אחותי)(?: \\S+){0,2} (?:רואה|רואים|יראה|יראו|תראה|לראות|ידע|ידעו|יודע|יודעים)|סודי|חסוי|פרטיות|who (?:can )?sees?|secret|private",
    ),
  ],
  [
    "missing",
    says(
      "מי (?:\\S+ )?(?:חסר|חסרים|נשאר|לא|נעל|נעלו|סיים|מעכב)|למי (?:\\S+ )?מחכים|למה מחכים|כולם (?:כבר )?(?:נעלו|סיימו)|מתי|מה המצב|מה קורה עכשיו|who(?:'s| is| has| hasn't| else| are we)|when|status",
    ),
  ],
  [
    "pay",
    says(
      "(?:כמה|מה|האם)(?: \\S+){0,4} (?:אשלם|נשלם|לשלם|משלם|משלמת|משלמים|אקבל|נקבל|לקבל|מקבל|מקבלת|מקבלים|יעלה|עולה|מגיע|להוסיף|אוסיף|התשלום)|(?:what|how much)(?: \\S+){0,5} (?:pay|get|cost|receive|owe)",
    ),
  ],
  [
    "meaning",
    says(
      "מה (?:זה|זאת|הכוונה|המשמעות|פירוש|עושים|לעשות|עכשיו|הלאה|(?:אני|אנחנו) (?:צריך|צריכה|צריכים|אמור|אמורה|עושה|עושים))|איך|למה|לא (?:מבין|מבינה|מבינים|הבנתי|הבנו|ברור)|תסביר|תסבירו|הסבר|עזרה|what (?:does|is|do|should|now)|how|why|explain|help|understand",
    ),
  ],
];
const MONEY_ONLY = says(
  "רק (?:את ה)?כסף|כסף בלבד|לא (?:רוצה|רוצים|מעוניין|מעוניינת) ב?(?:אף|שום) (?:דירה|נכס)|(?:רוצה|רוצים|מעדיף|מעדיפה) כסף|only (?:want )?money|money only",
);
const ABLE = says(
  "(?:יכול|יכולה|יכולים|מסוגל|מסוגלת|אוכל|נוכל|אפשרות)(?: \\S+)? (?:לשלם|לגייס|להוסיף|להביא|להשקיע|להוציא|להרשות)|(?:יש|אין) (?:לי|לנו)|ה?(?:תקרה|תקרת|מקסימום|גבול|מגבלה|תקציב)|לא רוצ(?:ה|ים) לשלם|^עד|(?:לשלם|אשלם|נשלם) (?:עד|לכל היותר|יותר מ\\S*)|can(?:not|'t)?(?: only)? (?:pay|afford|raise)|limit|i (?:only )?have",
);
const CEILING = says("יותר|מעל|מעבר|רק|אלא|more|over|only");
const DONE = says(
  "סיימתי|סיימנו|גמרתי|גמרנו|זהו|לנעול|נעל|תנעל|תנעלו|נועל|נועלת|נעילה|מאשר|מאשרת|מאשרים|מסכימ?(?:ם|ה|ים) (?:עם ה|ל)(?:שמאי|שומה)|done|finished|seal|ready",
);
const BALANCE = says("איזון|לאזן|תאזן|תאזנו|אזן|balance");
const UNDO = says("טעיתי|טעינו|טעות|התחרטתי|בטל|תבטל|לבטל|undo|mistake");
const NO_LIMIT = says(
  "(?:בלי|ללא|אין(?: לי| לנו)?|ת?בטל|לבטל|תסיר|להסיר)(?: את)? ה?(?:הגבלה|תקרה|מגבלה)|(?:no|remove(?: the| my)?) limit",
);
const NOT_HIS_LIMIT = says("בעיה|אחי|אחותי|הוא|היא|הם|problem");
const LIMIT_WORDS = /^(?:מ|מקסימום|גג|כסף|מזומן|פנוי|פנויים|היותר|לכל|מכיסי|מהכיס|בצד|can|pay|most|cash)$/;
const MOST_WORDS_IN_AN_ORDER = 6;

function limitIn(words: string[], namesProperty: boolean): Intent | undefined {
  const text = words.join(" ");
  const amounts = amountsIn(words);
  const isNegated = words.some(meansNot) || /אין|can(?:not|'t)/.test(text);
  if (NO_LIMIT.test(text)) return amounts?.length === 0 ? { kind: "limit", amount: "off" } : { kind: "limit" };
  if (!ABLE.test(text) || NOT_HIS_LIMIT.test(text)) return undefined;
  const [amount, another] = amounts ?? [];
  if (amounts && !amount)
    return isNegated && /כסף|מזומן|לשלם|לגייס|money|cash|pay/.test(text) ? { kind: "limit" } : undefined;
  // `אני לא יכול לשלם 500,000` says only that the limit is lower. About one property, it may be a bid.
  const rest = [...words.slice(0, amount?.from), "0", ...words.slice(amount?.to)]
    .join(" ")
    .replace(ABLE, " ")
    .split(" ");
  const isPlain = rest.every(
    (word) => /^0?$/.test(word) || isOwnWord(word) || LIMIT_WORDS.test(word) || CEILING.test(word),
  );
  const isCeiling = isNegated ? CEILING.test(text) : !words.some((word) => /^(?:יותר|מעל|more|over)$/.test(word));
  const isClear = amount && !another && !namesProperty && isPlain && isCeiling && words[0] !== "עד";
  return isClear ? { kind: "limit", amount: amount.text } : { kind: "limit" };
}

/** What a message asks for, where that is not a bid. None of these seals or votes. */
export function intentOf(message: string, properties: readonly Offered[]): Intent | undefined {
  const words = wordsOf(message.slice(0, 300));
  const text = words.join(" ");
  const asks = ASKS.test(fold(message));
  const namesProperty = mentionsOf(properties)
    .in(words, isOwnWord)
    .some(({ from, to }) => to > from + 1 || !isFiller(words[from] ?? ""));
  const topic = TOPICS.find(([, pattern]) => pattern.test(text))?.[0];
  if (MONEY_ONLY.test(text)) return { kind: "question", topic: "money-only" };
  if (topic && (asks || topic === "mortgage")) return { kind: "question", topic };
  const limit = asks ? undefined : limitIn(words, namesProperty);
  if (limit || /\d/.test(text) || namesProperty) return limit;
  if (topic) return { kind: "question", topic };
  if (words.length > MOST_WORDS_IN_AN_ORDER || words.some(meansNot)) return undefined;
  const [kind] =
    (
      [
        ["undo", UNDO],
        ["balance", BALANCE],
        ["done", DONE],
      ] as const
    ).find(([, pattern]) => pattern.test(text)) ?? [];
  const isAboutSomethingElse =
    kind === "undo" && !words.every((word) => UNDO.test(word) || isFiller(word) || /צעד|אחרון/.test(word));
  return kind && !isAboutSomethingElse ? { kind } : undefined;
}
