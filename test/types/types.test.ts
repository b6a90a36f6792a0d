import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

test("a private screen sent to a group, a wrong message key and wrong button data do not compile", () => {
  const { status, stdout } = spawnSync("npx", ["tsc", "-p", "test/types"], { encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});
