import type { Draft } from "../../division/bidding/ballot.js";
import { isOffered } from "../../division/charter.js";
import type { OwnerView } from "../../division/deciding/result.js";
import { standingOf } from "../../division/guards.js";
import { isLink } from "../../division/link-accounts.js";
import type { Account, Division, Holding } from "../../division/state.js";
import { hasEnded } from "../../division/state.js";
import { ownerLines, propertyLine, rolesLine, totalLines } from "../board.js";
import { short } from "../phrases.js";
import { present } from "../screen.js";
import { termsSummary } from "../terms-summary.js";
import { isolate } from "../words.js";
import { biddingParts, receiptSection } from "./bidding.js";
import type { Visitor } from "./deciding.js";
import {
  consentSection,
  fileButton,
  groupResultSection,
  handoverSections,
  ownResultSections,
  voteSection,
} from "./deciding.js";
import type { OwnerPage, PageButton, PageParts, PageSection } from "./model.js";
import { framed, section } from "./sections.js";

/** What a visitor may see of a division. Only actions give the private parts, and only to their owner. */
export interface Sight {
  division: Division;
  /** Absent once the holding is in other hands. */
  holding?: Holding;
  draft?: Draft;
  result?: OwnerView;
}

export function onlyVoted({ phase }: Division, actor: Account): boolean {
  return phase.name === "settled" && phase.result.owners.some(({ votedBy }) => votedBy?.id === actor.id);
}

function setupSection({ words }: Visitor, { moneyOnly }: Holding): PageSection {
  const label = words.text(moneyOnly ? "button-want-property" : "page-want-money");
  return section(
    [words.html("waiting-joined"), words.html("page-setup"), moneyOnly && words.html("waiting-money-only")],
    {
      buttons: [{ label, act: { do: "money-only", yes: !moneyOnly } }],
    },
  );
}

function partsOf(visitor: Visitor, { division, holding, draft, result }: Sight & { holding: Holding }): PageParts {
  const { words } = visitor;
  const step = division.phase.name;
  const only = (...sections: (PageSection | false)[]) => ({ step, above: present(sections), below: [] });
  if (draft) return biddingParts(words, draft);
  switch (step) {
    case "setup":
      return only(setupSection(visitor, holding));
    case "voting":
      return only(
        voteSection(visitor, division, holding),
        !holding.sealedBy && receiptSection(words, { division, holding }),
      );
    case "settled":
      return only(
        consentSection(words, division, holding),
        ...(result ? ownResultSections(visitor, result) : []),
        groupResultSection(visitor, division),
        receiptSection(words, { division, holding }),
      );
    case "cancelled":
      return only(section([words.html("board-now-cancelled"), words.html("page-cancelled")]));
    default:
      return only(section([words.html("page-computing"), words.remark(standingOf(division))]));
  }
}

/** What the board tells the group, for an owner who cannot see it. */
function divisionSection(visitor: Visitor, division: Division, hasSliders: boolean): PageSection {
  const { words } = visitor;
  const { properties, originals = [] } = division;
  const listed = hasSliders ? properties.filter((property) => !isOffered(property)) : properties;
  const original = (name: string | undefined, index: number): PageButton =>
    fileButton(
      visitor,
      originals.length > 1 ? `📎 ${isolate(short(name ?? String(index + 1)))}` : words.text("button-originals"),
      `original-${index}`,
    );
  return section(
    [
      words.html("page-division"),
      rolesLine(words, division),
      properties.length > 0 && [
        words.html("board-properties", { count: properties.length }),
        ...listed.map((property) => propertyLine(words, property)),
        ...totalLines(words, division),
      ],
      [
        words.html("board-owners", { count: division.holdings.length }),
        ...ownerLines(words, division, [...division.holdings.keys()]),
      ],
      termsSummary(words, division),
    ],
    { buttons: originals.map(({ name }, index) => original(name, index)) },
  );
}

function privacySection({ words, actor }: Visitor, division: Division, holding: Holding): PageSection {
  const mayForget = hasEnded(division) && !division.practice && !division.forgotten.includes(holding.id);
  return section([words.html("page-privacy"), isLink(actor) && words.html("page-link-care")], {
    isFolded: true,
    buttons: [mayForget && { label: words.text("menu-forget"), act: { do: "ask-forget" } }],
  });
}

function displacedParts(visitor: Visitor, division: Division): PageParts {
  const { words, actor } = visitor;
  const returns = division.holdings.some(({ sealedBy }) => sealedBy?.id === actor.id);
  const shown = onlyVoted(division, actor)
    ? groupResultSection(visitor, division)
    : section([words.html(returns ? "page-vote-moved" : "page-moved", { organiser: division.organiser.name })], {
        tone: "warning",
      });
  return { step: "moved", above: [shown], below: [] };
}

export function pageFor(visitor: Visitor, sight: Sight): OwnerPage {
  const { words, actor } = visitor;
  const { division, holding } = sight;
  const parts = holding ? partsOf(visitor, { ...sight, holding }) : displacedParts(visitor, division);
  const background = holding
    ? [divisionSection(visitor, division, parts.step === "edit"), privacySection(visitor, division, holding)]
    : [];
  return framed(words, {
    ...parts,
    title: division.title,
    subtitle: holding && words.text("page-of", { name: holding.name }),
    holder: String(actor.id),
    above: [...handoverSections(visitor, division, holding), ...parts.above],
    below: [...parts.below, ...background],
  });
}
