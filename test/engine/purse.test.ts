import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Fraction } from "../../src/engine/fraction.js";
import { checkTerms, InvalidEstate, lottery, lotteryInOrder, solve } from "../../src/engine/index.js";
import { burdenedEstates, estateOf } from "./estates.js";
import { add, bestPlan, factsOf } from "./purse-brute-force.js";

const RUNS = { seed: 10, numRuns: 1_200 };

const unguarded = (estate) => ({
  ...estate,
  floor: false,
  maxPayment: undefined,
  owners: estate.owners.map((owner) => ({ ...owner, maxPayment: undefined })),
});

test("the purse rule finds the plan and the prices that a brute force finds", () => {
  let decided = 0;
  fc.assert(
    fc.property(burdenedEstates(), (estate) => {
      const outcome = solve(estate);
      if (outcome.rule !== "purse") return;
      decided++;
      const { lots, setAside } = bestPlan(estate);
      expect(outcome.owners.filter((owner) => "purse" in owner)).toMatchObject(lots);
      expect(outcome.setAside).toEqual(setAside);
    }),
    RUNS,
  );
  expect(decided).toBeGreaterThan(300);
});

test("no limit is passed, the floor holds, the payments sum to 0, and nobody prefers a lot that he could outbid", () => {
  fc.assert(
    fc.property(burdenedEstates(), (estate) => {
      const outcome = solve(estate);
      if (outcome.status !== "settled") return void expect(estate.floor && outcome.status === "no-surplus").toBeFalsy();
      const { owners, bidders, offered } = factsOf(estate);
      expect(add(outcome.owners.map(({ payment }) => payment))).toBe(0);
      expect([0, 1]).toContain(
        Fraction.sum(outcome.owners.map(({ leftoverPart }) => Fraction.parse(leftoverPart))).toNumber(),
      );
      for (const { index, limit, due } of owners) {
        expect(outcome.owners[index].payment).toBeLessThanOrEqual(limit);
        if (estate.floor || outcome.rule)
          expect(outcome.owners[index].net).toBeGreaterThanOrEqual(Number(due.numerator / due.denominator));
      }
      for (const { index, bids, purse } of outcome.rule ? bidders : []) {
        const gain = ({ properties, price }) =>
          add(bids.filter((_, k) => properties.includes(offered[k].name))) - price;
        const affordable = outcome.owners.filter(({ price }) => price < purse);
        for (const other of affordable) expect(gain(other)).toBeLessThanOrEqual(gain(outcome.owners[index]));
      }
    }),
    RUNS,
  );
});

test("safeguards that the usual outcome keeps change nothing, and one that it breaks brings in the purse rule", () => {
  fc.assert(
    fc.property(burdenedEstates(), (estate) => {
      const free = solve(unguarded(estate));
      const tried = solve({
        ...unguarded(estate),
        tolerancePercent: free.leastTolerancePercent ?? estate.tolerancePercent,
      });
      const outcome = solve(estate);
      if (outcome.rule !== "purse") expect(outcome).toEqual(free);
      if (tried.status !== "settled") return;
      const margins = factsOf(estate).owners.flatMap(({ index, limit, due }) => {
        const { balance, net } = tried.owners[index];
        return [limit - balance, estate.floor ? net - due.toNumber() : Infinity];
      });
      // Within a shekel, only the exact figures can tell.
      if (Math.abs(Math.min(...margins)) > 1) expect(outcome.rule === "purse").toBe(Math.min(...margins) < 0);
    }),
    RUNS,
  );
});

test("a debt is taken off the appraisal and every bid, and changes nothing else", () => {
  fc.assert(
    fc.property(burdenedEstates(), (estate) => {
      const netted = {
        ...estate,
        properties: estate.properties.map(({ debt = 0, ...property }) => ({
          ...property,
          appraisal: property.appraisal - debt,
        })),
        owners: factsOf(estate).owners.map(({ index, bids }) => ({ ...estate.owners[index], bids })),
      };
      expect(solve(estate)).toEqual(solve(netted));
    }),
    { ...RUNS, numRuns: 200 },
  );
});

describe("what is kept", () => {
  const estate = estateOf({
    appraisals: [900, 300],
    bids: [
      [900, 300],
      [900, 300],
    ],
  });
  estate.properties.push({ name: "home", appraisal: 600, keptBy: "O1" });

  test("counts in the tie-break and in the balance", () => {
    expect(solve(estate).owners).toMatchObject([
      { properties: ["P2"], payment: 0 },
      { properties: ["P1"], payment: 0 },
    ]);
  });

  test("counts in the lottery", () => {
    expect(lotteryInOrder(estate, [1, 2]).owners).toMatchObject([
      { payment: 600, net: 900 },
      { payment: -600, net: 900 },
    ]);
    expect(lottery(estate).owners[0].net).toBe(900);
  });
});

test("a cycle of envy is seen at once, though each turn of it costs only a shekel", () => {
  const big = 40_000_000_000;
  const estate = estateOf({
    appraisals: [big, big, big],
    bids: [
      [big, big + 1, big - 1],
      [big + 1, big, big - 1],
    ],
    maxPayment: 0,
  });
  expect(solve(estate)).toMatchObject({
    rule: "purse",
    setAside: ["P3"],
    owners: [{ properties: ["P2"] }, { properties: ["P1"] }],
  });
});

test.each([
  ["invalid-debt", /"P1".*debt of 500 must be below the appraisal/, (e) => (e.properties[0].debt = 500)],
  ["invalid-debt", /"P1".*negative/, (e) => (e.properties[0].debt = -1)],
  ["bid-below-debt", /"O2", property "P1".*above the debt/, (e) => (e.properties[0].debt = 400)],
  ["invalid-keeper", /"home".*"Nobody"/, (e) => e.properties.push({ name: "home", appraisal: 1, keptBy: "Nobody" })],
  [
    "invalid-keeper",
    /leftover/,
    (e) => e.properties.push({ name: "home", appraisal: 1, keptBy: "O1", leftover: true }),
  ],
  ["invalid-limit", /"O1".*maxPayment.*number/, (e) => (e.owners[0].maxPayment = "5")],
  [
    "limit-below-kept",
    /"O1".*100 above his share/,
    (e) => Object.assign(e, { maxPayment: 99 }).properties.push({ name: "home", appraisal: 1_200, keptBy: "O1" }),
  ],
])("%s is refused: %s", (code, message, spoil) => {
  const estate = estateOf({
    appraisals: [500, 500],
    bids: [
      [500, 500],
      [400, 600],
    ],
  });
  spoil(estate);
  expect(() => solve(estate)).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
});

test.each([
  [12, 7],
  [8, 8],
  [5, 10],
  [3, 13],
  [9, 8],
])("safeguards are offered to %i bidders with %i properties, and no more", (n, m) => {
  const sized = (bidders, properties, terms) => {
    const appraisals = Array(properties).fill(100);
    return () => checkTerms(estateOf({ appraisals, bids: Array(bidders).fill(appraisals), ...terms }));
  };
  expect(sized(n, m, { floor: true })).not.toThrow();
  expect(sized(n, m + 1, { maxPayment: 0 })).toThrow(InvalidEstate);
  expect(sized(13, 1, { floor: true })).toThrow(/up to 12 bidders/);
  expect(sized(n, m + 1, {})).not.toThrow();
});
