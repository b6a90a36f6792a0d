import { netTotal, offered } from "../division/charter.js";
import { partOf } from "../division/deciding/figures.js";
import type { OwnerView, PublicView } from "../division/deciding/result.js";
import { jointProperties } from "../division/deciding/result.js";
import { at, sum } from "../engine/lists.js";
import { nameList, partText } from "./phrases.js";
import type { Block } from "./screen.js";
import type { Words } from "./words.js";

/** A bidder's lot under the purse rule, as one owner sees it. */
export interface LotComparison {
  owner: number;
  value: number;
  price: number;
  standing: "own" | "beyond" | "no-better";
}

/** The viewer's own lot first, and then every other that holds a property. */
export function compareLots({ charter, result, owner: viewer, bids, figures }: OwnerView): LotComparison[] {
  const values = new Map(
    offered(charter.properties).map((property, index) => [property, at(bids, index) - (property.debt ?? 0)]),
  );
  return result.owners
    .flatMap(({ properties, price = 0 }, owner): LotComparison[] => {
      const value = sum(properties.map((index) => values.get(at(charter.properties, index)) ?? 0));
      const standing = owner === viewer ? "own" : price >= (figures.purse ?? 0) ? "beyond" : "no-better";
      return properties.length > 0 ? [{ owner, value, price, standing }] : [];
    })
    .sort((first, second) => Number(second.owner === viewer) - Number(first.owner === viewer));
}

/** Why an owner got what he got, and not the rest. */
export function purseRow(words: Words, view: OwnerView): Block[] {
  const { charter, result, figures, limit } = view;
  const named = (indexes: readonly number[]) =>
    nameList(
      words,
      indexes.map((index) => at(charter.properties, index)),
      4,
    );
  const lots = compareLots(view).map(({ owner, value, price, standing }) => {
    const args = {
      lot: named(at(result.owners, owner).properties),
      price: words.money(price),
      value: words.money(value),
    };
    return words.html(`purse-lot-${standing}`, args);
  });
  const { setAside = [] } = result;
  return [
    [
      words.html("purse-heading"),
      words.html("purse-reach", { amount: words.money(figures.purse ?? 0) }),
      limit !== undefined && words.html("limit-own", { amount: words.money(limit) }),
      charter.properties.some(({ debt }) => debt) && words.html("own-net-of-debts"),
    ],
    ...lots,
    setAside.length > 0 && words.html("purse-set-aside", { names: named(setAside) }),
  ];
}

/** What stays in common, each owner's part of it, and what that would bring at the appraisal. */
export function jointLines(words: Words, { charter, result }: PublicView): string[] {
  const joint = jointProperties(charter, result);
  if (joint.length === 0) return [];
  const holders = result.owners.flatMap(({ leftoverPart: part }, owner) => {
    const args = {
      name: at(charter.owners, owner).name,
      part: partText(part, 7),
      amount: words.money(partOf(netTotal(joint), part)),
    };
    return part === "0" ? [] : [words.html("result-joint-part", args)];
  });
  const cash = netTotal(joint.filter((property) => property.cash));
  const cashLines = cash > 0 ? [words.html("result-joint-cash", { amount: words.money(cash) })] : [];
  return [words.html("result-joint", { names: nameList(words, joint, 26) }), ...holders, ...cashLines];
}
