import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fingerprintOf, receiptOf } from "../../../src/division/record/receipt.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const { charter, fingerprint, seals } = JSON.parse(read("../../fixtures/records/five-heirs.json"));

function reversed(value) {
  if (Array.isArray(value)) return value.map(reversed);
  if (typeof value !== "object") return value;
  return Object.fromEntries(
    Object.entries(value)
      .reverse()
      .map(([key, inner]) => [key, reversed(inner)]),
  );
}

test("the fingerprint ignores key order, and whether a key is absent or undefined", () => {
  expect(fingerprintOf(reversed(charter))).toBe(fingerprint);
  const spelledOut = {
    ...charter,
    owners: charter.owners.map((owner) => ({ ...owner, count: undefined })),
    properties: charter.properties.map((property, index) => ({ ...property, cash: index ? undefined : false })),
  };
  expect(fingerprintOf(spelledOut)).toBe(fingerprint);
});

test("a count and a cash mark are part of the fingerprint", () => {
  const owners = charter.owners.with(0, { ...charter.owners[0], count: [1, 1] });
  const properties = charter.properties.with(0, { ...charter.properties[0], cash: true });
  expect(fingerprintOf({ ...charter, owners })).not.toBe(fingerprint);
  expect(fingerprintOf({ ...charter, properties })).not.toBe(fingerprint);
});

test("a field that nobody thought to hash is hashed, wherever it is added", () => {
  const first = (items, extra) => items.with(0, { ...items[0], ...extra });
  const charters = [
    { novel: 0 },
    { novel: 1 },
    { novel: { deep: [1] } },
    { novel: { deep: [2] } },
    { other: 0 },
  ].flatMap((extra) => [
    { ...charter, ...extra },
    { ...charter, terms: { ...charter.terms, ...extra } },
    { ...charter, owners: first(charter.owners, extra) },
    { ...charter, properties: first(charter.properties, extra) },
  ]);
  expect(new Set([charter, ...charters].map(fingerprintOf)).size).toBe(charters.length + 1);
  const sealed = { fingerprint, owner: 0, name: "Dana", bids: [12, 3], salt: seals[0].salt };
  expect(receiptOf({ ...sealed, novel: 0 })).not.toBe(receiptOf(sealed));
});

test("a receipt is bound to its fingerprint, place, name, bids and salt", () => {
  const sealed = { fingerprint, owner: 0, name: "Dana", bids: [12, 3], salt: seals[0].salt };
  const changes = [
    {},
    { fingerprint: "0".repeat(64) },
    { owner: 1 },
    { name: "Dana " },
    { bids: [1, 23] },
    { bids: [3, 12] },
    { salt: seals[1].salt },
  ];
  expect(new Set(changes.map((change) => receiptOf({ ...sealed, ...change }))).size).toBe(changes.length);
});

test("the example in the docs gives the receipt that the bot gives", () => {
  const [, canonical, printed] = /printf '%s' '(.+)' \| sha256sum\n# (\w+)/.exec(read("../../../docs/receipts.md"));
  expect(createHash("sha256").update(canonical).digest("hex")).toBe(printed);
  const { name, bids, salt } = seals[0];
  expect(receiptOf({ fingerprint, owner: 0, name, bids, salt })).toBe(printed);
});
