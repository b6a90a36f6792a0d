import type { BotCommand } from "grammy/types";
import { badRequest } from "../api/api-error.js";
import type { Methods } from "../api/backend.js";
import { LIMITS, longerThan } from "../api/limits.js";
import { isRecord, type Parameters, textOf } from "../api/parameters.js";

function languageOf(params: Parameters): string {
  const language = textOf(params.language_code);
  if (!/^([a-z]{2})?$/.test(language)) throw badRequest("invalid language code specified");
  return language;
}

function menuKey(params: Parameters): string {
  const { type = "default", chat_id, user_id } = isRecord(params.scope) ? params.scope : {};
  return `${[type, chat_id, user_id].filter(Boolean).join(":")}/${languageOf(params)}`;
}

function readCommand(given: unknown): BotCommand {
  const { command, description } = isRecord(given) ? given : {};
  const read = { command: textOf(command), description: textOf(description).trim() };
  if (!/^[a-z0-9_]{1,32}$/.test(read.command)) throw badRequest("BOT_COMMAND_INVALID");
  if (read.description === "") throw badRequest("command description must be non-empty");
  if (longerThan(read.description, LIMITS.commandDescriptionCharacters)) {
    throw badRequest(`command description length must not exceed ${LIMITS.commandDescriptionCharacters}`);
  }
  return read;
}

export const profileMethods: Methods = {
  getMe: ({ world: { settings } }) => ({
    ...settings.bot,
    can_join_groups: true,
    can_read_all_group_messages: !settings.privacyMode,
    supports_inline_queries: false,
    can_connect_to_business: false,
    has_main_web_app: false,
  }),

  setMyCommands({ world }, params) {
    const commands = Array.isArray(params.commands) ? params.commands.map(readCommand) : [];
    if (commands.length > LIMITS.commands) throw badRequest("BOT_COMMANDS_TOO_MUCH");
    world.state.commands.set(menuKey(params), commands);
    world.events.emit("change");
    return true;
  },

  getMyCommands: ({ world }, params) => world.state.commands.get(menuKey(params)) ?? [],

  setMyDescription({ world }, params) {
    const description = textOf(params.description);
    if (longerThan(description, LIMITS.descriptionCharacters)) throw badRequest("BOT_DESC_INVALID");
    world.state.descriptions.set(languageOf(params), description);
    world.events.emit("change");
    return true;
  },

  getMyDescription: ({ world }, params) => ({ description: world.state.descriptions.get(languageOf(params)) ?? "" }),

  setMyShortDescription({ world }, params) {
    const description = textOf(params.short_description);
    if (longerThan(description, LIMITS.shortDescriptionCharacters)) throw badRequest("BOT_SHARETEXT_INVALID");
    world.state.shortDescriptions.set(languageOf(params), description);
    return true;
  },

  getMyShortDescription: ({ world }, params) => ({
    short_description: world.state.shortDescriptions.get(languageOf(params)) ?? "",
  }),
};
