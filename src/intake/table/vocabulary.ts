import { CURRENCIES } from "../../division/charter.js";
import { fold, wordPattern } from "../characters.js";
import { CURRENCY_WORDS } from "../figure.js";

/** What a column holds, going by its header. */
export type Role =
  | "value"
  | "rate"
  | "otherMoney"
  | "measure"
  | "code"
  | "floor"
  | "notes"
  | "building"
  | "address"
  | "description"
  | "name"
  | "subParcel"
  | "serial";

/** With the Hebrew prefixes "the", "in" and "and". */
const words = (alternatives: string) => wordPattern(`[הבו]?(?:${alternatives})`);
const opening = (alternatives: string) => new RegExp(`^${words(alternatives).source}`, "u");

const VALUE =
  "שווי|שוי|ערך|מחיר|שומה|שומת|הערכה|הערכת|אומדן|values?|valuation|prices?|appraisal|appraised|estimated?|worth";
const METRE = `מ["']?ר|מטר|דונם|sq\\.? ?(?:m|ft)\\.?|m2|m²|square (?:met(?:er|re)|f(?:oo|ee)t)s?|met(?:er|re)`;
const TOTAL = `סה["']?כ|סה"ך|ס"ה|סך[ -]ה?כו?ל|סך|סיכום|סכום (?:כולל|ביניים)|(?:sub-? ?|grand )?totals?|sum`;
const UNIT = 'דירה|דירת|נכס|יחידה|יח"ד|חנות|מגרש|משרד|apartment|apt|flat|unit|property|asset|lot|shop';
const NUMBER = `מס|מספר|מס"ד|סידורי|no|nr|num|number|#|№|id`;
const ANY_CURRENCY = Object.values(CURRENCY_WORDS).join("|");

/** In order: the first that fits decides, so that `שווי למ"ר` is a rate and `תאריך השומה` is no value. */
const ROLES: [Role, RegExp][] = [
  [
    "rate",
    new RegExp(
      `(?:(?<!\\p{L})ל-? ?|לפי |per |/ ?|(?:${VALUE}|${ANY_CURRENCY}) \\(?)(?:${METRE})(?!\\p{L})|\\bps[fm]\\b|לחדר|per room`,
      "u",
    ),
  ],
  [
    "value",
    new RegExp(
      `${words(VALUE).source}.*${words("לאחר|אחרי|לפני|בניכוי|כולל|ללא|net|after|before|less|incl|excl|including").source}`,
      "u",
    ),
  ],
  [
    "otherMoney",
    words(
      `שכירות|שכר|שכ"ד|דמי|ארנונה|משכנת[אה]|חוב|היטל|מס שבח|רכישה|עלות|מע"מ|rent|rental|mortgage|debt|tax|vat|purchase|cost|fees?`,
    ),
  ],
  ["value", opening(VALUE)],
  ["subParcel", words(`תת[ -]?חלקה|ת"ח|sub-? ?(?:parcel|plot)`)],
  [
    "code",
    words(
      `גוש|חלקה|תאריך|מועד|שנה|שנת|טלפון|נייד|מיקוד|תיק|ת"ז|ת\\.ז|זהות|קוד|חשבון|block|parcel|gush|helka|date|year|built|phone|zip|postcode|code|ref|reference|account`,
    ),
  ],
  [
    "measure",
    words(
      `שטח|${METRE}|חדרים|חד'|מקדם|אחוז|תשואה|גיל|area|size|rooms?|bedrooms?|beds|baths?|factor|coefficient|yield|age`,
    ),
  ],
  ["notes", words("הערות|הערה|notes?|remarks?|comments?")],
  ["value", words(VALUE)],
  ["floor", words("קומה|קומות|מפלס|floor|level|storey")],
  ["address", words("כתובת|רחוב|מיקום|address|street|location")],
  ["description", words("תיאור|תאור|סוג|פירוט|פרטי|פרטים|מהות|ייעוד|שימוש|טיפוס|description|type|details|item")],
  ["name", words(UNIT)],
  ["building", words("בניין|בנין|מבנה|כניסה|אגף|מגדל|עיר|יישוב|ישוב|building|bldg|entrance|wing|tower|city")],
  ["notes", words("בעלים|יורש|דייר|שוכר|owners?|heir|tenant")],
  ["name", words("שם|name")],
  ["measure", words("חני?יה|חניות|מחסן|מרפסת|גינה|חצר|parking|storage|balcony|garden")],
  ["serial", words(NUMBER)],
  ["value", words(`${TOTAL}|סכום|שמאי|amount|appraiser|market|${ANY_CURRENCY}|אל?ש"ח|אלפי`)],
];

export function roleOf(label: string): Role | undefined {
  const folded = fold(label.replace(/([a-z])([A-Z])/g, "$1 $2").replaceAll("_", " "));
  return ROLES.find(([, pattern]) => pattern.test(folded))?.[0];
}

const tests = (pattern: RegExp) => (text: string) => pattern.test(fold(text));
const ANNEX = "חני?יה|חניית|חניות|מחסן|מחסנים|parking|storage|storeroom|garage";

export const namesTotal = tests(words(TOTAL));
export const opensWithTotal = tests(new RegExp(`^[^\\p{L}\\d]*(?:${words(TOTAL).source}|ה?שווי ה?כולל)`, "u"));
export const namesRounding = tests(words("מעוגל|עיגול|ובמעוגל|rounded|say"));
export const namesStatistic = tests(
  opening(
    "(?:(?:שווי|מחיר) )?(?:ממוצע|חציון|מינימום|מקסימום)|average|avg|(?:mean|median|min|max|minimum|maximum)(?= value| price|[.:]?$)",
  ),
);
export const namesValue = tests(words(VALUE));
export const namesNumber = tests(words(NUMBER));
export const namesVat = tests(words('מע"מ|vat'));
export const namesAnnex = tests(words(ANNEX));
export const opensWithProperty = tests(
  opening(
    `${UNIT}|${ANNEX}|בית|וילה|קוטג'?|פנטהאוז|פנטהאוס|דופלקס|קרקע|house|villa|cottage|penthouse|duplex|studio|office|store|plot`,
  ),
);
export const opensWithHeading = tests(
  opening(
    "בניין|בנין|מבנה|כניסה|אגף|מגדל|קומה|קומת|קומות|מתחם|שלב|דירות|חנויות|נכסים|משרדים|מגרשים|חניות|מחסנים|מגורים|מסחר|building|block|entrance|wing|tower|floor|\\w+ floor|phase|section|apartments|flats|shops|offices|properties|residential|commercial",
  ),
);
export const isFootnote = tests(
  new RegExp(
    `^[*(¹²³†]|${opening("הערה|הערות|ערכים|סכומים|מחירים|שומה|שווי|כל|כולל|לא כולל|בכבוד|בברכה|תודה|שלום|חתימה|חתימת|שמאי|שמאית|נערך|הוכן|תאריך|מועד|מקור|עמוד|notes?|all|values|prices|amounts|source|signed|signature|prepared|date|page|valuation|appraisal|appraiser|thanks|regards").source}`,
    "u",
  ),
);
export const namesComparables = tests(
  words("השוואה|להשוואה|השוואתיות|עסקאות|עסקה|comparables?|comps|transactions?|sales?|sold"),
);
/** An amount in a list that is no property's value: a division's own arithmetic, a cost, or somebody else's sale. */
export const namesNonProperty = tests(
  words(
    `(?:ל|חלק )כל (?:אחד|אחת|יורש|ילד|אח|שותף)|משלם|משלמת|מקבל|מקבלת|יוצא|חלקו|חלקה של|חלק של|יתרה|הפרש|הוצאות|שכר טרחה|שכ"ט|מס שבח|מס רכישה|היטל|עמלה|עמלת|תיווך|פיצויים|ש?נמכרה?|ש?נקנתה|ש?נרכשה?|להשוואה|של השכנים?|per (?:heir|person|owner)|each (?:heir|gets)|expenses|fees|sold`,
  ),
);
export const namesScenario = tests(
  words("מצב|חלופה|תרחיש|שמאי|לפני|אחרי|לאחר|גרסה|טיוטה|20\\d\\d|option|scenario|appraiser|before|after|version|draft"),
);

export const namesTitle = tests(
  words("שומה|שומת|חוות דעת|תאריך|נכון|עדכון|גוש|חלקה|תיק|appraisal|valuation|date|block|parcel"),
);

/** Whether a line that has no clear amount ends in what may be one in short, such as `2059` or `2.1`. */
export function mayEndInValue(text: string): boolean {
  return /(?:^| )(?:[1-9]\d{2,}|\d+[.,]\d+)$/.test(text) && !namesTitle(text);
}

const NOUNS = new RegExp(words(`(${UNIT}|תת[ -]?חלקה)`).source, "gu");

/** The word that turns a bare number into a name: `דירה` from `מס' הדירה`. */
export function nounIn(label: string): string | undefined {
  const nouns = [...fold(label.replaceAll("_", " ")).matchAll(NOUNS)].map(([, noun]) => noun);
  const noun = nouns.find((word) => word !== "נכס") ?? nouns[0];
  return noun?.replace("דירת", "דירה").replace(/^[a-z]/, (letter) => letter.toUpperCase());
}

const NOT_AFTER_NUMBER = "(?<!\\d ?)";
const UNIT_PHRASES = [
  {
    power: 3,
    anywhere: `אלפי|אלפים|אל?ש"ח|thousands|'000s?|000'?s|\\(000\\)|\\(k\\)`,
    inHeader: "אלף|thousand|k|k(?:nis|ils)|[₪$€£] ?000",
  },
  {
    power: 6,
    anywhere: `מי?ליוני|מי?ליונים|מל?ש"ח|millions`,
    inHeader: "מי?ליון|מיל'|million|m(?![2²])|mn|mil|m(?:nis|ils)",
  },
].map(({ power, anywhere, inHeader }) => ({
  power,
  anywhere: new RegExp(`${NOT_AFTER_NUMBER}${words(anywhere).source}`, "u"),
  inHeader: words(`${anywhere}|${inHeader}`),
}));

/** The power of ten that a header or a title gives its amounts. In a title, `8 מיליון` is an amount and no unit. */
export function unitIn(text: string, place: "inHeader" | "anywhere"): number | undefined {
  const folded = fold(text.replaceAll("_", " "));
  return UNIT_PHRASES.find((phrases) => phrases[place].test(folded))?.power;
}

const CURRENCY_PATTERNS = CURRENCIES.map((sign) => ({ sign, word: words(`(?:אל?|מל?)?(?:${CURRENCY_WORDS[sign]})`) }));

const OTHER_CURRENCIES = words("chf|cad|aud|rub|jpy|cny|zar|פרנקים|רובלים|francs|rubles");

/** The signs of the currencies that a text names, or the name of one that no division can use. */
export function currenciesIn(text: string): string[] {
  const folded = fold(text.replaceAll("_", " "));
  const known = CURRENCY_PATTERNS.filter(({ sign, word }) => folded.includes(sign) || word.test(folded));
  return [...known.map(({ sign }) => sign), ...(OTHER_CURRENCIES.exec(folded) ?? []).map((name) => name.toUpperCase())];
}
