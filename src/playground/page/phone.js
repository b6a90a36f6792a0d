import { byId, element } from "./dom.js";
import { me, say, state } from "./state.js";

// The bot's private page, in a frame over the chat, as Telegram shows a Mini App.

function show(title, content) {
  byId("phone-title").textContent = title;
  byId("phone-screen").replaceChildren(content);
  byId("phone").hidden = false;
}

function frame(phone, link, title) {
  const { pathname, search, hash } = new URL(link);
  show(title, element("iframe", { src: `/phones/${phone}${pathname}${search}${hash}`, title }));
}

export function closePhone() {
  byId("phone").hidden = true;
  byId("phone-screen").replaceChildren();
}

/** An earlier run may have had another port, so the path alone says whether a link is the bot's page. */
export const isPageLink = ({ hostname, pathname }) => hostname === "127.0.0.1" && pathname.startsWith("/page/");

export function openOnMyPhone(link) {
  frame(me().id, link, say("playground-phone", { name: me().name }));
}

export function openGrandmothersPhone() {
  const { name, phone, link } = state.snapshot.grandmother;
  const title = say("playground-phone", { name });
  if (link) frame(phone, link, title);
  else show(title, element("p", {}, say("playground-grandmother-waits", { name })));
}

byId("phone-close").onclick = closePhone;
