import { createHmac, randomBytes } from "node:crypto";
import type { User } from "grammy/types";

/** The address that Telegram's app would load for a Mini App's button, with what it signs for the bot. */
export function launchAddress(url: string, user: User, token: string, nowMs: number): string {
  const { is_bot: _, ...person } = user;
  const fields = {
    auth_date: String(Math.floor(nowMs / 1_000)),
    query_id: randomBytes(12).toString("base64url"),
    signature: randomBytes(64).toString("base64url"),
    user: JSON.stringify(person),
  };
  const lines = Object.entries(fields).map((field) => field.join("="));
  const hash = createHmac("sha256", createHmac("sha256", "WebAppData").update(token).digest())
    .update(lines.join("\n"))
    .digest("hex");
  const tgWebAppData = String(new URLSearchParams({ ...fields, hash }));
  return `${url}#${new URLSearchParams({ tgWebAppData, tgWebAppVersion: "9.1", tgWebAppPlatform: "weba" })}`;
}
