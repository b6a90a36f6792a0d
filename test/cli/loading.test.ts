import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

const REPORT_IMPORTS = `import { writeSync } from "node:fs";
export function resolve(specifier, context, next) {
  if (context.parentURL?.includes("/src/")) writeSync(2, specifier + "\\n");
  return next(specifier, context);
}`;
const asUrl = (source) => `data:text/javascript,${encodeURIComponent(source)}`;
const REGISTER = asUrl(`import { register } from "node:module"; register(${JSON.stringify(asUrl(REPORT_IMPORTS))});`);

function run(...args) {
  const { stdout, stderr } = spawnSync(process.execPath, ["--import", REGISTER, "src/cli/main.ts", ...args], {
    encoding: "utf8",
  });
  return { stdout, packages: [...new Set(stderr.match(/^(?!node:)[@a-z]\S+$/gm))] };
}

test.each([[["--version"]], [["solve", "test/fixtures/cases/five-heirs.json", "--json"]]])(
  "haluka %j loads no package but the one that reads its arguments",
  (args) => expect(run(...args).packages).toEqual(["commander"]),
);

test.each([[["--help"]], [["solve", "-h"]], [["help", "solve"]]])("haluka %j still has its words", (args) => {
  const { stdout, packages } = run(...args);
  expect(packages).toContain("@grammyjs/i18n");
  expect(stdout).toMatch(/solve \[options\] <file> +\w|--json +\w/);
});
