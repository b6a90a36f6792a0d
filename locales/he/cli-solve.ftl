solve-file-unreadable = אי אפשר לקרוא את { $file }: { $code ->
        [ENOENT] אין קובץ כזה
        [EISDIR] זו תיקייה
        [EACCES] אין הרשאה
       *[other] { $code }
    }.
solve-file-large = הקובץ { $file } גדול מהמותר, { $megabytes } מגה־בייט.
solve-file-encoding = הקובץ { $file } אינו טקסט בקידוד UTF-8 או UTF-16. יש לשמור אותו כ־JSON בקידוד UTF-8.
solve-file-not-json = הקובץ { $file } אינו JSON תקין: { $reason }.
solve-file-not-json-at = הקובץ { $file } אינו JSON תקין, בשורה { $line }: { $reason }.

solve-settled = החלוקה הושלמה. כל הבעלים מקבלים לפחות את החלק המגיע להם, לפי הערכותיהם.
solve-needs-tolerance =
    דרוש סף קנאה מותר: בחלקים האלה אי אפשר לבטל את כל הקנאה. הסף הנמוך ביותר שמספיק הוא { $percent }%.
    כדי לקבל אותו כותבים "tolerancePercent": { $percent }, או עוברים ל־"rule": "price" אם התקציב ומספרי הנכסים מאפשרים.
solve-no-surplus =
    אין עודף: סך החלקים המגיעים גדול משווי כל הקצאה אפשרית, ולכן דבר לא הוקצה.
    צריך להעריך מחדש. כשהתקציב מופעל, זה לא יכול לקרות.
solve-totals = השווי הכולל { $welfare }, הקופה { $pot }.
solve-owners-title = מי מקבל מה
solve-owner = בעלים
solve-properties = נכסים
solve-leftover-part = חלק בדירת השאריות
solve-pays = לתשלום
solve-receives = לקבלה
solve-entitlement = החלק המגיע
solve-compensation = פיצוי
solve-pot-share = חלק בקופה
solve-net = נטו
solve-transfers-title = מי משלם למי
solve-from = מאת
solve-to = אל
solve-amount = סכום
solve-no-transfers = אין תשלומים בין הבעלים.
solve-prices-title = מחירים
solve-property = נכס
solve-appraisal = שומה
solve-price = מחיר
solve-rounds-title = תשלומים מהקופה לביטול הקנאה
solve-round = סבב { $round }
solve-no-rounds = לא היה צורך בסבב פיצוי.
solve-envy-title = טבלת הקנאה: בכל שורה, כל התוצאות בעיני אחד הבעלים ולפי חלקו בבעלות (* מסמנת את התוצאה שלו)
solve-no-envy = אין קנאה.
solve-envy-tolerated = הסימן ! מציין קנאה, וכולה בתוך הסף המותר: { $percent }% מהחלק המגיע.
solve-envy-price = הסימן ! מציין שווי גבוה יותר ביחס לחלק בבעלות, ושיטת המחירים מתירה זאת. במחירים האלה איש לא היה מחליף נכס.

solve-lottery-bad-order = אחרי ‎--order כותבים מספרים מרשימת הבעלים, למשל 1,2,3,4,5, ולא ״{ $order }״.
solve-lottery-all = הגרלה בכל { $orders } הסדרים האפשריים, לפי ההערכות האישיות
solve-lottery-sample = הגרלה במדגם של { $orders } סדרים, לפי ההערכות האישיות
solve-lottery-average = נטו בממוצע
solve-lottery-best = במקרה הטוב
solve-lottery-worst = במקרה הגרוע
solve-lottery-below = פחות מהחלק המגיע
solve-lottery-envious = קנאה
solve-lottery-summary = השווי הכולל בממוצע { $welfare }. ב־{ $envious } מהסדרים נשארת קנאה.
solve-lottery-draw = הגרלה בסדר שנבחר
solve-lottery-at-appraisal = נטו לפי השומה
solve-lottery-welfare = השווי הכולל { $welfare }.
solve-purse-title = שיטת כוח הקנייה הכריעה, כי החישוב הרגיל חורג מתקרה או מהרצפה
solve-purse = כוח קנייה
solve-set-aside = נשאר בבעלות משותפת, או יימכר: { $names }
solve-envy-purse = בשיטת כוח הקנייה הטבלה עשויה להראות קנאה. איש אינו מעדיף נכסים שיכול היה להציע עליהם יותר.
