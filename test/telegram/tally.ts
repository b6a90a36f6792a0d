import { z } from "zod";
import type { Application } from "../../src/telegram/application.js";

export const TALLY = { name: "tally", schema: z.array(z.string()), cached: true };

/** The smallest bot that can lose or repeat something: it adds each text to its chat's list, and numbers it. */
export function tallyApplication(changes: Partial<Application> = {}): Application {
  return {
    async middleware(ctx) {
      const text = ctx.message?.text ?? ctx.callbackQuery?.data;
      if (text === undefined || ctx.chatId === undefined) return;
      const { tx } = ctx;
      const tally = [...((await tx.read(TALLY, String(ctx.chatId))) ?? []), text];
      tx.write(TALLY, String(ctx.chatId), tally);
      tx.resume(ctx.chatId);
      tx.send(ctx.chatId, {
        kind: "message",
        text: `${tally.length} ${text}`,
        buttons: [[{ text: "+", callback_data: "tap" }]],
      });
      ctx.tapAnswer = { text: `counted ${tally.length}` };
    },
    async apologise(ctx, reason) {
      if (ctx.chatId) ctx.tx.send(ctx.chatId, { kind: "message", text: `sorry: ${reason}` });
    },
    async runTask({ tx }, task) {
      tx.send(Number(task.divisionId), { kind: "message", text: `ran ${task.kind}` });
    },
    awaitsUpdates: () => false,
    async onTaskFailing() {},
    draw: async (_work, { kind }) => ({ as: "document", fileName: `${kind}.txt`, bytes: Buffer.from(kind) }),
    fileForbidden: (_, permission) => ({ text: `no ${permission}` }),
    async onMuted() {},
    drawingFailed: ({ kind }) => `no ${kind}`,
    async onUnreachable({ tx }, chatId, divisionId) {
      tx.send(Number(divisionId), { kind: "message", text: `cannot reach ${chatId}` });
    },
    async onMigrated({ tx }, fromChatId, toChatId) {
      tx.send(toChatId, { kind: "message", text: `moved from ${fromChatId}` });
    },
    async registerCommands() {},
    ...changes,
  };
}
