import type { KeyTaking } from "../division/remark.js";
import type { Division, Holding } from "../division/state.js";
import type { ButtonKind } from "./button-data.js";
import { BUTTONS, styled } from "./buttons.js";
import { short, titleLine } from "./phrases.js";
import type { Button, Screen } from "./screen.js";
import { screen } from "./screen.js";
import type { Words } from "./words.js";

export interface Seat {
  division: Division;
  /** Absent for an organiser or appraiser who is not an owner. */
  holding?: Holding;
}

export type SeatButton = ButtonKind<{ holdingId: number | undefined }>;

const MOST_SEATS_OFFERED = 40;

function seatRows(words: Words, seats: Seat[], button: (label: string, seat: Seat) => Button): Button[][] {
  const labelOf = ({ division, holding }: Seat) =>
    holding
      ? words.text("button-seat", { title: short(division.title, 22), name: short(holding.name, 18) })
      : short(division.title);
  return seats.slice(-MOST_SEATS_OFFERED).map((seat) => [button(labelOf(seat), seat)]);
}

/** `kind` says what follows the choice. */
export function seatChoice(words: Words, seats: Seat[], kind: SeatButton, key: KeyTaking = "seat-ask"): Screen {
  const rows = seatRows(words, seats, (label, { division, holding }) =>
    kind.button(label, division, { holdingId: holding?.id }),
  );
  return screen(words, [words.html(key)], rows);
}

/** Quotes the message that waits for the answer, so that the person knows what his tap will set off. */
export function seatQuestion(
  words: Words,
  seats: Seat[],
  { text, file, token }: { text: string; file?: { name?: string }; token: number },
  sealPutOff: boolean,
): Screen {
  const quoted = short((file?.name ?? text).replace(/\s+/g, " "), 80);
  return screen(
    words,
    [sealPutOff && words.html("seat-before-seal"), [words.html("seat-held", { quoted }), words.html("seat-ask")]],
    seatRows(words, seats, (label, { division, holding }) =>
      BUTTONS.chooseSeat.button(label, division, { holdingId: holding?.id, token }),
    ),
  );
}

export function toMyScreen(words: Words, { division, holding }: Seat): Button {
  return styled("primary", BUTTONS.seat.button(words.text("button-my-screen"), division, { holdingId: holding?.id }));
}

/** Tells somebody of the holding, or else the appraiser's part, that he has been given. */
export function seatedScreen(words: Words, division: Division, holding: Holding | undefined): Screen {
  const text = holding ? words.html("granted-holding", { name: holding.name }) : words.html("granted-appraiser");
  const next = holding
    ? BUTTONS.seat.button(words.text("button-continue"), division, { holdingId: holding.id })
    : BUTTONS.upload.button(words.text("button-upload"), division);
  return screen(
    words,
    [[titleLine(words, division), text, holding?.sealedBy && words.html("refusal-vote-only")]],
    [[next]],
  );
}
