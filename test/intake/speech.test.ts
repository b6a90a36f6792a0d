import { expect, test } from "vitest";
import { readAmount } from "../../src/intake/amount.js";
import { intentOf } from "../../src/intake/speech/intents.js";
import { readOwnerText } from "../../src/intake/speech/owner-text.js";

const listed = (table) => Object.entries(table).map(([name, appraisal]) => ({ name, appraisal }));
const NUMBERED = listed({
  "דירה 1": 2_059_000,
  "דירה 2": 1_800_000,
  "דירה 3": 1_869_000,
  "דירה 4": 1_434_000,
  "ויצמן 9": 1_500_000,
  חנות: 950_000,
});
const NAMED = listed({
  "הדירה בתל אביב": 2_900_000,
  "דירה בחיפה": 1_400_000,
  "באר שבע, רגר 12": 850_000,
  "הבית של אמא": 3_800_000,
});
const BUILDING = Array.from({ length: 12 }, (_, index) => ({
  name: `דירה ${index + 1}`,
  appraisal: 1_000_000,
  details: [
    { label: "קומה", value: index < 2 ? "קרקע" : String(Math.floor(index / 2)) },
    { label: "מס' חדרים", value: String(3 + (index % 2)) },
    { label: "כיוון", value: index < 9 ? "צפון" : "דרום" },
  ],
}));

/** In the order in which the bot hears it. Properties count from 1. */
function heard(text, properties, shown?) {
  const intent = intentOf(text, properties);
  if (intent)
    return [intent.kind, intent.topic ?? (intent.amount && readAmount(intent.amount, "₪").amount)]
      .filter((part) => part !== undefined)
      .join(" ");
  const reading = readOwnerText(text, properties, "₪", shown);
  const changes = (all) => all.map(({ index, bid }) => `${index + 1}=${bid}`).join(" ");
  if (reading.status === "read") return changes(reading.changes);
  if (reading.status === "question") return `? ${reading.options.map(changes).join(" | ")}`;
  if (reading.status === "wish")
    return `${reading.wanted ? "wants" : "avoids"} ${reading.matches.map((index) => index + 1)}`;
  return reading.status;
}

const cases = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => line.split(" → ").map((part) => part.trim()));

test.each(
  cases(`
אני רוצה את דירה 2 ב-2.2 מיליון → 2=2200000
דירה 2 ב-2.2 מיליון → 2=2200000
דירה 2 ב 2,200,000 → 2=2200000
דירה 3 פחות 100 אלף → 3=1769000
דירה 3 100 אלף פחות → 3=1769000
להוריד 5% מדירה 4 → 4=1362300
דירה 3 מינוס 5% → 3=1775550
דירה 3 פלוס 5% → 3=1962450
דירה 3 ועוד 50 אלף → 3=1919000
2,200,000 לדירה 2 → 2=2200000
לדירה 2 2,200,000 → 2=2200000
החנות 1 מיליון → 6=1000000
חנות מיליון → 6=1000000
דירה 2 שני מיליון → 2=2000000
דירה 2 2 מיליון ומאתיים → 2=2200000
דירה 2 1.9 מ' → 2=1900000
דירה 2 1,900,000 ש״ח 👍 → 2=1900000
דירה 1 2,100,000, דירה 2 1,900,000 → 1=2100000 2=1900000
תעלה את החנות בעשרה אחוז → 6=1045000
תעלה לי בבקשה את דירה 2 ל-2 מיליון → 2=2000000
להעלות את דירה 2 במאה אלף ולהוריד את דירה 4 ב-50 אלף → 2=1900000 4=1384000
תוריד 5% מדירה 1 ומדירה 3 → 1=1956050 3=1775550
דירה מספר 4 שווה לי מיליון וחצי → 4=1500000
אני מציע על ויצמן מיליון ושש מאות → 5=1600000
דירה 2 מיליון ו-900 אלף → ? 2=1900000
דירה 1 -2,000,000 → ? 1=2000000 | 1=59000
חנות -900,000 → ? 6=900000 | 6=50000
דירה 3 - 5% → ? 3=1775550 | 3=1962450
ויצמן 9 מיליון → ? 5=9000000 | 5=1000000
אשלם 300,000 על דירה 2 → ? 2=300000
שמעתי שדירה 2 נמכרה ב-2.2 מיליון → ? 2=2200000
להעלות דירה 2 2,200,000 → ? 2=2200000 | 2=4000000
אני לא רוצה את דירה 2 ב-2.2 מיליון → refused
דירה 7 ב-2 מיליון → refused
אני רוצה את דירה 3 → wants 3
לא מעוניינת בחנות → avoids 6
I want flat 2 for 2.2 million → 2=2200000
מה שלומך היום → unrelated
אני לא מוותרת על דירה 3 → wants 3
אני רוצה למכור את החנות → avoids 6
רק לא דירה 4 → avoids 4
יוסי רוצה את דירה 1 → lookup
דירה 1 ודירה 2 2 מיליון כל אחת → 1=2000000 2=2000000
דירה 1 ודירה 2 ביחד 4 מיליון → refused
תעביר 100 אלף מדירה 1 לדירה 2 → unrelated
דירות 1 עד 2 +10% → 1=2264900 2=1980000
דירה 2 כמו בשומה → 2=1800000
דירה 1 +2,100,000 → ? 1=2100000 | 1=4159000
אני גרה בדירה 2 כבר 40 שנה → unrelated
`),
)("%s", (text, meaning) => expect(heard(text, NUMBERED)).toBe(meaning));

test.each(
  cases(`
אני רוצה את הדירה בחיפה → wants 2
הייתי רוצה לקבל את תל אביב → wants 1
אני לא רוצה את באר שבע → avoids 3
אני מוותר על הבית של אמא → avoids 4
הדירה בחיפה שווה לי מיליון וחצי → 2=1500000
תוריד מחיפה 100 אלף → 2=1300000
על הדירה בבאר שבע אני נותן 900 אלף → 3=900000
לתל אביב שלושה מיליון ולחיפה 1.3 מיליון → 1=3000000 2=1300000
אני יכול לשלם עד 200,000 → limit 200000
יש לי רק מאתיים אלף שקל → limit 200000
אני לא יכולה לשלם יותר מ-150 אלף → limit 150000
אנחנו יכולים לגייס חצי מיליון → limit 500000
אני לא יכול לשלם 500,000 → limit
אני יכול לשלם עד 300,000 על חיפה → limit
אין לי כסף → limit
אני יכול לשלם 5,000 בחודש → limit
אני יכול לשלם יותר מ-200 אלף → limit
תבטל את התקרה → limit
אין לי בעיה של כסף → unrelated
אני רוצה לתת לאמא 2 מיליון → ? 4=2000000
סיימתי → done
זהו, אפשר לנעול → done
עוד לא סיימתי → unrelated
טעיתי → undo
תאזן → balance
כמה אני אשלם? → question pay
כמה אצטרך לשלם אם אקבל את חיפה → question pay
מי עוד לא סיים? → question missing
למי מחכים → question missing
מה זה אומר? → question meaning
אני לא מבינה → question meaning
מה עם המשכנתא? → question mortgage
האחים שלי יראו את הסכומים? → question privacy
אני רוצה רק כסף → question money-only
what will I pay? → question pay
I can pay up to 200k → limit 200000
`),
)("%s", (text, meaning) => expect(heard(text, NAMED)).toBe(meaning));

test.each([
  ["4 חדרים +10%", [2, 4, 6, 8, 10, 12], 1_100_000],
  ["ארבעה חדרים מעל קומה 3 +10%", [10, 12], 1_100_000],
  ["להעלות ב-5% את כל דירות 4 חדרים מעל הקומה השלישית", [10, 12], 1_050_000],
  ["4 חדרים מקומה 3 ומעלה ועוד 50 אלף", [8, 10, 12], 1_050_000],
  ["קומת קרקע -10%", [1, 2], 900_000],
  ["קומות 1-2 +5%", [3, 4, 5, 6], 1_050_000],
  ["דרום +5%", [10, 11, 12], 1_050_000],
  ["3 rooms below the second floor minus 5%", [1, 3], 950_000],
  ["דירה 4 +10%", [4], 1_100_000],
])("%s", (text, flats, bid) => expect(heard(text, BUILDING)).toBe(flats.map((flat) => `${flat}=${bid}`).join(" ")));

test("a step that names no property is for the one on the screen, and for none otherwise", () => {
  expect([2, undefined].map((shown) => heard("תעלה ב-50 אלף", NAMED, shown))).toEqual(["3=900000", "refused"]);
});

test.each([
  ["שני מיליון ומאתיים אלף", 2_200_000],
  ["2 מיליון ושלוש מאות", 2_300_000],
  ["מיליון שמונה מאות וחמישים", 1_850_000],
  ["מיליון ו-900 אלף ש״ח", 1_900_000],
  ["תשע מאות אלף", 900_000],
  ["שניים וחצי מיליון", 2_500_000],
  ["מיליון ורבע", 1_250_000],
  ["שלושת רבעי מיליון", 750_000],
  ["מאה וחמישה עשר אלף וחמש מאות", 115_500],
  ["אלפיים שקל", 2_000],
  ["two million three hundred thousand", 2_300_000],
  ["2 מיליון ושלוש", undefined],
  ["מאה מאה אלף", undefined],
  ["אלף מיליון", undefined],
  ["85 מ'", undefined],
  ["שני", undefined],
])("the amount %s is %s", (text, amount) => expect(readAmount(text, "₪").amount).toBe(amount));
