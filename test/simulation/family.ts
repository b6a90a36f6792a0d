import assert from "node:assert/strict";
import { tapping, typing } from "./driver.js";

export const TITLE = "Grandfather's estate";

/** The people and their chats, and the mishaps that they bring about. */
export class Family {
  readonly people;
  readonly organiser;
  readonly stranger;
  readonly group;
  readonly strangersGroup;
  /** Before and after an upgrade. */
  readonly groupIds;
  divisionId;
  private readonly started = new Set();
  private readonly blocking = new Set();
  private botIsOut = false;
  private canUpgrade;
  private readonly isForum;
  private isMuted = false;
  private sendLateNotice;

  constructor(
    api,
    private readonly driver,
    private readonly dice,
    private readonly note,
    { names, language },
  ) {
    this.people = names.map((name) => api.person(name, { language }));
    [this.organiser] = this.people;
    this.stranger = api.person("Stranger", { language });
    this.canUpgrade = dice.chance(0.5);
    this.isForum = !this.canUpgrade && dice.chance(0.4);
    this.group = api.group("Family", {
      members: this.people,
      kind: this.canUpgrade ? "basic" : this.isForum ? "forum" : "supergroup",
    });
    this.strangersGroup = api.group("Elsewhere", { members: [this.stranger] });
    this.groupIds = [this.group.id];
    this.group.addBot();
  }

  async happen(label, send) {
    this.note(label);
    await this.driver.race({ label, send });
  }

  async openDm(person) {
    if (this.blocking.delete(person)) await this.happen("owner returns", () => person.unblock());
    if (!this.started.has(person)) await this.driver.play(typing(person, person.dm, "/start"));
    this.started.add(person);
  }

  async openGroup() {
    if (this.botIsOut) await this.happen("bot added again", () => this.group.addBot());
    this.botIsOut = false;
    if (this.isMuted) this.group.forbid();
    this.isMuted = false;
  }

  /** In a forum the division begins in a topic, which is then lost without the bot's hearing of it. */
  async begin(text, expect) {
    if (!this.isForum) return this.say(this.organiser, text, expect);
    const topic = this.group.createTopic("Estate");
    await this.driver.play({ label: text, send: () => this.organiser.say(this.group, text, { topic }), expect });
    this.note("topic lost");
    if (this.dice.chance(0.5)) this.group.deleteTopic(topic);
    else this.group.turnTopicsOff();
  }

  async say(person, text, expect?) {
    await this.openGroup();
    await this.driver.play(typing(person, this.group, text, expect));
  }

  /** A button in the group. If its message is gone, /status brings it back. */
  async groupButton(pattern) {
    await this.openGroup();
    const find = () => this.driver.find(this.group, pattern, this.groupIds);
    if (!(await find())) await this.say(this.organiser, "/status");
    return (await find()) ?? assert.fail(`The group has no button ${pattern}`);
  }

  async click(person, pattern, expect?) {
    await this.driver.play(tapping(person, await this.groupButton(pattern), expect));
  }

  async mishap(model) {
    await this.dice.pick([
      () => this.block(this.dice.pick(this.people)),
      () => this.deleteBoard(),
      () => this.removeBot(),
      () => this.upgrade(),
      () => this.restrict(),
      () => this.react(),
      () => this.forge(model),
      () => this.forge(model),
    ])();
  }

  /** Everybody can be reached again. */
  async recover() {
    await this.openGroup();
    for (const person of this.blocking) await this.openDm(person);
    await this.announceUpgrade();
  }

  /** A mute lasts until the group is next needed. The other bans last until the next one. */
  private restrict() {
    const permission = this.dice.pick(["text", "photos", "documents", "reactions"]);
    this.note(`${permission} forbidden`);
    this.group.forbid(permission);
    this.isMuted = permission === "text";
  }

  /** To the bot, a reaction is an edit that changes nothing. */
  private async react() {
    const person = this.dice.pick(this.people);
    const chat = this.botIsOut || this.dice.chance(0.3) ? person.dm : this.group;
    const own = chat.messages.filter(({ from, text, chatId }) => from.id === person.id && text && chatId === chat.id);
    const message = this.dice.pick(own);
    if (!message || this.blocking.has(person)) return;
    this.note("reaction");
    const expect = ({ messages }) => assert.deepEqual(messages, [], "A reaction was answered");
    await this.driver.play({ label: "a reaction", send: () => person.edit(message, message.text), expect });
  }

  async block(person) {
    if (!this.started.has(person) || this.blocking.has(person)) return;
    this.blocking.add(person);
    await this.happen("owner blocks", () => person.block());
  }

  private async removeBot() {
    if (!this.botIsOut) await this.happen("bot removed", () => this.group.removeBot());
    this.botIsOut = true;
  }

  private async deleteBoard() {
    const isBoard = ({ buttons }) => buttons.flat().some(({ callback_data }) => callback_data?.startsWith("join:"));
    const board = this.group.botMessages.findLast(isBoard);
    if (board) await this.happen("board deleted", () => this.organiser.delete(board));
  }

  private async upgrade() {
    if (!this.canUpgrade) return this.announceUpgrade();
    this.canUpgrade = false;
    await this.openGroup();
    const lateNotice = this.dice.chance(0.6);
    await this.happen(lateNotice ? "upgrade, notice late" : "upgrade", () => {
      const { sendNotice } = this.group.upgrade({ lateNotice });
      this.groupIds.push(this.group.id);
      if (lateNotice) this.sendLateNotice = sendNotice;
    });
  }

  private async announceUpgrade() {
    const send = this.sendLateNotice;
    this.sendLateNotice = undefined;
    if (!send) return;
    await this.openGroup();
    await this.happen("late notice arrives", send);
  }

  /** An owner, or a stranger, sends the data of somebody else's button. It must be refused, and do nothing. */
  private async forge({ holdings, opening }) {
    const { dice, stranger, strangersGroup } = this;
    const isInsider = dice.chance(0.7);
    const forger = isInsider ? dice.pick(this.people.slice(1)) : stranger;
    await this.openDm(forger);
    const chat = dice.chance(0.6) ? forger.dm : isInsider ? this.group : strangersGroup;
    if (chat === this.group) await this.openGroup();
    const target = dice.pick(holdings.filter(({ person }) => person !== forger))?.id ?? 99;
    const [verb, ...args] = dice.pick([
      ...["show:all:0", "unseal:all:0", "step:all:0:0:5", "review:all:0"].map((action) => [
        "d",
        target,
        opening,
        action,
      ]),
      ...[["seat", target], ["forget", target], ["move", target, forger.id], ["return", opening], ["cancel"]],
    ]);
    const data = [verb, this.divisionId, ...args].join(":");
    this.note(isInsider ? "forged button" : "foreign button");
    const expectRefusal = ({ tapAnswer, messages }) => {
      const onlyAnswers = messages.every(({ kind, chatId }) => kind === "message" && chatId === chat.id);
      assert(onlyAnswers && messages.length === (tapAnswer?.show_alert ? 0 : 1), `${data} was not simply refused`);
    };
    await this.driver.play(tapping(forger, { message: { chatId: chat.id, id: 0 }, data }, expectRefusal));
  }
}
