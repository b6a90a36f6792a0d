import type { IncomingMessage, ServerResponse } from "node:http";
import { readBody } from "../api/parameters.js";
import type { Cast } from "./cast.js";

export const PAGE_PATH = "/page";
/** `/phones/7/page/…` is the page as person 7's own browser gets it. */
const FORWARDED = new RegExp(`^(?:/phones/(?<phone>\\w+))?(?<path>${PAGE_PATH}/.*)$`);
const LARGEST_BODY_BYTES = 1024 * 1024;
/** Each hop frames and packs a body for itself. */
const OWN_HEADERS = /^(host|connection|keep-alive|content-length|content-encoding|accept-encoding|transfer-encoding)$/;

/**
 * Stands in for the operator's proxy, in front of the bot's private page. One visitor plays everybody, so it also
 * keeps each person's cookies apart, as their phones would.
 */
export class Phones {
  origin = "";
  port: number | undefined;

  constructor(private readonly cast: Cast) {}

  takes({ url = "" }: IncomingMessage): boolean {
    return FORWARDED.test(url);
  }

  async forward(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { phone, path = "" } = FORWARDED.exec(request.url ?? "")?.groups ?? {};
    const jar = phone === undefined ? undefined : this.cast.cookiesOf(phone);
    const given = Object.entries(request.headers).filter(([name]) => !OWN_HEADERS.test(name));
    const headers = new Headers(given.map(([name, value]) => [name, String(value)]));
    // The site has checked it, and lets the visitor call this machine by any of its names.
    if (headers.has("origin")) headers.set("origin", this.origin);
    if (jar) headers.set("cookie", Object.entries(jar).find(([scope]) => path.startsWith(`${scope}/`))?.[1] ?? "");
    const body = request.method === "POST" ? (await readBody(request, LARGEST_BODY_BYTES)).toString() : undefined;
    const answer = await fetch(`http://127.0.0.1:${this.port}${path}`, { method: request.method, headers, body });

    const [, cookie, scope] = /^([^;]+);.*Path=([^;]+)/.exec(answer.headers.get("set-cookie") ?? "") ?? [];
    if (phone && cookie && scope) this.cast.keepCookie(phone, scope, cookie);
    const passed = [...answer.headers].filter(([name]) => !OWN_HEADERS.test(name) && !(jar && name === "set-cookie"));
    response.writeHead(answer.status, Object.fromEntries(passed)).end(Buffer.from(await answer.arrayBuffer()));
  }
}
