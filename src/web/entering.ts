import { readInvitation, startSession, takeLink } from "../actions/access.js";
import { invitationGate, takenGate } from "../views/page/gates.js";
import type { PageReply } from "../views/page/model.js";
import type { PageWork } from "./host.js";
import { TurnedAway } from "./host.js";
import { readInitData } from "./init-data.js";
import type { Knock } from "./visit.js";
import { findVisit, requireVisit, show, wordsFor } from "./visit.js";

export interface Entered {
  answer: PageReply;
  status: 200 | 403;
}

/** Opening a link stores nothing. It leads the browser that took it to its page, and any other to a gate. */
export async function openLink(work: PageWork, knock: Knock, token: string): Promise<Entered> {
  const visit = await findVisit(work, knock);
  if (visit) return { answer: await show(visit), status: 200 };
  const invitation = await readInvitation(work.tx, knock, token);
  if (!invitation) throw new TurnedAway("bad-link");
  const { division, link, takenAt } = invitation;
  const words = wordsFor(division, knock.language);
  return takenAt === undefined
    ? { answer: invitationGate(words, division, link), status: 200 }
    : { answer: takenGate(words, division, takenAt), status: 403 };
}

/** The browser got its key when it opened the link, so a lost answer cannot leave the link bound to nobody. */
export async function bindLink(work: PageWork, knock: Knock, token: string): Promise<Entered> {
  if (!knock.browserKey) {
    const entered = await openLink(work, knock, token);
    if (entered.status === 200) throw new TurnedAway("no-cookies");
    return entered;
  }
  const change = await takeLink(work, knock, token, knock.browserKey);
  if (change) await work.tell({ change });
  return openLink(work, knock, token);
}

export async function launchMiniApp(
  work: PageWork,
  knock: Knock,
  initData: string,
  botToken: string,
): Promise<Entered> {
  const { accountId, launch } = readInitData(initData, botToken, work.nowMs);
  if (!knock.browserKey) throw new TurnedAway("malformed");
  const ref = { divisionId: knock.divisionId, holdingId: knock.number };
  const outcome = await startSession(work, accountId, ref, { launch, browserKey: knock.browserKey });
  if (outcome !== "started") throw new TurnedAway(outcome === "replayed" ? "used-launch" : "not-yours");
  return { answer: await show(await requireVisit(work, knock)), status: 200 };
}
