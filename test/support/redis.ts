import { type ChildProcess, spawn } from "node:child_process";
import { randomInt } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Redis } from "ioredis";
import { findServerProgram } from "../../src/store/embedded/server-program.js";

const PORTS_PER_WORKER = 1_000;
const FIRST_PORT = 11_000 + (Number(process.env.VITEST_POOL_ID ?? 0) % 20) * PORTS_PER_WORKER;
let portsTried = randomInt(PORTS_PER_WORKER);

/** It may be bound seconds later, so it comes from this worker's own band, below those that the system hands out. */
export async function freePort() {
  for (let tries = 0; tries < PORTS_PER_WORKER; tries++) {
    const port = FIRST_PORT + (portsTried++ % PORTS_PER_WORKER);
    const server = createServer().listen(port, "127.0.0.1");
    if (!(await once(server, "listening").catch(() => false))) continue;
    await new Promise((closed) => server.close(closed));
    return port;
  }
  throw new Error("No port is free");
}

export type TestRedis = Awaited<ReturnType<typeof startRedis>>;

/** A real Redis on loopback that syncs every write. `settings` override, as in `{ appendonly: "no" }`. */
export async function startRedis(settings: Record<string, string> = {}) {
  const folder = mkdtempSync(join(tmpdir(), "haluka-redis-"));
  const { command, env } = await findServerProgram(folder);
  let port = 0;
  let server: ChildProcess;

  function launch() {
    const all = { bind: "127.0.0.1", port, appendonly: "yes", appendfsync: "always", save: "", ...settings };
    const args = Object.entries(all).flatMap(([name, value]) => [`--${name}`, String(value)]);
    server = spawn(command, args, { cwd: folder, env, stdio: ["ignore", "pipe", "ignore"] });
    return new Promise<boolean>((ready) => {
      server.stdout?.on("data", (lines) => /ready to accept/i.test(String(lines)) && ready(true));
      server.on("exit", () => ready(false));
    });
  }

  // Another program may take the port between our finding it and the server's binding it.
  for (let tries = 1; ; tries++) {
    port = await freePort();
    if (await launch()) break;
    if (tries === 3) throw new Error("Redis would not start");
  }
  const killNow = () => server.kill("SIGKILL");
  process.on("exit", killNow);

  const url = `redis://${settings.requirepass ? `:${encodeURIComponent(settings.requirepass)}@` : ""}127.0.0.1:${port}`;
  const client = new Redis(url, { retryStrategy: () => 20, maxRetriesPerRequest: null }).on("error", () => {});

  /** kill -9. The data stays, for `restart`. */
  async function kill() {
    if (killNow()) await once(server, "exit");
  }

  return {
    url,
    port,
    client,
    kill,
    async restart() {
      await kill();
      if (!(await launch())) throw new Error("Redis would not start again");
    },
    async stop() {
      client.disconnect();
      await kill();
      process.off("exit", killNow);
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
