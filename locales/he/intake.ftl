## Amounts, bids and shares

intake-in-table = בטבלה ״{ $title }״:
intake-more-problems = ועוד { $more }.
intake-amount-unreadable = לא הצלחתי לקרוא את ״{ $text }״ כסכום. אפשר לכתוב למשל 2,059,000 או 2.059 מיליון.
intake-amount-relative = ב״{ $text }״ יש פלוס, מינוס או אחוזים. כאן צריך את הסכום עצמו, למשל 2,059,000.
intake-amount-currency = הסכום כתוב ב־{ $found }, אבל החלוקה מתנהלת ב־{ $currency }. כתבו אותו ב־{ $currency }.
intake-amount-ambiguous = ״{ $text }״ יכול להיות { $amount } או { $other }. כתבו את הסכום המלא.
intake-amount-too-large = ״{ $text }״ גדול מדי: הסכום המרבי הוא { $limit }. בדקו את מספר האפסים.
intake-amount-not-whole = ״{ $text }״ אינו סכום שלם. כתבו אותו במלואו, למשל 2,100,000, או כך: 2.1 מיליון.
intake-bid-unreadable = לא הצלחתי לקרוא את ״{ $text }״ כהערכה עבור { $name }. כתבו סכום, למשל 2,100,000, או שינוי מהשומה, למשל { "\u2066+5%\u2069" }.
intake-bid-doubt = לאיזה סכום התכוונתם ב״{ $text }״ עבור { $name }? השומה היא { $appraisal } { $currency }.
intake-bid-negative = ההפחתה ״{ $text }״ גדולה מהשומה של { $name }, שהיא { $appraisal } { $currency }. אפשר לרדת עד אפס בלבד.
intake-bid-line-doubt = לא בטוח שהבנתי את ״{ $text }״. למה התכוונתם?
intake-bid-line-unclear = לא הבנתי את השורה ״{ $text }״. כתבו את הנכס, נקודתיים ואת הסכום, למשל: ״דירה 2: 1,950,000״.
intake-bid-several = ״{ $text }״ מתאים ליותר מנכס אחד, למשל { $names }. כתבו את השם המלא.
intake-bid-unknown = לא מצאתי נכס בשם ״{ $text }״. כתבו את השם או המספר כפי שהם מופיעים ברשימה.
intake-bid-repeated = יש יותר מסכום אחד עבור { $name }. השאירו אחד ושלחו שוב.
intake-bid-count = צריך סכום אחד לכל נכס, לפי הסדר: { $needed } בסך הכול, ומצאתי { $found }. שימו רווח בין סכום לסכום, ולא בתוך סכום.
intake-share-unreadable = לא הצלחתי לקרוא את ״{ $text }״ כחלק בבעלות. כתבו שבר או אחוז גדולים מאפס, למשל 1/3 או 12.5%.
intake-shares-count = צריך חלק אחד לכל שם, לפי סדר הרשימה: { $needed } בסך הכול, ומצאתי { $found }.
intake-shares-short = החלקים מסתכמים ב־{ $total }, וחסר { $gap } כדי להגיע ל־100%. תקנו ושלחו שוב.
intake-shares-over = החלקים מסתכמים ב־{ $total }, כלומר { $gap } מעל 100%. תקנו ושלחו שוב.

## Files

intake-file-corrupt = הקובץ פגום, או שהוא מסוג שאני לא יודע לפתוח. פתחו אותו באקסל, שמרו מחדש כקובץ xlsx ושלחו שוב.
intake-file-heavy = הקובץ כבד מדי לקריאה. העתיקו לקובץ חדש רק את הטבלה, עד 1,000 שורות, ושלחו אותו.
intake-file-large = הקובץ גדול מהמותר: עד { $limit } מגה־בייט. העתיקו רק את הטבלה לקובץ חדש ושלחו אותו.
intake-file-unpacked = הקובץ דחוס, והתוכן שלו גדול מהמותר: עד { $limit } מגה־בייט. העתיקו רק את הטבלה לקובץ חדש ושלחו אותו.
intake-file-empty = הקובץ ריק. בדקו שהוא נשמר ושלחו אותו שוב.
intake-file-encrypted = הקובץ מוגן בסיסמה. שמרו עותק בלי סיסמה ושלחו אותו.
intake-file-encoding = האותיות בקובץ השתבשו. שמרו אותו מחדש כקובץ אקסל (xlsx) ושלחו שוב.
intake-file-picture = זו תמונה, ואני לא מנחש ממנה מספרים: טעות בספרה אחת עולה כסף רב. נרשום אותם אחד־אחד. כתבו לי את הנכס הראשון ואת השווי שלו, למשל: ״הרצל 12: 2,100,000״.
intake-file-kind = אני לא יודע לקרוא קובץ מהסוג הזה. שמרו את הטבלה כקובץ אקסל (xlsx) או וורד (docx) ושלחו שוב.
intake-too-many-rows = בטבלה יש יותר מדי שורות או עמודות. אפשר עד { $properties } נכסים ועד { $owners } בעלים. השאירו רק את הרשימה עצמה ושלחו שוב.

## Problems in an appraisal

intake-too-many-properties = יש כאן { $count } נכסים, ואפשר עד { $limit }. פצלו אותם לכמה חלוקות.
intake-no-table = לא מצאתי נכסים עם שווי. לכל נכס צריך שורה ובה שמו והשווי המלא שלו, למשל: ״דירה 1: 2,059,000״.
intake-no-names = מצאתי סכומים, אבל לא עמודה עם שמות הנכסים. הוסיפו שם או מספר ליד כל סכום.
intake-row-blank = בשורה { $row } ({ $name }) חסר שווי. השלימו אותו או מחקו את השורה.
intake-row-error = בשורה { $row } ({ $name }) מופיעה השגיאה { $text } במקום שווי. הקלידו במקומה את הסכום.
intake-row-uncalculated = בשורה { $row } ({ $name }) יש נוסחה שנשמרה בלי התוצאה. פתחו את הקובץ באקסל, שמרו ושלחו שוב.
intake-row-date = בשורה { $row } ({ $name }) מופיע תאריך, { $text }, במקום שווי. הקלידו במקומו את הסכום.
intake-row-range = בשורה { $row } ({ $name }) יש טווח או כמה סכומים: ״{ $text }״. השאירו סכום אחד.
intake-row-unreadable = בשורה { $row } ({ $name }) כתוב ״{ $text }״, ולא הצלחתי לקרוא את זה כשווי. כתבו רק את הסכום, למשל 2,059,000.
intake-row-not-positive = בשורה { $row } ({ $name }) השווי הוא { $text }. כתבו שווי גדול מאפס, או מחקו את השורה.
intake-row-ambiguous = בשורה { $row } ({ $name }) לא ברור אם הסימן ב״{ $text }״ הוא נקודה עשרונית או מפריד אלפים. כתבו את הסכום המלא.
intake-row-too-large = בשורה { $row } ({ $name }) השווי גבוה מהסכום המרבי, { $limit }. בדקו את מספר האפסים.
intake-row-too-small = בשורה { $row } ({ $name }) כתוב ״{ $text }״, וזה נמוך מדי לשווי של נכס. כתבו את הסכום המלא.
intake-row-currency = בשורה { $row } הסכום נקוב ב־{ $found }, אבל החלוקה מתנהלת ב־{ $currency }. כתבו את כל הסכומים ב־{ $currency }.
intake-row-overflows = בשורה { $row } יש יותר תאים מאשר בכותרת, אולי בגלל פסיק בתוך שם או סכום. מחקו אותו, או שלחו קובץ אקסל.
intake-row-no-name = בשורה { $row } חסר שם. השלימו אותו או מחקו את השורה.
intake-row-bad-name = בשורה { $row } השם הפך לתאריך או לשגיאה: ״{ $text }״. הקלידו אותו שוב עם מילה לפניו, למשל ״דירה 3/1״.
intake-row-long-name = השם בשורה { $row } ארוך מדי. קצרו אותו ל־{ $limit } תווים לכל היותר.
intake-row-lost-letters = אותיות השם בשורה { $row } אבדו בשמירת הקובץ. שמרו את המקור כקובץ אקסל (xlsx) ושלחו שוב.
intake-row-repeated = השם ״{ $name }״ מופיע גם בשורה { $first } וגם בשורה { $row }. צריך שם שונה בכל שורה.

## Questions about an appraisal

intake-ask-table = באיזה גיליון או טבלה נמצאת השומה? מצאתי: { $tables }.
intake-option-table = { $title } ({ $rows })
intake-option-all-tables = כולם יחד
intake-ask-column = לפי איזו עמודה לקבוע את שווי הנכסים? האפשרויות: { $columns }.
intake-option-column = { $column }: { $example }
intake-option-column-like = העמודה עם { $example }
intake-ask-unit-small = הסכומים נראים נמוכים מדי לנכסים: בשורה { $row } כתוב ״{ $text }״. מה הכוונה?
intake-ask-unit = לא בטוח שהיחידות שבכותרת מתאימות לסכומים: בשורה { $row } כתוב ״{ $text }״. מה הכוונה?
intake-option-unit-one = כמו שכתוב: { $amount } { $currency }
intake-option-unit-thousands = באלפים: { $amount } { $currency }
intake-option-unit-millions = במיליונים: { $amount } { $currency }
intake-ask-currency = הסכומים, משורה { $row } והלאה, מסומנים ב־{ $found }, אבל החלוקה מתנהלת ב־{ $currency }, ואני לא ממיר מטבעות. אם הם באמת ב־{ $found }, שנו את המטבע בתנאי החלוקה ושלחו שוב.
intake-option-currency = הסכומים בעצם ב־{ $currency }
intake-ask-split = את שורה { $row }, ״{ $text }״, אפשר לקרוא בשתי דרכים. מה נכון?
intake-option-split = { $name }: { $amount }
intake-option-split-all = כל השורות כמו { $name }: { $amount }
intake-ask-total = בשורה { $row } כתוב שהסכום הכולל הוא { $total }, אבל השורות מסתכמות ב־{ $sum }, הפרש של { $gap }. אולי חסר נכס או שנפלה טעות. אפשר לשלוח שומה מתוקנת. להמשיך בכל זאת?
intake-ask-hidden =
    { $count ->
        [one] שורה { $rows } ({ $text }) מוסתרת בקובץ. לכלול אותה בחלוקה?
       *[other] שורות { $rows } מוסתרות בקובץ. לכלול אותן בחלוקה?
    }
intake-ask-headings =
    { $count ->
        [one] בשורה { $rows }, ״{ $text }״, אין שווי. אם זה נכס, השלימו את השווי ושלחו שוב. אם זו רק כותרת או הערה, אפשר לדלג עליה.
       *[other] בשורות { $rows } אין שווי, למשל ״{ $text }״. אם אלה נכסים, השלימו את השווי ושלחו שוב. אם אלה רק כותרות או הערות, אפשר לדלג עליהן.
    }
intake-ask-stray = שורה { $row }, ״{ $text }״ בסך { $value }, נראית כמו סיכום או הערה. לכלול אותה כנכס בחלוקה?
intake-ask-outliers =
    { $count ->
        [one] השווי בשורה { $rows } רחוק מאוד מהאחרים: { $name }, { $amount } { $currency }. אפשר לשלוח שומה מתוקנת. להמשיך בכל זאת?
       *[other] הסכומים בשורות { $rows } רחוקים מאוד מהאחרים, למשל { $name }, { $amount } { $currency }. אפשר לשלוח שומה מתוקנת. להמשיך בכל זאת?
    }
intake-option-go-on = להמשיך בכל זאת
intake-option-skip = לדלג
intake-option-include = לכלול בחלוקה

## How an appraisal was read

intake-note-sheet = הנתונים נלקחו מהגיליון ״{ $sheet }״.
intake-note-column = השווי נלקח מהעמודה ״{ $column }״.
intake-note-thousands = הסכומים היו באלפים, ולכן הוכפלו באלף.
intake-note-millions = הסכומים היו במיליונים, ולכן הוכפלו במיליון.
intake-note-rounded = הסכומים עוגלו למספרים שלמים.
intake-note-total = שורת הסיכום נבדקה, והיא תואמת.
intake-note-total-differs = שורת הסיכום אינה תואמת, ואושר להמשיך בכל זאת.
intake-note-title = ״{ $text }״ נקרא ככותרת.
intake-note-skipped =
    { $count ->
        [one] שורה { $rows } לא נספרה כנכס.
       *[other] שורות { $rows } לא נספרו כנכסים.
    }

## Rosters

intake-roster-count = בחלוקה יכולים להשתתף בין { $least } ל־{ $most } בעלים, ומצאתי { $count }. כתבו בכל שורה שם, ואחריו את החלק בבעלות.
intake-roster-sheets = יש בקובץ כמה גיליונות או טבלאות, ולא ברור היכן רשימת הבעלים. שלחו קובץ שבו רק הרשימה.
intake-roster-columns = יש כמה עמודות של חלקים, והן שונות זו מזו. השאירו אחת ושלחו שוב.
intake-roster-hidden = שורה { $row } ({ $name }) מוסתרת בקובץ. הציגו אותה או מחקו אותה, ושלחו שוב.
intake-roster-date = בשורה { $row } ({ $name }) אקסל הפך את החלק לתאריך, { $text }. כתבו אותו באחוזים, או כנוסחה, למשל { "\u2066=1/3\u2069" }.
intake-roster-no-share = בשורה { $row } ({ $name }) חסר החלק בבעלות. כתבו חלק לכולם, או השאירו את כולם ריקים לחלקים שווים.
intake-roster-bad-share = בשורה { $row } ({ $name }) כתוב ״{ $text }״, ולא הצלחתי לקרוא את זה כחלק בבעלות. כתבו למשל 1/3 או 12.5%.

## A draft that is sent back

intake-draft-unknown = זה לא קובץ ההערכות ששלחתי. שלחו את הקובץ שקיבלתם ממני, או שנו את הסכומים כאן: /bid
intake-draft-foreign = הקובץ הזה שייך לחלוקה אחרת או לבעלים אחרים. שלחו את הקובץ שלכם, או שנו את הסכומים כאן: /bid
intake-draft-copies = ההערכות מופיעות בקובץ ביותר מגיליון אחד. השאירו אחד ושלחו שוב.
intake-draft-outdated = הנכסים בקובץ אינם תואמים לשומה הנוכחית. לקובץ חדש, לחצו על ״עריכה באקסל״.
intake-draft-missing = השורה של { $name } חסרה, או שהמספר, השם או השומה שבה שונו. החזירו אותה, או לחצו על ״עריכה באקסל״ לקובץ חדש.
intake-draft-no-bid = בשורה { $row } ({ $name }) חסרה ההערכה שלכם. הקלידו סכום, גם אם הוא זהה לשומה.

## The command line

intake-cli-unopened = אי אפשר לפתוח את { $file } ({ $code }). בדקו את הנתיב.
intake-cli-options = הבוט היה מציע: { $options }. כאן יש לתקן את הקובץ ולהריץ שוב.
intake-cli-total =
    { $count ->
        [one] בסך הכול, לנכס אחד
       *[other] בסך הכול, ל־{ $count } נכסים
    }
intake-amount-small = התכוונתם ל־{ $thousands }? כתבו את הסכום המלא. אם באמת { $amount }, הוסיפו { $currency }.
intake-debt-too-large = שורה { $row }: משכנתא של { $debt } אינה נמוכה מהשווי של { $name }, { $appraisal }. בדקו את הסכומים ושלחו שוב.
intake-ask-debt-row = שורה { $row }, ״{ $text }״, נראית כמו חוב של { $amount } { $currency }, ולא כמו נכס. על איזה נכס הוא?
intake-option-debt-on = על { $name }
intake-ask-debt-column = בעמודה ״{ $column }״ כתוב { $amount } ליד { $name }. אלה חובות שעוברים עם הנכסים, ויש להפחית משוויים?
intake-option-debts = כן, להפחית
intake-option-no-debts = לא, זה רק מידע
intake-ask-cash = שורה { $row }, ״{ $text }״, נראית כמו כסף: { $amount } { $currency }. כסף לא מעריכים, אלא מחלקים. זה כסף?
intake-option-cash = כן, זה כסף לחלוקה
intake-option-ordinary = לא, זה נכס רגיל
intake-ask-advance = שורה { $row }, ״{ $text }״: מישהו כבר קיבל { $amount } { $currency } על חשבון החלק שלו?
intake-option-advance = כן, זה כסף שכבר נלקח
intake-ask-kept = שורה { $row }, ״{ $text }״: הנכס נשאר אצל { $name } בהסכמה, על חשבון החלק בבעלות?
intake-option-kept = כן, הוא נשאר שם
intake-file-scan = הקובץ הוא סריקה, ואני לא מנחש ממנה מספרים: טעות בספרה אחת עולה כסף רב. נרשום אותם אחד־אחד. כתבו לי את הנכס הראשון ואת השווי שלו, למשל: ״הרצל 12: 2,100,000״.
intake-pdf-damaged = קובץ ה־PDF פגום. בקשו מהשמאי לשלוח אותו שוב, או הקלידו את הנכסים.
intake-pdf-pages = בקובץ { $pages } עמודים, ואני קורא עד { $limit }. שלחו רק את העמודים שבהם השווי.
intake-no-value = לא מצאתי במסמך טבלת שווי, או משפט שקובע את שווי הנכס. אפשר להקליד את הנכסים ואת השווי שלהם.
intake-ask-words = בספרות כתוב { $amount }, ובמילים { $spelt }. כדאי לברר עם השמאי. מה השווי הנכון?
intake-ask-value = מצאתי יותר משווי אחד: { $quotes }. מה שווי הנכס?
intake-option-each-value = כל סכום הוא נכס נפרד
intake-ask-rows-or-sentence = במסמך יש שורות עם סכומים, וגם משפט מסכם: ״{ $quote }״. מה לקרוא?
intake-option-rows = את השורות: כל אחת היא נכס
intake-option-sentence = את המשפט המסכם
intake-ask-comparables = הטבלה היחידה שמצאתי נראית כמו עסקאות להשוואה, ולא כמו הנכסים שלכם. אם כך, שלחו את השווי של הנכסים עצמם.
intake-option-not-comparables = אלה הנכסים שלנו
intake-ask-struck = יש קו מחיקה על ״{ $text }״ (שורות: { $rows }; בסך הכול { $count }). לכלול בחלוקה?
intake-ask-loose = בשורה { $row } קראתי ״{ $name }״ בשווי { $amount }, אבל כתוב שם גם ״{ $text }״, ובזה לא השתמשתי. אם זה משנה את השווי, שלחו שוב עם הסכום הסופי.
intake-ask-loose-line = בשורה { $row }, ״{ $text }״, יש מספר שלא השתמשתי בו, ולא ספרתי אותה כנכס. אם היא נכס, שלחו שוב עם השווי המלא שלו.
intake-option-as-read = קראת נכון, להמשיך
intake-ask-quantity = בשורה { $row }, בעמודה ״{ $column }״, כתוב { $text }. אני קורא כל שורה כנכס אחד, בשווי { $amount }. אם אלה כמה יחידות, שלחו שורה לכל אחת.
intake-ask-part = בשורה { $row }, בעמודה ״{ $column }״, כתוב { $text }. אני מחלק את כל הסכום, { $amount }. אם לכם שייך רק חלק ממנו, שלחו את שווי החלק.
intake-ask-short-row = בשורה { $row } חסר סכום, ולא ברור אם { $amount } הוא השווי או ״{ $column }״. אם השווי חסר, השלימו אותו ושלחו שוב.
intake-option-is-value = זה השווי
intake-roster-share-in-name = שורה { $row }: ב״{ $name }״ נשאר חלק בבעלות שלא הצלחתי לקרוא. כתבו שם, ואחריו שבר או אחוז אחד.
intake-note-passed = סכומים אחרים בטקסט, כמו מחיר רכישה או שווי למימוש מהיר, לא נספרו ({ $count }).
intake-note-picture-pages = עמודים בלי טקסט לא נקראו: { $pages }.
intake-note-corrected = הרשימה תוקנה ידנית.
intake-note-twice = ״{ $name }״ כבר ברשימה באותו שווי, ולכן נספר פעם אחת.
intake-note-namesake = ⚠️ השם ״{ $name }״ מופיע פעמיים, בשווי שונה. אם זה אותו נכס, מחקו שורה אחת.
intake-note-file-unread = ⚠️ הקובץ ״{ $name }״ לא נקרא, ואינו ברשימה.
intake-ask-part-valued = בדוח כתוב ״{ $quote }״, ונראה שזה שווי של חלק מהנכס. אני מחלק בין הבעלים { $amount }. אם הם מחלקים את כל הנכס, שלחו את השווי המלא.
intake-roster-struck = בשורה { $row } ({ $name }) יש קו מחיקה. מחקו את השורה או את הקו, ושלחו שוב.
intake-ask-working = הטבלה בדוח נראית כמו חישוב של דירה אחת לפי חלקיה, ולא מצאתי את השווי הסופי. אם זו דירה אחת, כתבו לי את שמה ואת השווי שלה.
intake-ask-outside-table = מחוץ לטבלה יש שורות עם סכום ({ $count }), ולא ספרתי אותן: { $quotes }. אם אלה נכסים, המשיכו, ואז לחצו על ״הוספת נכס״.
