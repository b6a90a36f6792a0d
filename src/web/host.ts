import type { Occasion } from "../actions/action.js";
import type { News } from "../actions/news.js";
import type { Attachment } from "../store/outgoing.js";
import type { Site } from "../views/links.js";
import type { Barred } from "../views/page/gates.js";

/** One atomic write. It may be run again, so all its effects go through it. */
export interface PageWork extends Occasion {
  tell(news: News): Promise<void>;
  draw(attachment: Attachment): Promise<{ fileName: string; bytes: Uint8Array } | undefined>;
}

/** All that the page needs of the running bot. */
export interface Host {
  site: Site;
  /** Telegram signs each launch of the Mini App with it. */
  botToken: string;
  isHealthy(): boolean;
  transact<T>(run: (work: PageWork) => Promise<T>): Promise<T>;
  logFailure(error: unknown): void;
}

const STATUSES = {
  "bad-link": 401,
  "no-cookies": 400,
  "bad-launch": 401,
  "old-launch": 401,
  "used-launch": 401,
  "not-yours": 403,
  "session-over": 401,
  foreign: 403,
  malformed: 400,
  "too-large": 413,
  "too-fast": 429,
  unavailable: 503,
} as const satisfies Record<Barred, number>;

/** A request that is turned away before it reaches a division. */
export class TurnedAway extends Error {
  readonly status: (typeof STATUSES)[Barred];

  constructor(readonly why: Barred) {
    super(why);
    this.status = STATUSES[why];
  }
}
