import { randomBytes } from "node:crypto";
import { expect } from "vitest";
import { gather } from "./family.js";
import { plain } from "./member.js";

const sectionText = ({ heading, paragraphs, buttons }) =>
  [
    heading,
    ...paragraphs.flat().map((line) => line.map((span) => span.strong ?? span).join("")),
    ...buttons.map(({ label }) => label),
  ].join("\n");

/** The newest personal link in a DM. */
export const linkIn = (dm) => dm.botMessages.map(({ text }) => /http\S+#\w+/.exec(text)?.[0]).findLast(Boolean);

/** The address behind the newest Mini App button in a DM. */
export const miniAppIn = (dm) =>
  dm.botMessages.flatMap(({ buttons }) => buttons.flat()).findLast(({ web_app }) => web_app).web_app.url;

/** One browser at one private page, without the drawing. */
export class PageClient {
  cookie = "";
  key = randomBytes(32).toString("hex");
  address: URL;
  secret: string;
  status = 0;
  reply;

  constructor(
    private readonly stage,
    url: string,
  ) {
    this.address = new URL(url);
    const fragment = this.address.hash.slice(1);
    this.secret = new URLSearchParams(fragment).get("tgWebAppData") ?? fragment;
  }

  get page() {
    return this.reply.page;
  }

  /** All that the screen says. */
  get text() {
    const { page, sheet, note = "" } = this.reply;
    const sections = sheet ? [sheet] : [...page.above, page.draft?.limit?.section ?? [], ...page.below].flat();
    return plain([page.subtitle, ...sections.map(sectionText), note].join("\n"));
  }

  async request(path, body?, headers = {}) {
    const { origin, pathname } = this.address;
    const response = await fetch(`${origin}${pathname}/${path}`, {
      ...(body && { method: "POST", body: typeof body === "string" ? body : JSON.stringify(body) }),
      headers: { origin, cookie: this.cookie, authorization: `Bearer ${this.key}`, connection: "close", ...headers },
    });
    this.cookie = response.headers.get("set-cookie")?.split(";")[0] ?? this.cookie;
    return response;
  }

  /** Gives what the screen then says. An owner without Telegram must never be sent to a command. */
  async ask(path, body?, headers = {}) {
    const response = await this.request(path, body, headers);
    Object.assign(this, { status: response.status, reply: await response.json() });
    await this.stage.settle();
    if (this.page.holder) expect(this.text).not.toMatch(/(^|[\s(])\/[a-z]{3}/);
    return this.text;
  }

  open() {
    return this.ask("enter", { secret: this.secret });
  }

  async take() {
    await this.open();
    return this.ask("take", { secret: this.secret });
  }

  look() {
    return this.ask("state");
  }

  act(act) {
    return this.ask("act", act);
  }

  order(name, fields = {}) {
    return this.act({ do: name, opening: this.page.draft.opening, ...fields });
  }

  button(label) {
    const { page, sheet } = this.reply;
    const buttons = (sheet ? [sheet] : [...page.above, ...page.below]).flatMap((section) => section.buttons);
    const button = buttons.find((each) => plain(each.label).includes(label));
    if (!button) throw new Error(`No button says ${label}. The page reads:\n${this.text}`);
    return button;
  }

  tap(label) {
    return this.act(this.button(label).act);
  }

  async bid(values = []) {
    await this.look();
    for (const [index, value] of values.entries()) await this.order("bid", { index, value });
  }

  async seal(values?) {
    await this.bid(values);
    await this.order("review");
    return this.tap("כן, לנעול");
  }
}

export async function openMiniApp(stage, { person, dm }) {
  const client = new PageClient(stage, stage.api.launch(person, miniAppIn(dm)));
  await client.open();
  return client;
}

/** Sets an estate up with its last owner acting by a link, which nobody has opened yet. */
export async function gatherWithLink(stage, estate, terms = []) {
  const { name, bids } = estate.owners.at(-1);
  const others = estate.owners.slice(0, -1).map(({ share: _, ...owner }) => owner);
  const family = await gather(stage, { ...estate, owners: others });
  const { organiser } = family;
  await organiser.say(`/link ${name}`);
  await organiser.say(`/shares ${estate.owners.map(({ share }) => share).join(" ")}`);
  for (const term of terms) await organiser.say(`/terms ${term}`);
  const link = linkIn(organiser.dm);
  return { ...family, link, bids, phone: new PageClient(stage, link) };
}

/** The same, with the link taken and bidding open. */
export async function openWithLink(stage, estate, terms = []) {
  const family = await gatherWithLink(stage, estate, terms);
  await family.phone.take();
  await family.organiser.say("/open");
  await family.phone.look();
  return family;
}
