import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { charterOfEstate, estateOf } from "../../src/division/deciding/estate.js";
import { figuresOf } from "../../src/division/deciding/figures.js";
import { fingerprintOf, receiptOf } from "../../src/division/record/receipt.js";
import { recordOf } from "../../src/division/record/record.js";
import { lottery, solve } from "../../src/engine/index.js";

export function readCase(name) {
  return JSON.parse(readFileSync(new URL(`../fixtures/cases/${name}.json`, import.meta.url), "utf8"));
}

export function renamed(estate, owners, properties = []) {
  return {
    ...estate,
    owners: estate.owners.map((owner, index) => ({ ...owner, name: owners[index] ?? owner.name })),
    properties: estate.properties.map((property, index) => ({ ...property, name: properties[index] ?? property.name })),
  };
}

/** Equal owners whose bids lie within 5% of the appraisal, the same on every run. */
export function building(ownerCount, propertyCount = ownerCount) {
  let seed = 7;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  const properties = Array.from({ length: propertyCount }, (_, index) => ({
    name: `דירה ${index + 1}`,
    appraisal: 1_500_000 + Math.floor(random() * 1000) * 1000,
  }));
  const owners = Array.from({ length: ownerCount }, (_, index) => {
    const shifts = properties.map(() => Math.floor(random() * 75_000));
    const bids = properties.map(({ appraisal }, at) => appraisal + shifts[at] - shifts[(at + 1) % propertyCount]);
    return { name: `משפחה ${index + 1}`, share: `1/${ownerCount}`, bids };
  });
  return { properties, owners };
}

/** A division of the estate, sealed and settled by the real engine. `amend` may change the charter first. */
export function decided(estate, { amend = () => {}, decidedBy = undefined, silent = [] } = {}) {
  const charter = { ...charterOfEstate(estate), divisionId: "d7Kq2", title: "הדירות של אבא" };
  amend(charter);
  const { rule, tolerancePercent } = decidedBy ?? charter.terms;
  const bids = estate.owners.map((owner) => owner.bids ?? []);
  const input = estateOf(charter, bids, { rule, tolerancePercent });
  const { privateResults, ...figures } = figuresOf(charter, bids, solve(input), lottery(input));
  const fingerprint = fingerprintOf(charter);
  const secrets = bids.map((row, owner) => ({
    bids: row,
    salt: createHash("sha256").update(`salt ${owner}`).digest("hex").slice(0, 32),
  }));
  const owners = figures.owners.map((outcome, owner) => ({
    ...outcome,
    receipt: receiptOf({ fingerprint, owner, name: charter.owners[owner].name, ...secrets[owner] }),
    silent: silent.includes(owner),
  }));
  // Half past midnight on 15 March in Israel, and still the 14th in UTC.
  const decidedAtMs = Date.parse("2026-03-14T22:30:00Z");
  const view = {
    charter,
    fingerprint,
    result: { ...figures, owners, decidedAtMs, attempt: 1, rule, tolerancePercent },
  };
  return {
    view,
    ownerViews: secrets.map((secret, owner) => ({ ...view, owner, ...secret, figures: privateResults[owner] })),
    record: JSON.parse(JSON.stringify(recordOf(view, secrets))),
  };
}
