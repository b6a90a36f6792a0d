import type { MessageEntity } from "grammy/types";
import { badRequest } from "./api-error.js";
import { type FormattedText, rewrite } from "./text.js";

type Attributes = Map<string, string>;
type Span = { offset: number; length: number };
type Tag = (span: Span, attributes: Attributes) => MessageEntity | undefined;

const styled =
  (type: MessageEntity.CommonMessageEntity["type"] | "pre"): Tag =>
  (span) => ({ type, ...span });

const TAGS = new Map<string, Tag>(
  Object.entries({
    b: styled("bold"),
    strong: styled("bold"),
    i: styled("italic"),
    em: styled("italic"),
    u: styled("underline"),
    ins: styled("underline"),
    s: styled("strikethrough"),
    strike: styled("strikethrough"),
    del: styled("strikethrough"),
    span: styled("spoiler"),
    "tg-spoiler": styled("spoiler"),
    code: styled("code"),
    pre: styled("pre"),
    blockquote: (span, has) => ({ type: has.has("expandable") ? "expandable_blockquote" : "blockquote", ...span }),
    a: (span, has) => {
      const url = has.get("href") ?? "";
      return isLink(url) ? { type: "text_link", url, ...span } : undefined;
    },
    "tg-emoji": (span, has) => ({ type: "custom_emoji", custom_emoji_id: has.get("emoji-id") ?? "", ...span }),
    "tg-time": (span, has) => {
      const format = has.get("format") ?? "";
      if (!/^(r|w?[dD]?[tT]?)$/.test(format)) throw unparsable("Invalid date format used");
      const date_time_format = format as MessageEntity.DateTimeMessageEntity["date_time_format"];
      return { type: "date_time", unix_time: Number(has.get("unix")), date_time_format, ...span };
    },
  } satisfies Record<string, Tag>),
);

export function isLink(url: string): boolean {
  return /^(https?|tg):\/\/\S+$/i.test(url) && URL.canParse(url);
}

const unparsable = (reason: string) => badRequest(`can't parse entities: ${reason}`);

const NAMED: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"' };

/** Telegram knows four named references. Any other, `&nbsp;` too, stays as it was written. */
function decode(html: string): string {
  return html.replace(/&(?:(lt|gt|amp|quot)\b|#(\d{1,7})|#x([\da-fA-F]{1,6}));?/g, (whole, name, decimal, hex) => {
    if (name) return NAMED[name] ?? whole;
    const code = decimal ? Number(decimal) : Number.parseInt(hex, 16);
    return code > 0 && code < 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

const TAG = /<(\/?)([^\s>]*)((?:"[^"]*"|'[^']*'|[^>])*)(>?)/g;
const ATTRIBUTE = /([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

/** Reads Telegram's HTML into text and entities, and refuses what Telegram refuses. */
export function parseHtml(html: string): FormattedText {
  const entities: MessageEntity[] = [];
  const open: { name: string; tag: Tag; offset: number; attributes: Attributes }[] = [];
  let text = "";
  let read = 0;
  for (const { 0: whole, 1: slash, 2: written = "", 3: rest = "", 4: closed, index } of html.matchAll(TAG)) {
    const where = () => `at byte offset ${Buffer.byteLength(html.slice(0, index))}`;
    const name = written.toLowerCase();
    text += rewrite(decode(html.slice(read, index)));
    read = index + whole.length;
    if (slash) {
      const start = open.pop();
      if (!start) throw unparsable(`Unexpected end tag ${where()}`);
      if (!closed) throw unparsable(`Unclosed end tag ${where()}`);
      if (name && name !== start.name) {
        throw unparsable(`Unmatched end tag ${where()}, expected "</${start.name}>", found "</${name}>"`);
      }
      const entity = start.tag({ offset: start.offset, length: text.length - start.offset }, start.attributes);
      if (entity) entities.push(entity);
      continue;
    }
    const tag = TAGS.get(name);
    if (!tag && (closed || rest)) throw unparsable(`Unsupported start tag "${name}" ${where()}`);
    if (!tag || !closed) throw unparsable(`Unclosed start tag ${where()}`);
    const attributes: Attributes = new Map();
    for (const [, key = "", ...values] of rest.matchAll(ATTRIBUTE)) attributes.set(key, decode(values.join("")));
    if (name === "span" && attributes.get("class") !== "tg-spoiler") {
      throw unparsable(`Tag "span" must have class "tg-spoiler" ${where()}`);
    }
    open.push({ name, tag, offset: text.length, attributes });
  }
  const unclosed = open.at(-1);
  if (unclosed) throw unparsable(`Can't find end tag corresponding to start tag "${unclosed.name}"`);
  return { text: text + rewrite(decode(html.slice(read))), entities };
}
