import assert from "node:assert/strict";

const WAIT_MS = 48 * 3_600_000;

/** Holds every write to the rule of who acts: a holding's bids and seal come only from the account that it allows. */
export class Custody {
  private division;
  private readonly bids = new Map<number, string>();

  constructor(private readonly run) {}

  /** The id of the bot's handover that the model's stands for. */
  idOf({ holding }) {
    return this.division.handovers.find(({ line }) => line.id === holding.id)?.id;
  }

  checkWrite({ records, fromId, updateId, nowMs }) {
    const { model } = this.run;
    const before = this.division;
    this.division = records.find(({ kind }) => kind === "division")?.value ?? before;
    if (model.opening === 0) return;
    // The model decides at once. While the bot still computes, moves end only with its next write, and are checked there.
    const isComputing = this.division.phase.name === "computing";
    if (updateId === undefined) this.followTime(nowMs);

    for (const { id, name, person, moneyOnly } of model.holdings) {
      const ballot = records.find((record) => record.id === `${this.division.id}:${id}`);
      const bids = ballot ? String(ballot.value?.bids ?? model.appraisals) : this.bids.get(id);
      const isRebid = bids !== this.bids.get(id) && bids !== String(model.appraisals);
      const { receipt } = this.division.seals[id] ?? {};
      const isSealed = receipt !== undefined && receipt !== before.seals[id]?.receipt;
      this.bids.set(id, bids);
      if (isRebid || isSealed) assert.equal(fromId, person?.id, `Who bid or sealed for ${name}`);
      const { account } = this.division.holdings.find((holding) => holding.id === id);
      if (isComputing) continue;
      assert.equal(account?.id, person?.id, `Who acts for ${name}`);
      const meant = String(model.holdings[id - 1].bids);
      assert(moneyOnly || (bids ?? String(model.appraisals)) === meant, `${name}'s stored bids are not his own`);
    }
    if (isComputing) return;
    const open = this.division.handovers.map(({ kind, line }) => `${kind} ${line.id}`);
    assert.deepEqual(
      open,
      model.handovers.map(({ kind, holding }) => `${kind} ${holding.id}`),
      "The open handovers",
    );
    assert.equal(this.division.phase.name, model.phase, "The phase");
  }

  /** A fault may postpone the end of a wait, but nothing may bring it forward. */
  private followTime(nowMs) {
    const { model } = this.run;
    for (const handover of model.handovers.filter((each) => this.idOf(each) === undefined)) {
      if (model.handovers.includes(handover) && nowMs >= handover.askedAtMs + WAIT_MS) model.end(handover, true);
    }
  }
}
