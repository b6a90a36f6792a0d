/** Within these, every sum of amounts stays below 2^53 and so is exact as a float. */
export const LIMITS = {
  leastOwners: 2,
  owners: 500,
  properties: 1_000,
  amount: 100_000_000_000,
  nameCharacters: 100,
  /** The purse rule's search is exact. */
  purseBidders: 12,
  pursePlans: 100_000_000,
  /** The smallest share is 1 over 10 to this power. */
  shareDecimals: 30,
  /** Of the least common multiple of the shares' denominators, and that of their numerators. */
  shareMultipleDigits: 5_000,
} as const;
