cli-server-playground =
    סביבת ההתנסות פתוחה בכתובת { $url }
    כדי לעבוד מול טלגרם, הגדירו BOT_TOKEN. לעצירה: Ctrl+C.
cli-server-fetching-redis = שרת Redis אינו מותקן. מורידים אותו ממאגר החבילות של המערכת; זה קורה פעם אחת בלבד.

cli-server-env-unreadable = אי אפשר לקרוא את קובץ ההגדרות .env. בדקו את ההרשאות שלו.
cli-server-bad-token = הערך של BOT_TOKEN אינו טוקן. העתיקו אותו בשלמותו מ־@BotFather; הוא נראה כך: 123456:ABC-DEF.
cli-server-bad-api-root = הערך של TELEGRAM_API_ROOT צריך להיות כתובת שמתחילה ב־https:// או ב־http://.
cli-server-bad-redis-url = הערך של REDIS_URL צריך להיראות כמו redis://host:6379 או rediss://:password@host:6380. תווים מיוחדים בסיסמה נכתבים בקידוד אחוזים.
cli-server-bad-port = הערך של PORT צריך להיות מספר שלם, עד 65535.
cli-server-bad-metrics-port = הערך של METRICS_PORT צריך להיות מספר שלם, עד 65535, ושונה מהפורט של ה־webhook.
cli-server-bad-webhook-url = הערך של WEBHOOK_URL צריך להיות כתובת מלאה, למשל https://example.org/telegram.
cli-server-bad-webhook-secret = ל־webhook דרוש WEBHOOK_SECRET: עד 256 אותיות לטיניות, ספרות, קו תחתון או מקף. אפשר ליצור אותו כך: openssl rand -hex 32
cli-server-bad-log-level = הערך של LOG_LEVEL צריך להיות אחד מאלה: trace, debug, info, warn, error, fatal, silent.

cli-server-token-refused = טלגרם לא מקבל את ה־BOT_TOKEN הזה. העתיקו שוב את הטוקן מ־@BotFather.
cli-server-webhook-refused = טלגרם דחה את WEBHOOK_URL ({ $reason }). דרושה כתובת https ציבורית, בפורט 443, 80, 88 או 8443.
cli-server-port = אי אפשר להאזין לפורט { $port } ({ $reason }). פנו אותו, או בחרו אחר ב־PORT, ב־WEB_PORT או ב־METRICS_PORT.
cli-server-path = אי אפשר להשתמש ב־{ $path } ({ $reason }). בדקו את הנתיב ואת ההרשאות.
cli-server-folder-in-use = בוט אחר כבר פועל בתיקייה { $folder }. עצרו אותו, או תנו לבוט הזה DATA_DIR משלו.
cli-server-no-redis = שרת Redis אינו מותקן, וההורדה שלו לא הצליחה. התקינו אותו (בדביאן ובאובונטו: sudo apt install redis-server; בפדורה: sudo dnf install valkey; במק: brew install redis), או הגדירו REDIS_URL.
cli-server-redis-will-not-start = שרת ה־Redis הפרטי לא עלה. הסיבה רשומה בקובץ { $file }.
cli-server-redis-unreachable = אין חיבור ל־Redis ({ $reason }). בדקו את REDIS_URL, וודאו שהשרת פועל.
cli-server-redis-password = שרת ה־Redis דחה את הסיסמה. כתבו את הסיסמה הנכונה ב־REDIS_URL, כך: redis://:password@host:6379
cli-server-redis-certificate = התעודה של Redis אינה מהימנה ({ $reason }). בדקו את שם השרת ב־REDIS_URL, או ציינו ב־NODE_EXTRA_CA_CERTS את קובץ הגורם המאשר.
cli-server-redis-unwritable = שרת ה־Redis מלא או פתוח לקריאה בלבד ({ $reason }), ולכן דבר לא השתנה. הוסיפו לו זיכרון, או הפנו את REDIS_URL לשרת הראשי.
cli-server-newer-data = הנתונים נשמרו בגרסה חדשה יותר של Haluka, ולא נגענו בהם. כדי לפתוח אותם צריך לשדרג.

cli-server-backup-exists = הקובץ { $file } כבר קיים. בחרו שם אחר, או הוסיפו --force כדי לדרוס אותו.
cli-server-backup-no-data = אין נתונים בתיקייה { $folder }. הריצו את הפקודה במקום שבו הבוט פועל, עם אותו DATA_DIR או REDIS_URL.
cli-server-backup-done = הגיבוי נשמר בקובץ { $file } (רשומות: { $records }). הוא כולל את ההערכות האישיות של כולם, ולכן שמרו אותו במקום מוגן.
cli-server-restore-damaged = הקובץ { $file } אינו גיבוי שלם של Haluka, ולכן דבר לא השתנה. השתמשו בקובץ שנוצר בפקודה haluka backup.
cli-server-restore-newer = הקובץ { $file } נוצר בגרסה חדשה יותר של Haluka, ולכן דבר לא השתנה. כדי לשחזר אותו צריך לשדרג.
cli-server-restore-differs = הנתונים השמורים שונים מהגיבוי (רשומות: { $records }), ולכן דבר לא השתנה. גבו אותם בפקודה haluka backup, ואז הוסיפו --force כדי להחליף אותם.
cli-server-restore-same = הנתונים השמורים כבר זהים לגיבוי. דבר לא השתנה.
cli-server-restore-done = הנתונים שוחזרו מהקובץ { $file } (רשומות: { $records }).
cli-server-restore-replaced = רשומות שמורות שהוחלפו או הוסרו: { $records }.
cli-server-restore-corrupt = רשומות פגומות בגיבוי, ששוחזרו כפי שהן: { $records }.
cli-server-bad-proxy = הערכים HTTPS_PROXY ו־HTTP_PROXY צריכים להיראות כמו http://host:3128, ותווים מיוחדים בסיסמה מקודדים באחוזים.
cli-server-bad-public-url = PUBLIC_URL צריך להיות כתובת כמו https://haluka.example.org, בלי ? ובלי #. כתובת http://‎ מתקבלת רק עבור localhost או 127.0.0.1.
cli-server-bad-web-port = WEB_PORT צריך להיות מספר שלם, עד 65535, ולא הפורט של המדדים. ברירת המחדל היא 8080.
