import { expect, test } from "vitest";
import { BUTTONS, DRAFT_BUTTONS } from "../../src/views/buttons.js";
import { fixture } from "../support/stage.js";

const KINDS = [...Object.values(BUTTONS), ...Object.values(DRAFT_BUTTONS)];

test("every button that the first release left in a chat is still read", () => {
  const released = fixture("stored/format-1.chats.json")
    .toString()
    .match(/"[a-z-]+:[\w-]{12}(:[^"]*)?"/g)
    .map((data) => JSON.parse(data));
  expect(released.length).toBeGreaterThan(100);
  expect(released.filter((data) => !KINDS.some(({ pattern }) => pattern.test(data)))).toEqual([]);
});

test.each([
  [BUTTONS.move, { holdingId: 3, accountId: undefined }, "move:D-1:3"],
  [BUTTONS.chooseSeat, { holdingId: undefined, token: 7 }, "choose:D-1::7"],
  [BUTTONS.setAside, { index: 2, leftover: false, page: 0, appraisalNumber: 4 }, "aside:D-1:2:0:0:4"],
  [
    DRAFT_BUTTONS.step,
    { holdingId: 1, opening: 2, list: "one", at: 3, index: 3, percent: -5 },
    "d:D-1:1:2:step:one:3:3:-5",
  ],
])("fields are written in their declared order, and read back (%#)", (kind, fields, data) => {
  expect(kind.button("", { id: "D-1" }, fields).callback_data).toBe(data);
  expect(kind.read(data)).toEqual({ divisionId: "D-1", fields });
});

test.each(["move:D:3:x", "move:D:3:-1", "move:D:x", "move:D"])(
  "%s is not taken for a move that frees the line",
  (data) => {
    expect(BUTTONS.move.pattern.test(data)).toBe(false);
  },
);
