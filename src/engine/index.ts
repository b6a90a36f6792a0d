export { purseRuleFits } from "./input/safeguards.js";
export { checkTerms, countRanges } from "./input/terms.js";
export { InvalidEstate, type InvalidEstateCode } from "./invalid-estate.js";
export { lottery, lotteryInOrder } from "./lottery/lottery.js";
export { explain, solve } from "./solve.js";
export type * from "./types.js";
