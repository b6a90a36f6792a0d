import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { KEYS } from "../../src/store/keys.js";
import { within } from "../../src/telegram/waiting.js";
import { writesAfter } from "./journal.js";
import { buttonsIn } from "./reading.js";

const PATIENCE_MS = 60_000;

/** Something that a person does. `expect` applies it to the model, and holds the bot's write to the outcome. */
export interface Act {
  label: string;
  send(): unknown;
  expect?(write): void;
  /** A tap, which may be made twice. */
  isTap?: boolean;
}

export const typing = (person, chat, text, expect?): Act => ({
  label: `${person.name} types ${text.replaceAll("\n", " / ")}`,
  send: () => person.say(chat, text),
  expect,
});

export const tapping = (person, { message, data }, expect?): Act => ({
  label: `${person.name} taps ${data}`,
  send: () => person.tapData(message, data),
  expect,
  isTap: true,
});

/** Plays acts, and follows them in the order in which the bot wrote them. Their messages may still be on their way. */
export class Driver {
  readonly writes = [];
  onWrite = (_write) => {};
  private readonly pending = new Map();
  private readonly written = new Set();

  constructor(
    private readonly deployment,
    private readonly outages,
    private readonly dice,
    private readonly note,
  ) {}

  /** One act, which Telegram may repeat or a finger may double. */
  async play(act: Act) {
    const { api } = this.deployment;
    const doubled = act.isTap && this.dice.chance(0.12);
    if (doubled) this.note("double tap");
    await this.race(act, ...(doubled ? [act] : []));
    if (!this.dice.chance(0.04)) return;
    this.note("repeated update");
    api.redeliver(this.dice.pick(api.updates.slice(-8)));
    await this.follow();
  }

  /** Acts that reach the bot together. */
  async race(...acts: Act[]) {
    const { updates } = this.deployment.api;
    this.outages.arm(0.04 * acts.length ** 2);
    for (const act of acts) {
      this.note("act", act.label);
      const known = updates.length;
      act.send();
      for (const { update_id } of updates.slice(known)) this.pending.set(update_id, act);
    }
    await this.follow();
  }

  /** Waits until Telegram has had every update confirmed. By then each must be written, and only once. */
  async follow(deadlineMs = Date.now() + PATIENCE_MS) {
    const { api, redis } = this.deployment;
    const confirmed = api.confirmed().then(() => true);
    assert(await within(PATIENCE_MS, confirmed), "An update was never confirmed");
    for (const write of await writesAfter(redis.client, this.writes.at(-1)?.id)) {
      this.writes.push(write);
      assert(!this.written.has(write.updateId ?? write.id), "An update was written twice");
      this.written.add(write.updateId ?? write.id);
      this.pending.get(write.updateId)?.expect?.(write);
      this.pending.delete(write.updateId);
      this.onWrite(write);
    }
    // A search that could be long runs in the background, and the model does not wait for it.
    const [division] = this.writes
      .flatMap(({ records }) => records)
      .filter(({ kind }) => kind === "division")
      .slice(-1);
    if (division?.value.phase.name === "computing") {
      assert(Date.now() < deadlineMs, "The engine never ran");
      return sleep(3).then(() => this.follow(deadlineMs));
    }
    const lost = [...this.pending.values()].map(({ label }) => label);
    assert(lost.length === 0, `Confirmed but not written: ${lost.join("; ")}`);
  }

  /** Waits until nothing is left to send to these chats. */
  async drain(chatIds) {
    const { client } = this.deployment.redis;
    const keys = chatIds.map((id) => KEYS.outbox + id);
    const deadlineMs = Date.now() + PATIENCE_MS;
    // A timer can send and a sending can set a timer, so both are asked at one moment.
    const busy = "return redis.call('EXISTS', unpack(KEYS, 2)) + redis.call('ZCOUNT', KEYS[1], '-inf', ARGV[1])";
    while ((await client.eval(busy, keys.length + 1, KEYS.timers, ...keys, this.deployment.nowMs)) > 0) {
      if (Date.now() > deadlineMs) {
        const queues = await Promise.all([KEYS.due, KEYS.waiting, KEYS.timers].map((key) => client.zrange(key, 0, -1)));
        assert.fail(`Chats ${chatIds} were never served. Due, waiting, and timers: ${JSON.stringify(queues)}`);
      }
      await sleep(3);
    }
  }

  /** One of the buttons that fit, once the chat is up to date. `earlierIds` are those that the chat had before. */
  async find(chat, pattern, earlierIds = []) {
    await this.drain([chat.id, ...earlierIds]);
    return this.dice.pick(buttonsIn(chat, pattern));
  }
}
