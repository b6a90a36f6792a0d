// Times the built engine beside its baselines, in turns within one run, and fails if a target is missed.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import loadHighs from "highs";
import { munkres } from "munkres";
import { marketEstate } from "../engine/estates.js";
import { maximinProgram } from "../engine/linear-program.js";

import { EDGES, FAMILIES, familyEstate } from "./purse.js";

const ENGINE = new URL("../../dist/engine/index.js", import.meta.url).href;
const { lottery, solve } = await import(ENGINE);

const SEEDS = [1, 2, 3, 4, 5];
const TURNS = 3;
const SHAPES = {
  "equal shares": (n) => ({ properties: n }),
  "unequal shares, 2n properties": (n) => ({ properties: 2 * n, heaviest: 150 }),
  "the same, half unchanged": (n) => ({ properties: 2 * n, heaviest: 150, unchanged: 0.5 }),
  "the same, all unchanged": (n) => ({ properties: 2 * n, heaviest: 150, unchanged: 1 }),
  "the same, price rule": (n) => ({ properties: 2 * n, heaviest: 150, rule: "price" }),
  "equal shares, all unchanged": (n) => ({ properties: n, unchanged: 1 }),
  "unequal shares, all unchanged": (n) => ({ properties: n, heaviest: 150, unchanged: 1 }),
};

const median = (figures) => figures.toSorted((a, b) => a - b)[Math.floor(figures.length / 2)];

function millisecondsOf(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The baseline's input, with each property's best bid taken off. Building it is not timed. */
function reducedCosts({ properties, owners }) {
  const best = properties.map((_, k) => Math.max(...owners.map((owner) => owner.bids[k])));
  return owners.map((owner) => owner.bids.map((bid, k) => best[k] - bid));
}

/** The median time of each shape and of munkres, after one turn to warm up. */
function timeShapes(owners) {
  const times = Object.fromEntries(["munkres", ...Object.keys(SHAPES)].map((name) => [name, []]));
  for (const seed of SEEDS) {
    const costs = reducedCosts(marketEstate({ owners, properties: owners, seed }));
    const works = Object.entries(SHAPES).map(([name, shape]) => {
      const estate = marketEstate({ owners, seed, ...shape(owners) });
      return [name, () => solve(estate)];
    });
    for (let turn = 0; turn <= TURNS; turn++) {
      for (const [name, work] of [["munkres", () => munkres(costs)], ...works]) {
        const milliseconds = millisecondsOf(work);
        if (turn > 0) times[name].push(milliseconds);
      }
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, figures]) => [name, median(figures)]));
}

/** An assignment and then the linear program, once. Its prices must be the engine's payments. */
async function timeUsualWay(owners) {
  const estate = marketEstate({ owners, properties: owners });
  const bids = estate.owners.map((owner) => owner.bids);
  const costs = reducedCosts(estate);
  const highs = await loadHighs();
  const lots = [];
  const assigning = millisecondsOf(() => {
    for (const [owner, property] of munkres(costs)) lots[owner] = property;
  });
  const program = maximinProgram(bids, lots);
  let prices = {};
  const pricing = millisecondsOf(() => {
    prices = highs.solve(program).Columns;
  });
  const agrees = solve(estate).owners.every(({ payment }, i) => Math.abs(payment - prices[`p${i}`].Primal) < 1);
  if (!agrees) throw new Error(`At ${owners} owners the linear program disagrees with the engine`);
  return assigning + pricing;
}

/** The peak resident memory of a fresh process that reads an estate and solves it. */
function megabytesOf(estate) {
  const script = `
    import { json } from "node:stream/consumers";
    import { solve } from ${JSON.stringify(ENGINE)};
    solve(await json(process.stdin));
    console.log(process.resourceUsage().maxRSS / 1024);`;
  return Number(
    execFileSync(process.execPath, ["--input-type=module", "-e", script], { input: JSON.stringify(estate) }),
  );
}

function judge(what, figure, bound, target) {
  const met = bound === "at most" ? figure <= target : figure >= target;
  if (!met) process.exitCode = 1;
  console.log(`${met ? "met   " : "MISSED"} ${what}: ${figure.toFixed(2)} (${bound} ${target})`);
}

// First, while this process is small: a child's peak starts from the size of its parent.
const megabytes = Object.entries(SHAPES).map(([name, shape]) => [
  name,
  megabytesOf(marketEstate({ owners: 500, ...shape(500) })),
]);

const edgeMegabytes = EDGES.map(([n, m]) => megabytesOf(familyEstate(n, m, 1, FAMILIES["every limit 0"])));

const sizes = [12, 120, 500];
const times = Object.fromEntries(sizes.map((owners) => [owners, timeShapes(owners)]));
for (const owners of sizes) {
  const estate = marketEstate({ owners, properties: 2 * owners, heaviest: 150 });
  times[owners]["lottery, unequal shares, 2n"] = median([1, 2, 3].map(() => millisecondsOf(() => lottery(estate))));
  times[owners]["munkres, then highs"] = await timeUsualWay(owners);
}

const large = times[500];
const rowOf = (name) => Object.fromEntries(sizes.map((n) => [`${n} owners`, Number(times[n][name].toPrecision(3))]));
console.log(`Milliseconds, on Node ${process.versions.node} and ${cpus().length} × ${cpus()[0].model}`);
console.table(Object.fromEntries(Object.keys(large).map((name) => [name, rowOf(name)])));

judge("500 × 500 over munkres alone", large["equal shares"] / large.munkres, "at most", 1.5);
judge("the usual way over 500 × 500", large["munkres, then highs"] / large["equal shares"], "at least", 50);
for (const name of Object.keys(SHAPES).slice(1)) {
  judge(`${name}, over 500 × 500`, large[name] / large["equal shares"], "at most", 10);
}
for (const [name, figure] of megabytes) judge(`${name}, peak MB`, figure, "at most", 300);

const timeFamilies = (n, m, seeds) =>
  Object.values(FAMILIES).flatMap((family) =>
    seeds.map((seed) => {
      const estate = familyEstate(n, m, seed, family);
      return millisecondsOf(() => solve(estate));
    }),
  );
const smallMs = median(timeFamilies(6, 6, SEEDS));
judge("purse rule, 6 × 6, median ms", smallMs, "at most", 20);
console.log(`       that is ${(smallMs / large.munkres).toFixed(3)} of munkres at 500 × 500`);
for (const [index, [n, m]] of EDGES.entries()) {
  const slowest = Math.max(...timeFamilies(n, m, SEEDS));
  judge(
    `purse rule, ${n} × ${m}, slowest seconds (${(slowest / large.munkres).toFixed(1)} × munkres)`,
    slowest / 1_000,
    "at most",
    5,
  );
  judge(`purse rule, ${n} × ${m}, peak MB`, edgeMegabytes[index], "at most", 300);
}
