import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { createJobs, JobFailed, refusalFor } from "../../src/jobs/jobs.js";
import { Lane } from "../../src/jobs/lane.js";
import { fixture, worded } from "../intake/sources.js";

const ENTRY = fileURLToPath(new URL("./jobs-worker.ts", import.meta.url));
const ROOMY = { processes: 2, workMs: 60_000, deadlineMs: 90_000, memoryMb: 512, idleMs: 60_000 };
const PATIENTLY = { timeout: 60_000 };

function laneWith(settings = {}) {
  const lane = new Lane(ENTRY, { ...ROOMY, ...settings });
  onTestFinished(() => lane.close());
  return { run: (name, input) => lane.run({ name, input }), close: () => lane.close() };
}

function isRunning(pid) {
  try {
    process.kill(pid, 0);
    // Where nobody collects orphans, a dead one lingers as a zombie.
    return !existsSync("/proc") || !readFileSync(`/proc/${pid}/stat`, "utf8").includes(") Z ");
  } catch {
    return false;
  }
}

afterEach(() => vi.unstubAllEnvs());

describe("jobs", () => {
  it("reads an appraisal and writes a template in other processes", async () => {
    const jobs = createJobs();
    onTestFinished(() => jobs.close());
    const labels = { sheet: "a", property: "b", value: "c", floor: "d", rooms: "e", area: "f", notes: "g" };
    const [reading, template] = await Promise.all([
      jobs.run("readAppraisal", { source: { bytes: fixture("old-excel.xls") }, currency: "₪", answers: {} }),
      jobs.run("writeAppraisalTemplate", { rightToLeft: true, labels }),
    ]);
    expect(reading.properties[0]).toMatchObject({ name: "דירה 1", appraisal: 2_059_000 });
    expect(Buffer.from(template).toString("latin1", 0, 2)).toBe("PK");
  });

  it("reuses a process, queues what it has no room for, and hands over no secrets", async () => {
    vi.stubEnv("BOT_TOKEN", "123:secret");
    vi.stubEnv("REDIS_URL", "redis://secret");
    const { run } = laneWith({ processes: 1 });
    const [first, second] = await Promise.all([run("echo", new Map([[1n, "a"]])), run("echo", 2)]);
    expect(first.input).toEqual(new Map([[1n, "a"]]));
    expect(second.pid).toBe(first.pid);
    expect(JSON.stringify(first.env)).not.toContain("secret");
  });

  it.each([
    ["spin", { workMs: 200 }, "time"],
    ["hoard", { memoryMb: 300 }, "memory"],
    ["fail", {}, "error"],
    ["exit", {}, "error"],
  ])("fails a job that does %s, without its data, and goes on", async (name, settings, reason) => {
    const { run } = laneWith({ processes: 1, ...settings });
    const failure = await run(name, name === "fail" ? "2,059,000" : undefined).catch((error) => error);
    expect(failure).toBeInstanceOf(JobFailed);
    expect(failure.reason).toBe(reason);
    expect(failure.stack).not.toContain("2,059,000");
    expect(worded(refusalFor(failure))).toContain("file");
    expect((await run("echo", 1)).input).toBe(1);
  });

  it.each(["SIGINT", "SIGTERM"])("finishes a job although %s reaches its process", async (signal) => {
    const { run } = laneWith({ processes: 1 });
    const { pid } = await run("echo", 1);
    const waiting = run("wait", 300);
    process.kill(pid, signal);
    expect(await waiting).toBe(pid);
  });

  it("fails a job that waits past its deadline", async () => {
    await expect(laneWith({ deadlineMs: 300 }).run("wait", 60_000)).rejects.toMatchObject({ reason: "time" });
  });

  it("lets a job pass a slow one, and fails what is left when it closes", async () => {
    const { run, close } = laneWith();
    const slow = run("wait", 60_000).catch((error) => error);
    const { pid } = await run("echo", 1);
    await close();
    expect(await slow).toBeInstanceOf(JobFailed);
    expect(isRunning(pid)).toBe(false);
    await expect(run("echo", 1)).rejects.toBeInstanceOf(JobFailed);
  });

  it("ends an idle process", async () => {
    const { pid } = await laneWith({ idleMs: 50 }).run("echo", 1);
    await vi.waitFor(() => expect(isRunning(pid)).toBe(false), PATIENTLY);
  });

  it("prints nothing, and leaves no busy process behind when the bot is killed", async () => {
    const folder = mkdtempSync(join(tmpdir(), "haluka-jobs-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const pidFile = join(folder, "pid");
    const script = `
      import { Lane } from ${JSON.stringify(new URL("../../src/jobs/lane.ts", import.meta.url))};
      const lane = new Lane(${JSON.stringify(ENTRY)}, ${JSON.stringify(ROOMY)});
      await lane.run({ name: "print", input: "2,059,000" });
      await lane.run({ name: "spin", input: ${JSON.stringify(pidFile)} });`;
    const bot = spawn(process.execPath, ["--input-type=module", "--eval", script]);
    onTestFinished(() => void bot.kill("SIGKILL"));
    let printed = "";
    for (const stream of [bot.stdout, bot.stderr]) stream.on("data", (chunk) => (printed += chunk));

    const pid = await vi.waitUntil(() => existsSync(pidFile) && Number(readFileSync(pidFile, "utf8")), PATIENTLY);
    expect(isRunning(pid)).toBe(true);
    bot.kill("SIGKILL");
    await vi.waitFor(() => expect(isRunning(pid)).toBe(false), { timeout: 20_000 });
    expect(printed).toBe("");
  });
});
