import { isDeepStrictEqual } from "node:util";
import { badRequest } from "../api/api-error.js";
import type { Methods } from "../api/backend.js";
import { checkMiniApps, readMarkup, startPayload } from "../api/keyboard.js";
import { LIMITS, longerThan } from "../api/limits.js";
import { integerOf, isRecord, type Parameters, textOf } from "../api/parameters.js";
import type { ChatMessage, ChatRecord } from "../api/records.js";
import { type FormattedText, rewrite } from "../api/text.js";
import { wireMessage } from "../api/wire.js";
import type { World } from "../api/world.js";
import { requireOpenTopic, requirePermission, topicOf, writableChat } from "./access.js";
import { readCaption, readFile, readText } from "./content.js";

const REACTIONS = new Set(
  (
    "👍 👎 ❤ 🔥 🥰 👏 😁 🤔 🤯 😱 🤬 😢 🎉 🤩 🤮 💩 🙏 👌 🕊 🤡 🥱 🥴 😍 🐳 ❤‍🔥 🌚 🌭 💯 🤣 ⚡ 🍌 🏆 💔 🤨 😐 🍓 🍾 " +
    "💋 🖕 😈 😴 😭 🤓 👻 👨‍💻 👀 🎃 🙈 😇 😨 🤝 ✍ 🤗 🫡 🎅 🎄 ☃ 💅 🤪 🗿 🆒 💘 🙉 🦄 😘 💊 🙊 😎 👾 🤷‍♂ 🤷 🤷‍♀ 😡"
  ).split(" "),
);

const NOT_MODIFIED =
  "message is not modified: specified new message content and reply markup are exactly the same as a current content and reply markup of the message";

function messageOf(chat: ChatRecord, params: Parameters, verb: string): ChatMessage {
  const message = chat.messages.get(integerOf(params.message_id) ?? 0);
  if (!message) throw badRequest(`message to ${verb} not found`);
  return message;
}

function answeredMessage(chat: ChatRecord, params: Parameters): ChatMessage | undefined {
  const reply = isRecord(params.reply_parameters) ? params.reply_parameters : params;
  const id = integerOf(reply.message_id ?? reply.reply_to_message_id);
  if (!id) return undefined;
  const message = chat.messages.get(id);
  if (!message && reply.allow_sending_without_reply !== true) throw badRequest("message to be replied not found");
  return message;
}

function send(world: World, params: Parameters, content: FormattedText & Pick<ChatMessage, "file">) {
  const markup = readMarkup(params.reply_markup);
  const chat = writableChat(world, params);
  checkMiniApps(markup.buttons, chat, world.settings.plainMiniApps);
  const answered = answeredMessage(chat, params);
  const topic = topicOf(chat, params) ?? answered?.topic;
  requireOpenTopic(chat, topic);
  requirePermission(chat, content.file ? (content.file.kind === "photo" ? "photos" : "documents") : "text");
  const draft = { from: world.settings.bot, ...content, ...markup, topic, replyTo: answered?.id };
  return wireMessage(chat, world.post(chat, draft));
}

function edit(world: World, params: Parameters, content?: FormattedText) {
  const { buttons, forceReply } = readMarkup(params.reply_markup);
  if (forceReply) throw badRequest("inline keyboard expected");
  const chat = writableChat(world, params);
  checkMiniApps(buttons, chat, world.settings.plainMiniApps);
  const message = messageOf(chat, params, "edit");
  if (!message.fromBot || message.forceReply) throw badRequest("message can't be edited");
  if (content && message.file) throw badRequest("there is no text in the message to edit");
  const { text, entities } = content ?? message;
  if (text === message.text && isDeepStrictEqual([entities, buttons], [message.entities, message.buttons])) {
    throw badRequest(NOT_MODIFIED);
  }
  return wireMessage(chat, world.put(chat, { ...message, text, entities, buttons, editedAtMs: world.settings.now() }));
}

export const messageMethods: Methods = {
  sendMessage: ({ world }, params) => send(world, params, readText(params, "message is too long")),

  sendPhoto: ({ world }, params) =>
    send(world, params, { ...readCaption(params), file: readFile(world, "photo", params) }),

  sendDocument: ({ world }, params) =>
    send(world, params, { ...readCaption(params), file: readFile(world, "document", params) }),

  editMessageText: ({ world }, params) => edit(world, params, readText(params, "MESSAGE_TOO_LONG")),

  editMessageReplyMarkup: ({ world }, params) => edit(world, params),

  deleteMessage({ world }, params) {
    const chat = writableChat(world, params);
    const message = messageOf(chat, params, "delete");
    const permitted = message.fromBot || chat.type === "private" || chat.bot === "administrator";
    if (!permitted) throw badRequest("message can't be deleted");
    if (world.settings.now() - message.sentAtMs > LIMITS.deleteWithinMs) {
      throw badRequest("message can't be deleted for everyone");
    }
    world.delete(chat, message.id);
    return true;
  },

  sendChatAction({ world }, params) {
    topicOf(writableChat(world, params), params);
    const known =
      /^(typing|choose_sticker|find_location|upload_(photo|document)|(upload|record)_(voice|video(_note)?))$/;
    if (!known.test(textOf(params.action))) throw badRequest("wrong parameter action in request");
    return true;
  },

  setMessageReaction({ world }, params) {
    const chat = writableChat(world, params);
    const message = messageOf(chat, params, "react");
    const reactions: unknown[] = Array.isArray(params.reaction) ? params.reaction : [];
    requirePermission(chat, "reactions");
    if (reactions.length > 1) throw badRequest("REACTIONS_TOO_MANY");
    const [reaction] = reactions.map((given) => (isRecord(given) ? textOf(given.emoji) : ""));
    if (reaction !== undefined && !REACTIONS.has(reaction)) throw badRequest("REACTION_INVALID");
    world.put(chat, { ...message, reaction });
    return true;
  },

  answerCallbackQuery({ world, taps }, params) {
    const text = rewrite(textOf(params.text));
    const url = textOf(params.url) || undefined;
    if (longerThan(text, LIMITS.tapAnswerCharacters)) throw badRequest("MESSAGE_TOO_LONG");
    if (url && !startPayload(url, world.settings.bot.username)) throw badRequest("URL_INVALID");
    if (!taps.settle(textOf(params.callback_query_id), { text, alert: params.show_alert === true, url })) {
      throw badRequest("query is too old and response timeout expired or query ID is invalid");
    }
    return true;
  },
};
