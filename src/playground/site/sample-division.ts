import { setTimeout as sleep } from "node:timers/promises";
import type { BotApiServer, Chat, Person } from "../bot-api-server.js";
import type { Cast } from "./cast.js";
import type { Grandmother } from "./grandmother.js";
import { grandmotherLink, grandmotherName } from "./grandmother.js";
import { SAMPLE_BIDS, sampleAppraisal } from "./sample-estate.js";
import { word } from "./words.js";

/** What the page shows of a running or finished sample. */
export interface SampleProgress {
  playing: boolean;
  /** The key of a sentence about this step. */
  narration: string;
  personId: number;
  chatId: number;
  fraction: number;
  /** The message that the page should bring into view, in place of the newest. */
  messageId?: number;
  /** The step happens on the grandmother's page, and not in a chat. */
  onHerPhone?: boolean;
}

interface Step {
  narration: string;
  person: Person;
  chat: Chat;
  watchMs: number;
  act: () => unknown;
  onHerPhone?: boolean;
}

const LOOK_EVERY_MS = 25;
const BEFORE_ACT_MS = 250;
const BOT_TIMEOUT_MS = 30_000;
/** Not every step has a visible answer, so the wait for one is short. */
const ANSWER_WAIT_MS = 2000;
const RESULT_QUIET_MS = 1200;

function script(cast: Cast, grandmother: Grandmother, botUsername: string): Step[] {
  const { group, state } = cast;
  const owners = cast.people.slice(0, SAMPLE_BIDS.length - 1);
  const [organiser] = owners;
  if (!organiser) throw new Error("The sample needs a family");
  const says = (narration: string, person: Person, chat: Chat, text: string, watchMs: number): Step => {
    return { narration, person, chat, watchMs, act: () => person.say(chat, text) };
  };
  const onPhone = (narration: string, act: () => unknown, watchMs: number): Step => {
    return { narration, person: organiser, chat: group, watchMs, act, onHerPhone: true };
  };
  const title = word(state.language, "playground-sample-title");
  // A group speaks Hebrew until it is told otherwise, whatever its members' apps report.
  const languageCommands = state.language === "he" ? [] : [`/language ${state.language}`];
  return [
    ...languageCommands.map((command) => says("playground-step-new", organiser, group, command, 400)),
    says("playground-step-new", organiser, group, `/new@${botUsername} ${title}`, 2500),
    {
      narration: "playground-step-appraise",
      person: organiser,
      chat: group,
      watchMs: 3000,
      act: async () => organiser.sendFile(group, await sampleAppraisal(state.language), { caption: "/appraise" }),
    },
    ...owners.map((owner) => says("playground-step-join", owner, group, "/join", 400)),
    ...owners.map((owner, index) => says("playground-step-start", owner, owner.dm, "/start", index ? 400 : 1800)),
    says("playground-step-link", organiser, group, `/link ${grandmotherName(cast)}`, 2500),
    onPhone("playground-step-invited", () => {}, 3000),
    onPhone("playground-step-taken", () => grandmother.takeLink(), 2000),
    says("playground-step-open", organiser, group, "/open", 2500),
    onPhone("playground-step-her-bid", () => grandmother.bid(SAMPLE_BIDS.at(-1) ?? []), 5000),
    onPhone("playground-step-her-seal", () => grandmother.seal(), 2000),
    ...owners.flatMap((owner, index) => [
      says("playground-step-bid", owner, owner.dm, `/bid ${SAMPLE_BIDS[index]?.join(" ")}`, index ? 1200 : 3500),
      says("playground-step-seal", owner, owner.dm, "/seal", index ? 700 : 2000),
    ]),
  ];
}

/** Plays a whole division through the bot's public commands, one step at a time. */
export class SampleDivision {
  progress?: SampleProgress;
  private run?: AbortController;
  private hurried = false;

  constructor(
    private readonly server: BotApiServer,
    private readonly cast: Cast,
    private readonly grandmother: Grandmother,
    private readonly onProgress: () => void,
  ) {}

  play(): void {
    this.stop();
    // Fresh people too: with two divisions open, a DM's `/bid` could go to the wrong one.
    if (this.cast.state.current.touched) this.cast.startOver();
    this.cast.state.current.touched = true;
    this.hurried = false;
    this.run = new AbortController();
    const { signal } = this.run;
    this.perform(signal).catch(() => {
      if (!signal.aborted && this.progress) {
        this.show({ ...this.progress, playing: false, narration: "playground-step-stalled" });
      }
    });
  }

  hurry(): void {
    this.hurried = true;
  }

  stop(): void {
    this.run?.abort();
    this.show(undefined);
  }

  private show(progress?: SampleProgress): void {
    this.progress = progress;
    this.onProgress();
  }

  private async perform(signal: AbortSignal): Promise<void> {
    const { group } = this.cast;
    const steps = script(this.cast, this.grandmother, this.server.username);
    const until = async (isDone: () => boolean, timeoutMs: number) => {
      const deadlineMs = Date.now() + timeoutMs;
      while (!isDone() && Date.now() < deadlineMs) await sleep(LOOK_EVERY_MS, undefined, { signal });
      signal.throwIfAborted();
      return isDone();
    };
    const mustHappen = async (isDone: () => boolean) => {
      if (!(await until(isDone, BOT_TIMEOUT_MS))) throw new Error("The bot did not answer");
    };
    const botHasRead = () => this.server.backend.updates.peek(1).length === 0;
    let wroteAtMs = 0;
    const stopObserving = this.server.onCall(({ chatId }) => {
      if (chatId !== undefined) wroteAtMs = Date.now();
    });
    try {
      let shownBefore = 0;
      for (const [index, { narration, person, chat, watchMs, act, onHerPhone }] of steps.entries()) {
        const step = { playing: true, narration, personId: person.id, chatId: chat.id, fraction: index / steps.length };
        if (onHerPhone) {
          await mustHappen(() => grandmotherLink(this.cast) !== undefined);
          // Her page is shown as the act has left it.
          await act();
          signal.throwIfAborted();
          this.show({ ...step, onHerPhone });
          await until(() => this.hurried, watchMs);
          continue;
        }
        this.show(step);
        await mustHappen(botHasRead);
        await until(() => this.hurried, BEFORE_ACT_MS);
        shownBefore = group.messages.at(-1)?.id ?? 0;
        const actedAtMs = Date.now();
        await act();
        await mustHappen(botHasRead);
        await until(() => wroteAtMs >= actedAtMs, ANSWER_WAIT_MS);
        await until(() => this.hurried, watchMs);
      }
      const results = () => group.botMessages.filter(({ id }) => id > shownBefore);
      await mustHappen(() => results().length > 0 && Date.now() - wroteAtMs > RESULT_QUIET_MS);
      const card = results().find(({ file }) => file?.kind === "photo") ?? results().at(-1);
      const personId = steps[0]?.person.id ?? 0;
      const narration = "playground-step-result";
      this.show({ playing: false, narration, personId, chatId: group.id, fraction: 1, messageId: card?.id });
    } finally {
      stopObserving();
    }
  }
}
