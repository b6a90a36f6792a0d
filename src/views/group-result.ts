import { keptBy, offered } from "../division/charter.js";
import type { PublicView } from "../division/deciding/result.js";
import type { Division } from "../division/state.js";
import { at } from "../engine/lists.js";
import { actedFor, agentsPhrase } from "./agents.js";
import { BUTTONS, inRows, startLink } from "./buttons.js";
import { packLines, pageOf, pager } from "./paging.js";
import { nameList, partText, paymentPhrase, percent, pricePhrase, short } from "./phrases.js";
import { jointLines } from "./purse-result.js";
import { phrase, type Screen, screen } from "./screen.js";
import { isolate, isolateHtml, verbatim, type Words } from "./words.js";

const MOST_EARLIER = 40;
const PROPERTIES_PER_LINE = 5;
/** Each receipt is a formatting entity, and Telegram keeps only about a hundred in a message. */
const MOST_RECEIPTS_AS_TEXT = 25;

function assignmentLines(words: Words, { charter, result }: PublicView): string[] {
  return result.owners.flatMap(({ properties, payment, leftoverPart }, owner) => {
    const names = properties.map((index) => isolateHtml(at(charter.properties, index).name));
    const [first, ...more] = inRows(names, PROPERTIES_PER_LINE).map((row) => verbatim(row.join(", ")));
    const kept = keptBy(charter.properties, at(charter.owners, owner).name);
    const args = {
      name: at(charter.owners, owner).name,
      lot: first ?? phrase(words, kept.length > 0 ? "result-nothing-more" : "result-no-property"),
      payment: paymentPhrase(words, payment),
    };
    return [
      words.html("result-owner", args),
      ...more.map((lot) => words.html("result-owner-more", { name: short(args.name), lot })),
      ...(kept.length > 0 ? [words.html("result-owner-kept", { names: nameList(words, kept) })] : []),
      ...(leftoverPart === "0" || result.setAside
        ? []
        : [words.html("result-owner-leftover", { part: partText(leftoverPart, 7) })]),
    ];
  });
}

export function resultLines(words: Words, view: PublicView): string[] {
  const { charter, result } = view;
  const nameOf = (owner: number) => at(charter.owners, owner).name;
  const leftovers = charter.properties.filter(({ leftover }) => leftover);
  const mortgaged = charter.properties.filter(({ debt }) => debt);
  const silent = charter.owners.filter((_, owner) => at(result.owners, owner).silent);
  const transfers = result.transfers.map(({ from, to, amount }) =>
    words.html("result-transfer", { from: nameOf(from), to: nameOf(to), amount: words.money(amount) }),
  );
  const prices = result.prices?.map((price, index) =>
    words.html("board-property", {
      name: at(offered(charter.properties), index).name,
      amount: pricePhrase(words, price),
    }),
  );
  const paragraphs = [
    [words.html("result-assignment"), ...assignmentLines(words, view)],
    result.setAside
      ? jointLines(words, view)
      : leftovers.length > 0
        ? [words.html("result-leftover", { names: nameList(words, leftovers) })]
        : [],
    mortgaged.length > 0 ? [words.html("result-debts", { names: nameList(words, mortgaged) })] : [],
    transfers.length > 0 ? [words.html("result-transfers"), ...transfers] : [words.html("result-no-transfers")],
    prices ? [words.html("result-prices"), ...prices] : [],
    silent.length > 0 ? [words.html("result-silent", { names: nameList(words, silent, 30) })] : [],
    agentLines(words, view),
    [promiseLine(words, view), words.html("result-lawyer")],
  ];
  return paragraphs.filter((lines) => lines.length > 0).flatMap((lines, index) => (index > 0 ? ["", ...lines] : lines));
}

function agentLines(words: Words, view: PublicView): string[] {
  const { charter, result } = view;
  const listed = actedFor(view);
  const lines = listed.map((owner) => {
    const agents = verbatim(agentsPhrase(at(result.owners, owner), (said) => words.remark(said)));
    return words.html("result-agent", { name: short(at(charter.owners, owner).name), agents });
  });
  if (listed.length === 0) return [words.html("result-agents-own")];
  const hasOthers = result.owners.some(({ sealedBy }, owner) => sealedBy && !listed.includes(owner));
  const others = hasOthers ? [words.html("result-agents-others")] : [];
  return [words.html("result-agents"), ...lines, ...others, words.html("result-agents-note")];
}

function promiseLine(words: Words, { result }: PublicView): string {
  if (result.setAside) return words.html("result-by-purse");
  if (result.rule === "price") return words.html("result-by-price");
  if (result.tolerancePercent === 0) return words.html("result-no-envy");
  return words.html("result-by-tolerance", { percent: percent(result.tolerancePercent) });
}

export function groupResult(words: Words, view: PublicView, botUsername: string, wantedPage = 0) {
  const { charter, result } = view;
  const division = { id: charter.divisionId };
  const page = pageOf(packLines(resultLines(words, view)), wantedPage, 1);
  const shown = screen(
    words,
    [words.html("result-heading", { title: charter.title, attempt: result.attempt }), page.items.flat()],
    [
      pager(words, page, (label, to) => BUTTONS.resultPage.button(label, division, { page: to })),
      [{ text: words.text("button-my-result"), url: startLink(botUsername, "seat", division), style: "primary" }],
      [
        BUTTONS.report.button(words.text("button-report"), division, { holdingId: undefined }),
        BUTTONS.lottery.button(words.text("button-lottery"), division, { holdingId: undefined }),
      ],
    ],
  );
  return { shown, isPaged: page.count > 1 };
}

/** `undefined` when they are too many for a message, and go out as `receiptsFile`. */
export function receiptsScreen(words: Words, { charter, result }: PublicView): Screen | undefined {
  if (result.owners.length > MOST_RECEIPTS_AS_TEXT) return undefined;
  const lines = result.owners.map(({ receipt }, owner) =>
    words.html("receipts-line", { name: short(at(charter.owners, owner).name), receipt: verbatim(receipt) }),
  );
  return screen(words, [
    [
      words.html("receipts-intro"),
      `<blockquote expandable>${[words.html("receipts-folded"), ...lines].join("\n")}</blockquote>`,
    ],
  ]);
}

export function receiptsFile({ charter, fingerprint, result }: PublicView): string {
  const lines = result.owners.map(({ receipt }, owner) => `${receipt}  ${isolate(at(charter.owners, owner).name)}`);
  // The byte-order mark tells a phone's viewer that the names are UTF-8.
  return `\ufeff${fingerprint}  ${isolate(charter.title)}\n\n${lines.join("\n")}\n`;
}

export function groupLottery(words: Words, { charter, result }: PublicView, botUsername: string): Screen {
  const { someoneEnvious, exact } = result.lottery;
  // "Always" and "never" must be true, so anything between them stays between them.
  const rounded = Math.min(99.9, Math.max(0.1, Math.round(someoneEnvious * 1000) / 10));
  const chance = percent(someoneEnvious === 0 || someoneEnvious === 1 ? someoneEnvious * 100 : rounded);
  const own = {
    text: words.text("button-my-lottery"),
    url: startLink(botUsername, "lottery", { id: charter.divisionId }),
  };
  return screen(words, [words.html(exact ? "lottery-group" : "lottery-group-sampled", { chance })], [[own]]);
}

export function earlierResults(words: Words, divisions: Division[]): Screen {
  const rows = divisions
    .slice(-MOST_EARLIER)
    .map((division) => [BUTTONS.result.button(short(division.title), division)]);
  return screen(words, [words.html("result-earlier")], rows);
}
