## Tables and phrases that the documents share

doc-overview = כללי
doc-number = מס׳
doc-total = סך הכול
doc-owner = בעלים
doc-owners = הבעלים וחלקיהם
doc-property = נכס
doc-numbered-property = נכס { $name }
doc-properties = הנכסים והשומה
doc-details = פרטים
doc-appraisal = שומה
doc-price = מחיר
doc-share = חלק בבעלות
doc-in-percent = באחוזים
doc-remarks = הערות
doc-money-only = כסף בלבד
doc-count =
    { $most ->
        [one] נכס אחד לכל היותר
       *[other] בין { $least } ל־{ $most } נכסים
    }
doc-count-exact =
    { $most ->
        [one] נכס אחד בדיוק
       *[other] { $most } נכסים בדיוק
    }
doc-silent = לא הייתה נעילה עד המועד, ולכן החישוב לפי השומה
doc-assignment = ההקצאה ותשלומי האיזון
doc-properties-received = הנכסים שהוקצו
doc-no-property = ללא נכס
doc-lot-and-more =
    { $more ->
        [one] { $names } ועוד נכס אחד
       *[other] { $names } ועוד { $more } נכסים
    }
doc-payment = תשלום איזון
doc-to-pay = לתשלום
doc-to-receive = לקבלה
doc-pays = { $amount } לתשלום
doc-receives = { $amount } לקבלה
doc-no-payment = ללא תשלום
doc-debt = חוב של { $amount }
doc-gain = רווח של { $amount }
doc-loss = הפסד של { $amount }
doc-no-gain = בלי רווח או הפסד
doc-transfers = מי משלם למי
doc-no-transfers = לא עובר כסף בין הבעלים.
doc-from = מאת
doc-to = לידי
doc-amount = סכום
doc-leftover = דירת שאריות, בבעלות משותפת
doc-leftover-cash = כסף מזומן, מתחלק כשאריות
doc-leftover-part = חלק בשאריות
doc-leftover-parts = החלקים בשאריות
doc-leftover-about = השאריות נשמרו בצד כדי לאזן בין הבעלים: { $leftover }, בשווי { $amount } לפי השומה. כך הן מתחלקות.
doc-exact-part = החלק המדויק
doc-in-workbook = מופיע בקובץ האקסל
doc-appraised-value = שווי לפי השומה
doc-part-of = { $part } מתוך { $leftover }
doc-decided-on = התוצאה נקבעה ביום { $date }
doc-entitlement = החלק המגיע
doc-legal = התוצאה היא בסיס להסכם, ואינה פעולה משפטית. על תשלומי איזון עשוי לחול מס, ולכן כדאי להתייעץ עם עורך דין לפני החתימה.

## The terms

doc-terms = תנאי החלוקה
doc-budget = תקציב
doc-budget-on = סכום ההערכות האישיות של כל אחד מהבעלים שווה לסך השומה של הנכסים המוצעים.
doc-budget-off = אין: סכום ההערכות האישיות אינו חייב להיות שווה לסך השומה.
doc-rule = שיטת החישוב
doc-rule-share = שיטת החלקים: משווים בין התוצאות ביחס לחלק של כל אחד בבעלות.
doc-rule-price = שיטת המחירים: לכל נכס נקבע מחיר, והתמורה מתחלקת לפי החלקים בבעלות.
doc-tolerance = סף קנאה מותר
doc-tolerance-none = לא נקבע סף מראש.
doc-tolerance-of = עד { $tolerance } מהחלק המגיע לכל אחד מהבעלים.
doc-ties = במקרה של שוויון
doc-ties-about = עדיפות להקצאה המתאימה ביותר לחלקים בבעלות. אחר כך, לפי סדר רשימת הבעלים, כל אחד מקבל את הנכס הראשון האפשרי.
doc-fallback = אם אי אפשר לבטל את הקנאה
doc-fallback-vote = הבעלים מצביעים כיצד להמשיך, ונדרשת הסכמה של כולם.
doc-fallback-price = עוברים לשיטת המחירים.
doc-silence = אם אין נעילה עד המועד
doc-silence-accepts = הדבר נחשב להסכמה לשומה.
doc-silence-waits = החלוקה ממתינה לכולם.
doc-decided-by = כיצד הוכרעה החלוקה
doc-moved-by-fallback = שיטת החלקים לא הצליחה לבטל את הקנאה, ולכן הכריעה שיטת המחירים, כפי שנקבע בתנאים.
doc-moved-by-vote = שיטת החלקים לא הצליחה לבטל את הקנאה, ובהצבעה פה אחד נבחרה שיטת המחירים.
doc-tolerance-voted = לא היה אפשר לבטל את הקנאה לגמרי, ובהצבעה פה אחד נבחר סף קנאה של { $tolerance } מהחלק המגיע לכל אחד.
doc-attempt = ניסיון
doc-attempt-number = התוצאה התקבלה בניסיון מספר { $attempt }.

## The method

doc-method = השיטה בקצרה
doc-method-bids = נקודת המוצא היא השומה. הבעלים קובעים, בנפרד, כמה שווה בעיניהם כל נכס. החלק המגיע לכל אחד מהם הוא חלקו בבעלות מתוך כל הרכוש, לפי ההערכות שלו. לבעלים שבחרו בכסף בלבד, החישוב נעשה לפי השומה.
doc-method-assignment = הנכסים מוקצים כך ששוויים הכולל בעיני מקבליהם יהיה הגבוה ביותר. מי שקיבל יותר מהחלק המגיע לו משלם את ההפרש, ומי שקיבל פחות מקבל אותו. מכיוון שהטעמים שונים, נשאר בדרך כלל עודף: הקופה.
doc-method-share = מהקופה מפצים תחילה את מי שהיה מעדיף תוצאה של אחר, ביחס לחלקו בבעלות, עד שלא נשארת קנאה, או עד לסף הקנאה המותר אם נקבע כזה. יתרת הקופה מתחלקת לפי החלקים בבעלות.
doc-method-price = לכל נכס נקבע מחיר, כך שאיש לא ירצה להחליף נכס שקיבל בנכס של אחר. כל אחד משלם על מה שקיבל, ומקבל את חלקו בתמורה. שיטה זו אינה מבטיחה שווי זהה לכל אחוז בבעלות.
doc-method-promise = כל אחד מהבעלים מקבל לפחות את החלק המגיע לו, לפי ההערכות שמסר. הסכומים מעוגלים למספרים שלמים, וסך התשלומים שווה בדיוק לסך התקבולים.
doc-method-credit = השיטה היא של השמאי והכלכלן חיקם ביתן. סבבי הפיצוי מבוססים על מאמרם של Haake, Raith & Su משנת 2002.
doc-lottery-envy-exact = אילו בחרו הבעלים לפי סדר שנקבע בהגרלה, ב־{ $percent } מהסדרים האפשריים הייתה נשארת קנאה.
doc-lottery-envy-sampled = אילו בחרו הבעלים לפי סדר שנקבע בהגרלה, ב־{ $percent } מהסדרים שנבדקו במדגם הייתה נשארת קנאה.

## The group's card and report

doc-card-title = תוצאות החלוקה
doc-card-leftover = { $part } מהשאריות
doc-card-leftover-is = השאריות: { $leftover }.
doc-card-more =
    { $more ->
        [one] ועוד שם אחד
       *[other] ועוד { $more } בעלים
    }. הרשימה המלאה נמצאת בדוח.
doc-card-silent = {"*"} ללא נעילה עד המועד, ולכן החישוב לפי השומה.
doc-card-moved = בסך הכול עוברים בין הבעלים { $amount }.
doc-group-title = דוח החלוקה
doc-group-footer = הדוח אינו כולל הערכות אישיות · תחילת טביעת האצבע: { $fingerprint }
doc-receipts = אסמכתאות הנעילה
doc-receipts-about = טביעת האצבע מזהה את השומה, הבעלים, החלקים והתנאים כפי שהיו בפתיחה. כל אסמכתה מזהה את ההערכות שננעלו, בלי לחשוף אותן. אם כל הבעלים יסכימו לפרסם את הרישום המלא, יהיה אפשר לבדוק אותו מול הקודים האלה.
doc-fingerprint = טביעת האצבע
doc-receipt = אסמכתה
doc-signatures = חתימות
doc-signatures-about = אנו מאשרים שקראנו את הדוח, ושהוא משקף את תוצאות החלוקה.
doc-signature = חתימה
doc-identity = מספר זהות
doc-date = תאריך

## An owner's chart and statement

doc-private-for = אישי · { $name }
doc-chart-title = התוצאה לפי ההערכות שלכם
doc-chart-about = כמה שווה בעיניכם התוצאה של כל אחד מהבעלים, לפי ההערכות שלכם ואחרי תשלום האיזון.
doc-chart-entitlement = החלק המגיע לכם: { $amount }
doc-scaled = החלקים בבעלות שונים, ולכן כל תוצאה מותאמת לגודל החלק שלכם.
doc-tolerance-agreed = הסף שהוסכם מתיר קנאה של עד { $tolerance } מהחלק המגיע לכם.
doc-chart-more-owners = אלה התוצאות הקרובות ביותר לשלכם. בדוח האישי יש עוד { $more }.
doc-your-outcome = התוצאה שלכם
doc-standing-less = פחות משלכם
doc-standing-equal = כמו שלכם
doc-standing-tolerated = יותר, בתוך הסף
doc-standing-envied = יותר משלכם
doc-chart-prices-title = כל נכס מול המחיר שלו
doc-chart-price = מחיר: { $price }
doc-prices-about = הרווח או ההפסד בכל נכס הוא ההערכה שלכם, פחות המחיר שנקבע לו.
doc-prices-none-yours = לא הוקצה לכם נכס, ואתם מקבלים את חלקכם בתמורה.
doc-chart-more-properties = אלה הנכסים הכדאיים ביותר עבורכם. בדוח האישי יש עוד { $more }.
doc-yours = שלכם
doc-statement-title = דוח אישי
doc-your-net = השווי הכולל עבורכם
doc-gain-over = רווח מעבר לחלק המגיע
doc-basis-bids = השווי מחושב לפי ההערכות האישיות שלכם.
doc-basis-money-only = ביקשתם כסף בלבד, ולכן השווי מחושב לפי השומה.
doc-basis-silent = לא נעלתם עד המועד, ולכן, כפי שנקבע בתנאים, השומה שימשה במקום ההערכות שלכם.
doc-steps = כך חושב תשלום האיזון
doc-steps-about = כל הרכוש שווה עבורכם { $estate }. חלקכם בבעלות הוא { $share }, ולכן החלק המגיע לכם הוא { $entitlement }.
doc-step = שלב
doc-step-lot = הנכסים שקיבלתם, לפי ההערכות שלכם
doc-step-entitlement = החלק המגיע לכם
doc-step-compensation = פיצוי מהקופה, למניעת קנאה
doc-step-reduction = הפחתות מחיר, מתוך הקופה
doc-step-pot = חלקכם ביתרת הקופה
doc-step-leftover = חלקכם בשאריות, שקיבלתם במקום כסף
doc-step-total = ההפרש: תשלום האיזון
doc-steps-by-price = לאותו סכום מגיעים אם משלמים את מחירי הנכסים שקיבלתם, ומקבלים את חלקכם בכל התמורה.
doc-step-rounding = עיגול
doc-pot-about = הקופה היא העודף שנוצר כשהנכסים מגיעים לבעלים שרוצים בהם יותר.
doc-row = התוצאה שלכם מול האחרים
doc-worth-to-you = השווי עבורכם
doc-percent-of-yours = ביחס לשלכם
doc-beside-yours = במילים
doc-your-bids = ההערכות האישיות שלכם
doc-your-bid = ההערכה שלכם
doc-difference = הפרש
doc-as-appraised = כמו השומה
doc-above = { $amount } יותר
doc-below = { $amount } פחות
doc-lottery = בהשוואה להגרלה
doc-lottery-here = בחלוקה הזאת
doc-lottery-average = בהגרלה, בממוצע
doc-lottery-best = בהגרלה, במקרה הטוב
doc-lottery-worst = בהגרלה, במקרה הגרוע
doc-lottery-about = בהגרלה בוחרים לפי התור ומתחשבנים לפי השומה. אפשר לקבל בה יותר מאשר כאן, ואפשר גם פחות.
doc-your-receipt = אסמכתת הנעילה שלכם
doc-salt = הקוד הסודי
doc-salt-about = האסמכתה מחושבת מטביעת האצבע, מהשם והמקום שלכם ברשימה, מההערכות שלכם ומהקוד הסודי. אל תמסרו את הקוד לאחרים: בעזרתו אפשר לבדוק ניחושים על ההערכות שלכם.

## The appraiser's full report

doc-full-title = דוח חלוקה מלא
doc-full-size = בעלים: { $owners } · נכסים: { $properties }
doc-full-footer = חסוי: הדוח כולל את ההערכות האישיות של כל הבעלים
doc-full-summary = סיכום
doc-full-status = מצב
doc-full-settled = החלוקה הוכרעה.
doc-full-needs-tolerance = אין הכרעה: בחלקים האלה אי אפשר להוריד את הקנאה עד לסף המותר. הסף הנמוך ביותר שמאפשר חלוקה הוא { $tolerance }. אפשר להסכים לו, לעבור לשיטת המחירים אם התנאים מאפשרים זאת, או להעריך מחדש.
doc-full-no-surplus = אין הקצאה: סכום החלקים המגיעים גבוה מהשווי של כל הקצאה אפשרית. יש להעריך מחדש, או להפעיל את התקציב.
doc-full-provisional = ההקצאה אם יתקבל הסף
doc-full-welfare = שווי ההקצאה הטובה ביותר
doc-full-pot = הקופה
doc-full-shortfall = החוסר בקופה
doc-full-accounts = החשבון של כל אחד מהבעלים
doc-full-lot-value = שווי הנכסים
doc-full-compensation = פיצוי
doc-full-pot-share = יתרת הקופה
doc-full-net = שווי נטו
doc-full-gain = רווח
doc-full-bids = ההערכות האישיות
doc-full-lowest-bid = הנמוכה ביותר
doc-full-highest-bid = הגבוהה ביותר
doc-full-highest-bidder = מי העריך הכי גבוה
doc-full-envy-before = הקנאה לפני הפיצוי
doc-full-envy-before-percent = הקנאה לפני הפיצוי, באחוזים
doc-full-envy-after = הקנאה בסיום
doc-full-envy-after-percent = הקנאה בסיום, באחוזים
doc-full-envy-about = כל שורה היא נקודת המבט של אחד הבעלים: שווי כל תוצאה לפי הערכותיו, בהתאמה לחלקו בבעלות. התוצאה שלו מודגשת, וכל ערך גבוה ממנה הוא קנאה.
doc-full-envy-under-prices = שיטת המחירים אינה מבטיחה לבטל את הקנאה כפי שהיא נמדדת בטבלה הזאת.
doc-full-viewer = בעיני
doc-full-own = התוצאה שלו
doc-full-closest = התוצאה האחרת הטובה ביותר
doc-full-closest-value = שווייה
doc-full-rounds = סבבי הפיצוי
doc-full-round = סבב
doc-full-round-number = סבב { $round }
doc-full-round-owners = מספר המפוצים
doc-full-round-greatest = הפיצוי הגבוה ביותר
doc-full-no-rounds = לא היה צורך בפיצוי.
doc-full-abridged = הטבלה המלאה גדולה מדי לדף. היא מופיעה בשלמותה בגרסת האקסל של הדוח.
doc-full-lottery-welfare = שווי ההקצאה בהגרלה, בממוצע
doc-full-lottery-average = בממוצע
doc-full-lottery-best = במקרה הטוב
doc-full-lottery-worst = במקרה הגרוע
doc-full-lottery-below = סיכוי לקבל פחות מהמגיע
doc-full-lottery-envious = סיכוי לקנאה

## haluka solve --report

doc-cli-ending = שם הדוח צריך להסתיים ב־pdf או ב־xlsx: { $file }
doc-cli-unwritable = אי אפשר לכתוב את הדוח אל { $file } ({ $reason }). בחרו תיקייה קיימת שאפשר לכתוב בה.
doc-vote = מי הצביע
doc-vote-cast = הקולות של { $owners } הבעלים ניתנו { $voters ->
        [1] מחשבון אחד
       *[other] מ־{ $voters } חשבונות
    }. בטבלת הבעלים כתוב מי הצביע בשם מי.
doc-agents = מי פעל בשמכם
doc-kept = נכס שיוחד בהסכמה
doc-kept-by = יוחד בהסכמה: { $name }
doc-card-kept = כפי שהוסכם: { $lot }
doc-mortgage = משכנתא
doc-mortgage-about = חוב עובר עם הנכס. הוא הופחת מהשומה ומכל ההערכות, וכל סכומי התוצאה הם אחרי ההפחתה. העברת משכנתא טעונה את הסכמת המלווה.
doc-floor = רצפה
doc-floor-about = לכל אחד מהבעלים מובטח לפחות חלקו בשומה.
doc-common-limit = תקרת תשלום לכולם
doc-limit = תקרת התשלום שלכם
doc-purse = כוח קנייה
doc-lots = המחירים וכוח הקנייה
doc-lot-own = שלכם
doc-lot-beyond = לא יכולתם להציע יותר
doc-lot-no-better = לא עדיף על שלכם
doc-decided-by-purse = החישוב הרגיל היה חורג מתקרת תשלום או מהרצפה, ולכן הכריעה שיטת כוח הקנייה, כפי שנקבע בתנאים.
doc-method-purse-why = הבעלים קבעו, בנפרד, כמה שווה בעיניהם כל נכס, ויכלו לקבוע תקרת תשלום. החישוב הרגיל היה חורג מתקרה או נותן למישהו פחות מחלקו בשומה, ולכן הנכסים חולקו כמו במכירה בין הבעלים.
doc-method-purse = כוח הקנייה של כל אחד הוא לכל היותר חלקו בשומה ועוד תקרת התשלום שלו. המחירים הם הגבוהים ביותר שבהם איש אינו מעדיף נכסים שיכול היה להציע עליהם יותר. נכס נשאר משותף רק אם אחרת המחירים אינם מכסים את השומה.
doc-method-purse-promise = איש אינו משלם מעל התקרה שלו, וכל אחד מקבל לפחות את חלקו בשומה. מה ששולם מעל השומה מתחלק לפי החלקים בבעלות. השיטה אינה מבטיחה היעדר קנאה.
doc-set-aside-about = נשאר בבעלות משותפת, או יימכר: { $leftover }, בשווי { $amount } לפי השומה. אלה החלקים בו, והסכום שיתקבל מכל חלק במכירה לפי השומה, לפני הוצאות ומסים.
doc-steps-about-purse = כל הרכוש שווה לפי השומה { $estate }. חלקכם בבעלות הוא { $share }, ולכן החלק המגיע לכם הוא { $entitlement }.
doc-sources = מתוך הרכוש, ומכיסם של הבעלים
doc-within-own = נכסים, לפי השומה
doc-within-joint = שאריות ומזומן מהרכוש
doc-outside-paid = משולם מהכיס
doc-outside-received = מתקבל מכיסם של אחרים
doc-sources-outside = מכיסם של הבעלים עוברים { $amount }. כל השאר מתחלק מתוך הרכוש עצמו.
doc-sources-none = הכול מתחלק מתוך הרכוש עצמו, ולא עובר כסף מכיסם של הבעלים.
doc-sources-tax = בחלוקה בין יורשים בישראל, תמורה שאינה מנכסי העיזבון עשויה להתחייב במס (סעיף 5(ג)(4) לחוק מיסוי מקרקעין). הדוח אינו מחשב מס. התייעצו עם עורך דין לפני החתימה.
doc-full-envy-under-purse = שיטת כוח הקנייה אינה מבטיחה לבטל את הקנאה כפי שהיא נמדדת בטבלאות שלהלן.
