## The page

playground-title = חלוקה · סביבת התנסות
playground-brand = חלוקה
playground-tagline = מחלקים דירות בלי הגרלה
playground-about = זו סביבת התנסות: הבוט אמיתי, המשפחה בדויה, ושום דבר לא נשלח לטלגרם.
playground-who = מי אני עכשיו?
playground-me = זה אני
playground-role-family = מהמשפחה
playground-role-appraiser = שמאי
playground-chats = שיחות
playground-group-subtitle = הקבוצה · כולם רואים
playground-dm-title = בפרטי עם הבוט
playground-dm-subtitle = לעיני { $name } בלבד
playground-unread = הודעות שלא נקראו: { $count }
playground-sample-appraisal = שומה לדוגמה
playground-play = הדגמה מלאה
playground-more = עוד אפשרויות
playground-start-over = התחלה מחדש
playground-go-back = חזרה למשפחה הקודמת
playground-started-over = נפתחה קבוצה חדשה. אפשר לחזור לקודמת דרך ״חזרה למשפחה הקודמת״.
playground-other-language = English
playground-add = הוספה
playground-add-title = הוספת אדם לקבוצה
playground-name = שם
playground-cancel = ביטול
playground-close = סגירה
playground-ok = אישור

## A chat

playground-bot-name = חלוקה
playground-bot-badge = בוט
playground-joined = הצטרפות לקבוצה: { $name }
playground-bot-joined = הבוט צורף לקבוצה
playground-dm-intro = הבוט יכול לכתוב בפרטי רק אחרי שפונים אליו.
playground-start = התחלת שיחה
playground-write-as = הודעה בשם { $name }
playground-caption = כיתוב לקובץ
playground-send = שליחה
playground-attach = צירוף קובץ
playground-commands = פקודות
playground-reply = השב
playground-reply-to = תשובה אל { $name }
playground-edit = עריכה
playground-edited = נערכה
playground-attached = קובץ מצורף
playground-picture = תמונה
playground-enlarge = הגדלת התמונה
playground-download = הורדה
playground-newest = אל ההודעה האחרונה
playground-busy = הבוט עובד…
playground-copied = הועתק
playground-unheard = הבוט לא ראה את ההודעה הזאת. בקבוצה הוא רואה רק פקודות ותשובות להודעות שלו.
playground-no-answer = הבוט לא ענה. כדאי לבדוק בטרמינל שהוא פועל.
playground-offline = אין חיבור. כדאי לבדוק בטרמינל שהתוכנה עדיין פועלת.

## Refusals

playground-too-big = הקובץ גדול מדי. אפשר לשלוח כאן עד 25 מגה־בייט.
playground-empty-file = הקובץ ריק. כדאי לבחור קובץ אחר.
playground-long-caption = הכיתוב ארוך מדי. אפשר לכתוב עד 1,024 תווים.
playground-bad-name = צריך לכתוב שם, עד 64 תווים.
playground-full = יש כאן מקום ל־20 אנשים, וכולם כבר בקבוצה.
playground-stale = זה לא הצליח. כדאי לרענן את הדף ולנסות שוב.

## The family

playground-group-name = משפחת לוי
playground-family-names = מרים, יוסי, דנה, אבי, רחל
playground-appraiser-name = גדעון
playground-spare-names = נועה, איתן, תמר, משה, שירה, עמוס, ליאת, בני, אורית, חיים, יעל, רון, אסתר, דוד

## The sample division

playground-sample-title = הדירות של אבא
playground-sample-file = שומה לדוגמה.xlsx
playground-sample-columns = נכס, קומה, חדרים, שטח במ״ר, שווי בש״ח
playground-sample-properties = דירה 1, דירה 2, דירה 3, דירה 4, דירה 5
playground-step-new = פותחים חלוקה בקבוצה המשפחתית.
playground-step-appraise = שולחים את הקובץ של השמאי, והבוט מראה מה קרא.
playground-step-join = בני המשפחה מצטרפים לחלוקה.
playground-step-start = בני המשפחה פותחים שיחה פרטית עם הבוט.
playground-step-open = הכול מוכן. פותחים את שלב ההערכות.
playground-step-bid = כמה שווה כל דירה בעיני { $name }? שאר המשפחה לא רואה.
playground-step-seal = ההערכה של { $name } ננעלת.
playground-step-result = זו התוצאה. לכל אחד מחכה גם הסבר אישי בפרטי.
playground-step-stalled = ההדגמה נעצרה כי הבוט לא ענה. כדאי לבדוק בטרמינל שהוא פועל.
playground-hurry = ישר לתוצאה
playground-stop = עצירה
playground-grandmother = סבתא לאה
playground-role-link = בלי טלגרם
playground-phone = הטלפון של { $name }
playground-grandmother-waits = אין כאן טלגרם, ועוד לא הגיע קישור אישי. התחילו חלוקה, לחצו בלוח על ״בעלים בלי טלגרם״, והשיבו עם השם { $name }. הקישור יגיע למי שמנהל את החלוקה, ומשם לכאן.
playground-step-link = לסבתא אין טלגרם, ולכן מבקשים בשבילה קישור אישי.
playground-step-invited = סבתא מקבלת את הקישור בוואטסאפ, ופותחת אותו.
playground-step-taken = לחיצה אחת, והקישור עובד רק בטלפון שלה.
playground-step-her-bid = סבתא מעריכה בעצמה, בדף שרק היא רואה.
playground-step-her-seal = ההערכה של סבתא ננעלת.
