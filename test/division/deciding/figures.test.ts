import { expect, test } from "vitest";
import { partOf } from "../../../src/division/deciding/figures.js";
import { publicResultSchema } from "../../../src/division/deciding/result.js";
import { decided, readCase } from "../decided.js";

test("the first heir's figures are those of the worked example", () => {
  const { view, ownerViews } = decided(readCase("five-heirs"));
  expect(view.result.owners.map(({ properties }) => properties)).toEqual([[1], [0], [4], [3], [2]]);
  expect(ownerViews[0].figures).toMatchObject({
    estateValue: 8_720_000,
    lotValue: 1_950_000,
    entitlement: 1_744_000,
    compensation: 24_000,
    potShare: 85_600,
    leftoverValue: 0,
    rounding: 0,
    net: 1_853_600,
  });
});

const leftoverFirst = readCase("leftover-and-cash");
leftoverFirst.properties.unshift(leftoverFirst.properties.pop());
const NAMES = ["unequal-shares", "leftover", "money-only", "more-owners", "more-properties", "price-rule"];

test.each([
  ...NAMES.map((name) => [name, readCase(name)]),
  ["a leftover that is listed first", leftoverFirst],
  ["a leftover under the price rule", { ...leftoverFirst, rule: "price" }],
])("the steps reach each payment with no more than rounding to spare: %s", (_, estate) => {
  const { view, ownerViews } = decided(estate);
  expect(publicResultSchema.parse(view.result)).toEqual(view.result);
  const owed = view.result.owners.map(({ payment }) => payment);
  for (const { from, to, amount } of view.result.transfers) {
    owed[from] -= amount;
    owed[to] += amount;
  }
  expect(owed).toEqual(owed.map(() => 0));
  for (const { figures, owner } of ownerViews) {
    expect(Math.abs(figures.rounding)).toBeLessThanOrEqual(3);
    expect(Math.abs(partOf(figures.estateValue, view.charter.owners[owner].share) - figures.entitlement)).toBeLessThan(
      2,
    );
  }
});

test("a part of an amount is exact however long the fraction", () => {
  expect(partOf(100_000_000_000, `${10n ** 400n}/${3n * 10n ** 400n + 1n}`)).toBe(33_333_333_333);
  expect([partOf(5, "1/2"), partOf(5, "0"), partOf(5, "1")]).toEqual([3, 0, 5]);
});
