import type { Agent, PublicResult, PublicView } from "../division/deciding/result.js";
import { isLink } from "../division/link-accounts.js";
import type { Remark } from "../division/remark.js";
import { remark } from "../division/remark.js";
import { at } from "../engine/lists.js";

type Outcome = Pick<PublicResult["owners"][number], "sealedBy" | "votedBy">;

function agentRemark(did: "sealed" | "voted" | "both", agent: Agent): Remark[] {
  const { name, how } = agent;
  return [
    remark(isLink(agent) ? `agent-${did}.link` : `agent-${did}`, { name }),
    ...(how === "setup" ? [] : [remark(`agent-${how}`)]),
  ];
}

/** Who sealed and who voted for one holding, and how each came to. Empty where nobody did. */
export function agentsPhrase({ sealedBy, votedBy }: Outcome, word: (said: Remark) => string): string {
  const parts =
    sealedBy && sealedBy.id === votedBy?.id
      ? [agentRemark("both", sealedBy)]
      : [sealedBy && agentRemark("sealed", sealedBy), votedBy && agentRemark("voted", votedBy)];
  return parts.flatMap((remarks) => remarks?.map(word).join(" ") ?? []).join("; ");
}

function agentIds({ sealedBy, votedBy }: Outcome): number[] {
  return [...new Set([sealedBy, votedBy].flatMap((agent) => agent?.id ?? []))];
}

/** The owners for whom somebody else may have acted: by a link, under another name, for several holdings, or after a move. */
export function actedFor({ charter, result }: PublicView): number[] {
  const ids = result.owners.flatMap(agentIds).sort();
  const several = new Set(ids.filter((id, index) => id === ids[index - 1]));
  return [...result.owners.keys()].filter((owner) => {
    const { sealedBy, votedBy } = at(result.owners, owner);
    const { name } = at(charter.owners, owner);
    return [sealedBy, votedBy].some(
      (agent) => agent && (isLink(agent) || agent.name !== name || agent.how !== "setup" || several.has(agent.id)),
    );
  });
}

export function countVoters({ owners }: PublicResult): number {
  return new Set(owners.flatMap(({ votedBy }) => votedBy?.id ?? [])).size;
}
