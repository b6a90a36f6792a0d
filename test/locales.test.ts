import { readdirSync, readFileSync } from "node:fs";
import { parse } from "@fluent/syntax";
import { describe, expect, test } from "vitest";

const root = new URL("..", import.meta.url);
const filesIn = (folder, ending) =>
  readdirSync(new URL(folder, root), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => readFileSync(new URL(`${folder}/${name}`, root), "utf8"));

const entriesOf = (language) => filesIn(`locales/${language}`, ".ftl").flatMap((source) => parse(source, {}).body);

function variablesIn(node) {
  if (node?.type === "VariableReference") return [node.id.name];
  return node && typeof node === "object" ? Object.values(node).flatMap(variablesIn) : [];
}

function shapeOf(language) {
  const messages = entriesOf(language).filter(({ type }) => type === "Message");
  const patterns = messages.flatMap(({ id, value, attributes }) => [
    [id.name, value],
    ...attributes.map((attribute) => [`${id.name}.${attribute.id.name}`, attribute.value]),
  ]);
  return patterns.map(([key, pattern]) => [key, [...new Set(variablesIn(pattern))].sort()]);
}

test("Hebrew and English have the same keys with the same variables", () => {
  expect(Object.fromEntries(shapeOf("en"))).toEqual(Object.fromEntries(shapeOf("he")));
});

test("the types in locales/messages.d.ts are those of the Fluent files (`npm run locales` writes them)", async () => {
  const typeOf = (variables) => variables.flatMap((name) => (name === "currency" ? [] : `"${name}"`)).join(" | ");
  const lines = shapeOf("he").map(([key, variables]) => `  "${key}": ${typeOf(variables) || "never"};\n`);
  const heading = "// Written by `npm run locales`: each message's key, and the names of its variables.";
  await expect(`${heading}\nexport interface Messages {\n${lines.sort().join("")}}\n`).toMatchFileSnapshot(
    "../locales/messages.d.ts",
  );
});

describe.each(["he", "en"])("%s", (language) => {
  test("parses, and defines no key twice", () => {
    expect(entriesOf(language).filter(({ type }) => type === "Junk")).toEqual([]);
    const keys = shapeOf(language).map(([key]) => key);
    expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
  });
});

describe("the source", () => {
  const source = [
    ...filesIn("src", ".ts"),
    ...filesIn("src", ".tsx"),
    ...filesIn("src", ".js"),
    ...filesIn("src", ".html"),
  ].join("\n");
  const keys = shapeOf("he").map(([key]) => key);

  test("leaves no refusal, button or announcement unused", () => {
    const fixed = keys.filter((key) => /^(refusal|blocker|announce|toast|button(?!-language))-/.test(key));
    expect(fixed.filter((key) => !source.includes(`"${key}"`))).toEqual([]);
  });
});
