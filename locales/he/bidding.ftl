opening =
    ▶️ <b>{ $title }: שלב ההערכות נפתח</b>
    כתבו לי בשיחה הפרטית כמה { $properties ->
        [one] הנכס שווה
       *[other] כל נכס שווה
    } לכם, ונעלו. האחרים לא רואים את הסכומים.
opening-strangers = { $names }: לחצו על הכפתור, כדי שאוכל לכתוב לכם.
opening-needs-deadline = עוד לא נקבע מועד אחרון: /deadline
opening-fingerprint =
    מעכשיו השומה, רשימת הבעלים, החלקים והתנאים קבועים.
    <blockquote expandable>קוד לבדיקה בעתיד. אין צורך לפתוח.
    זו ״טביעת האצבע״ של החלוקה.
    היא מראה שדבר לא שונה מאז הפתיחה.
    <code>{ $fingerprint }</code></blockquote>
draft-attempt = ניסיון { $attempt }
draft-intro = כמה שווה לכם כל נכס? אם אתם רוצים אותו, <b>העלו</b> את הסכום. אם לא, <b>הורידו</b>. בסוף מאזנים ונועלים.
draft-intro-free = כמה שווה לכם כל נכס? אם אתם רוצים אותו, <b>העלו</b> את הסכום. אם לא, <b>הורידו</b>. בסוף נועלים.
draft-intro-single = כמה הנכס שווה לכם? ההערכה הגבוהה ביותר זוכה בו, ושאר הבעלים מקבלים כסף.
draft-bid = { $name }: <b>{ $bid }</b>
draft-same = { $name }: <b>{ $bid }</b>, כמו השומה
draft-raised = ➕ { $difference } ({ $change }) מעל שומה של { $appraisal }
draft-lowered = ➖ { $difference } ({ $change }) מתחת לשומה של { $appraisal }
draft-far = ⚠️ הסכום רחוק מהשומה ביותר מ־30%. לזה התכוונתם?
draft-details = <i>{ $details }</i>
draft-on-budget = ✅ <b>מאוזן:</b> הסכום הכולל כמו בשומה, { $total }.
draft-over = ⚖️ <b>הסכום הכולל { $gap } מעל השומה.</b> הוא צריך להישאר כמו בשומה. ״איזון״ יוריד נכסים שלא נגעתם בהם.
draft-under = ⚖️ <b>הסכום הכולל { $gap } מתחת לשומה.</b> הוא צריך להישאר כמו בשומה. העלו נכס שאתם רוצים, או ש״איזון״ יעלה את אלה שלא נגעתם בהם.
draft-no-budget = סך ההערכות שלכם: { $total }.
draft-most = לכל היותר תצטרכו לשלם { $amount }.
draft-pays-nothing = לפי ההערכות האלה לא תצטרכו לשלם דבר.
draft-hint-long = אפשר גם להקליד שם או מספר של נכס כדי לקפוץ אליו, או לשנות מיד: <code>12 +5%</code> מעלה את נכס 12 ב־5%.
draft-hint-one = אפשר גם פשוט להקליד סכום.
draft-none-changed = עוד לא שיניתם אף נכס.
draft-balanced-all = ההפרש התחלק בין כל הנכסים, כפי שאישרתם.
draft-undone = הצעד האחרון בוטל.
draft-was-reset = כל הסכומים חזרו לשומה. אם זו טעות, לחצו על ״ביטול צעד״.
draft-unsealed = 🔓 הנעילה נפתחה. זכרו לנעול שוב.
draft-not-understood = לא הבנתי, ולא שיניתי דבר.
draft-matches = מצאתי { $count } נכסים מתאימים. בחרו אחד, או הקלידו שם מדויק יותר.
bids-unchanged = ההערכות שלכם לא השתנו.
ask-bid =
    כמה שווה לכם <b>{ $name }</b>? השומה: { $appraisal }.
    כתבו סכום, או שינוי מהשומה כמו <code>+3%</code>. ליציאה: /cancel
button-balance = ⚖️ איזון
button-seal = 🔒 נעילה
button-undo = ↩️ ביטול צעד
button-reset = איפוס לשומה
button-changed = רק מה ששיניתי
button-all = כל הנכסים
button-sheet = עריכה באקסל
button-type = ✏️ הקלדת סכום
button-restore = חזרה לשומה
button-to-list = חזרה לכל הנכסים
button-bid-option = { $name }: { $amount }
button-neither = לא, אקליד שוב
seal-review = <b>בדיקה אחרונה לפני הנעילה</b>
seal-money-only = בחרתם לקבל כסף בלבד, ולכן אין לכם מה להעריך. תקבלו לפחות את חלקכם לפי השומה.
seal-long = נכסים נוספים ששונים מהשומה: { $more }.
seal-accepts = הנעילה היא הסכמה לסך השומה ולתנאים.
seal-may-be-final = אפשר להתחרט רק עד שכולם נועלים, ולכן <b>כל נעילה עשויה להיות סופית</b>.
button-seal-yes = 🔒 כן, לנעול
button-keep-editing = חזרה לעריכה
button-unseal = 🔓 פתיחת הנעילה
seal-done = 🔒 <b>ההערכה האישית שלכם נעולה.</b>
seal-waiting = אכתוב לכם כשכולם ינעלו. עד אז אפשר לפתוח את הנעילה ולשנות. אחרי הנעילה האחרונה כבר אי אפשר.
seal-receipt =
    🧾 הנעילה נשמרה.
    <blockquote expandable>האסמכתה שלכם. אין צורך לפתוח.
    אותו קוד יפורסם בקבוצה לפני התוצאה.
    אי אפשר ללמוד ממנו את הסכומים.
    <code>{ $receipt }</code></blockquote>
seal-others = אתם פועלים גם בשם בעלים שעוד לא נעלו:
stray-bid = ⚠️ { $name }, הערכה אישית שולחים רק בשיחה הפרטית איתי. לא השתמשתי בה. אם ההודעה עדיין מופיעה כאן, כדאי למחוק אותה.
edit-ignored = עריכה של הודעה שכבר נשלחה לא משנה אצלי דבר. כדי לשנות משהו, שלחו הודעה חדשה.
sheet-sheet = הערכה אישית
sheet-number = מס׳
sheet-property = נכס
sheet-appraisal = שומה
sheet-bid = ההערכה שלי
sheet-difference = הפרש
sheet-total = סך הכול
sheet-gap = הפער מסך השומה (צריך להיות 0)
sheet-hint = שנו רק את העמודה ״ההערכה שלי״, שמרו, ושלחו את הקובץ לבוט בשיחה הפרטית.
file-sheet = שנו את העמודה ״ההערכה שלי״ ושלחו לי את הקובץ לכאן, ולא לקבוצה.
    .name = הערכה-אישית.xlsx
announce-computing = כולם נעלו. החלוקה גדולה, והחישוב ייקח רגע. התוצאה תופיע כאן.
vote-intro =
    <b>ניסיון { $attempt }: נדרשת החלטה משותפת</b>
    בכל חלוקה שמצאתי, מישהו היה מעדיף להתחלף. זה קורה כשהחלקים שונים, ואיש לא אשם.
vote-tolerance = להסכים לפער
    .about = <b>להסכים לפער:</b> התוצאה של אחרים עשויה להיראות לכם טובה משלכם, בפער של עד <b>{ $amount }</b> לפי השומה ({ $percent } מהחלק).
vote-price = מחיר לכל נכס
    .about = <b>מחיר לכל נכס:</b> כל אחד משלם על מה שקיבל, במחירים שבהם איש לא היה מחליף נכס, והכסף מתחלק לפי החלקים.
vote-again = הערכה מחדש
    .about = <b>הערכה מחדש:</b> הנעילות נפתחות, ואפשר לשנות את הסכומים.
vote-too-high = ⚠️ זה פער גדול, ואני לא ממליץ עליו.
vote-for = ✅ בעד: { $names }
vote-needs-all = כולם צריכים לבחור אותו דבר, ואפשר לשנות את ההצבעה.
vote-missing = עוד לא הצביעו: { $names }
vote-closed = בניסיון { $attempt } נשאר פער של { $percent } מהחלק. כל הבעלים בחרו: <b>{ $choice }</b>.
toast-voted = ההצבעה שלכם נרשמה.
reopened-vote =
    <b>ניסיון { $attempt }: שלב ההערכות נפתח מחדש.</b>
    ההערכות מניסיון { $failed } שמורות. שנו מה שתרצו, ונעלו שוב.
reopened-no-surplus =
    <b>בניסיון { $failed } לא נמצאה חלוקה.</b>
    לפי ההערכות, לכל הבעלים יחד מגיע יותר ממה שיש לחלק. זה קורה כשהסכום הכולל חופשי, וההערכות של חלק מהבעלים גבוהות בהרבה משל האחרים. דבר לא הוקצה.

    <b>ניסיון { $attempt } נפתח.</b> קרבו את סך ההערכות שלכם לסך השומה, ונעלו שוב.
reopened-private = שלב ההערכות נפתח מחדש; ההסבר בקבוצה. הסכומים שלכם שמורים, וצריך לנעול שוב.
toast-bid = { $name }: { $bid }
draft-on-budget-offered = ✅ <b>מאוזן:</b> הסכום הכולל כמו בשומה של הנכסים האלה, { $total }.
draft-far-elsewhere = ⚠️ פער של יותר מ־30% מהשומה: { $names }.
draft-seal-note = נעילה היא הסכמה לתנאים, והיא עשויה להיות סופית.
draft-page = עמוד { $page } מתוך { $count }. לשאר הנכסים מדפדפים בכפתורים.
seal-unchanged = לא שיניתם דבר, כלומר כל נכס מקובל עליכם בשווי שבשומה.
draft-balanced-raised = ⚖️ <b>האיזון העלה</b> ב־{ $difference }, משומה של { $appraisal }
draft-balanced-lowered = ⚖️ האיזון הוריד ב־{ $difference }, משומה של { $appraisal }
draft-balance-raised =
    ⚠️ האיזון <b>העלה</b> { $count ->
        [one] נכס אחד
       *[other] { $count } נכסים
    } שלא נגעתם בהם, ב־{ $amount } בסך הכול. כך גדל הסיכוי שתקבלו אחד מהם, וגם התשלום עליו.
draft-balance-lowered =
    האיזון הוריד { $count ->
        [one] נכס אחד שלא נגעתם בו
       *[other] { $count } נכסים שלא נגעתם בהם
    }, ב־{ $amount } בסך הכול. הסכומים שקבעתם לא השתנו.
balance-ask = <b>כדי לאזן אצטרך לשנות סכומים שקבעתם בעצמכם.</b> עוד לא שיניתי דבר. לשנות כך?
balance-rewrites = • { $name }: <b>{ $after }</b> במקום { $before }
button-balance-all = כן, לשנות גם אותם
button-balance-myself = לא, אתקן בעצמי
seal-balance-raised = ⚠️ <b>לא אתם העליתם, אלא האיזון,</b> בסכום של עד { $amount } לנכס: { $names }. ייתכן שתקבלו נכס כזה, ותשלמו לפי הסכום החדש.
seal-count = בדרך כלל תקבלו: { $count }.
receipts-folded =
    אין צורך לעשות דבר.
    רוצים לוודא שההערכה שלכם לא שונתה?
    פתחו, והשוו לקוד שקיבלתם בפרטי.
vote-advice = 💡 ההמלצה שלי: <b>{ $choice }</b>.
vote-stuck = ⚠️ <b>ההצבעה תקועה:</b> כולם הצביעו, אבל לא אותו דבר, ורוב לא מספיק. דברו ביניכם ושנו הצבעה. ״הערכה מחדש״ לא מחייבת לדבר. אם אין הסכמה, אפשר לבקש מ־{ $name } לבטל: /cancel
