import type { Caps, Job, Order, Reply } from "./protocol.js";
import { STOP_SIGNALS } from "./protocol.js";
import { Watchdog } from "./watchdog.js";

/** The child process's side: runs the parent's orders, one at a time. */
export function serve(catalogue: Record<string, Job<never, unknown>>): void {
  const { parentPid, caps }: { parentPid: number; caps: Caps } = JSON.parse(process.argv[2] ?? "");
  const watchdog = new Watchdog(parentPid, caps);
  const reply = (message: Reply) => process.send?.(message);

  for (const signal of STOP_SIGNALS) process.on(signal, () => {});
  process.on("disconnect", () => process.exit());
  process.on("message", async ({ name, input }: Order) => {
    try {
      const run = await catalogue[name]?.load();
      if (!run) throw new Error("Unknown job");
      const output = await watchdog.watch(() => run(input as never));
      reply({ ok: true, output, residentMb: process.memoryUsage.rss() / 2 ** 20 });
    } catch {
      // The error may quote a file or a bid, so none of it leaves this process.
      reply({ ok: false });
    }
  });
}
