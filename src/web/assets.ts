import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { DEFAULT_LANGUAGE } from "../division/language.js";
import { framed } from "../views/page/sections.js";
import { Words } from "../views/words.js";

const ICON = new URL("../../src/playground/page/logo.svg", import.meta.url);

interface Asset {
  type: string;
  bytes: Buffer<ArrayBuffer>;
}

async function built(name: "page.js" | "page.css"): Promise<Buffer<ArrayBuffer>> {
  const isSource = import.meta.url.endsWith(".ts");
  return isSource ? Buffer.from((await import("./bundle.js")).bundle(name)) : readFile(new URL(name, import.meta.url));
}

const font = (weight: string) =>
  readFile(createRequire(import.meta.url).resolve(`@expo-google-fonts/heebo/${weight}/Heebo_${weight}.ttf`));

/** Every static file by its name. Nothing else is ever read from disk for a request. */
export async function loadAssets(): Promise<Map<string, Asset>> {
  return new Map([
    ["page.js", { type: "text/javascript; charset=utf-8", bytes: await built("page.js") }],
    ["page.css", { type: "text/css; charset=utf-8", bytes: await built("page.css") }],
    ["icon.svg", { type: "image/svg+xml", bytes: await readFile(ICON) }],
    ["regular.ttf", { type: "font/ttf", bytes: await font("400Regular") }],
    ["bold.ttf", { type: "font/ttf", bytes: await font("700Bold") }],
  ]);
}

/** The same for everybody, since chat apps fetch it for a preview. */
export function shell(): string {
  const words = new Words(DEFAULT_LANGUAGE);
  const waiting = framed(words, { title: words.text("page-title"), step: "loading", above: [], below: [] });
  return `<!doctype html>
<html lang="${words.language}" dir="${words.traits.direction}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${words.html("page-title")}</title>
<link rel="icon" href="../../assets/icon.svg">
<link rel="stylesheet" href="../../assets/page.css">
<script type="application/json" id="first">${JSON.stringify(waiting).replaceAll("<", "\\u003c")}</script>
<script defer src="../../assets/page.js"></script>
</head>
<body><div id="app"><p class="fallback">${words.html("page-needs-script")}</p></div></body>
</html>
`;
}
