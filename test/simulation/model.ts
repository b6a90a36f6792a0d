import { solve } from "../../src/engine/index.js";
import { isWorkable } from "../engine/estates.js";
import { offeredIn, sum } from "./plan.js";

/** The bot may forget older steps than these. */
const SURE_UNDO_STEPS = 4;

/** What a division must do, by the product's rules and the engine alone. Each act says whether it is allowed. */
export class Model {
  phase = "setup";
  opening = 0;
  attempt = 1;
  holdings;
  appraisals;
  hasBudget;
  leastTolerancePercent;
  /** The engine's input and output, once settled. */
  decided;
  /** The moves that wait for their holder, and the lines that were given and may still be objected to. */
  handovers = [];
  private lastOpened = [];
  onSeatLost = (_person) => {};

  /** `people` holds the person who acts for each owner. */
  constructor(
    public estate,
    people,
    private readonly note,
  ) {
    this.appraisals = offeredIn(estate).map(({ appraisal }) => appraisal);
    this.hasBudget = estate.budget && this.appraisals.length > 1;
    this.holdings = estate.owners.map(({ name, moneyOnly }, owner) => ({
      ...{ id: owner + 1, owner, name, moneyOnly, person: people[owner] },
      ...this.blankDraft(),
    }));
  }

  get unsealed() {
    return this.holdings.filter(({ sealed }) => !sealed);
  }

  get priceAvailable() {
    return isWorkable({ ...this.estate, rule: "price" });
  }

  get released() {
    return this.holdings.every(({ consents }) => consents);
  }

  heldBy(person) {
    return this.holdings.filter((holding) => holding.person === person);
  }

  gapOf({ bids, moneyOnly }) {
    return this.hasBudget && !moneyOnly ? sum(bids) - sum(this.appraisals) : 0;
  }

  get isHeld() {
    return this.handovers.some(({ kind }) => kind === "grant");
  }

  /** Everybody has done his part, and only a line that was given holds the division back. */
  get waitsOnlyForGrants() {
    const [{ vote: first }] = this.holdings;
    const isDone = ({ sealed, vote }) => (this.phase === "voting" ? vote && vote === first : sealed);
    return this.isHeld && this.holdings.every(isDone);
  }

  open(nowMs) {
    if (this.phase !== "setup") return false;
    this.opening++;
    for (const holding of this.holdings) {
      const from = this.lastOpened[holding.owner];
      holding.history = [];
      if (this.opening > 1 && from !== holding.person) this.ask("grant", holding, from, holding.person, nowMs);
    }
    return this.enter("bidding");
  }

  returnToSetup() {
    if (!this.isBeforeEngine()) return false;
    const grantOf = (holding) => this.handovers.find((each) => each.kind === "grant" && each.holding === holding);
    this.lastOpened = this.holdings.map((holding) => (grantOf(holding) ? grantOf(holding).from : holding.person));
    this.handovers = [];
    return this.enter("setup");
  }

  move(organiser, holding, to, nowMs) {
    const from = holding.person;
    if (this.phase === "settled" || from === to || this.handovers.some((each) => each.holding === holding))
      return false;
    if (from && from !== organiser && this.phase !== "setup") return this.ask("move", holding, from, to, nowMs);
    this.reseat(holding, to);
    return from !== undefined || this.phase === "setup" || this.ask("grant", holding, undefined, to, nowMs);
  }

  decidersOf({ kind, from, to }) {
    const owners = kind === "grant" ? this.holdings.map(({ person }) => person) : [];
    return [...new Set([from, ...owners])].filter((person) => person && person !== to);
  }

  agree(handover, person) {
    if (!this.handovers.includes(handover) || !this.decidersOf(handover).includes(person)) return false;
    handover.agreed.add(person);
    if (this.decidersOf(handover).every((each) => handover.agreed.has(each))) this.end(handover, true);
    return true;
  }

  /** Says whether it was still open. */
  end(handover, stands) {
    const { kind, holding, from, to } = handover;
    if (!this.handovers.includes(handover)) return false;
    this.handovers = this.handovers.filter((each) => each !== handover);
    if (kind === "move" && stands) this.reseat(holding, to);
    if (kind === "grant" && !stands) this.reseat(holding, from);
    this.proceed();
    return true;
  }

  canEdit({ sealed }) {
    return this.phase === "bidding" && !sealed;
  }

  edit(holding, bids) {
    if (String(bids) !== String(holding.bids)) {
      holding.history = [...holding.history, holding.bids].slice(-SURE_UNDO_STEPS);
    }
    holding.bids = bids;
  }

  undo(holding) {
    holding.bids = holding.history.pop();
  }

  seal(holding) {
    if (!this.canEdit(holding) || this.gapOf(holding) !== 0) return false;
    holding.sealed = true;
    this.proceed();
    return true;
  }

  unseal(holding) {
    if (this.phase !== "bidding" || !holding.sealed) return false;
    holding.sealed = false;
    return true;
  }

  vote(person, choice) {
    if (this.phase !== "voting") return false;
    for (const holding of this.heldBy(person)) holding.vote = choice;
    this.proceed();
    return true;
  }

  private ask(kind, holding, from, to, askedAtMs) {
    this.handovers.push({ kind, holding, from, to, askedAtMs, agreed: new Set() });
    return true;
  }

  /** `sealer` is whoever's bids stand while another has the vote. */
  private reseat(holding, person) {
    const sealer = this.phase === "voting" ? (holding.sealer ?? holding.person) : undefined;
    this.onSeatLost(holding.person);
    Object.assign(holding, { person, vote: undefined, sealer: sealer === person ? undefined : sealer });
    if (!sealer) Object.assign(holding, this.blankDraft());
  }

  private proceed() {
    const [{ vote: choice }] = this.holdings;
    if (this.isHeld) return;
    if (this.phase === "bidding" && this.unsealed.length === 0) return this.runEngine({});
    if (this.phase !== "voting" || !choice || this.holdings.some(({ vote }) => vote !== choice)) return;
    this.note(`vote for ${choice}`);
    if (choice === "again") this.bidAgain();
    else this.runEngine(choice === "price" ? { rule: "price" } : { tolerancePercent: this.leastTolerancePercent });
  }

  private blankDraft() {
    return { bids: this.appraisals, limit: undefined, history: [], sealed: false };
  }

  private isBeforeEngine() {
    return this.phase === "bidding" && this.attempt === 1;
  }

  private enter(phase) {
    this.phase = phase;
    for (const holding of this.holdings) Object.assign(holding, { sealed: false, vote: undefined });
    return true;
  }

  private endVote() {
    this.handovers = [];
    for (const holding of this.holdings.filter(({ sealer }) => sealer)) {
      this.onSeatLost(holding.person);
      Object.assign(holding, { person: holding.sealer, sealer: undefined });
    }
  }

  private bidAgain() {
    this.attempt++;
    this.endVote();
    this.enter("bidding");
  }

  private runEngine(terms) {
    const owners = this.estate.owners.map((owner, index) => ({
      ...owner,
      maxPayment: this.holdings[index].limit,
      ...(!owner.moneyOnly && { bids: this.holdings[index].bids }),
    }));
    const estate = { ...this.estate, owners, ...terms };
    const outcome = solve(estate);
    this.note(outcome.rule ? "purse rule" : outcome.status);
    if (outcome.status === "no-surplus") return this.bidAgain();
    if (outcome.status === "settled") {
      this.decided = { estate, outcome };
      this.endVote();
      return this.enter("settled");
    }
    if (estate.fallback === "price") return this.runEngine({ rule: "price" });
    this.leastTolerancePercent = outcome.leastTolerancePercent;
    this.enter("voting");
  }
}
