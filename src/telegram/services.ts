import type { Logger } from "pino";
import type { Store } from "../store/store.js";
import type { Transaction } from "../store/transaction.js";
import type { Application, Work } from "./application.js";
import type { Metrics } from "./metrics.js";
import type { Telegram } from "./telegram.js";
import type { Tuning } from "./tuning.js";

/** What the parts of a running bot share. */
export interface Services {
  application: Application;
  store: Store;
  telegram: Telegram;
  logger: Logger;
  metrics: Metrics;
  tuning: Tuning;
  clock(): number;
  lend(tx: Transaction): Work;
  /** Aborted at the end of a stop. Whatever fails after that is left for the next start. */
  halted: AbortSignal;
  /** Stops the bot over something that no retry can mend. */
  fail(error: Error): void;
}
