import type { IncomingMessage, ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { ApiError } from "./api/api-error.js";
import type { Backend } from "./api/backend.js";
import { apiErrorFor, type Call, type Fault, type FaultPicker } from "./api/faults.js";
import { integerOf, readParameters } from "./api/parameters.js";
import { deliveryMethods } from "./methods/delivery.js";
import { download, lookupMethods } from "./methods/lookups.js";
import { messageMethods } from "./methods/messages.js";
import { profileMethods } from "./methods/profile.js";

export interface LoggedCall extends Call {
  /** `lost` was done but never answered; `hung` was neither. */
  outcome: "ok" | "refused" | "lost" | "hung";
  injected: boolean;
  result?: unknown;
  error?: { code: number; description: string };
}

/** Telegram reads a method's name in any letter case. */
const METHODS = new Map(
  Object.entries({ ...deliveryMethods, ...lookupMethods, ...messageMethods, ...profileMethods }).map(([name, run]) => [
    name.toLowerCase(),
    { name, run },
  ]),
);

const ROUTE = /^(\/file)?\/bot([^/]+)\/([^?]+)\??(.*)$/;

function asRefusal(error: unknown): ApiError {
  return error instanceof ApiError ? error : new ApiError(500, `Internal Server Error: ${error}`);
}

function respond(response: ServerResponse, answer: unknown): void {
  if (Buffer.isBuffer(answer)) {
    response
      .writeHead(200, { "content-type": "application/octet-stream", "content-length": answer.length })
      .end(answer);
    return;
  }
  const refusal = answer instanceof ApiError ? answer : undefined;
  const body = refusal
    ? { ok: false, error_code: refusal.code, description: refusal.description, parameters: refusal.parameters }
    : { ok: true, result: answer };
  response.statusCode = refusal?.code ?? 200;
  response.setHeader("content-type", "application/json").end(JSON.stringify(body));
}

/** Turns the bot's HTTP requests into calls, and applies the injected faults. */
export class Gateway {
  readonly faults = new Set<FaultPicker>();
  readonly observers = new Set<(call: LoggedCall) => void>();

  constructor(
    private readonly backend: Backend,
    private readonly token: string,
  ) {}

  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [, isFile, token, path = "", query = ""] = ROUTE.exec(request.url ?? "") ?? [];
    if (token === undefined) return respond(response, new ApiError(404, "Not Found"));
    if (token.replace(/%3A/i, ":") !== this.token) return respond(response, new ApiError(401, "Unauthorized"));
    const method = isFile ? { name: "download", run: download } : METHODS.get(path.toLowerCase());
    const call: Call = { method: method?.name ?? path, params: {} };
    let fault: Fault | undefined;
    let answer: unknown;
    try {
      call.params = isFile ? { file_path: path } : await readParameters(request, query);
      call.chatId = integerOf(call.params.chat_id);
      for (const pick of this.faults) fault ??= pick(call);
      if (fault?.delayMs) await sleep(fault.delayMs, undefined, { ref: false });
      if (fault?.error) throw apiErrorFor(fault.error);
      if (!method) throw new ApiError(404, "Not Found: method not found");
      if (!fault?.hang) answer = await method.run(this.backend, call.params);
    } catch (error) {
      answer = asRefusal(error);
    }
    if (fault?.loseResponse) response.destroy();
    else if (!fault?.hang) respond(response, answer);
    if (this.observers.size > 0) this.report(call, answer, fault);
  }

  private report(call: Call, answer: unknown, fault?: Fault): void {
    const logged: LoggedCall = { ...call, outcome: "ok", injected: fault !== undefined };
    if (answer instanceof ApiError) {
      logged.outcome = "refused";
      logged.error = { code: answer.code, description: answer.description };
    } else logged.result = answer;
    if (fault?.loseResponse) logged.outcome = "lost";
    if (fault?.hang) logged.outcome = "hung";
    for (const observe of this.observers) observe(logged);
  }
}
