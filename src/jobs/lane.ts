import { Semaphore } from "async-mutex";
import { Child } from "./child.js";
import { type Caps, JobFailed, type Order } from "./protocol.js";

export interface LaneSettings extends Caps {
  processes: number;
  idleMs: number;
}

/** A queue of jobs and the few child processes that serve it, started on demand and ended when idle. */
export class Lane {
  private readonly children = new Set<Child>();
  private readonly idle: { child: Child; timer: NodeJS.Timeout }[] = [];
  private readonly places: Semaphore;
  private closed = false;

  constructor(
    private readonly entry: string,
    private readonly settings: LaneSettings,
  ) {
    this.places = new Semaphore(settings.processes);
  }

  /** A child can be signalled before it has learnt to ignore that, and its job then goes to another. */
  run(order: Order): Promise<unknown> {
    return this.runOnce(order).catch((error) => {
      if (error instanceof JobFailed && error.reason === "stopped") return this.runOnce(order);
      throw error;
    });
  }

  private runOnce(order: Order): Promise<unknown> {
    return this.places.runExclusive(async () => {
      if (this.closed) throw new JobFailed(order.name, "error");
      const child = this.take();
      const output = await child.run(order);
      if (child.usable) this.idle.push({ child, timer: setTimeout(() => child.stop(), this.settings.idleMs).unref() });
      return output;
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    const children = [...this.children];
    for (const child of children) child.stop();
    await Promise.all(children.map((child) => child.ended));
  }

  private take(): Child {
    for (let resting = this.idle.pop(); resting; resting = this.idle.pop()) {
      clearTimeout(resting.timer);
      if (resting.child.usable) return resting.child;
    }
    const child = new Child(this.entry, this.settings);
    this.children.add(child);
    void child.ended.then(() => this.children.delete(child));
    return child;
  }
}
