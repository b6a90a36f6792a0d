import { press } from "./acts.js";
import { avatar, colourOf } from "./avatar.js";
import { beginEdit, beginReply } from "./composer.js";
import { button, element, icon, iconButton } from "./dom.js";
import { enlarge } from "./popups.js";
import { richText } from "./rich-text.js";
import { personWith, say, senderName, state, summary } from "./state.js";

function serviceLine({ service }) {
  const [joined] = service.new_chat_members;
  const text = joined.is_bot ? say("playground-bot-joined") : say("playground-joined", { name: joined.first_name });
  return element("p", { className: "service" }, text);
}

function attachment(file) {
  if (file.picture) {
    const { width, height } = file.picture;
    const picture = element("img", { src: file.url, alt: say("playground-picture"), width, height });
    return button({ className: "picture", title: say("playground-enlarge"), onclick: () => enlarge(file) }, picture);
  }
  const size =
    file.sizeBytes < 1e6 ? `${Math.ceil(file.sizeBytes / 1e3)} KB` : `${(file.sizeBytes / 1e6).toFixed(1)} MB`;
  const about = element("span", {}, element("bdi", {}, file.name), element("small", { dir: "ltr" }, size));
  const properties = { className: "document", href: file.url, download: file.name, title: say("playground-download") };
  return element("a", properties, icon("download"), about);
}

function keyboard(message) {
  const key = (given) => {
    const label = element("span", { dir: "auto" }, given.text);
    const node = button(
      { className: given.style ?? "", title: given.text },
      label,
      (given.url || given.web_app) && icon("link"),
    );
    node.onclick = async () => {
      node.ariaBusy = "true";
      await press(message, given).finally(() => node.removeAttribute("aria-busy"));
    };
    return node;
  };
  const rows = message.buttons.map((row) => element("div", {}, ...row.map(key)));
  return rows.length > 0 && element("div", { className: "keyboard" }, ...rows);
}

function quote(answered, onJump) {
  return button(
    { className: "quote", onclick: () => onJump(answered.id) },
    element("bdi", {}, senderName(answered)),
    element("span", { dir: "auto" }, summary(answered)),
  );
}

function byline(message, sender) {
  const name = element("bdi", {}, senderName(message));
  if (sender) name.style.color = colourOf(sender);
  return element("div", { className: "byline" }, name, !sender && element("small", {}, say("playground-bot-badge")));
}

function footnote({ reaction, editedAtMs, sentAtMs }) {
  const time = new Date(sentAtMs).toLocaleTimeString(state.snapshot.language, { timeStyle: "short" });
  return element(
    "div",
    { className: "footnote" },
    reaction && element("span", { className: "reaction" }, reaction),
    element("time", {}, editedAtMs ? `${say("playground-edited")} ${time}` : time),
  );
}

export function drawMessage({ message, answered, isMine, showsSender }, onJump) {
  if (message.service) return serviceLine(message);
  const sender = personWith(message.fromId);
  // Telegram hides the payload of a start link.
  const text = !message.fromBot && /^\/start \S+$/.test(message.text) ? "/start" : message.text;
  const bubble = element(
    "div",
    { className: "bubble", tabIndex: -1 },
    showsSender && byline(message, sender),
    answered && quote(answered, onJump),
    message.file && attachment(message.file),
    text && element("div", { className: "prose text" }, ...richText(text, message.entities)),
    footnote(message),
  );
  const tools = element(
    "div",
    { className: "tools" },
    iconButton("reply", say("playground-reply"), () => beginReply(message)),
    isMine && !message.file && iconButton("edit", say("playground-edit"), () => beginEdit(message)),
  );
  const kind = isMine ? "mine" : message.fromBot ? "bot" : "other";
  return element(
    "article",
    { id: `message-${message.id}`, className: `message ${kind}` },
    showsSender && avatar(sender),
    element("div", { className: "body" }, bubble, keyboard(message), tools),
  );
}
