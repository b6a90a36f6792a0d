import { Composer } from "grammy";
import { groupId } from "../../actions/divisions.js";
import { requireLanguageSetter, setGroupLanguage } from "../../actions/groups.js";
import { languageSchema } from "../../division/charter.js";
import type { Language } from "../../division/language.js";
import { greeting, languageChoice } from "../../views/guidance.js";
import { Words } from "../../views/words.js";
import type { BotContext } from "../context.js";
import { GROUP, inputOf, remember, speak } from "../context.js";
import { isInDialogue } from "../dialogues.js";
import { publish } from "../messages/publish.js";
import { showHome } from "./start.js";

export const language = new Composer<BotContext>();

const slotOf = ({ place }: BotContext) => `language:${groupId(place)}`;

/** Without a language after the command, offers the choice. */
function chosenLanguage(ctx: BotContext): Language | undefined {
  const { data } = languageSchema.safeParse(inputOf(ctx).text.trim().toLowerCase());
  if (data) speak(ctx, new Words(data));
  else ctx.answer.show(slotOf(ctx), languageChoice(ctx.words), "anew");
  return data;
}

language.chatType(GROUP).command("language", async (ctx) => {
  await requireLanguageSetter(ctx, ctx.place);
  const chosen = chosenLanguage(ctx);
  if (!chosen) return;
  const change = await setGroupLanguage(ctx, ctx.place, chosen);
  if (!change) return ctx.answer.replace(greeting(ctx.words));
  ctx.answer.close(slotOf(ctx));
  await publish(ctx, change);
  ctx.answer.confirm();
});

language.chatType("private").command("language", async (ctx, next) => {
  const chosen = chosenLanguage(ctx);
  if (!chosen) return;
  await remember(ctx, { language: chosen });
  ctx.answer.close(slotOf(ctx));
  // An open dialogue puts its question again. If its time has passed, it lets the update through to /start.
  await (isInDialogue(ctx) ? next() : showHome(ctx));
});
