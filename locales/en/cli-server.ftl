cli-server-playground =
    The playground is open at { $url }
    To run on Telegram instead, set BOT_TOKEN. Ctrl+C stops it.
cli-server-fetching-redis = Redis is not installed. Fetching it from this system's package source; this happens once.

cli-server-env-unreadable = The file .env cannot be read. Check its permissions.
cli-server-bad-token = BOT_TOKEN is not a token. Copy it whole from @BotFather; it looks like 123456:ABC-DEF.
cli-server-bad-api-root = TELEGRAM_API_ROOT must be an address that starts with https:// or http://.
cli-server-bad-redis-url = REDIS_URL must look like redis://host:6379 or rediss://:password@host:6380, with any special characters of the password percent-encoded.
cli-server-bad-port = PORT must be a whole number, up to 65535.
cli-server-bad-metrics-port = METRICS_PORT must be a whole number, up to 65535, and not the webhook's port.
cli-server-bad-webhook-url = WEBHOOK_URL must be a whole address, such as https://example.org/telegram.
cli-server-bad-webhook-secret = A webhook needs WEBHOOK_SECRET: 1 to 256 Latin letters, digits, _ or -. To make one: openssl rand -hex 32
cli-server-bad-log-level = LOG_LEVEL must be trace, debug, info, warn, error, fatal or silent.

cli-server-token-refused = Telegram does not accept this BOT_TOKEN. Copy the token again from @BotFather.
cli-server-webhook-refused = Telegram refused WEBHOOK_URL ({ $reason }). It needs a public https address on port 443, 80, 88 or 8443.
cli-server-port = Cannot listen on port { $port } ({ $reason }). Free it, or choose another in PORT, WEB_PORT or METRICS_PORT.
cli-server-path = Cannot use { $path } ({ $reason }). Check the path and its permissions.
cli-server-folder-in-use = Another bot is running on { $folder }. Stop it, or give this one its own DATA_DIR.
cli-server-no-redis = Redis is not installed and could not be fetched. Install it (Debian and Ubuntu: sudo apt install redis-server; Fedora: sudo dnf install valkey; macOS: brew install redis), or set REDIS_URL.
cli-server-redis-will-not-start = The private Redis would not start. The reason is in { $file }.
cli-server-redis-unreachable = Redis cannot be reached ({ $reason }). Check REDIS_URL, and that the server is running.
cli-server-redis-password = Redis refused the password. Put the right one in REDIS_URL: redis://:password@host:6379
cli-server-redis-certificate = Redis's certificate is not trusted ({ $reason }). Check the host in REDIS_URL, or name your authority's file in NODE_EXTRA_CA_CERTS.
cli-server-redis-unwritable = Redis is full or read-only ({ $reason }), so nothing was changed. Give it memory, or point REDIS_URL at the primary.
cli-server-newer-data = The stored data was written by a newer version of Haluka, and was left untouched. Upgrade Haluka to open it.

cli-server-backup-exists = { $file } already exists. Choose another name, or add --force to overwrite it.
cli-server-backup-no-data = There is no data in { $folder }. Run this where the bot runs, with the same DATA_DIR or REDIS_URL.
cli-server-backup-done = Saved to { $file } (records: { $records }). It holds everybody's bids, so keep it private.
cli-server-restore-damaged = { $file } is not a whole Haluka backup, so nothing was changed. Use a file made by haluka backup.
cli-server-restore-newer = { $file } was written by a newer version of Haluka, so nothing was changed. Upgrade Haluka to restore it.
cli-server-restore-differs = The stored data differs from the backup (records: { $records }), so nothing was changed. Save it with haluka backup, then add --force to replace it.
cli-server-restore-same = The stored data already matches the backup. Nothing was changed.
cli-server-restore-done = Restored from { $file } (records: { $records }).
cli-server-restore-replaced = Stored records that were replaced or removed: { $records }.
cli-server-restore-corrupt = Records that are corrupt in the backup, and were restored as they are: { $records }.
cli-server-bad-proxy = HTTPS_PROXY and HTTP_PROXY must look like http://host:3128, with any special characters of a password percent-encoded.
cli-server-bad-public-url = PUBLIC_URL must be an address such as https://haluka.example.org, with no ? or #. Plain http:// is accepted only for localhost or 127.0.0.1.
cli-server-bad-web-port = WEB_PORT must be a whole number, up to 65535, and not the port of the metrics. It is 8080 unless set.
