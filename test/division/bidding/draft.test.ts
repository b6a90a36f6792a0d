import fc from "fast-check";
import { expect, test } from "vitest";
import { blankBallot, refit } from "../../../src/division/bidding/ballot.js";
import {
  balance,
  balanceAll,
  decline,
  gapOf,
  reset,
  setBids,
  stepBid,
  undo,
} from "../../../src/division/bidding/draft.js";
import { offerOf } from "../../../src/division/bidding/offer.js";
import { Outlook } from "../../../src/division/bidding/outlook.js";
import { stakeIn } from "../../../src/division/bidding/stake.js";
import { charterOfEstate, estateOf } from "../../../src/division/deciding/estate.js";
import { newDivision } from "../../../src/division/state.js";
import { solve } from "../../../src/engine/index.js";
import { sum } from "../../../src/engine/lists.js";
import { burdenedEstates } from "../../engine/estates.js";

const SEEDED = { seed: 2027, numRuns: 300 };

function offerFor(appraisals, owners = 2) {
  return offerOf({
    ...newDivision({ id: "d", chatId: -1, title: "t", language: "he", organiser: { id: 1, name: "a" } }),
    budgetChosen: true,
    properties: appraisals.map((appraisal, index) => ({ name: `p${index}`, appraisal, details: [], leftover: false })),
    holdings: Array.from({ length: owners }, (_, id) => ({ id, name: `o${id}`, moneyOnly: false })),
  });
}

const appraisalLists = fc.array(fc.integer({ min: 1, max: 5_000_000 }), { minLength: 2, maxLength: 7 });
const edits = fc.array(fc.tuple(fc.nat(6), fc.nat(20_000_000)), { maxLength: 5 });

function edited(offer, changes) {
  return changes.reduce(
    (ballot, [index, bid]) => setBids(offer, ballot, [{ index: index % offer.appraisals.length, bid }]),
    blankBallot(offer.appraisals),
  );
}

const balanced = (offer, ballot) =>
  gapOf(offer, ballot.bids) === 0 ? ballot : (balance(offer, ballot) ?? balanceAll(offer, ballot));

test("balance always reaches the budget in whole shekels, never below 0, and undo takes it back", () => {
  fc.assert(
    fc.property(appraisalLists, edits, (appraisals, changes) => {
      const offer = offerFor(appraisals);
      const before = edited(offer, changes);
      fc.pre(gapOf(offer, before.bids) !== 0);
      const overAll = balance(offer, before) === undefined;
      const ballot = balanced(offer, before);
      expect(sum(ballot.bids)).toBe(sum(appraisals));
      expect(ballot.bids.every((bid) => Number.isInteger(bid) && bid >= 0)).toBe(true);
      const touchedTotal = sum(before.touched.map((index) => before.bids[index]));
      expect(overAll).toBe(touchedTotal > sum(appraisals) || before.touched.length === appraisals.length);
      if (!overAll) for (const index of before.touched) expect(ballot.bids[index]).toBe(before.bids[index]);
      expect(undo(ballot)).toMatchObject({ bids: before.bids, touched: before.touched });
    }),
    SEEDED,
  );
});

test("balance spreads the gap in proportion to the appraisals", () => {
  const offer = offerFor([1000, 3000, 6000, 500]);
  const ballot = balance(offer, setBids(offer, blankBallot(offer.appraisals), [{ index: 3, bid: 1500 }]));
  expect(ballot.bids).toEqual([900, 2700, 5400, 1500]);
});

test("where nobody gets more than one property, balance keeps the differences between the others", () => {
  const offer = offerFor([1000, 3000, 6000, 500], 4);
  expect(balance(offer, setBids(offer, blankBallot(offer.appraisals), [{ index: 3, bid: 1400 }])).bids).toEqual([
    700, 2700, 5700, 1400,
  ]);
});

test("a step up and a step down leave the property untouched, and steps stop at 0", () => {
  const offer = offerFor([1_234_570, 1_000_000]);
  const blank = blankBallot(offer.appraisals);
  expect(stepBid(offer, stepBid(offer, blank, 0, 5), 0, -5)).toMatchObject({ bids: offer.appraisals, touched: [] });
  const lowered = Array.from({ length: 11 }).reduce((ballot) => stepBid(offer, ballot, 1, -10), blank);
  expect(lowered.bids[1]).toBe(0);
});

test("a reset of 1,000 changed bids can be undone", () => {
  const offer = offerFor(Array(1000).fill(1_000_000));
  const changes = offer.appraisals.map((_, index) => ({ index, bid: index }));
  const ballot = setBids(offer, blankBallot(offer.appraisals), changes);
  expect(undo(reset(offer, ballot)).bids).toEqual(ballot.bids);
});

test("no owner ever pays more than his draft said he could", () => {
  fc.assert(
    fc.property(appraisalLists, fc.array(edits, { minLength: 2, maxLength: 4 }), (appraisals, everyone) => {
      const offer = offerFor(appraisals, everyone.length);
      const bids = everyone.map((changes) => balanced(offer, edited(offer, changes)).bids);
      const outcome = solve(estateOf(offer.charter, bids, { rule: "price", tolerancePercent: 0 }));
      for (const [owner, { payment }] of outcome.owners.entries()) {
        expect(payment).toBeLessThanOrEqual(new Outlook(stakeIn(offer, owner), { bids: bids[owner] }).mostToPay);
      }
    }),
    SEEDED,
  );
});

test("the draft's figures hold under limits, the floor, debts and kept homes", () => {
  fc.assert(
    fc.property(burdenedEstates(), (estate) => {
      const outcome = solve(estate);
      fc.pre(outcome.status === "settled");
      const { properties, owners, terms } = charterOfEstate(estate);
      const offer = offerOf({
        ...newDivision({ id: "d", chatId: -1, title: "t", language: "he", organiser: { id: 1, name: "a" } }),
        ...{ properties, phase: { name: "bidding" }, terms: { ...terms, limits: true } },
        holdings: owners.map((owner, id) => ({ ...owner, id })),
      });
      for (const [owner, { payment, balance, net, properties: lot }] of outcome.owners.entries()) {
        const { bids = [], maxPayment: limit } = estate.owners[owner];
        const outlook = new Outlook(stakeIn(offer, owner), { bids, limit });
        expect(payment).toBeLessThanOrEqual(outlook.mostToPay);
        expect(net).toBeGreaterThanOrEqual(outlook.entitlement);
        if (lot.length === 0) expect(balance).toBeLessThanOrEqual(outlook.paymentWith());
        for (const name of lot.length <= outlook.mostProperties ? lot : []) {
          expect(balance).toBeLessThanOrEqual(
            outlook.paymentWith(offer.properties.findIndex((each) => each.name === name)),
          );
        }
      }
    }),
    { ...SEEDED, numRuns: 1_000 },
  );
});

test("a draft follows its properties by name into a new opening", () => {
  const flat = (name, appraisal) => ({ name, appraisal });
  const ballot = { ...blankBallot([110, 200, 290]), touched: [0] };
  const carried = refit(
    ballot,
    [flat("a", 100), flat("b", 200), flat("c", 300)],
    [flat("b", 250), flat("new", 70), flat("a", 100)],
  );
  expect(carried).toMatchObject({ bids: [250, 70, 110], touched: [2] });
});

test("a step down never raises a bid, at a mortgage or after declining", () => {
  const mortgaged = (debt) => {
    const division = newDivision({ id: "d", chatId: -1, title: "t", language: "he", organiser: { id: 1, name: "a" } });
    return offerOf({
      ...division,
      properties: [{ name: "flat", appraisal: 1_000_000, debt, details: [], leftover: false }],
      holdings: [0, 1].map((id) => ({ id, name: `o${id}`, moneyOnly: false })),
    });
  };
  const offer = mortgaged(850_000);
  let ballot = blankBallot(offer.appraisals);
  const bids = [-10, -10, -10, 5].map((percent) => {
    ballot = stepBid(offer, ballot, 0, percent);
    return ballot.bids[0];
  });
  expect(bids).toEqual([900_000, 850_001, 850_001, 1_050_000]);

  const clear = mortgaged(undefined);
  expect(stepBid(clear, decline(clear, blankBallot(clear.appraisals), 0), 0, -5).bids).toEqual([1]);
});
