import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { charterOfEstate } from "../../../src/division/deciding/estate.js";
import { adviseLeftover, paymentsAtAppraisal } from "../../../src/division/setup/leftover-advice.js";
import { lottery } from "../../../src/engine/index.js";
import { PNG_HEADER, TOKEN } from "../deployment.js";
import { TITLE } from "../family.js";
import { offeredIn, ratio, sum, worthOf } from "../plan.js";
import { readable, worded } from "../reading.js";

/** Smaller numbers are counts, steps and parts of shares. */
const LEAST_AMOUNT = 1_000;
/** Stack frames name it, and its name may hold any digits or words. */
const CHECKOUT = new URL("../../..", import.meta.url);
const PRIVATE_KEYS = ["own-heading", "envy-heading", "price-heading", "purse-heading", "seal-done", "seal-review"];
const RESULT_KEYS = ["result-assignment", "own-heading"];

const numbersIn = (text, pattern): number[] =>
  (text.match(pattern) ?? []).map((found) => Number(found.replaceAll(",", "")));
const amountsIn = (text) =>
  numbersIn(text, /\d+(,\d{3})*(\.\d+)?(?![\d,.]*%)/g).filter((number) => number >= LEAST_AMOUNT);
const percentsIn = (text) => numbersIn(text, /\d[\d,]*(\.\d+)?(?=%)/g);

/**
 * The privacy table, as a list of what each reader may know. Any other amount that reaches him is a leak, whatever it
 * was derived from. The lists grow with the model, so a figure that comes too early is a leak as well.
 */
export class Privacy {
  private readonly common = new Set<number>();
  private readonly commonPercents = new Set([100]);
  private readonly own = new Map<number, Set<number>>();
  private readonly salts = new Map<string, number>();
  private estate;
  private knowsResult = false;

  constructor(private readonly run) {
    for (const { id } of run.family.people) this.own.set(id, new Set());
  }

  checkWrite({ messages, fromId, tapAnswer }) {
    const { model, words } = this.run;
    this.learn(messages);
    for (const { chatId, text, buttons, attachment } of messages) {
      const shown = readable(text);
      const isResult = attachment || RESULT_KEYS.some((key) => shown.includes(`${worded(words, key)}\n`));
      assert(!isResult || model.decided, `An assignment came before the result: ${shown}`);
      assert(attachment?.kind !== "record" || model.released, "The record went out without everybody's consent");
      this.checkText(chatId, `${shown} ${JSON.stringify(buttons ?? "")}`);
    }
    if (tapAnswer) this.checkText(fromId, JSON.stringify(tapAnswer));
  }

  /** Refused and lost calls count too, and so does all that a picture or a document was made from. */
  checkCalls(calls, salts) {
    const { model, driver, words } = this.run;
    for (const { owner, person } of model.holdings) this.salts.set(salts[owner], person.id);
    for (const { method, chatId, params } of calls) {
      const tapper = driver.writes.find(({ tapId }) => tapId && tapId === params.callback_query_id)?.fromId;
      if (chatId === undefined && method !== "answerCallbackQuery") continue;
      const file = params.photo ?? params.document;
      if (file?.name === words.text("file-record.name")) {
        const released = JSON.parse(file.bytes).seals.map(({ bids }) => bids);
        assert.deepEqual(
          released,
          model.holdings.map(({ bids, moneyOnly }) => (moneyOnly ? [] : bids)),
          "The record",
        );
        continue;
      }
      const drawn = file?.bytes
        .subarray(PNG_HEADER.length)
        .toString()
        .replace(/"decidedAtMs":\d+/, "")
        .replaceAll(",", ", ");
      const parts = [readable(params.text ?? params.caption), JSON.stringify([params.reply_markup, params.url]), drawn];
      this.checkText(chatId ?? tapper, parts.join(" "));
    }
  }

  /** A log line may hold ids, and nothing that anybody wrote or was told. */
  checkLogs(logs, updates) {
    const { family, model } = this.run;
    const names = [...model.estate.owners, ...model.estate.properties].map(({ name }) => name);
    const updateIds = updates.map(({ update_id }) => update_id);
    for (const line of logs) {
      const withoutFolder = line.replaceAll(CHECKOUT.href, "").replaceAll(fileURLToPath(CHECKOUT), "");
      const text = this.withoutIds(withoutFolder).replace(/:\d+:\d+/g, "");
      const amount = amountsIn(text).find((number) => !updateIds.includes(number));
      const word = [TOKEN.split(":")[1], TITLE, family.group.title, ...names, ...this.salts.keys()].find((each) =>
        text.includes(each),
      );
      assert(!amount && !word && !/[א-ת]/.test(text), `A log line holds ${amount ?? word ?? "Hebrew"}: ${line}`);
    }
  }

  private withoutIds(text) {
    const { divisionId, people, stranger, groupIds, strangersGroup } = this.run.family;
    const ids = [divisionId, ...groupIds, ...[...people, stranger, strangersGroup].map(({ id }) => id)];
    return ids.reduce((rest, id) => rest.replaceAll(id, " "), text).replace(/\b[0-9a-f]{64}\b/g, " ");
  }

  private checkText(readerId, whole) {
    const { family, words } = this.run;
    const isGroup = family.groupIds.includes(readerId);
    const own = this.own.get(readerId);
    const reader = isGroup ? "The group" : (family.people.find(({ id }) => id === readerId)?.name ?? "A stranger");
    const leak = (what) => assert.fail(`${reader} was shown ${what}:\n${whole}`);
    const text = this.withoutIds(whole);
    for (const [salt, personId] of this.salts) if (personId !== readerId && text.includes(salt)) leak("a salt");
    if (!isGroup && !own && text.includes(TITLE)) leak("the division");

    const mayKnow = (amount) => own?.has(amount) || ((isGroup || own) && this.common.has(amount));
    for (const amount of amountsIn(text.replace(/"salt":"\w+"/, ""))) {
      // Rounding may differ by a shekel.
      if (![-1, 0, 1].some((slack) => mayKnow(Math.round(amount) + slack))) leak(amount);
    }
    if (!isGroup) return;
    for (const key of PRIVATE_KEYS) if (text.includes(worded(words, key))) leak(key);
    for (const percent of percentsIn(text)) {
      if (![...this.commonPercents].some((known) => Math.abs(known - percent) <= 0.1)) leak(`${percent}%`);
    }
  }

  private learn(messages) {
    const { model } = this.run;
    const allow = (known, figures) => {
      for (const figure of figures) known.add(known === this.commonPercents ? figure : Math.round(Math.abs(figure)));
    };
    // Before the first opening there is no bid, so nothing can betray one.
    for (const { text } of model.opening === 0 ? messages : []) {
      allow(this.common, amountsIn(this.withoutIds(readable(text))));
      allow(this.commonPercents, percentsIn(readable(text)));
    }
    if (this.estate !== model.estate) {
      this.estate = model.estate;
      const advice = adviseLeftover(charterOfEstate(model.estate));
      const largest = Math.max(...(paymentsAtAppraisal(charterOfEstate(model.estate)) ?? [0]));
      allow(this.common, [
        Number(largest.toPrecision(2)),
        sum(model.appraisals),
        advice?.cashNow ?? 0,
        advice?.cashThen ?? 0,
      ]);
      allow(this.commonPercents, [model.estate.tolerancePercent]);
    }
    if (model.phase === "voting") {
      const tolerated = (worthOf(this.estate.properties) * model.leastTolerancePercent) / 100;
      allow(this.commonPercents, [model.leastTolerancePercent]);
      allow(
        this.common,
        this.estate.owners.map(({ share }) => ratio(share) * tolerated),
      );
    }
    for (const holding of model.holdings) {
      const reader = holding.sealer ?? holding.person;
      if (reader) allow(this.own.get(reader.id), [...this.draftFigures(holding), ...this.proposals(holding)]);
    }
    if (!model.decided || this.knowsResult) return;

    this.knowsResult = true;
    const { estate, outcome } = model.decided;
    const drawn = lottery(estate);
    const parts = outcome.owners.map(({ leftoverPart }) => leftoverPart);
    allow(
      this.commonPercents,
      [...parts.map(ratio), drawn.someoneEnvious].map((fraction) => fraction * 100),
    );
    allow(this.common, [
      ...outcome.owners.map(({ payment }) => payment),
      ...outcome.transfers.map(({ amount }) => amount),
      ...(outcome.prices ?? []),
      ...outcome.owners.flatMap(({ price, leftoverPart }) =>
        outcome.rule ? [price ?? 0, ratio(leftoverPart) * this.jointWorth] : [],
      ),
      ...parts.flatMap((part) => part.split("/").map(Number)),
    ]);
    for (const holding of model.holdings) allow(this.own.get(holding.person.id), this.resultFigures(holding, drawn));
  }

  private get jointWorth() {
    const { setAside = [] } = this.run.model.decided.outcome;
    return worthOf(this.estate.properties.filter(({ name, leftover }) => leftover || setAside.includes(name)));
  }

  private netOf(bids) {
    return offeredIn(this.estate).map(({ debt = 0 }, index) => bids[index] - debt);
  }

  private draftFigures(holding) {
    const { model } = this.run;
    const { name, bids, owner, limit } = holding;
    const { properties, owners, maxPayment } = this.estate;
    const [share, whole] = [ratio(owners[owner].share), worthOf(properties)];
    const estateValue = whole + sum(bids) - sum(model.appraisals);
    const kept = worthOf(properties.filter(({ keptBy }) => keptBy === name));
    const values = this.netOf(bids).sort((first, second) => second - first);
    const lots = [0, ...values.flatMap((_, count) => values.map((value) => sum(values.slice(0, count)) + value))];
    const entitlements = [share * estateValue, share * whole];
    const payments = entitlements.flatMap((entitlement) => lots.map((lot) => lot + kept - entitlement));
    const limits = [limit, maxPayment].flatMap((most) =>
      most === undefined ? [] : [most, share * whole - kept + most],
    );
    const differences = bids.map((bid, index) => bid - model.appraisals[index]);
    return [
      ...bids,
      ...differences,
      sum(bids),
      model.gapOf(holding),
      estateValue,
      whole,
      ...entitlements,
      ...payments,
      ...limits,
    ];
  }

  /** What balancing would make of his own figures, where it asks first. */
  private proposals(holding) {
    const { model } = this.run;
    const gap = model.gapOf(holding);
    const count = holding.bids.length;
    return holding.bids.flatMap((bid, index) => [
      bid - gap / count,
      bid - (gap * model.appraisals[index]) / sum(model.appraisals),
    ]);
  }

  private resultFigures({ owner, name, bids }, drawn) {
    const { estate, outcome } = this.run.model.decided;
    const {
      properties,
      entitlement,
      compensation,
      potShare,
      net,
      envyRow,
      leftoverPart,
      purse = 0,
    } = outcome.owners[owner];
    const values = this.netOf(bids);
    const worthToHim = (lot) =>
      sum(values.filter((_, index) => lot.properties.includes(offeredIn(estate)[index].name)));
    const lots = (outcome.rule ? outcome.owners : [{ properties }]).map(worthToHim);
    const gains = (outcome.prices ?? []).flatMap((price, index) => [values[index], values[index] - price]);
    const his = estate.properties.filter((property) => properties.includes(property.name) || property.keptBy === name);
    const { net: average, best, worst } = drawn.owners[owner];
    return [
      ...[entitlement, compensation, potShare, net, net - entitlement, purse, average, best, worst],
      ...[ratio(leftoverPart) * this.jointWorth, sum(his.map(({ debt = 0 }) => debt)), ...lots, ...envyRow, ...gains],
    ];
  }
}
