import * as claims from "../division/acting/claims.js";
import * as handovers from "../division/acting/handovers.js";
import * as links from "../division/acting/links.js";
import * as moves from "../division/acting/moves.js";
import * as roles from "../division/acting/roles.js";
import { action, timedAction } from "./action.js";

export const claimHolding = action(claims.claimHolding);
export const claimAppraising = action(claims.claimAppraising);
export const approveClaim = timedAction(claims.approveClaim);
export const approveClaims = timedAction(claims.approveClaims);
export const rejectClaim = action(claims.rejectClaim);

export const moveHolding = timedAction(moves.moveHolding);
export const giveLink = timedAction(links.giveLink);
export const giveLinkByName = timedAction(links.giveLinkByName);
export const agreeToHandover = action(handovers.agreeToHandover);
export const objectToHandover = action(handovers.objectToHandover);

export const appointAppraiser = action(roles.appointAppraiser);
export const passOrganising = action(roles.passOrganising);
export const takeOver = action(roles.takeOver);
export const askToOrganise = timedAction(roles.askToOrganise);
