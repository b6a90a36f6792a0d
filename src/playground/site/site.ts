import type { IncomingMessage, ServerResponse } from "node:http";
import { ApiError } from "../api/api-error.js";
import { readBody } from "../api/parameters.js";
import { pictureOf } from "../api/picture.js";
import type { StoredFile } from "../api/records.js";
import { ActRefused, actSchema, perform, upload, uploadSchema } from "./acts.js";
import { loadAssets } from "./assets.js";
import { snapshot } from "./snapshot.js";
import type { Stage } from "./stage.js";

/** Above the bot's own limit and Telegram's download limit, so that both refusals can be tried. */
const UPLOAD_BYTES = 25 * 1024 * 1024;
const ACT_BYTES = 1024 * 1024;

const HEADERS = new Map([
  ["content-security-policy", "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"],
  ["cross-origin-resource-policy", "same-origin"],
  ["x-content-type-options", "nosniff"],
  ["cache-control", "no-cache"],
]);

/** Another site can reach loopback through the visitor's browser, directly or by pointing its own name at it. */
function isForeign({ headers: { host = "", origin } }: IncomingMessage): boolean {
  return (
    !/^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/.test(host) || (origin !== undefined && origin !== `http://${host}`)
  );
}

function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body ?? {}));
}

/** Only a true picture gets a type that a browser would show; anything else can only be saved. */
function sendFile(response: ServerResponse, { name, bytes }: StoredFile): void {
  const encoded = Buffer.from(name).toString("hex").replace(/../g, "%$&");
  response.setHeader("content-type", pictureOf(bytes)?.type ?? "application/octet-stream");
  response.setHeader("content-disposition", `attachment; filename*=UTF-8''${encoded}`).end(bytes);
}

function refusalKey(error: unknown): string {
  if (error instanceof ActRefused) return error.message;
  return error instanceof ApiError && error.code === 413 ? "playground-too-big" : "playground-stale";
}

/** The page's HTTP side: static files, a stream of snapshots, and the visitor's acts. */
export class Site {
  private readonly assets = loadAssets();
  private readonly viewers = new Set<ServerResponse>();

  constructor(private readonly stage: Stage) {}

  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (isForeign(request)) return void response.writeHead(403).end();
    const { phones } = this.stage;
    if (phones.takes(request)) return phones.forward(request, response).catch(() => void response.writeHead(502).end());
    response.setHeaders(HEADERS);
    try {
      const { pathname, searchParams } = new URL(request.url ?? "", "http://localhost");
      if (request.method === "POST" && pathname === "/act") {
        const act = actSchema.parse(JSON.parse((await readBody(request, ACT_BYTES)).toString()));
        sendJson(response, 200, await perform(this.stage, act));
      } else if (request.method === "POST" && pathname === "/upload") {
        const bytes = await readBody(request, UPLOAD_BYTES);
        sendJson(response, 200, upload(this.stage, uploadSchema.parse(Object.fromEntries(searchParams)), bytes));
      } else this.serve(pathname, response);
    } catch (error) {
      sendJson(response, 400, { refusal: refusalKey(error) });
    }
  }

  refresh(viewers: Iterable<ServerResponse> = this.viewers): void {
    for (const viewer of viewers) viewer.write(`retry: 1000\ndata: ${JSON.stringify(snapshot(this.stage))}\n\n`);
  }

  private serve(path: string, response: ServerResponse): void {
    const asset = this.assets.get(path);
    const file = this.stage.server.backend.world.files.get(path.replace("/files/", ""));
    if (asset) response.setHeader("content-type", asset.type).end(asset.bytes);
    else if (file) sendFile(response, file);
    else if (path === "/events") {
      this.viewers.add(response.writeHead(200, { "content-type": "text/event-stream" }));
      response.on("close", () => this.viewers.delete(response));
      this.refresh([response]);
    } else response.writeHead(404).end();
  }
}
