import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

const CALL_FAULTS = {
  "429": { error: { code: 429, parameters: { retry_after: 2 } } },
  "500": { error: { code: 500 } },
  "502": { error: { code: 502 } },
  "lost response": { loseResponse: true },
};

const refusal = (words) => ({ error: { code: 400, description: `Bad Request: ${words}` } });
const MUTES = ["TOPIC_CLOSED", "CHAT_SEND_PLAIN_FORBIDDEN", "have no write access to the chat"];
const SYLLABLES = ["CHAT", "PEER", "SLOW", "GUEST", "LOCKED", "DENIED", "PAUSED", "WALL"];

const OUTAGES = {
  async "bot dropped"(deployment, dice) {
    await deployment.dropReplica(dice.between(0, deployment.replicas.length - 1));
    if (deployment.replicas.length === 0 || dice.chance(0.5)) await deployment.addReplica();
  },
  "Redis killed": ({ redis }) => redis.restart(),
  async "both killed"(deployment) {
    await Promise.all([deployment.redis.restart(), deployment.dropReplica(0)]);
    await deployment.addReplica();
  },
  async "Redis full"({ redis }, dice) {
    await redis.client.config("SET", "maxmemory", 1);
    await sleep(dice.between(5, 40));
    await redis.client.config("SET", "maxmemory", 0);
  },
  async "Redis read-only"({ redis }, dice) {
    const silentPrimary = createServer((socket) => socket.resume().on("error", () => {})).listen(0, "127.0.0.1");
    await once(silentPrimary, "listening");
    await redis.client.replicaof("127.0.0.1", (silentPrimary.address() as AddressInfo).port);
    await sleep(dice.between(5, 40));
    await redis.client.replicaof("NO", "ONE");
    silentPrimary.close();
  },
};

/** The faults of machines and networks. They fall in the middle of the bot's work, and mend by themselves. */
export class Outages {
  /** Rejects if something would not start again. */
  mended = Promise.resolve();
  private armed;
  private callFaultRate;

  constructor(
    private readonly deployment,
    private readonly dice,
    private readonly callDice,
    private readonly note,
  ) {
    this.callFaultRate = dice.pick([0, 0.02, 0.05, 0.12]);
    deployment.onMoment = () => this.onMoment();
    deployment.api.inject((call) => this.faultFor(call));
    deployment.api.onCall(() => this.onMoment());
  }

  /** A moment comes before each write, and before and after each call to Telegram. */
  arm(probability) {
    if (!this.dice.chance(probability)) return;
    const name = this.dice.pick(["bot dropped", "bot dropped", ...Object.keys(OUTAGES)]);
    this.armed = { name, moments: this.dice.between(1, 10) };
  }

  async end() {
    this.armed = undefined;
    this.callFaultRate = 0;
    await this.mended;
  }

  private onMoment() {
    if (!this.armed || --this.armed.moments > 0) return;
    const { name } = this.armed;
    this.armed = undefined;
    this.note(name);
    this.mended = this.mended.then(() => OUTAGES[name](this.deployment, this.callDice));
    this.mended.catch(() => {});
  }

  /** A 400 that says nothing against the message. */
  private refusalOf(method) {
    const { callDice } = this;
    const [name, words] = callDice.pick([
      ["mute", callDice.pick(MUTES)],
      ["made-up error", `${callDice.pick(SYLLABLES)}_${callDice.pick(SYLLABLES)}`],
      ...(method === "sendMessage" ? [] : [["upload's flood wait", "too Many Requests: retry after 2"]]),
    ]);
    this.note(name, method);
    return refusal(words);
  }

  private faultFor({ method }) {
    this.onMoment();
    if (!this.callDice.chance(this.callFaultRate)) return undefined;
    if (/^send(Message|Photo|Document)$/.test(method) && this.callDice.chance(0.35)) return this.refusalOf(method);
    // A long poll that hangs is only a long poll.
    const hangs = method !== "getUpdates" && this.callDice.chance(0.06);
    const name = hangs ? "hang" : this.callDice.pick(Object.keys(CALL_FAULTS));
    this.note(name, method);
    return hangs ? { hang: true } : CALL_FAULTS[name];
  }
}
