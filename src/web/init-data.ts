import { createHmac, timingSafeEqual } from "node:crypto";
import { z } from "zod";
import { TurnedAway } from "./host.js";

/** The page trades it for a session as it loads, so it need only outlast a slow connection. */
const LONGEST_AGE_MS = 60 * 60_000;
const CLOCK_SKEW_MS = 5 * 60_000;

const userSchema = z.object({ id: z.int().positive() });

/** Checks what Telegram handed to the Mini App. `launch` is the same however the text is ordered or encoded. */
export function readInitData(initData: string, botToken: string, nowMs: number): { accountId: number; launch: string } {
  const fields = new URLSearchParams(initData);
  const given = Buffer.from(fields.get("hash") ?? "");
  fields.delete("hash");
  const signed = [...fields].map(([name, value]) => `${name}=${value}`).sort();
  const key = createHmac("sha256", "WebAppData").update(botToken).digest();
  const launch = createHmac("sha256", key).update(signed.join("\n")).digest("hex");
  if (given.length !== launch.length || !timingSafeEqual(given, Buffer.from(launch)))
    throw new TurnedAway("bad-launch");

  const ageMs = nowMs - Number(fields.get("auth_date")) * 1_000;
  if (!(ageMs <= LONGEST_AGE_MS && ageMs >= -CLOCK_SKEW_MS)) throw new TurnedAway("old-launch");
  try {
    return { accountId: userSchema.parse(JSON.parse(fields.get("user") ?? "")).id, launch };
  } catch {
    throw new TurnedAway("bad-launch");
  }
}
