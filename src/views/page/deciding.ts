import { decidersOf } from "../../division/acting/handovers.js";
import { publicViewOf } from "../../division/deciding/outcome-views.js";
import type { OwnerView } from "../../division/deciding/result.js";
import { requirePhase } from "../../division/guards.js";
import { isLink } from "../../division/link-accounts.js";
import type { KeyTaking } from "../../division/remark.js";
import type { Account, Division, Handover, Holding } from "../../division/state.js";
import { missingHoldings } from "../../division/state.js";
import type { PublicFile } from "../buttons.js";
import { resultLines } from "../group-result.js";
import { handoverScreen } from "../handovers.js";
import { envyBlocks, lotteryBlocks, resultBlocks } from "../owner-result.js";
import { deadlineLine, nameList } from "../phrases.js";
import { phrase, present } from "../screen.js";
import { voteOptions, voteScreen } from "../vote.js";
import type { Words } from "../words.js";
import type { Act, PageButton, PageSection } from "./model.js";
import { closing, section, untitled } from "./sections.js";

/** Somebody at his page. Inside Telegram a page cannot save a file, so there it is sent to his DM. */
export interface Visitor {
  words: Words;
  actor: Account;
}

export function fileButton({ actor }: Visitor, label: string, file: string): PageButton {
  return isLink(actor) ? { label, download: file } : { label, act: { do: "send-file", file } };
}

/** The move of another holding is not for this page, even where one account has both. */
export function isSeatsAffair({ kind, line }: Handover, holding: Holding | undefined): boolean {
  return kind !== "move" || line?.id === holding?.id;
}

export function handoverSections({ words, actor }: Visitor, division: Division, holding?: Holding): PageSection[] {
  return division.handovers.flatMap((handover) => {
    const { id: handoverId, agreed, concerned = [] } = handover;
    const decides = decidersOf(division, handover).some(({ id }) => id === actor.id);
    if (!isSeatsAffair(handover, holding) || (!decides && !concerned.some(({ id }) => id === actor.id))) return [];
    const hasAgreed = agreed.includes(actor.id);
    const text = untitled(handoverScreen(words, division, handover, { readerId: actor.id, postponed: false }));
    const isOwnMove = handover.kind !== "organiser" && handover.from?.id === actor.id;
    const agreeing: Act = { do: isOwnMove ? "ask-agree" : "agree", handoverId };
    return section(
      [
        words.html("page-handover"),
        isOwnMove && words.html("page-own-move"),
        text,
        hasAgreed && words.html("toast-handover-agreed"),
      ],
      {
        tone: "warning",
        buttons: [
          { label: words.text("button-object"), style: "danger", act: { do: "object", handoverId } },
          decides && !hasAgreed && { label: words.text("button-agree"), act: agreeing },
        ],
      },
    );
  });
}

export function agreeSheet(words: Words, handoverId: number): PageSection {
  return section([words.html("page-agree-ask")], {
    tone: "warning",
    buttons: [
      { ...closing(words, "button-back"), style: "primary" },
      { label: words.text("page-agree-yes"), style: "danger", act: { do: "agree", handoverId } },
    ],
  });
}

export function voteSection({ words, actor }: Visitor, division: Division, holding: Holding): PageSection {
  const { priceAvailable, votes } = requirePhase(division, "voting");
  const { attempt, holdings } = division;
  const options = voteOptions(priceAvailable);
  const tally = options.map((choice) => {
    const voters = holdings.filter(({ id }) => votes[id] === choice);
    return (
      voters.length > 0 &&
      words.html("page-votes", { choice: phrase(words, `vote-${choice}`), names: nameList(words, voters) })
    );
  });
  const missing = missingHoldings(division);
  return section(
    [
      untitled(voteScreen(words, division, actor.id)),
      holding.sealedBy && words.html("refusal-vote-only"),
      [
        ...tally,
        missing.length > 0 && words.html("vote-missing", { names: nameList(words, missing) }),
        deadlineLine(words, division),
      ],
    ],
    {
      buttons: options.map((choice) => ({
        label: words.text(`vote-${choice}`),
        isChosen: votes[holding.id] === choice,
        act: { do: "vote", attempt, choice },
      })),
    },
  );
}

export function consentSection(words: Words, { phase, forgotten }: Division, holding: Holding): PageSection | false {
  if (phase.name !== "settled" || !phase.consents || phase.released || forgotten.length > 0) return false;
  const answer = phase.consents[holding.id];
  const button = (key: KeyTaking, yes: boolean): PageButton => ({
    label: words.text(key),
    isChosen: answer === yes,
    act: { do: "consent", yes },
  });
  return section(
    [words.html("release-ask"), answer !== undefined && words.html(answer ? "toast-agreed" : "toast-declined")],
    {
      tone: "warning",
      buttons: [button("button-release-yes", true), button("button-release-no", false)],
    },
  );
}

export function ownResultSections(visitor: Visitor, view: OwnerView): PageSection[] {
  const { words } = visitor;
  const bid = view.bids.length > 0;
  const picture = bid && !view.result.setAside ? { file: "chart", description: words.text("file-chart") } : undefined;
  return present([
    section([words.html("own-heading"), ...resultBlocks(words, view)], {
      tone: "good",
      buttons: [fileButton(visitor, words.text("button-statement"), "statement")],
    }),
    bid && section(envyBlocks(words, view), { picture }),
    section(lotteryBlocks(words, view), { isFolded: true }),
  ]);
}

export function groupResultSection(visitor: Visitor, division: Division): PageSection {
  const { words } = visitor;
  const file = (key: KeyTaking, name: PublicFile) => fileButton(visitor, words.text(key), name);
  return section([resultLines(words, publicViewOf(division))], {
    buttons: [
      file("button-report", "report"),
      file("page-file-workbook", "workbook"),
      file("page-file-word", "word"),
      file("page-file-receipts", "receipts"),
      requirePhase(division, "settled").released && file("page-file-record", "record"),
    ],
  });
}

export function forgetSheet(words: Words): PageSection {
  return section([words.html("forget-ask"), words.html("page-forget-closes")], {
    tone: "warning",
    buttons: [
      { ...closing(words, "button-keep"), style: "primary" },
      { label: words.text("button-forget-yes"), style: "danger", act: { do: "forget" } },
    ],
  });
}
