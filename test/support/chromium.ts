import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function chromiumPath() {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)));
  const path = process.env.CHROMIUM_PATH ?? onPath.find(existsSync);
  if (!path) throw new Error("Install Chromium, or set CHROMIUM_PATH");
  return path;
}
