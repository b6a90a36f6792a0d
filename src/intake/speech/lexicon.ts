const oneOf = (alternatives: string) => {
  const pattern = new RegExp(`^[וש]?(?:${alternatives})$`);
  return (word: string) => pattern.test(word);
};

export const meansUp = oneOf(
  "להעלות|תעלה|תעלי|תעלו|העלה|העלו|אעלה|נעלה|מעלה|מעלים|להוסיף|תוסיף|תוסיפי|תוסיפו|הוסף|הוסיפו|מוסיף|מוסיפה|מוסיפים|ב?תוספת|להגדיל|תגדיל|פלוס|ב?עוד|יותר|מעל|למעלה|\\+|raise|increase|add|plus|more|up|above",
);
export const meansDown = oneOf(
  "להוריד|תוריד|תורידי|תורידו|הורד|הורידו|אוריד|נוריד|מוריד|מורידה|מורידים|להפחית|תפחית|הפחת|למכור|להקטין|תקטין|פחות|מינוס|מתחת|למטה|lower|reduce|decrease|drop|cut|minus|less|down|below",
);
export const meansWanting = oneOf(
  "רוצה|רוצים|רוצות|מעוניין|מעוניינת|מעוניינים|מעונין|מעדיף|מעדיפה|מעדיפים|אשמח|נשמח|אקח|ניקח|לקחת|לקבל|חשוב|חשובה|אוהב|אוהבת|want|like|prefer|interested|take|love",
);
export const meansNot = oneOf("לא|אל|אינני|איני|בלי|מוותר|מוותרת|מוותרים|לוותר|not|don't|dont|no|never");
/** Before an amount, these make it the new value and not a step. */
export const meansTo = oneOf("ל|עד|to|at");

/** Words that change nothing about a bid. Any other word makes the bot ask before it acts. */
export const isFiller = oneOf(
  [
    "אני|אנחנו|אנו|לי|לנו|את|של|על|עבור|בשביל|בשבילי|עבורי|בעיני|בעיניי|לדעתי|זה|זאת|הזאת|הזו|הוא|היא|אז|גם|בבקשה|נא|תודה|שלום|היי|טוב|אוקיי|כן|מאוד|ממש|בערך|רק|הייתי|היינו|צריך|אפשר",
    "שווה|שווי|השווי|בשווי|מחיר|המחיר|במחיר|סכום|הסכום|בסכום|הערכה|ההערכה|שלי|שלנו|[מהל]{0,2}שומה|מעריך|מעריכה|מעריכים|מציע|מציעה|מציעים|נותן|נותנת|נותנים|מוכן|מוכנה|מוכנים|לשלם|אשלם",
    "לשים|שים|שימו|תשים|תשימו|לשנות|שנה|תשנה|תשנו|לעדכן|תעדכן|תרשום|לרשום|רשום|תכתוב|תן|תנו|תהיה|יהיה|אולי|נגיד|כל|[לבמה]{0,2}(?:דירות|נכסים|דירה|דירת|נכס)|עם|[בלמכו]|בכ|=|-",
    "i|we|i'd|would|my|me|the|a|for|of|on|by|is|it|please|thanks|set|make|put|bid|offer|worth|value|change|all|with|and|flats?|apartments?|from|appraisal",
  ].join("|"),
);

export const isOwnWord = (word: string) =>
  [meansUp, meansDown, meansWanting, meansNot, meansTo].some((means) => means(word)) ||
  (isFiller(word) && !/דיר[הת]|נכס|flat|apartment/.test(word));

/** These turn a sentence into one that the rules would get wrong. */
export const isBeyondRules = oneOf("חוץ|מלבד|למעט|ביחד|יחד|תעביר|להעביר|העבר|כמו|השאר|except|together|move|rest");
