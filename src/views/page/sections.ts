import type { KeyTaking } from "../../division/remark.js";
import { nextLanguage } from "../buttons.js";
import type { Block, Screen } from "../screen.js";
import { joined, present } from "../screen.js";
import { Words } from "../words.js";
import type { Line, OwnerPage, PageButton, PageReply, PageSection } from "./model.js";
import { browserWords } from "./words.js";

const ENTITIES: Record<string, string> = { "&lt;": "<", "&gt;": ">", "&amp;": "&" };

/** A line of the chat's HTML as plain text. Users' text in it was escaped, so every tag is ours. */
export function unmarked(html: string): string {
  return html.replace(/<[^>]*>/g, "").replace(/&(?:lt|gt|amp);/g, (entity) => ENTITIES[entity] ?? entity);
}

function spansOf(html: string): Line {
  return html
    .split(/<\/?b>/)
    .map((part, index) => (index % 2 === 1 ? { strong: unmarked(part) } : unmarked(part)))
    .filter((span) => span !== "");
}

type Extras = Partial<Omit<PageSection, "buttons">> & { buttons?: (PageButton | false | undefined)[] };

/** The first line is its heading. */
export function section(blocks: Block[], { buttons = [], ...extras }: Extras = {}): PageSection {
  const [heading = "", ...lines] = joined(blocks).split("\n");
  const paragraphs = lines.join("\n").trim().split("\n\n").filter(Boolean);
  return {
    heading: unmarked(heading),
    paragraphs: paragraphs.map((paragraph) => paragraph.split("\n").map(spansOf)),
    buttons: present(buttons),
    ...extras,
  };
}

/** A message of the chat, less the division's title that heads it. */
export function untitled({ text }: Screen): string {
  return text.slice(text.indexOf("\n") + 1);
}

export function closing(words: Words, key: KeyTaking = "page-ok"): PageButton {
  return { label: words.text(key), local: "close" };
}

export function warningSheet(words: Words, lines: string[]): PageSection {
  return section([words.html("page-attention"), lines], { tone: "warning", buttons: [closing(words)] });
}

export function framed(
  words: Words,
  content: Omit<OwnerPage, "language" | "direction" | "otherLanguage" | "words">,
): OwnerPage {
  const code = nextLanguage(words.language);
  return {
    language: words.language,
    direction: words.traits.direction,
    otherLanguage: { code, name: new Words(code).text("language-name") },
    words: browserWords(words),
    ...content,
  };
}

/** All that a browser sees until it is let in. */
export function gate(words: Words, shown: PageSection, title = words.text("page-title")): PageReply {
  return { page: framed(words, { title, step: "gate", above: [shown], below: [] }) };
}
