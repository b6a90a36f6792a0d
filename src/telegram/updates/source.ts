/** Where updates come from: polling or a webhook. */
export interface UpdateSource {
  start(): Promise<void>;
  stop(): Promise<void>;
  /** Whether Telegram's updates are known to be getting through. */
  readonly inTouch: boolean;
  /** Resolves once all that Telegram held at this call has been handled, or the source has stopped. */
  caughtUp(): Promise<void>;
  /** Resolves once Telegram is known to have nothing more to hand over, where that can be known. */
  drained(): Promise<void>;
}
