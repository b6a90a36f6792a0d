import { Composer } from "grammy";
import { setCash, setCount, setDebt, setKeeper, setLeftover, setTerms } from "../../actions/setup.js";
import type { Change } from "../../division/change.js";
import type { Count, Property, Terms } from "../../division/charter.js";
import { CURRENCIES } from "../../division/charter.js";
import { Refusal, refuse } from "../../division/refusal.js";
import type { KeyTaking } from "../../division/remark.js";
import type { Division } from "../../division/state.js";
import { at } from "../../engine/lists.js";
import { readAmount } from "../../intake/amount.js";
import { parseFigure } from "../../intake/figure.js";
import { cleanName, findByName, nameFinder } from "../../intake/names.js";
import { BUTTONS } from "../../views/buttons.js";
import { SWITCHES } from "../../views/panels/terms.js";
import { requireAmount, typedLimit } from "../amounts.js";
import type { BotContext } from "../context.js";
import { GROUP } from "../context.js";
import { inDivision, onReply, onTap } from "../routing.js";
import { openPanel, publishInPanel, publishTyped } from "./panels.js";

export const terms = new Composer<BotContext>();
const group = terms.chatType(GROUP);

const MOST_TOLERANCE_PERCENT = 100;

const PATCHES = new Map<string, Partial<Terms>>([
  ...Object.entries(SWITCHES).flatMap(([name, choices]) =>
    choices.map(({ choice, patch }) => [`${name} ${choice}`, patch] as const),
  ),
  ...CURRENCIES.map((currency) => [`currency ${currency}`, { currency }] as const),
]);

function readTolerance(text: string): number {
  const [, digits] = /^%?(\d{1,3}(?:[.,]\d{1,2})?) ?%?$/.exec(cleanName(text)) ?? [];
  const percent = Number(digits?.replace(",", "."));
  return percent <= MOST_TOLERANCE_PERCENT ? percent : refuse("refusal-bad-tolerance");
}

/** `2`, or `1-3`. Nothing at all means the default. */
function readCount(text: string): Count | undefined {
  if (text === "" || text === "default") return undefined;
  const [, least, most = least] = /^(\d{1,4})(?:\D{1,5}(\d{1,4}))?$/.exec(cleanName(text)) ?? [];
  return least === undefined ? refuse("refusal-bad-count") : [Number(least), Number(most)];
}

function findOne(named: readonly { name: string }[], query: string): number {
  const names = named.map(({ name }) => name);
  const [index, another] = findByName(names, query);
  return index === undefined || another !== undefined ? refuse("refusal-which-name") : index;
}

const isOff = (text: string) => /^(?:off|ביטול)$/i.test(text);

/** Parts `דירה 1: דנה` or `דירה 3 400,000` into a property's name and the rest. A property's whole name decides a doubt. */
function partAfterName(
  properties: readonly Property[],
  text: string,
  fits: (rest: string) => boolean,
  usage: KeyTaking,
): [string, string] {
  const find = nameFinder(properties.map(({ name }) => name));
  const ways = [...text.matchAll(/ ?: ?| /g)].flatMap(({ index, 0: gap }) => {
    const [query, rest] = [text.slice(0, index), text.slice(index + gap.length)];
    const [hit, another] = find(query);
    return hit !== undefined && another === undefined && fits(rest)
      ? [{ name: at(properties, hit).name, query, rest, gap }]
      : [];
  });
  const best = [ways.filter(({ gap }) => gap !== " "), ways.filter(({ name, query }) => name === query), ways].find(
    ({ length }) => length === 1,
  )?.[0];
  return best ? [best.name, best.rest] : refuse(usage);
}

/** One term, as a button names it or as it is typed after /terms. */
function changeTerm(ctx: BotContext, division: Division, name: string, value: string): Promise<Change> {
  const { id, properties, holdings, appraisalNumber } = division;
  switch (name) {
    case "tolerance":
      return setTerms(ctx, id, { tolerancePercent: readTolerance(value) });
    case "cash": {
      const reading = readAmount(value, division.terms.currency);
      if ("problem" in reading) throw new Refusal(reading.problem);
      return setCash(ctx, id, ctx.t("cash-name"), reading.amount);
    }
    case "maxpay":
      return setTerms(ctx, id, { maxPayment: typedLimit(division, value) });
    case "keep": {
      const [property, owner] = partAfterName(
        properties,
        value,
        (rest) =>
          isOff(rest) ||
          findByName(
            holdings.map(({ name }) => name),
            rest,
          ).length === 1,
        "refusal-bad-keep",
      );
      const isOwner = holdings.some(({ name }) => name === owner);
      return setKeeper(
        ctx,
        id,
        property,
        isOff(owner) && !isOwner ? undefined : at(holdings, findOne(holdings, owner)).id,
      );
    }
    case "debt": {
      const [property, amount] = partAfterName(
        properties,
        value,
        (rest) => isOff(rest) || parseFigure(rest) !== undefined,
        "refusal-bad-debt",
      );
      return setDebt(ctx, id, property, requireAmount(division, amount));
    }
    case "leftover": {
      const index = findOne(properties, value);
      return setLeftover(ctx, id, { appraisalNumber, index, leftover: !at(properties, index).leftover });
    }
    case "count": {
      const [, owner = "", range = ""] = /^(.*) (\S+)$/.exec(value) ?? refuse("refusal-bad-term");
      return setCount(ctx, id, at(holdings, findOne(holdings, owner)).id, readCount(range));
    }
    default:
      return setTerms(ctx, id, PATCHES.get(`${name} ${value.toLowerCase()}`) ?? refuse("refusal-bad-term"));
  }
}

async function changeInPanel(ctx: BotContext, division: Division, name: string, value: string): Promise<void> {
  await publishInPanel(ctx, await changeTerm(ctx, division, name, value), name === "cash" ? "leftovers" : "terms");
}

async function changeCount(ctx: BotContext, { id }: Division, holdingId: number, range: string): Promise<void> {
  await publishInPanel(ctx, await setCount(ctx, id, holdingId, readCount(range)), "counts");
}

group.command(
  "terms",
  inDivision(async (ctx, division, { text }) => {
    const [name = "", ...value] = cleanName(text).split(" ");
    if (name === "") return openPanel(ctx, division, "terms");
    await publishTyped(ctx, await changeTerm(ctx, division, name.toLowerCase(), value.join(" ")), division);
  }),
);

onTap(group, BUTTONS.term, (ctx, division, { name, value }) => changeInPanel(ctx, division, name, value));
onTap(group, BUTTONS.count, (ctx, division, { holdingId, range = "" }) => changeCount(ctx, division, holdingId, range));
onTap(group, BUTTONS.setAside, async (ctx, { id }, { page, ...choice }) =>
  publishInPanel(ctx, await setLeftover(ctx, id, choice), "leftovers", page),
);

onReply(group, "tolerance", (ctx, division, { text }) => changeInPanel(ctx, division, "tolerance", text));
onReply(group, "cash", (ctx, division, { text }) => changeInPanel(ctx, division, "cash", text));
onReply(group, "count", (ctx, division, { holdingId, text }) => changeCount(ctx, division, holdingId, text || "?"));
