import { z } from "zod";
import { LIMITS, longerThan } from "../api/limits.js";
import { pictureOf } from "../api/picture.js";
import { isBlank, rewrite } from "../api/text.js";
import type { ChatMessage } from "../bot-api-server.js";
import { reachesBot } from "../people/announce.js";
import { sampleAppraisal } from "./sample-estate.js";
import type { Stage } from "./stage.js";
import { LANGUAGES } from "./words.js";

const MOST_PEOPLE = 20;
const NAME_CHARACTERS = 64;

/** Its message is the key of the sentence that the visitor sees. */
export class ActRefused extends Error {}

const id = z.coerce.number().int();
const place = z.object({ personId: id, chatId: id, replyTo: id.optional() });

export const uploadSchema = place.extend({ name: z.string().min(1).max(255), caption: z.string().default("") });

export const actSchema = z.discriminatedUnion("act", [
  place.extend({ act: z.literal("say"), text: z.string() }),
  place.extend({ act: z.literal("edit"), messageId: id, text: z.string().trim().min(1).max(LIMITS.textCharacters) }),
  place.extend({ act: z.literal("tap"), messageId: id, data: z.string() }),
  place.extend({ act: z.literal("start"), link: z.string() }),
  place.extend({ act: z.literal("launch"), url: z.string() }),
  place.extend({ act: z.literal("send-sample") }),
  z.object({ act: z.literal("add-person"), name: z.string() }),
  z.object({ act: z.literal("set-language"), language: z.enum(LANGUAGES) }),
  z.object({ act: z.enum(["play", "hurry", "stop", "start-over", "go-back"]) }),
]);
type Act = z.infer<typeof actSchema>;

function enter({ cast }: Stage, { personId, chatId, replyTo }: z.infer<typeof place>) {
  const person = cast.people.find((candidate) => candidate.id === personId);
  const chat = [cast.group, person?.dm].find((candidate) => candidate?.id === chatId);
  if (!person || !chat) throw new ActRefused("playground-stale");
  cast.state.current.touched = true;
  return { person, chat, replyTo: replyTo === undefined ? undefined : chat.current({ chatId, id: replyTo }) };
}

/** Privacy mode puzzles newcomers, so the page says when it kept a message from the bot. */
function receipt({ server }: Stage, message: ChatMessage) {
  const { world } = server.backend;
  return { unheard: !reachesBot(world, world.chat(message.chatId), message) };
}

export function upload(stage: Stage, request: z.infer<typeof uploadSchema>, bytes: Buffer) {
  const { name, caption } = request;
  if (bytes.length === 0) throw new ActRefused("playground-empty-file");
  if (longerThan(caption, LIMITS.captionCharacters)) throw new ActRefused("playground-long-caption");
  const { person, chat, replyTo } = enter(stage, request);
  const options = { caption, replyTo };
  const sent = pictureOf(bytes)
    ? person.sendPhoto(chat, bytes, options)
    : person.sendFile(chat, { name, bytes }, options);
  return receipt(stage, sent);
}

async function sendSample(stage: Stage, request: z.infer<typeof place>) {
  const file = await sampleAppraisal(stage.cast.state.language);
  const isFirstAct = !stage.cast.state.current.touched;
  const { person, chat } = enter(stage, request);
  if (chat === person.dm) return receipt(stage, person.sendFile(chat, file));
  // An appraisal needs a division, and a newcomer's first click should not be refused.
  if (isFirstAct) {
    const command = person.say(chat, "/new");
    // The wait only keeps the chat in a natural order, so the file goes even if the bot is slow.
    await chat.waitFor((answer) => answer.id > command.id, { timeoutMs: 3000 }).catch(() => undefined);
  }
  return receipt(stage, person.sendFile(chat, file, { caption: "/appraise" }));
}

function addPerson({ cast }: Stage, written: string) {
  const name = rewrite(written).replaceAll("\n", " ").trim();
  if (isBlank(name) || longerThan(name, NAME_CHARACTERS)) throw new ActRefused("playground-bad-name");
  if (cast.people.length >= MOST_PEOPLE) throw new ActRefused("playground-full");
  return { personId: cast.addPerson(name).id };
}

async function actInChat(stage: Stage, request: Extract<Act, { act: "say" | "start" | "edit" | "tap" }>) {
  const { person, chat, replyTo } = enter(stage, request);
  if (request.act === "say") return receipt(stage, person.say(chat, request.text, { replyTo }));
  if (request.act === "start") return receipt(stage, person.start(request.link));
  const message = chat.current({ chatId: chat.id, id: request.messageId });
  if (!message) throw new ActRefused("playground-stale");
  if (request.act === "edit") return receipt(stage, person.edit(message, request.text));
  const answer = await person.tapData(message, request.data);
  if (!answer) throw new ActRefused("playground-no-answer");
  return answer;
}

/** Does what the visitor asked for, and returns what the page needs to know of it. */
export function perform(stage: Stage, request: Act): unknown {
  const { cast, sample } = stage;
  switch (request.act) {
    case "send-sample":
      return sendSample(stage, request);
    case "launch":
      return { url: stage.server.launch(enter(stage, request).person, request.url) };
    case "add-person":
      return addPerson(stage, request.name);
    case "set-language":
      return cast.setLanguage(request.language);
    case "play":
      return sample.play();
    case "hurry":
      return sample.hurry();
    case "stop":
      return sample.stop();
    case "start-over":
      sample.stop();
      return cast.startOver();
    case "go-back":
      sample.stop();
      return cast.goBack();
    default:
      return actInChat(stage, request);
  }
}
