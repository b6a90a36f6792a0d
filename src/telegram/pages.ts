import type { RequestListener } from "node:http";
import type { Work } from "./application.js";
import type { Listening } from "./http.js";
import { describeError } from "./logging.js";
import type { Services } from "./services.js";

/** What the runtime lends to the pages that are served beside the bot. */
export interface PageHost {
  site: NonNullable<Work["site"]>;
  token: string;
  isHealthy(): boolean;
  /** As for an update: the work may be run again, and takes effect in one atomic write. */
  transact<T>(run: (work: Work) => Promise<T>): Promise<T>;
  logFailure(error: unknown): void;
}

export interface PageSettings {
  site: PageHost["site"];
  /** The webhook's port unless given. */
  listening?: Listening;
  createListener(host: PageHost): RequestListener;
}

export function pageListener(services: Services, pages: PageSettings, token: string, isHealthy: () => boolean) {
  const { store, lend, logger, halted } = services;
  return pages.createListener({
    site: pages.site,
    token,
    isHealthy,
    async transact(run) {
      const done = await store.transact((tx) => run(lend(tx)));
      if (done.repeated) throw new Error("Work without a cause is never a repeat");
      return done.value;
    },
    logFailure: (error) => halted.aborted || logger.error({ error: describeError(error) }, "A page's request failed"),
  });
}
