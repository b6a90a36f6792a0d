import { expect, test } from "vitest";
import { charterOfEstate } from "../../src/division/deciding/estate.js";
import { differences } from "../../src/views/differences.js";
import { Words } from "../../src/views/words.js";
import { plain } from "../support/member.js";

const charterWith = (fate) =>
  charterOfEstate({
    properties: [
      { name: "א", appraisal: 1_000_000 },
      { name: "ב", appraisal: 1_000_000 },
      { name: "הבית", appraisal: 500_000, ...fate },
    ],
    owners: ["דנה", "יוסי"].map((name) => ({ name, share: "1/2" })),
  });

const FATES = [
  [{}, "• הבית: מעכשיו לחלוקה"],
  [{ leftover: true }, "• הבית: מעכשיו בבעלות משותפת, ולא לחלוקה"],
  [{ keptBy: "דנה" }, "• הבית: מעכשיו נשאר אצל דנה"],
] as const;

test("a property whose fate changed gets one line, which says what it is now", () => {
  for (const [before] of FATES)
    for (const [now, line] of FATES.filter(([fate]) => fate !== before)) {
      const lines = [differences(new Words("he"), charterWith(before), charterWith(now))].flat();
      expect(lines.map((each) => plain(each || "")).filter((each) => each.startsWith("• הבית"))).toEqual([line]);
    }
});
