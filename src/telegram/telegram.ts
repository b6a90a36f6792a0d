import { Api, type ApiClientOptions, GrammyError, HttpError, type RawApi } from "grammy";
import type { Logger } from "pino";
import { type Dispatcher, EnvHttpProxyAgent, Pool } from "undici";
import { describeError } from "./logging.js";
import { pauseAfter, type Tuning } from "./tuning.js";
import { pause } from "./waiting.js";

export const LIVE_API_ROOT = "https://api.telegram.org";

export const UPDATE_KINDS = ["message", "edited_message", "callback_query", "my_chat_member"] as const;

export class TokenRefused extends Error {}

/** grammY types its signals after a polyfill, and works with Node's own. */
export const forGrammy = (signal: AbortSignal) => signal as unknown as NonNullable<Parameters<RawApi["getMe"]>[0]>;

export const hasCode = (error: unknown, code: number) => error instanceof GrammyError && error.error_code === code;

/** An upload's flood wait comes as a 400, with the time only in its words. */
export function floodWaitSeconds({ parameters, description }: GrammyError): number | undefined {
  return (
    parameters.retry_after ?? (Number(/too many requests: retry after (\d+)/i.exec(description)?.[1]) || undefined)
  );
}

/** How long to wait before making a failed call again, or `undefined` if it would fail in the same way. */
export function retryDelayMs(error: unknown, failures: number, tuning: Tuning): number | undefined {
  if (error instanceof HttpError) return pauseAfter(failures, tuning);
  if (!(error instanceof GrammyError)) return undefined;
  const waitSeconds = floodWaitSeconds(error);
  if (waitSeconds) return waitSeconds * tuning.retryAfterSecondMs;
  // This is all that getFile says of a 429 or a 5xx behind it.
  if (/temporarily unavailable/.test(error.description)) return pauseAfter(failures, tuning);
  // Replicas that set the webhook at the same moment get a 409. An answer without a code comes from a proxy.
  const isRefusal = error.error_code >= 400 && error.error_code < 500 && ![408, 409, 429].includes(error.error_code);
  return isRefusal ? undefined : pauseAfter(failures, tuning);
}

/** As HTTP_PROXY, HTTPS_PROXY and NO_PROXY give them. */
export interface Proxies {
  httpProxy?: string;
  httpsProxy?: string;
  noProxy?: string;
}

export interface Route {
  token: string;
  apiRoot?: string;
  proxies?: Proxies;
}

function connectionsTo(origin: string, { httpProxy = "", httpsProxy = "", noProxy = "" }: Proxies = {}): Dispatcher {
  return httpProxy || httpsProxy ? new EnvHttpProxyAgent({ httpProxy, httpsProxy, noProxy }) : new Pool(origin);
}

const SUCCESS = '{"ok":true,';

/** An edit's answer repeats the whole message, which nothing here reads and which is slow to parse. */
function withoutEcho(body: ArrayBuffer) {
  const bytes = Buffer.from(body);
  const isSuccess = bytes.toString("latin1", 0, SUCCESS.length) === SUCCESS;
  return { json: async (): Promise<unknown> => (isSuccess ? { ok: true, result: true } : JSON.parse(String(bytes))) };
}

/** One bot's clients for the Bot API. grammY has a single time-out for each client, hence three. */
export class Telegram {
  readonly api: Api;
  readonly uploads: Api;
  readonly polling: Api;
  private readonly apiRoot: string;
  private readonly origin: string;
  private readonly token: string;
  private readonly connections: Dispatcher;
  /** By the real clock; 0 before the first. A 5xx does not count, since it may be a proxy's. */
  lastAnswerMs = 0;

  constructor(
    { token, apiRoot = LIVE_API_ROOT, proxies }: Route,
    private readonly tuning: Tuning,
    private readonly halted: AbortSignal,
  ) {
    const { origin, pathname } = new URL(apiRoot);
    this.token = token;
    this.origin = origin;
    this.apiRoot = origin + pathname.replace(/\/+$/, "");
    this.connections = connectionsTo(origin, proxies);
    halted.addEventListener("abort", () => void this.connections.destroy());
    this.api = this.createApi();
    this.uploads = this.createApi(tuning.uploadTimeoutMs);
    this.polling = this.createApi(tuning.longPollSeconds * 1_000 + tuning.requestTimeoutMs);
  }

  createApi(timeoutMs = this.tuning.requestTimeoutMs): Api {
    const fetch = this.post as ApiClientOptions["fetch"];
    return new Api(this.token, { apiRoot: this.apiRoot, timeoutSeconds: timeoutMs / 1_000, fetch });
  }

  requestFile(filePath: string, signal: AbortSignal): Promise<Dispatcher.ResponseData> {
    const path = new URL(`${this.apiRoot}/file/bot${this.token}/${filePath}`).pathname;
    return this.connections.request({ origin: this.origin, method: "GET", path, signal });
  }

  /** Makes a call again after 429s, 5xx answers and network failures. */
  async insist<T>(call: () => Promise<T>, tries: number, logger?: Logger): Promise<T> {
    for (let failures = 1; ; failures++) {
      try {
        return await call();
      } catch (error) {
        const delayMs = retryDelayMs(error, failures, this.tuning);
        if (delayMs === undefined || failures === tries || this.halted.aborted) throw error;
        logger?.warn({ error: describeError(error) }, "Telegram does not answer; trying again");
        await pause(delayMs, this.halted);
      }
    }
  }

  get isSelfHosted(): boolean {
    return this.origin !== LIVE_API_ROOT;
  }

  /** Tells a failure of one message from an outage. */
  answers(): Promise<boolean> {
    return this.api.getMe().then(
      () => true,
      () => false,
    );
  }

  async identify(logger: Logger) {
    try {
      return await this.insist(() => this.api.getMe(), Number.POSITIVE_INFINITY, logger);
    } catch (error) {
      // A token of the wrong shape gets a 404.
      throw error instanceof GrammyError ? new TokenRefused() : error;
    }
  }

  /** Stands in for node-fetch, which took more processor time than all else in a tap. grammY only calls `json()`. */
  private readonly post = async (url: string, { headers, body, signal }: Dispatcher.RequestOptions) => {
    const path = url.slice(this.origin.length);
    const answer = await this.connections.request({ origin: this.origin, method: "POST", path, headers, body, signal });
    if (answer.statusCode < 500) this.lastAnswerMs = Date.now();
    return path.endsWith("/editMessageText") ? withoutEcho(await answer.body.arrayBuffer()) : answer.body;
  };
}
