import { Outlook } from "../../division/bidding/outlook.js";
import { sum } from "../../engine/lists.js";
import type { Editor } from "../../views/page/model.js";
import { unsent } from "./state.js";

/** The draft as the owner sees it: the server's, with his unsent edits on top. */
export interface LiveDraft extends Editor {
  opening: number;
  /** By property, typed text that the server has yet to read. */
  unread: Map<number, string>;
  own: Set<number>;
  total: number;
  /** Over the budget; negative when under. */
  gap: number;
  outlook: Outlook;
}

export function liveDraft(editor: Editor, opening: number): LiveDraft {
  const bids = [...editor.bids];
  const unread = new Map<number, string>();
  const own = new Set(editor.touched);
  for (const { edit } of unsent.entries) {
    if (edit.do !== "bid") continue;
    const { index, value, restores } = edit;
    if (restores) own.delete(index);
    else own.add(index);
    unread.delete(index);
    if (typeof value === "number") bids[index] = value;
    else if (/^(\d{1,12}|\d{1,3}(,\d{3}){1,3})$/.test(value)) bids[index] = Number(value.replace(/,/g, ""));
    else unread.set(index, value);
  }
  const total = sum(bids);
  const outlook = new Outlook(editor.stake, { bids, limit: editor.limit });
  return { ...editor, opening, bids, unread, own, total, gap: total - (editor.stake.budget ?? total), outlook };
}
