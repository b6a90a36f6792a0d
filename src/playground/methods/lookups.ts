import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { ApiError, badRequest } from "../api/api-error.js";
import type { Backend, Methods } from "../api/backend.js";
import { LIMITS } from "../api/limits.js";
import { integerOf, type Parameters, textOf } from "../api/parameters.js";
import { wireChat, wireFile, wireMember } from "../api/wire.js";
import { visibleChat } from "./access.js";

export const lookupMethods: Methods = {
  getChat({ world }, params) {
    const chat = visibleChat(world, params);
    if (chat.type === "private" && chat.status === "unstarted") throw badRequest("chat not found");
    return { ...wireChat(chat), accent_color_id: 0, max_reaction_count: 11 };
  },

  getChatMember({ world }, params) {
    const chat = visibleChat(world, params);
    const { bot } = world.settings;
    const id = integerOf(params.user_id);
    if (!id) throw badRequest("invalid user_id specified");
    if (id === bot.id) return wireMember(bot, chat.type === "private" ? "member" : chat.bot);
    const person = world.state.chats.get(id);
    if (person?.type !== "private") throw badRequest("user not found");
    if (chat.type === "private") return wireMember(person.user, chat === person ? "member" : "left");
    if (chat.hiddenMembers && chat.bot !== "administrator") throw badRequest("CHAT_ADMIN_REQUIRED");
    return wireMember(person.user, chat.members.get(id) ?? "left");
  },

  getChatAdministrators({ world }, params) {
    const chat = visibleChat(world, params);
    if (chat.type === "private") throw badRequest("there are no administrators in the private chat");
    return [...chat.members]
      .filter(([, status]) => status === "creator" || status === "administrator")
      .map(([id, status]) => wireMember(world.directChat(id).user, status));
  },

  getFile({ world }, params) {
    const file = world.files.get(textOf(params.file_id));
    if (!file) throw badRequest("invalid file_id");
    if (file.bytes.length > LIMITS.downloadBytes) throw badRequest("file is too big");
    const folder = world.settings.selfHosted?.localFolder;
    if (folder) writeFileSync(resolve(folder, file.id), file.bytes);
    return { ...wireFile(file), file_path: folder ? resolve(folder, file.id) : `${file.kind}s/${file.id}` };
  },
};

export function download({ world }: Backend, params: Parameters): Buffer {
  const file = world.files.get(textOf(params.file_path).split("/")[1] ?? "");
  if (!file || world.settings.selfHosted || file.bytes.length > LIMITS.downloadBytes)
    throw new ApiError(404, "Not Found");
  return file.bytes;
}
