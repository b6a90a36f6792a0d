import { randomBytes, randomInt } from "node:crypto";
import { createServer } from "node:http";
import { listenOnLoopback, stopListening } from "./api/listening.js";
import { BotApiServer } from "./bot-api-server.js";
import { Cast } from "./site/cast.js";
import { Grandmother } from "./site/grandmother.js";
import { PAGE_PATH, Phones } from "./site/phones.js";
import { SampleDivision } from "./site/sample-division.js";
import { Site } from "./site/site.js";
import { loadState, saveState } from "./site/state-file.js";

export interface Playground {
  pageUrl: string;
  /** Where the bot's private page is reached, once `forwardTo` has named its port. */
  publicUrl: string;
  forwardTo(port: number | undefined): void;
  apiRoot: string;
  token: string;
  close(): Promise<void>;
}

const REFRESH_MS = 25;
const SAVE_MS = 300;

/** Runs `work` once for each burst of requests. */
function batched(work: () => void, delayMs: number) {
  let timer: NodeJS.Timeout | undefined;
  return {
    request() {
      timer ??= setTimeout(() => {
        timer = undefined;
        work();
      }, delayMs);
    },
    cancel: () => clearTimeout(timer),
  };
}

/** Serves the chat page on `port`, and a Bot API for the bot on a free port. Both are on loopback only. */
export async function startPlayground({ port, stateFile }: { port: number; stateFile: string }): Promise<Playground> {
  const saved = loadState(stateFile);
  const token = saved?.token ?? `${randomInt(1e9, 2e9)}:${randomBytes(26).toString("base64url")}`;
  const server = await BotApiServer.start({
    token,
    log: false,
    historyLimit: 1000,
    plainMiniApps: true,
    state: saved?.world,
  });
  const { world, updates } = server.backend;
  updates.resume(saved?.unconfirmed ?? []);
  const cast = new Cast(server, saved?.cast);
  const refresher = batched(() => site.refresh(), REFRESH_MS);
  const phones = new Phones(cast);
  const sample = new SampleDivision(server, cast, new Grandmother(cast, phones), refresher.request);
  const site = new Site({ server, cast, phones, sample });
  const http = createServer((request, response) => void site.handle(request, response));
  const pageUrl = await listenOnLoopback(http, port).catch(async (error: unknown) => {
    await server.close();
    throw error;
  });

  phones.origin = new URL(pageUrl).origin;

  const save = () => {
    try {
      saveState(stateFile, { token, world: world.state, cast: cast.state, unconfirmed: updates.peek() });
    } catch (error) {
      // The chats go on in memory; a full disk must not take the bot down with it.
      process.emitWarning(String(error));
    }
  };
  const saver = batched(save, SAVE_MS);
  world.events.on("change", refresher.request).on("change", saver.request);
  // The page shows that the bot is at work for as long as an update is unconfirmed.
  const watchBot = () => {
    refresher.request();
    void updates.confirmed().then(refresher.request);
  };
  updates.events.on("queued", watchBot);
  watchBot();

  return {
    pageUrl,
    publicUrl: phones.origin + PAGE_PATH,
    forwardTo: (pagePort) => Object.assign(phones, { port: pagePort }),
    apiRoot: server.url,
    token,
    async close() {
      sample.stop();
      await Promise.all([stopListening(http), server.close()]);
      refresher.cancel();
      saver.cancel();
      save();
    },
  };
}
