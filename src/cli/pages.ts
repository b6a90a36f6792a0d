import { drawFile } from "../bot/messages/attachments.js";
import { tellPageNews } from "../bot/messages/page-news.js";
import type { Jobs } from "../jobs/jobs.js";
import type { Work } from "../telegram/application.js";
import type { PageSettings } from "../telegram/pages.js";
import type { BotOptions } from "../telegram/run-bot.js";
import type { PageWork } from "../web/host.js";
import { CommandFailure } from "./failure.js";
import type { Settings } from "./settings.js";
import { say } from "./words.js";

/** Joins the page to the bot. Its code is loaded only here, so a bot without one pays nothing for it. */
export async function pagesFor(jobs: Jobs, where: Pick<PageSettings, "site" | "listening">): Promise<PageSettings> {
  const listenerFor = await (await import("../web/app.js")).loadPage();
  const pageWorkOf = (work: Work): PageWork => ({
    tx: work.tx,
    nowMs: work.nowMs,
    tell: (news) => tellPageNews(work, news),
    draw: (attachment) => drawFile(work, jobs, attachment),
  });
  return {
    ...where,
    createListener: ({ transact, token, ...host }) =>
      listenerFor({ ...host, botToken: token, transact: (run) => transact((work) => run(pageWorkOf(work))) }),
  };
}

const DEFAULT_PORT = 8080;

/** Where the settings put the page, if they turn it on. */
export function placeOfPages(
  { PUBLIC_URL, WEB_PORT, HOST }: Settings,
  { webhook, monitoring }: Pick<BotOptions, "webhook" | "monitoring">,
) {
  if (!PUBLIC_URL) return undefined;
  const address = new URL(PUBLIC_URL);
  const site = { url: address.href.replace(/\/+$/, ""), hasMiniApp: address.protocol === "https:" };
  if (webhook && (WEB_PORT ?? webhook.port) === webhook.port) return { site };
  // Plain HTTP needs no proxy, so there the address itself says where to listen.
  const own = site.hasMiniApp ? undefined : address;
  const port = WEB_PORT ?? (Number(own?.port) || DEFAULT_PORT);
  if (port === monitoring?.port) throw new CommandFailure(say("cli-server-bad-web-port"));
  const host = HOST ?? own?.hostname.replace("localhost", "127.0.0.1").replace(/[[\]]/g, "") ?? "0.0.0.0";
  return { site, listening: { host, port } };
}
