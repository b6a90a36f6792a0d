import type { Act, PageReply } from "../../views/page/model.js";
import { keep, recall } from "./storage.js";
import { isMiniApp } from "./telegram.js";

/** Longer than the server's own patience, so that what was given up on does not happen later. */
const TIMEOUT_MS = 15_000;

/** `reply` is absent when nothing has changed. */
export interface Heard {
  status: number;
  reply?: PageReply;
}

const fragment = location.hash.slice(1);
const secret = isMiniApp ? (new URLSearchParams(fragment).get("tgWebAppData") ?? "") : fragment;

/** A launch starts one session, ever. Its key is kept first, so that a reload or a lost answer finds that session. */
function sessionOfLaunch(): { key: string; isNew: boolean } {
  const earlier = recall<{ launch: string; key: string }>("session");
  if (earlier?.launch === secret) return { key: earlier.key, isNew: false };
  const key = Array.from(crypto.getRandomValues(new Uint8Array(32)), (byte) => byte.toString(16).padStart(2, "0")).join(
    "",
  );
  keep("session", { launch: secret, key });
  return { key, isNew: true };
}

const session = isMiniApp ? sessionOfLaunch() : undefined;
let language = recall<string>("language");

export function chooseLanguage(code: string): void {
  language = code;
  keep("language", code);
}

export function addressOf(path: string, query: Record<string, string> = {}): string {
  return `${location.pathname}/${path}?${new URLSearchParams({ ...query, ...(language && { language }) })}`;
}

function request(address: string, options: RequestInit = {}): Promise<Response> {
  const headers = session && { authorization: `Bearer ${session.key}` };
  // With no referrer at all, some browsers also hide the origin that the server checks.
  return fetch(address, { ...options, headers, referrerPolicy: "strict-origin" });
}

/** `undefined` when no answer of ours came. */
async function ask(address: string, body?: object): Promise<Heard | undefined> {
  const giveUp = new AbortController();
  const timer = setTimeout(() => giveUp.abort(), TIMEOUT_MS);
  try {
    const response = await request(address, {
      signal: giveUp.signal,
      ...(body && { method: "POST", body: JSON.stringify(body) }),
    });
    const { status } = response;
    if (status === 204) return { status };
    const reply: PageReply = await response.json();
    return reply.page && { status, reply };
  } catch {
    return undefined;
  } finally {
    clearTimeout(timer);
  }
}

export const fetchState = (version = "") => ask(addressOf("state", { version }));
export const sendAct = (act: Act) => ask(addressOf("act"), act);
export const takeLink = () => ask(addressOf("take"), { secret });

export async function enter(): Promise<Heard | undefined> {
  if (session && !session.isNew) {
    const heard = await fetchState();
    if (heard?.status !== 401) return heard;
  }
  if (session) session.isNew = false;
  return ask(addressOf("enter"), { secret });
}

export async function fetchPicture(file: string): Promise<string | undefined> {
  const response = await request(addressOf(`files/${file}`)).catch(() => undefined);
  return response?.ok ? response.blob().then(URL.createObjectURL, () => undefined) : undefined;
}
