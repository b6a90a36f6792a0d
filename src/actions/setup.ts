import * as burdens from "../division/setup/burdens.js";
import * as opening from "../division/setup/opening.js";
import * as roster from "../division/setup/roster.js";
import * as shares from "../division/setup/shares.js";
import * as terms from "../division/setup/terms.js";
import { action, timedAction } from "./action.js";

export const join = action(roster.join);
export const addOwnHolding = action(roster.addOwnHolding);
export const leave = action(roster.leave);
export const rename = action(roster.rename);
export const setMoneyOnly = action(roster.setMoneyOnly);
export const removeHolding = action(roster.removeHolding);
export const setRoster = action(roster.setRoster);

export const setShare = action(shares.setShare);
export const setShares = action(shares.setShares);
export const setListedShares = action(shares.setListedShares);

export const setAppraisal = action(terms.setAppraisal);
export const setTerms = action(terms.setTerms);
export const setCount = action(terms.setCount);
export const setLeftover = action(terms.setLeftover);
export const setCash = action(terms.setCash);

export const setParticular = action(terms.setParticular);
export const setFullName = action(terms.setFullName);
export const setDebt = action(burdens.setDebt);
export const setKeeper = action(burdens.setKeeper);
export const setAdvance = action(burdens.setAdvance);

export const open = timedAction(opening.open);
export const returnToSetup = action(opening.returnToSetup);
export const cancel = action(opening.cancel);
