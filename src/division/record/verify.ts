import { InvalidEstate, solve } from "../../engine/index.js";
import { at } from "../../engine/lists.js";
import type { Outcome, Settled } from "../../engine/types.js";
import { offered } from "../charter.js";
import { type DecidedBy, estateOf } from "../deciding/estate.js";
import type { KeyTaking, Remark } from "../remark.js";
import { remark } from "../remark.js";
import { CHARTER_PARTS, digestsOf, fingerprintOf, receiptOf } from "./receipt.js";
import type { DivisionRecord } from "./record.js";

/** What was altered in a record; nothing, if it is sound. */
export function verify(record: DivisionRecord): Remark[] {
  const altered = [...checkCharter(record), ...checkSeals(record)];
  // A result recomputed from altered input would differ everywhere, and bury the cause.
  if (altered.length > 0) return altered;
  try {
    return checkResult(record);
  } catch (error) {
    if (!(error instanceof InvalidEstate)) throw error;
    return [remark("verify-refused", { reason: error.message })];
  }
}

/** Whether the result was reached by another rule or tolerance than the terms'. */
export function departsFromTerms({ charter: { terms }, result }: DivisionRecord): boolean {
  return result.rule !== terms.rule || result.tolerancePercent !== terms.tolerancePercent;
}

function checkCharter({ charter, digests, fingerprint }: DivisionRecord): Remark[] {
  const actual = digestsOf(charter);
  const parts = CHARTER_PARTS.filter((part) => actual[part] !== digests[part]);
  if (parts.length > 0) return parts.map((part) => remark(`verify-${part}`));
  return fingerprintOf(charter) === fingerprint ? [] : [remark("verify-fingerprint")];
}

function checkSeals({ charter, seals, fingerprint: stated }: DivisionRecord): Remark[] {
  if (!sameList(namesOf(seals), namesOf(charter.owners))) return [remark("verify-seals")];
  // Where the two fingerprints differ that is reported already, and is no fault of the receipts.
  const fingerprints = [stated, fingerprintOf(charter)];
  const appraisals = offered(charter.properties).map(({ appraisal }) => appraisal);
  return seals.flatMap(({ receipt, silent, sealedBy: _sealer, votedBy: _voter, ...sealed }, owner) => {
    const { name, bids } = sealed;
    if (!fingerprints.some((fingerprint) => receiptOf({ fingerprint, owner, ...sealed }) === receipt)) {
      return [remark("verify-receipt", { name })];
    }
    const acceptsAppraisal = at(charter.owners, owner).moneyOnly || sameList(bids, appraisals);
    return silent && !(charter.terms.silentAccepts && acceptsAppraisal) ? [remark("verify-silent", { name })] : [];
  });
}

function checkResult(record: DivisionRecord): Remark[] {
  const { charter, seals, result } = record;
  const bids = seals.map((seal) => seal.bids);
  const solveBy = (decidedBy: DecidedBy) =>
    solve(
      estateOf(
        charter,
        bids,
        decidedBy,
        seals.map(({ limit }) => limit),
      ),
    );
  let outcome = solveBy(charter.terms);
  if (departsFromTerms(record)) {
    if (!mayDepart(record, outcome)) return [remark("verify-decision")];
    outcome = solveBy(result);
  }
  if (outcome.status !== "settled") return [remark("verify-unsettled")];
  if (JSON.stringify(result.setAside) !== JSON.stringify(outcome.setAside)) return [remark("verify-set-aside")];
  return [...checkOwners(record, outcome), ...checkPrices(record, outcome), ...checkTransfers(record, outcome)];
}

/** Only terms that fail to settle may be left, and only for the price rule or the least tolerance. */
function mayDepart({ charter, result }: DivisionRecord, byTerms: Outcome): boolean {
  if (byTerms.status !== "needs-tolerance") return false;
  if (result.rule === "price") return result.tolerancePercent === 0;
  return charter.terms.fallback === "vote" && result.tolerancePercent === byTerms.leastTolerancePercent;
}

function checkOwners({ result }: DivisionRecord, settled: Settled): Remark[] {
  if (!sameList(namesOf(result.owners), namesOf(settled.owners))) return [remark("verify-owners")];
  return settled.owners.flatMap(({ name, properties, payment, leftoverPart, price }, owner) => {
    const stated = at(result.owners, owner);
    const findings: Remark[] = [];
    const add = (key: KeyTaking<"name" | "expected" | "found">, expected: string | number, found: string | number) =>
      findings.push(remark(key, { name, expected, found }));
    if (!sameList(properties, stated.properties)) {
      add("verify-assignment", properties.join(", "), stated.properties.join(", "));
    }
    if (payment !== stated.payment) add("verify-payment", payment, stated.payment);
    if (leftoverPart !== stated.leftoverPart) add("verify-leftover", leftoverPart, stated.leftoverPart);
    if (price !== stated.price) add("verify-lot-price", price ?? "-", stated.price ?? "-");
    return findings;
  });
}

function checkPrices({ charter, result }: DivisionRecord, { prices = [] }: Settled): Remark[] {
  const stated = result.prices ?? [];
  if (stated.length !== prices.length) return [remark("verify-prices")];
  const names = namesOf(offered(charter.properties));
  return prices.flatMap((expected, index) => {
    const found = at(stated, index);
    return found === expected ? [] : [remark("verify-price", { name: at(names, index), expected, found })];
  });
}

function checkTransfers({ result }: DivisionRecord, { transfers }: Settled): Remark[] {
  if (result.transfers.length !== transfers.length) {
    return [remark("verify-transfers", { expected: transfers.length, found: result.transfers.length })];
  }
  return transfers.flatMap(({ from, to, amount }, index) => {
    const stated = at(result.transfers, index);
    const same = stated.from === from && stated.to === to && stated.amount === amount;
    return same ? [] : [remark("verify-transfer", { number: index + 1, from, to, amount })];
  });
}

function namesOf(items: readonly { name: string }[]): string[] {
  return items.map(({ name }) => name);
}

function sameList<Item>(first: readonly Item[], second: readonly Item[]): boolean {
  return first.length === second.length && first.every((item, index) => item === second[index]);
}
