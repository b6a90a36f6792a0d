import { badRequest } from "./api-error.js";
import { isLink } from "./html.js";
import { LIMITS, longerThan } from "./limits.js";
import { isRecord } from "./parameters.js";
import type { Button, ChatMessage, ChatRecord } from "./records.js";
import { rewrite } from "./text.js";

const unparsable = (reason: string) => badRequest(`can't parse inline keyboard button: ${reason}`);

export const START_PAYLOAD = /^[\w-]{1,64}$/;

/** The payload of a link that opens this bot's DM: empty if it has none, undefined for any other link. */
export function startPayload(link: string, username: string): string | undefined {
  const address = link.startsWith("t.me/") ? `https://${link}` : link;
  if (!URL.canParse(address)) return undefined;
  const url = new URL(address);
  if (url.hostname !== "t.me" || url.pathname.toLowerCase() !== `/${username.toLowerCase()}`) return undefined;
  const payload = url.searchParams.get("start") ?? "";
  return payload === "" || START_PAYLOAD.test(payload) ? payload : undefined;
}

function readButton(given: unknown): Button {
  if (!isRecord(given) || typeof given.text !== "string") throw unparsable(`Can't find field "text"`);
  const { callback_data, url, web_app, copy_text, style } = given;
  const button: Button = { text: rewrite(given.text) };
  if (button.text === "") throw unparsable("Inline keyboard button text must be non-empty");
  if (style === "primary" || style === "success" || style === "danger") button.style = style;
  else if (style !== undefined) throw unparsable("Invalid button style specified");
  if (typeof url === "string") {
    if (!isLink(url)) throw badRequest(`inline keyboard button URL '${url}' is invalid: Wrong HTTP URL`);
    const payload = new URL(url).searchParams.get("start");
    if (payload && !START_PAYLOAD.test(payload)) throw badRequest("BUTTON_URL_INVALID");
    return { ...button, url };
  }
  if (isRecord(web_app) && typeof web_app.url === "string") return { ...button, web_app: { url: web_app.url } };
  if (typeof callback_data === "string" && callback_data !== "") {
    if (Buffer.byteLength(callback_data) > LIMITS.callbackDataBytes) throw badRequest("BUTTON_DATA_INVALID");
    return { ...button, callback_data };
  }
  if (isRecord(copy_text) && typeof copy_text.text === "string") {
    const { text } = copy_text;
    if (text === "" || longerThan(text, LIMITS.copyTextCharacters)) throw badRequest("BUTTON_COPY_TEXT_INVALID");
    return { ...button, copy_text: { text } };
  }
  throw unparsable("Text buttons are unallowed in the inline keyboard");
}

export function checkMiniApps(buttons: Button[][], chat: ChatRecord, allowsPlain = false): void {
  for (const { url } of buttons.flat().flatMap(({ web_app }) => web_app ?? [])) {
    if (!url.startsWith("https://") && !allowsPlain)
      throw badRequest(`inline keyboard button Web App URL '${url}' is invalid: Only HTTPS links are allowed`);
    if (chat.type !== "private") throw badRequest("BUTTON_TYPE_INVALID");
  }
}

export function readMarkup(markup: unknown): Pick<ChatMessage, "buttons" | "forceReply"> {
  if (markup === undefined) return { buttons: [] };
  if (!isRecord(markup)) throw badRequest("can't parse reply keyboard markup JSON object");
  if (markup.force_reply === true) {
    const placeholder = String(markup.input_field_placeholder ?? "");
    if (longerThan(placeholder, LIMITS.placeholderCharacters)) throw badRequest("REPLY_MARKUP_INVALID");
    return { buttons: [], forceReply: { placeholder } };
  }
  const rows = markup.inline_keyboard ?? [];
  if (!Array.isArray(rows) || !rows.every(Array.isArray)) {
    throw badRequest('field "inline_keyboard" of the InlineKeyboardMarkup must be an Array of Arrays');
  }
  const buttons = rows.filter((row) => row.length > 0).map((row) => row.map(readButton));
  const count = buttons.reduce((sum, row) => sum + row.length, 0);
  if (count > LIMITS.buttons || buttons.some((row) => row.length > LIMITS.buttonsInRow)) {
    throw badRequest("reply markup is too long");
  }
  return { buttons };
}
