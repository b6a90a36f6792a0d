import type { Api } from "grammy";
import { languageSchema } from "../division/charter.js";
import { DEFAULT_LANGUAGE } from "../division/language.js";
import { Words } from "../views/words.js";

const MENUS = {
  group: [
    ...(["new", "status", "appraise", "join", "leave", "shares", "terms", "open", "deadline", "remind"] as const),
    ...([
      "vote",
      "result",
      "report",
      "lottery",
      "release",
      "again",
      "manage",
      "cancel",
      "language",
      "privacy",
      "help",
    ] as const),
  ],
  dm: [
    ...([
      "bid",
      "limit",
      "seal",
      "unseal",
      "status",
      "practice",
      "result",
      "envy",
      "report",
      "lottery",
      "appraise",
    ] as const),
    ...(["switch", "forget", "cancel", "language", "privacy", "help"] as const),
  ],
};

export const COMMANDS = {
  group: [...MENUS.group, "start", "roster", "money", "link"],
  dm: [...MENUS.dm, "start", "money", "vote"],
};

export function isCommandIn(where: keyof typeof COMMANDS, name: string): boolean {
  return COMMANDS[where].includes(name);
}

/** The default language also serves every one that has no menu of its own. */
export async function registerCommands(api: Api, hasPage: boolean): Promise<void> {
  for (const language of [undefined, ...languageSchema.options]) {
    const words = new Words(language ?? DEFAULT_LANGUAGE);
    for (const where of ["group", "dm"] as const) {
      const names = where === "group" && hasPage ? [...MENUS.group, "link" as const] : MENUS[where];
      const commands = names.map((command) => {
        const leavesDialogue = command === "cancel" && where === "dm";
        return { command, description: words.text(leavesDialogue ? "menu-cancel-dm" : `menu-${command}`) };
      });
      const type = where === "group" ? "all_group_chats" : "all_private_chats";
      await api.setMyCommands(commands, { scope: { type }, language_code: language });
    }
  }
}
