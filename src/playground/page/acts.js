import { isPageLink, openOnMyPhone } from "./phone.js";
import { showAlert, toast } from "./popups.js";
import { place, say, state, update } from "./state.js";

/** Resolves with the server's answer, or with undefined once the visitor has been told why there is none. */
async function post(path, body) {
  const answer = await fetch(path, { method: "POST", body })
    .then((response) => response.json())
    .catch(() => ({ refusal: "playground-offline" }));
  if (answer.refusal) return void toast(say(answer.refusal));
  if (answer.unheard) toast(say("playground-unheard"));
  return answer;
}

export const act = (name, details = {}) => post("/act", JSON.stringify({ act: name, ...place(), ...details }));

export function upload(file, details) {
  return post(`/upload?${new URLSearchParams({ ...place(), ...details, name: file.name })}`, file);
}

/** In a group, Telegram adds the bot's name to a command that was tapped. */
export function sendCommand(command) {
  const needsName = state.inGroup && !command.includes("@");
  return act("say", { text: needsName ? `${command}@${state.snapshot.bot.username}` : command });
}

export function openLink(link) {
  const url = new URL(/^\w+:\/\//.test(link) ? link : `https://${link}`);
  if (url.hostname === "t.me" && url.pathname === `/${state.snapshot.bot.username}`) {
    update({ inGroup: false });
    if (url.searchParams.has("start")) act("start", { link: url.href });
  } else if (isPageLink(url)) openOnMyPhone(url);
  else if (/^https?:$/.test(url.protocol)) window.open(url, "_blank", "noopener,noreferrer");
}

export async function copy(text) {
  await navigator.clipboard.writeText(text);
  toast(say("playground-copied"));
}

export async function press(message, { url, web_app, copy_text, callback_data }) {
  if (web_app) return act("launch", web_app).then((launch) => launch && openOnMyPhone(launch.url));
  if (url) return openLink(url);
  if (copy_text) return copy(copy_text.text);
  const { personId } = place();
  const answer = await act("tap", { messageId: message.id, data: callback_data });
  if (answer?.url) {
    // The link belongs to whoever tapped, even if the visitor has become somebody else meanwhile.
    update({ personId });
    openLink(answer.url);
  }
  if (answer?.text) (answer.alert ? showAlert : toast)(answer.text);
}
