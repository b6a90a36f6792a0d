import { pictureOf } from "../api/picture.js";
import type { ChatMessage } from "../api/records.js";
import type { World } from "../api/world.js";
import { GRANDMOTHER_PHONE, grandmotherLink, grandmotherName } from "./grandmother.js";
import type { Stage } from "./stage.js";
import { type Language, pageWords, wordList } from "./words.js";

function shown({ from, file, ...message }: ChatMessage) {
  return {
    ...message,
    fromId: from.id,
    file: file && {
      url: `/files/${file.id}`,
      name: file.name,
      sizeBytes: file.bytes.length,
      picture: file.kind === "photo" ? pictureOf(file.bytes) : undefined,
    },
  };
}

/** The first menu that is set, from the narrowest scope to the widest, as Telegram picks it. */
function menu(world: World, scope: string, language: Language) {
  const keys = [`${scope}/${language}`, `${scope}/`, `default/${language}`, "default/"];
  return keys.map((key) => world.state.commands.get(key)).find((commands) => commands?.length) ?? [];
}

/** Everything that the page draws. */
export function snapshot({ server, cast, sample }: Stage) {
  const { world } = server.backend;
  const { language, current, previous } = cast.state;
  const { people, group } = cast;
  return {
    language,
    words: pageWords(language),
    bot: {
      username: server.username,
      isBusy: server.backend.updates.peek(1).length > 0,
      description: world.state.descriptions.get(language) ?? world.state.descriptions.get("") ?? "",
    },
    group: {
      id: group.id,
      title: group.title,
      commands: menu(world, "all_group_chats", language),
      messages: group.messages.map(shown),
    },
    people: people.map(({ id, name, dm }) => ({
      id,
      name,
      isAppraiser: id === current.appraiserId,
      messages: dm.messages.map(shown),
    })),
    grandmother: { name: grandmotherName(cast), phone: GRANDMOTHER_PHONE, link: grandmotherLink(cast)?.href },
    dmCommands: menu(world, "all_private_chats", language),
    spareName: wordList(language, "playground-spare-names").find((name) => people.every((it) => it.name !== name)),
    canGoBack: previous !== undefined,
    sample: sample.progress,
  };
}
