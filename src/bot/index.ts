import { Composer } from "grammy";
import { remark } from "../division/remark.js";
import type { Jobs } from "../jobs/jobs.js";
import type { Application } from "../telegram/application.js";
import { DRAFT_BUTTONS } from "../views/buttons.js";
import type { BotContext } from "./context.js";
import { isDm } from "./context.js";
import { dialogues } from "./dialogues.js";
import { bidding, steps } from "./features/bidding/index.js";
import { limits } from "./features/bidding/limit.js";
import { board } from "./features/board.js";
import { burdens } from "./features/burdens.js";
import { claims } from "./features/claims.js";
import { deadlines } from "./features/deadlines.js";
import { guidance } from "./features/guidance.js";
import { handovers } from "./features/handovers.js";
import { language } from "./features/language.js";
import { links } from "./features/links.js";
import { looseMessages } from "./features/loose-messages.js";
import { manage } from "./features/manage.js";
import { followGroup, membership } from "./features/membership.js";
import { panels } from "./features/panels.js";
import { particulars } from "./features/particulars.js";
import { practice } from "./features/practice.js";
import { release } from "./features/release.js";
import { results } from "./features/results.js";
import { roster } from "./features/roster.js";
import { shares } from "./features/shares.js";
import { start } from "./features/start.js";
import { terms } from "./features/terms.js";
import { typedCorrections } from "./features/uploads/corrections.js";
import { uploads } from "./features/uploads/index.js";
import { pastes } from "./features/uploads/reading.js";
import { voting } from "./features/voting.js";
import { registerCommands } from "./menu.js";
import { draw, drawingFailed, fileForbidden } from "./messages/attachments.js";
import { reportMuted, reportUnreachable } from "./messages/undelivered.js";
import { anonymousTaps } from "./middleware/anonymous.js";
import { groupCommands, liftCommand } from "./middleware/commands.js";
import { edits, reactions } from "./middleware/edits.js";
import { explainRefusal, identify, isFromPerson, translate } from "./middleware/identify.js";
import { prompts } from "./middleware/prompts.js";
import { strayBids } from "./middleware/stray-bids.js";
import { heldInputs } from "./seats.js";
import { awaitsUpdates, onTaskFailing, runTask } from "./tasks.js";

// The order is the routing: the first composer that takes an update keeps it.
function createBot(jobs: Jobs): Composer<BotContext> {
  const bot = new Composer<BotContext>();
  const people = bot.filter(isFromPerson, identify(jobs), translate).errorBoundary(explainRefusal);
  // Most updates are steps on a draft, and every composer on their way costs time and memory.
  people.chatType("private").callbackQuery(DRAFT_BUTTONS.step.pattern, dialogues, steps);
  const chats = people.use();
  chats.use(membership, heldInputs, anonymousTaps, liftCommand);
  chats
    .on(["message", "edited_message"])
    .use(reactions, strayBids, edits, groupCommands, typedCorrections, pastes, prompts);
  chats.chatType("private").use(dialogues);
  // /language and /cancel come before any dialogue, and a dialogue before whatever enters it.
  chats.on("message").use(language, guidance);
  chats.use(
    limits,
    bidding,
    uploads,
    claims,
    roster,
    start,
    board,
    panels,
    shares,
    terms,
    burdens,
    particulars,
    manage,
    links,
  );
  chats.use(handovers, deadlines, voting, results, release, practice, looseMessages);
  return bot;
}

export function createApplication({ jobs }: { jobs: Jobs }): Application {
  const middleware = createBot(jobs).middleware();
  return {
    middleware: (ctx, next) => middleware(ctx as BotContext, next),
    async apologise(update, reason) {
      const ctx = update as BotContext;
      if (!isFromPerson(ctx)) return;
      await identify(jobs)(ctx, async () => {
        // In a group most messages are not for the bot, and need no apology.
        const wasAsked = isDm(ctx) || ctx.callbackQuery || ctx.message?.text?.startsWith("/");
        if (wasAsked) ctx.answer.explain(remark(`sorry-${reason}`));
      });
    },
    runTask: (work, task, uptime) => runTask(work, task, { uptime, jobs }),
    awaitsUpdates,
    onTaskFailing,
    draw: (work, attachment) => draw(work, jobs, attachment),
    drawingFailed,
    fileForbidden,
    onMuted: reportMuted,
    onUnreachable: reportUnreachable,
    onMigrated: followGroup,
    registerCommands,
  };
}
