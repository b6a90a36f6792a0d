import assert from "node:assert/strict";
import { type Act, tapping, typing } from "./driver.js";
import { drawBids, offeredIn, ratio } from "./plan.js";
import { amountAt, buttonsIn, hashesIn, readable, worded } from "./reading.js";

/** What owners do in their DMs while bidding is open, and what each act must be answered with. */
export class Bidder {
  /** The seat that each person last chose, for as long as the bot is sure to remember it. */
  private readonly chosen = new Map();

  constructor(private readonly run) {}

  /** Somebody who lost a holding is asked which one he means, even if only one is left. */
  loseSeat(person) {
    this.chosen.set(person, "lost");
  }

  /** Changes a draft a few times, and leaves it on budget. */
  async draft(holding) {
    const { dice, model } = this.run;
    if (holding.moneyOnly) return;
    if (dice.chance(0.2)) await this.limit(holding);
    if (model.attempt > 2) return this.typeAll(holding, model.appraisals);
    const inflates = ratio(model.estate.owners[holding.owner].share) > 1.3 / model.holdings.length;
    if (dice.chance(0.7)) await this.typeAll(holding, drawBids(dice, model.appraisals, model.hasBudget, inflates));
    while (dice.chance(0.35))
      await dice.pick([this.step, this.step, this.typeOne, this.undo, this.reset]).call(this, holding);
    if (model.gapOf(holding) === 0) return;
    if (dice.chance(0.3)) await this.run.driver.play(this.typedSeal(holding));
    await this.balance(holding);
  }

  async sealing(holding): Promise<Act> {
    const { dice, driver, model } = this.run;
    await this.takeSeat(holding);
    if (dice.chance(0.6)) return this.typedSeal(holding);
    if (!holding.moneyOnly) await driver.play(tapping(holding.person, await this.button(holding, "review")));
    const { attempt } = model;
    return tapping(holding.person, await this.newestSeal(holding), (write) => {
      if (model.attempt === attempt) this.expectSeal(write, holding);
      else assert.equal(this.receiptIn(write, holding), undefined, "An earlier attempt's button sealed");
    });
  }

  async unsealing(holding): Promise<Act> {
    const { dice, model, words } = this.run;
    const { person } = holding;
    await this.takeSeat(holding);
    const expect = (write) => {
      const shown = this.screenIn(write, holding);
      const isOpen = shown !== undefined && !shown.includes(worded(words, "seal-done"));
      assert.equal(isOpen, model.unseal(holding), `${holding.name}'s unseal`);
      if (isOpen) this.expectDraft(write, holding);
    };
    if (dice.chance(0.5)) return typing(person, person.dm, "/unseal", expect);
    return tapping(person, await this.button(holding, "unseal"), expect);
  }

  /** A tap on a duplicate of the draft redraws that message, so the lowest last check in the chat may be a stale one. */
  private async newestSeal(holding) {
    const lowest = await this.button(holding, "seal");
    const { id, botMessages } = holding.person.dm;
    const pattern = `d:${holding.id}:${this.run.model.opening}:seal`;
    const all = botMessages.flatMap((message) => buttonsIn({ id, botMessages: [message] }, pattern));
    const age = ({ data }) => Number(data.split(":").at(-1)) * 1e6 + Number(data.split(":").at(-2));
    return all.reduce((newest, button) => (age(button) > age(newest) ? button : newest), lowest);
  }

  private get names() {
    return offeredIn(this.run.model.estate).map(({ name }) => name);
  }

  private async takeSeat(holding) {
    const { family, driver, model } = this.run;
    const { person, id } = holding;
    const seat = [id, model.opening, model.attempt].join();
    await family.openDm(person);
    if (this.chosen.has(person) ? this.chosen.get(person) === seat : model.heldBy(person).length === 1) return;
    await driver.play(typing(person, person.dm, "/switch"));
    const button = await driver.find(person.dm, `seat:${id}`);
    await driver.play(tapping(person, button, (write) => this.expectDraft(write, holding)));
    this.chosen.set(person, seat);
  }

  private async button(holding, action) {
    const { driver, model } = this.run;
    const { person, id } = holding;
    await this.takeSeat(holding);
    const find = () => driver.find(person.dm, `d:${id}:${model.opening}:${action}`);
    if (!(await find()))
      await driver.play(typing(person, person.dm, "/bid", (write) => this.expectDraft(write, holding)));
    return (await find()) ?? assert.fail(`${holding.name} has no button ${action}`);
  }

  private screenIn({ messages }, { id, person }) {
    const screen = messages.findLast(({ slot, chatId }) => chatId === person.id && slot?.endsWith(`:${id}`));
    return screen && readable(screen.text);
  }

  private bidsIn(write, holding) {
    const screen = this.screenIn(write, holding) ?? "";
    return this.names.map((name) => amountAt(screen, this.run.words, "draft-bid", "bid", { name }));
  }

  private receiptIn({ messages }, { person }) {
    const own = messages.filter(({ kind, chatId }) => kind === "message" && chatId === person.id);
    return own.flatMap(({ text }) => hashesIn(text))[0];
  }

  private expectDraft(write, holding) {
    if (!holding.moneyOnly) assert.deepEqual(this.bidsIn(write, holding), holding.bids, `${holding.name}'s draft`);
  }

  private expectSeal(write, holding) {
    const receipt = this.receiptIn(write, holding);
    assert.equal(receipt !== undefined, this.run.model.seal(holding), `Whether ${holding.name} got a receipt`);
    if (!receipt) return;
    holding.receipt = receipt;
    this.expectDraft(write, holding);
  }

  private typedSeal(holding) {
    return typing(holding.person, holding.person.dm, "/seal", (write) => this.expectSeal(write, holding));
  }

  private editing(holding, change) {
    return (write) => {
      this.run.model.edit(holding, change(holding.bids));
      this.expectDraft(write, holding);
    };
  }

  private async type(holding, text, change) {
    await this.takeSeat(holding);
    await this.run.driver.play(typing(holding.person, holding.person.dm, text, this.editing(holding, change)));
  }

  private typeAll(holding, bids) {
    return this.type(holding, `/bid ${bids.join(" ")}`, () => bids);
  }

  private typeOne(holding) {
    const { dice, model } = this.run;
    const index = dice.between(0, model.appraisals.length - 1);
    const bid = model.appraisals[index] + dice.between(-150_000, 150_000);
    return this.type(holding, `${this.names[index]} ${bid}`, (bids) => bids.with(index, bid));
  }

  /** A keeper sets none, since a change of shares could make it one that cannot be promised. */
  private async limit(holding) {
    const { dice, driver, model, note } = this.run;
    if (model.estate.properties.some(({ keptBy }) => keptBy === holding.name)) return;
    const limit = dice.pick([undefined, 0, dice.between(1_000, 600_000), dice.between(1_000, 600_000)]);
    note("limit");
    await this.takeSeat(holding);
    const expect = (write) => {
      holding.limit = limit;
      this.expectDraft(write, holding);
    };
    await driver.play(typing(holding.person, holding.person.dm, `/limit ${limit ?? "off"}`, expect));
  }

  private async step(holding) {
    const { driver, model } = this.run;
    const button = await this.button(holding, "step");
    const [index, percent] = button.data.split(":").slice(-2).map(Number);
    const step = Math.sign(percent) * Math.round((model.appraisals[index] * Math.abs(percent)) / 100);
    const expect = this.editing(holding, (bids) => bids.with(index, bids[index] + step));
    await driver.play(tapping(holding.person, button, expect));
  }

  private async reset(holding) {
    const { driver, model } = this.run;
    if (String(holding.bids) === String(model.appraisals)) return;
    const expect = this.editing(holding, () => model.appraisals);
    this.run.note("reset");
    await driver.play(tapping(holding.person, await this.button(holding, "reset"), expect));
  }

  private async undo(holding) {
    const { driver, model } = this.run;
    if (holding.history.length === 0) return;
    this.run.note("undo");
    const act = tapping(holding.person, await this.button(holding, "undo"), (write) => {
      model.undo(holding);
      this.expectDraft(write, holding);
    });
    await (holding.history.length > 1 ? driver.play(act) : driver.race(act));
  }

  /** How the gap is spread is the bot's affair. What it shows must be on budget, and is what it must keep. */
  private async balance(holding) {
    const { driver, model } = this.run;
    this.run.note("balance");
    const expect = (write) => {
      if (model.gapOf(holding) === 0) return assert.equal(this.screenIn(write, holding), undefined);
      // Figures that he chose are rewritten only after a second tap.
      if (JSON.stringify(write.messages).includes(":balance-all:")) return;
      model.edit(holding, this.bidsIn(write, holding));
      assert.equal(model.gapOf(holding), 0, `${holding.name}'s gap after balancing`);
    };
    for (const action of ["balance", "balance-all"]) {
      if (model.gapOf(holding) !== 0)
        await driver.play(tapping(holding.person, await this.button(holding, action), expect));
    }
  }
}
