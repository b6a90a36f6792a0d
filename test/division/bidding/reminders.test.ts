import fc from "fast-check";
import { expect, test } from "vitest";
import { nextDaytime, nextReminder } from "../../../src/division/bidding/reminders.js";

const timeZone = "Asia/Jerusalem";
const clock = new Intl.DateTimeFormat("en-GB", { timeZone, hour: "numeric", hourCycle: "h23" });
const isDay = (atMs) => Number(clock.format(atMs)) >= 8 && Number(clock.format(atMs)) < 21;

// The two days around each of 2027's changes of the clock.
const aroundClockChanges = fc
  .tuple(fc.constantFrom("2027-03-25T00:00Z", "2027-10-30T00:00Z"), fc.nat(3 * 24 * 60))
  .map(([start, minutes]) => Date.parse(start) + minutes * 60_000);

test("no reminder falls at night or after its deadline, even when the clocks change", () => {
  fc.assert(
    fc.property(aroundClockChanges, (atMs) => {
      const division = { timeZone, deadline: { atMs, passed: false } };
      const first = nextReminder(division, 0);
      for (const reminderMs of [first, nextReminder(division, first)]) {
        expect(isDay(reminderMs)).toBe(true);
        expect(reminderMs).toBeLessThan(atMs);
      }
    }),
    { seed: 5, numRuns: 300 },
  );
});

test("a night ends at eight by Israel's clock", () => {
  expect(nextDaytime(Date.parse("2027-03-25T20:30Z"), timeZone)).toBe(Date.parse("2027-03-26T05:00Z"));
  expect(nextDaytime(Date.parse("2027-10-30T20:30Z"), timeZone)).toBe(Date.parse("2027-10-31T06:00Z"));
});
