/** The start of a text, less a last word that holds a digit and was cut: `הרצל 1` is another address than `הרצל 12`. */
export function withoutCutNumber(head: string, rest: string): string {
  const [last = ""] = /\S*$/.exec(head) ?? [];
  const [following = ""] = /^[^\s,]*/.exec(rest) ?? [];
  const isCut = following !== "" && /\d/.test(last) && last.length < head.length;
  return isCut ? head.slice(0, -last.length) : /^\d/.test(rest) ? head.replace(/\d+$/, "") : head;
}
