ask-appraisal =
    <b>שלחו את השומה:</b> PDF, אקסל, וורד או CSV, כמו שהוא.
    אפשר גם להקליד, נכס בכל שורה:
    <code>דירה 1 2,059,000</code>
    <code>חנות 1.4 מיליון</code>
ask-roster =
    <b>שלחו את רשימת הבעלים:</b> קובץ עם עמודת שם ועמודת חלק.
    אפשר גם להקליד, שם בכל שורה:
    <code>רחל כהן 1/2</code>
    <code>דוד כהן 25%</code>
ask-as-reply = שלחו כתשובה להודעה הזאת (״השב״), אחרת זה לא יגיע אליי.
ask-preview-first = אראה לכם מה קראתי לפני שהקבוצה תראה.
button-template = קובץ ריק למילוי
appraisal-refused = <b>לא הצלחתי לקרוא את השומה, ולכן דבר לא השתנה.</b>
roster-refused = <b>לא הצלחתי לקרוא את רשימת הבעלים, ולכן דבר לא השתנה.</b>
preview-heading = זה מה שקראתי ({ $count }). הכול נכון?
preview-exact-shares = החלקים שנכתבו מעוגלים, ולכן אני מציע את השברים המדויקים האלה.
preview-replaces-roster = הרשימה הזאת תחליף את רשימת הבעלים הנוכחית. בעלים שכבר הצטרפו באותו שם לא יצטרכו להצטרף שוב.
preview-may-be-cut = ⚠️ ההודעה ארוכה מאוד, וייתכן שטלגרם חתך אותה. בדקו את השורה האחרונה. אם חסר המשך, שלחו אותו כתשובה להודעה הזאת, או שלחו קובץ.
button-publish = ✅ נכון, לפרסם בקבוצה
button-discard = ביטול
upload-published = ✅ פורסם בלוח של ״{ $title }״. אפשר לחזור לקבוצה.
upload-discarded = בוטל. ב״{ $title }״ לא השתנה דבר.
template-sheet = שומה
template-property = נכס
template-value = שווי
template-floor = קומה
template-rooms = חדרים
template-area = שטח
template-notes = הערות
file-template = מלאו נכס בכל שורה ושלחו לי את הקובץ בחזרה. חובה למלא רק שם ושווי.
    .name = שומה.xlsx
origin-page = עמוד { $page }
origin-row = שורה { $row }
origin-text = בטקסט
preview-origin = <i>{ $place }: { $quote }</i>
preview-originals =
    📎 אחרי הפרסום, כל הבעלים יוכלו לקבל ממני את { $count ->
        [one] הקובץ המקורי
       *[other] { $count } הקבצים המקוריים
    }, על כל מה שכתוב שם.
preview-more-files = יש קובץ לכל דירה? שלחו את הבא, ואוסיף אותו.
preview-next-row = יש עוד נכס? כתבו אותו עכשיו. אם לא, אפשר לפרסם.
button-correct-row = ✏️ תיקון שורה
button-add-row = ➕ הוספת נכס
button-correct-board = ✏️ תיקון השומה שבלוח
button-correct-value = שווי אחר
button-correct-name = שם אחר
button-drop-row = מחיקה
button-omit-rows = להמשיך בלי השורות האלה, ולהשלים אחר כך
button-type-rows = להקליד את הנכסים אחד־אחד
button-to-preview = חזרה למה שכבר נקרא
button-originals = 📎 השומה המקורית
correct-which = איזו שורה לתקן?
correct-ask-value = כתבו את השווי הנכון.
correct-ask-name = כתבו את השם הנכון.
correct-ask-add = כתבו את שם הנכס ואת השווי שלו, למשל: ״הרצל 12: 2,100,000״. אפשר גם לשלוח קובץ.
refusal-zero-value = השווי צריך להיות גדול מאפס. כדי להוציא את הנכס, חזרו ולחצו על ״מחיקה״.
refusal-property-listed = כבר יש ברשימה נכס בשם { $name }. כתבו שם אחר.
refusal-too-many-files = אפשר לצרף עד { $limit } קבצים. ליותר נכסים, שלחו טבלה אחת.
