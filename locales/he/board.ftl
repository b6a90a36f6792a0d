board-organiser = ניהול ושומה: { $name }
board-roles = ניהול: { $organiser } · שומה: { $appraiser }
board-properties = <b>🏠 הנכסים לפי השומה</b> ({ $count })
board-property = • { $name }: { $amount }
board-leftover = נשאר משותף
board-total = סך הכול: <b>{ $amount }</b>
board-owners = <b>👥 הבעלים וחלקם בבעלות</b> ({ $count })
board-owner = { $mark } { $name }: { $share }
board-unclaimed = בהמתנה להצטרפות
board-account = דרך { $name }
board-money-only = כסף בלבד
board-count =
    { $most ->
        [1] עד נכס אחד
       *[other] { $least ->
            [0] עד
           *[other] { $least } עד
        } { $most } נכסים
    }
board-missing = <b>כדי להתחיל:</b>
board-ready =
    <b>כולם ברשימה, והסכומים נכונים?</b>
    אם כן, הצעד הבא הוא של { $name }: ״פתיחת שלב ההערכות״.
board-tip-leftover = 💡 רוצים שיעבור ביניכם פחות כסף? ב״תנאים״ אפשר להשאיר את { $name } בבעלות משותפת. לפי השומה, התשלומים ירדו מ־{ $now } ל־{ $after }.
board-tip-leftover-large = 💡 נכס שנשאר בבעלות משותפת יכול להקטין את התשלומים ביניכם. ב״תנאים״, תחת ״נכס שנשאר משותף״, אציע איזה.
board-tip-fallback = 💡 בקבוצה גדולה עם חלקים שונים, כדאי לבחור מראש ב״תנאים״ מה לעשות אם נשאר פער. אחרת ייתכן שתידרש הצבעה פה אחד.
board-now-bidding =
    <b>נעלו { $done } מתוך { $count }</b>{ $attempt ->
        [1] { "" }
       *[other] { " " }(ניסיון { $attempt })
    }
board-result-follows = התוצאה תתפרסם כאן מיד אחרי הנעילה האחרונה.
board-stalled = <b>⚠️ החישוב נתקע בגלל תקלה אצלי.</b> ההערכות שמורות, ואני ממשיך לנסות.
board-now-computing = <b>כולם נעלו. החישוב בעיצומו…</b>
board-now-voting = <b>הצבעה על ההמשך:</b> הצביעו { $done } מתוך { $count }.
board-now-settled = <b>✅ החלוקה הסתיימה.</b>
board-now-cancelled = <b>החלוקה בוטלה.</b>
blocker-no-appraisal = 👈 צריך להעלות את השומה. זה התפקיד של { $name }.
blocker-too-few-owners = 👈 כל הבעלים צריכים ללחוץ על ״אני מהבעלים״ (לפחות שניים).
blocker-shares-over = 👈 החלקים בבעלות מסתכמים ביותר מ־100%: יש עודף של { $gap }. מתקנים ב״חלקים״.
blocker-shares-under = 👈 חסרים { $gap } כדי שהחלקים בבעלות יגיעו ל־100%. מתקנים ב״חלקים״.
blocker-shareless = 👈 לא נשאר חלק בבעלות עבור { $name }. מתקנים ב״חלקים״.
blocker-shares-too-fine = 👈 השברים של החלקים מסובכים מדי לחישוב. הביאו אותם למכנה משותף ב״חלקים״.
blocker-unclaimed =
    👈 { $count ->
        [one] שם אחד ברשימה עוד מחכה
       *[other] { $count } שמות ברשימה עוד מחכים
    } להצטרפות. לוחצים על ״אני מהבעלים״, בוחרים את השם ומחכים לאישור.
blocker-too-many-properties = 👈 יש יותר מ־1,000 נכסים, כולל המזומן. צריך להעלות שומה קצרה יותר.
blocker-nothing-offered = 👈 לא נשאר לחלוקה אף נכס בעל שווי. בדקו את השומה ואת הנכסים שנשארים משותפים, ב״תנאים״.
blocker-no-bidder = 👈 כולם בחרו ״כסף בלבד״. לפחות אחד הבעלים צריך להסכים לקבל נכס.
blocker-repeated-name = 👈 השם { $name } מופיע פעמיים. צריך לשנות אחד מהם.
blocker-invalid-count = 👈 מספר הנכסים שנקבע עבור { $name } אינו אפשרי. מתקנים ב״תנאים״.
blocker-counts-too-many = 👈 לפי ״מספר נכסים״ שב״תנאים״ נדרשים יותר נכסים ממה שיש ({ $properties }). הקטינו את המספרים.
blocker-counts-too-few = 👈 לפי ״מספר נכסים״ שב״תנאים״ אין מקום לכל הנכסים ({ $properties }). הגדילו את המספרים.
blocker-price-needs-budget = 👈 ״מחיר לכל נכס״ אפשרי רק כשהסכום הכולל נשאר כמו בשומה, ולכן גם רק עם שני נכסים או יותר. שנו זאת ב״תנאים״.
blocker-price-needs-minimum = 👈 עם ״מחיר לכל נכס״, אם קובעים מספר נכסים, כולם צריכים לקבל לפחות נכס אחד. שנו זאת ב״תנאים״.
blocker-other = 👈 הנתונים אינם מאפשרים חישוב. בדקו את השמות, את החלקים ואת התנאים.
saved-but = נשמר, אבל כך אי אפשר לפתוח את שלב ההערכות:
summary-heading = <b>📜 התנאים</b>
summary-no-budget = ▫️ הסכום הכולל לא חייב להישאר כמו בשומה.
summary-price = ▫️ לכל נכס נקבע מחיר, והכסף מתחלק לפי החלקים.
summary-tolerance = ▫️ מותר שתוצאה של אחרים תיראה טובה משלכם, בפער של עד { $percent } מחלקכם.
summary-fallback = ▫️ אם מישהו יעדיף להתחלף, נקבע מחיר לכל נכס, בלי הצבעה.
summary-leftover = ▫️ נשאר בבעלות משותפת, או יימכר: { $names }.
summary-silent = ▫️ אם לא נועלים עד המועד האחרון, זה נחשב הסכמה לשומה.
button-join = 🙋 אני מהבעלים
button-upload = 📄 העלאת שומה
button-replace-appraisal = שומה חדשה
button-open = ▶️ פתיחת שלב ההערכות
button-shares = חלקים
button-terms = תנאים
button-manage = ניהול
button-money-only = כסף בלבד
button-claims = 🔔 בקשות לאישור ({ $count })
button-to-draft = ✍️ להערכה האישית שלי
button-to-vote = 🗳 להצבעה
button-find-line = בחירת השם שלי מהרשימה
button-remind = תזכורת
button-deadline = מועד אחרון
button-result = הצגת התוצאה
button-new-division = חלוקה חדשה
board-count-exact =
    { $most ->
        [1] נכס אחד
        [2] שני נכסים
       *[other] { $most } נכסים
    }
