import { BlockList, isIPv6 } from "node:net";
import { getConnInfo } from "@hono/node-server/conninfo";
import type { Context, MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import { secureHeaders } from "hono/secure-headers";
import { LRUCache } from "lru-cache";
import { hashOf } from "../actions/access.js";
import { TurnedAway } from "./host.js";

const LARGEST_BODY_BYTES = 16 * 1024;
const WINDOW_MS = 60_000;
const REQUESTS_PER_SESSION = 600;
const REQUESTS_PER_STRANGER = 120;
/** A file takes a process some seconds to draw. */
const FILE_COST = 30;

export const safeHeaders = secureHeaders({
  contentSecurityPolicy: {
    defaultSrc: ["'none'"],
    scriptSrc: ["'self'"],
    styleSrc: ["'self'"],
    fontSrc: ["'self'"],
    connectSrc: ["'self'"],
    imgSrc: ["'self'", "blob:"],
    baseUri: ["'none'"],
    formAction: ["'none'"],
    // Telegram's web client shows a Mini App in a frame, and so does the playground.
    frameAncestors: ["'self'", "https://web.telegram.org"],
  },
  referrerPolicy: "no-referrer",
  xFrameOptions: false,
  // That is for the operator's proxy to decide, since it binds his whole domain.
  strictTransportSecurity: false,
});

export const uncached: MiddlewareHandler = async (c, next) => {
  await next();
  if (!c.res.headers.has("cache-control")) c.header("cache-control", "no-store");
  c.header("x-robots-tag", "noindex");
};

export const smallBodies = bodyLimit({
  maxSize: LARGEST_BODY_BYTES,
  onError() {
    throw new TurnedAway("too-large");
  },
});

/** A browser names the origin of every POST, and leaves it off a GET from the page itself. */
export function ownOrigin(url: string): MiddlewareHandler {
  const { origin } = new URL(url);
  return (c, next) => {
    const claimed = c.req.header("origin") ?? (c.req.method === "GET" ? origin : undefined);
    if (claimed !== origin) throw new TurnedAway("foreign");
    return next();
  };
}

const proxies = new BlockList();
for (const subnet of ["127.0.0.0/8", "10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "::1/128", "fc00::/7"]) {
  const [network = "", bits] = subnet.split("/");
  proxies.addSubnet(network, Number(bits), isIPv6(network) ? "ipv6" : "ipv4");
}

/** Only the operator's own proxy is believed, and only in the entry that it added. */
function addressOf(c: Context): string {
  const { address = "" } = getConnInfo(c).remote;
  const isProxy = proxies.check(address, isIPv6(address) ? "ipv6" : "ipv4");
  return (isProxy && c.req.header("x-forwarded-for")?.split(",").at(-1)?.trim()) || address;
}

/** A browser that has been let in has an allowance of its own, so strangers at its address cannot use it up. */
export class RateLimit {
  private readonly spent = new LRUCache<string, { cost: number }>({ max: 20_000, ttl: WINDOW_MS });
  private readonly admitted = new LRUCache<string, true>({ max: 20_000 });

  admit(browserKey: string): void {
    this.admitted.set(hashOf(browserKey), true);
  }

  charge(c: Context, browserKey: string | undefined): void {
    const session = browserKey && hashOf(browserKey);
    const isAdmitted = session && this.admitted.get(session);
    const payer = isAdmitted ? session : addressOf(c);
    const window = this.spent.get(payer) ?? { cost: 0 };
    if (window.cost === 0) this.spent.set(payer, window);
    window.cost += c.req.path.includes("/files/") ? FILE_COST : 1;
    if (window.cost > (isAdmitted ? REQUESTS_PER_SESSION : REQUESTS_PER_STRANGER)) throw new TurnedAway("too-fast");
  }
}
