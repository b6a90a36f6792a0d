import assert from "node:assert/strict";
import { readable } from "../reading.js";

const shownAs = (text, buttons = []) => JSON.stringify([text, buttons.flat().map((button) => button.text)]);

/** What was written for a chat. A live message may be skipped for a later state of itself, and nothing else may. */
function owed(messages, words) {
  return messages.flatMap(({ kind, text, buttons, slot, attachment, otherwise }, index) => {
    if (attachment) return { content: words.text(`file-${attachment.kind}.name`) };
    if (otherwise) return { content: shownAs(otherwise.text), overtaken: true };
    if (text === undefined) return [];
    const overtaken = kind === "live" && messages.slice(index + 1).some((later) => later.slot === slot);
    return { content: shownAs(text, buttons), overtaken };
  });
}

/** A file that the group forbids counts as arrived with the offer to send it in private. */
function arrived(calls) {
  let forbidden = null;
  return calls.flatMap(({ params, error, outcome }) => {
    if (/rights to send/.test(error?.description)) forbidden = params.photo ?? params.document;
    if (outcome === "hung" || (error && !error.description.includes("not modified"))) return [];
    const isOffer = params.reply_markup?.inline_keyboard?.[0]?.[0]?.callback_data?.startsWith("file:");
    const file = isOffer ? forbidden : (params.photo ?? params.document);
    if (file) return file.name;
    return params.text === undefined ? [] : shownAs(params.text, params.reply_markup?.inline_keyboard);
  });
}

/** Each arrival is the next message owed, or repeats an earlier one; and in the end none is owed. */
function checkChat(name, due, arrivals) {
  let next = 0;
  for (const content of arrivals) {
    const firstRequired = due.findIndex(({ overtaken }, index) => index >= next && !overtaken);
    const reach = due.slice(0, firstRequired < 0 ? due.length : firstRequired + 1);
    const place = reach.findLastIndex((message) => message.content === content);
    assert(place >= 0, `${name} got a message out of order, or one that was never written: ${readable(content)}`);
    next = Math.max(next, place + 1);
  }
  const missing = due.slice(next).find(({ overtaken }) => !overtaken);
  assert(!missing, `${name} never got: ${readable(missing?.content)}`);
}

export function checkDelivery({ family, driver, words }, calls) {
  const messages = driver.writes.flatMap((write) => write.messages);
  const dms = [...family.people, family.stranger].map(({ name, id }) => [name, [id]]);
  for (const [name, ids] of [["The group", family.groupIds], ...dms]) {
    const isHere = ({ chatId }) => ids.includes(chatId);
    checkChat(name, owed(messages.filter(isHere), words), arrived(calls.filter(isHere)));
  }
  for (const { params } of calls.filter(({ method, params }) => method === "answerCallbackQuery" && params.text)) {
    const write = driver.writes.find(({ tapId }) => tapId === params.callback_query_id);
    assert.equal(params.text, write?.tapAnswer?.text, "A tap was answered with what was not written");
  }
}
