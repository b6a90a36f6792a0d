result-heading =
    <b>{ $title }: התוצאה</b>{ $attempt ->
        [1] { "" }
       *[other] { " " }(ניסיון { $attempt })
    }
result-assignment = <b>מי מקבל מה</b>
result-owner = • <b>{ $name }</b>: { $lot } · { $payment }
result-owner-more = וגם ({ $name }): { $lot }
result-owner-leftover = וגם { $part } ממה שנשאר משותף
result-no-property = בלי נכס
result-leftover = נשאר בבעלות משותפת, או יימכר: { $names }.
result-transfers = <b>מי משלם למי</b>
result-transfer = • מאת { $from } אל { $to }: { $amount }
result-no-transfers = לא צריך להעביר כסף.
result-prices = <b>המחירים שנקבעו</b>
result-silent = בלי נעילה עד המועד האחרון, ולכן החישוב נעשה לפי השומה, כפי שנקבע בתנאים: { $names }.
result-no-envy = כל הבעלים קיבלו לפחות את החלק המגיע להם, לפי ההערכות שלהם, ואיש אינו מעדיף תוצאה של אחרים, ביחס לחלק בבעלות.
result-by-tolerance = כל הבעלים קיבלו לפחות את החלק המגיע להם, לפי ההערכות שלהם, ושום תוצאה של אחרים לא נראית להם טובה יותר מעבר לפער המוסכם, { $percent }.
result-by-price = לכל נכס נקבע מחיר. כל הבעלים קיבלו לפחות את החלק המגיע להם, לפי ההערכות שלהם, ובמחירים האלה איש לא היה מחליף נכס.
result-lawyer = התוצאה היא בסיס להסכם, ולא מסמך משפטי. על תשלומי איזון עשוי לחול מס, ולכן כדאי להתייעץ עם עורך דין.
result-earlier = חלוקות קודמות בקבוצה הזאת:
button-my-result = 🔐 ההסבר האישי שלי
button-report = 📄 דוח החלוקה
button-statement = 📄 הדוח האישי
button-lottery = 🎲 ומה בהגרלה?
toast-preparing = הקבצים בהכנה…
receipts-intro = 🧾 <b>אסמכתאות הנעילה</b>
receipts-line =
    { $name }:
    <code>{ $receipt }</code>
own-heading = <b>התוצאה שלכם</b>
own-lot = 🏠 קיבלתם: <b>{ $lot }</b>
own-no-lot = 🏠 לא הוקצה לכם נכס, ותקבלו את חלקכם בדרך אחרת:
own-leftover = 🤝 חלקכם במה שנשאר משותף ({ $names }): <b>{ $part }</b>, ששווה { $amount } לפי השומה
own-payment = 💰 תשלום האיזון: <b>{ $payment }</b>
own-transfer-to = • אל { $name }: { $amount }
own-transfer-from = • מאת { $name }: { $amount }
own-more = ועוד { $count }, בדוח האישי: /report
own-silent = לא נעלתם עד המועד האחרון, ולכן החישוב נעשה לפי השומה.
steps-heading = <b>איך הגענו לזה, לפי ההערכות שלכם</b>
steps-heading-money = <b>איך הגענו לזה, לפי השומה</b>
steps-lot = ➖ פחות שווי מה שקיבלתם: { $amount }
steps-entitlement = • החלק המגיע לכם, { $share } מתוך { $estate }: { $amount }
steps-compensation = ➕ ועוד תוספת, כדי שלא תעדיפו להתחלף: { $amount }
steps-discount = ➕ ועוד ההפרש בין הערכתכם למחיר: { $amount }
steps-pot = ➕ ועוד חלקכם בקופה, הרווח שנוצר כשהנכסים מגיעים לבעלים שרוצים בהם יותר: { $amount }
steps-leftover = ➖ פחות חלקכם במה שנשאר משותף: { $amount }
steps-rounded-up = ➖ פחות עיגול לסכום שלם: { $amount }
steps-rounded-down = ➕ ועוד עיגול לסכום שלם: { $amount }
steps-result = נשאר: <b>{ $payment }</b>
own-gain = אחרי התשלום, מה שבידיכם שווה <b>{ $net }</b>. זה { $gain } ({ $percent }) יותר מהחלק המגיע לכם.
own-gain-plain = אחרי התשלום, מה שבידיכם שווה <b>{ $net }</b>. זה { $gain } יותר מהחלק המגיע לכם.
own-no-gain = אחרי התשלום, מה שבידיכם שווה <b>{ $net }</b>: בדיוק החלק המגיע לכם.
worth-loss = הפסד של { $amount }
envy-heading = <b>הייתם מתחלפים עם מישהו?</b>
envy-own = לפי ההערכות שלכם, מה שקיבלתם שווה <b>{ $amount }</b> (100%). ומה שקיבלו האחרים:
envy-other = • <b>{ $name }</b>: { $what }
envy-what =
    { $cash ->
        [pays] { $lot }, פחות התשלום
        [receives] { $lot }, ועוד הכסף
        [leftover] { $lot }, עם האיזון והחלק המשותף
       *[none] { $lot }
    }
envy-what-money =
    { $cash ->
        [leftover] האיזון והחלק המשותף
       *[other] כסף בלבד
    }
envy-of-own = { $amount } ({ $percent })
envy-worth =
    { $standing ->
        [equal] שווה לכם { $amount }, כמו שלכם
        [tolerated] שווה לכם { $amount } 🔸 יותר משלכם, בתוך הפער המוסכם
        [envied] שווה לכם { $amount } 🔺 יותר משלכם
       *[less] שווה לכם { $amount }
    }
envy-scaled = החלקים בבעלות שונים, ולכן כל סכום מותאם לגודל החלק שלכם.
envy-none = ✅ לא הייתם מתחלפים: לפי ההערכות שלכם, וביחס לחלק בבעלות, איש לא קיבל יותר מכם.
envy-tolerated = 🔸 נשאר פער, בתוך מה שהוסכם: { $percent } מהחלק המגיע לכם.
envy-money-only = בחרתם לקבל כסף בלבד ולא הערכתם נכסים, ולכן אין לכם השוואה לאחרים. לתוצאה שלכם: /result
price-heading =
    <b>הייתם מחליפים נכס?</b>
    כך נראה כל נכס במחיר שנקבע לו, לפי ההערכות שלכם:
price-own = ✅ <b>{ $name }</b> (שלכם)
price-other = • { $name }
price-gain =
    הערכתם { $bid }, המחיר { $price }: { $sign ->
        [gain] רווח של { $amount }
        [loss] הפסד של { $amount }
       *[even] בלי רווח או הפסד
    }
price-promise = במחירים האלה, שום החלפה של נכס לא הייתה משפרת את מצבכם.
lottery-group =
    🎲 <b>ומה היה קורה בהגרלה?</b>
    ב־{ $chance } מסדרי ההגרלה האפשריים, מישהו היה מעדיף להתחלף.
lottery-group-sampled =
    🎲 <b>ומה היה קורה בהגרלה?</b>
    ב־{ $chance } מההגרלות שבדקתי במדגם, מישהו היה מעדיף להתחלף.
lottery-own =
    🎲 <b>ומה הייתם מקבלים בהגרלה?</b>
    לפי ההערכות שלכם, אחרי התשלומים:
    • בחלוקה הזאת: <b>{ $net }</b>
    • בהגרלה, בממוצע: { $average }
    • במקרה הטוב ביותר: { $best }
    • במקרה הגרוע ביותר: { $worst }
lottery-honest = בהגרלה בוחרים לפי התור ומשלמים לפי השומה, והחלק המגיע לכם לא מובטח בה.
lottery-sampled = המספרים מבוססים על מדגם של הגרלות.
release-ask =
    <b>לפרסם את הרישום המלא?</b>
    הוא מאפשר לבדוק את החישוב, אבל <b>חושף בקבוצה את ההערכות האישיות של כולם</b>, ואין דרך חזרה. הוא יפורסם רק אם כל הבעלים יסכימו.
release-for = ✅ הסכימו: { $names }
release-against = ✋ לא הסכימו: { $names }
release-missing = ⏳ עוד לא ענו: { $names }
release-agreed = כל הבעלים הסכימו לפרסם את הרישום המלא.
button-release-yes = כן, לפרסם גם את ההערכות שלי
button-release-no = לא לפרסם
toast-agreed = ההסכמה נרשמה. אפשר להתחרט עד שכולם יסכימו.
toast-declined = נרשם. בלי הסכמתכם הרישום לא יפורסם.
file-card = מי מקבל מה, במבט אחד
    .name = result.png
file-chart = ההשוואה שלכם, במבט אחד
    .name = comparison.png
file-report = דוח החלוקה, למסירה לעורך דין. אין בו הערכות אישיות.
    .name = דוח-חלוקה.pdf
file-workbook = טבלאות החלוקה. אין בהן הערכות אישיות.
    .name = טבלאות-חלוקה.xlsx
file-statement = הדוח האישי שלכם. מופיעות בו ההערכות שלכם, ולכן חשבו לפני שאתם מעבירים אותו.
    .name = דוח-אישי.pdf
file-receipts = 🧾 אסמכתאות הנעילה. הקוד שליד שמכם צריך להיות זהה לקוד האחרון שקיבלתם בפרטי.
    .name = receipts.txt
file-record = הרישום המלא. אפשר לבדוק אותו במחשב, בפקודה <code>haluka verify record.json</code>
    .name = record.json
button-my-lottery = 🔐 ההשוואה האישית שלי
envy-times = { $what }, כפול { $factor }
lottery-luckier = עם מזל, הייתם יכולים לקבל בה יותר מאשר כאן.
result-agents = <b>מי פעל בשם מי</b>
result-agent = בשם { $name }: { $agents }
result-agents-others = בשם שאר הבעלים פעלו חשבונות טלגרם הנושאים את שמם.
result-agents-own = כל מי שנעלו עשו זאת בעצמם, מחשבונות טלגרם נפרדים.
result-agents-note = ההערכות של כל בעלים הן אלה שנמסרו מהחשבון שנעל בשמם.
own-agents = מי פעל בשמכם: { $agents }.
