import { randomBytes } from "node:crypto";
import type { RequestListener } from "node:http";
import { getRequestListener } from "@hono/node-server";
import { type Context, Hono } from "hono";
import { compress } from "hono/compress";
import { setCookie } from "hono/cookie";
import { etag } from "hono/etag";
import { z } from "zod";
import { DEFAULT_LANGUAGE } from "../division/language.js";
import { Refusal } from "../division/refusal.js";
import { barredGate } from "../views/page/gates.js";
import { PageWords } from "../views/page/words.js";
import { Words } from "../views/words.js";
import { actSchema, explain, perform } from "./acts.js";
import { loadAssets, shell } from "./assets.js";
import { bindLink, launchMiniApp, openLink } from "./entering.js";
import { download } from "./files.js";
import { ownOrigin, RateLimit, safeHeaders, smallBodies, uncached } from "./guards.js";
import type { Host, PageWork } from "./host.js";
import { TurnedAway } from "./host.js";
import type { Knock, Visit } from "./visit.js";
import { COOKIE, knockOf, languageOf, requireVisit, show } from "./visit.js";

const SEAT = "/:way{link|app}/:divisionId{[\\w-]+}/:number{\\d+}";
/** The longest that browsers keep a cookie. Each visit starts it again. */
const COOKIE_SECONDS = 400 * 24 * 3_600;
/** The page gives up on an answer a little later, and what it has given up on must not happen afterwards. */
const PATIENCE_MS = 10_000;

const secretSchema = z.strictObject({ secret: z.string() });

async function bodyOf<Body>(c: Context, schema: z.ZodType<Body>): Promise<Body> {
  const parsed = schema.safeParse(await c.req.json().catch(() => undefined));
  if (!parsed.success) throw new TurnedAway("malformed");
  return parsed.data;
}

function seatRoutes(host: Host): Hono {
  const routes = new Hono();
  const rates = new RateLimit();
  const { pathname, protocol } = new URL(host.site.url);

  function promptly<T>(run: (work: PageWork) => Promise<T>): Promise<T> {
    const endsAtMs = performance.now() + PATIENCE_MS;
    return host.transact(async (work) => {
      const outcome = await run(work);
      if (performance.now() > endsAtMs) throw new TurnedAway("unavailable");
      return outcome;
    });
  }

  const asVisitor =
    <T>(knock: Knock, run: (visit: Visit) => Promise<T>) =>
    async (work: PageWork) => {
      const visit = await requireVisit(work, knock);
      rates.admit(knock.browserKey ?? "");
      return run(visit);
    };

  function keepKey(c: Context, { divisionId, number, browserKey = randomBytes(32).toString("hex") }: Knock): void {
    const path = `${pathname.replace(/\/$/, "")}/link/${divisionId}/${number}`;
    const secure = protocol === "https:";
    setCookie(c, COOKIE, browserKey, { path, secure, httpOnly: true, sameSite: "Strict", maxAge: COOKIE_SECONDS });
  }

  routes.use(ownOrigin(host.site.url), smallBodies, (c, next) => {
    rates.charge(c, knockOf(c).browserKey);
    if (!host.isHealthy()) throw new TurnedAway("unavailable");
    return next();
  });

  routes.post("/:step{enter|take}", async (c) => {
    const knock = knockOf(c);
    const { secret } = await bodyOf(c, secretSchema);
    const { answer, status } = await promptly((work) => {
      if (knock.way === "link") return (c.req.param("step") === "take" ? bindLink : openLink)(work, knock, secret);
      if (!host.site.hasMiniApp) throw new TurnedAway("bad-launch");
      return launchMiniApp(work, knock, secret, host.botToken);
    });
    if (knock.way === "link" && status === 200) keepKey(c, knock);
    return c.json(answer, status);
  });

  routes.get("/state", async (c) => {
    const answer = await promptly(asVisitor(knockOf(c), show));
    return answer.version === c.req.query("version") ? c.body(null, 204) : c.json(answer);
  });

  routes.post("/act", async (c) => {
    const knock = knockOf(c);
    const act = await bodyOf(c, actSchema);
    try {
      return c.json(await promptly(asVisitor(knock, (visit) => perform(visit, act))));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return c.json(await promptly(asVisitor(knock, (visit) => explain(visit, error))), 409);
    }
  });

  routes.get("/files/:file", (c) =>
    host.transact(asVisitor(knockOf(c), (visit) => download(visit, c.req.param("file")))),
  );
  return routes;
}

function explainFailure(host: Host, error: Error, c: Context): Response {
  const words = new PageWords(languageOf(c) ?? DEFAULT_LANGUAGE);
  if (error instanceof Refusal) return c.text(words.text("page-stale"), 404);
  if (!(error instanceof TurnedAway)) host.logFailure(error);
  const { why, status } = error instanceof TurnedAway ? error : new TurnedAway("unavailable");
  if (why === "too-fast") c.header("retry-after", "60");
  // A file is asked for by a plain link, so its refusal is read as it is.
  if (c.req.path.includes("/files/")) return c.text(words.text(`gate-${why}`), status);
  return c.json(barredGate(words, why), status);
}

/** The owners' private page. A proxy may pass on the path of the site's address, or strip it. */
export async function loadPage(): Promise<(host: Host) => RequestListener> {
  const assets = await loadAssets();
  const html = shell();
  return (host) => {
    const site = new Hono();
    site.get("/assets/:name", etag(), (c) => {
      const asset = assets.get(c.req.param("name"));
      return asset
        ? c.body(asset.bytes, 200, { "content-type": asset.type, "cache-control": "no-cache" })
        : c.notFound();
    });
    site.get(SEAT, (c) => c.html(html));
    site.get("/", (c) => c.text(new Words(DEFAULT_LANGUAGE).text("page-home")));
    site.route(SEAT, seatRoutes(host));

    const app = new Hono({ strict: false }).use(safeHeaders, uncached, compress());
    for (const base of new Set([new URL(host.site.url).pathname, "/"])) app.route(base, site);
    app.notFound((c) => c.text(new Words(DEFAULT_LANGUAGE).text("gate-bad-link"), 404));
    app.onError((error, c) => explainFailure(host, error, c));
    return getRequestListener(app.fetch, { overrideGlobalObjects: false });
  };
}
