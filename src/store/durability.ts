import type { Redis } from "ioredis";

const WARNINGS = {
  unknown: "Redis does not say whether it persists. Check that it has appendonly yes and appendfsync always.",
  off: "Redis does not persist every write, so a crash loses bids. Set appendonly yes.",
  delayed: "Redis persists with a delay, so a power cut loses the last bids. Set appendfsync always.",
  evicts: "Redis may evict keys, and divisions with them. Set maxmemory-policy noeviction.",
};

/** The ways in which this server's settings could lose what the bot has acknowledged. */
export async function durabilityFaults(client: Redis): Promise<(keyof typeof WARNINGS)[]> {
  // Hosted services often forbid CONFIG, and a few forbid INFO.
  const info = await client.info().catch(() => "");
  const fsync = await client.config("GET", "appendfsync").then(String, () => "");
  const field = (name: string) => new RegExp(`^${name}:(\\S+)`, "m").exec(info)?.[1];

  const faults: (keyof typeof WARNINGS)[] = [];
  if (field("aof_enabled") === undefined) faults.push("unknown");
  else if (field("aof_enabled") === "0") faults.push("off");
  else if (/everysec|,no$/.test(fsync)) faults.push("delayed");
  if ((field("maxmemory_policy") ?? "noeviction") !== "noeviction") faults.push("evicts");
  return faults;
}

/** The same, as lines for the log. */
export async function durabilityWarnings(client: Redis): Promise<string[]> {
  return (await durabilityFaults(client)).map((fault) => WARNINGS[fault]);
}
