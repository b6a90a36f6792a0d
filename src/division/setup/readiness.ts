import { Fraction } from "../../engine/fraction.js";
import { checkTerms, countRanges, InvalidEstate, type InvalidEstateCode } from "../../engine/index.js";
import { unclaimed } from "../acting/claims.js";
import { charterOf, offerOf } from "../bidding/offer.js";
import { offered, totalAppraisal } from "../charter.js";
import type { DecidedBy } from "../deciding/estate.js";
import { BY_PRICE, estateOf } from "../deciding/estate.js";
import { appraiserOf } from "../guards.js";
import { LIMITS } from "../limits.js";
import type { KeyTaking, Remark } from "../remark.js";
import { remark } from "../remark.js";
import type { Division } from "../state.js";
import { sharesOf } from "./shares.js";

const ENGINE_BLOCKERS: Partial<Record<InvalidEstateCode, KeyTaking<"name" | "properties">>> = {
  "too-many-properties": "blocker-too-many-properties",
  "no-offered-property": "blocker-nothing-offered",
  "invalid-appraisal": "blocker-nothing-offered",
  "invalid-debt": "blocker-debt",
  "invalid-keeper": "blocker-keeper",
  "limit-below-kept": "blocker-limit-below-kept",
  "purse-out-of-range": "blocker-limit-too-large",
  "no-bidder": "blocker-no-bidder",
  "repeated-name": "blocker-repeated-name",
  "shares-too-fine": "blocker-shares-too-fine",
  "invalid-count": "blocker-invalid-count",
  "counts-too-many": "blocker-counts-too-many",
  "counts-too-few": "blocker-counts-too-few",
  "price-needs-budget": "blocker-price-needs-budget",
  "price-needs-minimum": "blocker-price-needs-minimum",
};

/** What the engine would hold against the terms, known before any bid. */
function objection(division: Division, decidedBy: DecidedBy): Remark | undefined {
  try {
    checkTerms(estateOf(charterOf(division), [], decidedBy));
    return undefined;
  } catch (error) {
    if (!(error instanceof InvalidEstate)) throw error;
    return remark(ENGINE_BLOCKERS[error.code] ?? "blocker-other", {
      name: error.owner ?? error.property ?? "",
      properties: offered(division.properties).length,
    });
  }
}

export function priceRuleAvailable(division: Division): boolean {
  return objection(division, BY_PRICE) === undefined;
}

export function shareBlockers({ holdings }: Division): Remark[] {
  if (holdings.length === 0) return [];
  const shares = sharesOf(holdings);
  const gap = Fraction.sum(shares).minus(Fraction.ONE);
  if (!gap.equals(Fraction.ZERO)) {
    const key = gap.compare(Fraction.ZERO) > 0 ? "blocker-shares-over" : "blocker-shares-under";
    return [remark(key, { gap: `${Number(Math.abs(gap.toNumber() * 100).toPrecision(4))}%` })];
  }
  const shareless = holdings.find((_, index) => shares[index]?.equals(Fraction.ZERO));
  return shareless ? [remark("blocker-shareless", { name: shareless.name })] : [];
}

/** Without these the terms cannot even be judged. */
function missingBasics(division: Division): Remark[] {
  const { properties, holdings } = division;
  const missing: Remark[] = [];
  if (properties.every(({ cash, advance }) => cash || advance)) {
    missing.push(remark("blocker-no-appraisal", { name: appraiserOf(division).name }));
  }
  if (holdings.length < LIMITS.leastOwners) missing.push(remark("blocker-too-few-owners"));
  return [...missing, ...shareBlockers(division)];
}

export function termsBlockers(division: Division): Remark[] {
  if (missingBasics(division).length > 0) return [];
  const { terms, properties } = division;
  const found = objection(division, terms) ?? (terms.fallback === "price" ? objection(division, BY_PRICE) : undefined);
  if (found) return [found];
  return totalAppraisal(offered(properties)) === 0 ? [remark("blocker-nothing-offered")] : [];
}

/** All that stands between the division and its opening. */
export function blockersOf(division: Division): Remark[] {
  // Where silence counts as accepting, an owner who never shows up holds nobody back.
  const waiting = division.terms.silentAccepts ? 0 : unclaimed(division).length;
  return [
    ...missingBasics(division),
    ...termsBlockers(division),
    ...(waiting > 0 ? [remark("blocker-unclaimed", { count: waiting })] : []),
  ];
}

/** How many properties each owner may get, once that can be told. */
export function countsOf(division: Division) {
  // The terms of an opened division were checked then, and cannot change.
  if (division.fingerprint !== "") return offerOf(division).counts;
  const known = missingBasics(division).length === 0 && termsBlockers(division).length === 0;
  return known ? countRanges(charterOf(division)) : undefined;
}
