import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

// Used by the build, and when running from the source. An installed package has only what it wrote.

const CLIENT = new URL("../../src/web/client/", import.meta.url);

export function bundle(name: "page.js" | "page.css"): string {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL(name === "page.js" ? "main.tsx" : "styles/page.css", CLIENT))],
    bundle: true,
    minify: true,
    write: false,
    charset: "utf8",
    // Exact fractions need BigInt, which phones have had since 2020.
    target: "es2020",
    external: ["*.ttf"],
    banner: { js: "/*! Includes Preact, (c) Jason Miller, under the MIT licence */" },
  });
  return outputFiles.map(({ text }) => text).join("");
}

export function writeBundles(): void {
  for (const name of ["page.js", "page.css"] as const) writeFileSync(new URL(name, import.meta.url), bundle(name));
}
