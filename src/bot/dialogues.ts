import { type Conversation, conversations, createConversation } from "@grammyjs/conversations";
import type { Context } from "grammy";
import { Composer } from "grammy";
import { findDivision, requireDivision } from "../actions/divisions.js";
import { Refusal, refuse } from "../division/refusal.js";
import type { Division, Phase } from "../division/state.js";
import type { Input } from "../store/records.js";
import { DIALOGUES } from "../store/records.js";
import type { BotContext } from "./context.js";
import { hasContent, inputOf, speakOf } from "./context.js";

/** The plugin's log grows with every turn, so a dialogue gives up in the end. */
const MOST_TURNS = 5;

export type Dialogue = Conversation<BotContext, Context>;

export interface Subject {
  divisionId: string;
  /** The question is on the screen already. */
  asked?: boolean;
}

/** Mounted for DMs. Whatever is tapped or commanded there ends the open dialogue, but for these two commands. */
export const dialogues = new Composer<BotContext>();

dialogues.use(
  // The log goes through the update's transaction, which gives it the lock and the deduplication that the plugin lacks.
  conversations<BotContext, Context>({
    storage: {
      type: "context",
      // Raise this, and migrate DIALOGUES, whenever a dialogue's waits or external calls change.
      version: 2,
      adapter: {
        async read({ tx, actor }) {
          const log = await tx.read(DIALOGUES, String(actor.id));
          return log === undefined ? undefined : JSON.parse(log);
        },
        write: ({ tx, actor }, state) => tx.write(DIALOGUES, String(actor.id), JSON.stringify(state)),
        delete: ({ tx, actor }) => tx.erase(DIALOGUES, String(actor.id)),
      },
    },
  }),
  async (ctx, next) => {
    const { command, callbackQuery } = ctx;
    const leavesItStanding = command ? command.name === "language" || command.name === "cancel" : !callbackQuery;
    if (!leavesItStanding) await ctx.conversation.exitAll();
    await next();
  },
);

export function isInDialogue(ctx: BotContext): boolean {
  return Object.keys(ctx.conversation.active()).length > 0;
}

/** `createConversation`, with a way in whose argument is typed. `id` is stored, so it must not change. */
export function dialogue<About extends Subject>(
  id: string,
  script: (conversation: Dialogue, subject: About) => Promise<void>,
) {
  const middleware = createConversation<BotContext, Context>(
    (conversation, _, about) => script(conversation, about),
    id,
  );
  return {
    middleware: () => middleware,
    enter: (ctx: BotContext, subject: About) => ctx.conversation.enter(id, subject),
  };
}

/** `external`, but what is thrown keeps its class: the plugin would clone it, and an outage would pass for a fault. */
function outside<Result>(conversation: Dialogue, task: (ctx: BotContext) => Promise<Result>): Promise<Result> {
  let thrown: unknown;
  const beforeStoreError = (error: unknown) => {
    thrown = error;
  };
  return conversation.external({ task, beforeStoreError, afterLoadError: () => thrown });
}

interface Question {
  /** The division may move on meanwhile. A message is then about something else, and goes on to other handlers. */
  during?: Phase["name"];
  ask(ctx: BotContext, division: Division): unknown;
  /** Throws a `Refusal` to have the answer explained, and asked for again. */
  accept(ctx: BotContext, division: Division, answer: Input): unknown;
}

/** Asks, and waits until an answer is accepted. No words go into the log, so the language may change midway. */
export async function askUntilAccepted(conversation: Dialogue, { divisionId, asked }: Subject, question: Question) {
  const load = async (ctx: BotContext) => {
    const division = await requireDivision(ctx.tx, divisionId);
    await speakOf(ctx, division);
    return division;
  };
  if (!asked) await outside(conversation, async (ctx) => void (await question.ask(ctx, await load(ctx))));

  for (let turns = 0; turns < MOST_TURNS; turns++) {
    await conversation.wait();
    const accepted = await outside(conversation, async (ctx) => {
      const phase = (await findDivision(ctx.tx, divisionId))?.phase.name;
      return !phase || phase !== (question.during ?? phase) ? "moved on" : hear(ctx, await load(ctx), question);
    });
    if (accepted) return conversation.halt({ next: accepted === "moved on" });
  }
}

async function hear(ctx: BotContext, division: Division, { ask, accept }: Question): Promise<boolean> {
  const answer = inputOf(ctx);
  try {
    // The one command that reaches a dialogue has changed the language.
    if (ctx.command) await ask(ctx, division);
    else if (!hasContent(answer)) refuse("refusal-text-needed");
    else await accept(ctx, division, answer);
    return !ctx.command;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    ctx.answer.explain(...error.remarks);
    return false;
  }
}
