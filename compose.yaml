services:
  bot:
    build: .
    # Reaps the processes that read files and draw pictures.
    init: true
    restart: unless-stopped
    stop_grace_period: 15s
    environment:
      BOT_TOKEN: ${BOT_TOKEN:?Put the token from BotFather in .env}
      REDIS_URL: redis://redis:6379
      LOG_LEVEL: ${LOG_LEVEL:-info}
      METRICS_PORT: "9464"
      PUBLIC_URL: ${PUBLIC_URL:-}
    healthcheck:
      test: ["CMD", "node", "-e", "fetch('http://127.0.0.1:9464/healthz').then((r) => process.exit(r.ok ? 0 : 1))"]
      interval: 30s
    depends_on:
      redis:
        condition: service_healthy

  # It publishes no port: whoever can read it can read every bid.
  redis:
    image: redis:7-alpine
    restart: unless-stopped
    command: ["redis-server", "--appendonly", "yes", "--appendfsync", "always", "--maxmemory-policy", "noeviction"]
    volumes:
      - redis:/data
    healthcheck:
      test: ["CMD-SHELL", "redis-cli ping | grep PONG"]
      interval: 5s

  # For the owners' private page: put PUBLIC_URL=https://your.domain in .env, and add --profile https.
  # Caddy gets the certificate and renews it. It refuses an address with a path or a final slash.
  https:
    profiles: [https]
    image: caddy:2-alpine
    restart: unless-stopped
    command: ["caddy", "reverse-proxy", "--from", "${PUBLIC_URL:-}", "--to", "bot:8080"]
    ports: ["80:80", "443:443"]
    volumes:
      - certificates:/data
    depends_on: [bot]

volumes:
  redis:
  certificates:
