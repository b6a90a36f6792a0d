import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { NodeCompiler, type NodeTypstDocument } from "@myriaddreamin/typst-ts-node-compiler";
import { renderAsync } from "@resvg/resvg-js";
import type { Language } from "../../division/language.js";

// The package root is three folders up from both src/ and dist/.
const TEMPLATES = fileURLToPath(new URL("../../../src/views/templates", import.meta.url));
const FONTS = [
  "@expo-google-fonts/heebo/400Regular/Heebo_400Regular.ttf",
  "@expo-google-fonts/heebo/700Bold/Heebo_700Bold.ttf",
  "@expo-google-fonts/rubik/400Regular/Rubik_400Regular.ttf",
  "@expo-google-fonts/rubik/700Bold/Rubik_700Bold.ttf",
];
const PICTURE_WIDTH_PIXELS = 1080;

type Template = "card" | "chart" | "report";
type Content = { language: Language };

// A picture's pixels take megabytes outside the heap, which only a collection frees. V8 does not count them, and
// left to itself lets hundreds of megabytes pile up.
setFlagsFromString("--expose-gc");
const collectGarbage: () => void = runInNewContext("gc");

let shared: NodeCompiler | undefined;

function createCompiler(): NodeCompiler {
  const { resolve } = createRequire(import.meta.url);
  const fontBlobs = FONTS.map((font) => readFileSync(resolve(font)));
  return NodeCompiler.create({ workspace: TEMPLATES, fontArgs: [{ fontBlobs }] });
}

function typeset<Output>(
  template: Template,
  content: Content,
  write: (compiler: NodeCompiler, document: NodeTypstDocument) => Output,
): Output {
  shared ??= createCompiler();
  try {
    const compiled = shared.compile({
      mainFilePath: join(TEMPLATES, `${template}.typ`),
      inputs: { data: JSON.stringify(content) },
    });
    const document = compiled.result;
    // Typst's own diagnostics may quote the content, and an error ends up in the log.
    if (!document) throw new Error(`The template ${template}.typ could not be typeset`);
    return write(shared, document);
  } finally {
    // Typst remembers every layout it has made until told to forget.
    shared.evictCache(0);
  }
}

export function typesetPdf(content: Content): Uint8Array {
  return typeset("report", content, (compiler, document) => compiler.pdf(document, { pdfTags: false }));
}

export async function typesetPng(template: "card" | "chart", content: Content): Promise<Uint8Array> {
  collectGarbage();
  const svg = typeset(template, content, (compiler, document) => compiler.plainSvg(document));
  const image = await renderAsync(svg, {
    fitTo: { mode: "width", value: PICTURE_WIDTH_PIXELS },
    font: { loadSystemFonts: false },
  });
  return image.asPng();
}
