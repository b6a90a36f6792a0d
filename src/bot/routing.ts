import type { Composer } from "grammy";
import { divisionAt, divisionsInChat, requireDivision } from "../actions/divisions.js";
import { admittedDivision } from "../actions/people.js";
import { refuse } from "../division/refusal.js";
import type { Division } from "../division/state.js";
import type { Input, Prompt } from "../store/records.js";
import type { ButtonKind } from "../views/button-data.js";
import type { BotContext } from "./context.js";
import { inputOf, isDm, speakOf } from "./context.js";

// Three ways to register a handler that is about a division, over grammY's own `command`, `callbackQuery` and `on`.

type Handler<Input> = (ctx: BotContext, division: Division, input: Input) => unknown;

/** The division must be this group's own, or one that this DM's person was admitted to. */
export async function tappedDivision(ctx: BotContext, divisionId: string): Promise<Division> {
  const division = await requireDivision(ctx.tx, divisionId);
  const belongs = isDm(ctx) ? await admittedDivision(ctx, divisionId) : division.chatId === ctx.place.chatId;
  if (!belongs) refuse("refusal-not-yours");
  await speakOf(ctx, division);
  return division;
}

export function onTap<C extends BotContext, Fields>(
  composer: Composer<C>,
  kind: ButtonKind<Fields>,
  handle: Handler<Fields>,
): void {
  composer.callbackQuery(kind.pattern, async (ctx) => {
    const { divisionId, fields } = kind.read(ctx.callbackQuery.data);
    await handle(ctx, await tappedDivision(ctx, divisionId), fields);
  });
}

async function refuseNoDivision(ctx: BotContext): Promise<never> {
  const inTopics = ctx.place.threadId === undefined ? await divisionsInChat(ctx, ctx.place.chatId) : [];
  return refuse(inTopics.length > 0 ? "refusal-which-division" : "refusal-no-division");
}

/** Wraps the handler of a group command that needs the group's latest division. */
export function inDivision(handle: Handler<Input>) {
  return async (ctx: BotContext): Promise<void> => {
    await handle(ctx, (await divisionAt(ctx, ctx.place)) ?? (await refuseNoDivision(ctx)), inputOf(ctx));
  };
}

/** A reply in the group to what the bot asked this person. */
export function onReply<C extends BotContext>(
  composer: Composer<C>,
  about: Prompt["about"],
  handle: Handler<Input & { holdingId: number }>,
): void {
  composer.filter(
    (ctx) => ctx.prompt?.about === about,
    inDivision((ctx, division, input) => handle(ctx, division, { ...input, holdingId: ctx.prompt?.holdingId ?? -1 })),
  );
}
