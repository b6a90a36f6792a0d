import { resolve } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { readSettings } from "../../src/cli/settings.js";

beforeEach(() => vi.stubEnv("DATA_DIR", " "));
afterEach(() => vi.unstubAllEnvs());

test("an empty setting counts as not set", () => {
  expect(readSettings().DATA_DIR).toBe(resolve("data"));
});

test.each([
  ["BOT_TOKEN", "12:hunter2 x"],
  ["TELEGRAM_API_ROOT", "hunter2"],
  ["REDIS_URL", "localhost:hunter2"],
  ["REDIS_URL", "redis://:hunter2#@localhost"],
  ["REDIS_URL", "redis://:hunter2%zz@localhost"],
  ["PORT", "hunter2"],
  ["METRICS_PORT", "65536"],
  ["WEBHOOK_URL", "example.org/hunter2"],
  ["WEBHOOK_SECRET", "hunter2!"],
  ["PUBLIC_URL", "hunter2.example"],
  ["PUBLIC_URL", "http://hunter2.example"],
  ["PUBLIC_URL", "http://127.0.0.1.hunter2.example"],
  ["PUBLIC_URL", "https://a:hunter2@h.example"],
  ["PUBLIC_URL", "https://h.example/?hunter2"],
  ["WEB_PORT", "hunter2"],
  ["LOG_LEVEL", "hunter2"],
])("%s=%s is refused by name, without its value", (name, value) => {
  vi.stubEnv(name, value);
  expect(readSettings).toThrow(new RegExp(`^(?!.*hunter2).*${name}`));
});
