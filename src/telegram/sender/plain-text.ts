const MESSAGE_CHARACTERS = 4_096;
const TAGS = /<\/?(b|strong|i|em|u|ins|s|strike|del|span|a|code|pre|blockquote|tg-[a-z]+)(\s[^<>]*)?>/gi;
const ENTITIES: Record<string, string> = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&amp;": "&" };

export function withoutMarkup(html: string): string {
  return html.replace(TAGS, "").replace(/&(lt|gt|quot|amp);/g, (entity) => ENTITIES[entity] ?? entity);
}

/** Cuts at the ends of lines, or else between words, so that no amount is cut in two. */
export function splitToFit(text: string): string[] {
  const parts = [];
  let rest = text;
  while (rest.length > MESSAGE_CHARACTERS) {
    const head = rest.slice(0, MESSAGE_CHARACTERS).replace(/\p{Surrogate}$/u, "");
    const cut = [head.lastIndexOf("\n"), head.lastIndexOf(" ")].find((place) => place > 0) ?? head.length;
    parts.push(rest.slice(0, cut));
    rest = rest.slice(cut);
  }
  return [...parts, rest].map((part) => part.trim()).filter((part) => part !== "");
}
