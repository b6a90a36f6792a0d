import type { Account, Division } from "../../division/state.js";
import { hasEnded } from "../../division/state.js";
import { plainTime } from "../phrases.js";
import type { Words } from "../words.js";
import type { PageReply } from "./model.js";
import { gate, section } from "./sections.js";

export type Barred =
  | "bad-link"
  | "no-cookies"
  | "bad-launch"
  | "old-launch"
  | "used-launch"
  | "not-yours"
  | "session-over"
  | "foreign"
  | "malformed"
  | "too-large"
  | "too-fast"
  | "unavailable";

export function barredGate(words: Words, why: Barred): PageReply {
  return gate(words, section([words.html(`gate-${why}`)], { tone: "warning" }));
}

export function invitationGate(words: Words, { title, organiser }: Division, { name }: Account): PageReply {
  const take = { label: words.text("page-take", { name }), style: "primary", local: "take" } as const;
  return gate(
    words,
    section([words.html("gate-invitation", { name, organiser: organiser.name })], { buttons: [take] }),
    title,
  );
}

export function takenGate(words: Words, division: Division, atMs: number): PageReply {
  const text = words.html("gate-taken", { time: plainTime(words, division, atMs) });
  return gate(
    words,
    section([text, words.html(hasEnded(division) ? "gate-taken-ended" : "gate-taken-live")], { tone: "warning" }),
  );
}

export function forgottenGate(words: Words): PageReply {
  return gate(words, section([words.html("gate-forgotten")], { tone: "good" }));
}
