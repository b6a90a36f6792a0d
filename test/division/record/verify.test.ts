import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { say } from "../../../src/cli/words.js";
import { digestsOf, receiptOf } from "../../../src/division/record/receipt.js";
import { recordSchema } from "../../../src/division/record/record.js";
import { verify } from "../../../src/division/record/verify.js";
import { decided, readCase } from "../decided.js";

const FOLDER = new URL("../../fixtures/records/", import.meta.url);
const stored = (file) => recordSchema.parse(JSON.parse(readFileSync(new URL(file, FOLDER), "utf8")));
const keysOf = (record) => verify(record).map(({ key }) => key);

function altered(file, change) {
  const record = stored(file);
  change(record);
  return record;
}

function leavesOf(value, path = []) {
  if (typeof value !== "object") return [path];
  return Object.keys(value).flatMap((key) => leavesOf(value[key], [...path, key]));
}

const OTHER_CHOICE = { share: "price", price: "share", vote: "price", "₪": "$" };
function another(value) {
  if (typeof value === "string") return OTHER_CHOICE[value] ?? `${value}1`;
  return typeof value === "boolean" ? !value : value + 1;
}

describe.each(readdirSync(FOLDER))("the stored record %s", (file) => {
  test("still verifies", () => {
    expect(verify(stored(file))).toEqual([]);
  });

  test("fails when any one value is changed, but for those the docs except", () => {
    const unnoticed = leavesOf(stored(file)).filter((path) => {
      const record = altered(file, (copy) => {
        const holder = path.slice(0, -1).reduce((inner, key) => inner[key], copy);
        holder[path.at(-1)] = another(holder[path.at(-1)]);
      });
      return verify(record).map(({ key, args }) => say(key, args)).length === 0;
    });
    // The reader refuses another format or version before the check begins.
    const isWhoActed = (path) => path.includes("sealedBy") || path.includes("votedBy");
    expect(unnoticed.filter((path) => !isWhoActed(path)).map((path) => path.join("."))).toEqual([
      "format",
      "version",
      "result.decidedAt",
      "result.attempt",
    ]);
  });
});

test.each([
  ["a bid", (record) => record.seals[1].bids[2]++, "the bids or salt of יוסי do not match the receipt"],
  ["an appraisal", (record) => record.charter.properties[0].appraisal++, "the appraisal does not match"],
  ["a share", (record) => Object.assign(record.charter.owners[0], { share: "2/10" }), "the shares do not match"],
  ["a term", (record) => Object.assign(record.charter.terms, { budget: true }), "the terms do not match"],
  ["the fingerprint", (record) => Object.assign(record, { fingerprint: "0" }), "the fingerprint is not that of"],
  ["a payment", (record) => record.result.owners[0].payment--, "the payment of דנה should be 96,400, not 96,399"],
  ["a lot", (record) => record.result.owners[0].properties.pop(), "the assignment of דנה should be [דירה 2], not []"],
  ["a transfer", (record) => record.result.transfers[0].amount++, "transfer 1 should be 306,400 from יוסי"],
  ["a dropped transfer", (record) => record.result.transfers.pop(), "number of transfers should be 4, not 3"],
  ["a dropped seal", (record) => record.seals.pop(), "the seals do not follow the roster"],
  ["a dropped owner", (record) => record.result.owners.pop(), "owners do not follow the roster"],
  ["added prices", (record) => Object.assign(record.result, { prices: [1] }), "the list of prices"],
])("names %s, and nothing else", (_, change, message) => {
  const findings = verify(altered("five-heirs.json", change)).map(({ key, args }) => say(key, args));
  expect(findings).toEqual([expect.stringContaining(message)]);
});

test("new digests do not hide an altered appraisal", () => {
  const record = altered("five-heirs.json", (copy) => {
    copy.charter.properties[0].appraisal++;
    copy.digests = digestsOf(copy.charter);
  });
  expect(keysOf(record)).toEqual(["verify-fingerprint"]);
});

test.each([
  ["five-heirs.json", 5000, "verify-payment"],
  ["leftover.json", 1, "verify-refused"],
])("a new receipt does not hide an altered bid in %s", (file, raise, key) => {
  const record = altered(file, ({ fingerprint, seals: [seal] }) => {
    seal.bids[1] += raise;
    seal.receipt = receiptOf({ fingerprint, owner: 0, name: seal.name, bids: seal.bids, salt: seal.salt });
  });
  expect(keysOf(record)).toContain(key);
});

test("a result may leave the terms only where they fail, and only for the least tolerance", () => {
  const by = (name, rule, tolerancePercent, amend = undefined) =>
    keysOf(decided(readCase(name), { decidedBy: { rule, tolerancePercent }, amend }).record);
  expect(by("needs-tolerance", "price", 0)).toEqual([]);
  expect(by("needs-tolerance", "share", 5)).toEqual(["verify-decision"]);
  expect(by("unequal-shares", "price", 0)).toEqual(["verify-decision"]);
  const fallBack = (charter) => Object.assign(charter.terms, { fallback: "price" });
  expect(by("needs-tolerance", "share", 0.89, fallBack)).toEqual(["verify-decision"]);
});

test("a result is refused where the terms settle nothing", () => {
  const record = altered("voted-tolerance.json", ({ result }) => Object.assign(result, { tolerancePercent: 0 }));
  expect(keysOf(record)).toEqual(["verify-unsettled"]);
});

test("only an owner who bids the appraisal, or wants money only, can have been silent", () => {
  const estate = readCase("money-only");
  estate.owners[0].bids = estate.properties.map(({ appraisal }) => appraisal);
  const amend = (charter) => Object.assign(charter.terms, { silentAccepts: true });
  expect(keysOf(decided(estate, { amend, silent: [0, 2] }).record)).toEqual([]);
  expect(keysOf(decided(estate, { amend, silent: [1] }).record)).toEqual(["verify-silent"]);
  expect(keysOf(decided(estate, { silent: [0] }).record)).toEqual(["verify-silent"]);
});
